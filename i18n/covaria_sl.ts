<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="sl">
 <!-- Machine-translated. Corrections from surveyors are welcome. -->
 <context>
  <name>Covaria</name>
  <message>
   <source>'Angles' lists {names}, which the formulas do not use. Check the spelling.</source>
   <translation>'Koti' navajajo {names}, česar formule ne uporabljajo. Preverite zapis.</translation>
  </message>
  <message>
   <source>'{crs}' is geocentric, not a map. Choose another output CRS.</source>
   <translation>'{crs}' je geocentrični sistem, ne karta. Izberite drug izhodni KS.</translation>
  </message>
  <message>
   <source>'{file}' cannot be read: {error}.</source>
   <translation>'{file}' ni mogoče prebrati: {error}.</translation>
  </message>
  <message>
   <source>'{file}' exists already and is left as it is. Choose a new name.</source>
   <translation>'{file}' že obstaja in ostane nespremenjena. Izberite novo ime.</translation>
  </message>
  <message>
   <source>'{file}' holds no point or observation.</source>
   <translation>'{file}' ne vsebuje nobene točke ali opazovanja.</translation>
  </message>
  <message>
   <source>'{file}' is in none of the known formats: {formats}. A plain table needs no import: give it straight to an algorithm.</source>
   <translation>'{file}' ni v nobenem od znanih formatov: {formats}. Navadne tabele ni treba uvažati: podajte jo neposredno algoritmu.</translation>
  </message>
  <message>
   <source>'{file}' is larger than the limit of {limit} MB. Split it.</source>
   <translation>'{file}' je večja od meje {limit} MB. Razdelite jo.</translation>
  </message>
  <message>
   <source>'{file}' is not valid UTF-8, and is read as {encoding}. If these look wrong, set the encoding under the advanced parameters: {words}</source>
   <translation>'{file}' ni veljaven UTF-8 in se bere kot {encoding}. Če so te besede videti napačne, nastavite kodiranje med naprednimi parametri: {words}</translation>
  </message>
  <message>
   <source>'{file}' is not valid text in {encoding}. Save it as UTF-8.</source>
   <translation>'{file}' ni veljavno besedilo v kodiranju {encoding}. Shranite jo kot UTF-8.</translation>
  </message>
  <message>
   <source>'{first}' and '{second}' would overwrite each other. Give each its own file, or its own layer with 'Save to GeoPackage'.</source>
   <translation>'{first}' in '{second}' bi prepisala drug drugega. Vsakemu dajte svojo datoteko ali svoj sloj s 'Shrani v GeoPackage'.</translation>
  </message>
  <message>
   <source>'{name}' has no standard deviation, and counts as exact, in rows {rows}.</source>
   <translation>'{name}' nima standardnega odklona in velja za točno v vrsticah {rows}.</translation>
  </message>
  <message>
   <source>'{name}' is NULL in rows {rows}: {reason}.</source>
   <translation>'{name}' je NULL v vrsticah {rows}: {reason}.</translation>
  </message>
  <message>
   <source>'{name}' is missing or not valid: '{value}'. Correct it.</source>
   <translation>'{name}' manjka ali ni veljaven: '{value}'. Popravite ga.</translation>
  </message>
  <message>
   <source>'{table}' has more rows than the limit of {limit}. Split it.</source>
   <translation>'{table}' ima več vrstic od meje {limit}. Razdelite jo.</translation>
  </message>
  <message>
   <source>'{table}' has no column '{name}'. Its columns are: {columns}. Rename the right one, or choose it under the advanced parameters.</source>
   <translation>'{table}' nima stolpca '{name}'. Stolpci so: {columns}. Preimenujte pravega ali ga izberite med naprednimi parametri.</translation>
  </message>
  <message>
   <source>'{table}' has no observation to use. Check its values and its column 'use'.</source>
   <translation>'{table}' nima uporabnega opazovanja. Preverite vrednosti in stolpec 'use'.</translation>
  </message>
  <message>
   <source>'{table}' has no rows. Check its selection and its filter.</source>
   <translation>'{table}' nima vrstic. Preverite izbor in filter.</translation>
  </message>
  <message>
   <source>'{table}' has the columns {columns}, and which of x and y is east differs between countries. Rename them '{east}' and '{north}', or choose them under the advanced parameters.</source>
   <translation>'{table}' ima stolpca {columns}; ali je vzhod x ali y, je odvisno od države. Preimenujte ju v '{east}' in '{north}' ali ju izberite med naprednimi parametri.</translation>
  </message>
  <message>
   <source>'{table}' lies outside the control's CRS. Check its CRS.</source>
   <translation>'{table}' leži zunaj KS danih točk. Preverite njegov KS.</translation>
  </message>
  <message>
   <source>'{table}' must be a polygon layer.</source>
   <translation>'{table}' mora biti poligonski sloj.</translation>
  </message>
  <message>
   <source>'{table}' needs one of these sets of columns: {sets}. Its columns are: {columns}.</source>
   <translation>'{table}' potrebuje enega od teh naborov stolpcev: {sets}. Stolpci so: {columns}.</translation>
  </message>
  <message>
   <source>'{table}', row {row}, column '{column}', value '{value}': {remedy}</source>
   <translation>'{table}', vrstica {row}, stolpec '{column}', vrednost '{value}': {remedy}</translation>
  </message>
  <message>
   <source>'{table}', row {row}: the cells do not line up with the header. Check its quotes, or separate the cells with commas or semicolons.</source>
   <translation>'{table}', vrstica {row}: celice se ne ujemajo z glavo. Preverite narekovaje ali ločite celice z vejico ali podpičjem.</translation>
  </message>
  <message>
   <source>'{table}', row {row}: the feature has several points. Run 'Multipart to singleparts' first.</source>
   <translation>'{table}', vrstica {row}: objekt ima več točk. Najprej zaženite 'Večdelni v enodelne'.</translation>
  </message>
  <message>
   <source>'{table}', row {row}: there are more cells than the header has. If numbers have decimal commas, separate the cells with semicolons.</source>
   <translation>'{table}', vrstica {row}: celic je več kot v glavi. Če imajo števila decimalno vejico, ločite celice s podpičjem.</translation>
  </message>
  <message>
   <source>'{unit}' is not a unit that fits here. Correct or remove it.</source>
   <translation>Enota '{unit}' tu ne ustreza. Popravite ali odstranite jo.</translation>
  </message>
  <message>
   <source>'{word}' cannot be observed. Write some of: {words}.</source>
   <translation>'{word}' ni mogoče opazovati. Napišite nekaj od: {words}.</translation>
  </message>
  <message>
   <source>(all others)</source>
   <translation>(vsi ostali)</translation>
  </message>
  <message>
   <source>95 % circle (FGDC, ICSM)</source>
   <translation>krog 95 % (FGDC, ICSM)</translation>
  </message>
  <message>
   <source>A GeoTIFF. Cells where no point could be determined have no data.</source>
   <translation>GeoTIFF. Celice, kjer točke ni mogoče določiti, nimajo podatkov.</translation>
  </message>
  <message>
   <source>A bar of a round number of millimetres, magnified as the ellipses are.</source>
   <translation>Daljica z okroglim številom milimetrov, povečana kot elipse.</translation>
  </message>
  <message>
   <source>A closing bracket is missing.</source>
   <translation>Manjka zaklepaj.</translation>
  </message>
  <message>
   <source>A column for each quantity, and a row for each case.</source>
   <translation>Stolpec za vsako količino in vrstica za vsak primer.</translation>
  </message>
  <message>
   <source>A correlation lies between −1 and 1. Correct it.</source>
   <translation>Korelacija je med −1 in 1. Popravite jo.</translation>
  </message>
  <message>
   <source>A covariance needs both its variances, and cannot exceed the product of their roots. Check the values and their order.</source>
   <translation>Kovarianca potrebuje obe varianci in ne sme preseči zmnožka njunih korenov. Preverite vrednosti in vrstni red.</translation>
  </message>
  <message>
   <source>A distance must be positive. If none was measured, leave the cell empty.</source>
   <translation>Dolžina mora biti pozitivna. Če ni bila merjena, pustite celico prazno.</translation>
  </message>
  <message>
   <source>A farther control point is not used.</source>
   <translation>Bolj oddaljena dana točka se ne uporabi.</translation>
  </message>
  <message>
   <source>A length; for pairs also with ppm, such as 20 mm + 50 ppm.</source>
   <translation>Dolžina; za pare tudi s ppm, npr. 20 mm + 50 ppm.</translation>
  </message>
  <message>
   <source>A limit with ppm applies to pairs of points. Give relative ellipses, or give parcels and correlations with the points, or choose a limit without ppm.</source>
   <translation>Meja s ppm velja za pare točk. Podajte relativne elipse, ali parcele in korelacije k točkam, ali mejo brez ppm.</translation>
  </message>
  <message>
   <source>A line must read: name = expression</source>
   <translation>Vrstica se mora glasiti: ime = izraz</translation>
  </message>
  <message>
   <source>A name in a formula is a column or an earlier result. The column sd_b is the standard deviation of b, and rho_b_c its correlation with c. A column without a standard deviation is exact.</source>
   <translation>Ime v formuli je stolpec ali prejšnji rezultat. Stolpec sd_b je standardni odklon b, rho_b_c pa korelacija s c. Stolpec brez standardnega odklona je točen.</translation>
  </message>
  <message>
   <source>A nearer control point is not used.</source>
   <translation>Bližja dana točka se ne uporabi.</translation>
  </message>
  <message>
   <source>A number, a name or a bracket must stand here.</source>
   <translation>Tu mora stati število, ime ali oklepaj.</translation>
  </message>
  <message>
   <source>A point in a geocentric CRS needs X, Y and Z. Use a layer with Z values.</source>
   <translation>Točka v geocentričnem KS potrebuje X, Y in Z. Uporabite sloj z vrednostmi Z.</translation>
  </message>
  <message>
   <source>A point layer, or a table with east and north.</source>
   <translation>Točkovni sloj ali tabela z east in north.</translation>
  </message>
  <message>
   <source>A point layer, or a table with east and north. 'id' names each point. Points are fixed unless they have sd_east and sd_north, or a 'role' of approximate or datum.</source>
   <translation>Točkovni sloj ali tabela z east in north. 'id' poimenuje vsako točko. Točke so fiksne, razen če imajo sd_east in sd_north ali 'role' approximate ali datum.</translation>
  </message>
  <message>
   <source>A pole has no east or north in '{crs}'. Choose a polar CRS.</source>
   <translation>Pol v '{crs}' nima vzhoda ne severa. Izberite polarni KS.</translation>
  </message>
  <message>
   <source>A position needs both east and north. Fill in both, or neither.</source>
   <translation>Položaj potrebuje vzhod in sever. Izpolnite oba ali nobenega.</translation>
  </message>
  <message>
   <source>A priori trusts the precisions given. A posteriori scales them by how well the observations agree, and widens the ellipses where redundancy is small.</source>
   <translation>A priori zaupa podanim natančnostim. A posteriori jih prilagodi ujemanju opazovanj in pri majhni nadštevilnosti razširi elipse.</translation>
  </message>
  <message>
   <source>A quadrant bearing is at most 90°. Correct it.</source>
   <translation>Kvadrantna smer je največ 90°. Popravite jo.</translation>
  </message>
  <message>
   <source>A quantity's correlation with itself is 1.</source>
   <translation>Korelacija količine s samo seboj je 1.</translation>
  </message>
  <message>
   <source>A resection needs directions or angles at a station that is not fixed in the control. Check the names, give the station the role 'approximate', or use 'Polar points'.</source>
   <translation>Notranji urez potrebuje smeri ali kote na stojišču, ki ni fiksna točka. Preverite imena, dajte stojišču vlogo 'approximate' ali uporabite 'Polarne točke'.</translation>
  </message>
  <message>
   <source>A row cannot name the same point twice. Correct one of the names.</source>
   <translation>Vrstica ne sme dvakrat navesti iste točke. Popravite eno od imen.</translation>
  </message>
  <message>
   <source>A row for each sighting in the file.</source>
   <translation>Vrstica za vsako vizuro v datoteki.</translation>
  </message>
  <message>
   <source>A standard deviation cannot be negative. Correct it.</source>
   <translation>Standardni odklon ne more biti negativen. Popravite ga.</translation>
  </message>
  <message>
   <source>A table or a line layer. Leave it empty to observe all pairs within the range.</source>
   <translation>Tabela ali linijski sloj. Pustite prazno za opazovanje vseh parov v dosegu.</translation>
  </message>
  <message>
   <source>A table with 'station' and 'target', or lines or parcels: each side is then a pair.</source>
   <translation>Tabela s 'station' in 'target' ali linije ali parcele: vsaka stranica je tedaj par.</translation>
  </message>
  <message>
   <source>A table with a row per sighting: 'station', 'target' and the measured values. A column such as sd_distance overrides the precision given below.</source>
   <translation>Tabela z vrstico za vsako vizuro: 'station', 'target' in merjene vrednosti. Stolpec, kot je sd_distance, ima prednost pred spodaj podano natančnostjo.</translation>
  </message>
  <message>
   <source>A table with columns a, b and rho, where a and b are quantities such as 17.distance (row 17) or A.east (control point A). Without it, all are independent.</source>
   <translation>Tabela s stolpci a, b in rho, kjer sta a in b količini, kot 17.distance (vrstica 17) ali A.east (dana točka A). Brez nje so vse neodvisne.</translation>
  </message>
  <message>
   <source>A traverse needs the lengths of its legs, in a column distance or slope.</source>
   <translation>Poligon potrebuje dolžine stranic v stolpcu distance ali slope.</translation>
  </message>
  <message>
   <source>A variance must be positive. Correct it.</source>
   <translation>Varianca mora biti pozitivna. Popravite jo.</translation>
  </message>
  <message>
   <source>A vector needs all of {names}. Fill in the missing one.</source>
   <translation>Vektor potrebuje vse od {names}. Izpolnite manjkajočo.</translation>
  </message>
  <message>
   <source>A weighted point needs both sd_east and sd_north. Fill in both, or neither.</source>
   <translation>Utežena točka potrebuje sd_east in sd_north. Izpolnite oba ali nobenega.</translation>
  </message>
  <message>
   <source>ALTA/NSPS has its own limit; the others use the one below.</source>
   <translation>ALTA/NSPS ima svojo mejo; drugi uporabljajo spodnjo.</translation>
  </message>
  <message>
   <source>ALTA/NSPS limits the 95 % relative ellipse between adjacent corners: adjust with the parcels as further pairs, then give the relative ellipses and the parcels here. FGDC and ICSM limit the radius of the 95 % circle of a point or a pair.</source>
   <translation>ALTA/NSPS omejuje relativno elipso 95 % med sosednjima mejnima točkama: izravnajte s parcelami kot dodatnimi pari, nato tu podajte relativne elipse in parcele. FGDC in ICSM omejujeta polmer kroga 95 % točke ali para.</translation>
  </message>
  <message>
   <source>Actual</source>
   <translation>Dejansko</translation>
  </message>
  <message>
   <source>Add models to the toolbox</source>
   <translation>Dodaj modele v orodjarno</translation>
  </message>
  <message>
   <source>Adjustment</source>
   <translation>Izravnava</translation>
  </message>
  <message>
   <source>Adjusts a traverse by least squares, and reports its misclosures.</source>
   <translation>Izravna poligon po metodi najmanjših kvadratov in navede njegova nesoglasja.</translation>
  </message>
  <message>
   <source>Adjusts any mix of observations by least squares, in position and height.</source>
   <translation>Izravna poljubno kombinacijo opazovanj po metodi najmanjših kvadratov, položajno in višinsko.</translation>
  </message>
  <message>
   <source>All files</source>
   <translation>Vse datoteke</translation>
  </message>
  <message>
   <source>Allowed</source>
   <translation>Dopustno</translation>
  </message>
  <message>
   <source>Along the sight the error is that of the distance. Across it, it is the angle's error times the distance, so far points get wide ellipses.</source>
   <translation>Vzdolž vizure deluje pogrešek dolžine. Prečno deluje pogrešek kota krat dolžina, zato imajo oddaljene točke široke elipse.</translation>
  </message>
  <message>
   <source>Among so many, chance alone gives about {count}.</source>
   <translation>Med tolikimi jih že naključje da približno {count}.</translation>
  </message>
  <message>
   <source>An earlier result has this name. Choose another.</source>
   <translation>Prejšnji rezultat ima to ime. Izberite drugo.</translation>
  </message>
  <message>
   <source>An earlier row fixes this point at another height. Give both an sd_height, or the role_h 'approximate'.</source>
   <translation>Prejšnja vrstica določa tej točki drugo višino. Obema dajte sd_height ali role_h 'approximate'.</translation>
  </message>
  <message>
   <source>An earlier row fixes this point elsewhere. Remove one of them, or give both standard deviations.</source>
   <translation>Prejšnja vrstica fiksira to točko drugje. Odstranite eno ali obema podajte standardne odklone.</translation>
  </message>
  <message>
   <source>An observation's standard deviation must be positive. Leave the cell empty to use the data sheet's.</source>
   <translation>Standardni odklon opazovanja mora biti pozitiven. Pustite celico prazno za vrednost iz specifikacije.</translation>
  </message>
  <message>
   <source>An operator is missing, or this is not allowed.</source>
   <translation>Manjka operator ali pa to ni dovoljeno.</translation>
  </message>
  <message>
   <source>An output could not be written: {error}</source>
   <translation>Izhoda ni bilo mogoče zapisati: {error}</translation>
  </message>
  <message>
   <source>An output of one of the other algorithms.</source>
   <translation>Izhod enega od drugih algoritmov.</translation>
  </message>
  <message>
   <source>Angle</source>
   <translation>Kot</translation>
  </message>
  <message>
   <source>Angle of cut (°)</source>
   <translation>Presečni kot (°)</translation>
  </message>
  <message>
   <source>Angle of cut: {points}.</source>
   <translation>Presečni kot: {points}.</translation>
  </message>
  <message>
   <source>Angle unit</source>
   <translation>Kotna enota</translation>
  </message>
  <message>
   <source>Angles</source>
   <translation>Koti</translation>
  </message>
  <message>
   <source>Angular misclosure</source>
   <translation>Kotno nesoglasje</translation>
  </message>
  <message>
   <source>Area</source>
   <translation>Površina</translation>
  </message>
  <message>
   <source>As in Gama, the antenna heights of vectors are not applied.</source>
   <translation>Kot v programu Gama se višine anten vektorjev ne upoštevajo.</translation>
  </message>
  <message>
   <source>As on the data sheet. The parts add up: 2 mm + 2 ppm is 4 mm at 1 km.</source>
   <translation>Kot v specifikaciji. Dela se seštejeta: 2 mm + 2 ppm je 4 mm na 1 km.</translation>
  </message>
  <message>
   <source>At lines {lines}, the backsight's azimuth contradicts the coordinates, which are used. Check both.</source>
   <translation>V vrsticah {lines} smerni kot orientacije nasprotuje koordinatam, ki se uporabijo. Preverite oboje.</translation>
  </message>
  <message>
   <source>At lines {lines}, the receiver's ellipse contradicts its standard deviations. Only those are used, with no correlation.</source>
   <translation>V vrsticah {lines} sprejemnikova elipsa nasprotuje njegovim standardnim odklonom. Uporabijo se le ti, brez korelacije.</translation>
  </message>
  <message>
   <source>At lines {lines}, the station is recorded again with no backsight. Its circle is taken to be unchanged.</source>
   <translation>V vrsticah {lines} je stojišče znova zabeleženo brez orientacije. Privzeto je, da je njegov krog nespremenjen.</translation>
  </message>
  <message>
   <source>Azimuth</source>
   <translation>Smerni kot</translation>
  </message>
  <message>
   <source>Azimuth marks, which orient their station but get no position: {points}.</source>
   <translation>Orientacijske točke, ki orientirajo svoje stojišče, a ne dobijo položaja: {points}.</translation>
  </message>
  <message>
   <source>Azimuth of the major axis (°)</source>
   <translation>Smerni kot velike osi (°)</translation>
  </message>
  <message>
   <source>Backsight</source>
   <translation>Orientacija</translation>
  </message>
  <message>
   <source>Bearing</source>
   <translation>Smerni kot</translation>
  </message>
  <message>
   <source>Beside GNSS positions, the file's azimuths count from true north.</source>
   <translation>Ob položajih GNSS se smerni koti v datoteki štejejo od geografskega severa.</translation>
  </message>
  <message>
   <source>Best</source>
   <translation>Najboljša</translation>
  </message>
  <message>
   <source>Beyond the tolerance: {points}.</source>
   <translation>Zunaj dopustnega: {points}.</translation>
  </message>
  <message>
   <source>Blocked by obstacles, and left out: {sightings}.</source>
   <translation>Zakrito z ovirami in izpuščeno: {sightings}.</translation>
  </message>
  <message>
   <source>Blocked sightings</source>
   <translation>Zakrite vizure</translation>
  </message>
  <message>
   <source>Buildings</source>
   <translation>Stavbe</translation>
  </message>
  <message>
   <source>By default the control's; for geographic control, the project's.</source>
   <translation>Privzeto sistem danih točk; pri geografskih točkah sistem projekta.</translation>
  </message>
  <message>
   <source>By default, the control points with a wide margin.</source>
   <translation>Privzeto dane točke s širokim robom.</translation>
  </message>
  <message>
   <source>CRS of points that come without one</source>
   <translation>KS točk, ki ga nimajo</translation>
  </message>
  <message>
   <source>CRS of the file's coordinates</source>
   <translation>KS koordinat v datoteki</translation>
  </message>
  <message>
   <source>Cancelled while writing. The output files are incomplete: delete them, or run again.</source>
   <translation>Preklicano med zapisovanjem. Izhodne datoteke so nepopolne: izbrišite jih ali zaženite znova.</translation>
  </message>
  <message>
   <source>Cancelled.</source>
   <translation>Preklicano.</translation>
  </message>
  <message>
   <source>Cell size (0 = automatic)</source>
   <translation>Velikost celice (0 = samodejno)</translation>
  </message>
  <message>
   <source>Centring</source>
   <translation>Centriranje</translation>
  </message>
  <message>
   <source>Centring of instrument and target: {value}.</source>
   <translation>Centriranje instrumenta in signala: {value}.</translation>
  </message>
  <message>
   <source>Checked</source>
   <translation>Kontrolirano</translation>
  </message>
  <message>
   <source>Checked by redundancy</source>
   <translation>Kontrolirano z nadštevilnimi opazovanji</translation>
  </message>
  <message>
   <source>Circle readings are azimuths</source>
   <translation>Odčitki kroga so smerni koti</translation>
  </message>
  <message>
   <source>Column for '{name}'</source>
   <translation>Stolpec za '{name}'</translation>
  </message>
  <message>
   <source>Column names with spaces between them, such as: direction slope zenith. Or: gnss.</source>
   <translation>Imena stolpcev, ločena s presledki, npr.: direction slope zenith. Ali: gnss.</translation>
  </message>
  <message>
   <source>Columns of '{table}': {columns}.</source>
   <translation>Stolpci v '{table}': {columns}.</translation>
  </message>
  <message>
   <source>Computation</source>
   <translation>Izračun</translation>
  </message>
  <message>
   <source>Computed</source>
   <translation>Izračunano</translation>
  </message>
  <message>
   <source>Computed, with warnings</source>
   <translation>Izračunano, z opozorili</translation>
  </message>
  <message>
   <source>Computes a station from its sights to known points, with its error ellipse.</source>
   <translation>Izračuna stojišče iz vizur na dane točke, z elipso pogreškov.</translation>
  </message>
  <message>
   <source>Computes formulas for each row of a table, with the precision of the results.</source>
   <translation>Izračuna formule za vsako vrstico tabele, z natančnostjo rezultatov.</translation>
  </message>
  <message>
   <source>Computes points by forward intersection or arc section, with their error ellipses.</source>
   <translation>Izračuna točke z zunanjim urezom ali ločnim presekom, z elipsami pogreškov.</translation>
  </message>
  <message>
   <source>Computes points from GNSS baselines or repeated positions, with their ellipses.</source>
   <translation>Izračuna točke iz vektorjev GNSS ali ponovljenih položajev, z elipsami.</translation>
  </message>
  <message>
   <source>Computes points from a direction and a distance, with their error ellipses.</source>
   <translation>Izračuna točke iz smeri in dolžine, z elipsami pogreškov.</translation>
  </message>
  <message>
   <source>Confidence</source>
   <translation>Stopnja zaupanja</translation>
  </message>
  <message>
   <source>Confidence (%)</source>
   <translation>Stopnja zaupanja (%)</translation>
  </message>
  <message>
   <source>Confidence semi-major axis</source>
   <translation>Velika polos elipse zaupanja</translation>
  </message>
  <message>
   <source>Confidence semi-minor axis</source>
   <translation>Mala polos elipse zaupanja</translation>
  </message>
  <message>
   <source>Control CRS</source>
   <translation>KS danih točk</translation>
  </message>
  <message>
   <source>Control points</source>
   <translation>Dane točke</translation>
  </message>
  <message>
   <source>Control points are fixed, or weighted if they have standard deviations. For a free network give them the role 'datum', or give no control at all.</source>
   <translation>Dane točke so fiksne ali, če imajo standardne odklone, utežene. Za prosto mrežo jim dajte vlogo 'datum' ali jih sploh ne podajte.</translation>
  </message>
  <message>
   <source>Coordinates cannot be transformed from '{source}' to '{target}', so the outputs stay as the input is. If that is wrong, set the input's CRS.</source>
   <translation>Koordinat ni mogoče transformirati iz '{source}' v '{target}', zato izhodi ostanejo v sistemu vhoda. Če je to narobe, nastavite KS vhoda.</translation>
  </message>
  <message>
   <source>Corrects zenith angles measured on the ground. 0.13 is usual by day.</source>
   <translation>Popravi zenitne razdalje, merjene na terenu. Podnevi je običajno 0.13.</translation>
  </message>
  <message>
   <source>Correlation</source>
   <translation>Korelacija</translation>
  </message>
  <message>
   <source>Correlations</source>
   <translation>Korelacije</translation>
  </message>
  <message>
   <source>Correlations are written for the first {limit} results only. Start the names of intermediate results with _ to leave them out.</source>
   <translation>Korelacije se zapišejo le za prvih {limit} rezultatov. Imena vmesnih rezultatov začnite z _, da jih izpustite.</translation>
  </message>
  <message>
   <source>Covaria needs Python libraries that are missing: {libraries}. Install them and restart QGIS. {remedy}</source>
   <translation>Covaria potrebuje knjižnice Python, ki manjkajo: {libraries}. Namestite jih in znova zaženite QGIS. {remedy}</translation>
  </message>
  <message>
   <source>Datum</source>
   <translation>Datum</translation>
  </message>
  <message>
   <source>Datum point</source>
   <translation>Datumska točka</translation>
  </message>
  <message>
   <source>Degrees of freedom of the variance</source>
   <translation>Prostostne stopnje variance</translation>
  </message>
  <message>
   <source>Derivative</source>
   <translation>Odvod</translation>
  </message>
  <message>
   <source>Direction</source>
   <translation>Smer</translation>
  </message>
  <message>
   <source>Direction precision</source>
   <translation>Natančnost smeri</translation>
  </message>
  <message>
   <source>Directions alone fail on the danger circle, which passes through the three targets. The log warns near it.</source>
   <translation>Same smeri odpovejo na nevarnem krogu skozi tri vizurne točke. Dnevnik opozori v njegovi bližini.</translation>
  </message>
  <message>
   <source>Directions, angles, azimuths, distances, zenith angles, levelling and GNSS vectors can share one table. Start values are found automatically.</source>
   <translation>Smeri, koti, smerni koti, dolžine, zenitne razdalje, nivelman in vektorji GNSS so lahko v eni tabeli. Približne vrednosti se poiščejo samodejno.</translation>
  </message>
  <message>
   <source>Distance precision</source>
   <translation>Natančnost dolžine</translation>
  </message>
  <message>
   <source>Distances alone cannot tell a network from its mirror image. Give three points approximate positions to settle it.</source>
   <translation>Same dolžine ne ločijo mreže od njene zrcalne slike. Trem točkam podajte približne koordinate.</translation>
  </message>
  <message>
   <source>Draws error ellipses and rectangles for points that already carry their precision.</source>
   <translation>Nariše elipse pogreškov in pravokotnike za točke, ki že imajo svojo natančnost.</translation>
  </message>
  <message>
   <source>Each input's share of each result's variance: it shows what to measure better.</source>
   <translation>Delež vsakega vhoda v varianci vsakega rezultata: pokaže, kaj je treba meriti bolje.</translation>
  </message>
  <message>
   <source>Each misclosure comes with the standard deviation that the precisions predict. More than three times that points to a blunder.</source>
   <translation>Ob vsakem nesoglasju je standardni odklon, ki ga napovedujejo natančnosti. Več kot trikratnik kaže na grobi pogrešek.</translation>
  </message>
  <message>
   <source>Each observation with its residual and its reliability. Suspects are drawn red.</source>
   <translation>Vsako opazovanje s popravkom in zanesljivostjo. Sumljiva so rdeča.</translation>
  </message>
  <message>
   <source>Each row needs 'station' and 'target', and one of: 'azimuth'; 'angle' from a 'backsight'; or 'direction', with another row that sights a known point. The length is a horizontal 'distance', or 'slope' with 'zenith'. A station may be a point that other rows determine.</source>
   <translation>Vsaka vrstica potrebuje 'station' in 'target' ter eno od: 'azimuth'; 'angle' od 'backsight'; ali 'direction' z drugo vrstico proti dani točki. Dolžina je horizontalna 'distance' ali 'slope' z 'zenith'. Stojišče je lahko točka, ki jo določajo druge vrstice.</translation>
  </message>
  <message>
   <source>Each row runs from the base in 'station' to the rover in 'target'. Give grid differences d_east and d_north (and dh), with sd_d_east, sd_d_north and rho_en; or geocentric dx, dy and dz, with cov_xx … cov_zz.</source>
   <translation>Vsaka vrstica gre od baze v 'station' do roverja v 'target'. Podajte koordinatni razliki d_east in d_north (in dh) s sd_d_east, sd_d_north in rho_en; ali geocentrične dx, dy in dz s cov_xx … cov_zz.</translation>
  </message>
  <message>
   <source>East</source>
   <translation>Vzhod</translation>
  </message>
  <message>
   <source>Effect of that blunder</source>
   <translation>Vpliv tega grobega pogreška</translation>
  </message>
  <message>
   <source>Ellipse scale bar</source>
   <translation>Merilo elips</translation>
  </message>
  <message>
   <source>Ellipses</source>
   <translation>Elipse</translation>
  </message>
  <message>
   <source>Ellipses across the map</source>
   <translation>Elips čez karto</translation>
  </message>
  <message>
   <source>Ellipses from attributes</source>
   <translation>Elipse iz atributov</translation>
  </message>
  <message>
   <source>Encoding of text files</source>
   <translation>Kodiranje besedilnih datotek</translation>
  </message>
  <message>
   <source>Error budget</source>
   <translation>Bilanca pogreškov</translation>
  </message>
  <message>
   <source>Every point meets the target precision.</source>
   <translation>Vse točke dosegajo zahtevano natančnost.</translation>
  </message>
  <message>
   <source>Every point with its coordinates and precision. Can be the control of another run.</source>
   <translation>Vsaka točka s koordinatami in natančnostjo. Lahko so dane točke drugega izračuna.</translation>
  </message>
  <message>
   <source>Everything passed</source>
   <translation>Vse ustreza</translation>
  </message>
  <message>
   <source>Exact, having no sd_ column: {names}.</source>
   <translation>Točno, ker ni stolpca sd_: {names}.</translation>
  </message>
  <message>
   <source>Exaggeration</source>
   <translation>Povečava</translation>
  </message>
  <message>
   <source>Exaggeration (0 = automatic)</source>
   <translation>Povečava (0 = samodejno)</translation>
  </message>
  <message>
   <source>Exaggeration of the shapes</source>
   <translation>Povečava likov</translation>
  </message>
  <message>
   <source>Excess removed (%)</source>
   <translation>Odpravljeni presežek (%)</translation>
  </message>
  <message>
   <source>Exponents are limited to ±{limit}.</source>
   <translation>Eksponenti so omejeni na ±{limit}.</translation>
  </message>
  <message>
   <source>Export to GNU Gama</source>
   <translation>Izvoz v GNU Gama</translation>
  </message>
  <message>
   <source>Extent</source>
   <translation>Obseg</translation>
  </message>
  <message>
   <source>Features whose vertices lie on the points, or a table with 'station' and 'target'.</source>
   <translation>Objekti, katerih lomi ležijo na točkah, ali tabela s 'station' in 'target'.</translation>
  </message>
  <message>
   <source>Fill in the correlation, or remove the row.</source>
   <translation>Vpišite korelacijo ali odstranite vrstico.</translation>
  </message>
  <message>
   <source>First quantity</source>
   <translation>Prva količina</translation>
  </message>
  <message>
   <source>Fixed control</source>
   <translation>Fiksna točka</translation>
  </message>
  <message>
   <source>For a plain table with east and north. Without a CRS, it is taken as a local plane.</source>
   <translation>Za navadno tabelo z east in north. Brez KS velja za lokalno ravnino.</translation>
  </message>
  <message>
   <source>For angles written without a unit. Their standard deviations are in arcseconds, or in mgon with gon. Packed 30.1520 means 30°15'20".</source>
   <translation>Za kote brez enote. Njihovi standardni odkloni so v sekundah, pri gonih v mgon. Strnjeno 30.1520 pomeni 30°15'20".</translation>
  </message>
  <message>
   <source>For distances, heights and standard deviations, in and out. East and north are in the unit of their CRS.</source>
   <translation>Za dolžine, višine in standardne odklone, na vhodu in izhodu. Vzhod in sever sta v enoti svojega KS.</translation>
  </message>
  <message>
   <source>For each component of a vector that has no standard deviation. Its dh gets twice this.</source>
   <translation>Za vsako komponento vektorja brez standardnega odklona. Njegov dh dobi dvakratnik.</translation>
  </message>
  <message>
   <source>For setups with no backsight, where the file does not show that the circle was oriented.</source>
   <translation>Za postavitve brez orientacije, ko datoteka ne kaže, da je bil krog orientiran.</translation>
  </message>
  <message>
   <source>For values from the instrument, choose ground: scale factor, convergence and curvature are then applied. For textbook exercises and reduced values, choose grid.</source>
   <translation>Za vrednosti iz instrumenta izberite teren: tedaj se upoštevajo merilo, konvergenca in ukrivljenost. Za šolske naloge in reducirane vrednosti izberite projekcijo.</translation>
  </message>
  <message>
   <source>For your own limit only; the standards use 95 %.</source>
   <translation>Le za lastno mejo; standardi uporabljajo 95 %.</translation>
  </message>
  <message>
   <source>Formula line {line}, at '{word}': {remedy}</source>
   <translation>Vrstica formule {line}, pri '{word}': {remedy}</translation>
  </message>
  <message>
   <source>Formulas</source>
   <translation>Formule</translation>
  </message>
  <message>
   <source>Formulas take east and north to be in {unit}, which is not the unit of '{crs}'. Change the length unit or the CRS.</source>
   <translation>Formule privzamejo east in north v enoti {unit}, ki ni enota sistema '{crs}'. Spremenite dolžinsko enoto ali KS.</translation>
  </message>
  <message>
   <source>Forward intersection: rows from two or more known stations with 'azimuth', 'angle' and 'backsight', or oriented 'direction'. Arc section: rows with 'distance'. Two distances have two solutions: write left or right in 'side', looking from the first row's station to the second's.</source>
   <translation>Zunanji urez: vrstice z dveh ali več danih stojišč z 'azimuth', 'angle' in 'backsight' ali orientirano 'direction'. Ločni presek: vrstice z 'distance'. Dve dolžini imata dve rešitvi: v 'side' vpišite left ali right, gledano od stojišča prve vrstice proti drugemu.</translation>
  </message>
  <message>
   <source>Further pairs for relative ellipses</source>
   <translation>Dodatni pari za relativne elipse</translation>
  </message>
  <message>
   <source>GNSS baselines</source>
   <translation>Vektorji GNSS</translation>
  </message>
  <message>
   <source>GNSS precision</source>
   <translation>Natančnost GNSS</translation>
  </message>
  <message>
   <source>GSI codes of a new station</source>
   <translation>Kode GSI za novo stojišče</translation>
  </message>
  <message>
   <source>GSI codes of a new target height</source>
   <translation>Kode GSI za novo višino signala</translation>
  </message>
  <message>
   <source>Gama cannot correlate {quantities}: they belong to different groups there. Leave out those correlations, or the centring.</source>
   <translation>Gama ne more korelirati {quantities}: tam sodijo v različne skupine. Izpustite te korelacije ali centriranje.</translation>
  </message>
  <message>
   <source>Gama cannot hold the point names {points}. Rename them.</source>
   <translation>Gama ne more shraniti imen točk {points}. Preimenujte jih.</translation>
  </message>
  <message>
   <source>Gama computes on a grid, and '{crs}' has none. Choose a projected CRS.</source>
   <translation>Gama računa v projekciji, '{crs}' pa je nima. Izberite projiciran KS.</translation>
  </message>
  <message>
   <source>Gama file</source>
   <translation>Datoteka Gama</translation>
  </message>
  <message>
   <source>Gama's observations are reduced to a plane: adjust them as 'grid'.</source>
   <translation>Opazovanja programa Gama so reducirana v ravnino: izravnajte jih kot 'projekcija'.</translation>
  </message>
  <message>
   <source>Gama's reduction to the ellipsoid is not applied.</source>
   <translation>Redukcija programa Gama na elipsoid se ne upošteva.</translation>
  </message>
  <message>
   <source>Geoid height</source>
   <translation>Geoidna višina</translation>
  </message>
  <message>
   <source>Give a 'direction' to three or more known targets, or two 'angle' rows with 'backsight'. With distances it is a free station, and two targets are enough. Further rows may shoot new points from the station.</source>
   <translation>Podajte 'direction' proti trem ali več danim točkam ali dve vrstici 'angle' z 'backsight'. Z dolžinami je to prosto stojišče in zadoščata dve točki. Nadaljnje vrstice lahko s stojišča posnamejo nove točke.</translation>
  </message>
  <message>
   <source>Give a positive figure with its unit.</source>
   <translation>Podajte pozitivno število z enoto.</translation>
  </message>
  <message>
   <source>Give a whole number from 1, or leave the cell empty.</source>
   <translation>Podajte celo število od 1 ali pustite celico prazno.</translation>
  </message>
  <message>
   <source>Give control points, observations, or both.</source>
   <translation>Podajte dane točke, opazovanja ali oboje.</translation>
  </message>
  <message>
   <source>Give planned sightings, or a range within which all pairs are observed.</source>
   <translation>Podajte načrtovane vizure ali doseg, v katerem se opazujejo vsi pari.</translation>
  </message>
  <message>
   <source>Give the angle or the directions at each station, and the length of each leg, in any order. The traverse runs between known points or in a loop, with or without orientation at its ends. Side shots are computed too.</source>
   <translation>Podajte kot ali smeri na vsakem stojišču in dolžino vsake stranice, v poljubnem vrstnem redu. Poligon teče med danimi točkami ali je zaključen, z orientacijo na koncih ali brez nje. Izračunajo se tudi detajlne točke.</translation>
  </message>
  <message>
   <source>Give the point a name.</source>
   <translation>Poimenujte točko.</translation>
  </message>
  <message>
   <source>Give these as the correlations of a run that uses the points as its control.</source>
   <translation>Podajte jih kot korelacije izračuna, ki te točke uporablja kot dane.</translation>
  </message>
  <message>
   <source>Give this angle its unit, as in 200 gon or 180°.</source>
   <translation>Kotu dodajte enoto, npr. 200 gon ali 180°.</translation>
  </message>
  <message>
   <source>Global test</source>
   <translation>Globalni test</translation>
  </message>
  <message>
   <source>Global test failed: σ₀ = {sigma0:.3f} &gt; {limit:.3f}. There is a blunder, or the precisions are too optimistic.</source>
   <translation>Globalni test ni uspel: σ₀ = {sigma0:.3f} &gt; {limit:.3f}. Prisoten je grobi pogrešek ali pa so natančnosti preveč optimistične.</translation>
  </message>
  <message>
   <source>Global test passed</source>
   <translation>Globalni test je uspel</translation>
  </message>
  <message>
   <source>Global test passed: σ₀ = {sigma0:.3f} ≤ {limit:.3f}.</source>
   <translation>Globalni test je uspel: σ₀ = {sigma0:.3f} ≤ {limit:.3f}.</translation>
  </message>
  <message>
   <source>Grid scale factor</source>
   <translation>Merilo projekcije</translation>
  </message>
  <message>
   <source>Grid to reduce to</source>
   <translation>Projekcija za redukcijo</translation>
  </message>
  <message>
   <source>Grid: east and north. Principal: along the ellipse's axes. Observations: along the point's two lines of position. Each kind touches the confidence ellipse.</source>
   <translation>Projekcija: vzhod in sever. Glavni osi: vzdolž osi elipse. Opazovanja: vzdolž obeh položajnih linij točke. Vsaka vrsta se dotika elipse zaupanja.</translation>
  </message>
  <message>
   <source>Height</source>
   <translation>Višina</translation>
  </message>
  <message>
   <source>Height difference</source>
   <translation>Višinska razlika</translation>
  </message>
  <message>
   <source>Helmert's point error</source>
   <translation>Helmertov položajni pogrešek</translation>
  </message>
  <message>
   <source>Help</source>
   <translation>Pomoč</translation>
  </message>
  <message>
   <source>Horizontal distance</source>
   <translation>Horizontalna dolžina</translation>
  </message>
  <message>
   <source>How far a drawn vertex may lie from the point that it stands for.</source>
   <translation>Koliko sme biti narisani lom oddaljen od točke, ki jo predstavlja.</translation>
  </message>
  <message>
   <source>How many ellipses stand along the longer side.</source>
   <translation>Koliko elips stoji vzdolž daljše stranice.</translation>
  </message>
  <message>
   <source>How precisely each observed pair of points is known, one relative to the other.</source>
   <translation>Kako natančno sta točki vsakega opazovanega para znani druga glede na drugo.</translation>
  </message>
  <message>
   <source>How the new point would be measured.</source>
   <translation>Kako bi bila nova točka izmerjena.</translation>
  </message>
  <message>
   <source>If neither this nor the project has a CRS, the outputs keep that of the input.</source>
   <translation>Če KS ni podan ne tu ne v projektu, izhodi obdržijo vhodnega.</translation>
  </message>
  <message>
   <source>Import and export</source>
   <translation>Uvoz in izvoz</translation>
  </message>
  <message>
   <source>Import survey file</source>
   <translation>Uvoz datoteke meritev</translation>
  </message>
  <message>
   <source>In '{table}', the column 'sd' could be a slope distance or a standard deviation. Rename it 'slope', or 'sd_' and the name of its column.</source>
   <translation>V '{table}' je stolpec 'sd' lahko poševna dolžina ali standardni odklon. Preimenujte ga v 'slope' ali v 'sd_' z imenom njegovega stolpca.</translation>
  </message>
  <message>
   <source>In '{table}', the column '{column}' names a unit that does not fit it. Correct or remove the unit.</source>
   <translation>V '{table}' stolpec '{column}' navaja neustrezno enoto. Popravite ali odstranite jo.</translation>
  </message>
  <message>
   <source>In '{table}', the columns {columns} could each be '{name}'. Rename all but one, or choose one under the advanced parameters.</source>
   <translation>V '{table}' je vsak od stolpcev {columns} lahko '{name}'. Preimenujte vse razen enega ali ga izberite med naprednimi parametri.</translation>
  </message>
  <message>
   <source>In '{table}', the rows above the header are skipped.</source>
   <translation>V '{table}' so vrstice nad glavo preskočene.</translation>
  </message>
  <message>
   <source>In packed D.MMSS, minutes and seconds are below 60. Correct the angle, or the angle unit.</source>
   <translation>V strnjenem zapisu S.MMSS so minute in sekunde pod 60. Popravite kot ali kotno enoto.</translation>
  </message>
  <message>
   <source>In radians, as 'Angles' does not list them: {names}.</source>
   <translation>V radianih, ker jih 'Koti' ne navajajo: {names}.</translation>
  </message>
  <message>
   <source>In the units of the output CRS.</source>
   <translation>V enotah izhodnega KS.</translation>
  </message>
  <message>
   <source>Input</source>
   <translation>Vhod</translation>
  </message>
  <message>
   <source>Install QGIS with the official installer, which includes them.</source>
   <translation>Namestite QGIS z uradnim namestitvenim programom, ki jih vsebuje.</translation>
  </message>
  <message>
   <source>Instrument height</source>
   <translation>Višina instrumenta</translation>
  </message>
  <message>
   <source>Intersection</source>
   <translation>Zunanji urez in ločni presek</translation>
  </message>
  <message>
   <source>It can turn about '{point}': the orientation is lacking. Add a direction to a second known point, or an azimuth.</source>
   <translation>Lahko se vrti okoli '{point}': manjka orientacija. Dodajte smer proti drugi dani točki ali smerni kot.</translation>
  </message>
  <message>
   <source>It has no position.</source>
   <translation>Nima položaja.</translation>
  </message>
  <message>
   <source>It has only an approximate position or height, and no observation.</source>
   <translation>Ima le približen položaj ali višino in nobenega opazovanja.</translation>
  </message>
  <message>
   <source>It is not a number. Correct it, or leave the cell empty.</source>
   <translation>To ni število. Popravite ga ali pustite celico prazno.</translation>
  </message>
  <message>
   <source>It is not in the control, and no observation ties it to a known position. Check the names, add control, or give some points the role 'datum'.</source>
   <translation>Ni med danimi točkami in nobeno opazovanje je ne veže na znan položaj. Preverite imena, dodajte dane točke ali nekaterim točkam dajte vlogo 'datum'.</translation>
  </message>
  <message>
   <source>It is tied to '{point}' alone, and the scale is lacking. Add a distance, or a sight from a second known point.</source>
   <translation>Vezana je le na '{point}' in manjka merilo. Dodajte dolžino ali vizuro z druge dane točke.</translation>
  </message>
  <message>
   <source>Its height is not tied to a known height. Give a connected point a height in the control, or give some points the role 'datum'.</source>
   <translation>Njena višina ni vezana na znano višino. Podajte višino povezani dani točki ali nekaterim točkam dajte vlogo 'datum'.</translation>
  </message>
  <message>
   <source>Its lines of position cross so flatly that its error would exceed its sights. Add an observation from another side.</source>
   <translation>Položajne linije se sekajo tako ostro, da bi pogrešek presegel dolžine vizur. Dodajte opazovanje z druge strani.</translation>
  </message>
  <message>
   <source>Its minutes seem to be in the next column. Put the angle into one cell.</source>
   <translation>Videti je, da so minute v naslednjem stolpcu. Kot zapišite v eno celico.</translation>
  </message>
  <message>
   <source>Its observations do not fix its height. Add a height difference or a zenith angle.</source>
   <translation>Opazovanja ne določajo njene višine. Dodajte višinsko razliko ali zenitno razdaljo.</translation>
  </message>
  <message>
   <source>Its observations to {points} are too few to fix it, or do not cross. Add another, and check that each station has a known backsight.</source>
   <translation>Opazovanj proti {points} je premalo ali se ne sekajo. Dodajte še eno in preverite, ali ima vsako stojišče znano orientacijo.</translation>
  </message>
  <message>
   <source>Its precision is missing or incomplete. Fill in all the columns of one set.</source>
   <translation>Natančnost manjka ali je nepopolna. Izpolnite vse stolpce enega nabora.</translation>
  </message>
  <message>
   <source>Key</source>
   <translation>Ključ</translation>
  </message>
  <message>
   <source>Kind</source>
   <translation>Vrsta</translation>
  </message>
  <message>
   <source>Kinds of solution: {counts}.</source>
   <translation>Vrste rešitev: {counts}.</translation>
  </message>
  <message>
   <source>Known points whose coordinates change in the file, with the lines: {points}. The latest are used.</source>
   <translation>Dane točke, katerih koordinate se v datoteki spremenijo, z vrsticami: {points}. Uporabijo se zadnje.</translation>
  </message>
  <message>
   <source>Largest confidence semi-major axis left</source>
   <translation>Največja preostala velika polos zaupanja</translation>
  </message>
  <message>
   <source>Largest ratio of actual to allowed</source>
   <translation>Največje razmerje med dejanskim in dopustnim</translation>
  </message>
  <message>
   <source>Largest standard semi-major axis</source>
   <translation>Največja standardna velika polos</translation>
  </message>
  <message>
   <source>Latitudes and longitudes are taken to be in {crs}. If the base station is in another datum, choose that geographic CRS.</source>
   <translation>Privzeto je, da so širine in dolžine v {crs}. Če je bazna postaja v drugem datumu, izberite tisti geografski KS.</translation>
  </message>
  <message>
   <source>Leave it empty for a local system, or where the file states its own.</source>
   <translation>Pustite prazno za lokalni sistem ali kadar datoteka navaja svojega.</translation>
  </message>
  <message>
   <source>Leave it empty to use the direction precision.</source>
   <translation>Pustite prazno za uporabo natančnosti smeri.</translation>
  </message>
  <message>
   <source>Left out, for want of a position or a height at one end: {observations}.</source>
   <translation>Izpuščeno, ker na enem koncu manjka položaj ali višina: {observations}.</translation>
  </message>
  <message>
   <source>Length</source>
   <translation>Dolžina</translation>
  </message>
  <message>
   <source>Length of the traverse</source>
   <translation>Dolžina poligona</translation>
  </message>
  <message>
   <source>Length unit</source>
   <translation>Dolžinska enota</translation>
  </message>
  <message>
   <source>Lengths and areas</source>
   <translation>Dolžine in površine</translation>
  </message>
  <message>
   <source>Lengths and areas are horizontal, on the ground at the height of the points.</source>
   <translation>Dolžine in površine so horizontalne, na terenu na višini točk.</translation>
  </message>
  <message>
   <source>Levelled length</source>
   <translation>Dolžina nivelmanske linije</translation>
  </message>
  <message>
   <source>Levelling precision per √km</source>
   <translation>Natančnost nivelmana na √km</translation>
  </message>
  <message>
   <source>Limit</source>
   <translation>Meja</translation>
  </message>
  <message>
   <source>Line {line} is cut short. If it began a new station, the sights after it have the wrong one.</source>
   <translation>Vrstica {line} je odrezana. Če je začela novo stojišče, imajo vizure za njo napačno.</translation>
  </message>
  <message>
   <source>Line {line}, element '{tag}': {remedy}</source>
   <translation>Vrstica {line}, element '{tag}': {remedy}</translation>
  </message>
  <message>
   <source>Line {line}: entity declarations are not accepted. Write the values out.</source>
   <translation>Vrstica {line}: deklaracije entitet niso dovoljene. Izpišite vrednosti.</translation>
  </message>
  <message>
   <source>Line {line}: the header's units '{flags}' are not understood, or its angles turn left. Export the job again with clockwise angles.</source>
   <translation>Vrstica {line}: enote '{flags}' v glavi niso razumljive ali pa koti tečejo v levo. Delovišče znova izvozite s koti v smeri urinega kazalca.</translation>
  </message>
  <message>
   <source>Linear misclosure</source>
   <translation>Linearno nesoglasje</translation>
  </message>
  <message>
   <source>Linear propagation is not good enough for '{name}' in rows {rows}. Use the simulated values.</source>
   <translation>Linearni prenos ni dovolj dober za '{name}' v vrsticah {rows}. Uporabite simulirane vrednosti.</translation>
  </message>
  <message>
   <source>Lines with only a name and an instrument height are taken as new stations.</source>
   <translation>Vrstice, ki imajo le ime in višino instrumenta, štejejo za nova stojišča.</translation>
  </message>
  <message>
   <source>Lines, polygons or pairs to measure</source>
   <translation>Linije, poligoni ali pari za merjenje</translation>
  </message>
  <message>
   <source>Magnifies the drawn shapes, never the numbers. 1 is true size.</source>
   <translation>Poveča narisane like, nikoli števil. 1 je prava velikost.</translation>
  </message>
  <message>
   <source>Map</source>
   <translation>Karta</translation>
  </message>
  <message>
   <source>Maps the precision that a new point would have anywhere around the control points.</source>
   <translation>Kartira natančnost, ki bi jo imela nova točka kjer koli okoli danih točk.</translation>
  </message>
  <message>
   <source>Mean coordinate error</source>
   <translation>Srednji koordinatni pogrešek</translation>
  </message>
  <message>
   <source>Mean height</source>
   <translation>Srednja višina</translation>
  </message>
  <message>
   <source>Measured</source>
   <translation>Izmerjeno</translation>
  </message>
  <message>
   <source>Measures lengths, bearings and areas between points, each with its standard deviation.</source>
   <translation>Izmeri dolžine, smerne kote in površine med točkami, s standardnimi odkloni.</translation>
  </message>
  <message>
   <source>Meets the target</source>
   <translation>Dosega zahtevo</translation>
  </message>
  <message>
   <source>Method</source>
   <translation>Metoda</translation>
  </message>
  <message>
   <source>Minimal detectable blunder</source>
   <translation>Najmanjši zaznavni grobi pogrešek</translation>
  </message>
  <message>
   <source>Minutes and seconds must be below 60. Correct the angle.</source>
   <translation>Minute in sekunde morajo biti pod 60. Popravite kot.</translation>
  </message>
  <message>
   <source>Missing instrument or target heights (hi, ht) count as 0 in rows {rows}.</source>
   <translation>Manjkajoče višine instrumenta ali signala (hi, ht) štejejo kot 0 v vrsticah {rows}.</translation>
  </message>
  <message>
   <source>Monte Carlo draws (0 = none)</source>
   <translation>Vzorci Monte Carlo (0 = brez)</translation>
  </message>
  <message>
   <source>Monte Carlo takes {fewest} to {most} draws, and at most {samples} over all rows. Change the draws, or select fewer rows.</source>
   <translation>Monte Carlo sprejme od {fewest} do {most} vzorcev in največ {samples} za vse vrstice. Spremenite število ali izberite manj vrstic.</translation>
  </message>
  <message>
   <source>More than two legs meet at {points}, so this is not a simple traverse. Use 'Network adjustment'.</source>
   <translation>V {points} se stikata več kot dve stranici, zato to ni enostaven poligon. Uporabite 'Izravnava mreže'.</translation>
  </message>
  <message>
   <source>N of the ratio 1:N</source>
   <translation>N razmerja 1:N</translation>
  </message>
  <message>
   <source>Near the danger circle, or with targets too close together: {points}. Add a distance, or a target off that circle.</source>
   <translation>Blizu nevarnega kroga ali s preblizu ležečimi vizurnimi točkami: {points}. Dodajte dolžino ali točko zunaj tega kroga.</translation>
  </message>
  <message>
   <source>Needed only if the column is not found by its name.</source>
   <translation>Potrebno le, če stolpca ni mogoče najti po imenu.</translation>
  </message>
  <message>
   <source>Needs attention</source>
   <translation>Potreben je pregled</translation>
  </message>
  <message>
   <source>Neighbouring points share most of their error, and what they share cancels in a length or an area. So give either the control and the observations, or an earlier run's points as control together with its point correlations.</source>
   <translation>Sosednje točke si delijo večino pogreška, skupni del pa se v dolžini ali površini izniči. Zato podajte dane točke in opazovanja ali pa točke prejšnjega izračuna kot dane skupaj z njihovimi korelacijami.</translation>
  </message>
  <message>
   <source>Nesting is limited to {limit} levels. Split the formula.</source>
   <translation>Gnezdenje je omejeno na {limit} ravni. Razdelite formulo.</translation>
  </message>
  <message>
   <source>Network adjustment</source>
   <translation>Izravnava mreže</translation>
  </message>
  <message>
   <source>Network design</source>
   <translation>Projektiranje mreže</translation>
  </message>
  <message>
   <source>Networks</source>
   <translation>Mreže</translation>
  </message>
  <message>
   <source>New point</source>
   <translation>Nova točka</translation>
  </message>
  <message>
   <source>New survey tables…</source>
   <translation>Nove tabele meritev…</translation>
  </message>
  <message>
   <source>No column or earlier result has this name. The columns are: {columns}.</source>
   <translation>Noben stolpec ali prejšnji rezultat nima tega imena. Stolpci so: {columns}.</translation>
  </message>
  <message>
   <source>No heights are computed for {points}: no known height is tied to them.</source>
   <translation>Za {points} se višine ne izračunajo: niso vezane na znano višino.</translation>
  </message>
  <message>
   <source>No new point is observed from two stations. Check the point names, or use 'Polar points'.</source>
   <translation>Nobena nova točka ni opazovana z dveh stojišč. Preverite imena točk ali uporabite 'Polarne točke'.</translation>
  </message>
  <message>
   <source>No point can be determined in this extent. Check it, the ranges and the obstacles.</source>
   <translation>V tem obsegu ni mogoče določiti nobene točke. Preverite obseg, dosege in ovire.</translation>
  </message>
  <message>
   <source>No point can be determined.</source>
   <translation>Nobene točke ni mogoče določiti.</translation>
  </message>
  <message>
   <source>No position fits these observations. Check the values and the names of the targets.</source>
   <translation>Noben položaj ne ustreza tem opazovanjem. Preverite vrednosti in imena vizurnih točk.</translation>
  </message>
  <message>
   <source>No start position follows from its observations to {points}. Add observations, or give it an approximate position in the control.</source>
   <translation>Iz opazovanj proti {points} ne sledi približni položaj. Dodajte opazovanja ali podajte približne koordinate med danimi točkami.</translation>
  </message>
  <message>
   <source>No traverse closes on a known point, so there is no misclosure.</source>
   <translation>Noben poligon se ne konča na dani točki, zato nesoglasja ni.</translation>
  </message>
  <message>
   <source>No two points lie within the range. Lengthen it.</source>
   <translation>Nobeni dve točki nista znotraj dosega. Povečajte ga.</translation>
  </message>
  <message>
   <source>Normalised residual</source>
   <translation>Standardizirani popravek</translation>
  </message>
  <message>
   <source>Normalised residuals, with the normal curve.</source>
   <translation>Standardizirani popravki z normalno krivuljo.</translation>
  </message>
  <message>
   <source>North</source>
   <translation>Sever</translation>
  </message>
  <message>
   <source>Not checked</source>
   <translation>Nekontrolirano</translation>
  </message>
  <message>
   <source>Not read from '{table}': {columns}.</source>
   <translation>Ni prebrano iz '{table}': {columns}.</translation>
  </message>
  <message>
   <source>Not tested, having no precision: {points}.</source>
   <translation>Ni preverjeno, ker ni natančnosti: {points}.</translation>
  </message>
  <message>
   <source>Not usable in '{table}': {rows}.</source>
   <translation>Neuporabno v '{table}': {rows}.</translation>
  </message>
  <message>
   <source>Nothing can be measured.</source>
   <translation>Ničesar ni mogoče izmeriti.</translation>
  </message>
  <message>
   <source>Number not tested</source>
   <translation>Število nepreverjenih</translation>
  </message>
  <message>
   <source>Number of blocked sightings</source>
   <translation>Število zakritih vizur</translation>
  </message>
  <message>
   <source>Number of features not measured</source>
   <translation>Število neizmerjenih objektov</translation>
  </message>
  <message>
   <source>Number of points that miss the target</source>
   <translation>Število točk, ki ne dosegajo zahteve</translation>
  </message>
  <message>
   <source>Number of rejected points</source>
   <translation>Število zavrnjenih točk</translation>
  </message>
  <message>
   <source>Number of removed observations</source>
   <translation>Število odstranjenih opazovanj</translation>
  </message>
  <message>
   <source>Number of rows without a result</source>
   <translation>Število vrstic brez rezultata</translation>
  </message>
  <message>
   <source>Number of skipped records</source>
   <translation>Število preskočenih zapisov</translation>
  </message>
  <message>
   <source>Number of suspect observations</source>
   <translation>Število sumljivih opazovanj</translation>
  </message>
  <message>
   <source>Number that fail</source>
   <translation>Število neustreznih</translation>
  </message>
  <message>
   <source>Number that pass unchecked</source>
   <translation>Število ustreznih brez kontrole</translation>
  </message>
  <message>
   <source>Observations</source>
   <translation>Opazovanja</translation>
  </message>
  <message>
   <source>Observations are</source>
   <translation>Opazovanja se nanašajo na</translation>
  </message>
  <message>
   <source>Observe each planned sighting from both ends</source>
   <translation>Vsako načrtovano vizuro opazuj z obeh koncev</translation>
  </message>
  <message>
   <source>Observed</source>
   <translation>Opazovano</translation>
  </message>
  <message>
   <source>Obstacles</source>
   <translation>Ovire</translation>
  </message>
  <message>
   <source>On Debian or Ubuntu: sudo apt install {packages}</source>
   <translation>V Debianu ali Ubuntuju: sudo apt install {packages}</translation>
  </message>
  <message>
   <source>On a coarse lattice over the map.</source>
   <translation>Na redki mreži čez karto.</translation>
  </message>
  <message>
   <source>One per line, such as: a = sqrt(c^2 - b^2). Names that start with _ are not written.</source>
   <translation>Po ena v vrstici, npr.: a = sqrt(c^2 - b^2). Imena, ki se začnejo z _, se ne zapišejo.</translation>
  </message>
  <message>
   <source>One printable HTML file with the verdict, settings and results.</source>
   <translation>Ena datoteka HTML za tisk z oceno, nastavitvami in rezultati.</translation>
  </message>
  <message>
   <source>Only a ballpark transformation leads from '{source}' to '{target}': positions may be many metres off, though precisions hold. Choose the input's CRS for the output, or a transformation in the project's properties.</source>
   <translation>Iz '{source}' v '{target}' vodi le groba transformacija: položaji lahko odstopajo več metrov, natančnosti pa veljajo. Za izhod izberite KS vhoda ali transformacijo v lastnostih projekta.</translation>
  </message>
  <message>
   <source>Only their sides are tested. With points as the input, give their correlations too.</source>
   <translation>Preverijo se le njihove stranice. Če so vhod točke, podajte tudi njihove korelacije.</translation>
  </message>
  <message>
   <source>Open example</source>
   <translation>Odpri primer</translation>
  </message>
  <message>
   <source>Otherwise a line is observed only from its start.</source>
   <translation>Sicer se linija opazuje le z njenega začetka.</translation>
  </message>
  <message>
   <source>Output CRS</source>
   <translation>Izhodni KS</translation>
  </message>
  <message>
   <source>Output CRS (default: the project's)</source>
   <translation>Izhodni KS (privzeto: KS projekta)</translation>
  </message>
  <message>
   <source>PROJ cannot compute in '{crs}'. Choose another CRS.</source>
   <translation>PROJ ne more računati v '{crs}'. Izberite drug KS.</translation>
  </message>
  <message>
   <source>Parcels</source>
   <translation>Parcele</translation>
  </message>
  <message>
   <source>Passed</source>
   <translation>Ustreza</translation>
  </message>
  <message>
   <source>Planned sightings</source>
   <translation>Načrtovane vizure</translation>
  </message>
  <message>
   <source>Planning and tolerances</source>
   <translation>Načrtovanje in dopustna odstopanja</translation>
  </message>
  <message>
   <source>Point</source>
   <translation>Točka</translation>
  </message>
  <message>
   <source>Point correlations</source>
   <translation>Korelacije točk</translation>
  </message>
  <message>
   <source>Point correlations grow with the square of the points, and are limited to {limit}; here are {count}. Leave that output out. 'Lengths and areas' works from the observations at any size.</source>
   <translation>Korelacije točk naraščajo s kvadratom števila točk in so omejene na {limit}; tu jih je {count}. Izpustite ta izhod. 'Dolžine in površine' delujejo iz opazovanj pri vsaki velikosti.</translation>
  </message>
  <message>
   <source>Points</source>
   <translation>Točke</translation>
  </message>
  <message>
   <source>Points brought within the target</source>
   <translation>Točke, spravljene v zahtevo</translation>
  </message>
  <message>
   <source>Points or relative ellipses</source>
   <translation>Točke ali relativne elipse</translation>
  </message>
  <message>
   <source>Points with precisions</source>
   <translation>Točke z natančnostmi</translation>
  </message>
  <message>
   <source>Points without a height are taken to be at the mean height {mean:g}, but the control lies at about {control:.0f}. That scales distances by up to {ppm:.0f} ppm. Set the mean height.</source>
   <translation>Točke brez višine so privzete na srednji višini {mean:g}, dane točke pa ležijo na približno {control:.0f}. To spremeni dolžine do {ppm:.0f} ppm. Nastavite srednjo višino.</translation>
  </message>
  <message>
   <source>Polar points</source>
   <translation>Polarne točke</translation>
  </message>
  <message>
   <source>Polar points and GNSS use the nearest control point; the other methods use all that are in range and in sight. Select control points to use only those.</source>
   <translation>Polarna metoda in GNSS uporabita najbližjo dano točko, druge metode vse vidne v dosegu. Izberite dane točke, da se uporabijo le te.</translation>
  </message>
  <message>
   <source>Polar points need a column direction, angle or azimuth, and a column distance or slope. Check the column names, or use 'Intersection' or 'Resection'.</source>
   <translation>Polarne točke potrebujejo stolpec direction, angle ali azimuth in stolpec distance ali slope. Preverite imena stolpcev ali uporabite 'Zunanji urez in ločni presek' ali 'Notranji urez'.</translation>
  </message>
  <message>
   <source>Polygons that block sights, such as buildings and woods. They do not hinder GNSS.</source>
   <translation>Poligoni, ki zakrivajo vizure, npr. stavbe in gozd. GNSS ne ovirajo.</translation>
  </message>
  <message>
   <source>Precision map</source>
   <translation>Karta natančnosti</translation>
  </message>
  <message>
   <source>Precision of '{kind}': from the table for all {total}.</source>
   <translation>Natančnost za '{kind}': iz tabele za vseh {total}.</translation>
  </message>
  <message>
   <source>Precision of '{kind}': {precision} assumed for {count} of {total}.</source>
   <translation>Natančnost za '{kind}': privzeto {precision} za {count} od {total}.</translation>
  </message>
  <message>
   <source>Precision of {count} points from: {columns}.</source>
   <translation>Natančnost {count} točk iz: {columns}.</translation>
  </message>
  <message>
   <source>Predicted angular misclosure</source>
   <translation>Pričakovano kotno nesoglasje</translation>
  </message>
  <message>
   <source>Predicted linear misclosure</source>
   <translation>Pričakovano linearno nesoglasje</translation>
  </message>
  <message>
   <source>Predicts the precision and reliability of a planned network, before any fieldwork.</source>
   <translation>Napove natančnost in zanesljivost načrtovane mreže pred terenskim delom.</translation>
  </message>
  <message>
   <source>Probability inside (%)</source>
   <translation>Verjetnost znotraj (%)</translation>
  </message>
  <message>
   <source>Problem</source>
   <translation>Težava</translation>
  </message>
  <message>
   <source>Propagate through formulas</source>
   <translation>Prenos varianc skozi formule</translation>
  </message>
  <message>
   <source>Propagation</source>
   <translation>Prenos varianc</translation>
  </message>
  <message>
   <source>Put the planned points into the control with the role 'approximate'. The plan is a table of 'station' and 'target', or lines drawn from station to target, or simply all pairs within a range. A column 'observe' may list what each sighting measures.</source>
   <translation>Načrtovane točke dajte med dane z vlogo 'approximate'. Načrt je tabela s 'station' in 'target', linije, narisane od stojišča do vizurne točke, ali kar vsi pari v dosegu. Stolpec 'observe' lahko navede, kaj meri vsaka vizura.</translation>
  </message>
  <message>
   <source>QGIS does not see all the rows of '{table}', probably because of a quotation mark. Give the file itself, without selection or filter, or save it again from a spreadsheet.</source>
   <translation>QGIS ne vidi vseh vrstic v '{table}', verjetno zaradi narekovaja. Podajte samo datoteko, brez izbora ali filtra, ali jo znova shranite iz preglednice.</translation>
  </message>
  <message>
   <source>Radius of the confidence circle</source>
   <translation>Polmer kroga zaupanja</translation>
  </message>
  <message>
   <source>Random seed</source>
   <translation>Seme naključnih števil</translation>
  </message>
  <message>
   <source>Range (0 = no limit)</source>
   <translation>Doseg (0 = brez meje)</translation>
  </message>
  <message>
   <source>Rank</source>
   <translation>Mesto</translation>
  </message>
  <message>
   <source>Ratio</source>
   <translation>Razmerje</translation>
  </message>
  <message>
   <source>Read as {format}: {points} control rows, {rows} sightings.</source>
   <translation>Prebrano kot {format}: vrstic danih točk {points}, vizur {rows}.</translation>
  </message>
  <message>
   <source>Read the log first: it has the global test and the suspect observations. The residuals layer shows them on the map.</source>
   <translation>Najprej preberite dnevnik: vsebuje globalni test in sumljiva opazovanja. Sloj popravkov jih pokaže na karti.</translation>
  </message>
  <message>
   <source>Reason</source>
   <translation>Razlog</translation>
  </message>
  <message>
   <source>Rectangles</source>
   <translation>Pravokotniki</translation>
  </message>
  <message>
   <source>Redundancy</source>
   <translation>Nadštevilnost</translation>
  </message>
  <message>
   <source>Redundancy number</source>
   <translation>Število nadštevilnosti</translation>
  </message>
  <message>
   <source>Refraction coefficient</source>
   <translation>Koeficient refrakcije</translation>
  </message>
  <message>
   <source>Rejected points</source>
   <translation>Zavrnjene točke</translation>
  </message>
  <message>
   <source>Rejected {points}: {reason}</source>
   <translation>Zavrnjeno {points}: {reason}</translation>
  </message>
  <message>
   <source>Relative ellipses</source>
   <translation>Relativne elipse</translation>
  </message>
  <message>
   <source>Removal of blunders stopped at {observations}: {reason}.</source>
   <translation>Odstranjevanje grobih pogreškov se je ustavilo pri {observations}: {reason}.</translation>
  </message>
  <message>
   <source>Remove blunders</source>
   <translation>Odstrani grobe pogreške</translation>
  </message>
  <message>
   <source>Removed as a blunder: {observation}, w = {w:.1f}.</source>
   <translation>Odstranjeno kot grobi pogrešek: {observation}, w = {w:.1f}.</translation>
  </message>
  <message>
   <source>Removed observations</source>
   <translation>Odstranjena opazovanja</translation>
  </message>
  <message>
   <source>Removes the worst suspect and adjusts again, until none is left. All are listed. Use it only with realistic precisions.</source>
   <translation>Odstrani najbolj sumljivo opazovanje in znova izravna, dokler jih ne zmanjka. Vsa so navedena. Uporabite le z realnimi natančnostmi.</translation>
  </message>
  <message>
   <source>Report</source>
   <translation>Poročilo</translation>
  </message>
  <message>
   <source>Resection and free station</source>
   <translation>Notranji urez in prosto stojišče</translation>
  </message>
  <message>
   <source>Residual</source>
   <translation>Popravek</translation>
  </message>
  <message>
   <source>Residuals</source>
   <translation>Popravki</translation>
  </message>
  <message>
   <source>Result</source>
   <translation>Rezultat</translation>
  </message>
  <message>
   <source>Results</source>
   <translation>Rezultati</translation>
  </message>
  <message>
   <source>Role of the height</source>
   <translation>Vloga višine</translation>
  </message>
  <message>
   <source>Role of the position</source>
   <translation>Vloga položaja</translation>
  </message>
  <message>
   <source>Row</source>
   <translation>Vrstica</translation>
  </message>
  <message>
   <source>Rows switched off by 'use': {rows}.</source>
   <translation>Vrstice, izklopljene z 'use': {rows}.</translation>
  </message>
  <message>
   <source>Rows with no measured value: {rows}.</source>
   <translation>Vrstice brez merjene vrednosti: {rows}.</translation>
  </message>
  <message>
   <source>Rows {rows} have no zenith angle and count as face one, but the rest of their setup is in face two. If they are too, add half a turn to their directions.</source>
   <translation>Vrstice {rows} nimajo zenitne razdalje in štejejo za prvo krožno lego, preostanek njihove postavitve pa je v drugi. Če so tudi te, njihovim smerem prištejte pol kroga.</translation>
  </message>
  <message>
   <source>Run it with: gama-local file.gkf --text result.txt</source>
   <translation>Zaženite z: gama-local file.gkf --text result.txt</translation>
  </message>
  <message>
   <source>Run the OSGeo4W setup and add {packages}.</source>
   <translation>Zaženite namestitev OSGeo4W in dodajte {packages}.</translation>
  </message>
  <message>
   <source>Second quantity</source>
   <translation>Druga količina</translation>
  </message>
  <message>
   <source>Settings</source>
   <translation>Nastavitve</translation>
  </message>
  <message>
   <source>Setup</source>
   <translation>Postavitev</translation>
  </message>
  <message>
   <source>Setups</source>
   <translation>Določitev točk</translation>
  </message>
  <message>
   <source>Several rows have this key. Give each its own in a column 'key'.</source>
   <translation>Več vrstic ima ta ključ. Vsaki dajte svojega v stolpcu 'key'.</translation>
  </message>
  <message>
   <source>Share of the variance (%)</source>
   <translation>Delež variance (%)</translation>
  </message>
  <message>
   <source>Shortest sight</source>
   <translation>Najkrajša vizura</translation>
  </message>
  <message>
   <source>Show all</source>
   <translation>Pokaži vse</translation>
  </message>
  <message>
   <source>Side</source>
   <translation>Stran</translation>
  </message>
  <message>
   <source>Sides of the rectangles</source>
   <translation>Stranice pravokotnikov</translation>
  </message>
  <message>
   <source>Simulates each row this often, to test the linear result. 10000 is usually enough.</source>
   <translation>Tolikokrat simulira vsako vrstico, da preveri linearni rezultat. Običajno zadošča 10000.</translation>
  </message>
  <message>
   <source>Skipped {count} (lines {lines}): {reason}</source>
   <translation>Preskočeno {count} (vrstice {lines}): {reason}</translation>
  </message>
  <message>
   <source>Slope distance</source>
   <translation>Poševna dolžina</translation>
  </message>
  <message>
   <source>Smallest standard semi-major axis</source>
   <translation>Najmanjša standardna velika polos</translation>
  </message>
  <message>
   <source>Snapping distance</source>
   <translation>Razdalja pripenjanja</translation>
  </message>
  <message>
   <source>Some names are used again for a point elsewhere. The later points get these names, from these lines on: {points}. If they are the same points, look for a blunder.</source>
   <translation>Nekatera imena so znova uporabljena za točko drugje. Poznejše točke dobijo ta imena, od teh vrstic dalje: {points}. Če gre za iste točke, poiščite grobi pogrešek.</translation>
  </message>
  <message>
   <source>Some points lie outside the output CRS '{crs}'. Choose another, or check the input's CRS.</source>
   <translation>Nekatere točke ležijo zunaj izhodnega KS '{crs}'. Izberite drugega ali preverite KS vhoda.</translation>
  </message>
  <message>
   <source>Some rovers have no pole height, so their heights are the antenna's.</source>
   <translation>Nekateri roverji nimajo višine togega grezila, zato so njihove višine višine antene.</translation>
  </message>
  <message>
   <source>Some sights have a height difference in place of a zenith angle. Give them an sd_dh, or they are weighted as levelling.</source>
   <translation>Nekatere vizure imajo višinsko razliko namesto zenitne razdalje. Dajte jim sd_dh, sicer so utežene kot nivelman.</translation>
  </message>
  <message>
   <source>Standard</source>
   <translation>Standard</translation>
  </message>
  <message>
   <source>Standard deviation</source>
   <translation>Standardni odklon</translation>
  </message>
  <message>
   <source>Standard deviation, area</source>
   <translation>Standardni odklon, površina</translation>
  </message>
  <message>
   <source>Standard deviation, bearing</source>
   <translation>Standardni odklon, smerni kot</translation>
  </message>
  <message>
   <source>Standard deviation, east</source>
   <translation>Standardni odklon, vzhod</translation>
  </message>
  <message>
   <source>Standard deviation, height</source>
   <translation>Standardni odklon, višina</translation>
  </message>
  <message>
   <source>Standard deviation, length</source>
   <translation>Standardni odklon, dolžina</translation>
  </message>
  <message>
   <source>Standard deviation, north</source>
   <translation>Standardni odklon, sever</translation>
  </message>
  <message>
   <source>Standard deviations of approximate and datum points are not used: {points}.</source>
   <translation>Standardni odkloni približnih in datumskih točk se ne uporabijo: {points}.</translation>
  </message>
  <message>
   <source>Standard semi-major axis</source>
   <translation>Standardna velika polos</translation>
  </message>
  <message>
   <source>Standard semi-minor axis</source>
   <translation>Standardna mala polos</translation>
  </message>
  <message>
   <source>Station</source>
   <translation>Stojišče</translation>
  </message>
  <message>
   <source>Station's east</source>
   <translation>Vzhod stojišča</translation>
  </message>
  <message>
   <source>Station's north</source>
   <translation>Sever stojišča</translation>
  </message>
  <message>
   <source>Status</source>
   <translation>Stanje</translation>
  </message>
  <message>
   <source>Such a code block holds the station's name, the instrument height and perhaps a target height.</source>
   <translation>Tak kodni blok vsebuje ime stojišča, višino instrumenta in morda višino signala.</translation>
  </message>
  <message>
   <source>Such a code block holds the target height for the sights after it.</source>
   <translation>Tak kodni blok vsebuje višino signala za vizure za njim.</translation>
  </message>
  <message>
   <source>Such as cp1250. Needed only if a file is not Unicode and the log shows names garbled.</source>
   <translation>Npr. cp1250. Potrebno le, če datoteka ni Unicode in dnevnik kaže popačena imena.</translation>
  </message>
  <message>
   <source>Suggested sightings</source>
   <translation>Predlagane vizure</translation>
  </message>
  <message>
   <source>Survey file</source>
   <translation>Datoteka meritev</translation>
  </message>
  <message>
   <source>Suspect</source>
   <translation>Sumljivo</translation>
  </message>
  <message>
   <source>Suspect observations: {count}. One blunder also spoils its neighbours, so check the first:</source>
   <translation>Sumljivih opazovanj: {count}. En grobi pogrešek pokvari tudi sosednja, zato preverite prvo:</translation>
  </message>
  <message>
   <source>Table</source>
   <translation>Tabela</translation>
  </message>
  <message>
   <source>Target</source>
   <translation>Vizurna točka</translation>
  </message>
  <message>
   <source>Target height</source>
   <translation>Višina signala</translation>
  </message>
  <message>
   <source>Target precision</source>
   <translation>Zahtevana natančnost</translation>
  </message>
  <message>
   <source>Target's east</source>
   <translation>Vzhod vizurne točke</translation>
  </message>
  <message>
   <source>Target's north</source>
   <translation>Sever vizurne točke</translation>
  </message>
  <message>
   <source>Tests points or relative ellipses against a standard, and marks each pass or fail.</source>
   <translation>Preveri točke ali relativne elipse glede na standard in označi, ali ustrezajo.</translation>
  </message>
  <message>
   <source>That range gives more than {limit} sightings. Shorten it.</source>
   <translation>Ta doseg da več kot {limit} vizur. Skrajšajte ga.</translation>
  </message>
  <message>
   <source>The CRS '{crs}' is not understood. Choose another.</source>
   <translation>KS '{crs}' ni prepoznan. Izberite drugega.</translation>
  </message>
  <message>
   <source>The adjustment does not converge. The likeliest causes are {observations}. Check their values and point names, and the angle unit.</source>
   <translation>Izravnava ne konvergira. Najverjetnejši vzroki so {observations}. Preverite njihove vrednosti in imena točk ter kotno enoto.</translation>
  </message>
  <message>
   <source>The angle is more than a full turn. Correct it, or the angle unit, which is {unit}.</source>
   <translation>Kot je večji od polnega kroga. Popravite ga ali kotno enoto, ki je: {unit}.</translation>
  </message>
  <message>
   <source>The angles fit as {right}, but were read as {wrong}. Change the angle unit.</source>
   <translation>Koti se ujemajo kot {right}, prebrani pa so kot {wrong}. Spremenite kotno enoto.</translation>
  </message>
  <message>
   <source>The backsight azimuths show that east and north are stored the other way round than the header says. They are swapped.</source>
   <translation>Smerni koti orientacij kažejo, da sta vzhod in sever shranjena obratno, kot pravi glava. Zamenjana sta.</translation>
  </message>
  <message>
   <source>The baselines come with no position of the base, so they are in a local plane.</source>
   <translation>Ob baznih vektorjih ni položaja baze, zato so v lokalni ravnini.</translation>
  </message>
  <message>
   <source>The circles do not meet, or only touch. Check the distances and their stations.</source>
   <translation>Krožnici se ne sekata ali se le dotikata. Preverite dolžine in njihova stojišča.</translation>
  </message>
  <message>
   <source>The columns and results that are angles, with commas between them.</source>
   <translation>Stolpci in rezultati, ki so koti, ločeni z vejicami.</translation>
  </message>
  <message>
   <source>The columns of '{table}' differ in length.</source>
   <translation>Stolpci v '{table}' so različno dolgi.</translation>
  </message>
  <message>
   <source>The comma may mark decimals or thousands. Write the number with a decimal point.</source>
   <translation>Vejica lahko označuje decimalke ali tisočice. Zapišite število z decimalno piko.</translation>
  </message>
  <message>
   <source>The confidence ellipse of each uncertain point.</source>
   <translation>Elipsa zaupanja vsake negotove točke.</translation>
  </message>
  <message>
   <source>The confidence {value} is not usable. Give a percentage from 1 to below 100, such as 95.</source>
   <translation>Stopnja zaupanja {value} ni uporabna. Podajte odstotek od 1 do pod 100, npr. 95.</translation>
  </message>
  <message>
   <source>The control has a point '{point}'.</source>
   <translation>Med danimi točkami je '{point}'.</translation>
  </message>
  <message>
   <source>The control has no point with a position. Check the layer, its selection and its filter, or use 'Network adjustment' for a free network.</source>
   <translation>Nobena dana točka nima položaja. Preverite sloj, izbor in filter ali za prosto mrežo uporabite 'Izravnava mreže'.</translation>
  </message>
  <message>
   <source>The control's CRS '{crs}' is geographic and has no grid. Choose 'ground' for where the observations were measured, or project the control.</source>
   <translation>KS danih točk '{crs}' je geografski in nima projekcije. Za opazovanja izberite 'teren' ali projicirajte dane točke.</translation>
  </message>
  <message>
   <source>The correlations between {quantities} are impossible: their matrix is not positive definite. Check their values and signs.</source>
   <translation>Korelacije med {quantities} so nemogoče: njihova matrika ni pozitivno definitna. Preverite vrednosti in predznake.</translation>
  </message>
  <message>
   <source>The correlations in this row are impossible together. Check values and signs.</source>
   <translation>Korelacije v tej vrstici so skupaj nemogoče. Preverite vrednosti in predznake.</translation>
  </message>
  <message>
   <source>The correlations that the file states. Often there are none.</source>
   <translation>Korelacije, ki jih navaja datoteka. Pogosto jih ni.</translation>
  </message>
  <message>
   <source>The correlations tie {count} quantities together; the limit is {limit}. Leave out the weakest, or adjust the original observations in one run.</source>
   <translation>Korelacije povezujejo {count} količin; meja je {limit}. Izpustite najšibkejše ali izravnajte izvirna opazovanja naenkrat.</translation>
  </message>
  <message>
   <source>The covariance matrix is not positive definite.</source>
   <translation>Kovariančna matrika ni pozitivno definitna.</translation>
  </message>
  <message>
   <source>The ellipses of {points} exceed {percent} % of a sight's length. Linear propagation cannot be trusted there: improve the geometry or the precision.</source>
   <translation>Elipse točk {points} presegajo {percent} % dolžine vizure. Linearnemu prenosu tam ni mogoče zaupati: izboljšajte geometrijo ali natančnost.</translation>
  </message>
  <message>
   <source>The exaggeration must be positive, or 0 for an automatic one.</source>
   <translation>Povečava mora biti pozitivna ali 0 za samodejno.</translation>
  </message>
  <message>
   <source>The features with their length, bearing and area.</source>
   <translation>Objekti z dolžino, smernim kotom in površino.</translation>
  </message>
  <message>
   <source>The file and the CRS have different feet. The CRS's foot is used for both.</source>
   <translation>Datoteka in KS imata različna čevlja. Za oboje se uporabi čevelj KS.</translation>
  </message>
  <message>
   <source>The file as the instrument or program wrote it. Its extension does not matter.</source>
   <translation>Datoteka, kot jo je zapisal instrument ali program. Končnica ni pomembna.</translation>
  </message>
  <message>
   <source>The file does not say which foot it uses, so 0.3048 m is taken. For US survey feet, choose a CRS in that unit.</source>
   <translation>Datoteka ne pove, kateri čevelj uporablja, zato je privzeto 0.3048 m. Za ameriške geodetske čevlje izberite KS v tej enoti.</translation>
  </message>
  <message>
   <source>The file has grid coordinates, but '{crs}' is not a grid. Choose a projected CRS.</source>
   <translation>Datoteka ima koordinate v projekciji, '{crs}' pa ni projekcija. Izberite projiciran KS.</translation>
  </message>
  <message>
   <source>The file has more than {limit} records. Split it.</source>
   <translation>Datoteka ima več kot {limit} zapisov. Razdelite jo.</translation>
  </message>
  <message>
   <source>The file is not well-formed XML: {error}.</source>
   <translation>Datoteka ni pravilno oblikovan XML: {error}.</translation>
  </message>
  <message>
   <source>The file names no station for the sights from these lines on: {stations}. The parameter 'Station' names the first.</source>
   <translation>Datoteka ne navaja stojišča za vizure od teh vrstic dalje: {stations}. Parameter 'Stojišče' poimenuje prvo.</translation>
  </message>
  <message>
   <source>The file records no station at these lines, but its coordinates show the instrument on a stored point: {stations}.</source>
   <translation>Datoteka v teh vrsticah ne beleži stojišča, a njene koordinate kažejo instrument na shranjeni točki: {stations}.</translation>
  </message>
  <message>
   <source>The file states no units, so metres and degrees are taken. If that is wrong, add a first line such as MO,AD0,UN2,AU0 (UN: 0 feet, 1 metres, 2 US survey feet; AU: 0 degrees, 1 gon).</source>
   <translation>Datoteka ne navaja enot, zato so privzeti metri in stopinje. Če je to narobe, dodajte prvo vrstico, kot je MO,AD0,UN2,AU0 (UN: 0 čevlji, 1 metri, 2 ameriški geodetski čevlji; AU: 0 stopinje, 1 goni).</translation>
  </message>
  <message>
   <source>The file's checksum is wrong: it was edited or damaged.</source>
   <translation>Kontrolna vsota datoteke je napačna: bila je urejana ali poškodovana.</translation>
  </message>
  <message>
   <source>The first setup sights no known point. If its circle was oriented, tick 'Circle readings are azimuths'.</source>
   <translation>Prva postavitev ne vizira nobene dane točke. Če je bil krog orientiran, označite 'Odčitki kroga so smerni koti'.</translation>
  </message>
  <message>
   <source>The first {shown} of {count}:</source>
   <translation>Prvih {shown} od {count}:</translation>
  </message>
  <message>
   <source>The format is recognised from the content: Leica GSI, Carlson RW5, Sokkia SDR, RTKLIB, NMEA, Emlid Flow or GNU Gama. GNSS positions become weighted control points, ready for 'Ellipses from attributes'.</source>
   <translation>Format se prepozna po vsebini: Leica GSI, Carlson RW5, Sokkia SDR, RTKLIB, NMEA, Emlid Flow ali GNU Gama. Položaji GNSS postanejo utežene dane točke, pripravljene za 'Elipse iz atributov'.</translation>
  </message>
  <message>
   <source>The formula ends too soon.</source>
   <translation>Formula se konča prezgodaj.</translation>
  </message>
  <message>
   <source>The functions are: {names}.</source>
   <translation>Funkcije so: {names}.</translation>
  </message>
  <message>
   <source>The further sightings that bring the points nearest the target, the best first.</source>
   <translation>Dodatne vizure, ki točke najbolj približajo zahtevi, najboljša prva.</translation>
  </message>
  <message>
   <source>The further sightings that would help most: {sightings}.</source>
   <translation>Dodatne vizure, ki bi najbolj pomagale: {sightings}.</translation>
  </message>
  <message>
   <source>The geoid above the ellipsoid in the area. Leave 0 if heights are ellipsoidal.</source>
   <translation>Geoid nad elipsoidom na območju. Pustite 0, če so višine elipsoidne.</translation>
  </message>
  <message>
   <source>The grid of '{crs}' is far from true scale here ({scale}), but is taken as true. Unless the observations are reduced to it, choose 'ground'.</source>
   <translation>Projekcija '{crs}' je tu daleč od pravega merila ({scale}), a velja za pravo. Če opazovanja niso reducirana nanjo, izberite 'teren'.</translation>
  </message>
  <message>
   <source>The grid points are transformed from '{crs}' to join the GNSS positions, and their heights are only approximate. Check that the two agree.</source>
   <translation>Točke v projekciji se transformirajo iz '{crs}', da se pridružijo položajem GNSS, njihove višine pa so le približne. Preverite, ali se oboje ujema.</translation>
  </message>
  <message>
   <source>The height of points that have none, for reducing ground distances. An error of 64 m scales them by 10 ppm.</source>
   <translation>Višina točk, ki je nimajo, za redukcijo merjenih dolžin. Napaka 64 m jih spremeni za 10 ppm.</translation>
  </message>
  <message>
   <source>The heights are above the geoid. Give the geoid height when you compute with them.</source>
   <translation>Višine so nad geoidom. Ko računate z njimi, podajte geoidno višino.</translation>
  </message>
  <message>
   <source>The input with allowed, actual, ratio and verdict.</source>
   <translation>Vhod z dopustnim, dejanskim, razmerjem in oceno.</translation>
  </message>
  <message>
   <source>The inputs with the largest shares are those to measure better.</source>
   <translation>Vhode z največjimi deleži je treba meriti bolje.</translation>
  </message>
  <message>
   <source>The instrument computed these stations, and the file lacks the sights to do it again: {points}. They are held fixed, so the ellipses leave out their errors. Give them standard deviations.</source>
   <translation>Ta stojišča je izračunal instrument, datoteki pa manjkajo vizure za ponoven izračun: {points}. Ostanejo fiksna, zato elipse ne vsebujejo njihovih pogreškov. Dajte jim standardne odklone.</translation>
  </message>
  <message>
   <source>The instrument's coordinates at lines {lines} do not fit their station. Check which station these sights were taken from.</source>
   <translation>Instrumentove koordinate v vrsticah {lines} se ne ujemajo z njihovim stojiščem. Preverite, s katerega stojišča so te vizure.</translation>
  </message>
  <message>
   <source>The job's scale factor and EDM offset are not applied to the distances.</source>
   <translation>Faktor merila in odmik razdaljemera iz delovišča se pri dolžinah ne upoštevata.</translation>
  </message>
  <message>
   <source>The largest confidence semi-major axis that you accept, such as 10 mm.</source>
   <translation>Največja velika polos elipse zaupanja, ki jo sprejmete, npr. 10 mm.</translation>
  </message>
  <message>
   <source>The layer needs one of these sets of columns: sd_east, sd_north and optionally rho; var_east, var_north, cov_en; cofactors q_ee, q_nn, q_en with m0; normal equations n_ee, n_nn, n_en with m0; or the standard ellipse's a, b, azimuth.</source>
   <translation>Sloj potrebuje enega od teh naborov stolpcev: sd_east, sd_north in po želji rho; var_east, var_north, cov_en; kofaktorje q_ee, q_nn, q_en z m0; normalne enačbe n_ee, n_nn, n_en z m0; ali a, b, azimuth standardne elipse.</translation>
  </message>
  <message>
   <source>The lengths fit as {right}, but were read as {wrong}. Change the length unit, or put the unit in the header, as in 'distance [mm]'.</source>
   <translation>Dolžine se ujemajo kot {right}, prebrane pa so kot {wrong}. Spremenite dolžinsko enoto ali jo zapišite v glavo, npr. 'distance [mm]'.</translation>
  </message>
  <message>
   <source>The limit is {limit} inputs.</source>
   <translation>Meja je {limit} vhodov.</translation>
  </message>
  <message>
   <source>The limits are {lines} formulas of {length} characters each.</source>
   <translation>Meje so {lines} formul po {length} znakov.</translation>
  </message>
  <message>
   <source>The longest sight among all pairs, and among the suggested sightings.</source>
   <translation>Najdaljša vizura med vsemi pari in med predlaganimi vizurami.</translation>
  </message>
  <message>
   <source>The map is a GeoTIFF. Give its file the extension .tif.</source>
   <translation>Karta je GeoTIFF. Datoteki dajte končnico .tif.</translation>
  </message>
  <message>
   <source>The map would have {count:.0f} cells; it can have 1 to {limit}. Change the cell size or the extent.</source>
   <translation>Karta bi imela {count:.0f} celic; ima jih lahko od 1 do {limit}. Spremenite velikost celice ali obseg.</translation>
  </message>
  <message>
   <source>The matrix is not positive definite: this value must be smaller than the root of the product of the other two. Check the values and their order.</source>
   <translation>Matrika ni pozitivno definitna: ta vrednost mora biti manjša od korena zmnožka drugih dveh. Preverite vrednosti in vrstni red.</translation>
  </message>
  <message>
   <source>The models are in the toolbox, under Models → Covaria.</source>
   <translation>Modeli so v orodjarni, pod Modeli → Covaria.</translation>
  </message>
  <message>
   <source>The network is too large for a full error budget: coordinates times observations exceed {limit}. Leave that output out; the report has the worst points' budgets.</source>
   <translation>Mreža je prevelika za popolno bilanco pogreškov: koordinate krat opazovanja presegajo {limit}. Izpustite ta izhod; poročilo ima bilance najslabših točk.</translation>
  </message>
  <message>
   <source>The normal equations overflow. Check for absurd values or precisions.</source>
   <translation>Normalne enačbe prekoračijo obseg. Poiščite nesmiselne vrednosti ali natančnosti.</translation>
  </message>
  <message>
   <source>The number is too large. Correct it.</source>
   <translation>Število je preveliko. Popravite ga.</translation>
  </message>
  <message>
   <source>The number of arguments must be {count}.</source>
   <translation>Število argumentov mora biti {count}.</translation>
  </message>
  <message>
   <source>The observations are reduced to the grid, and carry the standard deviations and correlations that the adjustment here uses. Give the same parameters as to 'Network adjustment'.</source>
   <translation>Opazovanja se reducirajo v projekcijo in nosijo standardne odklone in korelacije tukajšnje izravnave. Podajte iste parametre kot za 'Izravnava mreže'.</translation>
  </message>
  <message>
   <source>The observations put {points} on the other side than 'side' says. Check both.</source>
   <translation>Opazovanja postavijo {points} na drugo stran, kot pravi 'side'. Preverite oboje.</translation>
  </message>
  <message>
   <source>The observations that were removed as blunders, in that order.</source>
   <translation>Opazovanja, odstranjena kot grobi pogreški, v tem vrstnem redu.</translation>
  </message>
  <message>
   <source>The output layer has them all.</source>
   <translation>Izhodni sloj vsebuje vse.</translation>
  </message>
  <message>
   <source>The plan names points that have no position: {points}. Add them to the control with the role 'approximate'.</source>
   <translation>Načrt navaja točke brez položaja: {points}. Dodajte jih med dane točke z vlogo 'approximate'.</translation>
  </message>
  <message>
   <source>The planned sightings that an obstacle is in the way of.</source>
   <translation>Načrtovane vizure, ki jim je v napoto ovira.</translation>
  </message>
  <message>
   <source>The point is best where the lines cut at a right angle. The field 'cut' gives that angle, and the log warns below 30°.</source>
   <translation>Točka je najboljša, kjer se liniji sekata pod pravim kotom. Polje 'cut' poda ta kot, dnevnik pa opozori pod 30°.</translation>
  </message>
  <message>
   <source>The point lies outside the CRS '{crs}'. Correct its coordinates, or the layer's CRS.</source>
   <translation>Točka leži zunaj KS '{crs}'. Popravite njene koordinate ali KS sloja.</translation>
  </message>
  <message>
   <source>The points come from an earlier run but their correlations do not, so they count as independent. Give that run's point correlations, or its observations.</source>
   <translation>Točke so iz prejšnjega izračuna, njihovih korelacij pa ni, zato veljajo za neodvisne. Podajte korelacije točk ali opazovanja tega izračuna.</translation>
  </message>
  <message>
   <source>The points that could not be determined, each with the reason.</source>
   <translation>Točke, ki jih ni bilo mogoče določiti, vsaka z razlogom.</translation>
  </message>
  <message>
   <source>The points that the file gives coordinates for.</source>
   <translation>Točke, za katere datoteka podaja koordinate.</translation>
  </message>
  <message>
   <source>The probability that the true point lies inside its ellipse. 39.35 gives the standard ellipse.</source>
   <translation>Verjetnost, da prava točka leži v svoji elipsi. 39.35 da standardno elipso.</translation>
  </message>
  <message>
   <source>The project is in feet, so its heights and RMS are read as feet.</source>
   <translation>Projekt je v čevljih, zato se njegove višine in RMS berejo kot čevlji.</translation>
  </message>
  <message>
   <source>The raster's bands are the standard semi-axes a and b, and Helmert's point error. Ellipses on a lattice show the direction of the weakness too.</source>
   <translation>Kanali rastra so standardni polosi a in b ter Helmertov položajni pogrešek. Elipse na mreži pokažejo tudi smer šibkosti.</translation>
  </message>
  <message>
   <source>The rays are parallel. Add a sight from a station off their line.</source>
   <translation>Žarka sta vzporedna. Dodajte vizuro s stojišča zunaj njune premice.</translation>
  </message>
  <message>
   <source>The rays do not meet in front of the stations. Check the angles, their signs and the backsights.</source>
   <translation>Žarka se ne sekata pred stojiščema. Preverite kote, predznake in orientacije.</translation>
  </message>
  <message>
   <source>The rectangle around each ellipse, with the probability that it really holds.</source>
   <translation>Pravokotnik okoli vsake elipse, z verjetnostjo, ki jo res vsebuje.</translation>
  </message>
  <message>
   <source>The residuals are smaller than the precisions lead one to expect, so a posteriori ellipses may be too small.</source>
   <translation>Popravki so manjši, kot bi pričakovali po natančnostih, zato so elipse a posteriori lahko premajhne.</translation>
  </message>
  <message>
   <source>The row above is not selected, so the station is unknown. Fill it in.</source>
   <translation>Zgornja vrstica ni izbrana, zato stojišče ni znano. Vpišite ga.</translation>
  </message>
  <message>
   <source>The rows differ in 'dof'. All get the confidence factor of the smallest, {least}; select rows to keep them apart.</source>
   <translation>Vrstice se razlikujejo v 'dof'. Vse dobijo faktor zaupanja najmanjšega, {least}; izberite vrstice, da jih ločite.</translation>
  </message>
  <message>
   <source>The rows of point '{point}' give both sides. The side is that of the line from its first station to its second: write the same in every row.</source>
   <translation>Vrstice točke '{point}' navajajo obe strani. Stran velja za linijo od prvega do drugega stojišča: v vsako vrstico vpišite isto.</translation>
  </message>
  <message>
   <source>The same seed gives the same simulation.</source>
   <translation>Isto seme da isto simulacijo.</translation>
  </message>
  <message>
   <source>The setups at lines {lines} have an oriented circle but no backsight to compute with. Their readings are azimuths, and the ellipses leave out the error of that orientation.</source>
   <translation>Postavitve v vrsticah {lines} imajo orientiran krog, a nimajo orientacije za izračun. Njihovi odčitki so smerni koti, elipse pa ne vsebujejo pogreška te orientacije.</translation>
  </message>
  <message>
   <source>The standard deviation of a height difference levelled over 1 km. It grows with the root of the column 'length', or else of the distance between the points.</source>
   <translation>Standardni odklon višinske razlike, nivelirane na 1 km. Narašča s korenom stolpca 'length', sicer razdalje med točkama.</translation>
  </message>
  <message>
   <source>The standard deviation of one direction or azimuth, such as 3", 1 mgon or 10 cc. An angle is the difference of two directions, and gets √2 times this.</source>
   <translation>Standardni odklon ene smeri ali smernega kota, npr. 3", 1 mgon ali 10 cc. Kot je razlika dveh smeri in dobi √2-kratnik.</translation>
  </message>
  <message>
   <source>The standard deviation, east and north, of setting the instrument and each target over its mark. Everything measured from one setup shares the instrument's error.</source>
   <translation>Standardni odklon centriranja instrumenta in vsakega signala nad točko, v smeri vzhoda in severa. Vse meritve z ene postavitve si delijo pogrešek instrumenta.</translation>
  </message>
  <message>
   <source>The station lies on the danger circle through its targets. Add a distance, or a target off that circle.</source>
   <translation>Stojišče leži na nevarnem krogu skozi vizurne točke. Dodajte dolžino ali točko zunaj tega kroga.</translation>
  </message>
  <message>
   <source>The station's name, for a file that begins without one.</source>
   <translation>Ime stojišča za datoteko, ki se začne brez njega.</translation>
  </message>
  <message>
   <source>The table with the results, their standard deviations and their correlations.</source>
   <translation>Tabela z rezultati, njihovimi standardnimi odkloni in korelacijami.</translation>
  </message>
  <message>
   <source>The table's decimal mark is '{mark}', so this may be decimals or thousands. Use that mark, or none.</source>
   <translation>Decimalno ločilo tabele je '{mark}', zato so to lahko decimalke ali tisočice. Uporabite to ločilo ali nobenega.</translation>
  </message>
  <message>
   <source>The tables are in degrees and metres, ready for the other algorithms' defaults. The log lists every record that was skipped, by line.</source>
   <translation>Tabele so v stopinjah in metrih, pripravljene za privzete nastavitve drugih algoritmov. Dnevnik navede vsak preskočeni zapis z vrstico.</translation>
  </message>
  <message>
   <source>The value of '{name}' is not valid.</source>
   <translation>Vrednost za '{name}' ni veljavna.</translation>
  </message>
  <message>
   <source>The values are lengths on the ground, along the grid east and north of the layer's CRS. All attributes are kept.</source>
   <translation>Vrednosti so dolžine na terenu, vzdolž vzhoda in severa projekcije sloja. Vsi atributi se ohranijo.</translation>
  </message>
  <message>
   <source>The vectors at lines {lines} do not end at their rovers' recorded positions. Check the base and the antenna heights.</source>
   <translation>Vektorji v vrsticah {lines} se ne končajo v zabeleženih položajih svojih roverjev. Preverite bazo in višine anten.</translation>
  </message>
  <message>
   <source>The verdict does not depend on the confidence or the unit that the input was computed with. A result that passes but that no redundancy checks is marked.</source>
   <translation>Ocena ni odvisna od stopnje zaupanja ali enote, s katero je bil vhod izračunan. Rezultat, ki ustreza, a ga nadštevilna opazovanja ne kontrolirajo, je označen.</translation>
  </message>
  <message>
   <source>The worst points and a sample of the others are drawn.</source>
   <translation>Narisane so najslabše točke in vzorec ostalih.</translation>
  </message>
  <message>
   <source>The worst {shown} of {count}:</source>
   <translation>Najslabših {shown} od {count}:</translation>
  </message>
  <message>
   <source>The zenith angles lie around {level}, which is level in {right}, but were read as {wrong}. Check the angle unit.</source>
   <translation>Zenitne razdalje so okoli {level}, kar je vodoravno v enoti {right}, prebrane pa so kot {wrong}. Preverite kotno enoto.</translation>
  </message>
  <message>
   <source>There are two solutions: {first} and {second}. Fill in 'side' (left or right), give an approximate position, or add a third observation.</source>
   <translation>Rešitvi sta dve: {first} in {second}. Izpolnite 'side' (left ali right), podajte približni položaj ali dodajte tretje opazovanje.</translation>
  </message>
  <message>
   <source>There is no redundancy: nothing checks these observations.</source>
   <translation>Nadštevilnih opazovanj ni: teh opazovanj nič ne kontrolira.</translation>
  </message>
  <message>
   <source>There is no such quantity. Write &lt;key&gt;.&lt;column&gt;, as in 17.distance or A.east.</source>
   <translation>Take količine ni. Napišite &lt;ključ&gt;.&lt;stolpec&gt;, npr. 17.distance ali A.east.</translation>
  </message>
  <message>
   <source>There is no usable transformation from '{source}' to '{target}'. Choose another output CRS, or install the grid file that the project's transformation needs.</source>
   <translation>Ni uporabne transformacije iz '{source}' v '{target}'. Izberite drug izhodni KS ali namestite mrežno datoteko, ki jo potrebuje transformacija projekta.</translation>
  </message>
  <message>
   <source>These points are measured first, and then given coordinates that those sights do not confirm: {points}. They are only approximate. If they are known points, change their role.</source>
   <translation>Te točke so najprej izmerjene, nato pa dobijo koordinate, ki jih te vizure ne potrjujejo: {points}. So le približne. Če so dane točke, jim spremenite vlogo.</translation>
  </message>
  <message>
   <source>These points are not in the control, so their correlations are not used: {points}.</source>
   <translation>Teh točk ni med danimi, zato se njihove korelacije ne uporabijo: {points}.</translation>
  </message>
  <message>
   <source>These points coincide, so the sights between them are left out: {pairs}. Check their coordinates.</source>
   <translation>Te točke sovpadajo, zato so vizure med njimi izpuščene: {pairs}. Preverite njihove koordinate.</translation>
  </message>
  <message>
   <source>These points miss the target precision: {points}.</source>
   <translation>Te točke ne dosegajo zahtevane natančnosti: {points}.</translation>
  </message>
  <message>
   <source>These sides have no relative ellipse, and are not tested: {pairs}. Adjust again with the parcels as further pairs.</source>
   <translation>Te stranice nimajo relativne elipse in niso preverjene: {pairs}. Znova izravnajte s parcelami kot dodatnimi pari.</translation>
  </message>
  <message>
   <source>These stations have the very coordinates of an earlier one, which are not used for them: {points}.</source>
   <translation>Ta stojišča imajo natanko koordinate nekega prejšnjega, ki se zanje ne uporabijo: {points}.</translation>
  </message>
  <message>
   <source>This algorithm does not take {kinds}. Use 'Network adjustment' for any mix of observations.</source>
   <translation>Ta algoritem ne sprejme {kinds}. Za kombinirana opazovanja uporabite 'Izravnava mreže'.</translation>
  </message>
  <message>
   <source>This element does not belong here. Correct or remove it.</source>
   <translation>Ta element ne sodi sem. Popravite ali odstranite ga.</translation>
  </message>
  <message>
   <source>This is the same column as '{name}'. Spell it one way.</source>
   <translation>To je isti stolpec kot '{name}'. Pišite ga na en način.</translation>
  </message>
  <message>
   <source>This is used as an angle. List it under 'Angles'.</source>
   <translation>To se uporablja kot kot. Navedite ga pod 'Koti'.</translation>
  </message>
  <message>
   <source>This method takes {fewest} to {most} control points, not {count}. Select the ones to use.</source>
   <translation>Ta metoda sprejme od {fewest} do {most} danih točk, ne {count}. Izberite tiste, ki naj se uporabijo.</translation>
  </message>
  <message>
   <source>To average repeated positions, list them in the control under one name with sd_east and sd_north, and give no observations.</source>
   <translation>Za povprečje ponovljenih položajev jih navedite med danimi točkami pod enim imenom s sd_east in sd_north, brez opazovanj.</translation>
  </message>
  <message>
   <source>Tolerance</source>
   <translation>Dopustno odstopanje</translation>
  </message>
  <message>
   <source>Tolerance test</source>
   <translation>Preverjanje dopustnih odstopanj</translation>
  </message>
  <message>
   <source>Traverse</source>
   <translation>Poligon</translation>
  </message>
  <message>
   <source>Traverse {name}</source>
   <translation>Poligon {name}</translation>
  </message>
  <message>
   <source>Traverse {name} lacks an angle, so it has no misclosure.</source>
   <translation>Poligonu {name} manjka kot, zato nima nesoglasja.</translation>
  </message>
  <message>
   <source>Traverse {name} misses by over three times the prediction. Look for a blunder.</source>
   <translation>Poligon {name} odstopa več kot trikrat toliko, kot je pričakovano. Poiščite grobi pogrešek.</translation>
  </message>
  <message>
   <source>Turns a survey file into the control, observation and correlation tables.</source>
   <translation>Pretvori datoteko meritev v tabele danih točk, opazovanj in korelacij.</translation>
  </message>
  <message>
   <source>Two output fields would be named '{name}'. Rename a result.</source>
   <translation>Dve izhodni polji bi se imenovali '{name}'. Preimenujte en rezultat.</translation>
  </message>
  <message>
   <source>US survey feet</source>
   <translation>ameriški geodetski čevlji</translation>
  </message>
  <message>
   <source>Unit</source>
   <translation>Enota</translation>
  </message>
  <message>
   <source>Use</source>
   <translation>Uporabi</translation>
  </message>
  <message>
   <source>Use + - * / ^, pi, sqrt, sin, cos, tan, asin, acos, atan, atan2, hypot, exp and log. Write constant angles with a unit: 200 gon, 180°. Results named east and north can go straight into 'Ellipses from attributes'.</source>
   <translation>Uporabite + - * / ^, pi, sqrt, sin, cos, tan, asin, acos, atan, atan2, hypot, exp in log. Konstantne kote pišite z enoto: 200 gon, 180°. Rezultata z imenoma east in north gresta lahko neposredno v 'Elipse iz atributov'.</translation>
  </message>
  <message>
   <source>Variance</source>
   <translation>Varianca</translation>
  </message>
  <message>
   <source>Variance factor by kind</source>
   <translation>Faktor variance po vrsti</translation>
  </message>
  <message>
   <source>Verdict</source>
   <translation>Ocena</translation>
  </message>
  <message>
   <source>Versions</source>
   <translation>Različice</translation>
  </message>
  <message>
   <source>Weak angle of cut, below {limit:g}°: {points}. Add an observation from another side.</source>
   <translation>Neugoden presečni kot, pod {limit:g}°: {points}. Dodajte opazovanje z druge strani.</translation>
  </message>
  <message>
   <source>Weighted control</source>
   <translation>Utežena dana točka</translation>
  </message>
  <message>
   <source>Werkmeister's point error</source>
   <translation>Werkmeistrov položajni pogrešek</translation>
  </message>
  <message>
   <source>What each sighting measures</source>
   <translation>Kaj meri vsaka vizura</translation>
  </message>
  <message>
   <source>With a target precision, the log names the points that miss it and the further sightings that would help most.</source>
   <translation>Z zahtevano natančnostjo dnevnik navede točke, ki je ne dosegajo, in dodatne vizure, ki bi najbolj pomagale.</translation>
  </message>
  <message>
   <source>With no control, all points define the datum of a local plane.</source>
   <translation>Brez danih točk vse točke določajo datum lokalne ravnine.</translation>
  </message>
  <message>
   <source>Within the tolerance, but not checked by any redundancy: {points}.</source>
   <translation>V dopustnih mejah, a brez kontrole z nadštevilnimi opazovanji: {points}.</translation>
  </message>
  <message>
   <source>Without redundancy the a priori variance is used, not a posteriori.</source>
   <translation>Brez nadštevilnih opazovanj se uporabi varianca a priori, ne a posteriori.</translation>
  </message>
  <message>
   <source>Worst point</source>
   <translation>Najslabša točka</translation>
  </message>
  <message>
   <source>Worst suspect</source>
   <translation>Najbolj sumljivo</translation>
  </message>
  <message>
   <source>Write at least one formula, such as: d = hypot(de, dn)</source>
   <translation>Napišite vsaj eno formulo, npr.: d = hypot(de, dn)</translation>
  </message>
  <message>
   <source>Write gon as one number, as in 100.5020, or degrees with their signs.</source>
   <translation>Gone zapišite kot eno število, npr. 100.5020, stopinje pa z njihovimi znaki.</translation>
  </message>
  <message>
   <source>Write one of: {words}.</source>
   <translation>Napišite eno od: {words}.</translation>
  </message>
  <message>
   <source>Write the bearing with its units, as in N 45°30' E.</source>
   <translation>Zapišite smer z enotami, npr. N 45°30' E.</translation>
  </message>
  <message>
   <source>Writes a network as gama-local XML, so that another program can check the result.</source>
   <translation>Zapiše mrežo kot gama-local XML, da lahko rezultat preveri drug program.</translation>
  </message>
  <message>
   <source>Zenith angle</source>
   <translation>Zenitna razdalja</translation>
  </message>
  <message>
   <source>Zenith angle precision</source>
   <translation>Natančnost zenitne razdalje</translation>
  </message>
  <message>
   <source>a function is outside its domain, or has no derivative</source>
   <translation>funkcija je zunaj definicijskega območja ali nima odvoda</translation>
  </message>
  <message>
   <source>a point is neither fixed nor adjusted, or a set has only one target</source>
   <translation>točka ni ne fiksna ne izravnana ali pa ima girus le eno vizurno točko</translation>
  </message>
  <message>
   <source>a posteriori</source>
   <translation>a posteriori</translation>
  </message>
  <message>
   <source>a posteriori, scaled by σ₀² = {factor:.4g}</source>
   <translation>a posteriori, pomnožena s σ₀² = {factor:.4g}</translation>
  </message>
  <message>
   <source>a priori</source>
   <translation>a priori</translation>
  </message>
  <message>
   <source>a zenith angle of 90° beside a distance of 0</source>
   <translation>zenitna razdalja 90° ob dolžini 0</translation>
  </message>
  <message>
   <source>an input is empty</source>
   <translation>eden od vhodov je prazen</translation>
  </message>
  <message>
   <source>angular misclosure {angle:.2f} {unit} (predicted {sd:.2f})</source>
   <translation>kotno nesoglasje {angle:.2f} {unit} (pričakovano {sd:.2f})</translation>
  </message>
  <message>
   <source>approximate</source>
   <translation>približna</translation>
  </message>
  <message>
   <source>arc section</source>
   <translation>ločni presek</translation>
  </message>
  <message>
   <source>b is the minor semi-axis and cannot exceed a. Swap them.</source>
   <translation>b je mala polos in ne more biti večja od a. Zamenjajte ju.</translation>
  </message>
  <message>
   <source>code blocks that are not among the station and target height codes</source>
   <translation>kodni bloki, ki niso med kodami za stojišče in višino signala</translation>
  </message>
  <message>
   <source>comments</source>
   <translation>komentarji</translation>
  </message>
  <message>
   <source>control is never removed</source>
   <translation>dane točke se nikoli ne odstranijo</translation>
  </message>
  <message>
   <source>corrections and scale factors are not applied. Check that the values include them</source>
   <translation>popravki in faktorji merila se ne upoštevajo. Preverite, ali jih vrednosti vsebujejo</translation>
  </message>
  <message>
   <source>degrees</source>
   <translation>stopinje</translation>
  </message>
  <message>
   <source>dx, dy and dz are geocentric: they need control with a CRS, measured on the ground. For differences in a plane, name the columns d_east, d_north and dh.</source>
   <translation>dx, dy in dz so geocentrični: potrebujejo dane točke s KS in meritve na terenu. Za razlike v ravnini poimenujte stolpce d_east, d_north in dh.</translation>
  </message>
  <message>
   <source>failed</source>
   <translation>ne ustreza</translation>
  </message>
  <message>
   <source>feet</source>
   <translation>čevlji</translation>
  </message>
  <message>
   <source>forward intersection</source>
   <translation>zunanji urez</translation>
  </message>
  <message>
   <source>free station</source>
   <translation>prosto stojišče</translation>
  </message>
  <message>
   <source>free, with defect {defect} and minimum trace over {count} datum points</source>
   <translation>prosta, z defektom {defect} in najmanjšo sledjo prek {count} datumskih točk</translation>
  </message>
  <message>
   <source>gon</source>
   <translation>goni</translation>
  </message>
  <message>
   <source>grid</source>
   <translation>projekcija</translation>
  </message>
  <message>
   <source>grid (already reduced)</source>
   <translation>projekcija (že reducirano)</translation>
  </message>
  <message>
   <source>grid coordinates beside GNSS positions need a CRS. Choose the file's CRS</source>
   <translation>koordinate v projekciji ob položajih GNSS potrebujejo KS. Izberite KS datoteke</translation>
  </message>
  <message>
   <source>ground (as measured)</source>
   <translation>teren (kot je izmerjeno)</translation>
  </message>
  <message>
   <source>in a plane, as the control has no CRS; its coordinates are taken to be in {unit}</source>
   <translation>v ravnini, ker dane točke nimajo KS; enota njihovih koordinat: {unit}</translation>
  </message>
  <message>
   <source>in a plane, as the control's CRS is not tied to the Earth</source>
   <translation>v ravnini, ker KS danih točk ni vezan na Zemljo</translation>
  </message>
  <message>
   <source>in the plane of the control's grid, with no reductions</source>
   <translation>v projekcijski ravnini danih točk, brez redukcij</translation>
  </message>
  <message>
   <source>known</source>
   <translation>dana</translation>
  </message>
  <message>
   <source>left</source>
   <translation>levo</translation>
  </message>
  <message>
   <source>length {length:.2f} {unit}; linear misclosure {gap:.4f} {unit} (predicted {sd:.4f}), 1:{ratio}</source>
   <translation>dolžina {length:.2f} {unit}; linearno nesoglasje {gap:.4f} {unit} (pričakovano {sd:.4f}), 1:{ratio}</translation>
  </message>
  <message>
   <source>metres</source>
   <translation>metri</translation>
  </message>
  <message>
   <source>millimetres</source>
   <translation>milimetri</translation>
  </message>
  <message>
   <source>no</source>
   <translation>ne</translation>
  </message>
  <message>
   <source>no CRS</source>
   <translation>brez KS</translation>
  </message>
  <message>
   <source>no position has the time of this precision</source>
   <translation>noben položaj nima časa te natančnosti</translation>
  </message>
  <message>
   <source>none</source>
   <translation>ni</translation>
  </message>
  <message>
   <source>not tested</source>
   <translation>ni preverjeno</translation>
  </message>
  <message>
   <source>nothing was measured</source>
   <translation>nič ni bilo izmerjeno</translation>
  </message>
  <message>
   <source>observations</source>
   <translation>opazovanja</translation>
  </message>
  <message>
   <source>on the ground, with mean height {height:g}, geoid height {geoid:g} and refraction coefficient {refraction:g}</source>
   <translation>na terenu, s srednjo višino {height:g}, geoidno višino {geoid:g} in koeficientom refrakcije {refraction:g}</translation>
  </message>
  <message>
   <source>own limit on the semi-major axis</source>
   <translation>lastna meja velike polosi</translation>
  </message>
  <message>
   <source>packed D.MMSS</source>
   <translation>strnjeno S.MMSS</translation>
  </message>
  <message>
   <source>passed</source>
   <translation>ustreza</translation>
  </message>
  <message>
   <source>passed, but not checked</source>
   <translation>ustreza, a brez kontrole</translation>
  </message>
  <message>
   <source>polar</source>
   <translation>polarna</translation>
  </message>
  <message>
   <source>principal</source>
   <translation>glavni osi</translation>
  </message>
  <message>
   <source>radians</source>
   <translation>radiani</translation>
  </message>
  <message>
   <source>radius of the 95 % circle, {limit}</source>
   <translation>polmer kroga 95 %, {limit}</translation>
  </message>
  <message>
   <source>resection</source>
   <translation>notranji urez</translation>
  </message>
  <message>
   <source>right</source>
   <translation>desno</translation>
  </message>
  <message>
   <source>row {row}: {reason}</source>
   <translation>vrstica {row}: {reason}</translation>
  </message>
  <message>
   <source>semi-major axis at {percent:g} %, {limit}</source>
   <translation>velika polos pri {percent:g} %, {limit}</translation>
  </message>
  <message>
   <source>staff readings are not read. Enter the height differences in a table</source>
   <translation>odčitki late se ne berejo. Višinske razlike vnesite v tabelo</translation>
  </message>
  <message>
   <source>survey,error ellipse,covariance,precision,least squares</source>
   <translation>geodezija,elipsa pogreškov,kovarianca,natančnost,izravnava</translation>
  </message>
  <message>
   <source>the checksum is wrong or missing</source>
   <translation>kontrolna vsota je napačna ali manjka</translation>
  </message>
  <message>
   <source>the covariance is not positive definite</source>
   <translation>kovarianca ni pozitivno definitna</translation>
  </message>
  <message>
   <source>the file has no header, and the kind of coordinates is unclear. Add it</source>
   <translation>datoteka nima glave, vrsta koordinat pa ni jasna. Dodajte jo</translation>
  </message>
  <message>
   <source>the geometry is missing or invalid</source>
   <translation>geometrija manjka ali ni veljavna</translation>
  </message>
  <message>
   <source>the limit of {limit} is reached, so check the precisions</source>
   <translation>dosežena je meja {limit}, zato preverite natančnosti</translation>
  </message>
  <message>
   <source>the point's GNSS position is used instead</source>
   <translation>namesto tega se uporabi položaj GNSS te točke</translation>
  </message>
  <message>
   <source>the receiver had no measured position</source>
   <translation>sprejemnik ni imel izmerjenega položaja</translation>
  </message>
  <message>
   <source>the record is damaged. Correct it, or delete it</source>
   <translation>zapis je poškodovan. Popravite ali izbrišite ga</translation>
  </message>
  <message>
   <source>the redundancy cannot tell which of them is wrong</source>
   <translation>nadštevilna opazovanja ne morejo pokazati, katero je napačno</translation>
  </message>
  <message>
   <source>the target has the station's name. Correct one of them</source>
   <translation>cilj ima ime stojišča. Popravite eno od njiju</translation>
  </message>
  <message>
   <source>the units are damaged, so all that follows may be wrong. Correct them</source>
   <translation>enote so poškodovane, zato je lahko vse, kar sledi, napačno. Popravite jih</translation>
  </message>
  <message>
   <source>the vector lacks the record of its base or its rover</source>
   <translation>vektorju manjka zapis njegove baze ali roverja</translation>
  </message>
  <message>
   <source>the vector or its covariance is incomplete</source>
   <translation>vektor ali njegova kovarianca ni popolna</translation>
  </message>
  <message>
   <source>the vertex at ({east}, {north}) is not within {snap} of a point</source>
   <translation>lom pri ({east}, {north}) ni znotraj {snap} od nobene točke</translation>
  </message>
  <message>
   <source>there is no determined point '{point}'</source>
   <translation>ni določene točke '{point}'</translation>
  </message>
  <message>
   <source>they are neither GGA nor GST</source>
   <translation>niso ne GGA ne GST</translation>
  </message>
  <message>
   <source>they hold no measurement or coordinates</source>
   <translation>ne vsebujejo meritve ali koordinat</translation>
  </message>
  <message>
   <source>they repeat what other records hold</source>
   <translation>ponavljajo, kar vsebujejo drugi zapisi</translation>
  </message>
  <message>
   <source>this kind of record is not read. Enter its values in a table</source>
   <translation>ta vrsta zapisa se ne bere. Njegove vrednosti vnesite v tabelo</translation>
  </message>
  <message>
   <source>yes</source>
   <translation>da</translation>
  </message>
  <message>
   <source>{a} and {b} are given two different correlations. Remove one of them.</source>
   <translation>Za {a} in {b} sta podani dve različni korelaciji. Odstranite eno.</translation>
  </message>
  <message>
   <source>{columns}: these look like millimetres, but were read as {wrong}. If they are, put the unit in the header, as in 'sd_distance [mm]'.</source>
   <translation>{columns}: to je videti kot milimetri, prebrano pa je kot {wrong}. Če so, zapišite enoto v glavo, npr. 'sd_distance [mm]'.</translation>
  </message>
  <message>
   <source>{count} correlations have no effect: they name a coordinate without a standard deviation, or a row that is switched off.</source>
   <translation>Korelacij brez učinka: {count}. Navajajo koordinato brez standardnega odklona ali izklopljeno vrstico.</translation>
  </message>
  <message>
   <source>{count} points are rejected in all.</source>
   <translation>Skupaj zavrnjenih točk: {count}.</translation>
  </message>
  <message>
   <source>{count} positions have no precision, and are only approximate points (lines {lines}). Log the receiver's error estimates too.</source>
   <translation>Položajev brez natančnosti: {count}; so le približne točke (vrstice {lines}). Beležite tudi sprejemnikove ocene pogreškov.</translation>
  </message>
  <message>
   <source>{fixed} fixed and {weighted} weighted points</source>
   <translation>fiksnih točk {fixed}, uteženih {weighted}</translation>
  </message>
  <message>
   <source>{items} and {count} more</source>
   <translation>{items} in še {count}</translation>
  </message>
  <message>
   <source>{length:g} mm in the {percent:g} % ellipses</source>
   <translation>{length:g} mm v elipsah {percent:g} %</translation>
  </message>
  <message>
   <source>{levelling} per √km, or 2 × ({gnss}) in a GNSS vector</source>
   <translation>{levelling} na √km ali 2 × ({gnss}) v vektorju GNSS</translation>
  </message>
  <message>
   <source>{observations} observations, redundancy {redundancy}, {iterations} iterations</source>
   <translation>opazovanj {observations}, nadštevilnih {redundancy}, iteracij {iterations}</translation>
  </message>
  <message>
   <source>{observation} has no precision, and no length to derive one from. Fill in its standard deviation, or the length of the levelled line in a column 'length'.</source>
   <translation>{observation} nima natančnosti niti dolžine, iz katere bi sledila. Vpišite standardni odklon ali dolžino nivelmanske linije v stolpec 'length'.</translation>
  </message>
  <message>
   <source>{parameter}: '{value}' is not usable. Give a positive figure with its unit, such as {example}.</source>
   <translation>{parameter}: '{value}' ni uporabno. Podajte pozitivno število z enoto, npr. {example}.</translation>
  </message>
  <message>
   <source>{percent:g} %, factor {factor:.4f}</source>
   <translation>{percent:g} %, faktor {factor:.4f}</translation>
  </message>
  <message>
   <source>{scale}, applied (projection and height combined)</source>
   <translation>{scale}, upoštevano (projekcija in višina skupaj)</translation>
  </message>
  <message>
   <source>{scale}, not applied</source>
   <translation>{scale}, ni upoštevano</translation>
  </message>
  <message>
   <source>σ₀, a posteriori over a priori</source>
   <translation>σ₀, a posteriori proti a priori</translation>
  </message>
 </context>
</TS>
