// The short time zone identifiers of Unicode CLDR 48 (Unicode License v3), for the pattern letter V. Intl lacks them.

const table = `
adalv=Europe/Andorra aedxb=Asia/Dubai afkbl=Asia/Kabul aganu=America/Antigua aiaxa=America/Anguilla altia=Europe/Tirane
amevn=Asia/Yerevan ancur=America/Curacao aolad=Africa/Luanda aqcas=Antarctica/Casey aqdav=Antarctica/Davis
aqddu=Antarctica/DumontDUrville aqmaw=Antarctica/Mawson aqmcm=Antarctica/McMurdo aqplm=Antarctica/Palmer
aqrot=Antarctica/Rothera aqsyw=Antarctica/Syowa aqtrl=Antarctica/Troll aqvos=Antarctica/Vostok
arbue=America/Buenos_Aires arcor=America/Cordoba arctc=America/Catamarca arirj=America/Argentina/La_Rioja
arjuj=America/Jujuy arluq=America/Argentina/San_Luis armdz=America/Mendoza arrgl=America/Argentina/Rio_Gallegos
arsla=America/Argentina/Salta artuc=America/Argentina/Tucuman aruaq=America/Argentina/San_Juan
arush=America/Argentina/Ushuaia asppg=Pacific/Pago_Pago atvie=Europe/Vienna auadl=Australia/Adelaide
aubhq=Australia/Broken_Hill aubne=Australia/Brisbane audrw=Australia/Darwin aueuc=Australia/Eucla auhba=Australia/Hobart
auldc=Australia/Lindeman auldh=Australia/Lord_Howe aumel=Australia/Melbourne aumqi=Antarctica/Macquarie
auper=Australia/Perth ausyd=Australia/Sydney awaua=America/Aruba azbak=Asia/Baku basjj=Europe/Sarajevo
bbbgi=America/Barbados bddac=Asia/Dhaka bebru=Europe/Brussels bfoua=Africa/Ouagadougou bgsof=Europe/Sofia
bhbah=Asia/Bahrain bibjm=Africa/Bujumbura bjptn=Africa/Porto-Novo bmbda=Atlantic/Bermuda bnbwn=Asia/Brunei
bolpb=America/La_Paz bqkra=America/Kralendijk braux=America/Araguaina brbel=America/Belem brbvb=America/Boa_Vista
brcgb=America/Cuiaba brcgr=America/Campo_Grande brern=America/Eirunepe brfen=America/Noronha brfor=America/Fortaleza
brmao=America/Manaus brmcz=America/Maceio brpvh=America/Porto_Velho brrbr=America/Rio_Branco brrec=America/Recife
brsao=America/Sao_Paulo brssa=America/Bahia brstm=America/Santarem bsnas=America/Nassau btthi=Asia/Thimphu
bwgbe=Africa/Gaborone bymsq=Europe/Minsk bzbze=America/Belize cacfq=America/Creston caedm=America/Edmonton
cafne=America/Fort_Nelson caglb=America/Glace_Bay cagoo=America/Goose_Bay cahal=America/Halifax caiql=America/Iqaluit
camon=America/Moncton careb=America/Resolute careg=America/Regina casjf=America/St_Johns cator=America/Toronto
cavan=America/Vancouver cawnp=America/Winnipeg caybx=America/Blanc-Sablon caycb=America/Cambridge_Bay
cayda=America/Dawson caydq=America/Dawson_Creek cayek=America/Rankin_Inlet cayev=America/Inuvik cayxy=America/Whitehorse
cayyn=America/Swift_Current cayzs=America/Coral_Harbour cccck=Indian/Cocos cdfbm=Africa/Lubumbashi cdfih=Africa/Kinshasa
cfbgf=Africa/Bangui cgbzv=Africa/Brazzaville chzrh=Europe/Zurich ciabj=Africa/Abidjan ckrar=Pacific/Rarotonga
clcxq=America/Coyhaique clipc=Pacific/Easter clpuq=America/Punta_Arenas clscl=America/Santiago cmdla=Africa/Douala
cnsha=Asia/Shanghai cnurc=Asia/Urumqi cobog=America/Bogota crsjo=America/Costa_Rica cuhav=America/Havana
cvrai=Atlantic/Cape_Verde cxxch=Indian/Christmas cyfmg=Asia/Famagusta cynic=Asia/Nicosia czprg=Europe/Prague
deber=Europe/Berlin debsngn=Europe/Busingen djjib=Africa/Djibouti dkcph=Europe/Copenhagen dmdom=America/Dominica
dosdq=America/Santo_Domingo dzalg=Africa/Algiers ecgps=Pacific/Galapagos ecgye=America/Guayaquil eetll=Europe/Tallinn
egcai=Africa/Cairo eheai=Africa/El_Aaiun erasm=Africa/Asmera esceu=Africa/Ceuta eslpa=Atlantic/Canary
esmad=Europe/Madrid etadd=Africa/Addis_Ababa fihel=Europe/Helsinki fimhq=Europe/Mariehamn fjsuv=Pacific/Fiji
fkpsy=Atlantic/Stanley fmksa=Pacific/Kosrae fmpni=Pacific/Ponape fmtkk=Pacific/Truk fotho=Atlantic/Faeroe
frpar=Europe/Paris galbv=Africa/Libreville gazastrp=Asia/Gaza gblon=Europe/London gdgnd=America/Grenada
getbs=Asia/Tbilisi gfcay=America/Cayenne gggci=Europe/Guernsey ghacc=Africa/Accra gigib=Europe/Gibraltar
gldkshvn=America/Danmarkshavn glgoh=America/Godthab globy=America/Scoresbysund glthu=America/Thule gmbjl=Africa/Banjul
gmt=Etc/GMT gncky=Africa/Conakry gpbbr=America/Guadeloupe gpmsb=America/Marigot gpsbh=America/St_Barthelemy
gqssg=Africa/Malabo grath=Europe/Athens gsgrv=Atlantic/South_Georgia gtgua=America/Guatemala gugum=Pacific/Guam
gwoxb=Africa/Bissau gygeo=America/Guyana hebron=Asia/Hebron hkhkg=Asia/Hong_Kong hntgu=America/Tegucigalpa
hrzag=Europe/Zagreb htpap=America/Port-au-Prince hubud=Europe/Budapest iddjj=Asia/Jayapura idjkt=Asia/Jakarta
idmak=Asia/Makassar idpnk=Asia/Pontianak iedub=Europe/Dublin imdgs=Europe/Isle_of_Man inccu=Asia/Calcutta
iodga=Indian/Chagos iqbgw=Asia/Baghdad irthr=Asia/Tehran isrey=Atlantic/Reykjavik itrom=Europe/Rome
jeruslm=Asia/Jerusalem jesth=Europe/Jersey jmkin=America/Jamaica joamm=Asia/Amman jptyo=Asia/Tokyo kenbo=Africa/Nairobi
kgfru=Asia/Bishkek khpnh=Asia/Phnom_Penh kicxi=Pacific/Kiritimati kipho=Pacific/Enderbury kitrw=Pacific/Tarawa
kmyva=Indian/Comoro knbas=America/St_Kitts kpfnj=Asia/Pyongyang krsel=Asia/Seoul kwkwi=Asia/Kuwait kygec=America/Cayman
kzaau=Asia/Aqtau kzakx=Asia/Aqtobe kzala=Asia/Almaty kzguw=Asia/Atyrau kzksn=Asia/Qostanay kzkzo=Asia/Qyzylorda
kzura=Asia/Oral lavte=Asia/Vientiane lbbey=Asia/Beirut lccas=America/St_Lucia livdz=Europe/Vaduz lkcmb=Asia/Colombo
lrmlw=Africa/Monrovia lsmsu=Africa/Maseru ltvno=Europe/Vilnius lulux=Europe/Luxembourg lvrix=Europe/Riga
lytip=Africa/Tripoli macas=Africa/Casablanca mcmon=Europe/Monaco mdkiv=Europe/Chisinau metgd=Europe/Podgorica
mgtnr=Indian/Antananarivo mhkwa=Pacific/Kwajalein mhmaj=Pacific/Majuro mkskp=Europe/Skopje mlbko=Africa/Bamako
mmrgn=Asia/Rangoon mnhvd=Asia/Hovd mnuln=Asia/Ulaanbaatar momfm=Asia/Macau mpspn=Pacific/Saipan mqfdf=America/Martinique
mrnkc=Africa/Nouakchott msmni=America/Montserrat mtmla=Europe/Malta muplu=Indian/Mauritius mvmle=Indian/Maldives
mwblz=Africa/Blantyre mxchi=America/Chihuahua mxcjs=America/Ciudad_Juarez mxcun=America/Cancun mxhmo=America/Hermosillo
mxmam=America/Matamoros mxmex=America/Mexico_City mxmid=America/Merida mxmty=America/Monterrey mxmzt=America/Mazatlan
mxoji=America/Ojinaga mxpvr=America/Bahia_Banderas mxtij=America/Tijuana mykch=Asia/Kuching mykul=Asia/Kuala_Lumpur
mzmpm=Africa/Maputo nawdh=Africa/Windhoek ncnou=Pacific/Noumea nenim=Africa/Niamey nfnlk=Pacific/Norfolk
nglos=Africa/Lagos nimga=America/Managua nlams=Europe/Amsterdam noosl=Europe/Oslo npktm=Asia/Katmandu
nrinu=Pacific/Nauru nuiue=Pacific/Niue nzakl=Pacific/Auckland nzcht=Pacific/Chatham ommct=Asia/Muscat
papty=America/Panama pelim=America/Lima pfgmr=Pacific/Gambier pfnhv=Pacific/Marquesas pfppt=Pacific/Tahiti
pgpom=Pacific/Port_Moresby pgraw=Pacific/Bougainville phmnl=Asia/Manila pkkhi=Asia/Karachi plwaw=Europe/Warsaw
pmmqc=America/Miquelon pnpcn=Pacific/Pitcairn prsju=America/Puerto_Rico ptfnc=Atlantic/Madeira ptlis=Europe/Lisbon
ptpdl=Atlantic/Azores pwror=Pacific/Palau pyasu=America/Asuncion qadoh=Asia/Qatar rereu=Indian/Reunion
robuh=Europe/Bucharest rsbeg=Europe/Belgrade ruasf=Europe/Astrakhan rubax=Asia/Barnaul ruchita=Asia/Chita
rudyr=Asia/Anadyr rugdx=Asia/Magadan ruikt=Asia/Irkutsk rukgd=Europe/Kaliningrad rukhndg=Asia/Khandyga
rukra=Asia/Krasnoyarsk rukuf=Europe/Samara rukvx=Europe/Kirov rumow=Europe/Moscow runoz=Asia/Novokuznetsk
ruoms=Asia/Omsk ruovb=Asia/Novosibirsk rupkc=Asia/Kamchatka rurtw=Europe/Saratov rusred=Asia/Srednekolymsk
rutof=Asia/Tomsk ruuly=Europe/Ulyanovsk ruunera=Asia/Ust-Nera ruuus=Asia/Sakhalin ruvog=Europe/Volgograd
ruvvo=Asia/Vladivostok ruyek=Asia/Yekaterinburg ruyks=Asia/Yakutsk rwkgl=Africa/Kigali saruh=Asia/Riyadh
sbhir=Pacific/Guadalcanal scmaw=Indian/Mahe sdkrt=Africa/Khartoum sesto=Europe/Stockholm sgsin=Asia/Singapore
shshn=Atlantic/St_Helena silju=Europe/Ljubljana sjlyr=Arctic/Longyearbyen skbts=Europe/Bratislava slfna=Africa/Freetown
smsai=Europe/San_Marino sndkr=Africa/Dakar somgq=Africa/Mogadishu srpbm=America/Paramaribo ssjub=Africa/Juba
sttms=Africa/Sao_Tome svsal=America/El_Salvador sxphi=America/Lower_Princes sydam=Asia/Damascus szqmn=Africa/Mbabane
tcgdt=America/Grand_Turk tdndj=Africa/Ndjamena tfpfr=Indian/Kerguelen tglfw=Africa/Lome thbkk=Asia/Bangkok
tjdyu=Asia/Dushanbe tkfko=Pacific/Fakaofo tldil=Asia/Dili tmasb=Asia/Ashgabat tntun=Africa/Tunis totbu=Pacific/Tongatapu
trist=Europe/Istanbul ttpos=America/Port_of_Spain tvfun=Pacific/Funafuti twtpe=Asia/Taipei tzdar=Africa/Dar_es_Salaam
uaiev=Europe/Kiev uasip=Europe/Simferopol ugkla=Africa/Kampala umawk=Pacific/Wake ummdy=Pacific/Midway
usadk=America/Adak usaeg=America/Indiana/Marengo usanc=America/Anchorage usboi=America/Boise uschi=America/Chicago
usden=America/Denver usdet=America/Detroit ushnl=Pacific/Honolulu usind=America/Indianapolis
usinvev=America/Indiana/Vevay usjnu=America/Juneau usknx=America/Indiana/Knox uslax=America/Los_Angeles
uslui=America/Louisville usmnm=America/Menominee usmoc=America/Kentucky/Monticello usmtm=America/Metlakatla
usndcnt=America/North_Dakota/Center usndnsl=America/North_Dakota/New_Salem usnyc=America/New_York
usoea=America/Indiana/Vincennes usome=America/Nome usphx=America/Phoenix ussit=America/Sitka
ustel=America/Indiana/Tell_City uswlz=America/Indiana/Winamac uswsq=America/Indiana/Petersburg
usxul=America/North_Dakota/Beulah usyak=America/Yakutat utc=Etc/UTC utce01=Etc/GMT-1 utce02=Etc/GMT-2 utce03=Etc/GMT-3
utce04=Etc/GMT-4 utce05=Etc/GMT-5 utce06=Etc/GMT-6 utce07=Etc/GMT-7 utce08=Etc/GMT-8 utce09=Etc/GMT-9 utce10=Etc/GMT-10
utce11=Etc/GMT-11 utce12=Etc/GMT-12 utce13=Etc/GMT-13 utce14=Etc/GMT-14 utcw01=Etc/GMT+1 utcw02=Etc/GMT+2
utcw03=Etc/GMT+3 utcw04=Etc/GMT+4 utcw05=Etc/GMT+5 utcw06=Etc/GMT+6 utcw07=Etc/GMT+7 utcw08=Etc/GMT+8 utcw09=Etc/GMT+9
utcw10=Etc/GMT+10 utcw11=Etc/GMT+11 utcw12=Etc/GMT+12 uymvd=America/Montevideo uzskd=Asia/Samarkand uztas=Asia/Tashkent
vavat=Europe/Vatican vcsvd=America/St_Vincent veccs=America/Caracas vgtov=America/Tortola vistt=America/St_Thomas
vnsgn=Asia/Saigon vuvli=Pacific/Efate wfmau=Pacific/Wallis wsapw=Pacific/Apia yeade=Asia/Aden ytmam=Indian/Mayotte
zajnb=Africa/Johannesburg zmlun=Africa/Lusaka zwhre=Africa/Harare
`;

/** The IANA name of each short identifier. */
export const shortZoneIds: Readonly<Record<string, string>> = Object.fromEntries(
  table
    .trim()
    .split(/\s/)
    .map((entry) => entry.split("=")),
);
