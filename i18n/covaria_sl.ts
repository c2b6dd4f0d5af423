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
   <source>'hi' and 'ht' are not used: no row has a zenith angle or a slope distance.</source>
   <translation>'hi' in 'ht' se ne uporabita: nobena vrstica nima zenitne razdalje ali poševne dolžine.</translation>
  </message>
  <message>
   <source>'{column}' is a running distance.</source>
   <translation>'{column}' je stacionaža.</translation>
  </message>
  <message>
   <source>'{column}' is below 0.1 mm, and seems to be in degrees or a variance: the ellipses would be far too small. Convert it to metres, or add [m] to its header.</source>
   <translation>'{column}' je pod 0.1 mm in je videti, da je v stopinjah ali pa je varianca: elipse bi bile veliko premajhne. Pretvorite ga v metre ali v glavo dodajte [m].</translation>
  </message>
  <message>
   <source>'{column}' is higher than a tripod or a pole in rows {rows}. Correct it, or add [m] to its header if it is right.</source>
   <translation>'{column}' je v vrsticah {rows} višji od stativa ali togega grezila. Popravite ga ali, če je pravilen, v glavo dodajte [m].</translation>
  </message>
  <message>
   <source>'{column}' is one figure for both axes. Choose it as the column with one horizontal accuracy, and not for east or north.</source>
   <translation>'{column}' je ena vrednost za obe osi. Izberite ga kot stolpec z eno horizontalno natančnostjo, ne za vzhod ali sever.</translation>
  </message>
  <message>
   <source>'{column}' is over 50 times the horizontal precision, and may be in millimetres. Put its unit in the header, as in 'sd_height [mm]'.</source>
   <translation>'{column}' je več kot 50-kratnik horizontalne natančnosti in je morda v milimetrih. Enoto zapišite v glavo, npr. 'sd_height [mm]'.</translation>
  </message>
  <message>
   <source>'{column}' is read as '{choice}', which makes the ellipses {ratio:.1f} times smaller than its header says. Choose 'as its header says', unless the header is wrong.</source>
   <translation>'{column}' se bere kot '{choice}', zato so elipse {ratio:.1f}-krat manjše, kot pravi glava. Izberite 'kot pravi glava', razen če je glava napačna.</translation>
  </message>
  <message>
   <source>'{column}' is read as clockwise from the station before, as interior angles are in a loop that runs anticlockwise. Otherwise the figure is mirrored, and fits just as well. Name the column 'clockwise angle' or 'anticlockwise angle'.</source>
   <translation>'{column}' se bere v smeri urinega kazalca od prejšnjega stojišča, kot notranji koti v zanki, ki teče v nasprotni smeri urinega kazalca. Sicer je lik zrcaljen in se ujema enako dobro. Stolpec poimenujte 'clockwise angle' ali 'anticlockwise angle'.</translation>
  </message>
  <message>
   <source>'{column}' is the length of each sight.</source>
   <translation>'{column}' je dolžina posamezne vizure.</translation>
  </message>
  <message>
   <source>'{column}' of a Covaria layer holds standard values, and the ellipses come out {factor:.2f} times too small. Set the input confidence to 0.</source>
   <translation>'{column}' v sloju Covarie vsebuje standardne vrednosti, zato so elipse {factor:.2f}-krat premajhne. Stopnjo zaupanja vhoda nastavite na 0.</translation>
  </message>
  <message>
   <source>'{confidence}' says {percent:g} %, but '{column}' was not read at that confidence. If it applies, the ellipses are {ratio:.2f} times their true size: give it as the input confidence, or say that the accuracy is such a radius. Rows of different confidence need a run each.</source>
   <translation>'{confidence}' navaja {percent:g} %, a '{column}' ni bil prebran s to stopnjo zaupanja. Če ta velja, so elipse {ratio:.2f}-kratnik prave velikosti: podajte jo kot stopnjo zaupanja vhoda ali navedite, da je natančnost tak polmer. Vrstice z različnimi stopnjami zaupanja potrebujejo ločene izračune.</translation>
  </message>
  <message>
   <source>'{crs}' does not reach this point. Correct it, or the CRS.</source>
   <translation>'{crs}' ne sega do te točke. Popravite točko ali KS.</translation>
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
   <source>'{file}' exists. Give the job a new name.</source>
   <translation>'{file}' že obstaja. Delovišču dajte novo ime.</translation>
  </message>
  <message>
   <source>'{file}' holds no job. Start one from its layers.</source>
   <translation>'{file}' ne vsebuje delovišča. Ustvarite ga iz slojev te datoteke.</translation>
  </message>
  <message>
   <source>'{file}' holds no point or observation.</source>
   <translation>'{file}' ne vsebuje nobene točke ali opazovanja.</translation>
  </message>
  <message>
   <source>'{file}' is a folder. Give the name of a file.</source>
   <translation>'{file}' je mapa. Podajte ime datoteke.</translation>
  </message>
  <message>
   <source>'{file}' is in none of the known formats: {formats}. A plain table needs no import: give it straight to an algorithm.</source>
   <translation>'{file}' ni v nobenem od znanih formatov: {formats}. Navadne tabele ni treba uvažati: podajte jo neposredno algoritmu.</translation>
  </message>
  <message>
   <source>'{file}' is in the format {format}, which is not read. {remedy}</source>
   <translation>'{file}' je v formatu {format}, ki se ne bere. {remedy}</translation>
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
   <source>'{file}' is read-only. Choose another file.</source>
   <translation>'{file}' je samo za branje. Izberite drugo datoteko.</translation>
  </message>
  <message>
   <source>'{first}' and '{second}' would overwrite each other. Give each its own file, or its own layer with 'Save to GeoPackage'.</source>
   <translation>'{first}' in '{second}' bi prepisala drug drugega. Vsakemu dajte svojo datoteko ali svoj sloj s 'Shrani v GeoPackage'.</translation>
  </message>
  <message>
   <source>'{kind}' is not read</source>
   <translation>'{kind}' se ne bere</translation>
  </message>
  <message>
   <source>'{name}' has no standard deviation, and counts as exact, in rows {rows}.</source>
   <translation>'{name}' nima standardnega odklona in velja za točno v vrsticah {rows}.</translation>
  </message>
  <message>
   <source>'{name}' holds the shifts between two datums, and is no geoid model. Choose a raster of the geoid's heights above the ellipsoid.</source>
   <translation>'{name}' vsebuje premike med dvema datumoma in ni model geoida. Izberite raster višin geoida nad elipsoidom.</translation>
  </message>
  <message>
   <source>'{name}' is NULL in rows {rows}: {reason}.</source>
   <translation>'{name}' je NULL v vrsticah {rows}: {reason}.</translation>
  </message>
  <message>
   <source>'{name}' is missing or not valid</source>
   <translation>'{name}' manjka ali ni veljaven</translation>
  </message>
  <message>
   <source>'{name}' is missing or not valid: '{value}'. Correct it.</source>
   <translation>'{name}' manjka ali ni veljaven: '{value}'. Popravite ga.</translation>
  </message>
  <message>
   <source>'{output}': {lost} of {rows} rows have no position, and the format of '{file}' cannot hold them. Save it as a GeoPackage to keep all rows.</source>
   <translation>'{output}': {lost} od {rows} vrstic nima položaja, format datoteke '{file}' pa jih ne more shraniti. Shranite kot GeoPackage, da ohranite vse vrstice.</translation>
  </message>
  <message>
   <source>'{table}' has a header, which contradicts CONTROL_COLUMNS. Leave that parameter empty, or correct the header.</source>
   <translation>'{table}' ima glavo, ki nasprotuje parametru CONTROL_COLUMNS. Pustite ta parameter prazen ali popravite glavo.</translation>
  </message>
  <message>
   <source>'{table}' has latitudes and longitudes, but no CRS that says on which datum. Choose one as the CRS of the table (CONTROL_CRS), such as EPSG:4326 for WGS 84.</source>
   <translation>'{table}' ima geografske širine in dolžine, nima pa KS, ki bi povedal, v katerem datumu. Izberite ga kot KS tabele (CONTROL_CRS), npr. EPSG:4326 za WGS 84.</translation>
  </message>
  <message>
   <source>'{table}' has more rows than the limit of {limit}. Split it.</source>
   <translation>'{table}' ima več vrstic od meje {limit}. Razdelite jo.</translation>
  </message>
  <message>
   <source>'{table}' has no CRS, and another unit than the length unit. The results' coordinates are in {unit}, so on the map they do not lie on that layer.</source>
   <translation>'{table}' nima CRS, njena enota pa ni dolžinska enota. Koordinate rezultatov so v enoti {unit}, zato na karti ne ležijo na tem sloju.</translation>
  </message>
  <message>
   <source>'{table}' has no column 'target', and as a traverse sheet it does not show which leg each '{column}' belongs to. Write each on a row of its own between its two stations, or give every row a 'station', a 'target' and, for an angle, a 'backsight'.</source>
   <translation>'{table}' nima stolpca 'target', kot poligonski zapisnik pa ne kaže, kateri stranici pripada posamezna vrednost '{column}'. Vsako zapišite v svojo vrstico med njeni stojišči ali vsaki vrstici dajte 'station', 'target' in, za kot, 'backsight'.</translation>
  </message>
  <message>
   <source>'{table}' has no column 'target'. Its columns are: {columns}. Rename the right one, or choose it under the advanced parameters. A traverse sheet needs none, but then only 'station', 'distance', and 'angle' or 'bearing'.</source>
   <translation>'{table}' nima stolpca 'target'. Stolpci so: {columns}. Preimenujte pravega ali ga izberite med naprednimi parametri. Poligonski zapisnik ga ne potrebuje, a sme tedaj imeti le 'station', 'distance' in 'angle' ali 'bearing'.</translation>
  </message>
  <message>
   <source>'{table}' has no column '{name}'. Its columns are: {columns}. If it has no header, give their order in CONTROL_COLUMNS, as 'id north east height code' or PNEZD. Otherwise rename them, or choose them under the advanced parameters.</source>
   <translation>'{table}' nima stolpca '{name}'. Stolpci so: {columns}. Če nima glave, podajte njihov vrstni red v CONTROL_COLUMNS, npr. 'id north east height code' ali PNEZD. Sicer jih preimenujte ali izberite med naprednimi parametri.</translation>
  </message>
  <message>
   <source>'{table}' has no column '{name}'. Its columns are: {columns}. Rename the right one, or choose it under the advanced parameters.</source>
   <translation>'{table}' nima stolpca '{name}'. Stolpci so: {columns}. Preimenujte pravega ali ga izberite med naprednimi parametri.</translation>
  </message>
  <message>
   <source>'{table}' has no measured position in use. Check its coordinates, and its columns 'use' and 'solution'.</source>
   <translation>'{table}' nima nobenega izmerjenega položaja v uporabi. Preverite koordinate ter stolpca 'use' in 'solution'.</translation>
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
   <source>'{table}' has numbers that are not read, and the results are wrong if they belong to the survey: {columns}. Give such a column a standard name, or start its name with 'note' if it plays no part.</source>
   <translation>'{table}' ima števila, ki se ne berejo; če sodijo k izmeri, so rezultati napačni: {columns}. Takemu stolpcu dajte standardno ime ali, če ni pomemben, ime začnite z 'note'.</translation>
  </message>
  <message>
   <source>'{table}' has the columns {columns}, and which of x and y is east differs between countries. Rename them '{east}' and '{north}', or choose them under the advanced parameters.</source>
   <translation>'{table}' ima stolpca {columns}; ali je vzhod x ali y, je odvisno od države. Preimenujte ju v '{east}' in '{north}' ali ju izberite med naprednimi parametri.</translation>
  </message>
  <message>
   <source>'{table}' is filtered: {filter}</source>
   <translation>Tabela '{table}' je filtrirana: {filter}</translation>
  </message>
  <message>
   <source>'{table}' is read as a levelling book: {count} height differences from {setups} setups. {lengths}</source>
   <translation>'{table}' se bere kot nivelmanski zapisnik: višinskih razlik {count}, postavitev {setups}. {lengths}</translation>
  </message>
  <message>
   <source>'{table}' is read as a traverse sheet from {first} to {last}. Each angle turns clockwise from the station before to the next. {distances}</source>
   <translation>'{table}' se bere kot poligonski zapisnik od {first} do {last}. Vsak kot teče v smeri urinega kazalca od prejšnjega stojišča do naslednjega. {distances}</translation>
  </message>
  <message>
   <source>'{table}' is read as heights without positions, but {columns} may hold coordinates. Name those 'east' and 'north', or 'latitude' and 'longitude'.</source>
   <translation>'{table}' se bere kot višine brez položajev, a v {columns} so morda koordinate. Poimenujte jih 'east' in 'north' ali 'latitude' in 'longitude'.</translation>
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
   <source>'{table}' seems to be imported, with angles in degrees, but they are read as {unit}. Choose degrees as the angle unit, or import the file again.</source>
   <translation>Zdi se, da je '{table}' uvožena, s koti v stopinjah, a se ti berejo kot {unit}. Za kotno enoto izberite stopinje ali datoteko znova uvozite.</translation>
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
   <source>'{table}', row {row}: there are more cells than the header has. If numbers have decimal commas, separate the cells with semicolons. If a point list has no header, give the order of its columns in CONTROL_COLUMNS.</source>
   <translation>'{table}', vrstica {row}: celic je več kot v glavi. Če imajo števila decimalno vejico, ločite celice s podpičjem. Če seznam točk nima glave, podajte vrstni red stolpcev v CONTROL_COLUMNS.</translation>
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
   <source>50 % radius</source>
   <translation>polmer 50 %</translation>
  </message>
  <message>
   <source>68 % radius</source>
   <translation>polmer 68 %</translation>
  </message>
  <message>
   <source>95 % circle (FGDC, ICSM)</source>
   <translation>krog 95 % (FGDC, ICSM)</translation>
  </message>
  <message>
   <source>95 % radius</source>
   <translation>polmer 95 %</translation>
  </message>
  <message>
   <source>A Gama file cannot express {parameters}, so it would give other numbers. Export without, and compare with an adjustment without.</source>
   <translation>Datoteka Gama ne more izraziti {parameters}, zato bi dala druge vrednosti. Izvozite brez tega in primerjajte z izravnavo brez tega.</translation>
  </message>
  <message>
   <source>A GeoTIFF. Cells where no point could be determined have no data.</source>
   <translation>GeoTIFF. Celice, kjer točke ni mogoče določiti, nimajo podatkov.</translation>
  </message>
  <message>
   <source>A ballpark transformation leads from '{source}' to '{target}': positions may be many metres off, though precisions hold. Choose the input's CRS for the output, or a transformation in the project's properties.</source>
   <translation>Iz '{source}' v '{target}' vodi groba transformacija: položaji lahko odstopajo veliko metrov, natančnosti pa veljajo. Za izhod izberite KS vhoda ali transformacijo v lastnostih projekta.</translation>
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
   <source>A latitude is at most 90°. Check whether it has changed places with the longitude.</source>
   <translation>Geografska širina je največ 90°. Preverite, ali ni zamenjana z geografsko dolžino.</translation>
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
   <source>A point layer or a table with a row for each epoch, such as an imported log.</source>
   <translation>Točkovni sloj ali tabela z vrstico za vsako epoho, npr. uvožen zapis sprejemnika.</translation>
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
   <source>A position needs both latitude and longitude. Fill in both, or neither.</source>
   <translation>Položaj potrebuje geografsko širino in dolžino. Izpolnite obe ali nobene.</translation>
  </message>
  <message>
   <source>A priori trusts the precisions given. A posteriori scales them by how well the observations agree, and widens the ellipses where redundancy is small. By group scales each kind of observation, or each 'group', by a factor of its own.</source>
   <translation>A priori zaupa podanim natančnostim. A posteriori jih prilagodi ujemanju opazovanj in pri majhni nadštevilnosti razširi elipse. Po skupinah prilagodi vsako vrsto opazovanj ali vsako skupino 'group' z lastnim faktorjem.</translation>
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
   <source>A raster of the geoid's heights above the ellipsoid, in metres. It replaces the single geoid height.</source>
   <translation>Raster višin geoida nad elipsoidom, v metrih. Nadomesti enotno geoidno višino.</translation>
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
   <source>A row has one target. Give the intermediate sight a row of its own.</source>
   <translation>Vrstica ima eno vizurno točko. Vmesni vizuri dajte svojo vrstico.</translation>
  </message>
  <message>
   <source>A setup with no length is given {length} m, in two equal sights. For other lengths, fill in columns 'BS dist' and 'FS dist'.</source>
   <translation>Postavitev brez dolžine dobi {length} m, v dveh enakih vizurah. Za druge dolžine izpolnite stolpca 'BS dist' in 'FS dist'.</translation>
  </message>
  <message>
   <source>A setup's length is taken from '{column}'.</source>
   <translation>Dolžina postavitve se vzame iz '{column}'.</translation>
  </message>
  <message>
   <source>A setup's length is the sum of its two sights.</source>
   <translation>Dolžina postavitve je vsota njenih dveh vizur.</translation>
  </message>
  <message>
   <source>A sight of {length} is hardly possible (rows {rows}). Check the decimal mark, or put the unit in the header, as in 'distance [mm]' or 'distance [m]'.</source>
   <translation>Vizura dolžine {length} je komaj mogoča (vrstice {rows}). Preverite decimalno ločilo ali zapišite enoto v glavo, npr. 'distance [mm]' ali 'distance [m]'.</translation>
  </message>
  <message>
   <source>A standard deviation cannot be negative. Correct it.</source>
   <translation>Standardni odklon ne more biti negativen. Popravite ga.</translation>
  </message>
  <message>
   <source>A survey of this size can hold {limit} weighted coordinates; here are {count}. Fix some of the control, or do not hold it.</source>
   <translation>Pri izmeri te velikosti je mogoče zadržati največ {limit} uteženih koordinat; tu jih je {count}. Nekaj danih točk fiksirajte ali pa jih ne zadržite.</translation>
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
   <source>A wrong observation that only the control checks would show here too.</source>
   <translation>Tu bi se pokazalo tudi napačno opazovanje, ki ga kontrolirajo le dane točke.</translation>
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
   <source>Accept</source>
   <translation>Sprejmi</translation>
  </message>
  <message>
   <source>Accepted</source>
   <translation>Sprejeto</translation>
  </message>
  <message>
   <source>Accepted [{code}]: {text}</source>
   <translation>Sprejeto [{code}]: {text}</translation>
  </message>
  <message>
   <source>Accepted findings</source>
   <translation>Sprejete ugotovitve</translation>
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
   <source>Adjust</source>
   <translation>Izravnaj</translation>
  </message>
  <message>
   <source>Adjusted</source>
   <translation>Izravnano</translation>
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
   <source>After the removals nothing checks {observations}, so the blunders may be among those instead. Check them in the field book.</source>
   <translation>Po odstranitvah nič ne kontrolira {observations}, zato so grobi pogreški morda prav med njimi. Preverite jih v terenskem zapisniku.</translation>
  </message>
  <message>
   <source>All distances are off by {size:+.0f} ppm. Check the CRS, the mean height and the atmospheric correction, or estimate the distance scale.</source>
   <translation>Vse dolžine odstopajo za {size:+.0f} ppm. Preverite KS, srednjo višino in meteorološki popravek ali ocenite merilo dolžin.</translation>
  </message>
  <message>
   <source>All distances are off by {size}. Check the prism constant, or estimate the additive constant.</source>
   <translation>Vse dolžine odstopajo za {size}. Preverite konstanto prizme ali ocenite adicijsko konstanto.</translation>
  </message>
  <message>
   <source>All files</source>
   <translation>Vse datoteke</translation>
  </message>
  <message>
   <source>All its observations are left out with a gross error. Check them.</source>
   <translation>Vsa njena opazovanja so izpuščena zaradi grobega pogreška. Preverite jih.</translation>
  </message>
  <message>
   <source>All {count}:</source>
   <translation>Vse ({count}):</translation>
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
   <source>Also estimate</source>
   <translation>Oceni tudi</translation>
  </message>
  <message>
   <source>Also estimated</source>
   <translation>Ocenjeno tudi</translation>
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
   <source>An earlier row fixes this point elsewhere. Remove one of them, or give both standard deviations. For GNSS epochs, run 'Average GNSS epochs' first.</source>
   <translation>Prejšnja vrstica fiksira to točko drugje. Odstranite eno ali obema podajte standardne odklone. Za epohe GNSS najprej zaženite 'Povprečenje epoh GNSS'.</translation>
  </message>
  <message>
   <source>An earlier row has this known point too. Keep one row.</source>
   <translation>To dano točko ima tudi prejšnja vrstica. Obdržite eno vrstico.</translation>
  </message>
  <message>
   <source>An ellipsoidal height needs a position, at which the geoid is read. Give one.</source>
   <translation>Elipsoidna višina potrebuje položaj, na katerem se odčita geoid. Podajte ga.</translation>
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
   <source>An output of one of the other algorithms, or GNSS points with their accuracy.</source>
   <translation>Izhod enega od drugih algoritmov ali točke GNSS s svojo natančnostjo.</translation>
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
   <source>Angle of cut: {names}.</source>
   <translation>Presečni kot: {names}.</translation>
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
   <source>Angles are read as {unit}.</source>
   <translation>Koti se berejo kot {unit}.</translation>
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
   <source>As given they do not adjust, so the results are in the unit that fits.</source>
   <translation>Takšnih, kot so podane, ni mogoče izravnati, zato so rezultati v enoti, ki se ujema.</translation>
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
   <source>At lines {lines}, a backsight in face two has the reading of face one, as its coordinates show. It is turned by half a circle.</source>
   <translation>V vrsticah {lines} ima orientacija v drugi krožni legi odčitek prve, kot kažejo njene koordinate. Zasukana je za pol kroga.</translation>
  </message>
  <message>
   <source>At lines {lines}, the RMS to east and north are too small for the horizontal RMS. That is used, with the same precision in all directions.</source>
   <translation>V vrsticah {lines} sta RMS proti vzhodu in severu premajhna za horizontalni RMS. Uporabi se ta, z enako natančnostjo v vseh smereh.</translation>
  </message>
  <message>
   <source>At lines {lines}, the instrument height changes or the circle is set to zero on another target, with no station record. If the instrument was moved, the points from there on are wrong. Put a line such as '{example}' before each, with the new station's name and instrument height.</source>
   <translation>V vrsticah {lines} se spremeni višina instrumenta ali pa je krog nastavljen na nič na drugi vizurni točki, brez zapisa stojišča. Če je bil instrument prestavljen, so točke od tam dalje napačne. Pred vsako vstavite vrstico, kot je '{example}', z imenom novega stojišča in višino instrumenta.</translation>
  </message>
  <message>
   <source>At lines {lines}, the receiver's ellipse contradicts its standard deviations. Only those are used, with no correlation.</source>
   <translation>V vrsticah {lines} sprejemnikova elipsa nasprotuje njegovim standardnim odklonom. Uporabijo se le ti, brez korelacije.</translation>
  </message>
  <message>
   <source>At lines {lines}, the station is recorded again with no backsight. Its circle is taken to be unchanged. If it was turned, give those sights a setup of their own.</source>
   <translation>V vrsticah {lines} je stojišče znova zabeleženo brez orientacije. Privzeto je, da je njegov krog nespremenjen. Če je bil zasukan, dajte tem vizuram lastno postavitev.</translation>
  </message>
  <message>
   <source>At lines {numbers}, a setup's two height differences are more than 3 mm apart. Their mean is used. Delete the wrong readings, or level the setup again.</source>
   <translation>V vrsticah {numbers} se višinski razliki ene postavitve razlikujeta za več kot 3 mm. Uporabi se njuna sredina. Izbrišite napačne odčitke ali postavitev znova nivelirajte.</translation>
  </message>
  <message>
   <source>At lines {places}, the backsight's azimuth contradicts the coordinates, which are used. Check both.</source>
   <translation>V vrsticah {places} smerni kot orientacije nasprotuje koordinatam, ki se uporabijo. Preverite oboje.</translation>
  </message>
  <message>
   <source>At {names}, the grid of '{crs}' changes lengths by up to {percent:.1f} %, which it is not made to do. Check the coordinates and the CRS.</source>
   <translation>Pri {names} projekcija '{crs}' spremeni dolžine do {percent:.1f} %, za kar ni zasnovana. Preverite koordinate in KS.</translation>
  </message>
  <message>
   <source>At {points}, the sheet's bearings do not follow from its angles. Check both. If the angles turn the other way, name their column 'anticlockwise angle'.</source>
   <translation>Pri {points} smerni koti zapisnika ne sledijo iz njegovih kotov. Preverite oboje. Če koti tečejo v drugo smer, poimenujte njihov stolpec 'anticlockwise angle'.</translation>
  </message>
  <message>
   <source>Average GNSS epochs</source>
   <translation>Povprečenje epoh GNSS</translation>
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
   <source>Back</source>
   <translation>Nazaj</translation>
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
   <source>Belongs to</source>
   <translation>Pripada</translation>
  </message>
  <message>
   <source>Beside GNSS positions, the file's azimuths count from true north. If they are grid azimuths, add the meridian convergence to them.</source>
   <translation>Ob položajih GNSS se smerni koti v datoteki štejejo od geografskega severa. Če so to smerni koti v projekciji, jim prištejte meridiansko konvergenco.</translation>
  </message>
  <message>
   <source>Best</source>
   <translation>Najboljša</translation>
  </message>
  <message>
   <source>Beyond the tolerance: {names}.</source>
   <translation>Zunaj dopustnega: {names}.</translation>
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
   <source>CONTROL_COLUMNS: '{text}' is no order of columns. Name each column once, as in 'id north east height code', or with the letters P, N, E, Z and D. Countries disagree on x and y, so say east and north.</source>
   <translation>CONTROL_COLUMNS: '{text}' ni vrstni red stolpcev. Vsak stolpec navedite enkrat, npr. 'id north east height code', ali s črkami P, N, E, Z in D. Pomen x in y je odvisen od države, zato pišite east in north.</translation>
  </message>
  <message>
   <source>CRS</source>
   <translation>KS</translation>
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
   <source>Cancel</source>
   <translation>Prekliči</translation>
  </message>
  <message>
   <source>Cancelled.</source>
   <translation>Preklicano.</translation>
  </message>
  <message>
   <source>Cause</source>
   <translation>Vzrok</translation>
  </message>
  <message>
   <source>Causes</source>
   <translation>Vzroki</translation>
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
   <source>Centring errors are</source>
   <translation>Pogreški centriranja so</translation>
  </message>
  <message>
   <source>Centring of instrument and target: {value}.</source>
   <translation>Centriranje instrumenta in signala: {value}.</translation>
  </message>
  <message>
   <source>Centring of targets</source>
   <translation>Centriranje signalov</translation>
  </message>
  <message>
   <source>Changes</source>
   <translation>Spremembe</translation>
  </message>
  <message>
   <source>Changes and decisions</source>
   <translation>Spremembe in odločitve</translation>
  </message>
  <message>
   <source>Changes to the input</source>
   <translation>Spremembe vhoda</translation>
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
   <source>Checked in one direction only</source>
   <translation>Kontrolirano le v eni smeri</translation>
  </message>
  <message>
   <source>Choose a layer</source>
   <translation>Izberite sloj</translation>
  </message>
  <message>
   <source>Choose another file, or add a layer to this GeoPackage: choose 'Save to GeoPackage' beside the output, and give a new layer name. In a script, write {example}</source>
   <translation>Izberite drugo datoteko ali dodajte sloj v ta GeoPackage: ob izhodu izberite 'Shrani v GeoPackage' in podajte novo ime sloja. V skriptu napišite {example}</translation>
  </message>
  <message>
   <source>Choose the CRS and the instrument, then adjust.</source>
   <translation>Izberite KS in instrument, nato izravnajte.</translation>
  </message>
  <message>
   <source>Choose the second only to reproduce programs such as STAR*NET.</source>
   <translation>Drugo možnost izberite le za ponovitev rezultatov programov, kot je STAR*NET.</translation>
  </message>
  <message>
   <source>Circle readings are azimuths</source>
   <translation>Odčitki kroga so smerni koti</translation>
  </message>
  <message>
   <source>Client</source>
   <translation>Naročnik</translation>
  </message>
  <message>
   <source>Code</source>
   <translation>Koda</translation>
  </message>
  <message>
   <source>Code blocks with these codes are read as stations, but have no instrument height and no tie to the other points: {codes}. If they are feature codes, take them out of the station codes.</source>
   <translation>Kodni bloki s temi kodami se berejo kot stojišča, a nimajo višine instrumenta niti povezave z drugimi točkami: {codes}. Če so to kode objektov, jih odstranite iz kod za stojišče.</translation>
  </message>
  <message>
   <source>Code blocks with these codes look like stations, but are not read: {codes}. If they are stations, enter them as the station codes.</source>
   <translation>Kodni bloki s temi kodami so videti kot stojišča, a se ne berejo: {codes}. Če so stojišča, jih vnesite kot kode za stojišče.</translation>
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
   <source>Column with one horizontal accuracy</source>
   <translation>Stolpec z eno horizontalno natančnostjo</translation>
  </message>
  <message>
   <source>Columns of '{table}': {columns}.</source>
   <translation>Stolpci v '{table}': {columns}.</translation>
  </message>
  <message>
   <source>Columns of a point list with no header</source>
   <translation>Stolpci seznama točk brez glave</translation>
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
   <source>Computed, with accepted findings</source>
   <translation>Izračunano, s sprejetimi ugotovitvami</translation>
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
   <source>Confidence half-width of the bearing</source>
   <translation>Polširina intervala zaupanja smernega kota</translation>
  </message>
  <message>
   <source>Confidence half-width of the height</source>
   <translation>Polširina intervala zaupanja višine</translation>
  </message>
  <message>
   <source>Confidence half-width of the length</source>
   <translation>Polširina intervala zaupanja dolžine</translation>
  </message>
  <message>
   <source>Confidence of the input (%, 0 = standard values)</source>
   <translation>Stopnja zaupanja vhoda (%, 0 = standardne vrednosti)</translation>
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
   <source>Contents</source>
   <translation>Vsebina</translation>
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
   <source>Coordinate operation</source>
   <translation>Koordinatna operacija</translation>
  </message>
  <message>
   <source>Coordinates cannot be transformed from '{source}' to '{target}', so the outputs stay as the input is. If that is wrong, set the input's CRS.</source>
   <translation>Koordinat ni mogoče transformirati iz '{source}' v '{target}', zato izhodi ostanejo v sistemu vhoda. Če je to narobe, nastavite KS vhoda.</translation>
  </message>
  <message>
   <source>Copy the mends</source>
   <translation>Kopiraj popravke</translation>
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
   <source>Correlation time</source>
   <translation>Korelacijski čas</translation>
  </message>
  <message>
   <source>Correlation time (s)</source>
   <translation>Korelacijski čas (s)</translation>
  </message>
  <message>
   <source>Correlation time used (s)</source>
   <translation>Uporabljeni korelacijski čas (s)</translation>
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
   <source>Curvature and refraction ({k:g}) are applied. A coefficient wrong by 0.1 changes the longest sight by {size:.1f} mm, which cancels only in reciprocal or balanced sights.</source>
   <translation>Ukrivljenost in refrakcija ({k:g}) sta upoštevani. Napaka koeficienta za 0.1 spremeni najdaljšo vizuro za {size:.1f} mm, kar se izniči le pri obojestranskih ali enako dolgih vizurah.</translation>
  </message>
  <message>
   <source>Date of computation</source>
   <translation>Datum izračuna</translation>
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
   <source>Default precisions</source>
   <translation>Privzete natančnosti</translation>
  </message>
  <message>
   <source>Degrees of freedom of the variance</source>
   <translation>Prostostne stopnje variance</translation>
  </message>
  <message>
   <source>Delete</source>
   <translation>Izbriši</translation>
  </message>
  <message>
   <source>Derivative</source>
   <translation>Odvod</translation>
  </message>
  <message>
   <source>Different heights are typed for {names}. The last is used: check it in the control.</source>
   <translation>Za {names} so vnesene različne višine. Uporabi se zadnja: preverite jo med danimi točkami.</translation>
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
   <source>Distance from the given height</source>
   <translation>Odmik od dane višine</translation>
  </message>
  <message>
   <source>Distance from the given position</source>
   <translation>Odmik od danega položaja</translation>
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
   <source>Doubt [{code}]: {text}</source>
   <translation>Dvom [{code}]: {text}</translation>
  </message>
  <message>
   <source>Doubts</source>
   <translation>Dvomi</translation>
  </message>
  <message>
   <source>Draws error ellipses and rectangles for points that already carry their precision.</source>
   <translation>Nariše elipse pogreškov in pravokotnike za točke, ki že imajo svojo natančnost.</translation>
  </message>
  <message>
   <source>Drop a survey file here.</source>
   <translation>Sem povlecite datoteko meritev.</translation>
  </message>
  <message>
   <source>Each 100 m changes distances by 15.7 ppm, and moves points by up to {size:.4f} {unit}.</source>
   <translation>Vsakih 100 m spremeni dolžine za 15.7 ppm in premakne točke do {size:.4f} {unit}.</translation>
  </message>
  <message>
   <source>Each becomes a point of its own. A log with no stop always keeps them.</source>
   <translation>Vsaka postane svoja točka. Pri zapisu brez postanka se vedno ohranijo.</translation>
  </message>
  <message>
   <source>Each distance comes from the station before.</source>
   <translation>Vsaka dolžina prihaja s prejšnjega stojišča.</translation>
  </message>
  <message>
   <source>Each distance joins the stations above and below it.</source>
   <translation>Vsaka dolžina povezuje stojišči nad njo in pod njo.</translation>
  </message>
  <message>
   <source>Each distance leads to the next station.</source>
   <translation>Vsaka dolžina vodi do naslednjega stojišča.</translation>
  </message>
  <message>
   <source>Each distance of the traverse sheet is taken to lead to the next station, but may as well come from the one before. Write each on a row between its two stations.</source>
   <translation>Privzeto je, da vsaka dolžina poligonskega zapisnika vodi do naslednjega stojišča, a lahko prav tako prihaja s prejšnjega. Vsako zapišite v vrstico med njeni stojišči.</translation>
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
   <source>Edited in '{table}': {edits}</source>
   <translation>Urejeno v '{table}': {edits}</translation>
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
   <source>Ellipsoidal height</source>
   <translation>Elipsoidna višina</translation>
  </message>
  <message>
   <source>Encoding of text files</source>
   <translation>Kodiranje besedilnih datotek</translation>
  </message>
  <message>
   <source>Epochs</source>
   <translation>Epohe</translation>
  </message>
  <message>
   <source>Epochs averaged</source>
   <translation>Povprečene epohe</translation>
  </message>
  <message>
   <source>Epochs belong together by their 'id' where names repeat, and else by where the receiver stood still. Float and outlying epochs are left out.</source>
   <translation>Epohe se združijo po 'id', kjer se imena ponavljajo, sicer pa po mestu, kjer je sprejemnik miroval. Epohe z rešitvijo float in izstopajoče epohe se izpustijo.</translation>
  </message>
  <message>
   <source>Epochs left out: {count}. For each: {reason}</source>
   <translation>Izpuščenih epoh: {count}. Za vsako velja: {reason}</translation>
  </message>
  <message>
   <source>Error budget</source>
   <translation>Bilanca pogreškov</translation>
  </message>
  <message>
   <source>Errors that many observations share. One that cannot be determined is left out.</source>
   <translation>Pogreški, skupni mnogim opazovanjem. Tisti, ki ga ni mogoče določiti, se izpusti.</translation>
  </message>
  <message>
   <source>Estimate: {what}</source>
   <translation>Oceni: {what}</translation>
  </message>
  <message>
   <source>Every doubt, warning and note, with its code and where to look.</source>
   <translation>Vsak dvom, opozorilo in opomba, s kodo in mestom, kjer iskati.</translation>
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
   <source>Export the job as {formats}.</source>
   <translation>Delovišče izvozite kot {formats}.</translation>
  </message>
  <message>
   <source>Export the positions or vectors with their covariances as a CSV table.</source>
   <translation>Položaje ali vektorje z njihovimi kovariancami izvozite kot tabelo CSV.</translation>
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
   <source>Factor on GNSS precisions</source>
   <translation>Faktor natančnosti GNSS</translation>
  </message>
  <message>
   <source>Failed</source>
   <translation>Ne ustreza</translation>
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
   <source>Fill in the staff readings.</source>
   <translation>Vpišite odčitke late.</translation>
  </message>
  <message>
   <source>Findings</source>
   <translation>Ugotovitve</translation>
  </message>
  <message>
   <source>First cause</source>
   <translation>Prvi vzrok</translation>
  </message>
  <message>
   <source>First quantity</source>
   <translation>Prva količina</translation>
  </message>
  <message>
   <source>Fit of the control</source>
   <translation>Ujemanje danih točk</translation>
  </message>
  <message>
   <source>Fits</source>
   <translation>Se ujema</translation>
  </message>
  <message>
   <source>Fixed control</source>
   <translation>Fiksna točka</translation>
  </message>
  <message>
   <source>Floor</source>
   <translation>Osnovni pogrešek</translation>
  </message>
  <message>
   <source>For a layer from a field app or a GNSS controller. HRMS, CEP and the like are found by their names. An accuracy of 0 means unknown.</source>
   <translation>Za sloj iz terenske aplikacije ali kontrolerja GNSS. HRMS, CEP in podobni se najdejo po imenu. Natančnost 0 pomeni, da ni znana.</translation>
  </message>
  <message>
   <source>For a model that takes any GNSS file. If these hold vectors, they are adjusted from their base, and nothing is averaged.</source>
   <translation>Za model, ki sprejme poljubno datoteko GNSS. Če vsebujejo vektorje, se ti izravnajo od svoje baze in nič se ne povpreči.</translation>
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
   <source>For semi-axes or per-axis values that a report gives at a confidence such as 95 %. At 95 %, semi-axes are divided by 2.448, and per-axis values by 1.960.</source>
   <translation>Za polosi ali vrednosti po oseh, ki jih poročilo navaja s stopnjo zaupanja, npr. 95 %. Pri 95 % se polosi delijo z 2.448, vrednosti po oseh pa z 1.960.</translation>
  </message>
  <message>
   <source>For setups with no backsight, where the file does not show that the circle was oriented.</source>
   <translation>Za postavitve brez orientacije, ko datoteka ne kaže, da je bil krog orientiran.</translation>
  </message>
  <message>
   <source>For the half-widths of lengths and bearings.</source>
   <translation>Za polširine intervalov zaupanja dolžin in smernih kotov.</translation>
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
   <source>Forward</source>
   <translation>Naprej</translation>
  </message>
  <message>
   <source>Forward intersection: rows from two or more known stations with 'azimuth', 'angle' and 'backsight', or oriented 'direction'. Arc section: rows with 'distance'. Two distances have two solutions: write left or right in 'side', looking from the first row's station to the second's.</source>
   <translation>Zunanji urez: vrstice z dveh ali več danih stojišč z 'azimuth', 'angle' in 'backsight' ali orientirano 'direction'. Ločni presek: vrstice z 'distance'. Dve dolžini imata dve rešitvi: v 'side' vpišite left ali right, gledano od stojišča prve vrstice proti drugemu.</translation>
  </message>
  <message>
   <source>Free the height of {point}</source>
   <translation>Sprosti višino točke {point}</translation>
  </message>
  <message>
   <source>Free the point</source>
   <translation>Sprosti točko</translation>
  </message>
  <message>
   <source>Free the position of {point}</source>
   <translation>Sprosti položaj točke {point}</translation>
  </message>
  <message>
   <source>Free {point}</source>
   <translation>Sprosti {point}</translation>
  </message>
  <message>
   <source>From layers…</source>
   <translation>Iz slojev…</translation>
  </message>
  <message>
   <source>Further cause</source>
   <translation>Dodatni vzrok</translation>
  </message>
  <message>
   <source>Further pairs for relative ellipses</source>
   <translation>Dodatni pari za relativne elipse</translation>
  </message>
  <message>
   <source>Further unknowns</source>
   <translation>Dodatne neznanke</translation>
  </message>
  <message>
   <source>G2 and G3 are read as standard deviations and correlations, as in old SurvCE.</source>
   <translation>G2 in G3 se bereta kot standardni odkloni in korelacije, kot v starem programu SurvCE.</translation>
  </message>
  <message>
   <source>GNSS baselines</source>
   <translation>Vektorji GNSS</translation>
  </message>
  <message>
   <source>GNSS errors change slowly, so 300 epochs at one a second are worth about three measurements. The stated precision is used unless the epochs scatter more. The points can be the control of another run.</source>
   <translation>Pogreški GNSS se spreminjajo počasi, zato je 300 epoh po ena na sekundo vrednih približno treh meritev. Uporabi se navedena natančnost, razen če so epohe bolj razpršene. Točke so lahko dane točke drugega izračuna.</translation>
  </message>
  <message>
   <source>GNSS is mixed with levelling or zenith angles, and the geoid is taken as level. A usual slope of {slope:g} mm per km would put heights up to {size:.4f} {unit} off. Give a geoid model, or estimate the geoid tilt.</source>
   <translation>GNSS je kombiniran z nivelmanom ali zenitnimi razdaljami, geoid pa je privzet brez nagiba. Običajni nagib {slope:g} mm na km bi višine pokvaril do {size:.4f} {unit}. Podajte model geoida ali ocenite nagib geoida.</translation>
  </message>
  <message>
   <source>GNSS points may have one horizontal accuracy instead, such as HRMS. Where its header does not say what it is, say so below. An accuracy of 0 means unknown.</source>
   <translation>Točke GNSS imajo lahko namesto tega eno horizontalno natančnost, npr. HRMS. Kjer glava ne pove, kaj pomeni, to navedite spodaj. Natančnost 0 pomeni, da ni znana.</translation>
  </message>
  <message>
   <source>GNSS positions</source>
   <translation>Položaji GNSS</translation>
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
   <source>Gama cannot correlate {quantities}: they belong to different groups there. Leave out those correlations, or CENTRING and HEIGHT_PRECISION, or choose the independent CENTRING_MODEL.</source>
   <translation>Gama ne more korelirati {quantities}: tam sodijo v različne skupine. Izpustite te korelacije ali CENTRING in HEIGHT_PRECISION ali pa izberite neodvisni CENTRING_MODEL.</translation>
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
   <source>Gama takes the variances estimated by group as known. Its standard deviations are the same, but its confidence regions are smaller.</source>
   <translation>Gama privzame variance, ocenjene po skupinah, kot znane. Njeni standardni odkloni so enaki, območja zaupanja pa manjša.</translation>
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
   <source>Geoid model</source>
   <translation>Model geoida</translation>
  </message>
  <message>
   <source>Give a 'direction' to three or more known targets, or two 'angle' rows with 'backsight'. With distances it is a free station, and two targets are enough. Further rows may shoot new points from the station.</source>
   <translation>Podajte 'direction' proti trem ali več danim točkam ali dve vrstici 'angle' z 'backsight'. Z dolžinami je to prosto stojišče in zadoščata dve točki. Nadaljnje vrstice lahko s stojišča posnamejo nove točke.</translation>
  </message>
  <message>
   <source>Give a correlation time of 0 seconds or more, and an interval of more than 0.</source>
   <translation>Podajte korelacijski čas 0 sekund ali več in interval, večji od 0.</translation>
  </message>
  <message>
   <source>Give a positive factor, or leave the cell empty.</source>
   <translation>Podajte pozitiven faktor ali pustite celico prazno.</translation>
  </message>
  <message>
   <source>Give a positive number with its unit.</source>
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
   <source>Give the output another name.</source>
   <translation>Izhodu dajte drugo ime.</translation>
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
   <source>Global test failed: σ₀ = {sigma0:.3f} &lt; {limit:.3f}. The precisions are too pessimistic, or the observations are not independent.</source>
   <translation>Globalni test ni uspel: σ₀ = {sigma0:.3f} &lt; {limit:.3f}. Natančnosti so preveč pesimistične ali pa opazovanja niso neodvisna.</translation>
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
   <source>Grid north</source>
   <translation>Projekcijski sever</translation>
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
   <source>Height differences</source>
   <translation>Višinske razlike</translation>
  </message>
  <message>
   <source>Heights</source>
   <translation>Višine</translation>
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
   <source>Hold weighted control</source>
   <translation>Zadrži utežene dane točke</translation>
  </message>
  <message>
   <source>Hor. dist.</source>
   <translation>Hor. dolž.</translation>
  </message>
  <message>
   <source>How far a drawn vertex may lie from the point that it stands for.</source>
   <translation>Koliko sme biti narisani lom oddaljen od točke, ki jo predstavlja.</translation>
  </message>
  <message>
   <source>How long an error lasts. 60 s suits fixed RTK under an open sky; take 300 s near walls and trees, and 1800 s with no fix. If the log shows a longer time, that is used.</source>
   <translation>Kako dolgo traja pogrešek. 60 s ustreza fiksni rešitvi RTK pod odprtim nebom; ob zidovih in drevesih vzemite 300 s, brez fiksne rešitve pa 1800 s. Če zapis kaže daljši čas, se uporabi ta.</translation>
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
   <source>If the disk is full, make room. If another program has the file open, close it. Then try again.</source>
   <translation>Če je disk poln, sprostite prostor. Če je datoteka odprta v drugem programu, jo zaprite. Nato poskusite znova.</translation>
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
   <source>Import the instrument's own file, or put the observations in a table.</source>
   <translation>Uvozite izvirno datoteko instrumenta ali vnesite opazovanja v tabelo.</translation>
  </message>
  <message>
   <source>In '{crs}', the points of '{table}' lie {km:.0f} km from their own latitudes and longitudes. Check the CRS and its zone, and the order of the coordinates.</source>
   <translation>V '{crs}' ležijo točke iz '{table}' {km:.0f} km od svojih geografskih širin in dolžin. Preverite KS in njegovo cono ter vrstni red koordinat.</translation>
  </message>
  <message>
   <source>In '{file}', the sheets {sheets} could also be {name}, and are not read. Load the one you mean as a layer, or put all rows on one sheet.</source>
   <translation>V '{file}' bi bili tudi listi {sheets} lahko {name}, a se ne berejo. Želenega naložite kot sloj ali dajte vse vrstice na en list.</translation>
  </message>
  <message>
   <source>In '{file}', the sheets {sheets} could each be {parameter}. Load the right one as a layer, or add '|layername={sheet}' to the file's path.</source>
   <translation>V '{file}' je vsak od listov {sheets} lahko {parameter}. Pravega naložite kot sloj ali poti datoteke dodajte '|layername={sheet}'.</translation>
  </message>
  <message>
   <source>In '{table}', '{column}' has only whole numbers, and the columns after it are not read: {columns}. If they are its minutes and seconds, name them 'min' and 'sec', or 'c' and 'cc' for gon. If not, start their names with 'note'.</source>
   <translation>V '{table}' ima '{column}' le cela števila, stolpci za njim pa se ne berejo: {columns}. Če so to njegove minute in sekunde, jih poimenujte 'min' in 'sec' oziroma 'c' in 'cc' za gone. Če niso, začnite njihova imena z 'note'.</translation>
  </message>
  <message>
   <source>In '{table}', east and north differ from where these points are drawn: {points}. The drawn positions are used. Type the right coordinates again, or empty them.</source>
   <translation>V '{table}' se vzhod in sever razlikujeta od mest, kjer so narisane te točke: {points}. Uporabijo se narisani položaji. Znova vpišite pravilne koordinate ali jih izbrišite.</translation>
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
   <source>In '{table}', the column after '{column}' has no title, and is taken for its minutes. Name it 'min', or 'c' for gon, or whatever else it is.</source>
   <translation>V '{table}' stolpec za '{column}' nima naslova in šteje za njegove minute. Poimenujte ga 'min', pri gonih 'c', ali po tem, kar v resnici vsebuje.</translation>
  </message>
  <message>
   <source>In '{table}', the columns {columns} could each be '{name}'. Give the right one that name.</source>
   <translation>V '{table}' je vsak od stolpcev {columns} lahko '{name}'. Pravemu dajte to ime.</translation>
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
   <source>In '{table}', these rows hold totals or means of the others, and are left out: {rows}. If one is a point or a sighting, give it another name and move it to the top.</source>
   <translation>V '{table}' te vrstice vsebujejo vsote ali sredine drugih in so izpuščene: {rows}. Če je katera točka ali vizura, jo preimenujte in premaknite na vrh.</translation>
  </message>
  <message>
   <source>In a plane, curvature and refraction are not applied.</source>
   <translation>V ravnini se ukrivljenost in refrakcija ne upoštevata.</translation>
  </message>
  <message>
   <source>In a traverse sheet, an angle lies between the stations above and below it. Add a row for the point that was sighted. If it is a bearing, name its column 'bearing'.</source>
   <translation>V poligonskem zapisniku leži kot med stojiščema nad njim in pod njim. Dodajte vrstico za vizirano točko. Če je to smerni kot, poimenujte njegov stolpec 'bearing'.</translation>
  </message>
  <message>
   <source>In doubt</source>
   <translation>Dvomljivo</translation>
  </message>
  <message>
   <source>In doubt: {run}</source>
   <translation>Dvomljivo: {run}</translation>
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
   <source>In rows {rows}, 'dh' is taken from mark to mark, so 'hi' and 'ht' are not applied to it. If it runs from the instrument to the target, add 'hi' and subtract 'ht'. Then empty those cells.</source>
   <translation>V vrsticah {rows} velja 'dh' od znamenja do znamenja, zato se 'hi' in 'ht' ne upoštevata. Če poteka od instrumenta do signala, prištejte 'hi' in odštejte 'ht'. Nato te celice izpraznite.</translation>
  </message>
  <message>
   <source>In rows {rows}, '{column}' follows from {sources} to the last digit, so it is no further observation and is left out. If it was measured on its own, give its standard deviation in a column '{deviation}'.</source>
   <translation>V vrsticah {rows} '{column}' do zadnje števke sledi iz {sources}, zato ni dodatno opazovanje in se izpusti. Če je izmerjeno posebej, navedite standardni odklon v stolpcu '{deviation}'.</translation>
  </message>
  <message>
   <source>In rows {rows}, the reduced level does not follow from the staff readings. The readings are used: check them, and which column each stands in.</source>
   <translation>V vrsticah {rows} izračunana višina ne sledi iz odčitkov late. Uporabijo se odčitki: preverite jih in v katerem stolpcu je kateri.</translation>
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
   <source>Instrument</source>
   <translation>Instrument</translation>
  </message>
  <message>
   <source>Intersection</source>
   <translation>Zunanji urez in ločni presek</translation>
  </message>
  <message>
   <source>Interval between epochs (s)</source>
   <translation>Interval med epohami (s)</translation>
  </message>
  <message>
   <source>It can turn about '{point}': the orientation is lacking. Add a direction to a second known point, or an azimuth.</source>
   <translation>Lahko se vrti okoli '{point}': manjka orientacija. Dodajte smer proti drugi dani točki ali smerni kot.</translation>
  </message>
  <message>
   <source>It has no position, or is not in use.</source>
   <translation>Nima položaja ali ni v uporabi.</translation>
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
   <source>It is a scale of {factor:.6f} about {station}. Check the length unit, the CRS and the job's scale factor.</source>
   <translation>Gre za merilo {factor:.6f} s središčem v {station}. Preverite dolžinsko enoto, KS in faktor merila delovišča.</translation>
  </message>
  <message>
   <source>It is a shift of {east} east and {north} north. Check the name and the coordinates of {station}, and the CRS.</source>
   <translation>Gre za premik {east} proti vzhodu in {north} proti severu. Preverite ime in koordinate stojišča {station} ter KS.</translation>
  </message>
  <message>
   <source>It is a shift of {length} along each sight. Check the prism constant.</source>
   <translation>Gre za premik {length} vzdolž vsake vizure. Preverite konstanto prizme.</translation>
  </message>
  <message>
   <source>It is a shift of {length}. Check the height of {station}, and the instrument and target heights.</source>
   <translation>Gre za premik {length}. Preverite višino stojišča {station} ter višine instrumenta in signala.</translation>
  </message>
  <message>
   <source>It is a shift with a turn of {angle}. Check the coordinates of {station} and of its backsights, and whether the job was localised.</source>
   <translation>Gre za premik z zasukom {angle}. Preverite koordinate stojišča {station} in njegovih orientacij ter ali je bilo delovišče lokalizirano.</translation>
  </message>
  <message>
   <source>It is a turn of {angle} about {station}. Check that setup's backsight, its coordinates and its azimuth.</source>
   <translation>Gre za zasuk {angle} okoli {station}. Preverite orientacijo te postavitve, njene koordinate in smerni kot.</translation>
  </message>
  <message>
   <source>It is an outlier, far from the other epochs.</source>
   <translation>Izstopa, saj leži daleč od drugih epoh.</translation>
  </message>
  <message>
   <source>It is not a number. Correct it, or leave the cell empty.</source>
   <translation>To ni število. Popravite ga ali pustite celico prazno.</translation>
  </message>
  <message>
   <source>It is not a time. Write seconds, 14:30:05 or 2024-05-14 14:30:05; or rename the column, and give the interval.</source>
   <translation>To ni čas. Zapišite sekunde, 14:30:05 ali 2024-05-14 14:30:05; ali pa stolpec preimenujte in podajte interval.</translation>
  </message>
  <message>
   <source>It is not in the control, and no observation ties it to a known position. Check the names, add control, or give some points the role 'datum'.</source>
   <translation>Ni med danimi točkami in nobeno opazovanje je ne veže na znan položaj. Preverite imena, dodajte dane točke ali nekaterim točkam dajte vlogo 'datum'.</translation>
  </message>
  <message>
   <source>It is read as: {meaning}.</source>
   <translation>Bere se kot: {meaning}.</translation>
  </message>
  <message>
   <source>It is tied to '{point}' alone, and the scale is lacking. Add a distance, or a sight from a second known point.</source>
   <translation>Vezana je le na '{point}' in manjka merilo. Dodajte dolžino ali vizuro z druge dane točke.</translation>
  </message>
  <message>
   <source>It lies apart from the stops: the receiver moved, or its position jumped.</source>
   <translation>Leži stran od postankov: sprejemnik se je premikal ali pa je njegov položaj preskočil.</translation>
  </message>
  <message>
   <source>It states no precision, and has too few different epochs to show one. Choose the column with the accuracy, or give a floor.</source>
   <translation>Ne navaja natančnosti in ima premalo različnih epoh, da bi jo pokazale. Izberite stolpec z natančnostjo ali podajte osnovni pogrešek.</translation>
  </message>
  <message>
   <source>Its coordinates stay as given, and its errors still enter the ellipses.</source>
   <translation>Njihove koordinate ostanejo, kot so podane, njihovi pogreški pa so še vedno zajeti v elipsah.</translation>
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
   <source>Its lower limit is {limit:.3f}.</source>
   <translation>Spodnja meja je {limit:.3f}.</translation>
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
   <source>Its precision is missing, or 0, which means unknown.</source>
   <translation>Natančnost manjka ali je 0, kar pomeni, da ni znana.</translation>
  </message>
  <message>
   <source>Its solution is float or otherwise poorer than the others'.</source>
   <translation>Njena rešitev je float ali kako drugače slabša od ostalih.</translation>
  </message>
  <message>
   <source>Job</source>
   <translation>Delovišče</translation>
  </message>
  <message>
   <source>Join the points</source>
   <translation>Združi točke</translation>
  </message>
  <message>
   <source>Joined into one point: {pairs}.</source>
   <translation>Združeno v eno točko: {pairs}.</translation>
  </message>
  <message>
   <source>Keep size on screen</source>
   <translation>Ohrani velikost na zaslonu</translation>
  </message>
  <message>
   <source>Keep the epochs between stops</source>
   <translation>Ohrani epohe med postanki</translation>
  </message>
  <message>
   <source>Key</source>
   <translation>Ključ</translation>
  </message>
  <message>
   <source>Keys of the rows</source>
   <translation>Ključi vrstic</translation>
  </message>
  <message>
   <source>Kind</source>
   <translation>Vrsta</translation>
  </message>
  <message>
   <source>Kind of solution</source>
   <translation>Vrsta rešitve</translation>
  </message>
  <message>
   <source>Kinds of solution: {counts}.</source>
   <translation>Vrste rešitev: {counts}.</translation>
  </message>
  <message>
   <source>Known points whose coordinates change in the file, with the lines: {places}. The latest are used: check that they are the right ones.</source>
   <translation>Dane točke, katerih koordinate se v datoteki spremenijo, z vrsticami: {places}. Uporabijo se zadnje: preverite, ali so prave.</translation>
  </message>
  <message>
   <source>Known points whose height is 0 at first, with the lines that give another: {places}. That one is used.</source>
   <translation>Dane točke, katerih višina je sprva 0, z vrsticami, ki podajajo drugo: {places}. Uporabi se slednja.</translation>
  </message>
  <message>
   <source>Known positions and heights that state no precision get {precision}.</source>
   <translation>Dani položaji in višine brez navedene natančnosti dobijo {precision}.</translation>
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
   <source>Leave it empty to use the instrument's.</source>
   <translation>Pustite prazno za uporabo vrednosti instrumenta.</translation>
  </message>
  <message>
   <source>Leave out '{kind}'</source>
   <translation>Izpusti '{kind}'</translation>
  </message>
  <message>
   <source>Leave out the row</source>
   <translation>Izpusti vrstico</translation>
  </message>
  <message>
   <source>Leave out the rows</source>
   <translation>Izpusti vrstice</translation>
  </message>
  <message>
   <source>Leave out the value</source>
   <translation>Izpusti vrednost</translation>
  </message>
  <message>
   <source>Leaves out the observations of each cause that is beyond dispute, and adjusts again. Control is never removed. All removals are listed. Use it only with realistic precisions.</source>
   <translation>Izpusti opazovanja vsakega nedvomnega vzroka in znova izravna. Danih točk nikoli ne odstrani. Vse odstranjeno je navedeno. Uporabite le z realnimi natančnostmi.</translation>
  </message>
  <message>
   <source>Left out of the fit, to show their whole offset</source>
   <translation>Izpuščene iz vklopa, da se pokaže njihovo celotno odstopanje</translation>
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
   <source>Lengths are read as {unit}, which is not the unit of '{crs}', and nothing confirms that. Change the length unit, or put the unit in the header, as in 'distance [m]' or 'distance [ft]'.</source>
   <translation>Dolžine se berejo v enoti {unit}, ki ni enota sistema '{crs}', in nič tega ne potrjuje. Spremenite dolžinsko enoto ali jo zapišite v glavo, npr. 'distance [m]' ali 'distance [ft]'.</translation>
  </message>
  <message>
   <source>Lengths are read as {unit}.</source>
   <translation>Dolžine se berejo kot {unit}.</translation>
  </message>
  <message>
   <source>Level {precision}</source>
   <translation>Nivelir {precision}</translation>
  </message>
  <message>
   <source>Levelled length</source>
   <translation>Dolžina nivelmanske linije</translation>
  </message>
  <message>
   <source>Levelling loops and lines between benchmarks: {count} of {total} are summed. The worst misses by {ratio:.1f} times its predicted standard deviation.</source>
   <translation>Nivelmanske zanke in linije med reperji: seštetih je {count} od {total}. Najslabša odstopa za {ratio:.1f}-kratnik pričakovanega standardnega odklona.</translation>
  </message>
  <message>
   <source>Levelling precision per √km</source>
   <translation>Natančnost nivelmana na √km</translation>
  </message>
  <message>
   <source>Levelling {number}, {route}</source>
   <translation>Nivelman {number}, {route}</translation>
  </message>
  <message>
   <source>Likeliest cause of the misfit: {cause}</source>
   <translation>Najverjetnejši vzrok neujemanja: {cause}</translation>
  </message>
  <message>
   <source>Limit</source>
   <translation>Meja</translation>
  </message>
  <message>
   <source>Line</source>
   <translation>Vrstica datoteke</translation>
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
   <source>Lines start on {names} with a round height that the other lines contradict. It is taken as made up, and these lines get their heights from the others.</source>
   <translation>Linije se začnejo na {names} z okroglo višino, ki ji druge linije nasprotujejo. Šteje za izmišljeno, te linije pa dobijo višine iz drugih.</translation>
  </message>
  <message>
   <source>Lines start on {names} with the height that an earlier line gave. These are adjusted too. If one is a benchmark, set its role to 'known'.</source>
   <translation>Linije se začnejo na {names} z višino, ki jo je dala prejšnja linija. Tudi te točke se izravnajo. Če je katera reper, ji nastavite vlogo 'known'.</translation>
  </message>
  <message>
   <source>Lines that start from different zeros are tied at {names}, and only the number says that it is the same mark. If it is not, give it another name in one line of the file.</source>
   <translation>Linije, ki se začnejo z različnih ničel, so povezane v {names}, in le številka pove, da gre za isto točko. Če ni ista, ji v eni liniji v datoteki dajte drugo ime.</translation>
  </message>
  <message>
   <source>Lines that start from different zeros share the names {names}, but disagree on their heights, so each keeps its own zero. If one is the same mark in both, give it a benchmark's name in the file, such as BM7.</source>
   <translation>Linije, ki se začnejo z različnih ničel, imajo skupna imena {names}, a se v njihovih višinah ne ujemajo, zato vsaka ohrani svojo ničlo. Če je katera točka v obeh ista, ji v datoteki dajte ime reperja, na primer BM7.</translation>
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
   <source>Local, or as the file states</source>
   <translation>Lokalni ali po datoteki</translation>
  </message>
  <message>
   <source>Look for a blunder.</source>
   <translation>Poiščite grobi pogrešek.</translation>
  </message>
  <message>
   <source>Magnification of the ellipses</source>
   <translation>Povečava elips</translation>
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
   <source>Mend</source>
   <translation>Popravek</translation>
  </message>
  <message>
   <source>Mended:</source>
   <translation>Popravljeno:</translation>
  </message>
  <message>
   <source>Mends</source>
   <translation>Popravki</translation>
  </message>
  <message>
   <source>Meridian convergence</source>
   <translation>Meridianska konvergenca</translation>
  </message>
  <message>
   <source>Message</source>
   <translation>Sporočilo</translation>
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
   <source>More</source>
   <translation>Več</translation>
  </message>
  <message>
   <source>More than a fifth of the epochs of {points} lie apart from the rest, as after a wrong fix, and the rest may be the wrong ones. Look at the removed epochs, and occupy the point again.</source>
   <translation>Več kot petina epoh točk {points} leži stran od ostalih, kot po napačni fiksni rešitvi, napačne pa so lahko prav ostale. Preglejte odstranjene epohe in točko znova izmerite.</translation>
  </message>
  <message>
   <source>More than two legs meet at {points}, so this is not a simple traverse. Use 'Network adjustment'.</source>
   <translation>V {points} se stikata več kot dve stranici, zato to ni enostaven poligon. Uporabite 'Izravnava mreže'.</translation>
  </message>
  <message>
   <source>Most from {input}: {share:.0f} %.</source>
   <translation>Največ prispeva {input}: {share:.0f} %.</translation>
  </message>
  <message>
   <source>Most sights point nearly straight up or down. If the angles count from the horizon, the points are far off: subtract each from a right angle, to get its zenith angle.</source>
   <translation>Večina vizur kaže skoraj navpično navzgor ali navzdol. Če se koti štejejo od horizonta, so točke močno napačne: vsakega odštejte od pravega kota, da dobite zenitno razdaljo.</translation>
  </message>
  <message>
   <source>Multiplies the standard deviations of vectors and GNSS positions: 2, or horizontal and vertical as 2 3.</source>
   <translation>Pomnoži standardne odklone vektorjev in položajev GNSS: 2 ali, horizontalno in vertikalno, 2 3.</translation>
  </message>
  <message>
   <source>N of the ratio 1:N</source>
   <translation>N razmerja 1:N</translation>
  </message>
  <message>
   <source>Name</source>
   <translation>Ime</translation>
  </message>
  <message>
   <source>Name the columns to leave out of this row, among: {names}. To leave out the whole row, empty this cell and write 0 in a column 'use'.</source>
   <translation>Navedite stolpce, ki naj se v tej vrstici izpustijo, izmed: {names}. Če želite izpustiti celo vrstico, izpraznite to celico in v stolpec 'use' vpišite 0.</translation>
  </message>
  <message>
   <source>Names that stand for one mark, such as 101=1, CHK5=5. The name after each = stays. The log gives this text where it sees check shots.</source>
   <translation>Imena, ki pomenijo isto točko, npr. 101=1, CHK5=5. Ostane ime za vsakim znakom =. Dnevnik izpiše to besedilo, kjer opazi kontrolne meritve.</translation>
  </message>
  <message>
   <source>Near the danger circle, or with targets too close together: {names}. Add a distance, or a target off that circle.</source>
   <translation>Blizu nevarnega kroga ali s preblizu ležečimi vizurnimi točkami: {names}. Dodajte dolžino ali točko zunaj tega kroga.</translation>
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
   <source>No RMS confirms that. Compare the ellipses with the controller's figures.</source>
   <translation>Tega ne potrjuje noben RMS. Primerjajte elipse z vrednostmi v kontrolerju.</translation>
  </message>
  <message>
   <source>No angle is above 6.28, so they look like radians, but were read as {wrong}. Change the angle unit, or put the unit in the header, as in 'direction [deg]'.</source>
   <translation>Noben kot ni večji od 6.28, zato so videti kot radiani, prebrani pa so kot {wrong}. Spremenite kotno enoto ali jo zapišite v glavo, npr. 'direction [deg]'.</translation>
  </message>
  <message>
   <source>No column gives the time, so epochs are taken to be {step:g} s apart.</source>
   <translation>Noben stolpec ne podaja časa, zato je privzet razmik med epohami {step:g} s.</translation>
  </message>
  <message>
   <source>No column or earlier result has this name. The columns are: {columns}.</source>
   <translation>Noben stolpec ali prejšnji rezultat nima tega imena. Stolpci so: {columns}.</translation>
  </message>
  <message>
   <source>No distance gives a scale to the network around {points}. Its shape is measured, but all its lengths, heights and ellipses are in an arbitrary scale. Add a distance, or two known points.</source>
   <translation>Nobena dolžina ne daje merila mreži okoli {points}. Njena oblika je izmerjena, vse dolžine, višine in elipse pa so v poljubnem merilu. Dodajte dolžino ali dve dani točki.</translation>
  </message>
  <message>
   <source>No finding has the code {codes}, so nothing is accepted by it. Copy the code from the log.</source>
   <translation>Nobena ugotovitev nima kode {codes}, zato z njo ni nič sprejeto. Kodo prepišite iz dnevnika.</translation>
  </message>
  <message>
   <source>No foresight follows this backsight. Fill it in, or empty this cell.</source>
   <translation>Temu odčitku zadaj ne sledi odčitek spredaj. Vpišite ga ali izpraznite to celico.</translation>
  </message>
  <message>
   <source>No further unknown is estimated from rows {rows} or applied to them. Correct their values beforehand, or give their points positions.</source>
   <translation>Iz vrstic {rows} se ne oceni nobena dodatna neznanka in se pri njih tudi ne upošteva. Njihove vrednosti popravite vnaprej ali njihovim točkam podajte položaje.</translation>
  </message>
  <message>
   <source>No grid coordinates show how the latitudes and longitudes are written, and they are read as {notation}. Compare a position with the controller's.</source>
   <translation>Nobene koordinate v projekciji ne kažejo, kako so zapisane širine in dolžine, zato se berejo kot {notation}. Primerjajte en položaj s tistim v kontrolerju.</translation>
  </message>
  <message>
   <source>No height is known and the mean height is 0, so the survey is taken to lie at sea level. {cost} Set the mean height.</source>
   <translation>Nobena višina ni znana in srednja višina je 0, zato je privzeto, da izmera leži na morski gladini. {cost} Nastavite srednjo višino.</translation>
  </message>
  <message>
   <source>No heights are computed for {names}: no known height is tied to them.</source>
   <translation>Za {names} se višine ne izračunajo: niso vezane na znano višino.</translation>
  </message>
  <message>
   <source>No input has a standard deviation, so every result seems exact. Add a column such as 'sd_{name}'.</source>
   <translation>Noben vhod nima standardnega odklona, zato je vsak rezultat videti točen. Dodajte stolpec, kot je 'sd_{name}'.</translation>
  </message>
  <message>
   <source>No new point is observed from two stations. Check the point names, or use 'Polar points'.</source>
   <translation>Nobena nova točka ni opazovana z dveh stojišč. Preverite imena točk ali uporabite 'Polarne točke'.</translation>
  </message>
  <message>
   <source>No observation links the heights of {points}, so their parts of the network have unrelated levels. Check the names, or add a link or control.</source>
   <translation>Nobeno opazovanje ne povezuje višin točk {points}, zato imajo njihovi deli mreže nepovezane ravni. Preverite imena ali dodajte povezavo ali dane točke.</translation>
  </message>
  <message>
   <source>No observation links the positions of {points}, so their parts of the network lie anywhere against each other. Check the names, or add a link or control.</source>
   <translation>Nobeno opazovanje ne povezuje položajev točk {points}, zato njihovi deli mreže ležijo poljubno drug glede na drugega. Preverite imena ali dodajte povezavo ali dane točke.</translation>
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
   <source>No point takes its precision from one horizontal accuracy, so '{choice}' has no effect. To use such a column, choose it.</source>
   <translation>Nobena točka ne dobi natančnosti iz ene horizontalne natančnosti, zato '{choice}' nima učinka. Če želite uporabiti tak stolpec, ga izberite.</translation>
  </message>
  <message>
   <source>No position fits these observations. Check the values and the names of the targets.</source>
   <translation>Noben položaj ne ustreza tem opazovanjem. Preverite vrednosti in imena vizurnih točk.</translation>
  </message>
  <message>
   <source>No precision is stated for {points}, so the scatter stands in for it. An error that lasts the whole log does not show in it. Choose the column with the accuracy, or give a floor.</source>
   <translation>Za {points} natančnost ni navedena, zato jo nadomesti razpršenost. Pogrešek, ki traja ves čas zapisa, se v njej ne pokaže. Izberite stolpec z natančnostjo ali podajte osnovni pogrešek.</translation>
  </message>
  <message>
   <source>No single error explains the misfit, so the precisions are probably too small by a factor of {factor:.1f}. Allow for centring and measured heights, or let the variance be estimated.</source>
   <translation>Neujemanja ne pojasni nobena posamezna napaka, zato so standardni odkloni verjetno {factor:.1f}-krat premajhni. Upoštevajte centriranje in merjene višine ali pa naj se varianca oceni.</translation>
  </message>
  <message>
   <source>No staff is this long. Correct the reading, or put the unit in the header of each column of readings, as in 'BS [mm]'.</source>
   <translation>Nobena lata ni tako dolga. Popravite odčitek ali zapišite enoto v glavo vsakega stolpca odčitkov, npr. 'BS [mm]'.</translation>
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
   <source>None of the {count} angles has digits that would be minutes or seconds above 59, so they look like packed D.MMSS, but were read as decimal degrees. Change the angle unit, or put the unit in the header, as in 'direction [deg]'.</source>
   <translation>Nobeden od {count} kotov nima števk, ki bi pomenile minute ali sekunde nad 59, zato so videti kot strnjeni zapis S.MMSS, prebrani pa so kot decimalne stopinje. Spremenite kotno enoto ali jo zapišite v glavo, npr. 'direction [deg]'.</translation>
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
   <source>Nothing in the file shows which way X points, and it is taken as north. If it is east, swap east and north in the control.</source>
   <translation>Nič v datoteki ne kaže, kam je usmerjena os X, zato je privzet sever. Če kaže na vzhod, pri danih točkah zamenjajte vzhod in sever.</translation>
  </message>
  <message>
   <source>Nothing settles which face rows {rows} are in, so their targets may be half a turn off. Write 1 or 2 in a column 'face' for every row of the setup, with the readings as the instrument showed them.</source>
   <translation>Nič ne določa, v kateri krožni legi so vrstice {rows}, zato so njihove vizurne točke lahko zasukane za pol kroga. Za vsako vrstico postavitve v stolpec 'face' vpišite 1 ali 2, odčitke pa tako, kot jih je pokazal instrument.</translation>
  </message>
  <message>
   <source>Nothing was found.</source>
   <translation>Nič ni bilo najdeno.</translation>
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
   <source>Number of causes</source>
   <translation>Število vzrokov</translation>
  </message>
  <message>
   <source>Number of doubts</source>
   <translation>Število dvomov</translation>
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
   <source>Number of removed epochs</source>
   <translation>Število odstranjenih epoh</translation>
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
   <source>Observations imported with the epochs</source>
   <translation>Opazovanja, uvožena z epohami</translation>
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
   <source>Off by up to {length}: {points}.</source>
   <translation>Odstopanje do {length}: {points}.</translation>
  </message>
  <message>
   <source>Omit</source>
   <translation>Izpusti</translation>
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
   <source>On the grid, the geoid model only converts heights: it reduces no distance and tilts no vertical. Unless the observations are reduced already, choose 'ground'.</source>
   <translation>V projekciji model geoida le pretvarja višine: ne reducira nobene dolžine in ne nagne nobene navpičnice. Če opazovanja še niso reducirana, izberite 'teren'.</translation>
  </message>
  <message>
   <source>One of {count} errors that fit alike:</source>
   <translation>Ena od {count} napak, ki ustrezajo enako dobro:</translation>
  </message>
  <message>
   <source>One per line, such as: a = sqrt(c^2 - b^2). Names that start with _ are not written.</source>
   <translation>Po ena v vrstici, npr.: a = sqrt(c^2 - b^2). Imena, ki se začnejo z _, se ne zapišejo.</translation>
  </message>
  <message>
   <source>Only the last part of an angle may have decimals. Correct it.</source>
   <translation>Decimalke sme imeti le zadnji del kota. Popravite ga.</translation>
  </message>
  <message>
   <source>Only their sides are tested. With points as the input, give their correlations too.</source>
   <translation>Preverijo se le njihove stranice. Če so vhod točke, podajte tudi njihove korelacije.</translation>
  </message>
  <message>
   <source>Open a survey file, or choose layers.</source>
   <translation>Odprite datoteko meritev ali izberite sloje.</translation>
  </message>
  <message>
   <source>Open example</source>
   <translation>Odpri primer</translation>
  </message>
  <message>
   <source>Open…</source>
   <translation>Odpri…</translation>
  </message>
  <message>
   <source>Options of the import</source>
   <translation>Možnosti uvoza</translation>
  </message>
  <message>
   <source>Or choose a column with one horizontal accuracy, and say what it is.</source>
   <translation>Ali pa izberite stolpec z eno horizontalno natančnostjo in navedite, kaj pomeni.</translation>
  </message>
  <message>
   <source>Orientation</source>
   <translation>Orientacija</translation>
  </message>
  <message>
   <source>Orientations</source>
   <translation>Orientacije</translation>
  </message>
  <message>
   <source>Origin</source>
   <translation>Izvor</translation>
  </message>
  <message>
   <source>Other mend</source>
   <translation>Drugi popravek</translation>
  </message>
  <message>
   <source>Other points</source>
   <translation>Druge točke</translation>
  </message>
  <message>
   <source>Otherwise a line is observed only from its start.</source>
   <translation>Sicer se linija opazuje le z njenega začetka.</translation>
  </message>
  <message>
   <source>Otherwise: {remedy}</source>
   <translation>Sicer: {remedy}</translation>
  </message>
  <message>
   <source>Output CRS</source>
   <translation>Izhodni KS</translation>
  </message>
  <message>
   <source>Output CRS (default: the job's)</source>
   <translation>Izhodni KS (privzeto: KS delovišča)</translation>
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
   <source>Page {page} of {pages}</source>
   <translation>Stran {page} od {pages}</translation>
  </message>
  <message>
   <source>Parameter</source>
   <translation>Parameter</translation>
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
   <source>Paste here the field 'mend' of each cause or finding that you agree with. The mends apply in order, and the inputs stay as they are.</source>
   <translation>Sem prilepite polje 'mend' vsakega vzroka ali ugotovitve, s katero se strinjate. Popravki se uporabijo po vrsti, vhodni podatki pa ostanejo nespremenjeni.</translation>
  </message>
  <message>
   <source>Place and date</source>
   <translation>Kraj in datum</translation>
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
   <source>Points fall on control that no sighting names. Join them only if that control was not computed from this survey, or the ellipses will be too small.</source>
   <translation>Točke sovpadajo z danimi točkami, ki jih ne navaja nobena vizura. Združite jih le, če te dane točke niso bile izračunane iz te izmere, sicer bodo elipse premajhne.</translation>
  </message>
  <message>
   <source>Points of '{table}' lie outside the area of '{crs}', but inside it if you {remedy}.</source>
   <translation>Točke iz '{table}' ležijo zunaj območja '{crs}', znotraj njega pa, če {remedy}.</translation>
  </message>
  <message>
   <source>Points of different names fall on one mark. If they are check shots, they check nothing until they are joined.</source>
   <translation>Točke z različnimi imeni padejo na isto mesto. Če so to kontrolne meritve, ne kontrolirajo ničesar, dokler niso združene.</translation>
  </message>
  <message>
   <source>Points or relative ellipses</source>
   <translation>Točke ali relativne elipse</translation>
  </message>
  <message>
   <source>Points to join</source>
   <translation>Točke za združitev</translation>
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
   <source>Position</source>
   <translation>Položaj</translation>
  </message>
  <message>
   <source>Possible error</source>
   <translation>Možna napaka</translation>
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
   <source>Precision of instrument and target heights</source>
   <translation>Natančnost višin instrumenta in signala</translation>
  </message>
  <message>
   <source>Precision of known points</source>
   <translation>Natančnost danih točk</translation>
  </message>
  <message>
   <source>Precision of {count} points from: {columns}.</source>
   <translation>Natančnost {count} točk iz: {columns}.</translation>
  </message>
  <message>
   <source>Precisions</source>
   <translation>Natančnosti</translation>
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
   <source>Printed in the report.</source>
   <translation>Izpiše se v poročilu.</translation>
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
   <source>QField, Mergin Maps or QGIS with an external receiver: standard deviation per axis. A phone's own receiver, in any app: 68 % radius. SurvCE, Emlid and Leica: radial RMS, as their headers say. It is not known what Field Maps and SW Maps write for an external receiver: compare with the receiver's display, and look for a 95 % setting in the app. In doubt, standard deviation per axis gives the largest ellipse.</source>
   <translation>QField, Mergin Maps ali QGIS z zunanjim sprejemnikom: standardni odklon po osi. Vgrajeni sprejemnik telefona, v kateri koli aplikaciji: polmer 68 %. SurvCE, Emlid in Leica: radialni RMS, kot pravijo njihove glave. Ni znano, kaj Field Maps in SW Maps zapišeta za zunanji sprejemnik: primerjajte s prikazom na sprejemniku in v aplikaciji poiščite nastavitev 95 %. Če ste v dvomu, da standardni odklon po osi največjo elipso.</translation>
  </message>
  <message>
   <source>QGIS does not see all the rows of '{table}', probably because of a quotation mark. Give the file itself, without selection or filter, or save it again from a spreadsheet.</source>
   <translation>QGIS ne vidi vseh vrstic v '{table}', verjetno zaradi narekovaja. Podajte samo datoteko, brez izbora ali filtra, ali jo znova shranite iz preglednice.</translation>
  </message>
  <message>
   <source>Qt finds no font for a PDF. Install one, or save the report as HTML.</source>
   <translation>Qt ne najde pisave za PDF. Namestite jo ali shranite poročilo kot HTML.</translation>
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
   <source>Read as {format}: {control} control rows, {sightings} sightings.</source>
   <translation>Prebrano kot {format}: vrstic danih točk {control}, vizur {sightings}.</translation>
  </message>
  <message>
   <source>Read as {unit}</source>
   <translation>Beri kot {unit}</translation>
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
   <source>Relative precision</source>
   <translation>Relativna natančnost</translation>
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
   <source>Removed</source>
   <translation>Odstranjeno</translation>
  </message>
  <message>
   <source>Removed as a blunder: {observations}.</source>
   <translation>Odstranjeno kot grobi pogrešek: {observations}.</translation>
  </message>
  <message>
   <source>Removed blunders</source>
   <translation>Odstranjeni grobi pogreški</translation>
  </message>
  <message>
   <source>Removed epochs</source>
   <translation>Odstranjene epohe</translation>
  </message>
  <message>
   <source>Removed observations</source>
   <translation>Odstranjena opazovanja</translation>
  </message>
  <message>
   <source>Rename to {name}</source>
   <translation>Preimenuj v {name}</translation>
  </message>
  <message>
   <source>Report</source>
   <translation>Poročilo</translation>
  </message>
  <message>
   <source>Report…</source>
   <translation>Poročilo…</translation>
  </message>
  <message>
   <source>Resection and free station</source>
   <translation>Notranji urez in prosto stojišče</translation>
  </message>
  <message>
   <source>Reset</source>
   <translation>Ponastavi</translation>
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
   <source>Residuals and tests are those of the weighted adjustment, which would move {point} most, by {shift}.</source>
   <translation>Popravki in testi so iz utežene izravnave, ki bi najbolj premaknila {point}, in sicer za {shift}.</translation>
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
   <source>Review an example file…</source>
   <translation>Preglej vzorčno datoteko…</translation>
  </message>
  <message>
   <source>Review panel</source>
   <translation>Plošča za pregled</translation>
  </message>
  <message>
   <source>Role</source>
   <translation>Vloga</translation>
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
   <source>Row {key} ({station} → {target})</source>
   <translation>Vrstica {key} ({station} → {target})</translation>
  </message>
  <message>
   <source>Row {key} did not go to {wrong}, and fits no other point. Give its target a name of its own, or leave it out.</source>
   <translation>Vrstica {key} ni bila merjena proti {wrong} in ne ustreza nobeni drugi točki. Njeni vizurni točki dajte lastno ime ali vrstico izpustite.</translation>
  </message>
  <message>
   <source>Row {key} went to {right}, not {wrong}. Correct the name.</source>
   <translation>Vrstica {key} je bila merjena proti {right}, ne proti {wrong}. Popravite ime.</translation>
  </message>
  <message>
   <source>Row {row} has the feature id {feature}.</source>
   <translation>Vrstica {row} ima ID objekta {feature}.</translation>
  </message>
  <message>
   <source>Rows of the control that are switched off: {rows}.</source>
   <translation>Izklopljene vrstice danih točk: {rows}.</translation>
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
   <source>Rows {keys}</source>
   <translation>Vrstice {keys}</translation>
  </message>
  <message>
   <source>Rows {rows} are half a turn from another reading to the same target, and are read as the other face.</source>
   <translation>Vrstice {rows} se za pol kroga razlikujejo od drugega odčitka proti isti vizurni točki, zato se berejo kot nasprotna krožna lega.</translation>
  </message>
  <message>
   <source>Rows {rows} have an end that can get no position, so each zenith angle and its distance count as one height difference 'dh', with their precisions.</source>
   <translation>Vrstice {rows} imajo krajišče, ki ne more dobiti položaja, zato vsaka zenitna razdalja s svojo dolžino šteje kot ena višinska razlika 'dh', z njunima natančnostma.</translation>
  </message>
  <message>
   <source>Rows {rows} sum the readings above them, and are left out.</source>
   <translation>Vrstice {rows} seštevajo odčitke nad seboj in so izpuščene.</translation>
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
   <source>Save a copy of the example file</source>
   <translation>Shrani kopijo vzorčne datoteke</translation>
  </message>
  <message>
   <source>Save the job as</source>
   <translation>Shrani delovišče kot</translation>
  </message>
  <message>
   <source>Save under the name</source>
   <translation>Shrani pod imenom</translation>
  </message>
  <message>
   <source>Scale of the survey against the control: {scale:+.1f} ± {sd:.1f} ppm.</source>
   <translation>Merilo izmere glede na dane točke: {scale:+.1f} ± {sd:.1f} ppm.</translation>
  </message>
  <message>
   <source>Scatter of the epochs (radial RMS)</source>
   <translation>Razpršenost epoh (radialni RMS)</translation>
  </message>
  <message>
   <source>Search</source>
   <translation>Išči</translation>
  </message>
  <message>
   <source>Search the manual</source>
   <translation>Išči po priročniku</translation>
  </message>
  <message>
   <source>Second quantity</source>
   <translation>Druga količina</translation>
  </message>
  <message>
   <source>Set '{kind}' to {value}</source>
   <translation>Nastavi '{kind}' na {value}</translation>
  </message>
  <message>
   <source>Settings</source>
   <translation>Nastavitve</translation>
  </message>
  <message>
   <source>Settings…</source>
   <translation>Nastavitve…</translation>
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
   <source>Severity</source>
   <translation>Resnost</translation>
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
   <source>Show on the map</source>
   <translation>Pokaži na karti</translation>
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
   <source>Signature</source>
   <translation>Podpis</translation>
  </message>
  <message>
   <source>Significant</source>
   <translation>Statistično značilno</translation>
  </message>
  <message>
   <source>Simulates each row this often, to test the linear result. 10000 is usually enough.</source>
   <translation>Tolikokrat simulira vsako vrstico, da preveri linearni rezultat. Običajno zadošča 10000.</translation>
  </message>
  <message>
   <source>Size</source>
   <translation>Velikost</translation>
  </message>
  <message>
   <source>Skipped {count} (lines {lines}): {reason}</source>
   <translation>Preskočeno {count} (vrstice {lines}): {reason}</translation>
  </message>
  <message>
   <source>Slope dist.</source>
   <translation>Poš. dolž.</translation>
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
   <source>Some epochs of {points} state no precision, and take the usual one of the others. Filter them out if they are poorer.</source>
   <translation>Nekatere epohe točk {points} ne navajajo natančnosti in dobijo običajno natančnost ostalih. Če so slabše, jih izločite s filtrom.</translation>
  </message>
  <message>
   <source>Some names are used again for a point elsewhere. The later points get these names, from these lines on: {names}. If they are the same points, look for a blunder.</source>
   <translation>Nekatera imena so znova uporabljena za točko drugje. Poznejše točke dobijo ta imena, od teh vrstic dalje: {names}. Če gre za iste točke, poiščite grobi pogrešek.</translation>
  </message>
  <message>
   <source>Some points lie outside the output CRS '{crs}'. Choose another, or check the input's CRS.</source>
   <translation>Nekatere točke ležijo zunaj izhodnega KS '{crs}'. Izberite drugega ali preverite KS vhoda.</translation>
  </message>
  <message>
   <source>Some rovers have no pole height, so their heights are the antenna's. Add an LS record before them.</source>
   <translation>Nekateri roverji nimajo višine togega grezila, zato so njihove višine višine antene. Pred njimi dodajte zapis LS.</translation>
  </message>
  <message>
   <source>Some setups have no distances, and are weighted as {length} m long. Correct the column 'length' if that is far off.</source>
   <translation>Nekatere postavitve nimajo dolžin in so utežene, kot da so dolge {length} m. Če to močno odstopa, popravite stolpec 'length'.</translation>
  </message>
  <message>
   <source>Some sights have a height difference in place of a zenith angle. Give them an sd_dh, or they are weighted as levelling.</source>
   <translation>Nekatere vizure imajo višinsko razliko namesto zenitne razdalje. Dajte jim sd_dh, sicer so utežene kot nivelman.</translation>
  </message>
  <message>
   <source>Source files</source>
   <translation>Izvorne datoteke</translation>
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
   <source>Standard deviation, height difference</source>
   <translation>Standardni odklon, višinska razlika</translation>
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
   <source>Standard deviations scaled by group: {factors}. These groups then fit by construction, so the global test cannot confirm them.</source>
   <translation>Standardni odkloni, pomnoženi po skupinah: {factors}. Te skupine se zato ujemajo že same po sebi in globalni test jih ne more potrditi.</translation>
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
   <source>Stored again, a little way off: {points}. As in the controller, the later shot counts, and lines {lines} are left out. To keep one, rename it.</source>
   <translation>Točke {points} so bile znova shranjene, nekoliko stran. Kot v kontrolerju velja poznejša meritev, vrstice {lines} pa so izpuščene. Če želite katero ohraniti, jo preimenujte.</translation>
  </message>
  <message>
   <source>Such a code block holds the station's name, the instrument height and perhaps a target height. Write 42=20 for blocks with the code 20 in word 42 and the name in word 41.</source>
   <translation>Tak kodni blok vsebuje ime stojišča, višino instrumenta in morda višino signala. Za bloke s kodo 20 v besedi 42 in imenom v besedi 41 vpišite 42=20.</translation>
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
   <source>Surveyor</source>
   <translation>Geodet</translation>
  </message>
  <message>
   <source>Suspect</source>
   <translation>Sumljivo</translation>
  </message>
  <message>
   <source>Suspect observations</source>
   <translation>Sumljiva opazovanja</translation>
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
   <source>That accuracy is</source>
   <translation>Ta natančnost je</translation>
  </message>
  <message>
   <source>That is a blunder's size. Check the readings, the names and the typed heights.</source>
   <translation>To je velikost grobega pogreška. Preverite odčitke, imena in vnesene višine.</translation>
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
   <source>The CRS is the job's own definition of '{name}'.</source>
   <translation>KS je definicija sistema '{name}' iz samega delovišča.</translation>
  </message>
  <message>
   <source>The CRS of the geoid model has another ellipsoid than '{crs}'. Its heights are used as they are, and may be tens of metres off, which tilts the verticals and scales distances. Use a model made for the control's datum.</source>
   <translation>KS modela geoida ima drug elipsoid kot '{crs}'. Njegove višine se uporabijo nespremenjene in lahko odstopajo več deset metrov, kar nagne navpičnice in spremeni merilo dolžin. Uporabite model, izdelan za datum danih točk.</translation>
  </message>
  <message>
   <source>The GNSS positions are not all in one system: some are {gap:.2f} m off. If the job was localised midway, reprocess it in the controller and export it again.</source>
   <translation>Položaji GNSS niso vsi v istem sistemu: nekateri odstopajo za {gap:.2f} m. Če je bilo delovišče lokalizirano sredi dela, ga v kontrolerju preračunajte in znova izvozite.</translation>
  </message>
  <message>
   <source>The GNSS positions have no grid coordinates, so they are projected to '{crs}', and their heights give way to typed ones. Check that they fit the known points.</source>
   <translation>Položaji GNSS nimajo koordinat v projekciji, zato se projicirajo v '{crs}', vnesene višine pa imajo prednost pred njihovimi. Preverite, ali se ujemajo z danimi točkami.</translation>
  </message>
  <message>
   <source>The GNSS positions have the job's own coordinates, which lie up to {gap:.2f} m from where '{crs}' puts their latitudes and longitudes.</source>
   <translation>Položaji GNSS imajo koordinate delovišča, ki ležijo do {gap:.2f} m od mesta, kamor '{crs}' postavi njihove geografske širine in dolžine.</translation>
  </message>
  <message>
   <source>The GNSS positions have the job's own coordinates, with no CRS.</source>
   <translation>Položaji GNSS imajo koordinate delovišča, brez KS.</translation>
  </message>
  <message>
   <source>The accuracy of these points is 0, negative or empty, which means unknown: {points}. They have no ellipse, and no tolerance test passes them. Fill in their accuracy, or leave them out.</source>
   <translation>Natančnost teh točk je 0, negativna ali prazna, kar pomeni, da ni znana: {points}. Nimajo elipse in ne prestanejo nobenega preverjanja dopustnih odstopanj. Vpišite njihovo natančnost ali jih izpustite.</translation>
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
   <source>The angle's first column is empty. Fill it in, even where it repeats or is 0.</source>
   <translation>Prvi stolpec kota je prazen. Izpolnite ga, tudi če se vrednost ponavlja ali je 0.</translation>
  </message>
  <message>
   <source>The angles are read in gon, as the file says (AU1), but they could be degrees, minutes and seconds, as in Nikon's export. If so, change AU1 to AU0.</source>
   <translation>Koti se berejo v gonih, kot pravi datoteka (AU1), a so lahko stopinje, minute in sekunde, kot v Nikonovem izvozu. V tem primeru spremenite AU1 v AU0.</translation>
  </message>
  <message>
   <source>The angles fit as {right}, but were read as {wrong}. Change the angle unit.</source>
   <translation>Koti se ujemajo kot {right}, prebrani pa so kot {wrong}. Spremenite kotno enoto.</translation>
  </message>
  <message>
   <source>The angles of rows {rows} have standard deviations below 0.05″, so the ellipses may be far too small. Put the unit in the header, as in 'sd_direction [deg]'.</source>
   <translation>Koti v vrsticah {rows} imajo standardne odklone pod 0.05″, zato so elipse lahko veliko premajhne. Zapišite enoto v glavo, npr. 'sd_direction [deg]'.</translation>
  </message>
  <message>
   <source>The axes of this CRS point south or west: 'east' stands for its first axis and 'north' for its second, wherever they point.</source>
   <translation>Osi tega KS kažeta na jug ali zahod: 'east' pomeni prvo os in 'north' drugo, ne glede na to, kam kažeta.</translation>
  </message>
  <message>
   <source>The backsight azimuths show that east and north are stored the other way round than the header says. They are swapped. Check a known point.</source>
   <translation>Smerni koti orientacij kažejo, da sta vzhod in sever shranjena obratno, kot pravi glava. Zamenjana sta. Preverite eno od danih točk.</translation>
  </message>
  <message>
   <source>The baselines come with no position of the base, so they are in a local plane.</source>
   <translation>Ob baznih vektorjih ni položaja baze, zato so v lokalni ravnini.</translation>
  </message>
  <message>
   <source>The bearing of the circle's zero in the control's grid, and the setup's first row.</source>
   <translation>Smerni kot ničle kroga v projekciji danih točk in prva vrstica postavitve.</translation>
  </message>
  <message>
   <source>The circles do not meet, or only touch. Check the distances and their stations.</source>
   <translation>Krožnici se ne sekata ali se le dotikata. Preverite dolžine in njihova stojišča.</translation>
  </message>
  <message>
   <source>The codes of doubts that you have checked, with commas between them. They stop counting, and the report shows them as accepted.</source>
   <translation>Kode dvomov, ki ste jih preverili, ločene z vejicami. Ne štejejo več, poročilo pa jih prikaže kot sprejete.</translation>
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
   <source>The confidence of the input, {value}, is not usable. Give a percentage such as 95, or 0 for standard values.</source>
   <translation>Stopnja zaupanja vhoda, {value}, ni uporabna. Podajte odstotek, npr. 95, ali 0 za standardne vrednosti.</translation>
  </message>
  <message>
   <source>The confidence {value} is not usable. Give a percentage from 1 to below 100, such as 95.</source>
   <translation>Stopnja zaupanja {value} ni uporabna. Podajte odstotek od 1 do pod 100, npr. 95.</translation>
  </message>
  <message>
   <source>The control '{table}' has no point in use, so the results lie in a local plane with an arbitrary origin. Check its rows, its selection and its filter. For a free network, give no control.</source>
   <translation>Med danimi točkami '{table}' ni nobene v uporabi, zato rezultati ležijo v lokalni ravnini s poljubnim izhodiščem. Preverite vrstice, izbor in filter. Za prosto mrežo ne podajte danih točk.</translation>
  </message>
  <message>
   <source>The control has a point '{point}'.</source>
   <translation>Med danimi točkami je '{point}'.</translation>
  </message>
  <message>
   <source>The control has ellipsoidal and orthometric heights, which differ by up to 100 m, but the geoid height is 0. Give a geoid model or the geoid height, or correct 'height_is'.</source>
   <translation>Dane točke imajo elipsoidne in ortometrične višine, ki se razlikujejo do 100 m, geoidna višina pa je 0. Podajte model geoida ali geoidno višino ali popravite 'height_is'.</translation>
  </message>
  <message>
   <source>The control has no CRS, so rows {rows} lack up to {size:.0f} mm of curvature and refraction. Give it a CRS, or adjust these rows alone, on control that has only heights.</source>
   <translation>Dane točke nimajo KS, zato vrsticam {rows} manjka do {size:.0f} mm popravka za ukrivljenost in refrakcijo. Podajte KS ali te vrstice izravnajte posebej, na danih točkah, ki imajo le višine.</translation>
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
   <source>The controller puts {points} up to {gap:.2f} m from the recorded positions, and its coordinates are used. Check the job's datum on a known point.</source>
   <translation>Kontroler postavlja {points} do {gap:.2f} m od zapisanih položajev, uporabijo pa se njegove koordinate. Preverite datum delovišča na dani točki.</translation>
  </message>
  <message>
   <source>The coordinates in '{table}' look like longitudes and latitudes, but are read as lengths. Give the table a geographic CRS, such as EPSG:4326.</source>
   <translation>Koordinate v '{table}' so videti kot geografske dolžine in širine, berejo pa se kot ravninske. Tabeli dajte geografski KS, npr. EPSG:4326.</translation>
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
   <source>The datum of the free network includes the weakly determined {points}, which makes the other ellipses about {factor:.0f} times as large. To leave such a point out of the datum, let only the others have the role 'datum' in the control. A table with the columns 'id' and 'role' will do.</source>
   <translation>Datum proste mreže vključuje slabo določeno točko {points}, zato so druge elipse približno {factor:.0f}-krat večje. Da tako točko izpustite iz datuma, med danimi točkami dajte vlogo 'datum' le drugim. Zadošča tabela s stolpcema 'id' in 'role'.</translation>
  </message>
  <message>
   <source>The dh of vectors on the grid is taken as orthometric, but their control has ellipsoidal heights. If dh is ellipsoidal too, heights are off by the geoid's rise along each vector. Give the vectors as dx, dy and dz.</source>
   <translation>Vrednost dh vektorjev v projekciji šteje za ortometrično, njihove dane točke pa imajo elipsoidne višine. Če je tudi dh elipsoidna, višine odstopajo za dvig geoida vzdolž vsakega vektorja. Vektorje podajte kot dx, dy in dz.</translation>
  </message>
  <message>
   <source>The distances beside zenith angles are read as horizontal, but their header does not say so. Name the column 'slope' if they are slope distances, and 'HD' if they are not.</source>
   <translation>Dolžine ob zenitnih razdaljah se berejo kot horizontalne, a njihova glava tega ne pove. Stolpec poimenujte 'slope', če so poševne, in 'HD', če niso.</translation>
  </message>
  <message>
   <source>The ellipses of {points} exceed {percent} % of a sight's length. Linear propagation cannot be trusted there: improve the geometry or the precision.</source>
   <translation>Elipse točk {points} presegajo {percent} % dolžine vizure. Linearnemu prenosu tam ni mogoče zaupati: izboljšajte geometrijo ali natančnost.</translation>
  </message>
  <message>
   <source>The ellipsoidal heights of {points} are converted at approximate positions. An error of 100 m there costs some millimetres of height: if it may be so large, enter the adjusted positions and run again.</source>
   <translation>Elipsoidne višine točk {points} se pretvorijo na približnih položajih. Napaka položaja 100 m pomeni nekaj milimetrov v višini: če je lahko tako velika, vnesite izravnane položaje in zaženite znova.</translation>
  </message>
  <message>
   <source>The epochs of {points} are no fixed solutions. Such errors last half an hour, so averaging gains less than is shown. Set the correlation time to {seconds} s, or give a floor.</source>
   <translation>Epohe točk {points} niso fiksne rešitve. Taki pogreški trajajo pol ure, zato povprečenje prinese manj, kot je prikazano. Nastavite korelacijski čas na {seconds} s ali podajte osnovni pogrešek.</translation>
  </message>
  <message>
   <source>The epochs of {points} lie at different places. The later places get a number after the name. Check which is the point, and rename or remove the others.</source>
   <translation>Epohe točk {points} ležijo na različnih mestih. Poznejša mesta dobijo številko za imenom. Preverite, katero je prava točka, druga pa preimenujte ali odstranite.</translation>
  </message>
  <message>
   <source>The epochs of {points} scatter more than the receiver states, so the scatter is used.</source>
   <translation>Epohe točk {points} so bolj razpršene, kot navaja sprejemnik, zato se uporabi razpršenost.</translation>
  </message>
  <message>
   <source>The epochs of {points} scatter over ten times more than stated. The ellipse follows the scatter, but the mean may be of no real point. Check that the receiver stood still and kept its fix.</source>
   <translation>Epohe točk {points} so več kot desetkrat bolj razpršene, kot je navedeno. Elipsa sledi razpršenosti, a sredina morda ne ustreza nobeni resnični točki. Preverite, ali je sprejemnik miroval in ohranil fiksno rešitev.</translation>
  </message>
  <message>
   <source>The errors of {points} change more slowly than the correlation time allows. The longer time in 'corr_time' is used.</source>
   <translation>Pogreški točk {points} se spreminjajo počasneje, kot predvideva korelacijski čas. Uporabi se daljši čas v 'corr_time'.</translation>
  </message>
  <message>
   <source>The exaggeration must be positive, or 0 for an automatic one.</source>
   <translation>Povečava mora biti pozitivna ali 0 za samodejno.</translation>
  </message>
  <message>
   <source>The factor on GNSS precisions finds no vector and no GNSS position. Mark positions in the control with the origin 'gnss'.</source>
   <translation>Faktor natančnosti GNSS ne najde nobenega vektorja ali položaja GNSS. Položaje med danimi točkami označite z izvorom 'gnss'.</translation>
  </message>
  <message>
   <source>The factor on GNSS precisions, '{value}', is not usable. Give one number from 0.001 to 1000, or horizontal and vertical as in '2 3'.</source>
   <translation>Faktor natančnosti GNSS, '{value}', ni uporaben. Podajte eno število od 0.001 do 1000 ali horizontalni in vertikalni faktor, npr. '2 3'.</translation>
  </message>
  <message>
   <source>The factors do not settle: the survey cannot tell its groups apart. Use fewer.</source>
   <translation>Faktorji se ne ustalijo: izmera svojih skupin ne more ločiti. Uporabite manj skupin.</translation>
  </message>
  <message>
   <source>The features with their length, bearing and area.</source>
   <translation>Objekti z dolžino, smernim kotom in površino.</translation>
  </message>
  <message>
   <source>The file and the CRS have different feet. The CRS's foot is used for both. If the file is right, coordinates are off by 2 ppm: check the CRS.</source>
   <translation>Datoteka in KS imata različna čevlja. Za oboje se uporabi čevelj KS. Če je pravilna datoteka, koordinate odstopajo za 2 ppm: preverite KS.</translation>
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
   <source>The file does not show whether these rovers' heights are the mark's or the antenna's. For the controller's own heights, choose the job's CRS or none.</source>
   <translation>Datoteka ne kaže, ali so višine teh roverjev višine točke ali antene. Za višine iz kontrolerja izberite KS delovišča ali nobenega.</translation>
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
   <source>The file has no header, so metres, degrees and north before east are taken. Check a known point.</source>
   <translation>Datoteka nima glave, zato so privzeti metri, stopinje in sever pred vzhodom. Preverite eno od danih točk.</translation>
  </message>
  <message>
   <source>The file is missing.</source>
   <translation>Datoteka manjka.</translation>
  </message>
  <message>
   <source>The file is not well-formed XML: {error}.</source>
   <translation>Datoteka ni pravilno oblikovan XML: {error}.</translation>
  </message>
  <message>
   <source>The file must be read again, which would lose your changes. Undo them first, or open the file as a new job.</source>
   <translation>Datoteko je treba znova prebrati, s čimer bi izgubili svoje spremembe. Najprej jih razveljavite ali odprite datoteko kot novo delovišče.</translation>
  </message>
  <message>
   <source>The file names no localisation. Check that this is the job's CRS.</source>
   <translation>Datoteka ne navaja lokalizacije. Preverite, ali je to KS delovišča.</translation>
  </message>
  <message>
   <source>The file names no station for the sights from these lines on: {places}. The parameter 'Station' names the first.</source>
   <translation>Datoteka ne navaja stojišča za vizure od teh vrstic dalje: {places}. Parameter 'Stojišče' poimenuje prvo.</translation>
  </message>
  <message>
   <source>The file records no station at these lines, but its coordinates show the instrument on a stored point: {stations}.</source>
   <translation>Datoteka v teh vrsticah ne beleži stojišča, a njene koordinate kažejo instrument na shranjeni točki: {stations}.</translation>
  </message>
  <message>
   <source>The file says gon (AU1), but its values show degrees, minutes and seconds, as in Nikon's export. They are read so.</source>
   <translation>Datoteka navaja gone (AU1), njene vrednosti pa kažejo stopinje, minute in sekunde, kot v Nikonovem izvozu. Tako se tudi berejo.</translation>
  </message>
  <message>
   <source>The file states no units, so metres and degrees are taken. If that is wrong, add a first line such as MO,AD0,UN2,AU0 (UN: 0 feet, 1 metres, 2 US survey feet; AU: 0 degrees, 1 gon).</source>
   <translation>Datoteka ne navaja enot, zato so privzeti metri in stopinje. Če je to narobe, dodajte prvo vrstico, kot je MO,AD0,UN2,AU0 (UN: 0 čevlji, 1 metri, 2 ameriški geodetski čevlji; AU: 0 stopinje, 1 goni).</translation>
  </message>
  <message>
   <source>The file's CRS is '{crs}'.</source>
   <translation>KS datoteke je '{crs}'.</translation>
  </message>
  <message>
   <source>The file's checksum is wrong: it was edited or damaged. If you did not edit it, download it again.</source>
   <translation>Kontrolna vsota datoteke je napačna: bila je urejana ali poškodovana. Če je niste urejali, jo znova prenesite.</translation>
  </message>
  <message>
   <source>The file's feet are converted at {metres} m each.</source>
   <translation>Čevlji v datoteki se pretvorijo po {metres} m na čevelj.</translation>
  </message>
  <message>
   <source>The file's rounding has flattened {count} covariance matrices (lines {numbers}). Their variances are raised by the most that rounding can have taken away.</source>
   <translation>Zaokroževanje v datoteki je sploščilo kovariančne matrike, skupaj {count} (vrstice {numbers}). Njihove variance se povečajo za največ, kar je zaokroževanje lahko odvzelo.</translation>
  </message>
  <message>
   <source>The first point of '{table}' has become the names of its columns, and cannot be restored. Give the file itself, or load it with no header.</source>
   <translation>Prva točka v '{table}' je postala imena stolpcev in je ni mogoče obnoviti. Podajte samo datoteko ali jo naložite brez glave.</translation>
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
   <source>The float, outlying and moving epochs, each with the reason.</source>
   <translation>Epohe z rešitvijo float, izstopajoče epohe in epohe v gibanju, vsaka z razlogom.</translation>
  </message>
  <message>
   <source>The format is recognised from the content: Leica GSI (digital levels too), Carlson RW5, Sokkia SDR, Trimble JobXML, Trimble M5 (DiNi levels too), RTKLIB, NMEA, Emlid Flow or GNU Gama. GNSS positions become weighted control points, ready for 'Ellipses from attributes'.</source>
   <translation>Format se prepozna po vsebini: Leica GSI (tudi digitalni nivelirji), Carlson RW5, Sokkia SDR, Trimble JobXML, Trimble M5 (tudi nivelirji DiNi), RTKLIB, NMEA, Emlid Flow ali GNU Gama. Položaji GNSS postanejo utežene dane točke, pripravljene za 'Elipse iz atributov'.</translation>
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
   <source>The geoid above the ellipsoid in the area. Leave 0 if heights are ellipsoidal. It is subtracted from control heights that are marked ellipsoidal.</source>
   <translation>Geoid nad elipsoidom na območju. Pustite 0, če so višine elipsoidne. Odšteje se od višin danih točk, ki so označene kot elipsoidne.</translation>
  </message>
  <message>
   <source>The geoid height is 0, so heights are taken to be above the ellipsoid. {cost} Unless they are, set the geoid height: about 45 m in central Europe.</source>
   <translation>Geoidna višina je 0, zato je privzeto, da so višine nad elipsoidom. {cost} Če niso, nastavite geoidno višino: v srednji Evropi približno 45 m.</translation>
  </message>
  <message>
   <source>The geoid height is subtracted from the ellipsoidal heights of {names}.</source>
   <translation>Geoidna višina se odšteje od elipsoidnih višin točk {names}.</translation>
  </message>
  <message>
   <source>The geoid model '{name}' cannot be read. Save it as a GeoTIFF, and choose that.</source>
   <translation>Modela geoida '{name}' ni mogoče prebrati. Shranite ga kot GeoTIFF in izberite tega.</translation>
  </message>
  <message>
   <source>The geoid model '{name}' has no geoid height at {points}: they lie outside it, on no data, or on values beyond ±{limit:g} m. Check their coordinates and the raster's CRS, or choose a model that covers them.</source>
   <translation>Model geoida '{name}' nima geoidne višine pri {points}: ležijo zunaj njega, na celicah brez podatkov ali na vrednostih zunaj ±{limit:g} m. Preverite njihove koordinate in KS rastra ali izberite model, ki jih pokriva.</translation>
  </message>
  <message>
   <source>The geoid model '{name}' is in '{unit}', which is no known unit of length. Choose a raster in metres, or correct the unit of its first band.</source>
   <translation>Model geoida '{name}' je v enoti '{unit}', ki ni znana dolžinska enota. Izberite raster v metrih ali popravite enoto njegovega prvega kanala.</translation>
  </message>
  <message>
   <source>The geoid model '{name}' is no grid with a place on the Earth. Give a georeferenced raster, and set its CRS.</source>
   <translation>Model geoida '{name}' ni mreža, umeščena na Zemljo. Podajte georeferenciran raster in mu nastavite KS.</translation>
  </message>
  <message>
   <source>The geoid model is not used, as the control has no CRS that is tied to the Earth. Set the control's CRS.</source>
   <translation>Model geoida se ne uporabi, ker dane točke nimajo KS, vezanega na Zemljo. Nastavite KS danih točk.</translation>
  </message>
  <message>
   <source>The grid of '{crs}' is far from true scale here ({scale}), but is taken as true. Unless the observations are reduced to it, choose 'ground'.</source>
   <translation>Projekcija '{crs}' je tu daleč od pravega merila ({scale}), a velja za pravo. Če opazovanja niso reducirana nanjo, izberite 'teren'.</translation>
  </message>
  <message>
   <source>The header '{column}' does not say what kind of accuracy it is, and programs differ by a factor of up to 2.8. Say so under 'That accuracy is' (ACCURACY_IS): a 68 % radius for a phone's own receiver, or a standard deviation per axis for QField or Mergin Maps with an external one.</source>
   <translation>Glava '{column}' ne pove, za katero vrsto natančnosti gre, programi pa se razlikujejo do 2.8-krat. Navedite to pod 'Ta natančnost je' (ACCURACY_IS): polmer 68 % za vgrajeni sprejemnik telefona ali standardni odklon po osi za QField ali Mergin Maps z zunanjim sprejemnikom.</translation>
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
   <source>The input confidence of {percent:g} % applies to semi-axes and to values per axis whose header states no other. The other precisions are read without it.</source>
   <translation>Stopnja zaupanja vhoda {percent:g} % velja za polosi in za vrednosti po oseh, katerih glava ne navaja druge. Ostale natančnosti se berejo brez nje.</translation>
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
   <source>The instrument computed these stations, and the file lacks the sights to do it again: {places}. They are held fixed, so the ellipses leave out their errors. Give them standard deviations.</source>
   <translation>Ta stojišča je izračunal instrument, datoteki pa manjkajo vizure za ponoven izračun: {places}. Ostanejo fiksna, zato elipse ne vsebujejo njihovih pogreškov. Dajte jim standardne odklone.</translation>
  </message>
  <message>
   <source>The instrument computed with the scale 1, and the adjustment with the grid's, {scale:.6f}. The comparison of their coordinates allows for that.</source>
   <translation>Instrument je računal z merilom 1, izravnava pa z merilom projekcije, {scale:.6f}. Primerjava njunih koordinat to upošteva.</translation>
  </message>
  <message>
   <source>The instrument computed {points}, but the control holds them fixed. Their errors are then missing from every ellipse that depends on them. Add the sights that gave them and make them 'approximate', or give them standard deviations.</source>
   <translation>Točke {points} je izračunal instrument, med danimi točkami pa so fiksne. Njihovi pogreški zato manjkajo v vsaki elipsi, ki je od njih odvisna. Dodajte vizure, iz katerih so določene, in jim dajte vlogo 'approximate' ali pa jim dajte standardne odklone.</translation>
  </message>
  <message>
   <source>The instrument marked lines {lines} with its error flag, 'e'. They are used as they stand. Check them, and delete those that are wrong.</source>
   <translation>Instrument je vrstice {lines} označil s svojo oznako napake, 'e'. Uporabijo se take, kot so. Preverite jih in izbrišite napačne.</translation>
  </message>
  <message>
   <source>The instrument scaled its distances by {own:.6f}, and the adjustment by {ours:.6f}. If the control is on a grid, give it that grid's CRS, and check the mean height.</source>
   <translation>Instrument je dolžine pomnožil z {own:.6f}, izravnava pa z {ours:.6f}. Če so dane točke v projekciji, jim dajte KS te projekcije in preverite srednjo višino.</translation>
  </message>
  <message>
   <source>The instrument seems to have moved with no station record, shortly before lines {lines}: the same targets are seen from elsewhere. The points from there on are wrong. Add a line for each station to the file.</source>
   <translation>Videti je, da je bil instrument prestavljen brez zapisa stojišča, malo pred vrsticami {lines}: iste vizurne točke so opazovane od drugod. Točke od tam dalje so napačne. V datoteko dodajte vrstico za vsako stojišče.</translation>
  </message>
  <message>
   <source>The instrument states these precisions: {values}. Enter them when you adjust.</source>
   <translation>Instrument navaja te natančnosti: {values}. Vnesite jih pri izravnavi.</translation>
  </message>
  <message>
   <source>The instrument's coordinates at lines {lines} do not fit their station. Check which station these sights were taken from.</source>
   <translation>Instrumentove koordinate v vrsticah {lines} se ne ujemajo z njihovim stojiščem. Preverite, s katerega stojišča so te vizure.</translation>
  </message>
  <message>
   <source>The instrument's own {what} differ from the adjusted ones {where}.</source>
   <translation>Vrednosti iz instrumenta ({what}) se razlikujejo od izravnanih {where}.</translation>
  </message>
  <message>
   <source>The instrument's own {what} differ from the adjusted ones, by more than the residuals explain. Check these points' names, target heights and offsets, and whether they were measured again or edited.</source>
   <translation>Vrednosti iz instrumenta ({what}) se od izravnanih razlikujejo bolj, kot pojasnijo popravki. Preverite imena, višine signala in odmike teh točk ter ali so bile znova izmerjene ali urejane.</translation>
  </message>
  <message>
   <source>The instrument's own {what} lie within {length} of the adjusted ones, as the residuals and reductions explain. Points compared: {count}.</source>
   <translation>Vrednosti iz instrumenta ({what}) odstopajo od izravnanih največ {length}, kar pojasnijo popravki in redukcije. Primerjanih točk: {count}.</translation>
  </message>
  <message>
   <source>The job '{file}' cannot be used: {error}</source>
   <translation>Delovišča '{file}' ni mogoče uporabiti: {error}</translation>
  </message>
  <message>
   <source>The job goes on with other coordinates for {points}, up to {gap:.2f} m from the GNSS positions that are used. Check the CRS, and whether the points were moved.</source>
   <translation>Delovišče se nadaljuje z drugimi koordinatami za {points}, do {gap:.2f} m od uporabljenih položajev GNSS. Preverite KS in ali so bile točke premaknjene.</translation>
  </message>
  <message>
   <source>The job is localised, but its GNSS positions follow their latitudes and longitudes. To follow the job, they need --GS records and a CRS that is not geographic.</source>
   <translation>Delovišče je lokalizirano, njegovi položaji GNSS pa sledijo svojim geografskim širinam in dolžinam. Da bi sledili delovišču, potrebujejo zapise --GS in KS, ki ni geografski.</translation>
  </message>
  <message>
   <source>The job's coordinates are not in '{crs}'. Its GNSS positions follow their latitudes and longitudes, and do not fit its other points. Choose the job's CRS, or none for a site's own system.</source>
   <translation>Koordinate delovišča niso v '{crs}'. Njegovi položaji GNSS sledijo svojim geografskim širinam in dolžinam in se ne ujemajo z drugimi točkami. Izberite KS delovišča ali, za lokalni sistem, nobenega.</translation>
  </message>
  <message>
   <source>The job's coordinates have a scale of {ppm:+.0f} ppm, which the distances will not get. Choose the job's CRS, or none if it is scaled to the ground.</source>
   <translation>Koordinate delovišča imajo merilo {ppm:+.0f} ppm, ki se pri dolžinah ne bo upoštevalo. Izberite KS delovišča ali nobenega, če je delovišče v merilu terena.</translation>
  </message>
  <message>
   <source>The job's coordinates or azimuths count from south or west. Check a known point and a known azimuth in the result.</source>
   <translation>Koordinate ali smerni koti delovišča se štejejo od juga ali zahoda. V rezultatu preverite dano točko in znan smerni kot.</translation>
  </message>
  <message>
   <source>The job's grid, '{name}', cannot be made a CRS, so distances will not be reduced to it. Choose its CRS, if it has one.</source>
   <translation>Iz projekcije delovišča, '{name}', ni mogoče sestaviti KS, zato se dolžine ne bodo reducirale nanjo. Izberite njen KS, če ga ima.</translation>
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
   <source>The latitudes and longitudes of '{table}' are read as decimal degrees, but could be packed like the angles. Add [deg] or [dms] to their headers.</source>
   <translation>Geografske širine in dolžine v '{table}' se berejo kot decimalne stopinje, a so morda strnjene kot koti. V njihovi glavi dodajte [deg] ali [dms].</translation>
  </message>
  <message>
   <source>The latitudes and longitudes of '{table}' are taken to be on the datum of '{crs}'. If they are on another, choose its geographic CRS for the table, and this one for the output.</source>
   <translation>Privzeto je, da so geografske širine in dolžine v '{table}' v datumu sistema '{crs}'. Če so v drugem, izberite njegov geografski KS za tabelo, tega pa za izhod.</translation>
  </message>
  <message>
   <source>The layer 'Causes' has {count} more.</source>
   <translation>Sloj 'Vzroki' vsebuje še {count}.</translation>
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
   <source>The levelled lines are typically {length} long, which looks like kilometres. If so, the heights' standard deviations are far too small. Put the unit in the header, as in 'length [km]' or 'length [m]'.</source>
   <translation>Nivelmanske linije so običajno dolge {length}, kar je videti kot kilometri. Če je tako, so standardni odkloni višin veliko premajhni. Zapišite enoto v glavo, npr. 'length [km]' ali 'length [m]'.</translation>
  </message>
  <message>
   <source>The levelling closes on {point} with {misclosure} mm in {length} m.</source>
   <translation>Nivelman se zaključi na {point} z nesoglasjem {misclosure} mm na {length} m.</translation>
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
   <source>The lines from {names} start with a round height, and share no mark with the rest. Heights compare only within each part. Enter true heights in the control.</source>
   <translation>Linije iz {names} se začnejo z okroglo višino in z ostalimi nimajo skupne točke. Višine so primerljive le znotraj posameznega dela. Med dane točke vnesite prave višine.</translation>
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
   <source>The misfit has the causes that are named here.</source>
   <translation>Vzroki neujemanja so navedeni tukaj.</translation>
  </message>
  <message>
   <source>The misfits are those left after applying that scale.</source>
   <translation>Odstopanja so tista, ki ostanejo po upoštevanju tega merila.</translation>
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
   <source>The new value is estimated, not measured.</source>
   <translation>Nova vrednost je ocenjena, ne izmerjena.</translation>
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
   <source>The observations disagree among themselves, so they cannot check the control. Mend them first.</source>
   <translation>Opazovanja se med seboj ne ujemajo, zato ne morejo kontrolirati danih točk. Najprej jih popravite.</translation>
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
   <source>The output 'Causes' has {count} more. So many suggest that the precisions leave something out, such as centring or the measuring of heights.</source>
   <translation>Izhod 'Vzroki' jih vsebuje še {count}. Tolikšno število kaže, da natančnosti česa ne zajemajo, npr. centriranja ali merjenja višin.</translation>
  </message>
  <message>
   <source>The output '{output}' would overwrite the input '{input}' in '{place}'. Nothing was written.</source>
   <translation>Izhod '{output}' bi prepisal vhod '{input}' v '{place}'. Nič ni bilo zapisano.</translation>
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
   <source>The point lies outside the CRS '{crs}'. Check the order and the signs of its coordinates, and the layer's CRS.</source>
   <translation>Točka leži zunaj KS '{crs}'. Preverite vrstni red in predznake njenih koordinat ter KS sloja.</translation>
  </message>
  <message>
   <source>The points come from an earlier run but their correlations do not, so they count as independent. Give that run's point correlations, or its observations.</source>
   <translation>Točke so iz prejšnjega izračuna, njihovih korelacij pa ni, zato veljajo za neodvisne. Podajte korelacije točk ali opazovanja tega izračuna.</translation>
  </message>
  <message>
   <source>The points come from {count} vectors, so nothing is averaged.</source>
   <translation>Točke izhajajo iz vektorjev ({count}), zato se nič ne povpreči.</translation>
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
   <source>The points to join are not understood at '{text}'. Write pairs of names, such as 101=1, CHK5=5.</source>
   <translation>Točke za združitev niso razumljive pri '{text}'. Napišite pare imen, npr. 101=1, CHK5=5.</translation>
  </message>
  <message>
   <source>The points to join include {names}, which the tables do not have. Write the names as they are there.</source>
   <translation>Točke za združitev vključujejo {names}, česar v tabelah ni. Imena zapišite tako, kot so tam.</translation>
  </message>
  <message>
   <source>The precision of {points} rests on the scatter of a log too short for its errors to show, so the ellipse may be several times too small. Log for longer, come back later, or give a floor.</source>
   <translation>Natančnost točk {points} temelji na razpršenosti zapisa, ki je prekratek, da bi se njegovi pogreški pokazali, zato je elipsa lahko večkrat premajhna. Beležite dlje, izmero pozneje ponovite ali podajte osnovni pogrešek.</translation>
  </message>
  <message>
   <source>The precisions in '{table}' are read as {unit}, which is not the unit of '{crs}'. Change the length unit, or put the unit in the headers, as in 'sd_east [m]'.</source>
   <translation>Natančnosti v '{table}' se berejo v enoti {unit}, ki ni enota sistema '{crs}'. Spremenite dolžinsko enoto ali jo zapišite v glave, npr. 'sd_east [m]'.</translation>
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
   <source>The receiver did not stand still at {count} epochs. Each is a point of its own, with the stated precision. If they are of one mark, check that precision.</source>
   <translation>Število epoh, pri katerih sprejemnik ni miroval: {count}. Vsaka je svoja točka, z navedeno natančnostjo. Če pripadajo isti točki, preverite to natančnost.</translation>
  </message>
  <message>
   <source>The receiver had no measured position.</source>
   <translation>Sprejemnik ni imel izmerjenega položaja.</translation>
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
   <source>The residuals of {groups} are over {limit:.0f} times larger or smaller than their precisions, so no group is scaled. Look for a blunder, or correct the precisions.</source>
   <translation>Popravki skupin {groups} so več kot {limit:.0f}-krat večji ali manjši od svojih natančnosti, zato se nobena skupina ne prilagodi. Poiščite grobi pogrešek ali popravite natančnosti.</translation>
  </message>
  <message>
   <source>The results are out of date. Adjust again.</source>
   <translation>Rezultati so zastareli. Znova izravnajte.</translation>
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
   <source>The setup from row {key} stood on {right}, not {wrong}. Correct the name.</source>
   <translation>Postavitev od vrstice {key} je bila na {right}, ne na {wrong}. Popravite ime.</translation>
  </message>
  <message>
   <source>The setup on {station} from row {key}</source>
   <translation>Postavitev na {station} od vrstice {key}</translation>
  </message>
  <message>
   <source>The setups at lines {lines} have an oriented circle but no backsight to compute with. Their readings are azimuths, and the ellipses leave out the error of that orientation.</source>
   <translation>Postavitve v vrsticah {lines} imajo orientiran krog, a nimajo orientacije za izračun. Njihovi odčitki so smerni koti, elipse pa ne vsebujejo pogreška te orientacije.</translation>
  </message>
  <message>
   <source>The sheet's bearings follow from its angles, so only those that orient the traverse count as observations.</source>
   <translation>Smerni koti zapisnika sledijo iz njegovih kotov, zato štejejo za opazovanja le tisti, ki orientirajo poligon.</translation>
  </message>
  <message>
   <source>The sights at lines {numbers} are moved by their taped offsets. The ellipses leave out the errors of those.</source>
   <translation>Vizure v vrsticah {numbers} so premaknjene za odmike, izmerjene s trakom. Elipse ne vsebujejo pogreškov teh odmikov.</translation>
  </message>
  <message>
   <source>The sights to known points put these stations elsewhere than their coordinates: {places}. They are computed as free stations. If their coordinates are right, check the targets' names.</source>
   <translation>Vizure na dane točke postavijo ta stojišča drugam kot njihove koordinate: {places}. Izračunajo se kot prosta stojišča. Če so njihove koordinate pravilne, preverite imena vizurnih točk.</translation>
  </message>
  <message>
   <source>The standard deviation of a height difference levelled over 1 km. It grows with the root of the column 'length', or else of the distance between the points.</source>
   <translation>Standardni odklon višinske razlike, nivelirane na 1 km. Narašča s korenom stolpca 'length', sicer razdalje med točkama.</translation>
  </message>
  <message>
   <source>The standard deviation of measuring hi and ht, such as 2 mm.</source>
   <translation>Standardni odklon merjenja hi in ht, npr. 2 mm.</translation>
  </message>
  <message>
   <source>The standard deviation of one direction or azimuth, such as 3", 1 mgon or 10 cc. An angle is the difference of two directions, and gets √2 times this.</source>
   <translation>Standardni odklon ene smeri ali smernega kota, npr. 3", 1 mgon ali 10 cc. Kot je razlika dveh smeri in dobi √2-kratnik.</translation>
  </message>
  <message>
   <source>The standard deviation of those that state none, such as 10 mm.</source>
   <translation>Standardni odklon tistih, ki ga ne navajajo, npr. 10 mm.</translation>
  </message>
  <message>
   <source>The standard deviation of what averaging cannot reduce, such as centring and the base's error. It is added to each axis in quadrature.</source>
   <translation>Standardni odklon tega, česar povprečenje ne more zmanjšati, npr. centriranja in pogreška baze. Vsaki osi se prišteje kvadratično.</translation>
  </message>
  <message>
   <source>The standard deviation, east and north, of setting the instrument and each target over its mark. Everything measured from one setup shares the instrument's error.</source>
   <translation>Standardni odklon centriranja instrumenta in vsakega signala nad točko, v smeri vzhoda in severa. Vse meritve z ene postavitve si delijo pogrešek instrumenta.</translation>
  </message>
  <message>
   <source>The standard deviations of {count} GNSS components are multiplied by {horizontal:g} horizontally and {vertical:g} vertically.</source>
   <translation>Standardni odkloni {count} komponent GNSS so pomnoženi horizontalno s faktorjem {horizontal:g} in vertikalno s faktorjem {vertical:g}.</translation>
  </message>
  <message>
   <source>The standard deviations of {groups} changed more than {limit:.0f}-fold, which can hide blunders. Check the residuals, then correct the precisions.</source>
   <translation>Standardni odkloni skupin {groups} so se spremenili več kot {limit:.0f}-krat, kar lahko prikrije grobe pogreške. Preglejte popravke, nato popravite natančnosti.</translation>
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
   <source>The stations {points} have a scale factor of their own, which is not applied. Give the control its CRS.</source>
   <translation>Stojišča {points} imajo lasten faktor merila, ki se ne upošteva. Danim točkam podajte njihov KS.</translation>
  </message>
  <message>
   <source>The survey as a whole does not fit, so it confirms no point.</source>
   <translation>Izmera se kot celota ne ujema, zato ne potrjuje nobene točke.</translation>
  </message>
  <message>
   <source>The survey cannot determine these unknowns, so they are left out and the ellipses do not allow for them: {names}. Add known points or observations that check them.</source>
   <translation>Izmera ne more določiti teh neznank, zato so izpuščene in jih elipse ne upoštevajo: {names}. Dodajte dane točke ali opazovanja, ki jih kontrolirajo.</translation>
  </message>
  <message>
   <source>The survey does not adjust as given, so the results do without: {input}.</source>
   <translation>Izmere, kot je podana, ni mogoče izravnati, zato je v rezultatih izpuščeno: {input}.</translation>
  </message>
  <message>
   <source>The survey is too large for this comparison.</source>
   <translation>Izmera je prevelika za to primerjavo.</translation>
  </message>
  <message>
   <source>The survey lies at a height of {height:.0f} {unit}, for which its distances are reduced. {cost} Check the heights and their unit.</source>
   <translation>Izmera leži na višini {height:.0f} {unit}, za katero se reducirajo njene dolžine. {cost} Preverite višine in njihovo enoto.</translation>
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
   <source>The transformation '{name}' does not reach all the points, so another is used for all of them. Where it does reach, QGIS draws the input elsewhere. Choose the input's CRS for the output, or a transformation in the project's properties.</source>
   <translation>Transformacija '{name}' ne zajame vseh točk, zato se za vse uporabi druga. Kjer velja, QGIS vhod nariše drugje. Za izhod izberite KS vhoda ali transformacijo v lastnostih projekta.</translation>
  </message>
  <message>
   <source>The transformation from '{source}' to '{target}' changes with time, by up to some centimetres a year, and has no epoch to go by. Set the coordinate epoch of the dynamic CRS, and choose a static one for the other side.</source>
   <translation>Transformacija iz '{source}' v '{target}' se s časom spreminja, do nekaj centimetrov na leto, epoha pa ni podana. Nastavite epoho koordinat dinamičnega KS, za drugo stran pa izberite statičnega.</translation>
  </message>
  <message>
   <source>The transformation from '{source}' to '{target}' is meant for another area: positions may be metres off, though precisions hold. Choose the input's CRS for the output, or a transformation in the project's properties.</source>
   <translation>Transformacija iz '{source}' v '{target}' je namenjena drugemu območju: položaji lahko odstopajo več metrov, natančnosti pa veljajo. Za izhod izberite KS vhoda ali transformacijo v lastnostih projekta.</translation>
  </message>
  <message>
   <source>The two faces of '{kind}' disagree in rows {rows}, so their mean may be wrong. Check the angle unit and the readings, and correct or empty the wrong one.</source>
   <translation>Krožni legi za '{kind}' se v vrsticah {rows} ne ujemata, zato je njuna sredina lahko napačna. Preverite kotno enoto in odčitke ter napačnega popravite ali izbrišite.</translation>
  </message>
  <message>
   <source>The two-sided test also fails where the residuals are too small.</source>
   <translation>Dvostranski test ne uspe tudi takrat, ko so popravki premajhni.</translation>
  </message>
  <message>
   <source>The value of '{name}' is not valid.</source>
   <translation>Vrednost za '{name}' ni veljavna.</translation>
  </message>
  <message>
   <source>The values are divided by {factor:.3f}.</source>
   <translation>Vrednosti se delijo s faktorjem {factor:.3f}.</translation>
  </message>
  <message>
   <source>The values are lengths on the ground, along the grid east and north of the layer's CRS. All attributes are kept.</source>
   <translation>Vrednosti so dolžine na terenu, vzdolž vzhoda in severa projekcije sloja. Vsi atributi se ohranijo.</translation>
  </message>
  <message>
   <source>The vectors at lines {numbers} do not end at their rovers' recorded positions. Check the base and the antenna heights.</source>
   <translation>Vektorji v vrsticah {numbers} se ne končajo v zabeleženih položajih svojih roverjev. Preverite bazo in višine anten.</translation>
  </message>
  <message>
   <source>The verdict does not depend on the confidence or the unit that the input was computed with. A result that passes but that no redundancy checks is marked.</source>
   <translation>Ocena ni odvisna od stopnje zaupanja ali enote, s katero je bil vhod izračunan. Rezultat, ki ustreza, a ga nadštevilna opazovanja ne kontrolirajo, je označen.</translation>
  </message>
  <message>
   <source>The verdict, settings and results, as HTML, or as PDF if the name ends in .pdf.</source>
   <translation>Ocena, nastavitve in rezultati kot HTML ali kot PDF, če se ime konča s .pdf.</translation>
  </message>
  <message>
   <source>The visits to {points} differ by up to {gap:.0f} mm, more than their precisions allow. Look for a wrong fix, name or pole height, or give a floor.</source>
   <translation>Ponovljene izmere točk {points} se razlikujejo do {gap:.0f} mm, več, kot dopuščajo njihove natančnosti. Poiščite napačno fiksno rešitev, ime ali višino togega grezila ali podajte osnovni pogrešek.</translation>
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
   <source>Their observations go with them: {observations}.</source>
   <translation>Z njimi odpadejo tudi njihova opazovanja: {observations}.</translation>
  </message>
  <message>
   <source>Their order, as 'id north east height code' or as letters, such as PNEZD.</source>
   <translation>Njihov vrstni red, npr. 'id north east height code', ali s črkami, npr. PNEZD.</translation>
  </message>
  <message>
   <source>There are too many sights to draw.</source>
   <translation>Vizur je preveč za izris.</translation>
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
   <source>There is no weighted control to hold. Give the known points a precision.</source>
   <translation>Ni uteženih danih točk, ki bi jih bilo mogoče zadržati. Danim točkam podajte natančnost.</translation>
  </message>
  <message>
   <source>There is not enough memory for this run. Close other programs, ask for fewer outputs, or split the survey.</source>
   <translation>Za ta izračun ni dovolj pomnilnika. Zaprite druge programe, zahtevajte manj izhodov ali razdelite izmero.</translation>
  </message>
  <message>
   <source>These columns look like a part of the precision, but are not read: {columns}. If they are, the ellipses have the wrong shape: name them sd_east, sd_north, sd_height, rho or cov_en.</source>
   <translation>Ti stolpci so videti kot del natančnosti, a se ne berejo: {columns}. Če so, imajo elipse napačno obliko: poimenujte jih sd_east, sd_north, sd_height, rho ali cov_en.</translation>
  </message>
  <message>
   <source>These estimates are larger than such errors ever are, and may hide a blunder: {estimates}. Check the known points and the units, and adjust without them.</source>
   <translation>Te ocene so večje, kot so taki pogreški kdaj koli, in lahko prikrivajo grobi pogrešek: {estimates}. Preverite dane točke in enote ter izravnajte brez teh ocen.</translation>
  </message>
  <message>
   <source>These groups have a redundancy below {limit}, and keep their precision: {groups}.</source>
   <translation>Te skupine imajo nadštevilnost pod {limit} in ohranijo svojo natančnost: {groups}.</translation>
  </message>
  <message>
   <source>These names are nearly the same, but count as different points: {names}. If a pair is one point, its misclosure is hidden. Spell it alike, or rename one.</source>
   <translation>Ta imena so skoraj enaka, a štejejo za različne točke: {names}. Če je par ista točka, ostane njeno nesoglasje skrito. Zapišite ju enako ali eno preimenujte.</translation>
  </message>
  <message>
   <source>These points are measured first, and then given coordinates that those sights do not confirm: {places}. They are only approximate. If they are known points, change their role.</source>
   <translation>Te točke so najprej izmerjene, nato pa dobijo koordinate, ki jih te vizure ne potrjujejo: {places}. So le približne. Če so dane točke, jim spremenite vlogo.</translation>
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
   <source>These points miss the target precision: {names}.</source>
   <translation>Te točke ne dosegajo zahtevane natančnosti: {names}.</translation>
  </message>
  <message>
   <source>These sides have no relative ellipse, and are not tested: {pairs}. Adjust again with the parcels as further pairs.</source>
   <translation>Te stranice nimajo relativne elipse in niso preverjene: {pairs}. Znova izravnajte s parcelami kot dodatnimi pari.</translation>
  </message>
  <message>
   <source>These stations have the very coordinates of an earlier one, which are not used for them: {places}.</source>
   <translation>Ta stojišča imajo natanko koordinate nekega prejšnjega, ki se zanje ne uporabijo: {places}.</translation>
  </message>
  <message>
   <source>These stations' records contradict the coordinates of all their targets: {names}. The stations are put where those show them. Check their coordinates.</source>
   <translation>Zapisi teh stojišč nasprotujejo koordinatam vseh njihovih vizurnih točk: {names}. Stojišča so postavljena tja, kamor kažejo te. Preverite njihove koordinate.</translation>
  </message>
  <message>
   <source>They are up to {gap:.3f} {unit} apart. Add this to 'Points to join' (JOIN): {text}</source>
   <translation>Narazen so do {gap:.3f} {unit}. V 'Točke za združitev' (JOIN) dodajte: {text}</translation>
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
   <source>This is a quadrant bearing. Name its column 'bearing'.</source>
   <translation>To je kvadrantna smer. Njen stolpec poimenujte 'bearing'.</translation>
  </message>
  <message>
   <source>This is no mend that this version of Covaria knows: {text}. Copy the whole of a field 'mend' into MENDS, or update Covaria.</source>
   <translation>To ni popravek, ki bi ga ta različica Covarie poznala: {text}. Kopirajte celotno polje 'mend' v MENDS ali posodobite Covario.</translation>
  </message>
  <message>
   <source>This is the largest of {count} misclosures.</source>
   <translation>To je največje od {count} nesoglasij.</translation>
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
   <source>This job's own</source>
   <translation>Iz tega delovišča</translation>
  </message>
  <message>
   <source>This mend is not applied: {mend} Its row or point is missing or has changed, or several rows share its key. Check the table, or take the mend out.</source>
   <translation>Ta popravek ni uporabljen: {mend} Njegova vrstica ali točka manjka ali se je spremenila, ali pa ima več vrstic isti ključ. Preverite tabelo ali odstranite popravek.</translation>
  </message>
  <message>
   <source>This method takes {fewest} to {most} control points, not {count}. Select the ones to use.</source>
   <translation>Ta metoda sprejme od {fewest} do {most} danih točk, ne {count}. Izberite tiste, ki naj se uporabijo.</translation>
  </message>
  <message>
   <source>This part of the angle must be below {limit}. Correct it. If the angle is in gon, name its columns gon, c and cc.</source>
   <translation>Ta del kota mora biti pod {limit}. Popravite ga. Če je kot v gonih, poimenujte njegove stolpce gon, c in cc.</translation>
  </message>
  <message>
   <source>This reading has no backsight before it. Fill that in, or move the setup's earlier foresights to a column 'IS'. If each row is a whole setup, name its points in columns 'from' and 'to'.</source>
   <translation>Pred tem odčitkom ni odčitka zadaj. Vpišite ga ali premaknite prejšnje odčitke spredaj te postavitve v stolpec 'IS'. Če je vsaka vrstica cela postavitev, navedite njeni točki v stolpcih 'from' in 'to'.</translation>
  </message>
  <message>
   <source>This σ₀ is of what keeps its precision.</source>
   <translation>Ta σ₀ velja za opazovanja, ki ohranijo svojo natančnost.</translation>
  </message>
  <message>
   <source>Tilt the verticals by the geoid's slope</source>
   <translation>Nagni navpičnice za nagib geoida</translation>
  </message>
  <message>
   <source>Time</source>
   <translation>Čas</translation>
  </message>
  <message>
   <source>Times from the column '{column}': mostly {step:.4g} s apart.</source>
   <translation>Časi iz stolpca '{column}': večinoma v razmiku {step:.4g} s.</translation>
  </message>
  <message>
   <source>To average repeated positions, list them in the control under one name with sd_east and sd_north, and give no observations.</source>
   <translation>Za povprečje ponovljenih položajev jih navedite med danimi točkami pod enim imenom s sd_east in sd_north, brez opazovanj.</translation>
  </message>
  <message>
   <source>To keep the job's own grid coordinates and heights, choose its CRS.</source>
   <translation>Če želite ohraniti koordinate v projekciji in višine iz delovišča, izberite njegov KS.</translation>
  </message>
  <message>
   <source>To test the sides of parcels, first run 'Ellipses from attributes' on '{table}', and give its points here.</source>
   <translation>Za preverjanje stranic parcel najprej zaženite 'Elipse iz atributov' na '{table}' in tu podajte dobljene točke.</translation>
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
   <source>Too few points agree to tell which are wrong, so the misfit is shared.</source>
   <translation>Ujema se premalo točk, da bi bilo mogoče ugotoviti, katere so napačne, zato je odstopanje porazdeljeno.</translation>
  </message>
  <message>
   <source>Total station {precision}</source>
   <translation>Tahimeter {precision}</translation>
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
   <source>True north</source>
   <translation>Geografski sever</translation>
  </message>
  <message>
   <source>Turn the face</source>
   <translation>Zamenjaj krožno lego</translation>
  </message>
  <message>
   <source>Turns a survey file into the control, observation and correlation tables.</source>
   <translation>Pretvori datoteko meritev v tabele danih točk, opazovanj in korelacij.</translation>
  </message>
  <message>
   <source>Turns the epochs of a GNSS log into one point for each occupation.</source>
   <translation>Pretvori epohe zapisa GNSS v eno točko za vsako postavitev sprejemnika.</translation>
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
   <source>Undo</source>
   <translation>Razveljavi</translation>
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
   <source>Used only if no column gives the time.</source>
   <translation>Uporabi se le, če noben stolpec ne podaja časa.</translation>
  </message>
  <message>
   <source>Value</source>
   <translation>Vrednost</translation>
  </message>
  <message>
   <source>Values left out by 'omit': {values}.</source>
   <translation>Vrednosti, izpuščene z 'omit': {values}.</translation>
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
   <source>Verdict: {text}. Doubts: {count}.</source>
   <translation>Ocena: {text}. Dvomov: {count}.</translation>
  </message>
  <message>
   <source>Versions</source>
   <translation>Različice</translation>
  </message>
  <message>
   <source>Warnings</source>
   <translation>Opozorila</translation>
  </message>
  <message>
   <source>Weak angle of cut, below {limit:g}°: {names}. Add an observation from another side.</source>
   <translation>Neugoden presečni kot, pod {limit:g}°: {names}. Dodajte opazovanje z druge strani.</translation>
  </message>
  <message>
   <source>Weighted control</source>
   <translation>Utežena dana točka</translation>
  </message>
  <message>
   <source>Weighted points that keep their given coordinates: {count}.</source>
   <translation>Uteženih točk, ki ohranijo dane koordinate: {count}.</translation>
  </message>
  <message>
   <source>Werkmeister's point error</source>
   <translation>Werkmeistrov položajni pogrešek</translation>
  </message>
  <message>
   <source>What best explains a bad fit, such as a moved point or a wrong name.</source>
   <translation>Kar najbolje pojasni slabo ujemanje, npr. premaknjena točka ali napačno ime.</translation>
  </message>
  <message>
   <source>What each sighting measures</source>
   <translation>Kaj meri vsaka vizura</translation>
  </message>
  <message>
   <source>What was estimated besides coordinates, such as orientations and a scale.</source>
   <translation>Kar je bilo ocenjeno poleg koordinat, npr. orientacije in merilo.</translation>
  </message>
  <message>
   <source>With a geoid model, this applies the deflection of the vertical to all angles.</source>
   <translation>Z modelom geoida se tako pri vseh kotih upošteva odklon navpičnice.</translation>
  </message>
  <message>
   <source>With a target precision, the log names the points that miss it and the further sightings that would help most.</source>
   <translation>Z zahtevano natančnostjo dnevnik navede točke, ki je ne dosegajo, in dodatne vizure, ki bi najbolj pomagale.</translation>
  </message>
  <message>
   <source>With no CRS the survey is computed in a plane, so its zenith angles lack curvature and refraction: {drop} on the longest sight, and up to {shift} in the adjusted heights, at {point}. Give the control a CRS, or choose 'grid' if the angles are reduced already.</source>
   <translation>Brez CRS se izmera računa v ravnini, zato njenim zenitnim razdaljam manjkata ukrivljenost in refrakcija: {drop} na najdaljši vizuri in do {shift} v izravnanih višinah, v točki {point}. Danim točkam določite CRS ali izberite 'projekcija', če so koti že reducirani.</translation>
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
   <source>Without the control the observations do not tie its points together, so a free adjustment cannot check them.</source>
   <translation>Opazovanja sama ne povežejo danih točk med seboj, zato jih prosta izravnava ne more kontrolirati.</translation>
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
   <source>Worth in independent epochs</source>
   <translation>Enakovredno število neodvisnih epoh</translation>
  </message>
  <message>
   <source>Write N (north) or S (south) with a latitude, and E or W with a longitude.</source>
   <translation>Ob geografski širini napišite N (sever) ali S (jug), ob geografski dolžini pa E ali W.</translation>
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
   <source>Write the bearing with its units, as in N 45°30' E or N 45.5° E. If it is packed D.MMSS, choose that angle unit.</source>
   <translation>Zapišite smer z enotami, npr. N 45°30' E ali N 45.5° E. Če je v strnjenem zapisu S.MMSS, izberite to kotno enoto.</translation>
  </message>
  <message>
   <source>Write the minus sign before the angle's first part.</source>
   <translation>Znak minus zapišite pred prvi del kota.</translation>
  </message>
  <message>
   <source>Writes a network as gama-local XML, so that another program can check the result.</source>
   <translation>Zapiše mrežo kot gama-local XML, da lahko rezultat preveri drug program.</translation>
  </message>
  <message>
   <source>Wrong control</source>
   <translation>Napačna dana točka</translation>
  </message>
  <message>
   <source>Wrong face</source>
   <translation>Napačna krožna lega</translation>
  </message>
  <message>
   <source>Wrong height</source>
   <translation>Napačna višina</translation>
  </message>
  <message>
   <source>Wrong station</source>
   <translation>Napačno stojišče</translation>
  </message>
  <message>
   <source>Wrong target</source>
   <translation>Napačna vizurna točka</translation>
  </message>
  <message>
   <source>Wrong value</source>
   <translation>Napačna vrednost</translation>
  </message>
  <message>
   <source>Zenith</source>
   <translation>Zen. razd.</translation>
  </message>
  <message>
   <source>Zenith angle precision</source>
   <translation>Natančnost zenitne razdalje</translation>
  </message>
  <message>
   <source>a code block or a summary</source>
   <translation>kodni blok ali povzetek</translation>
  </message>
  <message>
   <source>a function is outside its domain, or has no derivative</source>
   <translation>funkcija je zunaj definicijskega območja ali nima odvoda</translation>
  </message>
  <message>
   <source>a mean of readings that are read singly</source>
   <translation>sredina odčitkov, ki se berejo posamično</translation>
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
   <source>a single staff reading, outside any line of levels</source>
   <translation>posamezen odčitek late, zunaj nivelmanskih linij</translation>
  </message>
  <message>
   <source>a test of the instrument</source>
   <translation>preizkus instrumenta</translation>
  </message>
  <message>
   <source>a zenith angle of 90° beside a distance of 0</source>
   <translation>zenitna razdalja 90° ob dolžini 0</translation>
  </message>
  <message>
   <source>added to each observation</source>
   <translation>dodani vsakemu opazovanju</translation>
  </message>
  <message>
   <source>added: {row}</source>
   <translation>dodano: {row}</translation>
  </message>
  <message>
   <source>additive constant</source>
   <translation>adicijska konstanta</translation>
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
   <source>as its header says</source>
   <translation>kot pravi glava</translation>
  </message>
  <message>
   <source>at the epoch {epoch:.2f}</source>
   <translation>v epohi {epoch:.2f}</translation>
  </message>
  <message>
   <source>b is the minor semi-axis and cannot exceed a. Swap them.</source>
   <translation>b je mala polos in ne more biti večja od a. Zamenjajte ju.</translation>
  </message>
  <message>
   <source>baseline rotation and scale</source>
   <translation>zasuk in merilo vektorjev</translation>
  </message>
  <message>
   <source>by group</source>
   <translation>po skupinah</translation>
  </message>
  <message>
   <source>change the signs of both coordinates</source>
   <translation>spremenite predznaka obeh koordinat</translation>
  </message>
  <message>
   <source>code blocks that are not among the station and target height codes</source>
   <translation>kodni bloki, ki niso med kodami za stojišče in višino signala</translation>
  </message>
  <message>
   <source>code blocks that name no station</source>
   <translation>kodni bloki, ki ne navajajo stojišča</translation>
  </message>
  <message>
   <source>comments</source>
   <translation>komentarji</translation>
  </message>
  <message>
   <source>control</source>
   <translation>dane točke</translation>
  </message>
  <message>
   <source>control is never removed, nor are good sights to fit it</source>
   <translation>dane točke se nikoli ne odstranijo, prav tako ne dobre vizure zaradi ujemanja z njimi</translation>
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
   <source>deleted in the controller</source>
   <translation>izbrisano v kontrolerju</translation>
  </message>
  <message>
   <source>deleted: {row}</source>
   <translation>izbrisano: {row}</translation>
  </message>
  <message>
   <source>distance scale</source>
   <translation>merilo dolžin</translation>
  </message>
  <message>
   <source>dx, dy and dz are geocentric: they need control with a CRS, measured on the ground. For differences in a plane, name the columns d_east, d_north and dh.</source>
   <translation>dx, dy in dz so geocentrični: potrebujejo dane točke s KS in meritve na terenu. Za razlike v ravnini poimenujte stolpce d_east, d_north in dh.</translation>
  </message>
  <message>
   <source>east</source>
   <translation>proti vzhodu</translation>
  </message>
  <message>
   <source>exchange the two coordinates</source>
   <translation>zamenjate koordinati</translation>
  </message>
  <message>
   <source>exchange the two coordinates and change their signs</source>
   <translation>zamenjate koordinati in jima spremenite predznaka</translation>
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
   <source>from station {name}</source>
   <translation>s stojišča {name}</translation>
  </message>
  <message>
   <source>geoid tilt</source>
   <translation>nagib geoida</translation>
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
   <source>has a decimal point that leaves its unit unclear</source>
   <translation>ima decimalno piko, zaradi katere enota ni jasna</translation>
  </message>
  <message>
   <source>has no unit of angle</source>
   <translation>nima kotne enote</translation>
  </message>
  <message>
   <source>has no unit of length</source>
   <translation>nima dolžinske enote</translation>
  </message>
  <message>
   <source>heights</source>
   <translation>višine</translation>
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
   <source>in the whole job</source>
   <translation>v celotnem delovišču</translation>
  </message>
  <message>
   <source>is cut short</source>
   <translation>je odrezana</translation>
  </message>
  <message>
   <source>is followed by a broken word</source>
   <translation>stoji pred poškodovano besedo</translation>
  </message>
  <message>
   <source>is missing</source>
   <translation>manjka</translation>
  </message>
  <message>
   <source>is more than a full circle</source>
   <translation>presega polni krog</translation>
  </message>
  <message>
   <source>is negative</source>
   <translation>je negativna</translation>
  </message>
  <message>
   <source>is not a number</source>
   <translation>ni število</translation>
  </message>
  <message>
   <source>is not in degrees, minutes and seconds</source>
   <translation>ni v stopinjah, minutah in sekundah</translation>
  </message>
  <message>
   <source>is there twice, with different values</source>
   <translation>se pojavi dvakrat, z različnima vrednostma</translation>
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
   <source>misclosure {gap:+.2f} mm (predicted {sd:.2f})</source>
   <translation>nesoglasje {gap:+.2f} mm (pričakovano {sd:.2f})</translation>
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
   <source>no vector or sight uses the base</source>
   <translation>baze ne uporablja noben vektor ali vizura</translation>
  </message>
  <message>
   <source>none</source>
   <translation>ni</translation>
  </message>
  <message>
   <source>north</source>
   <translation>proti severu</translation>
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
   <source>on the ground, with mean height {height:g}, the geoid model '{name}' ({verticals}) and refraction coefficient {refraction:g}</source>
   <translation>na terenu, s srednjo višino {height:g}, modelom geoida '{name}' ({verticals}) in koeficientom refrakcije {refraction:g}</translation>
  </message>
  <message>
   <source>one-sided</source>
   <translation>enostranski</translation>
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
   <source>positions</source>
   <translation>položaji</translation>
  </message>
  <message>
   <source>principal</source>
   <translation>glavni osi</translation>
  </message>
  <message>
   <source>radial RMS</source>
   <translation>radialni RMS</translation>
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
   <source>refraction</source>
   <translation>refrakcija</translation>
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
   <source>shared by a setup</source>
   <translation>skupni postavitvi</translation>
  </message>
  <message>
   <source>staff readings are not read. Enter the height differences in a table</source>
   <translation>odčitki late se ne berejo. Višinske razlike vnesite v tabelo</translation>
  </message>
  <message>
   <source>standard deviation per axis</source>
   <translation>standardni odklon po osi</translation>
  </message>
  <message>
   <source>stated accuracy {metres:g} m</source>
   <translation>navedena točnost {metres:g} m</translation>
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
   <source>the controller uses another record of this name</source>
   <translation>kontroler uporablja drug zapis s tem imenom</translation>
  </message>
  <message>
   <source>the covariance is not positive definite</source>
   <translation>kovarianca ni pozitivno definitna</translation>
  </message>
  <message>
   <source>the error is common to all observations of a kind</source>
   <translation>pogrešek je skupen vsem opazovanjem iste vrste</translation>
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
   <source>the grid coordinates lack the GPS record of their point</source>
   <translation>koordinatam v projekciji manjka zapis GPS njihove točke</translation>
  </message>
  <message>
   <source>the line has no readings</source>
   <translation>nivelmanska linija nima odčitkov</translation>
  </message>
  <message>
   <source>the measurement was repeated</source>
   <translation>meritev je bila ponovljena</translation>
  </message>
  <message>
   <source>the offset shot has no distance</source>
   <translation>meritev z odmikom nima dolžine</translation>
  </message>
  <message>
   <source>the point has known coordinates</source>
   <translation>točka ima dane koordinate</translation>
  </message>
  <message>
   <source>the point has no grid coordinates</source>
   <translation>točka nima koordinat v projekciji</translation>
  </message>
  <message>
   <source>the point's GNSS position is used instead</source>
   <translation>namesto tega se uporabi položaj GNSS te točke</translation>
  </message>
  <message>
   <source>the position lacks the GS record with its name</source>
   <translation>položaju manjka zapis GS z njegovim imenom</translation>
  </message>
  <message>
   <source>the receiver had no measured position</source>
   <translation>sprejemnik ni imel izmerjenega položaja</translation>
  </message>
  <message>
   <source>the record has no staff reading</source>
   <translation>zapis nima odčitka late</translation>
  </message>
  <message>
   <source>the record is cut short. If it began a new station, the sights after it have the wrong one. Correct it, or delete it</source>
   <translation>zapis je odrezan. Če je začel novo stojišče, imajo vizure za njim napačno. Popravite ali izbrišite ga</translation>
  </message>
  <message>
   <source>the record is damaged. Correct it, or delete it</source>
   <translation>zapis je poškodovan. Popravite ali izbrišite ga</translation>
  </message>
  <message>
   <source>the record is neither a sight nor a point</source>
   <translation>zapis ni ne vizura ne točka</translation>
  </message>
  <message>
   <source>the redundancy cannot tell which of them is wrong</source>
   <translation>nadštevilna opazovanja ne morejo pokazati, katero je napačno</translation>
  </message>
  <message>
   <source>the resection has no result</source>
   <translation>notranji urez nima rezultata</translation>
  </message>
  <message>
   <source>the resection was started again</source>
   <translation>notranji urez je bil začet znova</translation>
  </message>
  <message>
   <source>the same line of levels is in the file twice</source>
   <translation>ista nivelmanska linija je v datoteki dvakrat</translation>
  </message>
  <message>
   <source>the setup was abandoned, and made again with other values</source>
   <translation>postavitev je bila opuščena in ponovljena z drugimi vrednostmi</translation>
  </message>
  <message>
   <source>the sight was switched off in the controller</source>
   <translation>vizura je bila izklopljena v kontrolerju</translation>
  </message>
  <message>
   <source>the sights are good, and their station needs a name of its own</source>
   <translation>vizure so dobre, njihovo stojišče pa potrebuje lastno ime</translation>
  </message>
  <message>
   <source>the staff readings lack a backsight or a foresight</source>
   <translation>odčitkom late manjka odčitek zadaj ali spredaj</translation>
  </message>
  <message>
   <source>the station program was not finished</source>
   <translation>program za določitev stojišča ni bil dokončan</translation>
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
   <source>they only set the circle to zero</source>
   <translation>le nastavijo krog na nič</translation>
  </message>
  <message>
   <source>they repeat earlier sights in every digit, as in a file downloaded twice</source>
   <translation>v vseh števkah ponavljajo prejšnje vizure, kot v dvakrat preneseni datoteki</translation>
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
   <source>too much is wrong, so check the units and the precisions</source>
   <translation>preveč je napačnega, zato preverite enote in natančnosti</translation>
  </message>
  <message>
   <source>two-sided</source>
   <translation>dvostranski</translation>
  </message>
  <message>
   <source>up</source>
   <translation>navzgor</translation>
  </message>
  <message>
   <source>vectors</source>
   <translation>vektorji</translation>
  </message>
  <message>
   <source>with deflections</source>
   <translation>z odkloni navpičnice</translation>
  </message>
  <message>
   <source>without deflections</source>
   <translation>brez odklonov navpičnice</translation>
  </message>
  <message>
   <source>word {index} {reason}. Correct it, or delete it</source>
   <translation>beseda {index} {reason}. Popravite ali izbrišite jo</translation>
  </message>
  <message>
   <source>yes</source>
   <translation>da</translation>
  </message>
  <message>
   <source>zenith index error</source>
   <translation>indeksni pogrešek</translation>
  </message>
  <message>
   <source>{angle}, from true north clockwise to grid north</source>
   <translation>{angle}, od geografskega severa v smeri urinega kazalca do projekcijskega severa</translation>
  </message>
  <message>
   <source>{a} and {b} are given two different correlations. Remove one of them.</source>
   <translation>Za {a} in {b} sta podani dve različni korelaciji. Odstranite eno.</translation>
  </message>
  <message>
   <source>{columns} are two faces. Their mean counts as one '{kind}'.</source>
   <translation>{columns} sta dve krožni legi. Njuna sredina šteje kot ena vrednost '{kind}'.</translation>
  </message>
  <message>
   <source>{columns}: these are large beside their values, and may be millimetres. Put the unit in the header, as in '{example} [mm]'.</source>
   <translation>{columns}: to je veliko glede na pripadajoče vrednosti in je morda v milimetrih. Zapišite enoto v glavo, npr. '{example} [mm]'.</translation>
  </message>
  <message>
   <source>{columns}: these look like millimetres, but were read as {wrong}. If they are, put the unit in the header, as in 'dh [mm]'.</source>
   <translation>{columns}: to je videti kot milimetri, prebrano pa je kot {wrong}. Če so, zapišite enoto v glavo, npr. 'dh [mm]'.</translation>
  </message>
  <message>
   <source>{columns}: these look like millimetres, but were read as {wrong}. If they are, put the unit in the header, as in 'sd_distance [mm]'.</source>
   <translation>{columns}: to je videti kot milimetri, prebrano pa je kot {wrong}. Če so, zapišite enoto v glavo, npr. 'sd_distance [mm]'.</translation>
  </message>
  <message>
   <source>{columns}: values of about {size:.3g} look like millimetres or centimetres, but were read as {wrong}. Put the unit in the header, as in '{column} [{small}]', or '{column} [{large}]' if they are right.</source>
   <translation>{columns}: vrednosti okoli {size:.3g} so videti kot milimetri ali centimetri, prebrane pa so kot {wrong}. Zapišite enoto v glavo, npr. '{column} [{small}]' ali, če so pravilne, '{column} [{large}]'.</translation>
  </message>
  <message>
   <source>{count} correlations have no effect: they name a coordinate without a standard deviation, or a row that is switched off.</source>
   <translation>Korelacij brez učinka: {count}. Navajajo koordinato brez standardnega odklona ali izklopljeno vrstico.</translation>
  </message>
  <message>
   <source>{count} epochs have no time, and are placed between their neighbours. Fill it in if the rows are not in the order of time.</source>
   <translation>Epoh brez časa: {count}; umeščene so med sosednje. Če vrstice niso v časovnem zaporedju, vpišite čas.</translation>
  </message>
  <message>
   <source>{count} points are rejected in all.</source>
   <translation>Skupaj zavrnjenih točk: {count}.</translation>
  </message>
  <message>
   <source>{count} positions have no precision, and are only approximate points (lines {numbers}). Log the receiver's error estimates too.</source>
   <translation>Položajev brez natančnosti: {count}; so le približne točke (vrstice {numbers}). Beležite tudi sprejemnikove ocene pogreškov.</translation>
  </message>
  <message>
   <source>{count} sights give no height, as in the controller: they lack an instrument or target height, or were used for the position only.</source>
   <translation>Vizur, ki tako kot v kontrolerju ne dajo višine: {count}. Manjka jim višina instrumenta ali signala ali pa so bile uporabljene le za položaj.</translation>
  </message>
  <message>
   <source>{count} without a position</source>
   <translation>{count} brez položaja</translation>
  </message>
  <message>
   <source>{first} and {second} are fixed at different coordinates, and cannot be joined. Give one of them the role 'approximate'.</source>
   <translation>{first} in {second} sta fiksirani na različnih koordinatah in ju ni mogoče združiti. Eni dajte vlogo 'approximate'.</translation>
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
   <source>{label} lacks a number or a known unit. Correct it, or delete it</source>
   <translation>{label} nima števila ali znane enote. Popravite ali izbrišite zapis</translation>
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
   <source>{names}: up to {km:.0f} km outside the area for which '{crs}' is meant, so the scale and north that it gives may be wrong. Check the coordinates and the CRS. Local coordinates need a layer with no CRS.</source>
   <translation>{names}: do {km:.0f} km zunaj območja, ki mu je '{crs}' namenjen, zato sta njegovo merilo in sever lahko napačna. Preverite koordinate in KS. Lokalne koordinate potrebujejo sloj brez KS.</translation>
  </message>
  <message>
   <source>{name} horizontal</source>
   <translation>{name} horizontalno</translation>
  </message>
  <message>
   <source>{name} is the sheet '{sheet}' of '{file}'.</source>
   <translation>{name}: list '{sheet}' datoteke '{file}'.</translation>
  </message>
  <message>
   <source>{name} vertical</source>
   <translation>{name} vertikalno</translation>
  </message>
  <message>
   <source>{observations} observations, redundancy {redundancy}, {iterations} iterations</source>
   <translation>opazovanj {observations}, nadštevilnih {redundancy}, iteracij {iterations}</translation>
  </message>
  <message>
   <source>{observation} alone gives {percent:.0f} % of the variance of '{group}'. It is probably a blunder that shifts the points: check it, or leave it out.</source>
   <translation>Že samo {observation} prispeva {percent:.0f} % variance skupine '{group}'. Verjetno gre za grobi pogrešek, ki premakne točke: preverite ali izpustite to opazovanje.</translation>
  </message>
  <message>
   <source>{observation} has no precision, and no length to derive one from. Fill in its standard deviation, or the length of the levelled line in a column 'length'.</source>
   <translation>{observation} nima natančnosti niti dolžine, iz katere bi sledila. Vpišite standardni odklon ali dolžino nivelmanske linije v stolpec 'length'.</translation>
  </message>
  <message>
   <source>{observation} runs between two of the points to join, so they are not one mark. Take that pair out.</source>
   <translation>{observation} poteka med dvema od točk za združitev, zato nista ista točka. Odstranite ta par.</translation>
  </message>
  <message>
   <source>{parameter}: '{value}' is not usable. Give a positive number with its unit, such as {example}.</source>
   <translation>{parameter}: '{value}' ni uporabno. Podajte pozitivno število z enoto, npr. {example}.</translation>
  </message>
  <message>
   <source>{parameter}: QGIS does not know the CRS '{crs}'. Choose one from the list, or give its code, such as EPSG:25832.</source>
   <translation>{parameter}: QGIS ne pozna KS '{crs}'. Izberite ga s seznama ali podajte njegovo kodo, npr. EPSG:25832.</translation>
  </message>
  <message>
   <source>{percent:g} % radius</source>
   <translation>polmer {percent:g} %</translation>
  </message>
  <message>
   <source>{percent:g} %, factor {factor:.4f}</source>
   <translation>{percent:g} %, faktor {factor:.4f}</translation>
  </message>
  <message>
   <source>{points} were measured with an offset, whose error is missing from their ellipses. Give those sights standard deviations of their own.</source>
   <translation>Točke {points} so bile izmerjene z odmikom, katerega pogrešek manjka v njihovih elipsah. Tem vizuram dajte lastne standardne odklone.</translation>
  </message>
  <message>
   <source>{points}: up to {count} rows of one point are averaged as independent occupations. Epochs share their errors, so the ellipse may be up to {factor:.0f} times too small. Run 'Average GNSS epochs' (average) first, and use its points.</source>
   <translation>{points}: do {count} vrstic ene točke se povpreči kot neodvisne izmere. Epohe imajo skupne pogreške, zato je elipsa lahko do {factor:.0f}-krat premajhna. Najprej zaženite 'Povprečenje epoh GNSS' (average) in uporabite dobljene točke.</translation>
  </message>
  <message>
   <source>{point} has moved {size} ({parts}), or its coordinates are wrong. Check them, or give it the role 'approximate'.</source>
   <translation>Točka {point} se je premaknila za {size} ({parts}) ali pa so njene koordinate napačne. Preverite jih ali ji dajte vlogo 'approximate'.</translation>
  </message>
  <message>
   <source>{point}: set free.</source>
   <translation>{point}: točka je sproščena.</translation>
  </message>
  <message>
   <source>{point}: the height is set free.</source>
   <translation>{point}: višina je sproščena.</translation>
  </message>
  <message>
   <source>{point}: the position is set free.</source>
   <translation>{point}: položaj je sproščen.</translation>
  </message>
  <message>
   <source>{rows}: '{kind}' changed from {old} to {new}.</source>
   <translation>{rows}: '{kind}' spremenjeno iz {old} v {new}.</translation>
  </message>
  <message>
   <source>{rows}: '{kind}' left out.</source>
   <translation>{rows}: '{kind}' izpuščeno.</translation>
  </message>
  <message>
   <source>{rows}: '{kind}' turned by half a circle.</source>
   <translation>{rows}: '{kind}' zasukano za pol kroga.</translation>
  </message>
  <message>
   <source>{rows}: left out.</source>
   <translation>{rows}: izpuščeno.</translation>
  </message>
  <message>
   <source>{row} (feature id {feature})</source>
   <translation>{row} (ID objekta {feature})</translation>
  </message>
  <message>
   <source>{row}: '{kind}' is off by {size}. Check it in the field book, or leave it out.</source>
   <translation>{row}: '{kind}' odstopa za {size}. Preverite vrednost v terenskem zapisniku ali jo izpustite.</translation>
  </message>
  <message>
   <source>{row}: the direction is half a turn off. Check its face.</source>
   <translation>{row}: smer odstopa za pol kroga. Preverite krožno lego.</translation>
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
   <source>{setup} stood elsewhere, and fits no other point. Give its station a name of its own.</source>
   <translation>{setup} je bila drugje in ne ustreza nobeni drugi točki. Njenemu stojišču dajte lastno ime.</translation>
  </message>
  <message>
   <source>{setup} stood {size} off that point. Check its name and its centring.</source>
   <translation>{setup} je bila {size} stran od te točke. Preverite ime in centriranje.</translation>
  </message>
  <message>
   <source>{source}, imported from {file}</source>
   <translation>{source}, uvoženo iz {file}</translation>
  </message>
  <message>
   <source>{source}, with unsaved edits</source>
   <translation>{source}, z neshranjenimi spremembami</translation>
  </message>
  <message>
   <source>{station} is the only known point, and its circle alone gives north. The ellipses hold in that system.</source>
   <translation>{station} je edina dana točka, sever pa določa le njen krog. Elipse veljajo v tem sistemu.</translation>
  </message>
  <message>
   <source>{used} of {rows} epochs give {count} points.</source>
   <translation>Uporabljenih epoh: {used} od {rows}; dobljenih točk: {count}.</translation>
  </message>
  <message>
   <source>Δ is a free adjustment of the observations less the given coordinates. A point does not fit if a cause names it.</source>
   <translation>Δ je razlika med prosto izravnavo opazovanj in danimi koordinatami. Točka se ne ujema, če jo navaja kateri od vzrokov.</translation>
  </message>
  <message>
   <source>σ: standard deviation. a, b: semi-axes of the {percent:g} % ellipse. θ: azimuth of a.</source>
   <translation>σ: standardni odklon. a, b: polosi elipse {percent:g} %. θ: smerni kot polosi a.</translation>
  </message>
  <message>
   <source>σ₀ with this mended</source>
   <translation>σ₀ po odpravi te napake</translation>
  </message>
  <message>
   <source>σ₀ {sigma0} · redundancy {redundancy} · suspects {suspects}</source>
   <translation>σ₀ {sigma0} · nadštevilnost {redundancy} · sumljivih {suspects}</translation>
  </message>
  <message>
   <source>σ₀, a posteriori over a priori</source>
   <translation>σ₀, a posteriori proti a priori</translation>
  </message>
 </context>
</TS>
