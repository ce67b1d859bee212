const isSpeculative = ({ occurs }) => ["optional", "bounded", "unbounded", "parsed"].includes(occurs);
export const KINDS = [
  {
    name: "stopValue",
    symptom: /^compile: Daffodil refuses: .*'stopValue' is not supported/,
    isCause: (t) => t.occurs === "stopValue",
    edit: { stopValue: false },
  },
  {
    name: "endOfParent",
    symptom: /^compile: Daffodil refuses: .*endOfParent/,
    isCause: (t) => t.length === "endOfParent",
    edit: { endOfParent: false },
  },
  {
    name: "logical nil",
    symptom: /^compile: Daffodil refuses: crash: .*nilGram/,
    isCause: (t) => t.nil === "logical",
    edit: { nil: undefined },
  },
  {
    name: "default",
    symptom: /^unparse: Daffodil refuses: (Expected element|crash: .*Cannot create One|Found next element)/,
    isCause: (t) => t.default,
    edit: { default: undefined },
  },
  {
    name: "lsb",
    symptom: /^unparse: Daffodil refuses: (Can only change dfdl:bitOrder|crash: .*(isWritable|bit order change))/,
    isCause: (t, plan) => plan.leastSignificantBitFirst,
    editFormat: { leastSignificantBitFirst: undefined },
  },
  {
    name: "bit order change",
    symptom: /Daffodil refuses: .*(Can only change dfdl:bitOrder|crash: .*(isWritable|bit order change))/,
    isCause: (t) => t.otherBitOrder,
    edit: { otherBitOrder: undefined },
  },
  {
    name: "delimiter alignment",
    symptom: /^(unparse|parse): (outputs differ|Daffodil refuses)/,
    isCause: (t) => t.endsWithinByte && ["bits", "ascii7"].includes(t.type),
    edit: { endsWithinByte: undefined },
  },
  {
    name: "alignment",
    symptom: /^(unparse|parse): (outputs differ|Daffodil refuses)/,
    isCause: (t) => t.alignment,
    edit: { alignment: undefined },
  },
  {
    name: "postfix absent",
    symptom: /^parse: (outputs differ|Daffodil refuses)/,
    isCause: (t) => t.policy && t.position === "postfix" && t.children.some(isSpeculative),
    edit: { policy: undefined },
  },
  {
    name: "mixed encodings",
    symptom: /^parse: (outputs differ|Daffodil refuses)/,
    isCause: (t) => t.encoding,
    edit: { encoding: undefined },
  },
  {
    name: "choiceLength",
    symptom: /^(unparse|parse): (outputs differ|Daffodil refuses)/,
    isCause: (t) => t.choiceLength,
    edit: { choiceLength: undefined },
  },
  {
    name: "counted under never",
    symptom: /^unparse: outputs differ/,
    isCause: (t) => t.occurs === "counted" && t.parent.policy,
    edit: { occurs: "fixed" },
  },
  {
    name: "initiatedContent crash",
    symptom: /^compile: Daffodil refuses: crash: .*Guard should exclude/,
    isCause: (t) => t.initiatedContent,
    edit: { initiatedContent: undefined },
  },
  {
    name: "deadlock",
    symptom: /^unparse: Daffodil refuses: .*circularly deadlocked/,
    isCause: (t) => t.kind === "complex" && ["computed", "prefixed"].includes(t.length),
    edit: { length: undefined },
  },
];
