      * One account. The file holds these in EBCDIC, 64 bytes each.
       01  ACCOUNT.
           05  ACCOUNT-NUMBER  PIC 9(8).
           05  HOLDER          PIC X(24).
           05  BRANCH          PIC X(4).
           05  OPENED          PIC 9(8).
           05  BALANCE         PIC S9(9)V99 COMP-3.
           05  MONTH-TOTAL     PIC S9(5)V99 COMP-3 OCCURS 3 TIMES.
           05  TRANSACTIONS    PIC S9(4) COMP.
