<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="hr">
 <!-- Machine-translated. Corrections from surveyors are welcome. -->
 <context>
  <name>Covaria</name>
  <message>
   <source>'Angles' lists {names}, which the formulas do not use. Check the spelling.</source>
   <translation>'Kutovi' navode {names}, što formule ne koriste. Provjerite pisanje.</translation>
  </message>
  <message>
   <source>'hi' and 'ht' are not used: no row has a zenith angle or a slope distance.</source>
   <translation>'hi' i 'ht' se ne koriste: nijedan redak nema zenitni kut ni kosu duljinu.</translation>
  </message>
  <message>
   <source>'{column}' is a running distance.</source>
   <translation>'{column}' je stacionaža.</translation>
  </message>
  <message>
   <source>'{column}' is below 0.1 mm, and seems to be in degrees or a variance: the ellipses would be far too small. Convert it to metres, or add [m] to its header.</source>
   <translation>'{column}' je ispod 0.1 mm i čini se da je u stupnjevima ili da je varijanca: elipse bi bile znatno premale. Pretvorite u metre ili u zaglavlje dodajte [m].</translation>
  </message>
  <message>
   <source>'{column}' is higher than a tripod or a pole in rows {rows}. Correct it, or add [m] to its header if it is right.</source>
   <translation>'{column}' je u recima {rows} viši od stativa ili štapa. Ispravite ga ili, ako je točan, u zaglavlje dodajte [m].</translation>
  </message>
  <message>
   <source>'{column}' is one figure for both axes. Choose it as the column with one horizontal accuracy, and not for east or north.</source>
   <translation>'{column}' je jedna vrijednost za obje osi. Odaberite ga kao stupac s jednom horizontalnom točnošću, a ne za istok ili sjever.</translation>
  </message>
  <message>
   <source>'{column}' is over 50 times the horizontal precision, and may be in millimetres. Put its unit in the header, as in 'sd_height [mm]'.</source>
   <translation>'{column}' je više od 50 puta veći od horizontalne preciznosti i možda je u milimetrima. Upišite jedinicu u zaglavlje, npr. 'sd_height [mm]'.</translation>
  </message>
  <message>
   <source>'{column}' is read as '{choice}', which makes the ellipses {ratio:.1f} times smaller than its header says. Choose 'as its header says', unless the header is wrong.</source>
   <translation>'{column}' se čita kao '{choice}', pa su elipse {ratio:.1f} puta manje nego što kaže zaglavlje. Odaberite 'prema zaglavlju', osim ako je zaglavlje pogrešno.</translation>
  </message>
  <message>
   <source>'{column}' is read as clockwise from the station before, as interior angles are in a loop that runs anticlockwise. Otherwise the figure is mirrored, and fits just as well. Name the column 'clockwise angle' or 'anticlockwise angle'.</source>
   <translation>'{column}' se čita u smjeru kazaljke na satu od prethodnog stajališta, kao unutarnji kutovi zatvorenog vlaka koji ide suprotno od kazaljke. Inače je lik zrcaljen, a slaže se jednako dobro. Nazovite stupac 'clockwise angle' ili 'anticlockwise angle'.</translation>
  </message>
  <message>
   <source>'{column}' is the length of each sight.</source>
   <translation>'{column}' je duljina svake vizure.</translation>
  </message>
  <message>
   <source>'{column}' of a Covaria layer holds standard values, and the ellipses come out {factor:.2f} times too small. Set the input confidence to 0.</source>
   <translation>'{column}' u sloju dodatka Covaria sadrži standardne vrijednosti, pa elipse ispadaju {factor:.2f} puta premale. Postavite razinu povjerenja ulaza na 0.</translation>
  </message>
  <message>
   <source>'{confidence}' says {percent:g} %, but '{column}' was not read at that confidence. If it applies, the ellipses are {ratio:.2f} times their true size: give it as the input confidence, or say that the accuracy is such a radius. Rows of different confidence need a run each.</source>
   <translation>'{confidence}' navodi {percent:g} %, ali '{column}' nije pročitan s tom razinom povjerenja. Ako ona vrijedi, elipse su {ratio:.2f} puta veće od stvarnih: zadajte je kao razinu povjerenja ulaza ili navedite da je točnost takav polumjer. Reci s različitim razinama povjerenja trebaju zasebna računanja.</translation>
  </message>
  <message>
   <source>'{crs}' does not reach this point. Correct it, or the CRS.</source>
   <translation>'{crs}' ne obuhvaća ovu točku. Ispravite točku ili KRS.</translation>
  </message>
  <message>
   <source>'{crs}' is geocentric, not a map. Choose another output CRS.</source>
   <translation>'{crs}' je geocentrički sustav, a ne karta. Odaberite drugi izlazni KRS.</translation>
  </message>
  <message>
   <source>'{file}' cannot be read: {error}.</source>
   <translation>'{file}' se ne može pročitati: {error}.</translation>
  </message>
  <message>
   <source>'{file}' exists already and is left as it is. Choose a new name.</source>
   <translation>'{file}' već postoji i ostaje nepromijenjena. Odaberite novi naziv.</translation>
  </message>
  <message>
   <source>'{file}' exists. Give the job a new name.</source>
   <translation>'{file}' već postoji. Dajte poslu novi naziv.</translation>
  </message>
  <message>
   <source>'{file}' holds no job. Start one from its layers.</source>
   <translation>'{file}' ne sadrži posao. Započnite ga iz slojeva te datoteke.</translation>
  </message>
  <message>
   <source>'{file}' holds no point or observation.</source>
   <translation>'{file}' ne sadrži nijednu točku ni mjerenje.</translation>
  </message>
  <message>
   <source>'{file}' is a folder. Give the name of a file.</source>
   <translation>'{file}' je mapa. Zadajte naziv datoteke.</translation>
  </message>
  <message>
   <source>'{file}' is in none of the known formats: {formats}. A plain table needs no import: give it straight to an algorithm.</source>
   <translation>'{file}' nije ni u jednom poznatom formatu: {formats}. Običnu tablicu ne treba uvoziti: zadajte je izravno algoritmu.</translation>
  </message>
  <message>
   <source>'{file}' is in the format {format}, which is not read. {remedy}</source>
   <translation>'{file}' je u formatu {format}, koji se ne čita. {remedy}</translation>
  </message>
  <message>
   <source>'{file}' is larger than the limit of {limit} MB. Split it.</source>
   <translation>'{file}' je veća od granice od {limit} MB. Podijelite je.</translation>
  </message>
  <message>
   <source>'{file}' is not valid UTF-8, and is read as {encoding}. If these look wrong, set the encoding under the advanced parameters: {words}</source>
   <translation>'{file}' nije valjani UTF-8 i čita se kao {encoding}. Ako ove riječi izgledaju pogrešno, zadajte kodiranje u naprednim parametrima: {words}</translation>
  </message>
  <message>
   <source>'{file}' is not valid text in {encoding}. Save it as UTF-8.</source>
   <translation>'{file}' nije valjan tekst u kodiranju {encoding}. Spremite je kao UTF-8.</translation>
  </message>
  <message>
   <source>'{file}' is read-only. Choose another file.</source>
   <translation>'{file}' je samo za čitanje. Odaberite drugu datoteku.</translation>
  </message>
  <message>
   <source>'{first}' and '{second}' would overwrite each other. Give each its own file, or its own layer with 'Save to GeoPackage'.</source>
   <translation>'{first}' i '{second}' prepisali bi jedno drugo. Dajte svakome vlastitu datoteku ili vlastiti sloj pomoću 'Spremi u GeoPackage'.</translation>
  </message>
  <message>
   <source>'{kind}' is not read</source>
   <translation>'{kind}' se ne čita</translation>
  </message>
  <message>
   <source>'{name}' has no standard deviation, and counts as exact, in rows {rows}.</source>
   <translation>'{name}' nema standardno odstupanje i smatra se bespogrešnim u recima {rows}.</translation>
  </message>
  <message>
   <source>'{name}' holds the shifts between two datums, and is no geoid model. Choose a raster of the geoid's heights above the ellipsoid.</source>
   <translation>'{name}' sadrži pomake između dvaju datuma i nije model geoida. Odaberite raster visina geoida iznad elipsoida.</translation>
  </message>
  <message>
   <source>'{name}' is NULL in rows {rows}: {reason}.</source>
   <translation>'{name}' je NULL u recima {rows}: {reason}.</translation>
  </message>
  <message>
   <source>'{name}' is missing or not valid</source>
   <translation>'{name}' nedostaje ili nije valjan</translation>
  </message>
  <message>
   <source>'{name}' is missing or not valid: '{value}'. Correct it.</source>
   <translation>'{name}' nedostaje ili nije valjan: '{value}'. Ispravite ga.</translation>
  </message>
  <message>
   <source>'{output}': {lost} of {rows} rows have no position, and the format of '{file}' cannot hold them. Save it as a GeoPackage to keep all rows.</source>
   <translation>'{output}': {lost} od {rows} redaka nema položaj, a format datoteke '{file}' ne može ih pohraniti. Spremite kao GeoPackage da zadržite sve retke.</translation>
  </message>
  <message>
   <source>'{table}' has a header, which contradicts CONTROL_COLUMNS. Leave that parameter empty, or correct the header.</source>
   <translation>'{table}' ima zaglavlje koje proturječi parametru CONTROL_COLUMNS. Ostavite taj parametar praznim ili ispravite zaglavlje.</translation>
  </message>
  <message>
   <source>'{table}' has latitudes and longitudes, but no CRS that says on which datum. Choose one as the CRS of the table (CONTROL_CRS), such as EPSG:4326 for WGS 84.</source>
   <translation>'{table}' ima geografske širine i dužine, ali nema KRS koji bi odredio datum. Odaberite ga kao KRS tablice (CONTROL_CRS), npr. EPSG:4326 za WGS 84.</translation>
  </message>
  <message>
   <source>'{table}' has more rows than the limit of {limit}. Split it.</source>
   <translation>'{table}' ima više redaka od granice {limit}. Podijelite je.</translation>
  </message>
  <message>
   <source>'{table}' has no CRS, and another unit than the length unit. The results' coordinates are in {unit}, so on the map they do not lie on that layer.</source>
   <translation>'{table}' nema CRS, a jedinica joj se razlikuje od jedinice duljine. Koordinate rezultata su u jedinici {unit}, pa na karti ne leže na tom sloju.</translation>
  </message>
  <message>
   <source>'{table}' has no column 'target', and as a traverse sheet it does not show which leg each '{column}' belongs to. Write each on a row of its own between its two stations, or give every row a 'station', a 'target' and, for an angle, a 'backsight'.</source>
   <translation>'{table}' nema stupac 'target', a kao obrazac poligonskog vlaka ne pokazuje kojoj stranici pripada koji '{column}'. Svaki upišite u zaseban redak između njegovih dvaju stajališta ili svakom retku dajte 'station', 'target' i, za kut, 'backsight'.</translation>
  </message>
  <message>
   <source>'{table}' has no column 'target'. Its columns are: {columns}. Rename the right one, or choose it under the advanced parameters. A traverse sheet needs none, but then only 'station', 'distance', and 'angle' or 'bearing'.</source>
   <translation>'{table}' nema stupac 'target'. Stupci su: {columns}. Preimenujte pravi ili ga odaberite u naprednim parametrima. Obrazac poligonskog vlaka ga ne treba, ali tada smije imati samo 'station', 'distance' te 'angle' ili 'bearing'.</translation>
  </message>
  <message>
   <source>'{table}' has no column '{name}'. Its columns are: {columns}. If it has no header, give their order in CONTROL_COLUMNS, as 'id north east height code' or PNEZD. Otherwise rename them, or choose them under the advanced parameters.</source>
   <translation>'{table}' nema stupac '{name}'. Stupci su: {columns}. Ako nema zaglavlja, zadajte njihov redoslijed u CONTROL_COLUMNS, npr. 'id north east height code' ili PNEZD. Inače ih preimenujte ili odaberite u naprednim parametrima.</translation>
  </message>
  <message>
   <source>'{table}' has no column '{name}'. Its columns are: {columns}. Rename the right one, or choose it under the advanced parameters.</source>
   <translation>'{table}' nema stupac '{name}'. Stupci su: {columns}. Preimenujte pravi ili ga odaberite u naprednim parametrima.</translation>
  </message>
  <message>
   <source>'{table}' has no measured position in use. Check its coordinates, and its columns 'use' and 'solution'.</source>
   <translation>'{table}' nema nijedan izmjereni položaj u upotrebi. Provjerite koordinate te stupce 'use' i 'solution'.</translation>
  </message>
  <message>
   <source>'{table}' has no observation to use. Check its values and its column 'use'.</source>
   <translation>'{table}' nema upotrebljivog mjerenja. Provjerite vrijednosti i stupac 'use'.</translation>
  </message>
  <message>
   <source>'{table}' has no rows. Check its selection and its filter.</source>
   <translation>'{table}' nema redaka. Provjerite odabir i filtar.</translation>
  </message>
  <message>
   <source>'{table}' has numbers that are not read, and the results are wrong if they belong to the survey: {columns}. Give such a column a standard name, or start its name with 'note' if it plays no part.</source>
   <translation>'{table}' ima brojeve koji se ne čitaju, a ako pripadaju izmjeri, rezultati su pogrešni: {columns}. Dajte takvom stupcu standardni naziv ili, ako nije bitan, započnite mu naziv s 'note'.</translation>
  </message>
  <message>
   <source>'{table}' has the columns {columns}, and which of x and y is east differs between countries. Rename them '{east}' and '{north}', or choose them under the advanced parameters.</source>
   <translation>'{table}' ima stupce {columns}, a je li istok x ili y ovisi o državi. Preimenujte ih u '{east}' i '{north}' ili ih odaberite u naprednim parametrima.</translation>
  </message>
  <message>
   <source>'{table}' is filtered: {filter}</source>
   <translation>Tablica '{table}' je filtrirana: {filter}</translation>
  </message>
  <message>
   <source>'{table}' is read as a levelling book: {count} height differences from {setups} setups. {lengths}</source>
   <translation>'{table}' se čita kao nivelmanski zapisnik: visinskih razlika {count}, postava {setups}. {lengths}</translation>
  </message>
  <message>
   <source>'{table}' is read as a traverse sheet from {first} to {last}. Each angle turns clockwise from the station before to the next. {distances}</source>
   <translation>'{table}' se čita kao obrazac poligonskog vlaka od {first} do {last}. Svaki kut ide u smjeru kazaljke na satu od prethodnog stajališta prema sljedećem. {distances}</translation>
  </message>
  <message>
   <source>'{table}' is read as heights without positions, but {columns} may hold coordinates. Name those 'east' and 'north', or 'latitude' and 'longitude'.</source>
   <translation>'{table}' se čita kao visine bez položaja, ali {columns} možda sadrže koordinate. Nazovite ih 'east' i 'north' ili 'latitude' i 'longitude'.</translation>
  </message>
  <message>
   <source>'{table}' lies outside the control's CRS. Check its CRS.</source>
   <translation>'{table}' leži izvan KRS-a poznatih točaka. Provjerite njegov KRS.</translation>
  </message>
  <message>
   <source>'{table}' must be a polygon layer.</source>
   <translation>'{table}' mora biti poligonski sloj.</translation>
  </message>
  <message>
   <source>'{table}' needs one of these sets of columns: {sets}. Its columns are: {columns}.</source>
   <translation>'{table}' treba jedan od ovih skupova stupaca: {sets}. Stupci su: {columns}.</translation>
  </message>
  <message>
   <source>'{table}' seems to be imported, with angles in degrees, but they are read as {unit}. Choose degrees as the angle unit, or import the file again.</source>
   <translation>Čini se da je '{table}' uvezena, s kutovima u stupnjevima, ali se oni čitaju kao {unit}. Odaberite stupnjeve kao kutnu jedinicu ili ponovno uvezite datoteku.</translation>
  </message>
  <message>
   <source>'{table}', row {row}, column '{column}', value '{value}': {remedy}</source>
   <translation>'{table}', redak {row}, stupac '{column}', vrijednost '{value}': {remedy}</translation>
  </message>
  <message>
   <source>'{table}', row {row}: the cells do not line up with the header. Check its quotes, or separate the cells with commas or semicolons.</source>
   <translation>'{table}', redak {row}: ćelije se ne podudaraju sa zaglavljem. Provjerite navodnike ili odvojite ćelije zarezom ili točkom sa zarezom.</translation>
  </message>
  <message>
   <source>'{table}', row {row}: the feature has several points. Run 'Multipart to singleparts' first.</source>
   <translation>'{table}', redak {row}: objekt ima više točaka. Najprije pokrenite 'Višedijelni u jednodijelne'.</translation>
  </message>
  <message>
   <source>'{table}', row {row}: there are more cells than the header has. If numbers have decimal commas, separate the cells with semicolons. If a point list has no header, give the order of its columns in CONTROL_COLUMNS.</source>
   <translation>'{table}', redak {row}: ćelija je više nego u zaglavlju. Ako brojevi imaju decimalni zarez, odvojite ćelije točkom sa zarezom. Ako popis točaka nema zaglavlje, zadajte redoslijed stupaca u CONTROL_COLUMNS.</translation>
  </message>
  <message>
   <source>'{unit}' is not a unit that fits here. Correct or remove it.</source>
   <translation>Jedinica '{unit}' ovdje ne odgovara. Ispravite je ili uklonite.</translation>
  </message>
  <message>
   <source>'{word}' cannot be observed. Write some of: {words}.</source>
   <translation>'{word}' se ne može mjeriti. Napišite neke od: {words}.</translation>
  </message>
  <message>
   <source>(all others)</source>
   <translation>(svi ostali)</translation>
  </message>
  <message>
   <source>50 % radius</source>
   <translation>polumjer 50 %</translation>
  </message>
  <message>
   <source>68 % radius</source>
   <translation>polumjer 68 %</translation>
  </message>
  <message>
   <source>95 % circle (FGDC, ICSM)</source>
   <translation>kružnica 95 % (FGDC, ICSM)</translation>
  </message>
  <message>
   <source>95 % radius</source>
   <translation>polumjer 95 %</translation>
  </message>
  <message>
   <source>A Gama file cannot express {parameters}, so it would give other numbers. Export without, and compare with an adjustment without.</source>
   <translation>Datoteka Gama ne može izraziti {parameters}, pa bi dala druge brojeve. Izvezite bez toga i usporedite s izjednačenjem bez toga.</translation>
  </message>
  <message>
   <source>A GeoTIFF. Cells where no point could be determined have no data.</source>
   <translation>GeoTIFF. Ćelije u kojima se točka ne može odrediti nemaju podataka.</translation>
  </message>
  <message>
   <source>A ballpark transformation leads from '{source}' to '{target}': positions may be many metres off, though precisions hold. Choose the input's CRS for the output, or a transformation in the project's properties.</source>
   <translation>Iz '{source}' u '{target}' vodi gruba transformacija: položaji mogu odstupati više metara, iako preciznosti vrijede. Za izlaz odaberite KRS ulaza ili transformaciju u svojstvima projekta.</translation>
  </message>
  <message>
   <source>A bar of a round number of millimetres, magnified as the ellipses are.</source>
   <translation>Dužina od okruglog broja milimetara, uvećana kao i elipse.</translation>
  </message>
  <message>
   <source>A closing bracket is missing.</source>
   <translation>Nedostaje zatvorena zagrada.</translation>
  </message>
  <message>
   <source>A column for each quantity, and a row for each case.</source>
   <translation>Stupac za svaku veličinu i redak za svaki slučaj.</translation>
  </message>
  <message>
   <source>A correlation lies between −1 and 1. Correct it.</source>
   <translation>Korelacija je između −1 i 1. Ispravite je.</translation>
  </message>
  <message>
   <source>A covariance needs both its variances, and cannot exceed the product of their roots. Check the values and their order.</source>
   <translation>Kovarijanca treba obje varijance i ne može biti veća od umnoška njihovih korijena. Provjerite vrijednosti i redoslijed.</translation>
  </message>
  <message>
   <source>A distance must be positive. If none was measured, leave the cell empty.</source>
   <translation>Duljina mora biti pozitivna. Ako nije mjerena, ostavite ćeliju praznom.</translation>
  </message>
  <message>
   <source>A farther control point is not used.</source>
   <translation>Udaljenija poznata točka se ne koristi.</translation>
  </message>
  <message>
   <source>A latitude is at most 90°. Check whether it has changed places with the longitude.</source>
   <translation>Geografska širina iznosi najviše 90°. Provjerite nije li zamijenjena s dužinom.</translation>
  </message>
  <message>
   <source>A length; for pairs also with ppm, such as 20 mm + 50 ppm.</source>
   <translation>Duljina; za parove i s ppm, npr. 20 mm + 50 ppm.</translation>
  </message>
  <message>
   <source>A limit with ppm applies to pairs of points. Give relative ellipses, or give parcels and correlations with the points, or choose a limit without ppm.</source>
   <translation>Granica s ppm vrijedi za parove točaka. Zadajte relativne elipse, ili čestice i korelacije uz točke, ili granicu bez ppm.</translation>
  </message>
  <message>
   <source>A line must read: name = expression</source>
   <translation>Redak mora glasiti: naziv = izraz</translation>
  </message>
  <message>
   <source>A name in a formula is a column or an earlier result. The column sd_b is the standard deviation of b, and rho_b_c its correlation with c. A column without a standard deviation is exact.</source>
   <translation>Naziv u formuli je stupac ili raniji rezultat. Stupac sd_b je standardno odstupanje od b, a rho_b_c korelacija s c. Stupac bez standardnog odstupanja je bespogrešan.</translation>
  </message>
  <message>
   <source>A nearer control point is not used.</source>
   <translation>Bliža poznata točka se ne koristi.</translation>
  </message>
  <message>
   <source>A number, a name or a bracket must stand here.</source>
   <translation>Ovdje mora stajati broj, naziv ili zagrada.</translation>
  </message>
  <message>
   <source>A point in a geocentric CRS needs X, Y and Z. Use a layer with Z values.</source>
   <translation>Točka u geocentričkom KRS-u treba X, Y i Z. Upotrijebite sloj s vrijednostima Z.</translation>
  </message>
  <message>
   <source>A point layer or a table with a row for each epoch, such as an imported log.</source>
   <translation>Točkasti sloj ili tablica s retkom za svaku epohu, npr. uvezeni GNSS zapis.</translation>
  </message>
  <message>
   <source>A point layer, or a table with east and north.</source>
   <translation>Točkasti sloj ili tablica s east i north.</translation>
  </message>
  <message>
   <source>A point layer, or a table with east and north. 'id' names each point. Points are fixed unless they have sd_east and sd_north, or a 'role' of approximate or datum.</source>
   <translation>Točkasti sloj ili tablica s east i north. 'id' imenuje svaku točku. Točke su fiksne, osim ako imaju sd_east i sd_north ili 'role' approximate ili datum.</translation>
  </message>
  <message>
   <source>A pole has no east or north in '{crs}'. Choose a polar CRS.</source>
   <translation>Pol u '{crs}' nema istoka ni sjevera. Odaberite polarni KRS.</translation>
  </message>
  <message>
   <source>A position needs both east and north. Fill in both, or neither.</source>
   <translation>Položaj treba i istok i sjever. Ispunite oba ili nijedan.</translation>
  </message>
  <message>
   <source>A position needs both latitude and longitude. Fill in both, or neither.</source>
   <translation>Položaj treba i geografsku širinu i dužinu. Ispunite obje ili nijednu.</translation>
  </message>
  <message>
   <source>A priori trusts the precisions given. A posteriori scales them by how well the observations agree, and widens the ellipses where redundancy is small. By group scales each kind of observation, or each 'group', by a factor of its own.</source>
   <translation>A priori vjeruje zadanim preciznostima. A posteriori ih mijenja prema slaganju mjerenja i proširuje elipse kad je prekobrojnih mjerenja malo. Po skupinama svaku vrstu mjerenja, ili svaku 'group', množi vlastitim faktorom.</translation>
  </message>
  <message>
   <source>A quadrant bearing is at most 90°. Correct it.</source>
   <translation>Kvadrantni smjer iznosi najviše 90°. Ispravite ga.</translation>
  </message>
  <message>
   <source>A quantity's correlation with itself is 1.</source>
   <translation>Korelacija veličine sa samom sobom je 1.</translation>
  </message>
  <message>
   <source>A raster of the geoid's heights above the ellipsoid, in metres. It replaces the single geoid height.</source>
   <translation>Raster visina geoida iznad elipsoida, u metrima. Zamjenjuje jedinstvenu undulaciju geoida.</translation>
  </message>
  <message>
   <source>A resection needs directions or angles at a station that is not fixed in the control. Check the names, give the station the role 'approximate', or use 'Polar points'.</source>
   <translation>Presjek natrag treba pravce ili kutove na stajalištu koje nije fiksna točka. Provjerite nazive, dajte stajalištu ulogu 'approximate' ili upotrijebite 'Polarne točke'.</translation>
  </message>
  <message>
   <source>A row cannot name the same point twice. Correct one of the names.</source>
   <translation>Redak ne smije dvaput navesti istu točku. Ispravite jedan od naziva.</translation>
  </message>
  <message>
   <source>A row for each sighting in the file.</source>
   <translation>Redak za svaku vizuru u datoteci.</translation>
  </message>
  <message>
   <source>A row has one target. Give the intermediate sight a row of its own.</source>
   <translation>Redak ima jednu vizurnu točku. Međuočitanje upišite u zaseban redak.</translation>
  </message>
  <message>
   <source>A setup with no length is given {length} m, in two equal sights. For other lengths, fill in columns 'BS dist' and 'FS dist'.</source>
   <translation>Postav bez duljine dobiva {length} m, u dvije jednake vizure. Za druge duljine ispunite stupce 'BS dist' i 'FS dist'.</translation>
  </message>
  <message>
   <source>A setup's length is taken from '{column}'.</source>
   <translation>Duljina postava uzima se iz '{column}'.</translation>
  </message>
  <message>
   <source>A setup's length is the sum of its two sights.</source>
   <translation>Duljina postava je zbroj njegovih dviju vizura.</translation>
  </message>
  <message>
   <source>A sight of {length} is hardly possible (rows {rows}). Check the decimal mark, or put the unit in the header, as in 'distance [mm]' or 'distance [m]'.</source>
   <translation>Vizura od {length} teško je moguća (reci {rows}). Provjerite decimalni znak ili upišite jedinicu u zaglavlje, npr. 'distance [mm]' ili 'distance [m]'.</translation>
  </message>
  <message>
   <source>A standard deviation cannot be negative. Correct it.</source>
   <translation>Standardno odstupanje ne može biti negativno. Ispravite ga.</translation>
  </message>
  <message>
   <source>A survey of this size can hold {limit} weighted coordinates; here are {count}. Fix some of the control, or do not hold it.</source>
   <translation>Izmjera ove veličine može zadržati najviše {limit} koordinata s težinom; ovdje ih je {count}. Fiksirajte neke poznate točke ili ih nemojte zadržavati.</translation>
  </message>
  <message>
   <source>A table or a line layer. Leave it empty to observe all pairs within the range.</source>
   <translation>Tablica ili linijski sloj. Ostavite prazno za mjerenje svih parova unutar dosega.</translation>
  </message>
  <message>
   <source>A table with 'station' and 'target', or lines or parcels: each side is then a pair.</source>
   <translation>Tablica sa 'station' i 'target', ili linije ili čestice: svaka je stranica tada par.</translation>
  </message>
  <message>
   <source>A table with a row per sighting: 'station', 'target' and the measured values. A column such as sd_distance overrides the precision given below.</source>
   <translation>Tablica s retkom po vizuri: 'station', 'target' i izmjerene vrijednosti. Stupac poput sd_distance ima prednost pred preciznošću zadanom niže.</translation>
  </message>
  <message>
   <source>A table with columns a, b and rho, where a and b are quantities such as 17.distance (row 17) or A.east (control point A). Without it, all are independent.</source>
   <translation>Tablica sa stupcima a, b i rho, gdje su a i b veličine poput 17.distance (redak 17) ili A.east (poznata točka A). Bez nje su sve neovisne.</translation>
  </message>
  <message>
   <source>A traverse needs the lengths of its legs, in a column distance or slope.</source>
   <translation>Poligonski vlak treba duljine stranica u stupcu distance ili slope.</translation>
  </message>
  <message>
   <source>A variance must be positive. Correct it.</source>
   <translation>Varijanca mora biti pozitivna. Ispravite je.</translation>
  </message>
  <message>
   <source>A vector needs all of {names}. Fill in the missing one.</source>
   <translation>Vektor treba sve od {names}. Ispunite onu koja nedostaje.</translation>
  </message>
  <message>
   <source>A weighted point needs both sd_east and sd_north. Fill in both, or neither.</source>
   <translation>Točka s težinom treba i sd_east i sd_north. Ispunite oba ili nijedan.</translation>
  </message>
  <message>
   <source>A wrong observation that only the control checks would show here too.</source>
   <translation>Ovdje bi se pokazalo i pogrešno mjerenje koje kontroliraju samo poznate točke.</translation>
  </message>
  <message>
   <source>ALTA/NSPS has its own limit; the others use the one below.</source>
   <translation>ALTA/NSPS ima vlastitu granicu; ostali koriste donju.</translation>
  </message>
  <message>
   <source>ALTA/NSPS limits the 95 % relative ellipse between adjacent corners: adjust with the parcels as further pairs, then give the relative ellipses and the parcels here. FGDC and ICSM limit the radius of the 95 % circle of a point or a pair.</source>
   <translation>ALTA/NSPS ograničava relativnu elipsu 95 % između susjednih međnih točaka: izjednačite s česticama kao dodatnim parovima, zatim ovdje zadajte relativne elipse i čestice. FGDC i ICSM ograničavaju polumjer kružnice 95 % točke ili para.</translation>
  </message>
  <message>
   <source>Accept</source>
   <translation>Prihvati</translation>
  </message>
  <message>
   <source>Accepted</source>
   <translation>Prihvaćeno</translation>
  </message>
  <message>
   <source>Accepted [{code}]: {text}</source>
   <translation>Prihvaćeno [{code}]: {text}</translation>
  </message>
  <message>
   <source>Accepted findings</source>
   <translation>Prihvaćeni nalazi</translation>
  </message>
  <message>
   <source>Actual</source>
   <translation>Ostvareno</translation>
  </message>
  <message>
   <source>Add models to the toolbox</source>
   <translation>Dodaj modele u alatni okvir</translation>
  </message>
  <message>
   <source>Adjust</source>
   <translation>Izjednači</translation>
  </message>
  <message>
   <source>Adjusted</source>
   <translation>Izjednačeno</translation>
  </message>
  <message>
   <source>Adjustment</source>
   <translation>Izjednačenje</translation>
  </message>
  <message>
   <source>Adjusts a traverse by least squares, and reports its misclosures.</source>
   <translation>Izjednačuje poligonski vlak metodom najmanjih kvadrata i daje njegove nesuglasice.</translation>
  </message>
  <message>
   <source>Adjusts any mix of observations by least squares, in position and height.</source>
   <translation>Izjednačuje bilo koju kombinaciju mjerenja metodom najmanjih kvadrata, položajno i visinski.</translation>
  </message>
  <message>
   <source>After the removals nothing checks {observations}, so the blunders may be among those instead. Check them in the field book.</source>
   <translation>Nakon uklanjanja ništa ne kontrolira {observations}, pa bi grube pogreške mogle biti upravo među njima. Provjerite ih u terenskom zapisniku.</translation>
  </message>
  <message>
   <source>All distances are off by {size:+.0f} ppm. Check the CRS, the mean height and the atmospheric correction, or estimate the distance scale.</source>
   <translation>Sve duljine odstupaju za {size:+.0f} ppm. Provjerite KRS, srednju visinu i atmosfersku korekciju ili procijenite mjerilo duljina.</translation>
  </message>
  <message>
   <source>All distances are off by {size}. Check the prism constant, or estimate the additive constant.</source>
   <translation>Sve duljine odstupaju za {size}. Provjerite konstantu prizme ili procijenite adicijsku konstantu.</translation>
  </message>
  <message>
   <source>All files</source>
   <translation>Sve datoteke</translation>
  </message>
  <message>
   <source>All its observations are left out with a gross error. Check them.</source>
   <translation>Sva su njezina mjerenja izostavljena zbog grube pogreške. Provjerite ih.</translation>
  </message>
  <message>
   <source>All {count}:</source>
   <translation>Sve ({count}):</translation>
  </message>
  <message>
   <source>Allowed</source>
   <translation>Dopušteno</translation>
  </message>
  <message>
   <source>Along the sight the error is that of the distance. Across it, it is the angle's error times the distance, so far points get wide ellipses.</source>
   <translation>Uzduž vizure djeluje pogreška duljine. Poprijeko djeluje pogreška kuta puta duljina, pa daleke točke dobivaju široke elipse.</translation>
  </message>
  <message>
   <source>Also estimate</source>
   <translation>Dodatno procijeni</translation>
  </message>
  <message>
   <source>Also estimated</source>
   <translation>Dodatno procijenjeno</translation>
  </message>
  <message>
   <source>Among so many, chance alone gives about {count}.</source>
   <translation>Među tolikima, sam slučaj daje ih oko {count}.</translation>
  </message>
  <message>
   <source>An earlier result has this name. Choose another.</source>
   <translation>Raniji rezultat ima taj naziv. Odaberite drugi.</translation>
  </message>
  <message>
   <source>An earlier row fixes this point at another height. Give both an sd_height, or the role_h 'approximate'.</source>
   <translation>Raniji redak fiksira ovu točku na drugoj visini. Dajte objema sd_height ili role_h 'approximate'.</translation>
  </message>
  <message>
   <source>An earlier row fixes this point elsewhere. Remove one of them, or give both standard deviations. For GNSS epochs, run 'Average GNSS epochs' first.</source>
   <translation>Raniji redak fiksira ovu točku drugdje. Uklonite jedan ili obama zadajte standardna odstupanja. Za GNSS epohe najprije pokrenite 'Osrednjavanje GNSS epoha'.</translation>
  </message>
  <message>
   <source>An earlier row has this known point too. Keep one row.</source>
   <translation>Ova je poznata točka i u ranijem retku. Zadržite jedan redak.</translation>
  </message>
  <message>
   <source>An ellipsoidal height needs a position, at which the geoid is read. Give one.</source>
   <translation>Elipsoidna visina treba položaj na kojem se očitava geoid. Zadajte ga.</translation>
  </message>
  <message>
   <source>An observation's standard deviation must be positive. Leave the cell empty to use the data sheet's.</source>
   <translation>Standardno odstupanje mjerenja mora biti pozitivno. Ostavite ćeliju praznom za vrijednost iz specifikacije.</translation>
  </message>
  <message>
   <source>An operator is missing, or this is not allowed.</source>
   <translation>Nedostaje operator ili ovo nije dopušteno.</translation>
  </message>
  <message>
   <source>An output could not be written: {error}</source>
   <translation>Izlaz se nije mogao zapisati: {error}</translation>
  </message>
  <message>
   <source>An output of one of the other algorithms, or GNSS points with their accuracy.</source>
   <translation>Izlaz jednog od ostalih algoritama ili GNSS točke s njihovom točnošću.</translation>
  </message>
  <message>
   <source>Angle</source>
   <translation>Kut</translation>
  </message>
  <message>
   <source>Angle of cut (°)</source>
   <translation>Kut presjeka (°)</translation>
  </message>
  <message>
   <source>Angle of cut: {names}.</source>
   <translation>Kut presjeka: {names}.</translation>
  </message>
  <message>
   <source>Angle unit</source>
   <translation>Kutna jedinica</translation>
  </message>
  <message>
   <source>Angles</source>
   <translation>Kutovi</translation>
  </message>
  <message>
   <source>Angles are read as {unit}.</source>
   <translation>Kutovi se čitaju kao {unit}.</translation>
  </message>
  <message>
   <source>Angular misclosure</source>
   <translation>Kutna nesuglasica</translation>
  </message>
  <message>
   <source>Area</source>
   <translation>Površina</translation>
  </message>
  <message>
   <source>As given they do not adjust, so the results are in the unit that fits.</source>
   <translation>Kako su zadana, mjerenja se ne mogu izjednačiti, pa su rezultati u jedinici koja odgovara.</translation>
  </message>
  <message>
   <source>As in Gama, the antenna heights of vectors are not applied.</source>
   <translation>Kao u programu Gama, visine antena vektora se ne primjenjuju.</translation>
  </message>
  <message>
   <source>As on the data sheet. The parts add up: 2 mm + 2 ppm is 4 mm at 1 km.</source>
   <translation>Kao u specifikaciji. Dijelovi se zbrajaju: 2 mm + 2 ppm je 4 mm na 1 km.</translation>
  </message>
  <message>
   <source>At lines {lines}, a backsight in face two has the reading of face one, as its coordinates show. It is turned by half a circle.</source>
   <translation>U recima {lines} orijentacija u drugom položaju durbina ima očitanje prvog položaja, kako pokazuju njezine koordinate. Zakrenuta je za pola kruga.</translation>
  </message>
  <message>
   <source>At lines {lines}, the RMS to east and north are too small for the horizontal RMS. That is used, with the same precision in all directions.</source>
   <translation>U recima {lines} RMS prema istoku i sjeveru premali su za horizontalni RMS. Koristi se on, s istom preciznošću u svim smjerovima.</translation>
  </message>
  <message>
   <source>At lines {lines}, the instrument height changes or the circle is set to zero on another target, with no station record. If the instrument was moved, the points from there on are wrong. Put a line such as '{example}' before each, with the new station's name and instrument height.</source>
   <translation>U recima {lines} mijenja se visina instrumenta ili se krug postavlja na nulu na drugoj točki, bez zapisa stajališta. Ako je instrument premješten, točke odande nadalje su pogrešne. Ispred svakoga umetnite redak poput '{example}', s nazivom novog stajališta i visinom instrumenta.</translation>
  </message>
  <message>
   <source>At lines {lines}, the receiver's ellipse contradicts its standard deviations. Only those are used, with no correlation.</source>
   <translation>U recima {lines} elipsa prijamnika proturječi njegovim standardnim odstupanjima. Koriste se samo ona, bez korelacije.</translation>
  </message>
  <message>
   <source>At lines {lines}, the station is recorded again with no backsight. Its circle is taken to be unchanged. If it was turned, give those sights a setup of their own.</source>
   <translation>U recima {lines} stajalište je ponovno zabilježeno bez orijentacije. Uzima se da je njegov krug nepromijenjen. Ako je zakrenut, dajte tim vizurama zaseban postav.</translation>
  </message>
  <message>
   <source>At lines {numbers}, a setup's two height differences are more than 3 mm apart. Their mean is used. Delete the wrong readings, or level the setup again.</source>
   <translation>U recima {numbers} dvije visinske razlike jednog postava razlikuju se više od 3 mm. Koristi se njihova sredina. Izbrišite pogrešna očitanja ili ponovno nivelirajte taj postav.</translation>
  </message>
  <message>
   <source>At lines {places}, the backsight's azimuth contradicts the coordinates, which are used. Check both.</source>
   <translation>U recima {places} smjerni kut orijentacije proturječi koordinatama, koje se koriste. Provjerite oboje.</translation>
  </message>
  <message>
   <source>At {names}, the grid of '{crs}' changes lengths by up to {percent:.1f} %, which it is not made to do. Check the coordinates and the CRS.</source>
   <translation>Kod {names} projekcija '{crs}' mijenja duljine do {percent:.1f} %, za što nije predviđena. Provjerite koordinate i KRS.</translation>
  </message>
  <message>
   <source>At {points}, the sheet's bearings do not follow from its angles. Check both. If the angles turn the other way, name their column 'anticlockwise angle'.</source>
   <translation>Kod {points} smjerni kutovi u obrascu ne slijede iz njegovih kutova. Provjerite oboje. Ako kutovi idu u suprotnom smjeru, nazovite njihov stupac 'anticlockwise angle'.</translation>
  </message>
  <message>
   <source>Average GNSS epochs</source>
   <translation>Osrednjavanje GNSS epoha</translation>
  </message>
  <message>
   <source>Azimuth</source>
   <translation>Smjerni kut</translation>
  </message>
  <message>
   <source>Azimuth marks, which orient their station but get no position: {points}.</source>
   <translation>Orijentacijske točke, koje orijentiraju svoje stajalište, ali ne dobivaju položaj: {points}.</translation>
  </message>
  <message>
   <source>Azimuth of the major axis (°)</source>
   <translation>Smjerni kut velike osi (°)</translation>
  </message>
  <message>
   <source>Back</source>
   <translation>Natrag</translation>
  </message>
  <message>
   <source>Backsight</source>
   <translation>Orijentacija</translation>
  </message>
  <message>
   <source>Bearing</source>
   <translation>Smjerni kut</translation>
  </message>
  <message>
   <source>Belongs to</source>
   <translation>Pripada</translation>
  </message>
  <message>
   <source>Beside GNSS positions, the file's azimuths count from true north. If they are grid azimuths, add the meridian convergence to them.</source>
   <translation>Uz GNSS položaje, smjerni kutovi u datoteci računaju se od pravog sjevera. Ako se odnose na sjever projekcije, dodajte im konvergenciju meridijana.</translation>
  </message>
  <message>
   <source>Best</source>
   <translation>Najbolja</translation>
  </message>
  <message>
   <source>Beyond the tolerance: {names}.</source>
   <translation>Izvan tolerancije: {names}.</translation>
  </message>
  <message>
   <source>Blocked by obstacles, and left out: {sightings}.</source>
   <translation>Zaklonjeno preprekama i izostavljeno: {sightings}.</translation>
  </message>
  <message>
   <source>Blocked sightings</source>
   <translation>Zaklonjene vizure</translation>
  </message>
  <message>
   <source>Buildings</source>
   <translation>Zgrade</translation>
  </message>
  <message>
   <source>By default the control's; for geographic control, the project's.</source>
   <translation>Zadano je sustav poznatih točaka; za geografske točke sustav projekta.</translation>
  </message>
  <message>
   <source>By default, the control points with a wide margin.</source>
   <translation>Zadano su poznate točke sa širokim rubom.</translation>
  </message>
  <message>
   <source>CONTROL_COLUMNS: '{text}' is no order of columns. Name each column once, as in 'id north east height code', or with the letters P, N, E, Z and D. Countries disagree on x and y, so say east and north.</source>
   <translation>CONTROL_COLUMNS: '{text}' nije redoslijed stupaca. Navedite svaki stupac jednom, npr. 'id north east height code', ili slovima P, N, E, Z i D. Značenje x i y ovisi o državi, pa pišite east i north.</translation>
  </message>
  <message>
   <source>CRS</source>
   <translation>KRS</translation>
  </message>
  <message>
   <source>CRS of points that come without one</source>
   <translation>KRS točaka koje ga nemaju</translation>
  </message>
  <message>
   <source>CRS of the file's coordinates</source>
   <translation>KRS koordinata u datoteci</translation>
  </message>
  <message>
   <source>Cancel</source>
   <translation>Odustani</translation>
  </message>
  <message>
   <source>Cancelled.</source>
   <translation>Prekinuto.</translation>
  </message>
  <message>
   <source>Cause</source>
   <translation>Uzrok</translation>
  </message>
  <message>
   <source>Causes</source>
   <translation>Uzroci</translation>
  </message>
  <message>
   <source>Cell size (0 = automatic)</source>
   <translation>Veličina ćelije (0 = automatski)</translation>
  </message>
  <message>
   <source>Centring</source>
   <translation>Centriranje</translation>
  </message>
  <message>
   <source>Centring errors are</source>
   <translation>Pogreške centriranja su</translation>
  </message>
  <message>
   <source>Centring of instrument and target: {value}.</source>
   <translation>Centriranje instrumenta i signala: {value}.</translation>
  </message>
  <message>
   <source>Centring of targets</source>
   <translation>Centriranje signala</translation>
  </message>
  <message>
   <source>Changes</source>
   <translation>Izmjene</translation>
  </message>
  <message>
   <source>Changes and decisions</source>
   <translation>Izmjene i odluke</translation>
  </message>
  <message>
   <source>Changes to the input</source>
   <translation>Izmjene ulaza</translation>
  </message>
  <message>
   <source>Checked</source>
   <translation>Kontrolirano</translation>
  </message>
  <message>
   <source>Checked by redundancy</source>
   <translation>Kontrolirano prekobrojnim mjerenjima</translation>
  </message>
  <message>
   <source>Checked in one direction only</source>
   <translation>Kontrolirano samo u jednom smjeru</translation>
  </message>
  <message>
   <source>Choose a layer</source>
   <translation>Odaberite sloj</translation>
  </message>
  <message>
   <source>Choose another file, or add a layer to this GeoPackage: choose 'Save to GeoPackage' beside the output, and give a new layer name. In a script, write {example}</source>
   <translation>Odaberite drugu datoteku ili dodajte sloj u ovaj GeoPackage: uz izlaz odaberite 'Spremi u GeoPackage' i zadajte novi naziv sloja. U skripti napišite {example}</translation>
  </message>
  <message>
   <source>Choose the CRS and the instrument, then adjust.</source>
   <translation>Odaberite KRS i instrument, zatim izjednačite.</translation>
  </message>
  <message>
   <source>Choose the second only to reproduce programs such as STAR*NET.</source>
   <translation>Drugu mogućnost odaberite samo da ponovite rezultate programa kao što je STAR*NET.</translation>
  </message>
  <message>
   <source>Circle readings are azimuths</source>
   <translation>Očitanja kruga su smjerni kutovi</translation>
  </message>
  <message>
   <source>Client</source>
   <translation>Naručitelj</translation>
  </message>
  <message>
   <source>Code</source>
   <translation>Kod</translation>
  </message>
  <message>
   <source>Code blocks with these codes are read as stations, but have no instrument height and no tie to the other points: {codes}. If they are feature codes, take them out of the station codes.</source>
   <translation>Kodni blokovi s ovim kodovima čitaju se kao stajališta, ali nemaju visinu instrumenta ni vezu s ostalim točkama: {codes}. Ako su to kodovi objekata, uklonite ih iz kodova stajališta.</translation>
  </message>
  <message>
   <source>Code blocks with these codes look like stations, but are not read: {codes}. If they are stations, enter them as the station codes.</source>
   <translation>Kodni blokovi s ovim kodovima izgledaju kao stajališta, ali se ne čitaju: {codes}. Ako su to stajališta, unesite ih kao kodove stajališta.</translation>
  </message>
  <message>
   <source>Column for '{name}'</source>
   <translation>Stupac za '{name}'</translation>
  </message>
  <message>
   <source>Column names with spaces between them, such as: direction slope zenith. Or: gnss.</source>
   <translation>Nazivi stupaca odvojeni razmacima, npr.: direction slope zenith. Ili: gnss.</translation>
  </message>
  <message>
   <source>Column with one horizontal accuracy</source>
   <translation>Stupac s jednom horizontalnom točnošću</translation>
  </message>
  <message>
   <source>Columns of '{table}': {columns}.</source>
   <translation>Stupci u '{table}': {columns}.</translation>
  </message>
  <message>
   <source>Columns of a point list with no header</source>
   <translation>Stupci popisa točaka bez zaglavlja</translation>
  </message>
  <message>
   <source>Computation</source>
   <translation>Računanje</translation>
  </message>
  <message>
   <source>Computed</source>
   <translation>Izračunato</translation>
  </message>
  <message>
   <source>Computed, with accepted findings</source>
   <translation>Izračunato, uz prihvaćene nalaze</translation>
  </message>
  <message>
   <source>Computed, with warnings</source>
   <translation>Izračunato, uz upozorenja</translation>
  </message>
  <message>
   <source>Computes a station from its sights to known points, with its error ellipse.</source>
   <translation>Računa stajalište iz vizura prema poznatim točkama, s elipsom pogrešaka.</translation>
  </message>
  <message>
   <source>Computes formulas for each row of a table, with the precision of the results.</source>
   <translation>Računa formule za svaki redak tablice, s preciznošću rezultata.</translation>
  </message>
  <message>
   <source>Computes points by forward intersection or arc section, with their error ellipses.</source>
   <translation>Računa točke presjekom naprijed ili lučnim presjekom, s elipsama pogrešaka.</translation>
  </message>
  <message>
   <source>Computes points from GNSS baselines or repeated positions, with their ellipses.</source>
   <translation>Računa točke iz GNSS vektora ili ponovljenih položaja, s elipsama.</translation>
  </message>
  <message>
   <source>Computes points from a direction and a distance, with their error ellipses.</source>
   <translation>Računa točke iz pravca i duljine, s elipsama pogrešaka.</translation>
  </message>
  <message>
   <source>Confidence</source>
   <translation>Razina povjerenja</translation>
  </message>
  <message>
   <source>Confidence (%)</source>
   <translation>Razina povjerenja (%)</translation>
  </message>
  <message>
   <source>Confidence half-width of the bearing</source>
   <translation>Poluširina intervala povjerenja smjernog kuta</translation>
  </message>
  <message>
   <source>Confidence half-width of the height</source>
   <translation>Poluširina intervala povjerenja visine</translation>
  </message>
  <message>
   <source>Confidence half-width of the length</source>
   <translation>Poluširina intervala povjerenja duljine</translation>
  </message>
  <message>
   <source>Confidence of the input (%, 0 = standard values)</source>
   <translation>Razina povjerenja ulaza (%, 0 = standardne vrijednosti)</translation>
  </message>
  <message>
   <source>Confidence semi-major axis</source>
   <translation>Velika poluos elipse povjerenja</translation>
  </message>
  <message>
   <source>Confidence semi-minor axis</source>
   <translation>Mala poluos elipse povjerenja</translation>
  </message>
  <message>
   <source>Contents</source>
   <translation>Sadržaj</translation>
  </message>
  <message>
   <source>Control CRS</source>
   <translation>KRS poznatih točaka</translation>
  </message>
  <message>
   <source>Control points</source>
   <translation>Poznate točke</translation>
  </message>
  <message>
   <source>Control points are fixed, or weighted if they have standard deviations. For a free network give them the role 'datum', or give no control at all.</source>
   <translation>Poznate točke su fiksne, ili s težinom ako imaju standardna odstupanja. Za slobodnu mrežu dajte im ulogu 'datum' ili ih uopće ne zadajte.</translation>
  </message>
  <message>
   <source>Coordinate operation</source>
   <translation>Koordinatna operacija</translation>
  </message>
  <message>
   <source>Coordinates cannot be transformed from '{source}' to '{target}', so the outputs stay as the input is. If that is wrong, set the input's CRS.</source>
   <translation>Koordinate se ne mogu transformirati iz '{source}' u '{target}', pa izlazi ostaju u sustavu ulaza. Ako je to pogrešno, zadajte KRS ulaza.</translation>
  </message>
  <message>
   <source>Copy the mends</source>
   <translation>Kopiraj ispravke</translation>
  </message>
  <message>
   <source>Corrects zenith angles measured on the ground. 0.13 is usual by day.</source>
   <translation>Popravlja zenitne kutove mjerene na terenu. Danju je uobičajeno 0.13.</translation>
  </message>
  <message>
   <source>Correlation</source>
   <translation>Korelacija</translation>
  </message>
  <message>
   <source>Correlation time</source>
   <translation>Vrijeme korelacije</translation>
  </message>
  <message>
   <source>Correlation time (s)</source>
   <translation>Vrijeme korelacije (s)</translation>
  </message>
  <message>
   <source>Correlation time used (s)</source>
   <translation>Korišteno vrijeme korelacije (s)</translation>
  </message>
  <message>
   <source>Correlations</source>
   <translation>Korelacije</translation>
  </message>
  <message>
   <source>Correlations are written for the first {limit} results only. Start the names of intermediate results with _ to leave them out.</source>
   <translation>Korelacije se zapisuju samo za prvih {limit} rezultata. Nazive međurezultata započnite s _ da ih izostavite.</translation>
  </message>
  <message>
   <source>Covaria needs Python libraries that are missing: {libraries}. Install them and restart QGIS. {remedy}</source>
   <translation>Covaria treba Python biblioteke koje nedostaju: {libraries}. Instalirajte ih i ponovno pokrenite QGIS. {remedy}</translation>
  </message>
  <message>
   <source>Curvature and refraction ({k:g}) are applied. A coefficient wrong by 0.1 changes the longest sight by {size:.1f} mm, which cancels only in reciprocal or balanced sights.</source>
   <translation>Primjenjuju se zakrivljenost i refrakcija ({k:g}). Koeficijent pogrešan za 0.1 mijenja najdulju vizuru za {size:.1f} mm, što se poništava samo pri obostranim ili jednako dugim vizurama.</translation>
  </message>
  <message>
   <source>Date of computation</source>
   <translation>Datum računanja</translation>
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
   <translation>Zadane preciznosti</translation>
  </message>
  <message>
   <source>Degrees of freedom of the variance</source>
   <translation>Stupnjevi slobode varijance</translation>
  </message>
  <message>
   <source>Delete</source>
   <translation>Izbriši</translation>
  </message>
  <message>
   <source>Derivative</source>
   <translation>Derivacija</translation>
  </message>
  <message>
   <source>Different heights are typed for {names}. The last is used: check it in the control.</source>
   <translation>Za {names} upisane su različite visine. Koristi se posljednja: provjerite je među poznatim točkama.</translation>
  </message>
  <message>
   <source>Direction</source>
   <translation>Pravac</translation>
  </message>
  <message>
   <source>Direction precision</source>
   <translation>Preciznost pravca</translation>
  </message>
  <message>
   <source>Directions alone fail on the danger circle, which passes through the three targets. The log warns near it.</source>
   <translation>Sami pravci zakazuju na opasnoj kružnici kroz tri vizurne točke. Zapisnik upozorava u njezinoj blizini.</translation>
  </message>
  <message>
   <source>Directions, angles, azimuths, distances, zenith angles, levelling and GNSS vectors can share one table. Start values are found automatically.</source>
   <translation>Pravci, kutovi, smjerni kutovi, duljine, zenitni kutovi, nivelman i GNSS vektori mogu biti u jednoj tablici. Približne vrijednosti nalaze se automatski.</translation>
  </message>
  <message>
   <source>Distance from the given height</source>
   <translation>Odmak od zadane visine</translation>
  </message>
  <message>
   <source>Distance from the given position</source>
   <translation>Odmak od zadanog položaja</translation>
  </message>
  <message>
   <source>Distance precision</source>
   <translation>Preciznost duljine</translation>
  </message>
  <message>
   <source>Distances alone cannot tell a network from its mirror image. Give three points approximate positions to settle it.</source>
   <translation>Same duljine ne razlikuju mrežu od njezine zrcalne slike. Zadajte trima točkama približne koordinate.</translation>
  </message>
  <message>
   <source>Doubt [{code}]: {text}</source>
   <translation>Dvojba [{code}]: {text}</translation>
  </message>
  <message>
   <source>Doubts</source>
   <translation>Dvojbe</translation>
  </message>
  <message>
   <source>Draws error ellipses and rectangles for points that already carry their precision.</source>
   <translation>Crta elipse pogrešaka i pravokutnike za točke koje već imaju svoju preciznost.</translation>
  </message>
  <message>
   <source>Drop a survey file here.</source>
   <translation>Ovdje ispustite datoteku mjerenja.</translation>
  </message>
  <message>
   <source>Each 100 m changes distances by 15.7 ppm, and moves points by up to {size:.4f} {unit}.</source>
   <translation>Svakih 100 m mijenja duljine za 15.7 ppm i pomiče točke do {size:.4f} {unit}.</translation>
  </message>
  <message>
   <source>Each becomes a point of its own. A log with no stop always keeps them.</source>
   <translation>Svaka postaje zasebna točka. U zapisu bez zaustavljanja uvijek se zadržavaju.</translation>
  </message>
  <message>
   <source>Each distance comes from the station before.</source>
   <translation>Svaka duljina dolazi od prethodnog stajališta.</translation>
  </message>
  <message>
   <source>Each distance joins the stations above and below it.</source>
   <translation>Svaka duljina spaja stajališta iznad i ispod sebe.</translation>
  </message>
  <message>
   <source>Each distance leads to the next station.</source>
   <translation>Svaka duljina vodi do sljedećeg stajališta.</translation>
  </message>
  <message>
   <source>Each distance of the traverse sheet is taken to lead to the next station, but may as well come from the one before. Write each on a row between its two stations.</source>
   <translation>Uzima se da svaka duljina u obrascu poligonskog vlaka vodi do sljedećeg stajališta, ali mogla bi dolaziti i od prethodnog. Svaku upišite u redak između njezinih dvaju stajališta.</translation>
  </message>
  <message>
   <source>Each input's share of each result's variance: it shows what to measure better.</source>
   <translation>Udio svakog ulaza u varijanci svakog rezultata: pokazuje što treba bolje mjeriti.</translation>
  </message>
  <message>
   <source>Each misclosure comes with the standard deviation that the precisions predict. More than three times that points to a blunder.</source>
   <translation>Uz svaku nesuglasicu stoji standardno odstupanje koje preciznosti predviđaju. Više od trostrukog upućuje na grubu pogrešku.</translation>
  </message>
  <message>
   <source>Each observation with its residual and its reliability. Suspects are drawn red.</source>
   <translation>Svako mjerenje s popravkom i pouzdanošću. Sumnjiva su crvena.</translation>
  </message>
  <message>
   <source>Each row needs 'station' and 'target', and one of: 'azimuth'; 'angle' from a 'backsight'; or 'direction', with another row that sights a known point. The length is a horizontal 'distance', or 'slope' with 'zenith'. A station may be a point that other rows determine.</source>
   <translation>Svaki redak treba 'station' i 'target' te jedno od: 'azimuth'; 'angle' od 'backsight'; ili 'direction', uz drugi redak prema poznatoj točki. Duljina je horizontalna 'distance' ili 'slope' sa 'zenith'. Stajalište može biti točka određena drugim recima.</translation>
  </message>
  <message>
   <source>Each row runs from the base in 'station' to the rover in 'target'. Give grid differences d_east and d_north (and dh), with sd_d_east, sd_d_north and rho_en; or geocentric dx, dy and dz, with cov_xx … cov_zz.</source>
   <translation>Svaki redak ide od baze u 'station' do rovera u 'target'. Zadajte koordinatne razlike d_east i d_north (i dh) sa sd_d_east, sd_d_north i rho_en; ili geocentričke dx, dy i dz s cov_xx … cov_zz.</translation>
  </message>
  <message>
   <source>East</source>
   <translation>Istok</translation>
  </message>
  <message>
   <source>Edited in '{table}': {edits}</source>
   <translation>Uređeno u '{table}': {edits}</translation>
  </message>
  <message>
   <source>Effect of that blunder</source>
   <translation>Učinak te grube pogreške</translation>
  </message>
  <message>
   <source>Ellipse scale bar</source>
   <translation>Mjerilo elipsa</translation>
  </message>
  <message>
   <source>Ellipses</source>
   <translation>Elipse</translation>
  </message>
  <message>
   <source>Ellipses across the map</source>
   <translation>Elipsa preko karte</translation>
  </message>
  <message>
   <source>Ellipses from attributes</source>
   <translation>Elipse iz atributa</translation>
  </message>
  <message>
   <source>Ellipsoidal height</source>
   <translation>Elipsoidna visina</translation>
  </message>
  <message>
   <source>Encoding of text files</source>
   <translation>Kodiranje tekstnih datoteka</translation>
  </message>
  <message>
   <source>Epochs</source>
   <translation>Epohe</translation>
  </message>
  <message>
   <source>Epochs averaged</source>
   <translation>Osrednjene epohe</translation>
  </message>
  <message>
   <source>Epochs belong together by their 'id' where names repeat, and else by where the receiver stood still. Float and outlying epochs are left out.</source>
   <translation>Epohe se grupiraju po 'id' gdje se nazivi ponavljaju, a inače po mjestima na kojima je prijamnik mirovao. Epohe s float rješenjem i one koje odskaču izostavljaju se.</translation>
  </message>
  <message>
   <source>Epochs left out: {count}. For each: {reason}</source>
   <translation>Izostavljenih epoha: {count}. Za svaku: {reason}</translation>
  </message>
  <message>
   <source>Error budget</source>
   <translation>Bilanca pogrešaka</translation>
  </message>
  <message>
   <source>Errors that many observations share. One that cannot be determined is left out.</source>
   <translation>Pogreške zajedničke mnogim mjerenjima. Ona koja se ne može odrediti izostavlja se.</translation>
  </message>
  <message>
   <source>Estimate: {what}</source>
   <translation>Procijeni: {what}</translation>
  </message>
  <message>
   <source>Every doubt, warning and note, with its code and where to look.</source>
   <translation>Svaka dvojba, upozorenje i napomena, s kodom i mjestom koje treba pogledati.</translation>
  </message>
  <message>
   <source>Every point meets the target precision.</source>
   <translation>Sve točke postižu traženu preciznost.</translation>
  </message>
  <message>
   <source>Every point with its coordinates and precision. Can be the control of another run.</source>
   <translation>Svaka točka s koordinatama i preciznošću. Mogu biti poznate točke drugog računanja.</translation>
  </message>
  <message>
   <source>Everything passed</source>
   <translation>Sve zadovoljava</translation>
  </message>
  <message>
   <source>Exact, having no sd_ column: {names}.</source>
   <translation>Bespogrešno, jer nema stupca sd_: {names}.</translation>
  </message>
  <message>
   <source>Exaggeration</source>
   <translation>Uvećanje</translation>
  </message>
  <message>
   <source>Exaggeration (0 = automatic)</source>
   <translation>Uvećanje (0 = automatski)</translation>
  </message>
  <message>
   <source>Exaggeration of the shapes</source>
   <translation>Uvećanje likova</translation>
  </message>
  <message>
   <source>Excess removed (%)</source>
   <translation>Uklonjeno prekoračenje (%)</translation>
  </message>
  <message>
   <source>Exponents are limited to ±{limit}.</source>
   <translation>Eksponenti su ograničeni na ±{limit}.</translation>
  </message>
  <message>
   <source>Export the job as {formats}.</source>
   <translation>Izvezite posao kao {formats}.</translation>
  </message>
  <message>
   <source>Export the positions or vectors with their covariances as a CSV table.</source>
   <translation>Izvezite položaje ili vektore s kovarijancama kao CSV tablicu.</translation>
  </message>
  <message>
   <source>Export to GNU Gama</source>
   <translation>Izvoz u GNU Gama</translation>
  </message>
  <message>
   <source>Extent</source>
   <translation>Obuhvat</translation>
  </message>
  <message>
   <source>Factor on GNSS precisions</source>
   <translation>Faktor za preciznosti GNSS-a</translation>
  </message>
  <message>
   <source>Failed</source>
   <translation>Ne zadovoljava</translation>
  </message>
  <message>
   <source>Features whose vertices lie on the points, or a table with 'station' and 'target'.</source>
   <translation>Objekti čiji lomovi leže na točkama ili tablica sa 'station' i 'target'.</translation>
  </message>
  <message>
   <source>Fill in the correlation, or remove the row.</source>
   <translation>Upišite korelaciju ili uklonite redak.</translation>
  </message>
  <message>
   <source>Fill in the staff readings.</source>
   <translation>Upišite očitanja letve.</translation>
  </message>
  <message>
   <source>Findings</source>
   <translation>Nalazi</translation>
  </message>
  <message>
   <source>First cause</source>
   <translation>Prvi uzrok</translation>
  </message>
  <message>
   <source>First quantity</source>
   <translation>Prva veličina</translation>
  </message>
  <message>
   <source>Fit of the control</source>
   <translation>Slaganje poznatih točaka</translation>
  </message>
  <message>
   <source>Fits</source>
   <translation>Slaže se</translation>
  </message>
  <message>
   <source>Fixed control</source>
   <translation>Fiksna točka</translation>
  </message>
  <message>
   <source>Floor</source>
   <translation>Donja granica</translation>
  </message>
  <message>
   <source>For a layer from a field app or a GNSS controller. HRMS, CEP and the like are found by their names. An accuracy of 0 means unknown.</source>
   <translation>Za sloj iz terenske aplikacije ili GNSS kontrolera. HRMS, CEP i slični pronalaze se po nazivu. Točnost 0 znači da je nepoznata.</translation>
  </message>
  <message>
   <source>For a model that takes any GNSS file. If these hold vectors, they are adjusted from their base, and nothing is averaged.</source>
   <translation>Za model koji prima bilo koju GNSS datoteku. Ako sadrže vektore, oni se izjednačuju od svoje baze i ništa se ne osrednjava.</translation>
  </message>
  <message>
   <source>For a plain table with east and north. Without a CRS, it is taken as a local plane.</source>
   <translation>Za običnu tablicu s east i north. Bez KRS-a smatra se lokalnom ravninom.</translation>
  </message>
  <message>
   <source>For angles written without a unit. Their standard deviations are in arcseconds, or in mgon with gon. Packed 30.1520 means 30°15'20".</source>
   <translation>Za kutove bez jedinice. Njihova su standardna odstupanja u sekundama, a uz gon u mgon. Sažeto 30.1520 znači 30°15'20".</translation>
  </message>
  <message>
   <source>For distances, heights and standard deviations, in and out. East and north are in the unit of their CRS.</source>
   <translation>Za duljine, visine i standardna odstupanja, na ulazu i izlazu. Istok i sjever su u jedinici svojega KRS-a.</translation>
  </message>
  <message>
   <source>For each component of a vector that has no standard deviation. Its dh gets twice this.</source>
   <translation>Za svaku komponentu vektora bez standardnog odstupanja. Njegov dh dobiva dvostruko.</translation>
  </message>
  <message>
   <source>For semi-axes or per-axis values that a report gives at a confidence such as 95 %. At 95 %, semi-axes are divided by 2.448, and per-axis values by 1.960.</source>
   <translation>Za poluosi ili vrijednosti po osi koje izvješće daje uz razinu povjerenja, npr. 95 %. Pri 95 % poluosi se dijele s 2.448, a vrijednosti po osi s 1.960.</translation>
  </message>
  <message>
   <source>For setups with no backsight, where the file does not show that the circle was oriented.</source>
   <translation>Za postave bez orijentacije, kad datoteka ne pokazuje da je krug bio orijentiran.</translation>
  </message>
  <message>
   <source>For the half-widths of lengths and bearings.</source>
   <translation>Za poluširine intervala duljina i smjernih kutova.</translation>
  </message>
  <message>
   <source>For values from the instrument, choose ground: scale factor, convergence and curvature are then applied. For textbook exercises and reduced values, choose grid.</source>
   <translation>Za vrijednosti iz instrumenta odaberite teren: tada se primjenjuju mjerilo, konvergencija i zakrivljenost. Za školske zadatke i reducirane vrijednosti odaberite projekciju.</translation>
  </message>
  <message>
   <source>For your own limit only; the standards use 95 %.</source>
   <translation>Samo za vlastitu granicu; norme koriste 95 %.</translation>
  </message>
  <message>
   <source>Formula line {line}, at '{word}': {remedy}</source>
   <translation>Redak formule {line}, kod '{word}': {remedy}</translation>
  </message>
  <message>
   <source>Formulas</source>
   <translation>Formule</translation>
  </message>
  <message>
   <source>Formulas take east and north to be in {unit}, which is not the unit of '{crs}'. Change the length unit or the CRS.</source>
   <translation>Formule uzimaju east i north u jedinici {unit}, koja nije jedinica sustava '{crs}'. Promijenite jedinicu duljine ili KRS.</translation>
  </message>
  <message>
   <source>Forward</source>
   <translation>Naprijed</translation>
  </message>
  <message>
   <source>Forward intersection: rows from two or more known stations with 'azimuth', 'angle' and 'backsight', or oriented 'direction'. Arc section: rows with 'distance'. Two distances have two solutions: write left or right in 'side', looking from the first row's station to the second's.</source>
   <translation>Presjek naprijed: reci s dvaju ili više poznatih stajališta s 'azimuth', 'angle' i 'backsight' ili orijentiranim 'direction'. Lučni presjek: reci s 'distance'. Dvije duljine imaju dva rješenja: u 'side' upišite left ili right, gledano od stajališta prvog retka prema drugom.</translation>
  </message>
  <message>
   <source>Free the height of {point}</source>
   <translation>Oslobodi visinu točke {point}</translation>
  </message>
  <message>
   <source>Free the point</source>
   <translation>Oslobodi točku</translation>
  </message>
  <message>
   <source>Free the position of {point}</source>
   <translation>Oslobodi položaj točke {point}</translation>
  </message>
  <message>
   <source>Free {point}</source>
   <translation>Oslobodi {point}</translation>
  </message>
  <message>
   <source>From layers…</source>
   <translation>Iz slojeva…</translation>
  </message>
  <message>
   <source>Further cause</source>
   <translation>Daljnji uzrok</translation>
  </message>
  <message>
   <source>Further pairs for relative ellipses</source>
   <translation>Dodatni parovi za relativne elipse</translation>
  </message>
  <message>
   <source>Further unknowns</source>
   <translation>Dodatne nepoznanice</translation>
  </message>
  <message>
   <source>G2 and G3 are read as standard deviations and correlations, as in old SurvCE.</source>
   <translation>G2 i G3 čitaju se kao standardna odstupanja i korelacije, kao u starom programu SurvCE.</translation>
  </message>
  <message>
   <source>GNSS baselines</source>
   <translation>GNSS vektori</translation>
  </message>
  <message>
   <source>GNSS errors change slowly, so 300 epochs at one a second are worth about three measurements. The stated precision is used unless the epochs scatter more. The points can be the control of another run.</source>
   <translation>Pogreške GNSS-a mijenjaju se sporo, pa 300 epoha u razmaku od sekunde vrijedi otprilike kao tri mjerenja. Koristi se navedena preciznost, osim ako se epohe više rasipaju. Točke mogu biti poznate točke drugog računanja.</translation>
  </message>
  <message>
   <source>GNSS is mixed with levelling or zenith angles, and the geoid is taken as level. A usual slope of {slope:g} mm per km would put heights up to {size:.4f} {unit} off. Give a geoid model, or estimate the geoid tilt.</source>
   <translation>GNSS se kombinira s nivelmanom ili zenitnim kutovima, a uzima se da geoid nema nagiba. Uz uobičajeni nagib od {slope:g} mm po km visine bi odstupale do {size:.4f} {unit}. Zadajte model geoida ili procijenite nagib geoida.</translation>
  </message>
  <message>
   <source>GNSS points may have one horizontal accuracy instead, such as HRMS. Where its header does not say what it is, say so below. An accuracy of 0 means unknown.</source>
   <translation>GNSS točke mogu umjesto toga imati jednu horizontalnu točnost, npr. HRMS. Ako zaglavlje ne kaže što je ona, navedite to niže. Točnost 0 znači da je nepoznata.</translation>
  </message>
  <message>
   <source>GNSS positions</source>
   <translation>GNSS položaji</translation>
  </message>
  <message>
   <source>GNSS precision</source>
   <translation>Preciznost GNSS-a</translation>
  </message>
  <message>
   <source>GSI codes of a new station</source>
   <translation>GSI kodovi novog stajališta</translation>
  </message>
  <message>
   <source>GSI codes of a new target height</source>
   <translation>GSI kodovi nove visine signala</translation>
  </message>
  <message>
   <source>Gama cannot correlate {quantities}: they belong to different groups there. Leave out those correlations, or CENTRING and HEIGHT_PRECISION, or choose the independent CENTRING_MODEL.</source>
   <translation>Gama ne može korelirati {quantities}: ondje pripadaju različitim skupinama. Izostavite te korelacije, ili CENTRING i HEIGHT_PRECISION, ili odaberite neovisni CENTRING_MODEL.</translation>
  </message>
  <message>
   <source>Gama cannot hold the point names {points}. Rename them.</source>
   <translation>Gama ne može pohraniti nazive točaka {points}. Preimenujte ih.</translation>
  </message>
  <message>
   <source>Gama computes on a grid, and '{crs}' has none. Choose a projected CRS.</source>
   <translation>Gama računa u projekciji, a '{crs}' je nema. Odaberite projicirani KRS.</translation>
  </message>
  <message>
   <source>Gama file</source>
   <translation>Datoteka Gama</translation>
  </message>
  <message>
   <source>Gama takes the variances estimated by group as known. Its standard deviations are the same, but its confidence regions are smaller.</source>
   <translation>Gama varijance procijenjene po skupinama uzima kao poznate. Standardna su odstupanja ista, ali su područja povjerenja manja.</translation>
  </message>
  <message>
   <source>Gama's observations are reduced to a plane: adjust them as 'grid'.</source>
   <translation>Mjerenja iz programa Gama reducirana su u ravninu: izjednačite ih kao 'projekcija'.</translation>
  </message>
  <message>
   <source>Gama's reduction to the ellipsoid is not applied.</source>
   <translation>Redukcija programa Gama na elipsoid se ne primjenjuje.</translation>
  </message>
  <message>
   <source>Geoid height</source>
   <translation>Undulacija geoida</translation>
  </message>
  <message>
   <source>Geoid model</source>
   <translation>Model geoida</translation>
  </message>
  <message>
   <source>Give a 'direction' to three or more known targets, or two 'angle' rows with 'backsight'. With distances it is a free station, and two targets are enough. Further rows may shoot new points from the station.</source>
   <translation>Zadajte 'direction' prema trima ili više poznatih točaka, ili dva retka 'angle' s 'backsight'. S duljinama je to slobodno stajalište i dovoljne su dvije točke. Daljnji reci mogu sa stajališta snimiti nove točke.</translation>
  </message>
  <message>
   <source>Give a correlation time of 0 seconds or more, and an interval of more than 0.</source>
   <translation>Zadajte vrijeme korelacije od 0 sekundi ili više i interval veći od 0.</translation>
  </message>
  <message>
   <source>Give a positive factor, or leave the cell empty.</source>
   <translation>Zadajte pozitivan faktor ili ostavite ćeliju praznom.</translation>
  </message>
  <message>
   <source>Give a positive number with its unit.</source>
   <translation>Zadajte pozitivan broj s jedinicom.</translation>
  </message>
  <message>
   <source>Give a whole number from 1, or leave the cell empty.</source>
   <translation>Zadajte cijeli broj od 1 ili ostavite ćeliju praznom.</translation>
  </message>
  <message>
   <source>Give control points, observations, or both.</source>
   <translation>Zadajte poznate točke, mjerenja ili oboje.</translation>
  </message>
  <message>
   <source>Give planned sightings, or a range within which all pairs are observed.</source>
   <translation>Zadajte planirane vizure ili doseg unutar kojega se mjere svi parovi.</translation>
  </message>
  <message>
   <source>Give the angle or the directions at each station, and the length of each leg, in any order. The traverse runs between known points or in a loop, with or without orientation at its ends. Side shots are computed too.</source>
   <translation>Zadajte kut ili pravce na svakom stajalištu i duljinu svake stranice, bilo kojim redom. Vlak ide između poznatih točaka ili je zatvoren, s orijentacijom na krajevima ili bez nje. Računaju se i detaljne točke.</translation>
  </message>
  <message>
   <source>Give the output another name.</source>
   <translation>Dajte izlazu drugi naziv.</translation>
  </message>
  <message>
   <source>Give the point a name.</source>
   <translation>Dajte točki naziv.</translation>
  </message>
  <message>
   <source>Give these as the correlations of a run that uses the points as its control.</source>
   <translation>Zadajte ih kao korelacije računanja koje te točke koristi kao poznate.</translation>
  </message>
  <message>
   <source>Give this angle its unit, as in 200 gon or 180°.</source>
   <translation>Zadajte kutu jedinicu, npr. 200 gon ili 180°.</translation>
  </message>
  <message>
   <source>Global test</source>
   <translation>Globalni test</translation>
  </message>
  <message>
   <source>Global test failed: σ₀ = {sigma0:.3f} &lt; {limit:.3f}. The precisions are too pessimistic, or the observations are not independent.</source>
   <translation>Globalni test nije zadovoljen: σ₀ = {sigma0:.3f} &lt; {limit:.3f}. Preciznosti su previše pesimistične ili mjerenja nisu neovisna.</translation>
  </message>
  <message>
   <source>Global test failed: σ₀ = {sigma0:.3f} &gt; {limit:.3f}. There is a blunder, or the precisions are too optimistic.</source>
   <translation>Globalni test nije zadovoljen: σ₀ = {sigma0:.3f} &gt; {limit:.3f}. Postoji gruba pogreška ili su preciznosti preoptimistične.</translation>
  </message>
  <message>
   <source>Global test passed</source>
   <translation>Globalni test zadovoljen</translation>
  </message>
  <message>
   <source>Global test passed: σ₀ = {sigma0:.3f} ≤ {limit:.3f}.</source>
   <translation>Globalni test zadovoljen: σ₀ = {sigma0:.3f} ≤ {limit:.3f}.</translation>
  </message>
  <message>
   <source>Grid north</source>
   <translation>Sjever projekcije</translation>
  </message>
  <message>
   <source>Grid scale factor</source>
   <translation>Mjerilo projekcije</translation>
  </message>
  <message>
   <source>Grid to reduce to</source>
   <translation>Projekcija za redukciju</translation>
  </message>
  <message>
   <source>Grid: east and north. Principal: along the ellipse's axes. Observations: along the point's two lines of position. Each kind touches the confidence ellipse.</source>
   <translation>Projekcija: istok i sjever. Glavne osi: uzduž osi elipse. Mjerenja: uzduž dviju položajnih linija točke. Svaka vrsta dodiruje elipsu povjerenja.</translation>
  </message>
  <message>
   <source>Height</source>
   <translation>Visina</translation>
  </message>
  <message>
   <source>Height difference</source>
   <translation>Visinska razlika</translation>
  </message>
  <message>
   <source>Height differences</source>
   <translation>Visinske razlike</translation>
  </message>
  <message>
   <source>Heights</source>
   <translation>Visine</translation>
  </message>
  <message>
   <source>Helmert's point error</source>
   <translation>Helmertova položajna pogreška</translation>
  </message>
  <message>
   <source>Help</source>
   <translation>Pomoć</translation>
  </message>
  <message>
   <source>Hold weighted control</source>
   <translation>Zadrži poznate točke s težinom</translation>
  </message>
  <message>
   <source>Hor. dist.</source>
   <translation>Hor. dulj.</translation>
  </message>
  <message>
   <source>How far a drawn vertex may lie from the point that it stands for.</source>
   <translation>Koliko nacrtani lom smije biti udaljen od točke koju predstavlja.</translation>
  </message>
  <message>
   <source>How long an error lasts. 60 s suits fixed RTK under an open sky; take 300 s near walls and trees, and 1800 s with no fix. If the log shows a longer time, that is used.</source>
   <translation>Koliko dugo pogreška traje. 60 s odgovara fiksnom RTK rješenju pod otvorenim nebom; uzmite 300 s uz zidove i drveće, a 1800 s bez fiksnog rješenja. Ako zapis pokazuje dulje vrijeme, koristi se ono.</translation>
  </message>
  <message>
   <source>How many ellipses stand along the longer side.</source>
   <translation>Koliko elipsa stoji uzduž dulje stranice.</translation>
  </message>
  <message>
   <source>How precisely each observed pair of points is known, one relative to the other.</source>
   <translation>Koliko su precizno točke svakog mjerenog para poznate jedna prema drugoj.</translation>
  </message>
  <message>
   <source>How the new point would be measured.</source>
   <translation>Kako bi se nova točka mjerila.</translation>
  </message>
  <message>
   <source>If neither this nor the project has a CRS, the outputs keep that of the input.</source>
   <translation>Ako KRS nije zadan ni ovdje ni u projektu, izlazi zadržavaju ulazni.</translation>
  </message>
  <message>
   <source>If the disk is full, make room. If another program has the file open, close it. Then try again.</source>
   <translation>Ako je disk pun, oslobodite prostor. Ako je datoteka otvorena u drugom programu, zatvorite je. Zatim pokušajte ponovno.</translation>
  </message>
  <message>
   <source>Import and export</source>
   <translation>Uvoz i izvoz</translation>
  </message>
  <message>
   <source>Import survey file</source>
   <translation>Uvoz datoteke mjerenja</translation>
  </message>
  <message>
   <source>Import the instrument's own file, or put the observations in a table.</source>
   <translation>Uvezite izvornu datoteku instrumenta ili unesite mjerenja u tablicu.</translation>
  </message>
  <message>
   <source>In '{crs}', the points of '{table}' lie {km:.0f} km from their own latitudes and longitudes. Check the CRS and its zone, and the order of the coordinates.</source>
   <translation>U '{crs}' točke iz '{table}' leže {km:.0f} km od vlastitih geografskih širina i dužina. Provjerite KRS i njegovu zonu te redoslijed koordinata.</translation>
  </message>
  <message>
   <source>In '{file}', the sheets {sheets} could also be {name}, and are not read. Load the one you mean as a layer, or put all rows on one sheet.</source>
   <translation>U '{file}' i listovi {sheets} mogu biti {name}, a ne čitaju se. Učitajte željeni kao sloj ili stavite sve retke na jedan list.</translation>
  </message>
  <message>
   <source>In '{file}', the sheets {sheets} could each be {parameter}. Load the right one as a layer, or add '|layername={sheet}' to the file's path.</source>
   <translation>U '{file}' svaki od listova {sheets} može biti {parameter}. Učitajte pravi kao sloj ili putanji datoteke dodajte '|layername={sheet}'.</translation>
  </message>
  <message>
   <source>In '{table}', '{column}' has only whole numbers, and the columns after it are not read: {columns}. If they are its minutes and seconds, name them 'min' and 'sec', or 'c' and 'cc' for gon. If not, start their names with 'note'.</source>
   <translation>U '{table}' stupac '{column}' ima samo cijele brojeve, a stupci iza njega se ne čitaju: {columns}. Ako su to njegove minute i sekunde, nazovite ih 'min' i 'sec', odnosno 'c' i 'cc' za gone. Ako nisu, započnite im nazive s 'note'.</translation>
  </message>
  <message>
   <source>In '{table}', east and north differ from where these points are drawn: {points}. The drawn positions are used. Type the right coordinates again, or empty them.</source>
   <translation>U '{table}' se istok i sjever razlikuju od mjesta na kojima su nacrtane ove točke: {points}. Koriste se nacrtani položaji. Ponovno upišite ispravne koordinate ili ih izbrišite.</translation>
  </message>
  <message>
   <source>In '{table}', the column 'sd' could be a slope distance or a standard deviation. Rename it 'slope', or 'sd_' and the name of its column.</source>
   <translation>U '{table}' stupac 'sd' može biti kosa duljina ili standardno odstupanje. Preimenujte ga u 'slope' ili u 'sd_' s nazivom njegova stupca.</translation>
  </message>
  <message>
   <source>In '{table}', the column '{column}' names a unit that does not fit it. Correct or remove the unit.</source>
   <translation>U '{table}' stupac '{column}' navodi neodgovarajuću jedinicu. Ispravite je ili uklonite.</translation>
  </message>
  <message>
   <source>In '{table}', the column after '{column}' has no title, and is taken for its minutes. Name it 'min', or 'c' for gon, or whatever else it is.</source>
   <translation>U '{table}' stupac iza '{column}' nema naslov i uzima se kao njegove minute. Nazovite ga 'min', ili 'c' za gone, ili prema onome što sadrži.</translation>
  </message>
  <message>
   <source>In '{table}', the columns {columns} could each be '{name}'. Give the right one that name.</source>
   <translation>U '{table}' svaki od stupaca {columns} može biti '{name}'. Dajte taj naziv pravome.</translation>
  </message>
  <message>
   <source>In '{table}', the columns {columns} could each be '{name}'. Rename all but one, or choose one under the advanced parameters.</source>
   <translation>U '{table}' svaki od stupaca {columns} može biti '{name}'. Preimenujte sve osim jednog ili ga odaberite u naprednim parametrima.</translation>
  </message>
  <message>
   <source>In '{table}', the rows above the header are skipped.</source>
   <translation>U '{table}' preskaču se reci iznad zaglavlja.</translation>
  </message>
  <message>
   <source>In '{table}', these rows hold totals or means of the others, and are left out: {rows}. If one is a point or a sighting, give it another name and move it to the top.</source>
   <translation>U '{table}' ovi reci sadrže zbrojeve ili sredine ostalih i izostavljaju se: {rows}. Ako je neki od njih točka ili vizura, dajte mu drugi naziv i premjestite ga na vrh.</translation>
  </message>
  <message>
   <source>In a plane, curvature and refraction are not applied.</source>
   <translation>U ravnini se zakrivljenost i refrakcija ne primjenjuju.</translation>
  </message>
  <message>
   <source>In a traverse sheet, an angle lies between the stations above and below it. Add a row for the point that was sighted. If it is a bearing, name its column 'bearing'.</source>
   <translation>U obrascu poligonskog vlaka kut leži između stajališta iznad i ispod njega. Dodajte redak za viziranu točku. Ako je to smjerni kut, nazovite stupac 'bearing'.</translation>
  </message>
  <message>
   <source>In doubt</source>
   <translation>Dvojbeno</translation>
  </message>
  <message>
   <source>In doubt: {run}</source>
   <translation>Dvojbeno: {run}</translation>
  </message>
  <message>
   <source>In packed D.MMSS, minutes and seconds are below 60. Correct the angle, or the angle unit.</source>
   <translation>U sažetom zapisu S.MMSS minute i sekunde manje su od 60. Ispravite kut ili kutnu jedinicu.</translation>
  </message>
  <message>
   <source>In radians, as 'Angles' does not list them: {names}.</source>
   <translation>U radijanima, jer ih 'Kutovi' ne navode: {names}.</translation>
  </message>
  <message>
   <source>In rows {rows}, 'dh' is taken from mark to mark, so 'hi' and 'ht' are not applied to it. If it runs from the instrument to the target, add 'hi' and subtract 'ht'. Then empty those cells.</source>
   <translation>U recima {rows} 'dh' se uzima od oznake do oznake, pa se 'hi' i 'ht' na nju ne primjenjuju. Ako ide od instrumenta do signala, dodajte 'hi' i oduzmite 'ht'. Zatim ispraznite te ćelije.</translation>
  </message>
  <message>
   <source>In rows {rows}, '{column}' follows from {sources} to the last digit, so it is no further observation and is left out. If it was measured on its own, give its standard deviation in a column '{deviation}'.</source>
   <translation>U recima {rows} '{column}' slijedi iz {sources} do posljednje znamenke, pa nije dodatno mjerenje i izostavlja se. Ako je zasebno izmjereno, navedite standardno odstupanje u stupcu '{deviation}'.</translation>
  </message>
  <message>
   <source>In rows {rows}, the reduced level does not follow from the staff readings. The readings are used: check them, and which column each stands in.</source>
   <translation>U recima {rows} kota ne slijedi iz očitanja letve. Koriste se očitanja: provjerite ih, kao i stupac u kojem svako stoji.</translation>
  </message>
  <message>
   <source>In the units of the output CRS.</source>
   <translation>U jedinicama izlaznog KRS-a.</translation>
  </message>
  <message>
   <source>Input</source>
   <translation>Ulaz</translation>
  </message>
  <message>
   <source>Install QGIS with the official installer, which includes them.</source>
   <translation>Instalirajte QGIS službenim instalacijskim programom, koji ih sadrži.</translation>
  </message>
  <message>
   <source>Instrument</source>
   <translation>Instrument</translation>
  </message>
  <message>
   <source>Intersection</source>
   <translation>Presjek naprijed i lučni presjek</translation>
  </message>
  <message>
   <source>Interval between epochs (s)</source>
   <translation>Interval između epoha (s)</translation>
  </message>
  <message>
   <source>It can turn about '{point}': the orientation is lacking. Add a direction to a second known point, or an azimuth.</source>
   <translation>Može se okretati oko '{point}': nedostaje orijentacija. Dodajte pravac prema drugoj poznatoj točki ili smjerni kut.</translation>
  </message>
  <message>
   <source>It has no position, or is not in use.</source>
   <translation>Nema položaja ili nije u upotrebi.</translation>
  </message>
  <message>
   <source>It has no position.</source>
   <translation>Nema položaja.</translation>
  </message>
  <message>
   <source>It has only an approximate position or height, and no observation.</source>
   <translation>Ima samo približni položaj ili visinu, a nijedno mjerenje.</translation>
  </message>
  <message>
   <source>It is a scale of {factor:.6f} about {station}. Check the length unit, the CRS and the job's scale factor.</source>
   <translation>To je mjerilo {factor:.6f} oko {station}. Provjerite jedinicu duljine, KRS i faktor mjerila u poslu.</translation>
  </message>
  <message>
   <source>It is a shift of {east} east and {north} north. Check the name and the coordinates of {station}, and the CRS.</source>
   <translation>To je pomak od {east} prema istoku i {north} prema sjeveru. Provjerite naziv i koordinate stajališta {station} te KRS.</translation>
  </message>
  <message>
   <source>It is a shift of {length} along each sight. Check the prism constant.</source>
   <translation>To je pomak od {length} uzduž svake vizure. Provjerite konstantu prizme.</translation>
  </message>
  <message>
   <source>It is a shift of {length}. Check the height of {station}, and the instrument and target heights.</source>
   <translation>To je pomak od {length}. Provjerite visinu stajališta {station} te visine instrumenta i signala.</translation>
  </message>
  <message>
   <source>It is a shift with a turn of {angle}. Check the coordinates of {station} and of its backsights, and whether the job was localised.</source>
   <translation>To je pomak sa zakretom od {angle}. Provjerite koordinate stajališta {station} i njegovih orijentacija te je li posao lokaliziran.</translation>
  </message>
  <message>
   <source>It is a turn of {angle} about {station}. Check that setup's backsight, its coordinates and its azimuth.</source>
   <translation>To je zakret od {angle} oko {station}. Provjerite orijentaciju tog postava, njezine koordinate i smjerni kut.</translation>
  </message>
  <message>
   <source>It is an outlier, far from the other epochs.</source>
   <translation>Odskače, daleko je od ostalih epoha.</translation>
  </message>
  <message>
   <source>It is not a number. Correct it, or leave the cell empty.</source>
   <translation>To nije broj. Ispravite ga ili ostavite ćeliju praznom.</translation>
  </message>
  <message>
   <source>It is not a time. Write seconds, 14:30:05 or 2024-05-14 14:30:05; or rename the column, and give the interval.</source>
   <translation>To nije vrijeme. Napišite sekunde, 14:30:05 ili 2024-05-14 14:30:05; ili preimenujte stupac i zadajte interval.</translation>
  </message>
  <message>
   <source>It is not in the control, and no observation ties it to a known position. Check the names, add control, or give some points the role 'datum'.</source>
   <translation>Nije među poznatim točkama i nijedno je mjerenje ne veže uz poznati položaj. Provjerite nazive, dodajte poznate točke ili nekim točkama dajte ulogu 'datum'.</translation>
  </message>
  <message>
   <source>It is read as: {meaning}.</source>
   <translation>Čita se kao: {meaning}.</translation>
  </message>
  <message>
   <source>It is tied to '{point}' alone, and the scale is lacking. Add a distance, or a sight from a second known point.</source>
   <translation>Vezana je samo uz '{point}' i nedostaje mjerilo. Dodajte duljinu ili vizuru s druge poznate točke.</translation>
  </message>
  <message>
   <source>It lies apart from the stops: the receiver moved, or its position jumped.</source>
   <translation>Leži izvan mjesta zaustavljanja: prijamnik se kretao ili mu je položaj skočio.</translation>
  </message>
  <message>
   <source>It states no precision, and has too few different epochs to show one. Choose the column with the accuracy, or give a floor.</source>
   <translation>Nema navedenu preciznost, a različitih epoha ima premalo da bi je pokazale. Odaberite stupac s točnošću ili zadajte donju granicu.</translation>
  </message>
  <message>
   <source>Its coordinates stay as given, and its errors still enter the ellipses.</source>
   <translation>Njihove koordinate ostaju kako su zadane, a njihove pogreške i dalje ulaze u elipse.</translation>
  </message>
  <message>
   <source>Its height is not tied to a known height. Give a connected point a height in the control, or give some points the role 'datum'.</source>
   <translation>Visina joj nije vezana uz poznatu visinu. Zadajte visinu povezanoj poznatoj točki ili nekim točkama dajte ulogu 'datum'.</translation>
  </message>
  <message>
   <source>Its lines of position cross so flatly that its error would exceed its sights. Add an observation from another side.</source>
   <translation>Položajne se linije sijeku tako oštro da bi pogreška premašila duljine vizura. Dodajte mjerenje s druge strane.</translation>
  </message>
  <message>
   <source>Its lower limit is {limit:.3f}.</source>
   <translation>Donja granica testa je {limit:.3f}.</translation>
  </message>
  <message>
   <source>Its observations do not fix its height. Add a height difference or a zenith angle.</source>
   <translation>Mjerenja joj ne određuju visinu. Dodajte visinsku razliku ili zenitni kut.</translation>
  </message>
  <message>
   <source>Its observations to {points} are too few to fix it, or do not cross. Add another, and check that each station has a known backsight.</source>
   <translation>Mjerenja prema {points} premalo je ili se ne sijeku. Dodajte još jedno i provjerite ima li svako stajalište poznatu orijentaciju.</translation>
  </message>
  <message>
   <source>Its precision is missing or incomplete. Fill in all the columns of one set.</source>
   <translation>Preciznost nedostaje ili je nepotpuna. Ispunite sve stupce jednog skupa.</translation>
  </message>
  <message>
   <source>Its precision is missing, or 0, which means unknown.</source>
   <translation>Preciznost nedostaje ili je 0, što znači da je nepoznata.</translation>
  </message>
  <message>
   <source>Its solution is float or otherwise poorer than the others'.</source>
   <translation>Rješenje je float ili je na drugi način lošije od ostalih.</translation>
  </message>
  <message>
   <source>Job</source>
   <translation>Posao</translation>
  </message>
  <message>
   <source>Join the points</source>
   <translation>Spoji točke</translation>
  </message>
  <message>
   <source>Joined into one point: {pairs}.</source>
   <translation>Spojeno u jednu točku: {pairs}.</translation>
  </message>
  <message>
   <source>Keep size on screen</source>
   <translation>Zadrži veličinu na zaslonu</translation>
  </message>
  <message>
   <source>Keep the epochs between stops</source>
   <translation>Zadrži epohe između zaustavljanja</translation>
  </message>
  <message>
   <source>Key</source>
   <translation>Ključ</translation>
  </message>
  <message>
   <source>Keys of the rows</source>
   <translation>Ključevi redaka</translation>
  </message>
  <message>
   <source>Kind</source>
   <translation>Vrsta</translation>
  </message>
  <message>
   <source>Kind of solution</source>
   <translation>Vrsta rješenja</translation>
  </message>
  <message>
   <source>Kinds of solution: {counts}.</source>
   <translation>Vrste rješenja: {counts}.</translation>
  </message>
  <message>
   <source>Known points whose coordinates change in the file, with the lines: {places}. The latest are used: check that they are the right ones.</source>
   <translation>Poznate točke čije se koordinate u datoteci mijenjaju, s recima: {places}. Koriste se posljednje: provjerite jesu li to prave.</translation>
  </message>
  <message>
   <source>Known points whose height is 0 at first, with the lines that give another: {places}. That one is used.</source>
   <translation>Poznate točke čija je visina isprva 0, s recima koji daju drugu: {places}. Koristi se ta druga.</translation>
  </message>
  <message>
   <source>Known positions and heights that state no precision get {precision}.</source>
   <translation>Poznati položaji i visine bez navedene preciznosti dobivaju {precision}.</translation>
  </message>
  <message>
   <source>Largest confidence semi-major axis left</source>
   <translation>Najveća preostala velika poluos povjerenja</translation>
  </message>
  <message>
   <source>Largest ratio of actual to allowed</source>
   <translation>Najveći omjer ostvarenog i dopuštenog</translation>
  </message>
  <message>
   <source>Largest standard semi-major axis</source>
   <translation>Najveća standardna velika poluos</translation>
  </message>
  <message>
   <source>Latitudes and longitudes are taken to be in {crs}. If the base station is in another datum, choose that geographic CRS.</source>
   <translation>Uzima se da su širine i dužine u {crs}. Ako je bazna stanica u drugom datumu, odaberite taj geografski KRS.</translation>
  </message>
  <message>
   <source>Leave it empty for a local system, or where the file states its own.</source>
   <translation>Ostavite prazno za lokalni sustav ili kad datoteka navodi vlastiti.</translation>
  </message>
  <message>
   <source>Leave it empty to use the direction precision.</source>
   <translation>Ostavite prazno za upotrebu preciznosti pravca.</translation>
  </message>
  <message>
   <source>Leave it empty to use the instrument's.</source>
   <translation>Ostavite prazno za upotrebu vrijednosti za instrument.</translation>
  </message>
  <message>
   <source>Leave out '{kind}'</source>
   <translation>Izostavi '{kind}'</translation>
  </message>
  <message>
   <source>Leave out the row</source>
   <translation>Izostavi redak</translation>
  </message>
  <message>
   <source>Leave out the rows</source>
   <translation>Izostavi retke</translation>
  </message>
  <message>
   <source>Leave out the value</source>
   <translation>Izostavi vrijednost</translation>
  </message>
  <message>
   <source>Leaves out the observations of each cause that is beyond dispute, and adjusts again. Control is never removed. All removals are listed. Use it only with realistic precisions.</source>
   <translation>Izostavlja mjerenja svakog nedvojbenog uzroka i ponovno izjednačuje. Poznate točke nikad se ne uklanjaju. Sve uklonjeno se navodi. Koristite samo uz realne preciznosti.</translation>
  </message>
  <message>
   <source>Left out of the fit, to show their whole offset</source>
   <translation>Izostavljeno iz uklapanja da se vidi cijelo odstupanje</translation>
  </message>
  <message>
   <source>Left out, for want of a position or a height at one end: {observations}.</source>
   <translation>Izostavljeno, jer na jednom kraju nedostaje položaj ili visina: {observations}.</translation>
  </message>
  <message>
   <source>Length</source>
   <translation>Duljina</translation>
  </message>
  <message>
   <source>Length of the traverse</source>
   <translation>Duljina vlaka</translation>
  </message>
  <message>
   <source>Length unit</source>
   <translation>Jedinica duljine</translation>
  </message>
  <message>
   <source>Lengths and areas</source>
   <translation>Duljine i površine</translation>
  </message>
  <message>
   <source>Lengths and areas are horizontal, on the ground at the height of the points.</source>
   <translation>Duljine i površine su horizontalne, na terenu u visini točaka.</translation>
  </message>
  <message>
   <source>Lengths are read as {unit}, which is not the unit of '{crs}', and nothing confirms that. Change the length unit, or put the unit in the header, as in 'distance [m]' or 'distance [ft]'.</source>
   <translation>Duljine se čitaju kao {unit}, što nije jedinica sustava '{crs}', a ništa to ne potvrđuje. Promijenite jedinicu duljine ili je upišite u zaglavlje, npr. 'distance [m]' ili 'distance [ft]'.</translation>
  </message>
  <message>
   <source>Lengths are read as {unit}.</source>
   <translation>Duljine se čitaju kao {unit}.</translation>
  </message>
  <message>
   <source>Level {precision}</source>
   <translation>Nivelir {precision}</translation>
  </message>
  <message>
   <source>Levelled length</source>
   <translation>Duljina nivelmanske strane</translation>
  </message>
  <message>
   <source>Levelling loops and lines between benchmarks: {count} of {total} are summed. The worst misses by {ratio:.1f} times its predicted standard deviation.</source>
   <translation>Nivelmanske figure i vlakovi između repera: zbrojeno {count} od {total}. Najgora nesuglasica iznosi {ratio:.1f} puta očekivano standardno odstupanje.</translation>
  </message>
  <message>
   <source>Levelling precision per √km</source>
   <translation>Preciznost nivelmana po √km</translation>
  </message>
  <message>
   <source>Levelling {number}, {route}</source>
   <translation>Nivelman {number}, {route}</translation>
  </message>
  <message>
   <source>Likeliest cause of the misfit: {cause}</source>
   <translation>Najvjerojatniji uzrok neslaganja: {cause}</translation>
  </message>
  <message>
   <source>Limit</source>
   <translation>Granica</translation>
  </message>
  <message>
   <source>Line</source>
   <translation>Redak datoteke</translation>
  </message>
  <message>
   <source>Line {line}, element '{tag}': {remedy}</source>
   <translation>Redak {line}, element '{tag}': {remedy}</translation>
  </message>
  <message>
   <source>Line {line}: entity declarations are not accepted. Write the values out.</source>
   <translation>Redak {line}: deklaracije entiteta nisu dopuštene. Ispišite vrijednosti.</translation>
  </message>
  <message>
   <source>Line {line}: the header's units '{flags}' are not understood, or its angles turn left. Export the job again with clockwise angles.</source>
   <translation>Redak {line}: jedinice '{flags}' u zaglavlju nisu razumljive ili kutovi rastu ulijevo. Ponovno izvezite posao s kutovima u smjeru kazaljke na satu.</translation>
  </message>
  <message>
   <source>Linear misclosure</source>
   <translation>Linearna nesuglasica</translation>
  </message>
  <message>
   <source>Linear propagation is not good enough for '{name}' in rows {rows}. Use the simulated values.</source>
   <translation>Linearni prirast nije dovoljno dobar za '{name}' u recima {rows}. Upotrijebite simulirane vrijednosti.</translation>
  </message>
  <message>
   <source>Lines start on {names} with a round height that the other lines contradict. It is taken as made up, and these lines get their heights from the others.</source>
   <translation>Vlakovi počinju na {names} s okruglom visinom kojoj ostali vlakovi proturječe. Smatra se proizvoljnom, pa ti vlakovi dobivaju visine iz ostalih.</translation>
  </message>
  <message>
   <source>Lines start on {names} with the height that an earlier line gave. These are adjusted too. If one is a benchmark, set its role to 'known'.</source>
   <translation>Vlakovi počinju na {names} s visinom koju je dao raniji vlak. I te se točke izjednačuju. Ako je neka reper, postavite joj ulogu 'known'.</translation>
  </message>
  <message>
   <source>Lines that start from different zeros are tied at {names}, and only the number says that it is the same mark. If it is not, give it another name in one line of the file.</source>
   <translation>Vlakovi koji počinju od različitih nula povezani su u {names}, a samo broj govori da je to ista točka. Ako nije, dajte joj drugi naziv u jednom vlaku u datoteci.</translation>
  </message>
  <message>
   <source>Lines that start from different zeros share the names {names}, but disagree on their heights, so each keeps its own zero. If one is the same mark in both, give it a benchmark's name in the file, such as BM7.</source>
   <translation>Vlakovi koji počinju od različitih nula dijele nazive {names}, ali se ne slažu u njihovim visinama, pa svaki zadržava svoju nulu. Ako je neka točka ista u oba, dajte joj u datoteci naziv repera, primjerice BM7.</translation>
  </message>
  <message>
   <source>Lines with only a name and an instrument height are taken as new stations.</source>
   <translation>Reci samo s nazivom i visinom instrumenta uzimaju se kao nova stajališta.</translation>
  </message>
  <message>
   <source>Lines, polygons or pairs to measure</source>
   <translation>Linije, poligoni ili parovi za mjerenje</translation>
  </message>
  <message>
   <source>Local, or as the file states</source>
   <translation>Lokalni ili prema datoteci</translation>
  </message>
  <message>
   <source>Look for a blunder.</source>
   <translation>Potražite grubu pogrešku.</translation>
  </message>
  <message>
   <source>Magnification of the ellipses</source>
   <translation>Uvećanje elipsa</translation>
  </message>
  <message>
   <source>Magnifies the drawn shapes, never the numbers. 1 is true size.</source>
   <translation>Uvećava nacrtane likove, nikad brojeve. 1 je prava veličina.</translation>
  </message>
  <message>
   <source>Map</source>
   <translation>Karta</translation>
  </message>
  <message>
   <source>Maps the precision that a new point would have anywhere around the control points.</source>
   <translation>Kartira preciznost koju bi nova točka imala bilo gdje oko poznatih točaka.</translation>
  </message>
  <message>
   <source>Mean coordinate error</source>
   <translation>Srednja koordinatna pogreška</translation>
  </message>
  <message>
   <source>Mean height</source>
   <translation>Srednja visina</translation>
  </message>
  <message>
   <source>Measured</source>
   <translation>Izmjereno</translation>
  </message>
  <message>
   <source>Measures lengths, bearings and areas between points, each with its standard deviation.</source>
   <translation>Mjeri duljine, smjerne kutove i površine između točaka, sa standardnim odstupanjima.</translation>
  </message>
  <message>
   <source>Meets the target</source>
   <translation>Postiže traženo</translation>
  </message>
  <message>
   <source>Mend</source>
   <translation>Ispravak</translation>
  </message>
  <message>
   <source>Mended:</source>
   <translation>Ispravljeno:</translation>
  </message>
  <message>
   <source>Mends</source>
   <translation>Ispravci</translation>
  </message>
  <message>
   <source>Meridian convergence</source>
   <translation>Konvergencija meridijana</translation>
  </message>
  <message>
   <source>Message</source>
   <translation>Poruka</translation>
  </message>
  <message>
   <source>Method</source>
   <translation>Metoda</translation>
  </message>
  <message>
   <source>Minimal detectable blunder</source>
   <translation>Najmanja otkriva gruba pogreška</translation>
  </message>
  <message>
   <source>Minutes and seconds must be below 60. Correct the angle.</source>
   <translation>Minute i sekunde moraju biti manje od 60. Ispravite kut.</translation>
  </message>
  <message>
   <source>Missing instrument or target heights (hi, ht) count as 0 in rows {rows}.</source>
   <translation>Visine instrumenta ili signala (hi, ht) koje nedostaju računaju se kao 0 u recima {rows}.</translation>
  </message>
  <message>
   <source>Monte Carlo draws (0 = none)</source>
   <translation>Monte Carlo uzorci (0 = bez)</translation>
  </message>
  <message>
   <source>Monte Carlo takes {fewest} to {most} draws, and at most {samples} over all rows. Change the draws, or select fewer rows.</source>
   <translation>Monte Carlo prima od {fewest} do {most} uzoraka, a najviše {samples} za sve retke. Promijenite broj ili odaberite manje redaka.</translation>
  </message>
  <message>
   <source>More</source>
   <translation>Više</translation>
  </message>
  <message>
   <source>More than a fifth of the epochs of {points} lie apart from the rest, as after a wrong fix, and the rest may be the wrong ones. Look at the removed epochs, and occupy the point again.</source>
   <translation>Više od petine epoha za {points} leži odvojeno od ostalih, kao nakon pogrešnog fiksnog rješenja, a pogrešne mogu biti upravo te ostale. Pogledajte uklonjene epohe i ponovno izmjerite točku.</translation>
  </message>
  <message>
   <source>More than two legs meet at {points}, so this is not a simple traverse. Use 'Network adjustment'.</source>
   <translation>U {points} sastaje se više od dviju stranica, pa to nije jednostavan vlak. Upotrijebite 'Izjednačenje mreže'.</translation>
  </message>
  <message>
   <source>Most from {input}: {share:.0f} %.</source>
   <translation>Najviše pridonosi {input}: {share:.0f} %.</translation>
  </message>
  <message>
   <source>Most sights point nearly straight up or down. If the angles count from the horizon, the points are far off: subtract each from a right angle, to get its zenith angle.</source>
   <translation>Većina vizura usmjerena je gotovo ravno gore ili dolje. Ako se kutovi računaju od horizonta, točke jako odstupaju: svaki oduzmite od pravog kuta da dobijete zenitni kut.</translation>
  </message>
  <message>
   <source>Multiplies the standard deviations of vectors and GNSS positions: 2, or horizontal and vertical as 2 3.</source>
   <translation>Množi standardna odstupanja vektora i GNSS položaja: 2, ili horizontalno i vertikalno kao 2 3.</translation>
  </message>
  <message>
   <source>N of the ratio 1:N</source>
   <translation>N omjera 1:N</translation>
  </message>
  <message>
   <source>Name</source>
   <translation>Naziv</translation>
  </message>
  <message>
   <source>Name the columns to leave out of this row, among: {names}. To leave out the whole row, empty this cell and write 0 in a column 'use'.</source>
   <translation>Navedite stupce koje treba izostaviti iz ovog retka, među ovima: {names}. Da izostavite cijeli redak, ispraznite ovu ćeliju i upišite 0 u stupac 'use'.</translation>
  </message>
  <message>
   <source>Names that stand for one mark, such as 101=1, CHK5=5. The name after each = stays. The log gives this text where it sees check shots.</source>
   <translation>Nazivi koji označuju istu točku, npr. 101=1, CHK5=5. Ostaje naziv iza svakog znaka =. Zapisnik daje taj tekst kad prepozna kontrolna mjerenja.</translation>
  </message>
  <message>
   <source>Near the danger circle, or with targets too close together: {names}. Add a distance, or a target off that circle.</source>
   <translation>Blizu opasne kružnice ili s preblizu smještenim vizurnim točkama: {names}. Dodajte duljinu ili točku izvan te kružnice.</translation>
  </message>
  <message>
   <source>Needed only if the column is not found by its name.</source>
   <translation>Potrebno samo ako se stupac ne pronađe po nazivu.</translation>
  </message>
  <message>
   <source>Needs attention</source>
   <translation>Potrebna provjera</translation>
  </message>
  <message>
   <source>Neighbouring points share most of their error, and what they share cancels in a length or an area. So give either the control and the observations, or an earlier run's points as control together with its point correlations.</source>
   <translation>Susjedne točke dijele većinu pogreške, a zajednički dio poništava se u duljini ili površini. Zato zadajte poznate točke i mjerenja, ili točke ranijeg računanja kao poznate zajedno s njihovim korelacijama.</translation>
  </message>
  <message>
   <source>Nesting is limited to {limit} levels. Split the formula.</source>
   <translation>Ugnježđivanje je ograničeno na {limit} razina. Podijelite formulu.</translation>
  </message>
  <message>
   <source>Network adjustment</source>
   <translation>Izjednačenje mreže</translation>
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
   <translation>Nove tablice mjerenja…</translation>
  </message>
  <message>
   <source>No RMS confirms that. Compare the ellipses with the controller's figures.</source>
   <translation>Nijedan RMS to ne potvrđuje. Usporedite elipse s vrijednostima u kontroleru.</translation>
  </message>
  <message>
   <source>No angle is above 6.28, so they look like radians, but were read as {wrong}. Change the angle unit, or put the unit in the header, as in 'direction [deg]'.</source>
   <translation>Nijedan kut nije veći od 6.28, pa izgledaju kao radijani, a pročitani su kao {wrong}. Promijenite kutnu jedinicu ili je upišite u zaglavlje, npr. 'direction [deg]'.</translation>
  </message>
  <message>
   <source>No column gives the time, so epochs are taken to be {step:g} s apart.</source>
   <translation>Nijedan stupac ne daje vrijeme, pa se uzima da je razmak epoha {step:g} s.</translation>
  </message>
  <message>
   <source>No column or earlier result has this name. The columns are: {columns}.</source>
   <translation>Nijedan stupac ni raniji rezultat nema taj naziv. Stupci su: {columns}.</translation>
  </message>
  <message>
   <source>No distance gives a scale to the network around {points}. Its shape is measured, but all its lengths, heights and ellipses are in an arbitrary scale. Add a distance, or two known points.</source>
   <translation>Nijedna duljina ne daje mjerilo mreži oko {points}. Oblik joj je izmjeren, ali su sve njezine duljine, visine i elipse u proizvoljnom mjerilu. Dodajte duljinu ili dvije poznate točke.</translation>
  </message>
  <message>
   <source>No finding has the code {codes}, so nothing is accepted by it. Copy the code from the log.</source>
   <translation>Nijedan nalaz nema kod {codes}, pa se njime ništa ne prihvaća. Kopirajte kod iz zapisnika.</translation>
  </message>
  <message>
   <source>No foresight follows this backsight. Fill it in, or empty this cell.</source>
   <translation>Nakon ovog očitanja zadnje letve nema očitanja prednje. Upišite ga ili ispraznite ovu ćeliju.</translation>
  </message>
  <message>
   <source>No further unknown is estimated from rows {rows} or applied to them. Correct their values beforehand, or give their points positions.</source>
   <translation>Nijedna dodatna nepoznanica ne procjenjuje se iz redaka {rows} niti se na njih primjenjuje. Unaprijed popravite njihove vrijednosti ili njihovim točkama zadajte položaje.</translation>
  </message>
  <message>
   <source>No grid coordinates show how the latitudes and longitudes are written, and they are read as {notation}. Compare a position with the controller's.</source>
   <translation>Nema koordinata u projekciji koje bi pokazale kako su zapisane širine i dužine, pa se čitaju kao {notation}. Usporedite jedan položaj s onim u kontroleru.</translation>
  </message>
  <message>
   <source>No height is known and the mean height is 0, so the survey is taken to lie at sea level. {cost} Set the mean height.</source>
   <translation>Nijedna visina nije poznata, a srednja visina je 0, pa se uzima da je izmjera na razini mora. {cost} Zadajte srednju visinu.</translation>
  </message>
  <message>
   <source>No heights are computed for {names}: no known height is tied to them.</source>
   <translation>Za {names} visine se ne računaju: nisu vezane uz poznatu visinu.</translation>
  </message>
  <message>
   <source>No input has a standard deviation, so every result seems exact. Add a column such as 'sd_{name}'.</source>
   <translation>Nijedan ulaz nema standardno odstupanje, pa se svaki rezultat čini bespogrešnim. Dodajte stupac poput 'sd_{name}'.</translation>
  </message>
  <message>
   <source>No new point is observed from two stations. Check the point names, or use 'Polar points'.</source>
   <translation>Nijedna nova točka nije mjerena s dvaju stajališta. Provjerite nazive točaka ili upotrijebite 'Polarne točke'.</translation>
  </message>
  <message>
   <source>No observation links the heights of {points}, so their parts of the network have unrelated levels. Check the names, or add a link or control.</source>
   <translation>Nijedno mjerenje ne povezuje visine točaka {points}, pa njihovi dijelovi mreže imaju nepovezane razine. Provjerite nazive ili dodajte vezu ili poznate točke.</translation>
  </message>
  <message>
   <source>No observation links the positions of {points}, so their parts of the network lie anywhere against each other. Check the names, or add a link or control.</source>
   <translation>Nijedno mjerenje ne povezuje položaje točaka {points}, pa njihovi dijelovi mreže leže proizvoljno jedan prema drugome. Provjerite nazive ili dodajte vezu ili poznate točke.</translation>
  </message>
  <message>
   <source>No point can be determined in this extent. Check it, the ranges and the obstacles.</source>
   <translation>U ovom obuhvatu nijedna se točka ne može odrediti. Provjerite ga, dosege i prepreke.</translation>
  </message>
  <message>
   <source>No point can be determined.</source>
   <translation>Nijedna se točka ne može odrediti.</translation>
  </message>
  <message>
   <source>No point takes its precision from one horizontal accuracy, so '{choice}' has no effect. To use such a column, choose it.</source>
   <translation>Nijedna točka ne dobiva preciznost iz jedne horizontalne točnosti, pa '{choice}' nema učinka. Da biste upotrijebili takav stupac, odaberite ga.</translation>
  </message>
  <message>
   <source>No position fits these observations. Check the values and the names of the targets.</source>
   <translation>Nijedan položaj ne odgovara tim mjerenjima. Provjerite vrijednosti i nazive vizurnih točaka.</translation>
  </message>
  <message>
   <source>No precision is stated for {points}, so the scatter stands in for it. An error that lasts the whole log does not show in it. Choose the column with the accuracy, or give a floor.</source>
   <translation>Za {points} preciznost nije navedena, pa je zamjenjuje rasipanje. U njemu se ne vidi pogreška koja traje kroz cijeli zapis. Odaberite stupac s točnošću ili zadajte donju granicu.</translation>
  </message>
  <message>
   <source>No single error explains the misfit, so the precisions are probably too small by a factor of {factor:.1f}. Allow for centring and measured heights, or let the variance be estimated.</source>
   <translation>Nijedna pojedinačna pogreška ne objašnjava neslaganje, pa su zadana standardna odstupanja vjerojatno {factor:.1f} puta premala. Uzmite u obzir centriranje i mjerene visine ili uključite procjenu varijance.</translation>
  </message>
  <message>
   <source>No staff is this long. Correct the reading, or put the unit in the header of each column of readings, as in 'BS [mm]'.</source>
   <translation>Nijedna letva nije tako duga. Ispravite očitanje ili upišite jedinicu u zaglavlje svakog stupca očitanja, npr. 'BS [mm]'.</translation>
  </message>
  <message>
   <source>No start position follows from its observations to {points}. Add observations, or give it an approximate position in the control.</source>
   <translation>Iz mjerenja prema {points} ne slijedi približni položaj. Dodajte mjerenja ili zadajte približne koordinate među poznatim točkama.</translation>
  </message>
  <message>
   <source>No traverse closes on a known point, so there is no misclosure.</source>
   <translation>Nijedan vlak ne završava na poznatoj točki, pa nema nesuglasice.</translation>
  </message>
  <message>
   <source>No two points lie within the range. Lengthen it.</source>
   <translation>Nikoje dvije točke nisu unutar dometa. Povećajte ga.</translation>
  </message>
  <message>
   <source>None of the {count} angles has digits that would be minutes or seconds above 59, so they look like packed D.MMSS, but were read as decimal degrees. Change the angle unit, or put the unit in the header, as in 'direction [deg]'.</source>
   <translation>Nijedan kut (ukupno {count}) nema znamenke koje bi dale minute ili sekunde veće od 59, pa izgledaju kao sažeto S.MMSS, a pročitani su kao decimalni stupnjevi. Promijenite kutnu jedinicu ili je upišite u zaglavlje, npr. 'direction [deg]'.</translation>
  </message>
  <message>
   <source>Normalised residual</source>
   <translation>Normirana popravka</translation>
  </message>
  <message>
   <source>Normalised residuals, with the normal curve.</source>
   <translation>Normirane popravke s normalnom krivuljom.</translation>
  </message>
  <message>
   <source>North</source>
   <translation>Sjever</translation>
  </message>
  <message>
   <source>Not checked</source>
   <translation>Nekontrolirano</translation>
  </message>
  <message>
   <source>Not read from '{table}': {columns}.</source>
   <translation>Nije pročitano iz '{table}': {columns}.</translation>
  </message>
  <message>
   <source>Not tested, having no precision: {points}.</source>
   <translation>Nije ispitano, jer nema preciznosti: {points}.</translation>
  </message>
  <message>
   <source>Not usable in '{table}': {rows}.</source>
   <translation>Neupotrebljivo u '{table}': {rows}.</translation>
  </message>
  <message>
   <source>Nothing can be measured.</source>
   <translation>Ništa se ne može izmjeriti.</translation>
  </message>
  <message>
   <source>Nothing in the file shows which way X points, and it is taken as north. If it is east, swap east and north in the control.</source>
   <translation>Ništa u datoteci ne pokazuje kamo je usmjerena os X, pa se uzima sjever. Ako je to istok, zamijenite istok i sjever u poznatim točkama.</translation>
  </message>
  <message>
   <source>Nothing settles which face rows {rows} are in, so their targets may be half a turn off. Write 1 or 2 in a column 'face' for every row of the setup, with the readings as the instrument showed them.</source>
   <translation>Ništa ne određuje u kojem su položaju durbina reci {rows}, pa njihove vizurne točke mogu odstupati za pola kruga. Za svaki redak postava upišite 1 ili 2 u stupac 'face', uz očitanja kakva je instrument pokazao.</translation>
  </message>
  <message>
   <source>Nothing was found.</source>
   <translation>Ništa nije pronađeno.</translation>
  </message>
  <message>
   <source>Number not tested</source>
   <translation>Broj neispitanih</translation>
  </message>
  <message>
   <source>Number of blocked sightings</source>
   <translation>Broj zaklonjenih vizura</translation>
  </message>
  <message>
   <source>Number of causes</source>
   <translation>Broj uzroka</translation>
  </message>
  <message>
   <source>Number of doubts</source>
   <translation>Broj dvojbi</translation>
  </message>
  <message>
   <source>Number of features not measured</source>
   <translation>Broj neizmjerenih objekata</translation>
  </message>
  <message>
   <source>Number of points that miss the target</source>
   <translation>Broj točaka koje ne postižu traženo</translation>
  </message>
  <message>
   <source>Number of rejected points</source>
   <translation>Broj odbačenih točaka</translation>
  </message>
  <message>
   <source>Number of removed epochs</source>
   <translation>Broj uklonjenih epoha</translation>
  </message>
  <message>
   <source>Number of removed observations</source>
   <translation>Broj uklonjenih mjerenja</translation>
  </message>
  <message>
   <source>Number of rows without a result</source>
   <translation>Broj redaka bez rezultata</translation>
  </message>
  <message>
   <source>Number of skipped records</source>
   <translation>Broj preskočenih zapisa</translation>
  </message>
  <message>
   <source>Number of suspect observations</source>
   <translation>Broj sumnjivih mjerenja</translation>
  </message>
  <message>
   <source>Number that fail</source>
   <translation>Broj onih koji ne zadovoljavaju</translation>
  </message>
  <message>
   <source>Number that pass unchecked</source>
   <translation>Broj onih koji zadovoljavaju bez kontrole</translation>
  </message>
  <message>
   <source>Observations</source>
   <translation>Mjerenja</translation>
  </message>
  <message>
   <source>Observations are</source>
   <translation>Mjerenja se odnose na</translation>
  </message>
  <message>
   <source>Observations imported with the epochs</source>
   <translation>Mjerenja uvezena s epohama</translation>
  </message>
  <message>
   <source>Observe each planned sighting from both ends</source>
   <translation>Svaku planiranu vizuru mjeri s oba kraja</translation>
  </message>
  <message>
   <source>Observed</source>
   <translation>Izmjereno</translation>
  </message>
  <message>
   <source>Obstacles</source>
   <translation>Prepreke</translation>
  </message>
  <message>
   <source>Off by up to {length}: {points}.</source>
   <translation>Odstupaju do {length}: {points}.</translation>
  </message>
  <message>
   <source>Omit</source>
   <translation>Izostavi</translation>
  </message>
  <message>
   <source>On Debian or Ubuntu: sudo apt install {packages}</source>
   <translation>Na Debianu ili Ubuntuu: sudo apt install {packages}</translation>
  </message>
  <message>
   <source>On a coarse lattice over the map.</source>
   <translation>Na rijetkoj rešetki preko karte.</translation>
  </message>
  <message>
   <source>On the grid, the geoid model only converts heights: it reduces no distance and tilts no vertical. Unless the observations are reduced already, choose 'ground'.</source>
   <translation>U projekciji model geoida samo pretvara visine: ne reducira duljine i ne naginje vertikale. Ako mjerenja nisu već reducirana, odaberite 'teren'.</translation>
  </message>
  <message>
   <source>One of {count} errors that fit alike:</source>
   <translation>Jedna od pogrešaka koje jednako odgovaraju (ukupno {count}):</translation>
  </message>
  <message>
   <source>One per line, such as: a = sqrt(c^2 - b^2). Names that start with _ are not written.</source>
   <translation>Po jedna u retku, npr.: a = sqrt(c^2 - b^2). Nazivi koji počinju s _ ne zapisuju se.</translation>
  </message>
  <message>
   <source>Only the last part of an angle may have decimals. Correct it.</source>
   <translation>Samo posljednji dio kuta smije imati decimale. Ispravite ga.</translation>
  </message>
  <message>
   <source>Only their sides are tested. With points as the input, give their correlations too.</source>
   <translation>Ispituju se samo njihove stranice. Ako su ulaz točke, zadajte i njihove korelacije.</translation>
  </message>
  <message>
   <source>Open a survey file, or choose layers.</source>
   <translation>Otvorite datoteku mjerenja ili odaberite slojeve.</translation>
  </message>
  <message>
   <source>Open example</source>
   <translation>Otvori primjer</translation>
  </message>
  <message>
   <source>Open…</source>
   <translation>Otvori…</translation>
  </message>
  <message>
   <source>Options of the import</source>
   <translation>Opcije uvoza</translation>
  </message>
  <message>
   <source>Or choose a column with one horizontal accuracy, and say what it is.</source>
   <translation>Ili odaberite stupac s jednom horizontalnom točnošću i navedite što je ona.</translation>
  </message>
  <message>
   <source>Orientation</source>
   <translation>Orijentacija</translation>
  </message>
  <message>
   <source>Orientations</source>
   <translation>Orijentacije</translation>
  </message>
  <message>
   <source>Origin</source>
   <translation>Podrijetlo</translation>
  </message>
  <message>
   <source>Other mend</source>
   <translation>Drugi ispravak</translation>
  </message>
  <message>
   <source>Other points</source>
   <translation>Ostale točke</translation>
  </message>
  <message>
   <source>Otherwise a line is observed only from its start.</source>
   <translation>Inače se linija mjeri samo sa svojega početka.</translation>
  </message>
  <message>
   <source>Otherwise: {remedy}</source>
   <translation>Inače: {remedy}</translation>
  </message>
  <message>
   <source>Output CRS</source>
   <translation>Izlazni KRS</translation>
  </message>
  <message>
   <source>Output CRS (default: the job's)</source>
   <translation>Izlazni KRS (zadano: KRS posla)</translation>
  </message>
  <message>
   <source>Output CRS (default: the project's)</source>
   <translation>Izlazni KRS (zadano: KRS projekta)</translation>
  </message>
  <message>
   <source>PROJ cannot compute in '{crs}'. Choose another CRS.</source>
   <translation>PROJ ne može računati u '{crs}'. Odaberite drugi KRS.</translation>
  </message>
  <message>
   <source>Page {page} of {pages}</source>
   <translation>Stranica {page} od {pages}</translation>
  </message>
  <message>
   <source>Parameter</source>
   <translation>Parametar</translation>
  </message>
  <message>
   <source>Parcels</source>
   <translation>Čestice</translation>
  </message>
  <message>
   <source>Passed</source>
   <translation>Zadovoljava</translation>
  </message>
  <message>
   <source>Paste here the field 'mend' of each cause or finding that you agree with. The mends apply in order, and the inputs stay as they are.</source>
   <translation>Ovdje zalijepite polje 'mend' svakog uzroka ili nalaza s kojim se slažete. Ispravci se primjenjuju redom, a ulazni podaci ostaju nepromijenjeni.</translation>
  </message>
  <message>
   <source>Place and date</source>
   <translation>Mjesto i datum</translation>
  </message>
  <message>
   <source>Planned sightings</source>
   <translation>Planirane vizure</translation>
  </message>
  <message>
   <source>Planning and tolerances</source>
   <translation>Planiranje i tolerancije</translation>
  </message>
  <message>
   <source>Point</source>
   <translation>Točka</translation>
  </message>
  <message>
   <source>Point correlations</source>
   <translation>Korelacije točaka</translation>
  </message>
  <message>
   <source>Point correlations grow with the square of the points, and are limited to {limit}; here are {count}. Leave that output out. 'Lengths and areas' works from the observations at any size.</source>
   <translation>Korelacije točaka rastu s kvadratom broja točaka i ograničene su na {limit}; ovdje ih je {count}. Izostavite taj izlaz. 'Duljine i površine' rade iz mjerenja pri svakoj veličini.</translation>
  </message>
  <message>
   <source>Points</source>
   <translation>Točke</translation>
  </message>
  <message>
   <source>Points brought within the target</source>
   <translation>Točke dovedene unutar traženog</translation>
  </message>
  <message>
   <source>Points fall on control that no sighting names. Join them only if that control was not computed from this survey, or the ellipses will be too small.</source>
   <translation>Točke padaju na poznate točke koje nijedna vizura ne navodi. Spojite ih samo ako te poznate točke nisu izračunate iz ove izmjere, inače će elipse biti premale.</translation>
  </message>
  <message>
   <source>Points of '{table}' lie outside the area of '{crs}', but inside it if you {remedy}.</source>
   <translation>Točke iz '{table}' leže izvan područja sustava '{crs}', ali su unutar njega ako {remedy}.</translation>
  </message>
  <message>
   <source>Points of different names fall on one mark. If they are check shots, they check nothing until they are joined.</source>
   <translation>Točke različitih naziva padaju na isto mjesto. Ako su to kontrolna mjerenja, ništa ne kontroliraju dok se točke ne spoje.</translation>
  </message>
  <message>
   <source>Points or relative ellipses</source>
   <translation>Točke ili relativne elipse</translation>
  </message>
  <message>
   <source>Points to join</source>
   <translation>Točke za spajanje</translation>
  </message>
  <message>
   <source>Points with precisions</source>
   <translation>Točke s preciznostima</translation>
  </message>
  <message>
   <source>Points without a height are taken to be at the mean height {mean:g}, but the control lies at about {control:.0f}. That scales distances by up to {ppm:.0f} ppm. Set the mean height.</source>
   <translation>Točke bez visine uzimaju se na srednjoj visini {mean:g}, a poznate točke leže na oko {control:.0f}. To mijenja duljine do {ppm:.0f} ppm. Zadajte srednju visinu.</translation>
  </message>
  <message>
   <source>Polar points</source>
   <translation>Polarne točke</translation>
  </message>
  <message>
   <source>Polar points and GNSS use the nearest control point; the other methods use all that are in range and in sight. Select control points to use only those.</source>
   <translation>Polarna metoda i GNSS koriste najbližu poznatu točku; ostale metode sve u dosegu koje se dogledaju. Odaberite poznate točke da se koriste samo one.</translation>
  </message>
  <message>
   <source>Polar points need a column direction, angle or azimuth, and a column distance or slope. Check the column names, or use 'Intersection' or 'Resection'.</source>
   <translation>Polarne točke trebaju stupac direction, angle ili azimuth i stupac distance ili slope. Provjerite nazive stupaca ili upotrijebite 'Presjek naprijed i lučni presjek' ili 'Presjek natrag'.</translation>
  </message>
  <message>
   <source>Polygons that block sights, such as buildings and woods. They do not hinder GNSS.</source>
   <translation>Poligoni koji zaklanjaju vizure, npr. zgrade i šume. GNSS-u ne smetaju.</translation>
  </message>
  <message>
   <source>Position</source>
   <translation>Položaj</translation>
  </message>
  <message>
   <source>Possible error</source>
   <translation>Moguća pogreška</translation>
  </message>
  <message>
   <source>Precision map</source>
   <translation>Karta preciznosti</translation>
  </message>
  <message>
   <source>Precision of '{kind}': from the table for all {total}.</source>
   <translation>Preciznost za '{kind}': iz tablice za svih {total}.</translation>
  </message>
  <message>
   <source>Precision of '{kind}': {precision} assumed for {count} of {total}.</source>
   <translation>Preciznost za '{kind}': pretpostavljeno {precision} za {count} od {total}.</translation>
  </message>
  <message>
   <source>Precision of instrument and target heights</source>
   <translation>Preciznost visina instrumenta i signala</translation>
  </message>
  <message>
   <source>Precision of known points</source>
   <translation>Preciznost poznatih točaka</translation>
  </message>
  <message>
   <source>Precision of {count} points from: {columns}.</source>
   <translation>Preciznost {count} točaka iz: {columns}.</translation>
  </message>
  <message>
   <source>Precisions</source>
   <translation>Preciznosti</translation>
  </message>
  <message>
   <source>Predicted angular misclosure</source>
   <translation>Očekivana kutna nesuglasica</translation>
  </message>
  <message>
   <source>Predicted linear misclosure</source>
   <translation>Očekivana linearna nesuglasica</translation>
  </message>
  <message>
   <source>Predicts the precision and reliability of a planned network, before any fieldwork.</source>
   <translation>Predviđa preciznost i pouzdanost planirane mreže prije terenskog rada.</translation>
  </message>
  <message>
   <source>Printed in the report.</source>
   <translation>Ispisuje se u izvješću.</translation>
  </message>
  <message>
   <source>Probability inside (%)</source>
   <translation>Vjerojatnost unutar (%)</translation>
  </message>
  <message>
   <source>Problem</source>
   <translation>Problem</translation>
  </message>
  <message>
   <source>Propagate through formulas</source>
   <translation>Prirast varijanci kroz formule</translation>
  </message>
  <message>
   <source>Propagation</source>
   <translation>Prirast varijanci</translation>
  </message>
  <message>
   <source>Put the planned points into the control with the role 'approximate'. The plan is a table of 'station' and 'target', or lines drawn from station to target, or simply all pairs within a range. A column 'observe' may list what each sighting measures.</source>
   <translation>Planirane točke stavite među poznate s ulogom 'approximate'. Plan je tablica sa 'station' i 'target', linije nacrtane od stajališta do vizurne točke ili jednostavno svi parovi unutar dosega. Stupac 'observe' može navesti što svaka vizura mjeri.</translation>
  </message>
  <message>
   <source>QField, Mergin Maps or QGIS with an external receiver: standard deviation per axis. A phone's own receiver, in any app: 68 % radius. SurvCE, Emlid and Leica: radial RMS, as their headers say. It is not known what Field Maps and SW Maps write for an external receiver: compare with the receiver's display, and look for a 95 % setting in the app. In doubt, standard deviation per axis gives the largest ellipse.</source>
   <translation>QField, Mergin Maps ili QGIS s vanjskim prijamnikom: standardno odstupanje po osi. Ugrađeni prijamnik telefona, u bilo kojoj aplikaciji: polumjer 68 %. SurvCE, Emlid i Leica: radijalni RMS, kako kažu njihova zaglavlja. Nije poznato što Field Maps i SW Maps zapisuju za vanjski prijamnik: usporedite sa zaslonom prijamnika i u aplikaciji potražite postavku 95 %. Ako niste sigurni, standardno odstupanje po osi daje najveću elipsu.</translation>
  </message>
  <message>
   <source>QGIS does not see all the rows of '{table}', probably because of a quotation mark. Give the file itself, without selection or filter, or save it again from a spreadsheet.</source>
   <translation>QGIS ne vidi sve retke u '{table}', vjerojatno zbog navodnika. Zadajte samu datoteku, bez odabira ili filtra, ili je ponovno spremite iz proračunske tablice.</translation>
  </message>
  <message>
   <source>Qt finds no font for a PDF. Install one, or save the report as HTML.</source>
   <translation>Qt ne nalazi font za PDF. Instalirajte ga ili spremite izvješće kao HTML.</translation>
  </message>
  <message>
   <source>Radius of the confidence circle</source>
   <translation>Polumjer kružnice povjerenja</translation>
  </message>
  <message>
   <source>Random seed</source>
   <translation>Sjeme slučajnih brojeva</translation>
  </message>
  <message>
   <source>Range (0 = no limit)</source>
   <translation>Doseg (0 = bez granice)</translation>
  </message>
  <message>
   <source>Rank</source>
   <translation>Rang</translation>
  </message>
  <message>
   <source>Ratio</source>
   <translation>Omjer</translation>
  </message>
  <message>
   <source>Read as {format}: {control} control rows, {sightings} sightings.</source>
   <translation>Pročitano kao {format}: redaka poznatih točaka {control}, vizura {sightings}.</translation>
  </message>
  <message>
   <source>Read as {unit}</source>
   <translation>Čitaj kao {unit}</translation>
  </message>
  <message>
   <source>Read the log first: it has the global test and the suspect observations. The residuals layer shows them on the map.</source>
   <translation>Najprije pročitajte zapisnik: sadrži globalni test i sumnjiva mjerenja. Sloj popravaka prikazuje ih na karti.</translation>
  </message>
  <message>
   <source>Reason</source>
   <translation>Razlog</translation>
  </message>
  <message>
   <source>Rectangles</source>
   <translation>Pravokutnici</translation>
  </message>
  <message>
   <source>Redundancy</source>
   <translation>Broj prekobrojnih mjerenja</translation>
  </message>
  <message>
   <source>Redundancy number</source>
   <translation>Broj redundancije</translation>
  </message>
  <message>
   <source>Refraction coefficient</source>
   <translation>Koeficijent refrakcije</translation>
  </message>
  <message>
   <source>Rejected points</source>
   <translation>Odbačene točke</translation>
  </message>
  <message>
   <source>Rejected {points}: {reason}</source>
   <translation>Odbačeno {points}: {reason}</translation>
  </message>
  <message>
   <source>Relative ellipses</source>
   <translation>Relativne elipse</translation>
  </message>
  <message>
   <source>Relative precision</source>
   <translation>Relativna preciznost</translation>
  </message>
  <message>
   <source>Removal of blunders stopped at {observations}: {reason}.</source>
   <translation>Uklanjanje grubih pogrešaka stalo je kod {observations}: {reason}.</translation>
  </message>
  <message>
   <source>Remove blunders</source>
   <translation>Ukloni grube pogreške</translation>
  </message>
  <message>
   <source>Removed</source>
   <translation>Uklonjeno</translation>
  </message>
  <message>
   <source>Removed as a blunder: {observations}.</source>
   <translation>Uklonjeno kao gruba pogreška: {observations}.</translation>
  </message>
  <message>
   <source>Removed blunders</source>
   <translation>Uklonjene grube pogreške</translation>
  </message>
  <message>
   <source>Removed epochs</source>
   <translation>Uklonjene epohe</translation>
  </message>
  <message>
   <source>Removed observations</source>
   <translation>Uklonjena mjerenja</translation>
  </message>
  <message>
   <source>Rename to {name}</source>
   <translation>Preimenuj u {name}</translation>
  </message>
  <message>
   <source>Report</source>
   <translation>Izvješće</translation>
  </message>
  <message>
   <source>Report…</source>
   <translation>Izvješće…</translation>
  </message>
  <message>
   <source>Resection and free station</source>
   <translation>Presjek natrag i slobodno stajalište</translation>
  </message>
  <message>
   <source>Reset</source>
   <translation>Vrati izvorno</translation>
  </message>
  <message>
   <source>Residual</source>
   <translation>Popravka</translation>
  </message>
  <message>
   <source>Residuals</source>
   <translation>Popravke</translation>
  </message>
  <message>
   <source>Residuals and tests are those of the weighted adjustment, which would move {point} most, by {shift}.</source>
   <translation>Popravke i testovi potječu iz izjednačenja s težinama, koje bi najviše pomaknulo točku {point}, za {shift}.</translation>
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
   <translation>Pregledaj primjer datoteke…</translation>
  </message>
  <message>
   <source>Review panel</source>
   <translation>Ploča za pregled</translation>
  </message>
  <message>
   <source>Role</source>
   <translation>Uloga</translation>
  </message>
  <message>
   <source>Role of the height</source>
   <translation>Uloga visine</translation>
  </message>
  <message>
   <source>Role of the position</source>
   <translation>Uloga položaja</translation>
  </message>
  <message>
   <source>Row</source>
   <translation>Redak</translation>
  </message>
  <message>
   <source>Row {key} ({station} → {target})</source>
   <translation>Redak {key} ({station} → {target})</translation>
  </message>
  <message>
   <source>Row {key} did not go to {wrong}, and fits no other point. Give its target a name of its own, or leave it out.</source>
   <translation>Redak {key} nije mjeren prema {wrong} i ne odgovara nijednoj drugoj točki. Dajte njegovoj vizurnoj točki vlastiti naziv ili ga izostavite.</translation>
  </message>
  <message>
   <source>Row {key} went to {right}, not {wrong}. Correct the name.</source>
   <translation>Redak {key} mjeren je prema {right}, a ne {wrong}. Ispravite naziv.</translation>
  </message>
  <message>
   <source>Row {row} has the feature id {feature}.</source>
   <translation>Redak {row} ima ID objekta {feature}.</translation>
  </message>
  <message>
   <source>Rows of the control that are switched off: {rows}.</source>
   <translation>Isključeni reci poznatih točaka: {rows}.</translation>
  </message>
  <message>
   <source>Rows switched off by 'use': {rows}.</source>
   <translation>Reci isključeni stupcem 'use': {rows}.</translation>
  </message>
  <message>
   <source>Rows with no measured value: {rows}.</source>
   <translation>Reci bez izmjerene vrijednosti: {rows}.</translation>
  </message>
  <message>
   <source>Rows {keys}</source>
   <translation>Reci {keys}</translation>
  </message>
  <message>
   <source>Rows {rows} are half a turn from another reading to the same target, and are read as the other face.</source>
   <translation>Reci {rows} razlikuju se za pola kruga od drugog očitanja prema istoj točki i čitaju se kao suprotni položaj durbina.</translation>
  </message>
  <message>
   <source>Rows {rows} have an end that can get no position, so each zenith angle and its distance count as one height difference 'dh', with their precisions.</source>
   <translation>Reci {rows} imaju kraj koji ne može dobiti položaj, pa se svaki zenitni kut i njegova duljina, sa svojim preciznostima, računaju kao jedna visinska razlika 'dh'.</translation>
  </message>
  <message>
   <source>Rows {rows} sum the readings above them, and are left out.</source>
   <translation>Reci {rows} zbrajaju očitanja iznad sebe i izostavljaju se.</translation>
  </message>
  <message>
   <source>Run it with: gama-local file.gkf --text result.txt</source>
   <translation>Pokrenite s: gama-local file.gkf --text result.txt</translation>
  </message>
  <message>
   <source>Run the OSGeo4W setup and add {packages}.</source>
   <translation>Pokrenite instalaciju OSGeo4W i dodajte {packages}.</translation>
  </message>
  <message>
   <source>Save a copy of the example file</source>
   <translation>Spremi kopiju primjera datoteke</translation>
  </message>
  <message>
   <source>Save the job as</source>
   <translation>Spremi posao kao</translation>
  </message>
  <message>
   <source>Save under the name</source>
   <translation>Spremi pod nazivom</translation>
  </message>
  <message>
   <source>Scale of the survey against the control: {scale:+.1f} ± {sd:.1f} ppm.</source>
   <translation>Mjerilo izmjere prema poznatim točkama: {scale:+.1f} ± {sd:.1f} ppm.</translation>
  </message>
  <message>
   <source>Scatter of the epochs (radial RMS)</source>
   <translation>Rasipanje epoha (radijalni RMS)</translation>
  </message>
  <message>
   <source>Search</source>
   <translation>Traži</translation>
  </message>
  <message>
   <source>Search the manual</source>
   <translation>Pretraži priručnik</translation>
  </message>
  <message>
   <source>Second quantity</source>
   <translation>Druga veličina</translation>
  </message>
  <message>
   <source>Set '{kind}' to {value}</source>
   <translation>Postavi '{kind}' na {value}</translation>
  </message>
  <message>
   <source>Settings</source>
   <translation>Postavke</translation>
  </message>
  <message>
   <source>Settings…</source>
   <translation>Postavke…</translation>
  </message>
  <message>
   <source>Setup</source>
   <translation>Postav</translation>
  </message>
  <message>
   <source>Setups</source>
   <translation>Određivanje točaka</translation>
  </message>
  <message>
   <source>Several rows have this key. Give each its own in a column 'key'.</source>
   <translation>Više redaka ima ovaj ključ. Dajte svakom vlastiti u stupcu 'key'.</translation>
  </message>
  <message>
   <source>Severity</source>
   <translation>Ozbiljnost</translation>
  </message>
  <message>
   <source>Share of the variance (%)</source>
   <translation>Udio u varijanci (%)</translation>
  </message>
  <message>
   <source>Shortest sight</source>
   <translation>Najkraća vizura</translation>
  </message>
  <message>
   <source>Show all</source>
   <translation>Prikaži sve</translation>
  </message>
  <message>
   <source>Show on the map</source>
   <translation>Prikaži na karti</translation>
  </message>
  <message>
   <source>Side</source>
   <translation>Strana</translation>
  </message>
  <message>
   <source>Sides of the rectangles</source>
   <translation>Stranice pravokutnika</translation>
  </message>
  <message>
   <source>Signature</source>
   <translation>Potpis</translation>
  </message>
  <message>
   <source>Significant</source>
   <translation>Značajno</translation>
  </message>
  <message>
   <source>Simulates each row this often, to test the linear result. 10000 is usually enough.</source>
   <translation>Toliko puta simulira svaki redak radi provjere linearnog rezultata. Obično je dovoljno 10000.</translation>
  </message>
  <message>
   <source>Size</source>
   <translation>Iznos</translation>
  </message>
  <message>
   <source>Skipped {count} (lines {lines}): {reason}</source>
   <translation>Preskočeno {count} (reci {lines}): {reason}</translation>
  </message>
  <message>
   <source>Slope dist.</source>
   <translation>Kosa dulj.</translation>
  </message>
  <message>
   <source>Smallest standard semi-major axis</source>
   <translation>Najmanja standardna velika poluos</translation>
  </message>
  <message>
   <source>Snapping distance</source>
   <translation>Udaljenost prihvaćanja</translation>
  </message>
  <message>
   <source>Some epochs of {points} state no precision, and take the usual one of the others. Filter them out if they are poorer.</source>
   <translation>Neke epohe za {points} nemaju navedenu preciznost i dobivaju uobičajenu preciznost ostalih. Ako su lošije, isključite ih filtrom.</translation>
  </message>
  <message>
   <source>Some names are used again for a point elsewhere. The later points get these names, from these lines on: {names}. If they are the same points, look for a blunder.</source>
   <translation>Neki se nazivi ponovno koriste za točku na drugom mjestu. Kasnije točke dobivaju ove nazive, od ovih redaka: {names}. Ako su to iste točke, potražite grubu pogrešku.</translation>
  </message>
  <message>
   <source>Some points lie outside the output CRS '{crs}'. Choose another, or check the input's CRS.</source>
   <translation>Neke točke leže izvan izlaznog KRS-a '{crs}'. Odaberite drugi ili provjerite KRS ulaza.</translation>
  </message>
  <message>
   <source>Some rovers have no pole height, so their heights are the antenna's. Add an LS record before them.</source>
   <translation>Neki roveri nemaju visinu štapa, pa se njihove visine odnose na antenu. Ispred njih dodajte zapis LS.</translation>
  </message>
  <message>
   <source>Some setups have no distances, and are weighted as {length} m long. Correct the column 'length' if that is far off.</source>
   <translation>Neki postavi nemaju duljine i dobivaju težinu kao da su dugi {length} m. Ako to jako odstupa, ispravite stupac 'length'.</translation>
  </message>
  <message>
   <source>Some sights have a height difference in place of a zenith angle. Give them an sd_dh, or they are weighted as levelling.</source>
   <translation>Neke vizure imaju visinsku razliku umjesto zenitnog kuta. Dajte im sd_dh, inače dobivaju težinu kao nivelman.</translation>
  </message>
  <message>
   <source>Source files</source>
   <translation>Izvorne datoteke</translation>
  </message>
  <message>
   <source>Standard</source>
   <translation>Norma</translation>
  </message>
  <message>
   <source>Standard deviation</source>
   <translation>Standardno odstupanje</translation>
  </message>
  <message>
   <source>Standard deviation, area</source>
   <translation>Standardno odstupanje, površina</translation>
  </message>
  <message>
   <source>Standard deviation, bearing</source>
   <translation>Standardno odstupanje, smjerni kut</translation>
  </message>
  <message>
   <source>Standard deviation, east</source>
   <translation>Standardno odstupanje, istok</translation>
  </message>
  <message>
   <source>Standard deviation, height</source>
   <translation>Standardno odstupanje, visina</translation>
  </message>
  <message>
   <source>Standard deviation, height difference</source>
   <translation>Standardno odstupanje, visinska razlika</translation>
  </message>
  <message>
   <source>Standard deviation, length</source>
   <translation>Standardno odstupanje, duljina</translation>
  </message>
  <message>
   <source>Standard deviation, north</source>
   <translation>Standardno odstupanje, sjever</translation>
  </message>
  <message>
   <source>Standard deviations of approximate and datum points are not used: {points}.</source>
   <translation>Standardna odstupanja približnih i datumskih točaka ne koriste se: {points}.</translation>
  </message>
  <message>
   <source>Standard deviations scaled by group: {factors}. These groups then fit by construction, so the global test cannot confirm them.</source>
   <translation>Standardna odstupanja pomnožena po skupinama: {factors}. Te se skupine time nužno slažu, pa ih globalni test ne može potvrditi.</translation>
  </message>
  <message>
   <source>Standard semi-major axis</source>
   <translation>Standardna velika poluos</translation>
  </message>
  <message>
   <source>Standard semi-minor axis</source>
   <translation>Standardna mala poluos</translation>
  </message>
  <message>
   <source>Station</source>
   <translation>Stajalište</translation>
  </message>
  <message>
   <source>Station's east</source>
   <translation>Istok stajališta</translation>
  </message>
  <message>
   <source>Station's north</source>
   <translation>Sjever stajališta</translation>
  </message>
  <message>
   <source>Status</source>
   <translation>Status</translation>
  </message>
  <message>
   <source>Stored again, a little way off: {points}. As in the controller, the later shot counts, and lines {lines} are left out. To keep one, rename it.</source>
   <translation>Točke {points} ponovno su spremljene, malo pomaknute. Kao i u kontroleru, vrijedi kasnije mjerenje, a reci {lines} se izostavljaju. Da neko zadržite, preimenujte ga.</translation>
  </message>
  <message>
   <source>Such a code block holds the station's name, the instrument height and perhaps a target height. Write 42=20 for blocks with the code 20 in word 42 and the name in word 41.</source>
   <translation>Takav kodni blok sadrži naziv stajališta, visinu instrumenta i možda visinu signala. Upišite 42=20 za blokove s kodom 20 u riječi 42 i nazivom u riječi 41.</translation>
  </message>
  <message>
   <source>Such a code block holds the target height for the sights after it.</source>
   <translation>Takav kodni blok sadrži visinu signala za vizure iza njega.</translation>
  </message>
  <message>
   <source>Such as cp1250. Needed only if a file is not Unicode and the log shows names garbled.</source>
   <translation>Npr. cp1250. Potrebno samo ako datoteka nije Unicode, a zapisnik prikazuje iskrivljene nazive.</translation>
  </message>
  <message>
   <source>Suggested sightings</source>
   <translation>Predložene vizure</translation>
  </message>
  <message>
   <source>Survey file</source>
   <translation>Datoteka mjerenja</translation>
  </message>
  <message>
   <source>Surveyor</source>
   <translation>Geodet</translation>
  </message>
  <message>
   <source>Suspect</source>
   <translation>Sumnjivo</translation>
  </message>
  <message>
   <source>Suspect observations</source>
   <translation>Sumnjiva mjerenja</translation>
  </message>
  <message>
   <source>Suspect observations: {count}. One blunder also spoils its neighbours, so check the first:</source>
   <translation>Sumnjivih mjerenja: {count}. Jedna gruba pogreška kvari i susjedna, pa provjerite prvo:</translation>
  </message>
  <message>
   <source>Table</source>
   <translation>Tablica</translation>
  </message>
  <message>
   <source>Target</source>
   <translation>Vizurna točka</translation>
  </message>
  <message>
   <source>Target precision</source>
   <translation>Tražena preciznost</translation>
  </message>
  <message>
   <source>Target's east</source>
   <translation>Istok vizurne točke</translation>
  </message>
  <message>
   <source>Target's north</source>
   <translation>Sjever vizurne točke</translation>
  </message>
  <message>
   <source>Tests points or relative ellipses against a standard, and marks each pass or fail.</source>
   <translation>Ispituje točke ili relativne elipse prema normi i označuje zadovoljavaju li.</translation>
  </message>
  <message>
   <source>That accuracy is</source>
   <translation>Ta točnost je</translation>
  </message>
  <message>
   <source>That is a blunder's size. Check the readings, the names and the typed heights.</source>
   <translation>To je iznos grube pogreške. Provjerite očitanja, nazive i upisane visine.</translation>
  </message>
  <message>
   <source>That range gives more than {limit} sightings. Shorten it.</source>
   <translation>Taj doseg daje više od {limit} vizura. Skratite ga.</translation>
  </message>
  <message>
   <source>The CRS '{crs}' is not understood. Choose another.</source>
   <translation>KRS '{crs}' nije prepoznat. Odaberite drugi.</translation>
  </message>
  <message>
   <source>The CRS is the job's own definition of '{name}'.</source>
   <translation>KRS je definicija sustava '{name}' iz samog posla.</translation>
  </message>
  <message>
   <source>The CRS of the geoid model has another ellipsoid than '{crs}'. Its heights are used as they are, and may be tens of metres off, which tilts the verticals and scales distances. Use a model made for the control's datum.</source>
   <translation>KRS modela geoida ima drugi elipsoid nego '{crs}'. Njegove se visine koriste kakve jesu i mogu odstupati desetke metara, što naginje vertikale i mijenja mjerilo duljina. Upotrijebite model izrađen za datum poznatih točaka.</translation>
  </message>
  <message>
   <source>The GNSS positions are not all in one system: some are {gap:.2f} m off. If the job was localised midway, reprocess it in the controller and export it again.</source>
   <translation>GNSS položaji nisu svi u istom sustavu: neki odstupaju {gap:.2f} m. Ako je posao lokaliziran usred rada, preračunajte ga u kontroleru i ponovno izvezite.</translation>
  </message>
  <message>
   <source>The GNSS positions have no grid coordinates, so they are projected to '{crs}', and their heights give way to typed ones. Check that they fit the known points.</source>
   <translation>GNSS položaji nemaju koordinate u projekciji, pa se projiciraju u '{crs}', a upisane visine imaju prednost pred njihovima. Provjerite slažu li se s poznatim točkama.</translation>
  </message>
  <message>
   <source>The GNSS positions have the job's own coordinates, which lie up to {gap:.2f} m from where '{crs}' puts their latitudes and longitudes.</source>
   <translation>GNSS položaji imaju koordinate iz samog posla, koje leže do {gap:.2f} m od mjesta na koje '{crs}' stavlja njihove širine i dužine.</translation>
  </message>
  <message>
   <source>The GNSS positions have the job's own coordinates, with no CRS.</source>
   <translation>GNSS položaji imaju koordinate iz samog posla, bez KRS-a.</translation>
  </message>
  <message>
   <source>The accuracy of these points is 0, negative or empty, which means unknown: {points}. They have no ellipse, and no tolerance test passes them. Fill in their accuracy, or leave them out.</source>
   <translation>Točnost ovih točaka je 0, negativna ili prazna, što znači da je nepoznata: {points}. Nemaju elipsu i ne zadovoljavaju nijedno ispitivanje tolerancije. Upišite im točnost ili ih izostavite.</translation>
  </message>
  <message>
   <source>The adjustment does not converge. The likeliest causes are {observations}. Check their values and point names, and the angle unit.</source>
   <translation>Izjednačenje ne konvergira. Najvjerojatniji su uzroci {observations}. Provjerite njihove vrijednosti i nazive točaka te kutnu jedinicu.</translation>
  </message>
  <message>
   <source>The angle is more than a full turn. Correct it, or the angle unit, which is {unit}.</source>
   <translation>Kut je veći od punog kruga. Ispravite ga ili kutnu jedinicu, koja je: {unit}.</translation>
  </message>
  <message>
   <source>The angle's first column is empty. Fill it in, even where it repeats or is 0.</source>
   <translation>Prvi stupac kuta je prazan. Ispunite ga i kad se ponavlja ili je 0.</translation>
  </message>
  <message>
   <source>The angles are read in gon, as the file says (AU1), but they could be degrees, minutes and seconds, as in Nikon's export. If so, change AU1 to AU0.</source>
   <translation>Kutovi se čitaju u gonima, kako navodi datoteka (AU1), ali mogli bi biti stupnjevi, minute i sekunde, kao u Nikonovu izvozu. Ako jesu, promijenite AU1 u AU0.</translation>
  </message>
  <message>
   <source>The angles fit as {right}, but were read as {wrong}. Change the angle unit.</source>
   <translation>Kutovi se slažu kao {right}, a pročitani su kao {wrong}. Promijenite kutnu jedinicu.</translation>
  </message>
  <message>
   <source>The angles of rows {rows} have standard deviations below 0.05″, so the ellipses may be far too small. Put the unit in the header, as in 'sd_direction [deg]'.</source>
   <translation>Kutovi u recima {rows} imaju standardna odstupanja ispod 0.05″, pa elipse mogu biti znatno premale. Upišite jedinicu u zaglavlje, npr. 'sd_direction [deg]'.</translation>
  </message>
  <message>
   <source>The axes of this CRS point south or west: 'east' stands for its first axis and 'north' for its second, wherever they point.</source>
   <translation>Osi ovog KRS-a usmjerene su prema jugu ili zapadu: 'east' označuje prvu, a 'north' drugu os, kamo god bile usmjerene.</translation>
  </message>
  <message>
   <source>The backsight azimuths show that east and north are stored the other way round than the header says. They are swapped. Check a known point.</source>
   <translation>Smjerni kutovi orijentacija pokazuju da su istok i sjever spremljeni obrnuto nego što kaže zaglavlje. Zamijenjeni su. Provjerite jednu poznatu točku.</translation>
  </message>
  <message>
   <source>The baselines come with no position of the base, so they are in a local plane.</source>
   <translation>Uz bazne linije nema položaja baze, pa su u lokalnoj ravnini.</translation>
  </message>
  <message>
   <source>The bearing of the circle's zero in the control's grid, and the setup's first row.</source>
   <translation>Smjerni kut nule kruga u projekciji poznatih točaka i prvi redak postava.</translation>
  </message>
  <message>
   <source>The circles do not meet, or only touch. Check the distances and their stations.</source>
   <translation>Kružnice se ne sijeku ili se samo dodiruju. Provjerite duljine i njihova stajališta.</translation>
  </message>
  <message>
   <source>The codes of doubts that you have checked, with commas between them. They stop counting, and the report shows them as accepted.</source>
   <translation>Kodovi dvojbi koje ste provjerili, odvojeni zarezima. Više se ne ubrajaju, a izvješće ih prikazuje kao prihvaćene.</translation>
  </message>
  <message>
   <source>The columns and results that are angles, with commas between them.</source>
   <translation>Stupci i rezultati koji su kutovi, odvojeni zarezima.</translation>
  </message>
  <message>
   <source>The columns of '{table}' differ in length.</source>
   <translation>Stupci u '{table}' različite su duljine.</translation>
  </message>
  <message>
   <source>The comma may mark decimals or thousands. Write the number with a decimal point.</source>
   <translation>Zarez može označavati decimale ili tisućice. Napišite broj s decimalnom točkom.</translation>
  </message>
  <message>
   <source>The confidence ellipse of each uncertain point.</source>
   <translation>Elipsa povjerenja svake nesigurne točke.</translation>
  </message>
  <message>
   <source>The confidence of the input, {value}, is not usable. Give a percentage such as 95, or 0 for standard values.</source>
   <translation>Razina povjerenja ulaza, {value}, nije upotrebljiva. Zadajte postotak, npr. 95, ili 0 za standardne vrijednosti.</translation>
  </message>
  <message>
   <source>The confidence {value} is not usable. Give a percentage from 1 to below 100, such as 95.</source>
   <translation>Razina povjerenja {value} nije upotrebljiva. Zadajte postotak od 1 do ispod 100, npr. 95.</translation>
  </message>
  <message>
   <source>The control '{table}' has no point in use, so the results lie in a local plane with an arbitrary origin. Check its rows, its selection and its filter. For a free network, give no control.</source>
   <translation>Među poznatim točkama '{table}' nijedna nije u upotrebi, pa su rezultati u lokalnoj ravnini s proizvoljnim ishodištem. Provjerite retke, odabir i filtar. Za slobodnu mrežu ne zadajte poznate točke.</translation>
  </message>
  <message>
   <source>The control has a point '{point}'.</source>
   <translation>Među poznatim točkama postoji '{point}'.</translation>
  </message>
  <message>
   <source>The control has ellipsoidal and orthometric heights, which differ by up to 100 m, but the geoid height is 0. Give a geoid model or the geoid height, or correct 'height_is'.</source>
   <translation>Poznate točke imaju elipsoidne i ortometrijske visine, koje se razlikuju do 100 m, a undulacija geoida je 0. Zadajte model ili undulaciju geoida ili ispravite 'height_is'.</translation>
  </message>
  <message>
   <source>The control has no CRS, so rows {rows} lack up to {size:.0f} mm of curvature and refraction. Give it a CRS, or adjust these rows alone, on control that has only heights.</source>
   <translation>Poznate točke nemaju KRS, pa recima {rows} nedostaje do {size:.0f} mm zakrivljenosti i refrakcije. Zadajte im KRS ili te retke izjednačite zasebno, s poznatim točkama koje imaju samo visine.</translation>
  </message>
  <message>
   <source>The control has no point with a position. Check the layer, its selection and its filter, or use 'Network adjustment' for a free network.</source>
   <translation>Nijedna poznata točka nema položaj. Provjerite sloj, odabir i filtar ili za slobodnu mrežu upotrijebite 'Izjednačenje mreže'.</translation>
  </message>
  <message>
   <source>The control's CRS '{crs}' is geographic and has no grid. Choose 'ground' for where the observations were measured, or project the control.</source>
   <translation>KRS poznatih točaka '{crs}' je geografski i nema projekcije. Za mjerenja odaberite 'teren' ili projicirajte poznate točke.</translation>
  </message>
  <message>
   <source>The controller puts {points} up to {gap:.2f} m from the recorded positions, and its coordinates are used. Check the job's datum on a known point.</source>
   <translation>Kontroler smješta {points} do {gap:.2f} m od zapisanih položaja, i koriste se njegove koordinate. Provjerite datum posla na poznatoj točki.</translation>
  </message>
  <message>
   <source>The coordinates in '{table}' look like longitudes and latitudes, but are read as lengths. Give the table a geographic CRS, such as EPSG:4326.</source>
   <translation>Koordinate u '{table}' izgledaju kao geografske dužine i širine, ali se čitaju kao duljine. Zadajte tablici geografski KRS, npr. EPSG:4326.</translation>
  </message>
  <message>
   <source>The correlations between {quantities} are impossible: their matrix is not positive definite. Check their values and signs.</source>
   <translation>Korelacije između {quantities} su nemoguće: njihova matrica nije pozitivno definitna. Provjerite vrijednosti i predznake.</translation>
  </message>
  <message>
   <source>The correlations in this row are impossible together. Check values and signs.</source>
   <translation>Korelacije u ovom retku zajedno su nemoguće. Provjerite vrijednosti i predznake.</translation>
  </message>
  <message>
   <source>The correlations that the file states. Often there are none.</source>
   <translation>Korelacije koje datoteka navodi. Često ih nema.</translation>
  </message>
  <message>
   <source>The correlations tie {count} quantities together; the limit is {limit}. Leave out the weakest, or adjust the original observations in one run.</source>
   <translation>Korelacije povezuju {count} veličina; granica je {limit}. Izostavite najslabije ili izjednačite izvorna mjerenja odjednom.</translation>
  </message>
  <message>
   <source>The covariance matrix is not positive definite.</source>
   <translation>Matrica kovarijanci nije pozitivno definitna.</translation>
  </message>
  <message>
   <source>The datum of the free network includes the weakly determined {points}, which makes the other ellipses about {factor:.0f} times as large. To leave such a point out of the datum, let only the others have the role 'datum' in the control. A table with the columns 'id' and 'role' will do.</source>
   <translation>Datum slobodne mreže uključuje slabo određenu točku {points}, zbog čega su ostale elipse oko {factor:.0f} puta veće. Da biste takvu točku izostavili iz datuma, među poznatim točkama dajte ulogu 'datum' samo ostalima. Dovoljna je tablica sa stupcima 'id' i 'role'.</translation>
  </message>
  <message>
   <source>The dh of vectors on the grid is taken as orthometric, but their control has ellipsoidal heights. If dh is ellipsoidal too, heights are off by the geoid's rise along each vector. Give the vectors as dx, dy and dz.</source>
   <translation>Vrijednost dh vektora u projekciji uzima se kao ortometrijska, ali njihove poznate točke imaju elipsoidne visine. Ako je i dh elipsoidni, visine odstupaju za porast geoida uzduž svakog vektora. Zadajte vektore kao dx, dy i dz.</translation>
  </message>
  <message>
   <source>The distances beside zenith angles are read as horizontal, but their header does not say so. Name the column 'slope' if they are slope distances, and 'HD' if they are not.</source>
   <translation>Duljine uz zenitne kutove čitaju se kao horizontalne, ali njihovo zaglavlje to ne kaže. Nazovite stupac 'slope' ako su to kose duljine, a 'HD' ako nisu.</translation>
  </message>
  <message>
   <source>The ellipses of {points} exceed {percent} % of a sight's length. Linear propagation cannot be trusted there: improve the geometry or the precision.</source>
   <translation>Elipse točaka {points} premašuju {percent} % duljine vizure. Linearnom prirastu ondje se ne može vjerovati: poboljšajte geometriju ili preciznost.</translation>
  </message>
  <message>
   <source>The ellipsoidal heights of {points} are converted at approximate positions. An error of 100 m there costs some millimetres of height: if it may be so large, enter the adjusted positions and run again.</source>
   <translation>Elipsoidne visine za {points} pretvaraju se na približnim položajima. Pogreška položaja od 100 m mijenja visinu za nekoliko milimetara: ako može biti tolika, unesite izjednačene položaje i pokrenite ponovno.</translation>
  </message>
  <message>
   <source>The epochs of {points} are no fixed solutions. Such errors last half an hour, so averaging gains less than is shown. Set the correlation time to {seconds} s, or give a floor.</source>
   <translation>Epohe za {points} nisu fiksna rješenja. Takve pogreške traju pola sata, pa osrednjavanje donosi manje nego što je prikazano. Postavite vrijeme korelacije na {seconds} s ili zadajte donju granicu.</translation>
  </message>
  <message>
   <source>The epochs of {points} lie at different places. The later places get a number after the name. Check which is the point, and rename or remove the others.</source>
   <translation>Epohe za {points} leže na različitim mjestima. Kasnija mjesta dobivaju broj iza naziva. Provjerite koje je prava točka, a ostala preimenujte ili uklonite.</translation>
  </message>
  <message>
   <source>The epochs of {points} scatter more than the receiver states, so the scatter is used.</source>
   <translation>Epohe za {points} rasipaju se više nego što prijamnik navodi, pa se koristi rasipanje.</translation>
  </message>
  <message>
   <source>The epochs of {points} scatter over ten times more than stated. The ellipse follows the scatter, but the mean may be of no real point. Check that the receiver stood still and kept its fix.</source>
   <translation>Epohe za {points} rasipaju se više od deset puta jače od navedenog. Elipsa prati rasipanje, ali sredina možda ne odgovara nijednoj stvarnoj točki. Provjerite je li prijamnik mirovao i zadržao fiksno rješenje.</translation>
  </message>
  <message>
   <source>The errors of {points} change more slowly than the correlation time allows. The longer time in 'corr_time' is used.</source>
   <translation>Pogreške za {points} mijenjaju se sporije nego što predviđa vrijeme korelacije. Koristi se dulje vrijeme iz 'corr_time'.</translation>
  </message>
  <message>
   <source>The exaggeration must be positive, or 0 for an automatic one.</source>
   <translation>Uvećanje mora biti pozitivno, ili 0 za automatsko.</translation>
  </message>
  <message>
   <source>The factor on GNSS precisions finds no vector and no GNSS position. Mark positions in the control with the origin 'gnss'.</source>
   <translation>Faktor za preciznosti GNSS-a ne nalazi nijedan vektor ni GNSS položaj. Označite položaje među poznatim točkama podrijetlom 'gnss' (stupac origin).</translation>
  </message>
  <message>
   <source>The factor on GNSS precisions, '{value}', is not usable. Give one number from 0.001 to 1000, or horizontal and vertical as in '2 3'.</source>
   <translation>Faktor za preciznosti GNSS-a, '{value}', nije upotrebljiv. Zadajte jedan broj od 0.001 do 1000 ili horizontalni i vertikalni, npr. '2 3'.</translation>
  </message>
  <message>
   <source>The factors do not settle: the survey cannot tell its groups apart. Use fewer.</source>
   <translation>Faktori ne konvergiraju: iz izmjere se skupine ne mogu razlučiti. Upotrijebite ih manje.</translation>
  </message>
  <message>
   <source>The features with their length, bearing and area.</source>
   <translation>Objekti s duljinom, smjernim kutom i površinom.</translation>
  </message>
  <message>
   <source>The file and the CRS have different feet. The CRS's foot is used for both. If the file is right, coordinates are off by 2 ppm: check the CRS.</source>
   <translation>Datoteka i KRS imaju različite stope. Za oboje se koristi stopa KRS-a. Ako je datoteka ispravna, koordinate odstupaju 2 ppm: provjerite KRS.</translation>
  </message>
  <message>
   <source>The file as the instrument or program wrote it. Its extension does not matter.</source>
   <translation>Datoteka kakvu je zapisao instrument ili program. Nastavak nije važan.</translation>
  </message>
  <message>
   <source>The file does not say which foot it uses, so 0.3048 m is taken. For US survey feet, choose a CRS in that unit.</source>
   <translation>Datoteka ne navodi koju stopu koristi, pa se uzima 0.3048 m. Za američke geodetske stope odaberite KRS u toj jedinici.</translation>
  </message>
  <message>
   <source>The file does not show whether these rovers' heights are the mark's or the antenna's. For the controller's own heights, choose the job's CRS or none.</source>
   <translation>Datoteka ne pokazuje odnose li se visine ovih rovera na točku ili na antenu. Za visine iz kontrolera odaberite KRS posla ili nijedan.</translation>
  </message>
  <message>
   <source>The file has grid coordinates, but '{crs}' is not a grid. Choose a projected CRS.</source>
   <translation>Datoteka ima koordinate u projekciji, ali '{crs}' nije projekcija. Odaberite projicirani KRS.</translation>
  </message>
  <message>
   <source>The file has more than {limit} records. Split it.</source>
   <translation>Datoteka ima više od {limit} zapisa. Podijelite je.</translation>
  </message>
  <message>
   <source>The file has no header, so metres, degrees and north before east are taken. Check a known point.</source>
   <translation>Datoteka nema zaglavlje, pa se uzimaju metri, stupnjevi i sjever prije istoka. Provjerite jednu poznatu točku.</translation>
  </message>
  <message>
   <source>The file is missing.</source>
   <translation>Datoteka nedostaje.</translation>
  </message>
  <message>
   <source>The file is not well-formed XML: {error}.</source>
   <translation>Datoteka nije ispravan XML: {error}.</translation>
  </message>
  <message>
   <source>The file must be read again, which would lose your changes. Undo them first, or open the file as a new job.</source>
   <translation>Datoteku treba ponovno učitati, čime bi se izgubile vaše izmjene. Najprije ih poništite ili otvorite datoteku kao novi posao.</translation>
  </message>
  <message>
   <source>The file names no localisation. Check that this is the job's CRS.</source>
   <translation>Datoteka ne navodi lokalizaciju. Provjerite je li ovo KRS posla.</translation>
  </message>
  <message>
   <source>The file names no station for the sights from these lines on: {places}. The parameter 'Station' names the first.</source>
   <translation>Datoteka ne navodi stajalište za vizure od ovih redaka: {places}. Parametar 'Stajalište' imenuje prvo.</translation>
  </message>
  <message>
   <source>The file records no station at these lines, but its coordinates show the instrument on a stored point: {stations}.</source>
   <translation>Datoteka u ovim recima ne bilježi stajalište, ali njezine koordinate pokazuju instrument na spremljenoj točki: {stations}.</translation>
  </message>
  <message>
   <source>The file says gon (AU1), but its values show degrees, minutes and seconds, as in Nikon's export. They are read so.</source>
   <translation>Datoteka navodi gone (AU1), ali vrijednosti pokazuju stupnjeve, minute i sekunde, kao u Nikonovu izvozu. Tako se i čitaju.</translation>
  </message>
  <message>
   <source>The file states no units, so metres and degrees are taken. If that is wrong, add a first line such as MO,AD0,UN2,AU0 (UN: 0 feet, 1 metres, 2 US survey feet; AU: 0 degrees, 1 gon).</source>
   <translation>Datoteka ne navodi jedinice, pa se uzimaju metri i stupnjevi. Ako je to pogrešno, dodajte prvi redak poput MO,AD0,UN2,AU0 (UN: 0 stope, 1 metri, 2 američke geodetske stope; AU: 0 stupnjevi, 1 goni).</translation>
  </message>
  <message>
   <source>The file's CRS is '{crs}'.</source>
   <translation>KRS datoteke je '{crs}'.</translation>
  </message>
  <message>
   <source>The file's checksum is wrong: it was edited or damaged. If you did not edit it, download it again.</source>
   <translation>Kontrolni zbroj datoteke je pogrešan: uređivana je ili oštećena. Ako je niste uređivali, ponovno je preuzmite.</translation>
  </message>
  <message>
   <source>The file's feet are converted at {metres} m each.</source>
   <translation>Stope iz datoteke pretvaraju se s {metres} m po stopi.</translation>
  </message>
  <message>
   <source>The file's rounding has flattened {count} covariance matrices (lines {numbers}). Their variances are raised by the most that rounding can have taken away.</source>
   <translation>Zaokruživanje u datoteci spljoštilo je kovarijacijske matrice, njih {count} (reci {numbers}). Njihove se varijance povećavaju za najviše što je zaokruživanje moglo oduzeti.</translation>
  </message>
  <message>
   <source>The first point of '{table}' has become the names of its columns, and cannot be restored. Give the file itself, or load it with no header.</source>
   <translation>Od prve točke u '{table}' nastali su nazivi stupaca i ona se ne može vratiti. Zadajte samu datoteku ili je učitajte bez zaglavlja.</translation>
  </message>
  <message>
   <source>The first setup sights no known point. If its circle was oriented, tick 'Circle readings are azimuths'.</source>
   <translation>Prvi postav ne vizira nijednu poznatu točku. Ako je krug bio orijentiran, označite 'Očitanja kruga su smjerni kutovi'.</translation>
  </message>
  <message>
   <source>The first {shown} of {count}:</source>
   <translation>Prvih {shown} od {count}:</translation>
  </message>
  <message>
   <source>The float, outlying and moving epochs, each with the reason.</source>
   <translation>Epohe s float rješenjem, one koje odskaču i one u pokretu, svaka s razlogom.</translation>
  </message>
  <message>
   <source>The format is recognised from the content: Leica GSI (digital levels too), Carlson RW5, Sokkia SDR, Trimble JobXML, Trimble M5 (DiNi levels too), RTKLIB, NMEA, Emlid Flow or GNU Gama. GNSS positions become weighted control points, ready for 'Ellipses from attributes'.</source>
   <translation>Format se prepoznaje po sadržaju: Leica GSI (i digitalni niveliri), Carlson RW5, Sokkia SDR, Trimble JobXML, Trimble M5 (i niveliri DiNi), RTKLIB, NMEA, Emlid Flow ili GNU Gama. GNSS položaji postaju poznate točke s težinama, spremne za 'Elipse iz atributa'.</translation>
  </message>
  <message>
   <source>The formula ends too soon.</source>
   <translation>Formula završava prerano.</translation>
  </message>
  <message>
   <source>The functions are: {names}.</source>
   <translation>Funkcije su: {names}.</translation>
  </message>
  <message>
   <source>The further sightings that bring the points nearest the target, the best first.</source>
   <translation>Dodatne vizure koje točke najviše približavaju traženom, najbolja prva.</translation>
  </message>
  <message>
   <source>The further sightings that would help most: {sightings}.</source>
   <translation>Dodatne vizure koje bi najviše pomogle: {sightings}.</translation>
  </message>
  <message>
   <source>The geoid above the ellipsoid in the area. Leave 0 if heights are ellipsoidal. It is subtracted from control heights that are marked ellipsoidal.</source>
   <translation>Geoid iznad elipsoida na tom području. Ostavite 0 ako su visine elipsoidne. Oduzima se od visina poznatih točaka označenih kao elipsoidne.</translation>
  </message>
  <message>
   <source>The geoid height is 0, so heights are taken to be above the ellipsoid. {cost} Unless they are, set the geoid height: about 45 m in central Europe.</source>
   <translation>Undulacija geoida je 0, pa se uzima da su visine iznad elipsoida. {cost} Ako nisu, zadajte undulaciju geoida: u srednjoj Europi oko 45 m.</translation>
  </message>
  <message>
   <source>The geoid height is subtracted from the ellipsoidal heights of {names}.</source>
   <translation>Undulacija geoida oduzima se od elipsoidnih visina za {names}.</translation>
  </message>
  <message>
   <source>The geoid model '{name}' cannot be read. Save it as a GeoTIFF, and choose that.</source>
   <translation>Model geoida '{name}' ne može se pročitati. Spremite ga kao GeoTIFF i odaberite tu datoteku.</translation>
  </message>
  <message>
   <source>The geoid model '{name}' has no geoid height at {points}: they lie outside it, on no data, or on values beyond ±{limit:g} m. Check their coordinates and the raster's CRS, or choose a model that covers them.</source>
   <translation>Model geoida '{name}' nema undulaciju za {points}: leže izvan njega, na ćelijama bez podataka ili na vrijednostima izvan ±{limit:g} m. Provjerite njihove koordinate i KRS rastera ili odaberite model koji ih pokriva.</translation>
  </message>
  <message>
   <source>The geoid model '{name}' is in '{unit}', which is no known unit of length. Choose a raster in metres, or correct the unit of its first band.</source>
   <translation>Model geoida '{name}' je u jedinici '{unit}', koja nije poznata jedinica duljine. Odaberite raster u metrima ili ispravite jedinicu njegova prvog kanala.</translation>
  </message>
  <message>
   <source>The geoid model '{name}' is no grid with a place on the Earth. Give a georeferenced raster, and set its CRS.</source>
   <translation>Model geoida '{name}' nije grid s položajem na Zemlji. Zadajte georeferencirani raster i postavite mu KRS.</translation>
  </message>
  <message>
   <source>The geoid model is not used, as the control has no CRS that is tied to the Earth. Set the control's CRS.</source>
   <translation>Model geoida se ne koristi jer poznate točke nemaju KRS vezan uz Zemlju. Zadajte KRS poznatih točaka.</translation>
  </message>
  <message>
   <source>The grid of '{crs}' is far from true scale here ({scale}), but is taken as true. Unless the observations are reduced to it, choose 'ground'.</source>
   <translation>Projekcija '{crs}' ovdje je daleko od pravog mjerila ({scale}), ali se uzima kao prava. Ako mjerenja nisu na nju reducirana, odaberite 'teren'.</translation>
  </message>
  <message>
   <source>The header '{column}' does not say what kind of accuracy it is, and programs differ by a factor of up to 2.8. Say so under 'That accuracy is' (ACCURACY_IS): a 68 % radius for a phone's own receiver, or a standard deviation per axis for QField or Mergin Maps with an external one.</source>
   <translation>Zaglavlje '{column}' ne kaže o kojoj je vrsti točnosti riječ, a programi se razlikuju do 2.8 puta. Navedite to pod 'Ta točnost je' (ACCURACY_IS): polumjer 68 % za ugrađeni prijamnik telefona ili standardno odstupanje po osi za QField ili Mergin Maps s vanjskim.</translation>
  </message>
  <message>
   <source>The height of points that have none, for reducing ground distances. An error of 64 m scales them by 10 ppm.</source>
   <translation>Visina točaka koje je nemaju, za redukciju mjerenih duljina. Pogreška od 64 m mijenja ih za 10 ppm.</translation>
  </message>
  <message>
   <source>The heights are above the geoid. Give the geoid height when you compute with them.</source>
   <translation>Visine su iznad geoida. Kad računate s njima, zadajte undulaciju geoida.</translation>
  </message>
  <message>
   <source>The input confidence of {percent:g} % applies to semi-axes and to values per axis whose header states no other. The other precisions are read without it.</source>
   <translation>Razina povjerenja ulaza od {percent:g} % vrijedi za poluosi i za vrijednosti po osi čije zaglavlje ne navodi drugu. Ostale se preciznosti čitaju bez nje.</translation>
  </message>
  <message>
   <source>The input with allowed, actual, ratio and verdict.</source>
   <translation>Ulaz s dopuštenim, ostvarenim, omjerom i ocjenom.</translation>
  </message>
  <message>
   <source>The inputs with the largest shares are those to measure better.</source>
   <translation>Ulaze s najvećim udjelima treba bolje mjeriti.</translation>
  </message>
  <message>
   <source>The instrument computed these stations, and the file lacks the sights to do it again: {places}. They are held fixed, so the ellipses leave out their errors. Give them standard deviations.</source>
   <translation>Instrument je izračunao ova stajališta, a datoteci nedostaju vizure da se to ponovi: {places}. Drže se fiksnima, pa elipse ne sadrže njihove pogreške. Dajte im standardna odstupanja.</translation>
  </message>
  <message>
   <source>The instrument computed with the scale 1, and the adjustment with the grid's, {scale:.6f}. The comparison of their coordinates allows for that.</source>
   <translation>Instrument je računao s mjerilom 1, a izjednačenje s mjerilom projekcije, {scale:.6f}. Usporedba njihovih koordinata uzima to u obzir.</translation>
  </message>
  <message>
   <source>The instrument computed {points}, but the control holds them fixed. Their errors are then missing from every ellipse that depends on them. Add the sights that gave them and make them 'approximate', or give them standard deviations.</source>
   <translation>Instrument je izračunao {points}, ali se među poznatim točkama drže fiksnima. Njihove pogreške zato nedostaju u svakoj elipsi koja o njima ovisi. Dodajte vizure iz kojih su dobivene i dajte im ulogu 'approximate' ili im zadajte standardna odstupanja.</translation>
  </message>
  <message>
   <source>The instrument marked lines {lines} with its error flag, 'e'. They are used as they stand. Check them, and delete those that are wrong.</source>
   <translation>Instrument je retke {lines} označio svojom oznakom pogreške, 'e'. Koriste se takvi kakvi jesu. Provjerite ih i izbrišite pogrešne.</translation>
  </message>
  <message>
   <source>The instrument scaled its distances by {own:.6f}, and the adjustment by {ours:.6f}. If the control is on a grid, give it that grid's CRS, and check the mean height.</source>
   <translation>Instrument je duljine množio s {own:.6f}, a izjednačenje s {ours:.6f}. Ako su poznate točke u projekciji, zadajte im njezin KRS i provjerite srednju visinu.</translation>
  </message>
  <message>
   <source>The instrument seems to have moved with no station record, shortly before lines {lines}: the same targets are seen from elsewhere. The points from there on are wrong. Add a line for each station to the file.</source>
   <translation>Čini se da je instrument premješten bez zapisa stajališta, malo prije redaka {lines}: iste se točke vide s drugog mjesta. Točke odande nadalje su pogrešne. Dodajte u datoteku redak za svako stajalište.</translation>
  </message>
  <message>
   <source>The instrument states these precisions: {values}. Enter them when you adjust.</source>
   <translation>Instrument navodi ove preciznosti: {values}. Unesite ih pri izjednačenju.</translation>
  </message>
  <message>
   <source>The instrument's coordinates at lines {lines} do not fit their station. Check which station these sights were taken from.</source>
   <translation>Koordinate instrumenta u recima {lines} ne odgovaraju njihovu stajalištu. Provjerite s kojeg su stajališta te vizure.</translation>
  </message>
  <message>
   <source>The instrument's own {what} differ from the adjusted ones {where}.</source>
   <translation>Vrijednosti iz instrumenta ({what}) razlikuju se od izjednačenih {where}.</translation>
  </message>
  <message>
   <source>The instrument's own {what} differ from the adjusted ones, by more than the residuals explain. Check these points' names, target heights and offsets, and whether they were measured again or edited.</source>
   <translation>Vrijednosti iz instrumenta ({what}) razlikuju se od izjednačenih više nego što popravke objašnjavaju. Provjerite nazive, visine signala i ekscentricitete tih točaka te jesu li ponovno mjerene ili uređivane.</translation>
  </message>
  <message>
   <source>The instrument's own {what} lie within {length} of the adjusted ones, as the residuals and reductions explain. Points compared: {count}.</source>
   <translation>Vrijednosti iz instrumenta ({what}) leže unutar {length} od izjednačenih, što objašnjavaju popravke i redukcije. Uspoređenih točaka: {count}.</translation>
  </message>
  <message>
   <source>The job '{file}' cannot be used: {error}</source>
   <translation>Posao '{file}' ne može se koristiti: {error}</translation>
  </message>
  <message>
   <source>The job goes on with other coordinates for {points}, up to {gap:.2f} m from the GNSS positions that are used. Check the CRS, and whether the points were moved.</source>
   <translation>Posao se nastavlja s drugim koordinatama za {points}, do {gap:.2f} m od korištenih GNSS položaja. Provjerite KRS i jesu li točke pomaknute.</translation>
  </message>
  <message>
   <source>The job is localised, but its GNSS positions follow their latitudes and longitudes. To follow the job, they need --GS records and a CRS that is not geographic.</source>
   <translation>Posao je lokaliziran, ali njegovi GNSS položaji slijede svoje širine i dužine. Da bi slijedili posao, trebaju zapise --GS i KRS koji nije geografski.</translation>
  </message>
  <message>
   <source>The job's coordinates are not in '{crs}'. Its GNSS positions follow their latitudes and longitudes, and do not fit its other points. Choose the job's CRS, or none for a site's own system.</source>
   <translation>Koordinate posla nisu u '{crs}'. Njegovi GNSS položaji slijede svoje širine i dužine i ne slažu se s ostalim točkama. Odaberite KRS posla ili nijedan za lokalni sustav gradilišta.</translation>
  </message>
  <message>
   <source>The job's coordinates have a scale of {ppm:+.0f} ppm, which the distances will not get. Choose the job's CRS, or none if it is scaled to the ground.</source>
   <translation>Koordinate posla imaju mjerilo od {ppm:+.0f} ppm, koje duljine neće dobiti. Odaberite KRS posla ili nijedan ako je posao u mjerilu terena.</translation>
  </message>
  <message>
   <source>The job's coordinates or azimuths count from south or west. Check a known point and a known azimuth in the result.</source>
   <translation>Koordinate ili smjerni kutovi posla računaju se od juga ili zapada. U rezultatu provjerite jednu poznatu točku i jedan poznati smjerni kut.</translation>
  </message>
  <message>
   <source>The job's grid, '{name}', cannot be made a CRS, so distances will not be reduced to it. Choose its CRS, if it has one.</source>
   <translation>Od projekcije posla, '{name}', ne može se napraviti KRS, pa se duljine neće na nju reducirati. Odaberite njezin KRS ako postoji.</translation>
  </message>
  <message>
   <source>The job's scale factor and EDM offset are not applied to the distances.</source>
   <translation>Faktor mjerila i pomak daljinomjera iz posla ne primjenjuju se na duljine.</translation>
  </message>
  <message>
   <source>The largest confidence semi-major axis that you accept, such as 10 mm.</source>
   <translation>Najveća velika poluos elipse povjerenja koju prihvaćate, npr. 10 mm.</translation>
  </message>
  <message>
   <source>The latitudes and longitudes of '{table}' are read as decimal degrees, but could be packed like the angles. Add [deg] or [dms] to their headers.</source>
   <translation>Širine i dužine u '{table}' čitaju se kao decimalni stupnjevi, ali mogle bi biti sažete kao kutovi. U njihova zaglavlja dodajte [deg] ili [dms].</translation>
  </message>
  <message>
   <source>The latitudes and longitudes of '{table}' are taken to be on the datum of '{crs}'. If they are on another, choose its geographic CRS for the table, and this one for the output.</source>
   <translation>Uzima se da su širine i dužine u '{table}' u datumu sustava '{crs}'. Ako su u drugom, za tablicu odaberite njegov geografski KRS, a ovaj za izlaz.</translation>
  </message>
  <message>
   <source>The layer 'Causes' has {count} more.</source>
   <translation>Sloj 'Uzroci' sadrži ih još {count}.</translation>
  </message>
  <message>
   <source>The layer needs one of these sets of columns: sd_east, sd_north and optionally rho; var_east, var_north, cov_en; cofactors q_ee, q_nn, q_en with m0; normal equations n_ee, n_nn, n_en with m0; or the standard ellipse's a, b, azimuth.</source>
   <translation>Sloj treba jedan od ovih skupova stupaca: sd_east, sd_north i po želji rho; var_east, var_north, cov_en; kofaktore q_ee, q_nn, q_en s m0; normalne jednadžbe n_ee, n_nn, n_en s m0; ili a, b, azimuth standardne elipse.</translation>
  </message>
  <message>
   <source>The lengths fit as {right}, but were read as {wrong}. Change the length unit, or put the unit in the header, as in 'distance [mm]'.</source>
   <translation>Duljine se slažu kao {right}, a pročitane su kao {wrong}. Promijenite jedinicu duljine ili je upišite u zaglavlje, npr. 'distance [mm]'.</translation>
  </message>
  <message>
   <source>The levelled lines are typically {length} long, which looks like kilometres. If so, the heights' standard deviations are far too small. Put the unit in the header, as in 'length [km]' or 'length [m]'.</source>
   <translation>Nivelmanske strane obično su duge {length}, pa se čini da su zadane u kilometrima. Ako jesu, standardna odstupanja visina znatno su premala. Upišite jedinicu u zaglavlje, npr. 'length [km]' ili 'length [m]'.</translation>
  </message>
  <message>
   <source>The levelling closes on {point} with {misclosure} mm in {length} m.</source>
   <translation>Nivelman se zatvara na {point} s nesuglasicom {misclosure} mm na {length} m.</translation>
  </message>
  <message>
   <source>The limit is {limit} inputs.</source>
   <translation>Granica je {limit} ulaza.</translation>
  </message>
  <message>
   <source>The limits are {lines} formulas of {length} characters each.</source>
   <translation>Granice su {lines} formula po {length} znakova.</translation>
  </message>
  <message>
   <source>The lines from {names} start with a round height, and share no mark with the rest. Heights compare only within each part. Enter true heights in the control.</source>
   <translation>Vlakovi od {names} počinju s okruglom visinom i nemaju zajedničku točku s ostalima. Visine su usporedive samo unutar pojedinog dijela. Unesite prave visine među poznate točke.</translation>
  </message>
  <message>
   <source>The longest sight among all pairs, and among the suggested sightings.</source>
   <translation>Najdulja vizura među svim parovima i među predloženim vizurama.</translation>
  </message>
  <message>
   <source>The map is a GeoTIFF. Give its file the extension .tif.</source>
   <translation>Karta je GeoTIFF. Dajte datoteci nastavak .tif.</translation>
  </message>
  <message>
   <source>The map would have {count:.0f} cells; it can have 1 to {limit}. Change the cell size or the extent.</source>
   <translation>Karta bi imala {count:.0f} ćelija; može ih imati od 1 do {limit}. Promijenite veličinu ćelije ili obuhvat.</translation>
  </message>
  <message>
   <source>The matrix is not positive definite: this value must be smaller than the root of the product of the other two. Check the values and their order.</source>
   <translation>Matrica nije pozitivno definitna: ova vrijednost mora biti manja od korijena umnoška drugih dviju. Provjerite vrijednosti i redoslijed.</translation>
  </message>
  <message>
   <source>The misfit has the causes that are named here.</source>
   <translation>Uzroci neslaganja navedeni su ovdje.</translation>
  </message>
  <message>
   <source>The misfits are those left after applying that scale.</source>
   <translation>Odstupanja su ona koja preostaju nakon primjene tog mjerila.</translation>
  </message>
  <message>
   <source>The models are in the toolbox, under Models → Covaria.</source>
   <translation>Modeli su u alatnom okviru, pod Modeli → Covaria.</translation>
  </message>
  <message>
   <source>The network is too large for a full error budget: coordinates times observations exceed {limit}. Leave that output out; the report has the worst points' budgets.</source>
   <translation>Mreža je prevelika za potpunu bilancu pogrešaka: koordinate puta mjerenja premašuju {limit}. Izostavite taj izlaz; izvješće ima bilance najlošijih točaka.</translation>
  </message>
  <message>
   <source>The new value is estimated, not measured.</source>
   <translation>Nova je vrijednost procijenjena, a ne izmjerena.</translation>
  </message>
  <message>
   <source>The normal equations overflow. Check for absurd values or precisions.</source>
   <translation>Normalne jednadžbe se prelijevaju. Potražite besmislene vrijednosti ili preciznosti.</translation>
  </message>
  <message>
   <source>The number is too large. Correct it.</source>
   <translation>Broj je prevelik. Ispravite ga.</translation>
  </message>
  <message>
   <source>The number of arguments must be {count}.</source>
   <translation>Broj argumenata mora biti {count}.</translation>
  </message>
  <message>
   <source>The observations are reduced to the grid, and carry the standard deviations and correlations that the adjustment here uses. Give the same parameters as to 'Network adjustment'.</source>
   <translation>Mjerenja se reduciraju u projekciju i nose standardna odstupanja i korelacije ovdašnjeg izjednačenja. Zadajte iste parametre kao za 'Izjednačenje mreže'.</translation>
  </message>
  <message>
   <source>The observations disagree among themselves, so they cannot check the control. Mend them first.</source>
   <translation>Mjerenja se međusobno ne slažu, pa ne mogu kontrolirati poznate točke. Najprije ih ispravite.</translation>
  </message>
  <message>
   <source>The observations put {points} on the other side than 'side' says. Check both.</source>
   <translation>Mjerenja stavljaju {points} na drugu stranu nego što kaže 'side'. Provjerite oboje.</translation>
  </message>
  <message>
   <source>The observations that were removed as blunders, in that order.</source>
   <translation>Mjerenja uklonjena kao grube pogreške, tim redom.</translation>
  </message>
  <message>
   <source>The output 'Causes' has {count} more. So many suggest that the precisions leave something out, such as centring or the measuring of heights.</source>
   <translation>Izlaz 'Uzroci' sadrži ih još {count}. Toliki broj upućuje na to da preciznosti nešto izostavljaju, npr. centriranje ili mjerenje visina.</translation>
  </message>
  <message>
   <source>The output '{output}' would overwrite the input '{input}' in '{place}'. Nothing was written.</source>
   <translation>Izlaz '{output}' prepisao bi ulaz '{input}' u '{place}'. Ništa nije zapisano.</translation>
  </message>
  <message>
   <source>The output layer has them all.</source>
   <translation>Izlazni sloj sadrži sve.</translation>
  </message>
  <message>
   <source>The plan names points that have no position: {points}. Add them to the control with the role 'approximate'.</source>
   <translation>Plan navodi točke bez položaja: {points}. Dodajte ih među poznate točke s ulogom 'approximate'.</translation>
  </message>
  <message>
   <source>The planned sightings that an obstacle is in the way of.</source>
   <translation>Planirane vizure kojima smeta prepreka.</translation>
  </message>
  <message>
   <source>The point is best where the lines cut at a right angle. The field 'cut' gives that angle, and the log warns below 30°.</source>
   <translation>Točka je najbolja gdje se linije sijeku pod pravim kutom. Polje 'cut' daje taj kut, a zapisnik upozorava ispod 30°.</translation>
  </message>
  <message>
   <source>The point lies outside the CRS '{crs}'. Check the order and the signs of its coordinates, and the layer's CRS.</source>
   <translation>Točka leži izvan KRS-a '{crs}'. Provjerite redoslijed i predznake njezinih koordinata te KRS sloja.</translation>
  </message>
  <message>
   <source>The points come from an earlier run but their correlations do not, so they count as independent. Give that run's point correlations, or its observations.</source>
   <translation>Točke potječu iz ranijeg računanja, ali nema njihovih korelacija, pa se smatraju neovisnima. Zadajte korelacije točaka ili mjerenja tog računanja.</translation>
  </message>
  <message>
   <source>The points come from {count} vectors, so nothing is averaged.</source>
   <translation>Točke potječu iz vektora (ukupno {count}), pa se ništa ne osrednjava.</translation>
  </message>
  <message>
   <source>The points that could not be determined, each with the reason.</source>
   <translation>Točke koje se nisu mogle odrediti, svaka s razlogom.</translation>
  </message>
  <message>
   <source>The points that the file gives coordinates for.</source>
   <translation>Točke za koje datoteka daje koordinate.</translation>
  </message>
  <message>
   <source>The points to join are not understood at '{text}'. Write pairs of names, such as 101=1, CHK5=5.</source>
   <translation>Točke za spajanje nisu razumljive kod '{text}'. Napišite parove naziva, npr. 101=1, CHK5=5.</translation>
  </message>
  <message>
   <source>The points to join include {names}, which the tables do not have. Write the names as they are there.</source>
   <translation>Točke za spajanje uključuju {names}, čega nema u tablicama. Napišite nazive onako kako ondje stoje.</translation>
  </message>
  <message>
   <source>The precision of {points} rests on the scatter of a log too short for its errors to show, so the ellipse may be several times too small. Log for longer, come back later, or give a floor.</source>
   <translation>Preciznost za {points} temelji se na rasipanju zapisa prekratkog da bi se njegove pogreške pokazale, pa elipsa može biti nekoliko puta premala. Mjerite dulje, vratite se poslije ili zadajte donju granicu.</translation>
  </message>
  <message>
   <source>The precisions in '{table}' are read as {unit}, which is not the unit of '{crs}'. Change the length unit, or put the unit in the headers, as in 'sd_east [m]'.</source>
   <translation>Preciznosti u '{table}' čitaju se kao {unit}, što nije jedinica sustava '{crs}'. Promijenite jedinicu duljine ili je upišite u zaglavlja, npr. 'sd_east [m]'.</translation>
  </message>
  <message>
   <source>The probability that the true point lies inside its ellipse. 39.35 gives the standard ellipse.</source>
   <translation>Vjerojatnost da prava točka leži unutar svoje elipse. 39.35 daje standardnu elipsu.</translation>
  </message>
  <message>
   <source>The project is in feet, so its heights and RMS are read as feet.</source>
   <translation>Projekt je u stopama, pa se njegove visine i RMS čitaju kao stope.</translation>
  </message>
  <message>
   <source>The raster's bands are the standard semi-axes a and b, and Helmert's point error. Ellipses on a lattice show the direction of the weakness too.</source>
   <translation>Kanali rastera su standardne poluosi a i b te Helmertova položajna pogreška. Elipse na rešetki pokazuju i smjer slabosti.</translation>
  </message>
  <message>
   <source>The rays are parallel. Add a sight from a station off their line.</source>
   <translation>Zrake su paralelne. Dodajte vizuru sa stajališta izvan njihova pravca.</translation>
  </message>
  <message>
   <source>The rays do not meet in front of the stations. Check the angles, their signs and the backsights.</source>
   <translation>Zrake se ne sijeku ispred stajališta. Provjerite kutove, predznake i orijentacije.</translation>
  </message>
  <message>
   <source>The receiver did not stand still at {count} epochs. Each is a point of its own, with the stated precision. If they are of one mark, check that precision.</source>
   <translation>Epoha u kojima prijamnik nije mirovao: {count}. Svaka je zasebna točka s navedenom preciznošću. Ako pripadaju istoj točki, provjerite tu preciznost.</translation>
  </message>
  <message>
   <source>The receiver had no measured position.</source>
   <translation>Prijamnik nije imao izmjeren položaj.</translation>
  </message>
  <message>
   <source>The rectangle around each ellipse, with the probability that it really holds.</source>
   <translation>Pravokutnik oko svake elipse, s vjerojatnošću koju stvarno sadrži.</translation>
  </message>
  <message>
   <source>The residuals are smaller than the precisions lead one to expect, so a posteriori ellipses may be too small.</source>
   <translation>Popravke su manje nego što preciznosti daju očekivati, pa elipse a posteriori mogu biti premale.</translation>
  </message>
  <message>
   <source>The residuals of {groups} are over {limit:.0f} times larger or smaller than their precisions, so no group is scaled. Look for a blunder, or correct the precisions.</source>
   <translation>Popravke za {groups} više su od {limit:.0f} puta veće ili manje od svojih preciznosti, pa nijedna skupina ne dobiva faktor. Potražite grubu pogrešku ili ispravite preciznosti.</translation>
  </message>
  <message>
   <source>The results are out of date. Adjust again.</source>
   <translation>Rezultati su zastarjeli. Ponovno izjednačite.</translation>
  </message>
  <message>
   <source>The row above is not selected, so the station is unknown. Fill it in.</source>
   <translation>Redak iznad nije odabran, pa je stajalište nepoznato. Upišite ga.</translation>
  </message>
  <message>
   <source>The rows differ in 'dof'. All get the confidence factor of the smallest, {least}; select rows to keep them apart.</source>
   <translation>Reci se razlikuju u 'dof'. Svi dobivaju faktor pouzdanosti najmanjega, {least}; odaberite retke da ih razdvojite.</translation>
  </message>
  <message>
   <source>The rows of point '{point}' give both sides. The side is that of the line from its first station to its second: write the same in every row.</source>
   <translation>Reci točke '{point}' navode obje strane. Strana se odnosi na liniju od prvog do drugog stajališta: u svaki redak upišite istu.</translation>
  </message>
  <message>
   <source>The same seed gives the same simulation.</source>
   <translation>Isto sjeme daje istu simulaciju.</translation>
  </message>
  <message>
   <source>The setup from row {key} stood on {right}, not {wrong}. Correct the name.</source>
   <translation>Postav od retka {key} bio je na {right}, a ne na {wrong}. Ispravite naziv.</translation>
  </message>
  <message>
   <source>The setup on {station} from row {key}</source>
   <translation>Postav na {station} od retka {key}</translation>
  </message>
  <message>
   <source>The setups at lines {lines} have an oriented circle but no backsight to compute with. Their readings are azimuths, and the ellipses leave out the error of that orientation.</source>
   <translation>Postavi u recima {lines} imaju orijentiran krug, ali nemaju orijentaciju za račun. Njihova očitanja su smjerni kutovi, a elipse ne sadrže pogrešku te orijentacije.</translation>
  </message>
  <message>
   <source>The sheet's bearings follow from its angles, so only those that orient the traverse count as observations.</source>
   <translation>Smjerni kutovi u obrascu slijede iz njegovih kutova, pa se kao mjerenja uzimaju samo oni koji orijentiraju vlak.</translation>
  </message>
  <message>
   <source>The sights at lines {numbers} are moved by their taped offsets. The ellipses leave out the errors of those.</source>
   <translation>Vizure u recima {numbers} pomaknute su za ekscentricitete izmjerene vrpcom. Elipse ne sadrže njihove pogreške.</translation>
  </message>
  <message>
   <source>The sights to known points put these stations elsewhere than their coordinates: {places}. They are computed as free stations. If their coordinates are right, check the targets' names.</source>
   <translation>Vizure prema poznatim točkama stavljaju ova stajališta drugamo nego njihove koordinate: {places}. Računaju se kao slobodna stajališta. Ako su im koordinate točne, provjerite nazive vizurnih točaka.</translation>
  </message>
  <message>
   <source>The standard deviation of a height difference levelled over 1 km. It grows with the root of the column 'length', or else of the distance between the points.</source>
   <translation>Standardno odstupanje visinske razlike nivelirane na 1 km. Raste s korijenom stupca 'length', inače udaljenosti između točaka.</translation>
  </message>
  <message>
   <source>The standard deviation of measuring hi and ht, such as 2 mm.</source>
   <translation>Standardno odstupanje mjerenja hi i ht, npr. 2 mm.</translation>
  </message>
  <message>
   <source>The standard deviation of one direction or azimuth, such as 3", 1 mgon or 10 cc. An angle is the difference of two directions, and gets √2 times this.</source>
   <translation>Standardno odstupanje jednog pravca ili smjernog kuta, npr. 3", 1 mgon ili 10 cc. Kut je razlika dvaju pravaca i dobiva √2 puta toliko.</translation>
  </message>
  <message>
   <source>The standard deviation of those that state none, such as 10 mm.</source>
   <translation>Standardno odstupanje onih koje ga nemaju navedeno, npr. 10 mm.</translation>
  </message>
  <message>
   <source>The standard deviation of what averaging cannot reduce, such as centring and the base's error. It is added to each axis in quadrature.</source>
   <translation>Standardno odstupanje onoga što osrednjavanje ne može smanjiti, npr. centriranja i pogreške baze. Kvadratno se dodaje svakoj osi.</translation>
  </message>
  <message>
   <source>The standard deviation, east and north, of setting the instrument and each target over its mark. Everything measured from one setup shares the instrument's error.</source>
   <translation>Standardno odstupanje, u smjeru istoka i sjevera, centriranja instrumenta i svakog signala nad točkom. Sva mjerenja s jednog postava dijele pogrešku instrumenta.</translation>
  </message>
  <message>
   <source>The standard deviations of {count} GNSS components are multiplied by {horizontal:g} horizontally and {vertical:g} vertically.</source>
   <translation>Standardna odstupanja GNSS komponenata (ukupno {count}) množe se s {horizontal:g} horizontalno i s {vertical:g} vertikalno.</translation>
  </message>
  <message>
   <source>The standard deviations of {groups} changed more than {limit:.0f}-fold, which can hide blunders. Check the residuals, then correct the precisions.</source>
   <translation>Standardna odstupanja za {groups} promijenila su se više od {limit:.0f} puta, što može prikriti grube pogreške. Provjerite popravke, a zatim ispravite preciznosti.</translation>
  </message>
  <message>
   <source>The station lies on the danger circle through its targets. Add a distance, or a target off that circle.</source>
   <translation>Stajalište leži na opasnoj kružnici kroz vizurne točke. Dodajte duljinu ili točku izvan te kružnice.</translation>
  </message>
  <message>
   <source>The station's name, for a file that begins without one.</source>
   <translation>Naziv stajališta, za datoteku koja počinje bez njega.</translation>
  </message>
  <message>
   <source>The stations {points} have a scale factor of their own, which is not applied. Give the control its CRS.</source>
   <translation>Stajališta {points} imaju vlastiti faktor mjerila, koji se ne primjenjuje. Zadajte poznatim točkama njihov KRS.</translation>
  </message>
  <message>
   <source>The survey as a whole does not fit, so it confirms no point.</source>
   <translation>Izmjera se u cjelini ne slaže, pa ne potvrđuje nijednu točku.</translation>
  </message>
  <message>
   <source>The survey cannot determine these unknowns, so they are left out and the ellipses do not allow for them: {names}. Add known points or observations that check them.</source>
   <translation>Iz izmjere se ove nepoznanice ne mogu odrediti, pa se izostavljaju i elipse ih ne uzimaju u obzir: {names}. Dodajte poznate točke ili mjerenja koja ih kontroliraju.</translation>
  </message>
  <message>
   <source>The survey does not adjust as given, so the results do without: {input}.</source>
   <translation>Izmjera se ne može izjednačiti kako je zadana, pa su rezultati dobiveni bez ovoga: {input}.</translation>
  </message>
  <message>
   <source>The survey is too large for this comparison.</source>
   <translation>Izmjera je prevelika za ovu usporedbu.</translation>
  </message>
  <message>
   <source>The survey lies at a height of {height:.0f} {unit}, for which its distances are reduced. {cost} Check the heights and their unit.</source>
   <translation>Izmjera leži na visini od {height:.0f} {unit}, za koju se duljine reduciraju. {cost} Provjerite visine i njihovu jedinicu.</translation>
  </message>
  <message>
   <source>The table with the results, their standard deviations and their correlations.</source>
   <translation>Tablica s rezultatima, njihovim standardnim odstupanjima i korelacijama.</translation>
  </message>
  <message>
   <source>The table's decimal mark is '{mark}', so this may be decimals or thousands. Use that mark, or none.</source>
   <translation>Decimalni znak tablice je '{mark}', pa ovo mogu biti decimale ili tisućice. Upotrijebite taj znak ili nijedan.</translation>
  </message>
  <message>
   <source>The tables are in degrees and metres, ready for the other algorithms' defaults. The log lists every record that was skipped, by line.</source>
   <translation>Tablice su u stupnjevima i metrima, spremne za zadane postavke ostalih algoritama. Zapisnik navodi svaki preskočeni zapis s retkom.</translation>
  </message>
  <message>
   <source>The transformation '{name}' does not reach all the points, so another is used for all of them. Where it does reach, QGIS draws the input elsewhere. Choose the input's CRS for the output, or a transformation in the project's properties.</source>
   <translation>Transformacija '{name}' ne obuhvaća sve točke, pa se za sve koristi druga. Na području koje obuhvaća QGIS crta ulaz na drugom mjestu. Za izlaz odaberite KRS ulaza ili transformaciju u svojstvima projekta.</translation>
  </message>
  <message>
   <source>The transformation from '{source}' to '{target}' changes with time, by up to some centimetres a year, and has no epoch to go by. Set the coordinate epoch of the dynamic CRS, and choose a static one for the other side.</source>
   <translation>Transformacija iz '{source}' u '{target}' mijenja se s vremenom, do nekoliko centimetara godišnje, a epoha nije zadana. Zadajte epohu koordinata dinamičkog KRS-a, a za drugu stranu odaberite statički.</translation>
  </message>
  <message>
   <source>The transformation from '{source}' to '{target}' is meant for another area: positions may be metres off, though precisions hold. Choose the input's CRS for the output, or a transformation in the project's properties.</source>
   <translation>Transformacija iz '{source}' u '{target}' namijenjena je drugom području: položaji mogu odstupati metrima, iako preciznosti vrijede. Za izlaz odaberite KRS ulaza ili transformaciju u svojstvima projekta.</translation>
  </message>
  <message>
   <source>The two faces of '{kind}' disagree in rows {rows}, so their mean may be wrong. Check the angle unit and the readings, and correct or empty the wrong one.</source>
   <translation>Dva položaja durbina za '{kind}' ne slažu se u recima {rows}, pa njihova sredina može biti pogrešna. Provjerite kutnu jedinicu i očitanja te pogrešno ispravite ili izbrišite.</translation>
  </message>
  <message>
   <source>The two-sided test also fails where the residuals are too small.</source>
   <translation>Dvostrani test nije zadovoljen ni kad su popravke premale.</translation>
  </message>
  <message>
   <source>The value of '{name}' is not valid.</source>
   <translation>Vrijednost za '{name}' nije valjana.</translation>
  </message>
  <message>
   <source>The values are divided by {factor:.3f}.</source>
   <translation>Vrijednosti se dijele s {factor:.3f}.</translation>
  </message>
  <message>
   <source>The values are lengths on the ground, along the grid east and north of the layer's CRS. All attributes are kept.</source>
   <translation>Vrijednosti su duljine na terenu, uzduž istoka i sjevera projekcije sloja. Svi se atributi zadržavaju.</translation>
  </message>
  <message>
   <source>The vectors at lines {numbers} do not end at their rovers' recorded positions. Check the base and the antenna heights.</source>
   <translation>Vektori u recima {numbers} ne završavaju na zabilježenim položajima svojih rovera. Provjerite bazu i visine antena.</translation>
  </message>
  <message>
   <source>The verdict does not depend on the confidence or the unit that the input was computed with. A result that passes but that no redundancy checks is marked.</source>
   <translation>Ocjena ne ovisi o razini povjerenja ni jedinici s kojom je ulaz izračunan. Rezultat koji zadovoljava, a ne kontroliraju ga prekobrojna mjerenja, označuje se.</translation>
  </message>
  <message>
   <source>The verdict, settings and results, as HTML, or as PDF if the name ends in .pdf.</source>
   <translation>Ocjena, postavke i rezultati kao HTML ili kao PDF ako naziv završava na .pdf.</translation>
  </message>
  <message>
   <source>The visits to {points} differ by up to {gap:.0f} mm, more than their precisions allow. Look for a wrong fix, name or pole height, or give a floor.</source>
   <translation>Sesije na {points} razlikuju se do {gap:.0f} mm, više nego što njihove preciznosti dopuštaju. Potražite pogrešno fiksno rješenje, naziv ili visinu štapa ili zadajte donju granicu.</translation>
  </message>
  <message>
   <source>The worst points and a sample of the others are drawn.</source>
   <translation>Nacrtane su najlošije točke i uzorak ostalih.</translation>
  </message>
  <message>
   <source>The worst {shown} of {count}:</source>
   <translation>Najlošijih {shown} od {count}:</translation>
  </message>
  <message>
   <source>The zenith angles lie around {level}, which is level in {right}, but were read as {wrong}. Check the angle unit.</source>
   <translation>Zenitni kutovi su oko {level}, što je vodoravno u jedinici {right}, a pročitani su kao {wrong}. Provjerite kutnu jedinicu.</translation>
  </message>
  <message>
   <source>Their observations go with them: {observations}.</source>
   <translation>S njima otpadaju i njihova mjerenja: {observations}.</translation>
  </message>
  <message>
   <source>Their order, as 'id north east height code' or as letters, such as PNEZD.</source>
   <translation>Njihov redoslijed, kao 'id north east height code' ili slovima, npr. PNEZD.</translation>
  </message>
  <message>
   <source>There are too many sights to draw.</source>
   <translation>Previše je vizura za crtanje.</translation>
  </message>
  <message>
   <source>There are two solutions: {first} and {second}. Fill in 'side' (left or right), give an approximate position, or add a third observation.</source>
   <translation>Postoje dva rješenja: {first} i {second}. Ispunite 'side' (left ili right), zadajte približni položaj ili dodajte treće mjerenje.</translation>
  </message>
  <message>
   <source>There is no redundancy: nothing checks these observations.</source>
   <translation>Nema prekobrojnih mjerenja: ništa ne kontrolira ova mjerenja.</translation>
  </message>
  <message>
   <source>There is no such quantity. Write &lt;key&gt;.&lt;column&gt;, as in 17.distance or A.east.</source>
   <translation>Takva veličina ne postoji. Napišite &lt;ključ&gt;.&lt;stupac&gt;, npr. 17.distance ili A.east.</translation>
  </message>
  <message>
   <source>There is no usable transformation from '{source}' to '{target}'. Choose another output CRS, or install the grid file that the project's transformation needs.</source>
   <translation>Nema upotrebljive transformacije iz '{source}' u '{target}'. Odaberite drugi izlazni KRS ili instalirajte grid datoteku koju treba transformacija projekta.</translation>
  </message>
  <message>
   <source>There is no weighted control to hold. Give the known points a precision.</source>
   <translation>Nema poznatih točaka s težinom koje bi se zadržale. Zadajte poznatim točkama preciznost.</translation>
  </message>
  <message>
   <source>There is not enough memory for this run. Close other programs, ask for fewer outputs, or split the survey.</source>
   <translation>Nema dovoljno memorije za ovo računanje. Zatvorite druge programe, zatražite manje izlaza ili podijelite izmjeru.</translation>
  </message>
  <message>
   <source>These columns look like a part of the precision, but are not read: {columns}. If they are, the ellipses have the wrong shape: name them sd_east, sd_north, sd_height, rho or cov_en.</source>
   <translation>Ovi stupci izgledaju kao dio preciznosti, ali se ne čitaju: {columns}. Ako to jesu, elipse imaju pogrešan oblik: nazovite ih sd_east, sd_north, sd_height, rho ili cov_en.</translation>
  </message>
  <message>
   <source>These estimates are larger than such errors ever are, and may hide a blunder: {estimates}. Check the known points and the units, and adjust without them.</source>
   <translation>Ove su procjene veće nego što takve pogreške ikad jesu i mogu skrivati grubu pogrešku: {estimates}. Provjerite poznate točke i jedinice te izjednačite bez tih procjena.</translation>
  </message>
  <message>
   <source>These groups have a redundancy below {limit}, and keep their precision: {groups}.</source>
   <translation>Ove skupine imaju redundanciju ispod {limit} i zadržavaju svoju preciznost: {groups}.</translation>
  </message>
  <message>
   <source>These names are nearly the same, but count as different points: {names}. If a pair is one point, its misclosure is hidden. Spell it alike, or rename one.</source>
   <translation>Ovi su nazivi gotovo isti, ali se smatraju različitim točkama: {names}. Ako je par jedna točka, njezina je nesuglasica skrivena. Napišite ih jednako ili jednu preimenujte.</translation>
  </message>
  <message>
   <source>These points are measured first, and then given coordinates that those sights do not confirm: {places}. They are only approximate. If they are known points, change their role.</source>
   <translation>Ove su točke najprije izmjerene, a zatim dobivaju koordinate koje te vizure ne potvrđuju: {places}. Samo su približne. Ako su to poznate točke, promijenite im ulogu.</translation>
  </message>
  <message>
   <source>These points are not in the control, so their correlations are not used: {points}.</source>
   <translation>Ove točke nisu među poznatima, pa se njihove korelacije ne koriste: {points}.</translation>
  </message>
  <message>
   <source>These points coincide, so the sights between them are left out: {pairs}. Check their coordinates.</source>
   <translation>Ove se točke podudaraju, pa se vizure među njima izostavljaju: {pairs}. Provjerite njihove koordinate.</translation>
  </message>
  <message>
   <source>These points miss the target precision: {names}.</source>
   <translation>Ove točke ne postižu traženu preciznost: {names}.</translation>
  </message>
  <message>
   <source>These sides have no relative ellipse, and are not tested: {pairs}. Adjust again with the parcels as further pairs.</source>
   <translation>Ove stranice nemaju relativnu elipsu i ne ispituju se: {pairs}. Ponovno izjednačite s česticama kao dodatnim parovima.</translation>
  </message>
  <message>
   <source>These stations have the very coordinates of an earlier one, which are not used for them: {places}.</source>
   <translation>Ova stajališta imaju upravo koordinate nekog ranijeg, koje se za njih ne koriste: {places}.</translation>
  </message>
  <message>
   <source>These stations' records contradict the coordinates of all their targets: {names}. The stations are put where those show them. Check their coordinates.</source>
   <translation>Zapisi ovih stajališta proturječe koordinatama svih njihovih vizurnih točaka: {names}. Stajališta se smještaju ondje gdje ih te točke pokazuju. Provjerite njihove koordinate.</translation>
  </message>
  <message>
   <source>They are up to {gap:.3f} {unit} apart. Add this to 'Points to join' (JOIN): {text}</source>
   <translation>Međusobno su udaljene do {gap:.3f} {unit}. Dodajte ovo u 'Točke za spajanje' (JOIN): {text}</translation>
  </message>
  <message>
   <source>This algorithm does not take {kinds}. Use 'Network adjustment' for any mix of observations.</source>
   <translation>Ovaj algoritam ne prima {kinds}. Za kombinirana mjerenja upotrijebite 'Izjednačenje mreže'.</translation>
  </message>
  <message>
   <source>This element does not belong here. Correct or remove it.</source>
   <translation>Ovaj element ne pripada ovamo. Ispravite ga ili uklonite.</translation>
  </message>
  <message>
   <source>This is a quadrant bearing. Name its column 'bearing'.</source>
   <translation>Ovo je kvadrantni smjer. Nazovite njegov stupac 'bearing'.</translation>
  </message>
  <message>
   <source>This is no mend that this version of Covaria knows: {text}. Copy the whole of a field 'mend' into MENDS, or update Covaria.</source>
   <translation>Ovo nije ispravak koji ova inačica Covarije poznaje: {text}. Kopirajte cijelo polje 'mend' u MENDS ili ažurirajte Covariju.</translation>
  </message>
  <message>
   <source>This is the largest of {count} misclosures.</source>
   <translation>To je najveća među nesuglasicama (ukupno {count}).</translation>
  </message>
  <message>
   <source>This is the same column as '{name}'. Spell it one way.</source>
   <translation>To je isti stupac kao '{name}'. Pišite ga na jedan način.</translation>
  </message>
  <message>
   <source>This is used as an angle. List it under 'Angles'.</source>
   <translation>Ovo se koristi kao kut. Navedite ga pod 'Kutovi'.</translation>
  </message>
  <message>
   <source>This job's own</source>
   <translation>Iz ovog posla</translation>
  </message>
  <message>
   <source>This mend is not applied: {mend} Its row or point is missing or has changed, or several rows share its key. Check the table, or take the mend out.</source>
   <translation>Ovaj ispravak nije primijenjen: {mend} Njegov redak ili točka nedostaje ili se promijenio, ili više redaka ima isti ključ. Provjerite tablicu ili uklonite ispravak.</translation>
  </message>
  <message>
   <source>This method takes {fewest} to {most} control points, not {count}. Select the ones to use.</source>
   <translation>Ova metoda prima od {fewest} do {most} poznatih točaka, a ne {count}. Odaberite one koje želite.</translation>
  </message>
  <message>
   <source>This part of the angle must be below {limit}. Correct it. If the angle is in gon, name its columns gon, c and cc.</source>
   <translation>Ovaj dio kuta mora biti manji od {limit}. Ispravite ga. Ako je kut u gonima, nazovite njegove stupce gon, c i cc.</translation>
  </message>
  <message>
   <source>This reading has no backsight before it. Fill that in, or move the setup's earlier foresights to a column 'IS'. If each row is a whole setup, name its points in columns 'from' and 'to'.</source>
   <translation>Prije ovog očitanja nema očitanja zadnje letve. Upišite ga ili ranija očitanja prednje letve tog postava premjestite u stupac 'IS'. Ako je svaki redak cijeli postav, navedite njegove točke u stupcima 'from' i 'to'.</translation>
  </message>
  <message>
   <source>This σ₀ is of what keeps its precision.</source>
   <translation>Ovaj σ₀ odnosi se na ono što zadržava svoju preciznost.</translation>
  </message>
  <message>
   <source>Tilt the verticals by the geoid's slope</source>
   <translation>Nagni vertikale prema nagibu geoida</translation>
  </message>
  <message>
   <source>Time</source>
   <translation>Vrijeme</translation>
  </message>
  <message>
   <source>Times from the column '{column}': mostly {step:.4g} s apart.</source>
   <translation>Vremena iz stupca '{column}': većinom u razmaku od {step:.4g} s.</translation>
  </message>
  <message>
   <source>To average repeated positions, list them in the control under one name with sd_east and sd_north, and give no observations.</source>
   <translation>Za sredinu ponovljenih položaja navedite ih među poznatim točkama pod jednim nazivom sa sd_east i sd_north, bez mjerenja.</translation>
  </message>
  <message>
   <source>To keep the job's own grid coordinates and heights, choose its CRS.</source>
   <translation>Da zadržite koordinate u projekciji i visine iz samog posla, odaberite njegov KRS.</translation>
  </message>
  <message>
   <source>To test the sides of parcels, first run 'Ellipses from attributes' on '{table}', and give its points here.</source>
   <translation>Za ispitivanje stranica čestica najprije pokrenite 'Elipse iz atributa' na '{table}' i ovdje zadajte dobivene točke.</translation>
  </message>
  <message>
   <source>Tolerance</source>
   <translation>Tolerancija</translation>
  </message>
  <message>
   <source>Tolerance test</source>
   <translation>Ispitivanje tolerancije</translation>
  </message>
  <message>
   <source>Too few points agree to tell which are wrong, so the misfit is shared.</source>
   <translation>Premalo se točaka slaže da bi se znalo koje su pogrešne, pa se neslaganje raspodjeljuje.</translation>
  </message>
  <message>
   <source>Total station {precision}</source>
   <translation>Mjerna stanica {precision}</translation>
  </message>
  <message>
   <source>Traverse</source>
   <translation>Poligonski vlak</translation>
  </message>
  <message>
   <source>Traverse {name}</source>
   <translation>Poligonski vlak {name}</translation>
  </message>
  <message>
   <source>Traverse {name} lacks an angle, so it has no misclosure.</source>
   <translation>Vlaku {name} nedostaje kut, pa nema nesuglasice.</translation>
  </message>
  <message>
   <source>Traverse {name} misses by over three times the prediction. Look for a blunder.</source>
   <translation>Vlak {name} odstupa više od trostruko očekivanog. Potražite grubu pogrešku.</translation>
  </message>
  <message>
   <source>True north</source>
   <translation>Geografski sjever</translation>
  </message>
  <message>
   <source>Turn the face</source>
   <translation>Promijeni položaj durbina</translation>
  </message>
  <message>
   <source>Turns a survey file into the control, observation and correlation tables.</source>
   <translation>Pretvara datoteku mjerenja u tablice poznatih točaka, mjerenja i korelacija.</translation>
  </message>
  <message>
   <source>Turns the epochs of a GNSS log into one point for each occupation.</source>
   <translation>Pretvara epohe GNSS zapisa u jednu točku za svaku sesiju.</translation>
  </message>
  <message>
   <source>Two output fields would be named '{name}'. Rename a result.</source>
   <translation>Dva izlazna polja zvala bi se '{name}'. Preimenujte jedan rezultat.</translation>
  </message>
  <message>
   <source>US survey feet</source>
   <translation>američke geodetske stope</translation>
  </message>
  <message>
   <source>Undo</source>
   <translation>Poništi</translation>
  </message>
  <message>
   <source>Unit</source>
   <translation>Jedinica</translation>
  </message>
  <message>
   <source>Use</source>
   <translation>Koristi</translation>
  </message>
  <message>
   <source>Use + - * / ^, pi, sqrt, sin, cos, tan, asin, acos, atan, atan2, hypot, exp and log. Write constant angles with a unit: 200 gon, 180°. Results named east and north can go straight into 'Ellipses from attributes'.</source>
   <translation>Koristite + - * / ^, pi, sqrt, sin, cos, tan, asin, acos, atan, atan2, hypot, exp i log. Konstantne kutove pišite s jedinicom: 200 gon, 180°. Rezultati naziva east i north mogu izravno u 'Elipse iz atributa'.</translation>
  </message>
  <message>
   <source>Used only if no column gives the time.</source>
   <translation>Koristi se samo ako nijedan stupac ne daje vrijeme.</translation>
  </message>
  <message>
   <source>Value</source>
   <translation>Vrijednost</translation>
  </message>
  <message>
   <source>Values left out by 'omit': {values}.</source>
   <translation>Vrijednosti izostavljene stupcem 'omit': {values}.</translation>
  </message>
  <message>
   <source>Variance</source>
   <translation>Varijanca</translation>
  </message>
  <message>
   <source>Variance factor by kind</source>
   <translation>Faktor varijance po vrsti</translation>
  </message>
  <message>
   <source>Verdict</source>
   <translation>Ocjena</translation>
  </message>
  <message>
   <source>Verdict: {text}. Doubts: {count}.</source>
   <translation>Ocjena: {text}. Dvojbi: {count}.</translation>
  </message>
  <message>
   <source>Versions</source>
   <translation>Inačice</translation>
  </message>
  <message>
   <source>Warnings</source>
   <translation>Upozorenja</translation>
  </message>
  <message>
   <source>Weak angle of cut, below {limit:g}°: {names}. Add an observation from another side.</source>
   <translation>Nepovoljan kut presjeka, ispod {limit:g}°: {names}. Dodajte mjerenje s druge strane.</translation>
  </message>
  <message>
   <source>Weighted control</source>
   <translation>Poznata točka s težinom</translation>
  </message>
  <message>
   <source>Weighted points that keep their given coordinates: {count}.</source>
   <translation>Točaka s težinom koje zadržavaju zadane koordinate: {count}.</translation>
  </message>
  <message>
   <source>Werkmeister's point error</source>
   <translation>Werkmeisterova položajna pogreška</translation>
  </message>
  <message>
   <source>What best explains a bad fit, such as a moved point or a wrong name.</source>
   <translation>Što najbolje objašnjava loše slaganje, npr. pomaknuta točka ili pogrešan naziv.</translation>
  </message>
  <message>
   <source>What each sighting measures</source>
   <translation>Što svaka vizura mjeri</translation>
  </message>
  <message>
   <source>What was estimated besides coordinates, such as orientations and a scale.</source>
   <translation>Što je procijenjeno osim koordinata, npr. orijentacije i mjerilo.</translation>
  </message>
  <message>
   <source>With a geoid model, this applies the deflection of the vertical to all angles.</source>
   <translation>Uz model geoida na sve se kutove primjenjuje otklon vertikale.</translation>
  </message>
  <message>
   <source>With a target precision, the log names the points that miss it and the further sightings that would help most.</source>
   <translation>Uz traženu preciznost zapisnik navodi točke koje je ne postižu i dodatne vizure koje bi najviše pomogle.</translation>
  </message>
  <message>
   <source>With no CRS the survey is computed in a plane, so its zenith angles lack curvature and refraction: {drop} on the longest sight, and up to {shift} in the adjusted heights, at {point}. Give the control a CRS, or choose 'grid' if the angles are reduced already.</source>
   <translation>Bez CRS-a izmjera se računa u ravnini, pa njezinim zenitnim kutovima nedostaju zakrivljenost i refrakcija: {drop} na najduljoj vizuri i do {shift} u izjednačenim visinama, u točki {point}. Zadajte CRS poznatim točkama ili odaberite 'projekcija' ako su kutovi već reducirani.</translation>
  </message>
  <message>
   <source>With no control, all points define the datum of a local plane.</source>
   <translation>Bez poznatih točaka sve točke određuju datum lokalne ravnine.</translation>
  </message>
  <message>
   <source>Within the tolerance, but not checked by any redundancy: {points}.</source>
   <translation>Unutar tolerancije, ali bez kontrole prekobrojnim mjerenjima: {points}.</translation>
  </message>
  <message>
   <source>Without redundancy the a priori variance is used, not a posteriori.</source>
   <translation>Bez prekobrojnih mjerenja koristi se varijanca a priori, a ne a posteriori.</translation>
  </message>
  <message>
   <source>Without the control the observations do not tie its points together, so a free adjustment cannot check them.</source>
   <translation>Bez poznatih točaka mjerenja ih međusobno ne povezuju, pa ih slobodno izjednačenje ne može kontrolirati.</translation>
  </message>
  <message>
   <source>Worst point</source>
   <translation>Najlošija točka</translation>
  </message>
  <message>
   <source>Worst suspect</source>
   <translation>Najsumnjivije</translation>
  </message>
  <message>
   <source>Worth in independent epochs</source>
   <translation>Efektivni broj neovisnih epoha</translation>
  </message>
  <message>
   <source>Write N (north) or S (south) with a latitude, and E or W with a longitude.</source>
   <translation>Uz geografsku širinu pišite N (sjever) ili S (jug), a uz dužinu E ili W.</translation>
  </message>
  <message>
   <source>Write at least one formula, such as: d = hypot(de, dn)</source>
   <translation>Napišite barem jednu formulu, npr.: d = hypot(de, dn)</translation>
  </message>
  <message>
   <source>Write gon as one number, as in 100.5020, or degrees with their signs.</source>
   <translation>Gone napišite kao jedan broj, npr. 100.5020, a stupnjeve s njihovim oznakama.</translation>
  </message>
  <message>
   <source>Write one of: {words}.</source>
   <translation>Napišite jedno od: {words}.</translation>
  </message>
  <message>
   <source>Write the bearing with its units, as in N 45°30' E or N 45.5° E. If it is packed D.MMSS, choose that angle unit.</source>
   <translation>Napišite smjer s jedinicama, npr. N 45°30' E ili N 45.5° E. Ako je to sažeto S.MMSS, odaberite tu kutnu jedinicu.</translation>
  </message>
  <message>
   <source>Write the minus sign before the angle's first part.</source>
   <translation>Znak minus napišite ispred prvog dijela kuta.</translation>
  </message>
  <message>
   <source>Writes a network as gama-local XML, so that another program can check the result.</source>
   <translation>Zapisuje mrežu kao gama-local XML kako bi drugi program mogao provjeriti rezultat.</translation>
  </message>
  <message>
   <source>Wrong control</source>
   <translation>Pogrešna poznata točka</translation>
  </message>
  <message>
   <source>Wrong face</source>
   <translation>Pogrešan položaj durbina</translation>
  </message>
  <message>
   <source>Wrong height</source>
   <translation>Pogrešna visina</translation>
  </message>
  <message>
   <source>Wrong station</source>
   <translation>Pogrešno stajalište</translation>
  </message>
  <message>
   <source>Wrong target</source>
   <translation>Pogrešna vizurna točka</translation>
  </message>
  <message>
   <source>Wrong value</source>
   <translation>Pogrešna vrijednost</translation>
  </message>
  <message>
   <source>Zenith</source>
   <translation>Zenitni kut</translation>
  </message>
  <message>
   <source>Zenith angle precision</source>
   <translation>Preciznost zenitnog kuta</translation>
  </message>
  <message>
   <source>a code block or a summary</source>
   <translation>kodni blok ili sažetak</translation>
  </message>
  <message>
   <source>a function is outside its domain, or has no derivative</source>
   <translation>funkcija je izvan svoje domene ili nema derivaciju</translation>
  </message>
  <message>
   <source>a mean of readings that are read singly</source>
   <translation>sredina očitanja koja se čitaju pojedinačno</translation>
  </message>
  <message>
   <source>a point is neither fixed nor adjusted, or a set has only one target</source>
   <translation>točka nije ni fiksna ni izjednačena, ili girus ima samo jednu vizurnu točku</translation>
  </message>
  <message>
   <source>a posteriori</source>
   <translation>a posteriori</translation>
  </message>
  <message>
   <source>a posteriori, scaled by σ₀² = {factor:.4g}</source>
   <translation>a posteriori, pomnožena sa σ₀² = {factor:.4g}</translation>
  </message>
  <message>
   <source>a priori</source>
   <translation>a priori</translation>
  </message>
  <message>
   <source>a single staff reading, outside any line of levels</source>
   <translation>pojedinačno očitanje letve, izvan nivelmanskog vlaka</translation>
  </message>
  <message>
   <source>a test of the instrument</source>
   <translation>ispitivanje instrumenta</translation>
  </message>
  <message>
   <source>a zenith angle of 90° beside a distance of 0</source>
   <translation>zenitni kut od 90° uz duljinu 0</translation>
  </message>
  <message>
   <source>added to each observation</source>
   <translation>dodane svakom mjerenju</translation>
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
   <translation>jedan je ulaz prazan</translation>
  </message>
  <message>
   <source>angular misclosure {angle:.2f} {unit} (predicted {sd:.2f})</source>
   <translation>kutna nesuglasica {angle:.2f} {unit} (očekivano {sd:.2f})</translation>
  </message>
  <message>
   <source>approximate</source>
   <translation>približna</translation>
  </message>
  <message>
   <source>arc section</source>
   <translation>lučni presjek</translation>
  </message>
  <message>
   <source>as its header says</source>
   <translation>prema zaglavlju</translation>
  </message>
  <message>
   <source>at the epoch {epoch:.2f}</source>
   <translation>u epohi {epoch:.2f}</translation>
  </message>
  <message>
   <source>b is the minor semi-axis and cannot exceed a. Swap them.</source>
   <translation>b je mala poluos i ne može biti veća od a. Zamijenite ih.</translation>
  </message>
  <message>
   <source>baseline rotation and scale</source>
   <translation>rotacija i mjerilo vektora</translation>
  </message>
  <message>
   <source>by group</source>
   <translation>po skupinama</translation>
  </message>
  <message>
   <source>change the signs of both coordinates</source>
   <translation>promijenite predznake obiju koordinata</translation>
  </message>
  <message>
   <source>code blocks that are not among the station and target height codes</source>
   <translation>kodni blokovi koji nisu među kodovima stajališta i visine signala</translation>
  </message>
  <message>
   <source>code blocks that name no station</source>
   <translation>kodni blokovi koji ne navode stajalište</translation>
  </message>
  <message>
   <source>comments</source>
   <translation>komentari</translation>
  </message>
  <message>
   <source>control</source>
   <translation>poznate točke</translation>
  </message>
  <message>
   <source>control is never removed, nor are good sights to fit it</source>
   <translation>poznate se točke nikad ne uklanjaju, kao ni dobre vizure radi slaganja s njima</translation>
  </message>
  <message>
   <source>corrections and scale factors are not applied. Check that the values include them</source>
   <translation>korekcije i faktori mjerila ne primjenjuju se. Provjerite sadrže li ih vrijednosti</translation>
  </message>
  <message>
   <source>degrees</source>
   <translation>stupnjevi</translation>
  </message>
  <message>
   <source>deleted in the controller</source>
   <translation>izbrisano u kontroleru</translation>
  </message>
  <message>
   <source>deleted: {row}</source>
   <translation>izbrisano: {row}</translation>
  </message>
  <message>
   <source>distance scale</source>
   <translation>mjerilo duljina</translation>
  </message>
  <message>
   <source>dx, dy and dz are geocentric: they need control with a CRS, measured on the ground. For differences in a plane, name the columns d_east, d_north and dh.</source>
   <translation>dx, dy i dz su geocentrički: trebaju poznate točke s KRS-om i mjerenje na terenu. Za razlike u ravnini nazovite stupce d_east, d_north i dh.</translation>
  </message>
  <message>
   <source>east</source>
   <translation>istok</translation>
  </message>
  <message>
   <source>exchange the two coordinates</source>
   <translation>zamijenite dvije koordinate</translation>
  </message>
  <message>
   <source>exchange the two coordinates and change their signs</source>
   <translation>zamijenite dvije koordinate i promijenite im predznake</translation>
  </message>
  <message>
   <source>failed</source>
   <translation>ne zadovoljava</translation>
  </message>
  <message>
   <source>feet</source>
   <translation>stope</translation>
  </message>
  <message>
   <source>forward intersection</source>
   <translation>presjek naprijed</translation>
  </message>
  <message>
   <source>free station</source>
   <translation>slobodno stajalište</translation>
  </message>
  <message>
   <source>free, with defect {defect} and minimum trace over {count} datum points</source>
   <translation>slobodna, s defektom {defect} i minimalnim tragom preko {count} datumskih točaka</translation>
  </message>
  <message>
   <source>from station {name}</source>
   <translation>sa stajališta {name}</translation>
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
   <translation>projekcija (već reducirano)</translation>
  </message>
  <message>
   <source>grid coordinates beside GNSS positions need a CRS. Choose the file's CRS</source>
   <translation>koordinate u projekciji uz GNSS položaje trebaju KRS. Odaberite KRS datoteke</translation>
  </message>
  <message>
   <source>ground (as measured)</source>
   <translation>teren (kako je izmjereno)</translation>
  </message>
  <message>
   <source>has a decimal point that leaves its unit unclear</source>
   <translation>ima decimalnu točku zbog koje jedinica nije jasna</translation>
  </message>
  <message>
   <source>has no unit of angle</source>
   <translation>nema kutnu jedinicu</translation>
  </message>
  <message>
   <source>has no unit of length</source>
   <translation>nema jedinicu duljine</translation>
  </message>
  <message>
   <source>heights</source>
   <translation>visine</translation>
  </message>
  <message>
   <source>in a plane, as the control has no CRS; its coordinates are taken to be in {unit}</source>
   <translation>u ravnini, jer poznate točke nemaju KRS; jedinica njihovih koordinata: {unit}</translation>
  </message>
  <message>
   <source>in a plane, as the control's CRS is not tied to the Earth</source>
   <translation>u ravnini, jer KRS poznatih točaka nije vezan uz Zemlju</translation>
  </message>
  <message>
   <source>in the plane of the control's grid, with no reductions</source>
   <translation>u ravnini projekcije poznatih točaka, bez redukcija</translation>
  </message>
  <message>
   <source>in the whole job</source>
   <translation>u cijelom poslu</translation>
  </message>
  <message>
   <source>is cut short</source>
   <translation>je odrezana</translation>
  </message>
  <message>
   <source>is followed by a broken word</source>
   <translation>stoji ispred oštećene riječi</translation>
  </message>
  <message>
   <source>is missing</source>
   <translation>nedostaje</translation>
  </message>
  <message>
   <source>is more than a full circle</source>
   <translation>premašuje puni krug</translation>
  </message>
  <message>
   <source>is negative</source>
   <translation>ima negativnu vrijednost</translation>
  </message>
  <message>
   <source>is not a number</source>
   <translation>nije broj</translation>
  </message>
  <message>
   <source>is not in degrees, minutes and seconds</source>
   <translation>nije u stupnjevima, minutama i sekundama</translation>
  </message>
  <message>
   <source>is there twice, with different values</source>
   <translation>pojavljuje se dvaput, s različitim vrijednostima</translation>
  </message>
  <message>
   <source>known</source>
   <translation>poznata</translation>
  </message>
  <message>
   <source>left</source>
   <translation>lijevo</translation>
  </message>
  <message>
   <source>length {length:.2f} {unit}; linear misclosure {gap:.4f} {unit} (predicted {sd:.4f}), 1:{ratio}</source>
   <translation>duljina {length:.2f} {unit}; linearna nesuglasica {gap:.4f} {unit} (očekivano {sd:.4f}), 1:{ratio}</translation>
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
   <translation>nesuglasica {gap:+.2f} mm (očekivano {sd:.2f})</translation>
  </message>
  <message>
   <source>no</source>
   <translation>ne</translation>
  </message>
  <message>
   <source>no CRS</source>
   <translation>bez KRS-a</translation>
  </message>
  <message>
   <source>no position has the time of this precision</source>
   <translation>nijedan položaj nema vrijeme ove preciznosti</translation>
  </message>
  <message>
   <source>no vector or sight uses the base</source>
   <translation>nijedan vektor ni vizura ne koristi bazu</translation>
  </message>
  <message>
   <source>none</source>
   <translation>nema</translation>
  </message>
  <message>
   <source>north</source>
   <translation>sjever</translation>
  </message>
  <message>
   <source>not tested</source>
   <translation>nije ispitano</translation>
  </message>
  <message>
   <source>nothing was measured</source>
   <translation>ništa nije izmjereno</translation>
  </message>
  <message>
   <source>observations</source>
   <translation>mjerenja</translation>
  </message>
  <message>
   <source>on the ground, with mean height {height:g}, geoid height {geoid:g} and refraction coefficient {refraction:g}</source>
   <translation>na terenu, sa srednjom visinom {height:g}, undulacijom geoida {geoid:g} i koeficijentom refrakcije {refraction:g}</translation>
  </message>
  <message>
   <source>on the ground, with mean height {height:g}, the geoid model '{name}' ({verticals}) and refraction coefficient {refraction:g}</source>
   <translation>na terenu, sa srednjom visinom {height:g}, modelom geoida '{name}' ({verticals}) i koeficijentom refrakcije {refraction:g}</translation>
  </message>
  <message>
   <source>one-sided</source>
   <translation>jednostrani</translation>
  </message>
  <message>
   <source>own limit on the semi-major axis</source>
   <translation>vlastita granica velike poluosi</translation>
  </message>
  <message>
   <source>packed D.MMSS</source>
   <translation>sažeto S.MMSS</translation>
  </message>
  <message>
   <source>passed</source>
   <translation>zadovoljava</translation>
  </message>
  <message>
   <source>passed, but not checked</source>
   <translation>zadovoljava, ali bez kontrole</translation>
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
   <translation>glavne osi</translation>
  </message>
  <message>
   <source>radial RMS</source>
   <translation>radijalni RMS</translation>
  </message>
  <message>
   <source>radians</source>
   <translation>radijani</translation>
  </message>
  <message>
   <source>radius of the 95 % circle, {limit}</source>
   <translation>polumjer kružnice 95 %, {limit}</translation>
  </message>
  <message>
   <source>refraction</source>
   <translation>refrakcija</translation>
  </message>
  <message>
   <source>resection</source>
   <translation>presjek natrag</translation>
  </message>
  <message>
   <source>right</source>
   <translation>desno</translation>
  </message>
  <message>
   <source>row {row}: {reason}</source>
   <translation>redak {row}: {reason}</translation>
  </message>
  <message>
   <source>semi-major axis at {percent:g} %, {limit}</source>
   <translation>velika poluos pri {percent:g} %, {limit}</translation>
  </message>
  <message>
   <source>shared by a setup</source>
   <translation>zajedničke postavu</translation>
  </message>
  <message>
   <source>staff readings are not read. Enter the height differences in a table</source>
   <translation>očitanja letve ne čitaju se. Unesite visinske razlike u tablicu</translation>
  </message>
  <message>
   <source>standard deviation per axis</source>
   <translation>standardno odstupanje po osi</translation>
  </message>
  <message>
   <source>stated accuracy {metres:g} m</source>
   <translation>navedena točnost {metres:g} m</translation>
  </message>
  <message>
   <source>survey,error ellipse,covariance,precision,least squares</source>
   <translation>geodezija,elipsa pogrešaka,kovarijanca,preciznost,izjednačenje</translation>
  </message>
  <message>
   <source>the checksum is wrong or missing</source>
   <translation>kontrolni zbroj je pogrešan ili nedostaje</translation>
  </message>
  <message>
   <source>the controller uses another record of this name</source>
   <translation>kontroler koristi drugi zapis s tim nazivom</translation>
  </message>
  <message>
   <source>the covariance is not positive definite</source>
   <translation>kovarijanca nije pozitivno definitna</translation>
  </message>
  <message>
   <source>the error is common to all observations of a kind</source>
   <translation>pogreška je zajednička svim mjerenjima jedne vrste</translation>
  </message>
  <message>
   <source>the file has no header, and the kind of coordinates is unclear. Add it</source>
   <translation>datoteka nema zaglavlje, a vrsta koordinata nije jasna. Dodajte ga</translation>
  </message>
  <message>
   <source>the geometry is missing or invalid</source>
   <translation>geometrija nedostaje ili nije valjana</translation>
  </message>
  <message>
   <source>the grid coordinates lack the GPS record of their point</source>
   <translation>koordinatama u projekciji nedostaje GPS zapis njihove točke</translation>
  </message>
  <message>
   <source>the line has no readings</source>
   <translation>nivelmanski vlak nema očitanja</translation>
  </message>
  <message>
   <source>the measurement was repeated</source>
   <translation>mjerenje je ponovljeno</translation>
  </message>
  <message>
   <source>the offset shot has no distance</source>
   <translation>ekscentrično mjerenje nema duljinu</translation>
  </message>
  <message>
   <source>the point has known coordinates</source>
   <translation>točka ima poznate koordinate</translation>
  </message>
  <message>
   <source>the point has no grid coordinates</source>
   <translation>točka nema koordinate u projekciji</translation>
  </message>
  <message>
   <source>the point's GNSS position is used instead</source>
   <translation>umjesto toga koristi se GNSS položaj točke</translation>
  </message>
  <message>
   <source>the position lacks the GS record with its name</source>
   <translation>položaju nedostaje GS zapis s njegovim nazivom</translation>
  </message>
  <message>
   <source>the receiver had no measured position</source>
   <translation>prijamnik nije imao izmjeren položaj</translation>
  </message>
  <message>
   <source>the record has no staff reading</source>
   <translation>zapis nema očitanje letve</translation>
  </message>
  <message>
   <source>the record is cut short. If it began a new station, the sights after it have the wrong one. Correct it, or delete it</source>
   <translation>zapis je odrezan. Ako je započinjao novo stajalište, vizure iza njega imaju pogrešno. Ispravite ga ili izbrišite</translation>
  </message>
  <message>
   <source>the record is damaged. Correct it, or delete it</source>
   <translation>zapis je oštećen. Ispravite ga ili izbrišite</translation>
  </message>
  <message>
   <source>the record is neither a sight nor a point</source>
   <translation>zapis nije ni vizura ni točka</translation>
  </message>
  <message>
   <source>the redundancy cannot tell which of them is wrong</source>
   <translation>prekobrojna mjerenja ne mogu pokazati koje je pogrešno</translation>
  </message>
  <message>
   <source>the resection has no result</source>
   <translation>presjek natrag nema rezultata</translation>
  </message>
  <message>
   <source>the resection was started again</source>
   <translation>presjek natrag ponovno je pokrenut</translation>
  </message>
  <message>
   <source>the same line of levels is in the file twice</source>
   <translation>isti je nivelmanski vlak dvaput u datoteci</translation>
  </message>
  <message>
   <source>the setup was abandoned, and made again with other values</source>
   <translation>postav je napušten i ponovljen s drugim vrijednostima</translation>
  </message>
  <message>
   <source>the sight was switched off in the controller</source>
   <translation>vizura je isključena u kontroleru</translation>
  </message>
  <message>
   <source>the sights are good, and their station needs a name of its own</source>
   <translation>vizure su dobre, a njihovo stajalište treba vlastiti naziv</translation>
  </message>
  <message>
   <source>the staff readings lack a backsight or a foresight</source>
   <translation>među očitanjima nedostaje zadnja ili prednja letva</translation>
  </message>
  <message>
   <source>the station program was not finished</source>
   <translation>program za stajalište nije dovršen</translation>
  </message>
  <message>
   <source>the target has the station's name. Correct one of them</source>
   <translation>cilj ima naziv stajališta. Ispravite jedan od njih</translation>
  </message>
  <message>
   <source>the units are damaged, so all that follows may be wrong. Correct them</source>
   <translation>jedinice su oštećene, pa sve što slijedi može biti pogrešno. Ispravite ih</translation>
  </message>
  <message>
   <source>the vector lacks the record of its base or its rover</source>
   <translation>vektoru nedostaje zapis njegove baze ili rovera</translation>
  </message>
  <message>
   <source>the vector or its covariance is incomplete</source>
   <translation>vektor ili njegova kovarijanca nisu potpuni</translation>
  </message>
  <message>
   <source>the vertex at ({east}, {north}) is not within {snap} of a point</source>
   <translation>lom na ({east}, {north}) nije unutar {snap} od neke točke</translation>
  </message>
  <message>
   <source>there is no determined point '{point}'</source>
   <translation>nema određene točke '{point}'</translation>
  </message>
  <message>
   <source>they are neither GGA nor GST</source>
   <translation>nisu ni GGA ni GST</translation>
  </message>
  <message>
   <source>they hold no measurement or coordinates</source>
   <translation>ne sadrže mjerenje ni koordinate</translation>
  </message>
  <message>
   <source>they only set the circle to zero</source>
   <translation>samo postavljaju krug na nulu</translation>
  </message>
  <message>
   <source>they repeat earlier sights in every digit, as in a file downloaded twice</source>
   <translation>u svakoj znamenki ponavljaju ranije vizure, kao u dvaput preuzetoj datoteci</translation>
  </message>
  <message>
   <source>they repeat what other records hold</source>
   <translation>ponavljaju ono što sadrže drugi zapisi</translation>
  </message>
  <message>
   <source>this kind of record is not read. Enter its values in a table</source>
   <translation>ova se vrsta zapisa ne čita. Unesite njegove vrijednosti u tablicu</translation>
  </message>
  <message>
   <source>too much is wrong, so check the units and the precisions</source>
   <translation>previše je toga pogrešno, pa provjerite jedinice i preciznosti</translation>
  </message>
  <message>
   <source>two-sided</source>
   <translation>dvostrani</translation>
  </message>
  <message>
   <source>up</source>
   <translation>gore</translation>
  </message>
  <message>
   <source>vectors</source>
   <translation>vektori</translation>
  </message>
  <message>
   <source>with deflections</source>
   <translation>s otklonima vertikale</translation>
  </message>
  <message>
   <source>without deflections</source>
   <translation>bez otklona vertikale</translation>
  </message>
  <message>
   <source>word {index} {reason}. Correct it, or delete it</source>
   <translation>riječ {index} {reason}. Ispravite je ili izbrišite</translation>
  </message>
  <message>
   <source>yes</source>
   <translation>da</translation>
  </message>
  <message>
   <source>zenith index error</source>
   <translation>pogreška indeksa vertikalnog kruga</translation>
  </message>
  <message>
   <source>{angle}, from true north clockwise to grid north</source>
   <translation>{angle}, od pravog sjevera u smjeru kazaljke na satu do sjevera projekcije</translation>
  </message>
  <message>
   <source>{a} and {b} are given two different correlations. Remove one of them.</source>
   <translation>Za {a} i {b} zadane su dvije različite korelacije. Uklonite jednu.</translation>
  </message>
  <message>
   <source>{columns} are two faces. Their mean counts as one '{kind}'.</source>
   <translation>{columns} su dva položaja durbina. Njihova se sredina računa kao jedan '{kind}'.</translation>
  </message>
  <message>
   <source>{columns}: these are large beside their values, and may be millimetres. Put the unit in the header, as in '{example} [mm]'.</source>
   <translation>{columns}: ovo je veliko u odnosu na pripadne vrijednosti i možda su milimetri. Upišite jedinicu u zaglavlje, npr. '{example} [mm]'.</translation>
  </message>
  <message>
   <source>{columns}: these look like millimetres, but were read as {wrong}. If they are, put the unit in the header, as in 'dh [mm]'.</source>
   <translation>{columns}: ovo izgleda kao milimetri, a pročitano je kao {wrong}. Ako jesu, upišite jedinicu u zaglavlje, npr. 'dh [mm]'.</translation>
  </message>
  <message>
   <source>{columns}: these look like millimetres, but were read as {wrong}. If they are, put the unit in the header, as in 'sd_distance [mm]'.</source>
   <translation>{columns}: ovo izgleda kao milimetri, a pročitano je kao {wrong}. Ako jesu, upišite jedinicu u zaglavlje, npr. 'sd_distance [mm]'.</translation>
  </message>
  <message>
   <source>{columns}: values of about {size:.3g} look like millimetres or centimetres, but were read as {wrong}. Put the unit in the header, as in '{column} [{small}]', or '{column} [{large}]' if they are right.</source>
   <translation>{columns}: vrijednosti oko {size:.3g} izgledaju kao milimetri ili centimetri, a pročitane su kao {wrong}. Upišite jedinicu u zaglavlje, npr. '{column} [{small}]', ili '{column} [{large}]' ako su točne.</translation>
  </message>
  <message>
   <source>{count} correlations have no effect: they name a coordinate without a standard deviation, or a row that is switched off.</source>
   <translation>Korelacija bez učinka: {count}. Navode koordinatu bez standardnog odstupanja ili isključeni redak.</translation>
  </message>
  <message>
   <source>{count} epochs have no time, and are placed between their neighbours. Fill it in if the rows are not in the order of time.</source>
   <translation>Epoha bez vremena: {count}; smještaju se između susjednih. Upišite vrijeme ako reci nisu u vremenskom redoslijedu.</translation>
  </message>
  <message>
   <source>{count} points are rejected in all.</source>
   <translation>Ukupno odbačenih točaka: {count}.</translation>
  </message>
  <message>
   <source>{count} positions have no precision, and are only approximate points (lines {numbers}). Log the receiver's error estimates too.</source>
   <translation>Položaja bez preciznosti: {count}; to su samo približne točke (reci {numbers}). Bilježite i prijamnikove procjene pogrešaka.</translation>
  </message>
  <message>
   <source>{count} sights give no height, as in the controller: they lack an instrument or target height, or were used for the position only.</source>
   <translation>Vizura koje ne daju visinu, kao ni u kontroleru: {count}. Nedostaje im visina instrumenta ili signala ili su korištene samo za položaj.</translation>
  </message>
  <message>
   <source>{count} without a position</source>
   <translation>{count} bez položaja</translation>
  </message>
  <message>
   <source>{first} and {second} are fixed at different coordinates, and cannot be joined. Give one of them the role 'approximate'.</source>
   <translation>{first} i {second} fiksirane su na različitim koordinatama i ne mogu se spojiti. Dajte jednoj ulogu 'approximate'.</translation>
  </message>
  <message>
   <source>{fixed} fixed and {weighted} weighted points</source>
   <translation>fiksnih točaka {fixed}, s težinom {weighted}</translation>
  </message>
  <message>
   <source>{items} and {count} more</source>
   <translation>{items} i još {count}</translation>
  </message>
  <message>
   <source>{label} lacks a number or a known unit. Correct it, or delete it</source>
   <translation>{label} nema broj ili poznatu jedinicu. Ispravite to ili izbrišite</translation>
  </message>
  <message>
   <source>{length:g} mm in the {percent:g} % ellipses</source>
   <translation>{length:g} mm u elipsama {percent:g} %</translation>
  </message>
  <message>
   <source>{levelling} per √km, or 2 × ({gnss}) in a GNSS vector</source>
   <translation>{levelling} po √km, ili 2 × ({gnss}) u GNSS vektoru</translation>
  </message>
  <message>
   <source>{names}: up to {km:.0f} km outside the area for which '{crs}' is meant, so the scale and north that it gives may be wrong. Check the coordinates and the CRS. Local coordinates need a layer with no CRS.</source>
   <translation>{names}: do {km:.0f} km izvan područja kojem je '{crs}' namijenjen, pa mjerilo i sjever koje daje mogu biti pogrešni. Provjerite koordinate i KRS. Lokalne koordinate trebaju sloj bez KRS-a.</translation>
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
   <translation>mjerenja {observations}, prekobrojnih {redundancy}, iteracija {iterations}</translation>
  </message>
  <message>
   <source>{observation} alone gives {percent:.0f} % of the variance of '{group}'. It is probably a blunder that shifts the points: check it, or leave it out.</source>
   <translation>Samo mjerenje {observation} daje {percent:.0f} % varijance skupine '{group}'. Vjerojatno je to gruba pogreška koja pomiče točke: provjerite ga ili izostavite.</translation>
  </message>
  <message>
   <source>{observation} has no precision, and no length to derive one from. Fill in its standard deviation, or the length of the levelled line in a column 'length'.</source>
   <translation>{observation} nema preciznost ni duljinu iz koje bi se izvela. Upišite standardno odstupanje ili duljinu nivelmanske strane u stupac 'length'.</translation>
  </message>
  <message>
   <source>{observation} runs between two of the points to join, so they are not one mark. Take that pair out.</source>
   <translation>{observation} ide između dviju točaka za spajanje, pa one nisu ista točka. Uklonite taj par.</translation>
  </message>
  <message>
   <source>{parameter}: '{value}' is not usable. Give a positive number with its unit, such as {example}.</source>
   <translation>{parameter}: '{value}' nije upotrebljivo. Zadajte pozitivan broj s jedinicom, npr. {example}.</translation>
  </message>
  <message>
   <source>{parameter}: QGIS does not know the CRS '{crs}'. Choose one from the list, or give its code, such as EPSG:25832.</source>
   <translation>{parameter}: QGIS ne poznaje KRS '{crs}'. Odaberite ga s popisa ili zadajte njegov kod, npr. EPSG:25832.</translation>
  </message>
  <message>
   <source>{percent:g} % radius</source>
   <translation>polumjer {percent:g} %</translation>
  </message>
  <message>
   <source>{percent:g} %, factor {factor:.4f}</source>
   <translation>{percent:g} %, faktor {factor:.4f}</translation>
  </message>
  <message>
   <source>{points} were measured with an offset, whose error is missing from their ellipses. Give those sights standard deviations of their own.</source>
   <translation>Točke {points} izmjerene su ekscentrično, a pogreška ekscentriciteta nedostaje u njihovim elipsama. Dajte tim vizurama vlastita standardna odstupanja.</translation>
  </message>
  <message>
   <source>{points}: up to {count} rows of one point are averaged as independent occupations. Epochs share their errors, so the ellipse may be up to {factor:.0f} times too small. Run 'Average GNSS epochs' (average) first, and use its points.</source>
   <translation>{points}: reci jedne točke (do {count}) osrednjavaju se kao neovisne sesije. Epohe imaju zajedničke pogreške, pa elipsa može biti do {factor:.0f} puta premala. Najprije pokrenite 'Osrednjavanje GNSS epoha' (average) i upotrijebite dobivene točke.</translation>
  </message>
  <message>
   <source>{point} has moved {size} ({parts}), or its coordinates are wrong. Check them, or give it the role 'approximate'.</source>
   <translation>Točka {point} pomaknula se za {size} ({parts}) ili su joj koordinate pogrešne. Provjerite ih ili joj dajte ulogu 'approximate'.</translation>
  </message>
  <message>
   <source>{point}: set free.</source>
   <translation>{point}: točka je oslobođena.</translation>
  </message>
  <message>
   <source>{point}: the height is set free.</source>
   <translation>{point}: visina je oslobođena.</translation>
  </message>
  <message>
   <source>{point}: the position is set free.</source>
   <translation>{point}: položaj je oslobođen.</translation>
  </message>
  <message>
   <source>{rows}: '{kind}' changed from {old} to {new}.</source>
   <translation>{rows}: '{kind}' promijenjeno s {old} na {new}.</translation>
  </message>
  <message>
   <source>{rows}: '{kind}' left out.</source>
   <translation>{rows}: '{kind}' izostavljeno.</translation>
  </message>
  <message>
   <source>{rows}: '{kind}' turned by half a circle.</source>
   <translation>{rows}: '{kind}' zakrenuto za pola kruga.</translation>
  </message>
  <message>
   <source>{rows}: left out.</source>
   <translation>{rows}: izostavljeno.</translation>
  </message>
  <message>
   <source>{row} (feature id {feature})</source>
   <translation>{row} (ID objekta {feature})</translation>
  </message>
  <message>
   <source>{row}: '{kind}' is off by {size}. Check it in the field book, or leave it out.</source>
   <translation>{row}: '{kind}' odstupa za {size}. Provjerite u terenskom zapisniku ili izostavite.</translation>
  </message>
  <message>
   <source>{row}: the direction is half a turn off. Check its face.</source>
   <translation>{row}: pravac odstupa za pola kruga. Provjerite položaj durbina.</translation>
  </message>
  <message>
   <source>{scale}, applied (projection and height combined)</source>
   <translation>{scale}, primijenjeno (projekcija i visina zajedno)</translation>
  </message>
  <message>
   <source>{scale}, not applied</source>
   <translation>{scale}, nije primijenjeno</translation>
  </message>
  <message>
   <source>{setup} stood elsewhere, and fits no other point. Give its station a name of its own.</source>
   <translation>{setup} bio je drugdje i ne odgovara nijednoj drugoj točki. Dajte njegovu stajalištu vlastiti naziv.</translation>
  </message>
  <message>
   <source>{setup} stood {size} off that point. Check its name and its centring.</source>
   <translation>{setup} bio je {size} od te točke. Provjerite naziv i centriranje.</translation>
  </message>
  <message>
   <source>{source}, imported from {file}</source>
   <translation>{source}, uvezeno iz {file}</translation>
  </message>
  <message>
   <source>{source}, with unsaved edits</source>
   <translation>{source}, s nespremljenim izmjenama</translation>
  </message>
  <message>
   <source>{station} is the only known point, and its circle alone gives north. The ellipses hold in that system.</source>
   <translation>{station} je jedina poznata točka, a sjever daje samo njezin krug. Elipse vrijede u tom sustavu.</translation>
  </message>
  <message>
   <source>{used} of {rows} epochs give {count} points.</source>
   <translation>Korišteno epoha: {used} od {rows}; dobiveno točaka: {count}.</translation>
  </message>
  <message>
   <source>Δ is a free adjustment of the observations less the given coordinates. A point does not fit if a cause names it.</source>
   <translation>Δ je razlika koordinata iz slobodnog izjednačenja mjerenja i zadanih koordinata. Točka se ne slaže ako je neki uzrok imenuje.</translation>
  </message>
  <message>
   <source>σ: standard deviation. a, b: semi-axes of the {percent:g} % ellipse. θ: azimuth of a.</source>
   <translation>σ: standardno odstupanje. a, b: poluosi elipse {percent:g} %. θ: smjerni kut poluosi a.</translation>
  </message>
  <message>
   <source>σ₀ with this mended</source>
   <translation>σ₀ nakon ispravka</translation>
  </message>
  <message>
   <source>σ₀ {sigma0} · redundancy {redundancy} · suspects {suspects}</source>
   <translation>σ₀ {sigma0} · prekobrojnih {redundancy} · sumnjivih {suspects}</translation>
  </message>
  <message>
   <source>σ₀, a posteriori over a priori</source>
   <translation>σ₀, a posteriori prema a priori</translation>
  </message>
 </context>
</TS>
