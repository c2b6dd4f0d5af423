<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="da">
 <!-- Machine-translated. Corrections from surveyors are welcome. -->
 <context>
  <name>Covaria</name>
  <message>
   <source>'Angles' lists {names}, which the formulas do not use. Check the spelling.</source>
   <translation>'Vinkler' nævner {names}, som formlerne ikke bruger. Kontrollér stavningen.</translation>
  </message>
  <message>
   <source>'hi' and 'ht' are not used: no row has a zenith angle or a slope distance.</source>
   <translation>'hi' og 'ht' bruges ikke: ingen række har en zenitdistance eller en skrå afstand.</translation>
  </message>
  <message>
   <source>'{column}' is a running distance.</source>
   <translation>'{column}' er en løbende afstand.</translation>
  </message>
  <message>
   <source>'{column}' is below 0.1 mm, and seems to be in degrees or a variance: the ellipses would be far too small. Convert it to metres, or add [m] to its header.</source>
   <translation>'{column}' er under 0.1 mm og ser ud til at være i grader eller en varians: ellipserne ville blive alt for små. Omregn til meter, eller føj [m] til overskriften.</translation>
  </message>
  <message>
   <source>'{column}' is higher than a tripod or a pole in rows {rows}. Correct it, or add [m] to its header if it is right.</source>
   <translation>'{column}' er højere end et stativ eller en stok i rækkerne {rows}. Ret værdien, eller føj [m] til overskriften, hvis den er rigtig.</translation>
  </message>
  <message>
   <source>'{column}' is one figure for both axes. Choose it as the column with one horizontal accuracy, and not for east or north.</source>
   <translation>'{column}' er ét tal for begge akser. Vælg den som kolonne med én plannøjagtighed, ikke til øst eller nord.</translation>
  </message>
  <message>
   <source>'{column}' is over 50 times the horizontal precision, and may be in millimetres. Put its unit in the header, as in 'sd_height [mm]'.</source>
   <translation>'{column}' er over 50 gange plannøjagtigheden og er måske i millimeter. Skriv enheden i overskriften, fx 'sd_height [mm]'.</translation>
  </message>
  <message>
   <source>'{column}' is read as '{choice}', which makes the ellipses {ratio:.1f} times smaller than its header says. Choose 'as its header says', unless the header is wrong.</source>
   <translation>'{column}' læses som '{choice}', hvilket gør ellipserne {ratio:.1f} gange mindre, end overskriften angiver. Vælg 'som overskriften angiver', medmindre overskriften er forkert.</translation>
  </message>
  <message>
   <source>'{column}' is read as clockwise from the station before, as interior angles are in a loop that runs anticlockwise. Otherwise the figure is mirrored, and fits just as well. Name the column 'clockwise angle' or 'anticlockwise angle'.</source>
   <translation>'{column}' læses med uret fra den forrige opstilling, som indvendige vinkler i et lukket træk, der går mod uret. Ellers er figuren spejlvendt og passer lige så godt. Kald kolonnen 'clockwise angle' eller 'anticlockwise angle'.</translation>
  </message>
  <message>
   <source>'{column}' is the length of each sight.</source>
   <translation>'{column}' er længden af hvert sigte.</translation>
  </message>
  <message>
   <source>'{column}' of a Covaria layer holds standard values, and the ellipses come out {factor:.2f} times too small. Set the input confidence to 0.</source>
   <translation>'{column}' i et Covaria-lag indeholder standardværdier, og ellipserne bliver {factor:.2f} gange for små. Sæt inputtets konfidensniveau til 0.</translation>
  </message>
  <message>
   <source>'{confidence}' says {percent:g} %, but '{column}' was not read at that confidence. If it applies, the ellipses are {ratio:.2f} times their true size: give it as the input confidence, or say that the accuracy is such a radius. Rows of different confidence need a run each.</source>
   <translation>'{confidence}' angiver {percent:g} %, men '{column}' blev ikke læst ved det konfidensniveau. Hvis det gælder, er ellipserne {ratio:.2f} gange deres sande størrelse: angiv det som inputtets konfidensniveau, eller angiv, at nøjagtigheden er en sådan radius. Rækker med forskelligt konfidensniveau kræver hver sin kørsel.</translation>
  </message>
  <message>
   <source>'{crs}' does not reach this point. Correct it, or the CRS.</source>
   <translation>'{crs}' dækker ikke dette punkt. Ret punktet eller CRS'et.</translation>
  </message>
  <message>
   <source>'{crs}' is geocentric, not a map. Choose another output CRS.</source>
   <translation>'{crs}' er geocentrisk, ikke et kort. Vælg et andet output-CRS.</translation>
  </message>
  <message>
   <source>'{file}' cannot be read: {error}.</source>
   <translation>'{file}' kan ikke læses: {error}.</translation>
  </message>
  <message>
   <source>'{file}' exists already and is left as it is. Choose a new name.</source>
   <translation>'{file}' findes allerede og forbliver uændret. Vælg et nyt navn.</translation>
  </message>
  <message>
   <source>'{file}' exists. Give the job a new name.</source>
   <translation>'{file}' findes allerede. Giv jobbet et nyt navn.</translation>
  </message>
  <message>
   <source>'{file}' holds no job. Start one from its layers.</source>
   <translation>'{file}' indeholder intet job. Start et ud fra filens lag.</translation>
  </message>
  <message>
   <source>'{file}' holds no point or observation.</source>
   <translation>'{file}' indeholder intet punkt og ingen observation.</translation>
  </message>
  <message>
   <source>'{file}' is a folder. Give the name of a file.</source>
   <translation>'{file}' er en mappe. Angiv navnet på en fil.</translation>
  </message>
  <message>
   <source>'{file}' is in none of the known formats: {formats}. A plain table needs no import: give it straight to an algorithm.</source>
   <translation>'{file}' har ingen af de kendte formater: {formats}. En almindelig tabel skal ikke importeres: giv den direkte til en algoritme.</translation>
  </message>
  <message>
   <source>'{file}' is in the format {format}, which is not read. {remedy}</source>
   <translation>'{file}' er i formatet {format}, som ikke læses. {remedy}</translation>
  </message>
  <message>
   <source>'{file}' is larger than the limit of {limit} MB. Split it.</source>
   <translation>'{file}' er større end grænsen på {limit} MB. Del filen.</translation>
  </message>
  <message>
   <source>'{file}' is not valid UTF-8, and is read as {encoding}. If these look wrong, set the encoding under the advanced parameters: {words}</source>
   <translation>'{file}' er ikke gyldig UTF-8 og læses som {encoding}. Ser disse ord forkerte ud, så angiv tegnsættet under de avancerede parametre: {words}</translation>
  </message>
  <message>
   <source>'{file}' is not valid text in {encoding}. Save it as UTF-8.</source>
   <translation>'{file}' er ikke gyldig tekst i {encoding}. Gem filen som UTF-8.</translation>
  </message>
  <message>
   <source>'{file}' is read-only. Choose another file.</source>
   <translation>'{file}' er skrivebeskyttet. Vælg en anden fil.</translation>
  </message>
  <message>
   <source>'{first}' and '{second}' would overwrite each other. Give each its own file, or its own layer with 'Save to GeoPackage'.</source>
   <translation>'{first}' og '{second}' ville overskrive hinanden. Giv hver sin egen fil eller sit eget lag med 'Gem til GeoPackage'.</translation>
  </message>
  <message>
   <source>'{kind}' is not read</source>
   <translation>'{kind}' læses ikke</translation>
  </message>
  <message>
   <source>'{name}' has no standard deviation, and counts as exact, in rows {rows}.</source>
   <translation>'{name}' har ingen spredning og regnes for fejlfri i rækkerne {rows}.</translation>
  </message>
  <message>
   <source>'{name}' holds the shifts between two datums, and is no geoid model. Choose a raster of the geoid's heights above the ellipsoid.</source>
   <translation>'{name}' indeholder forskydningerne mellem to datummer og er ingen geoidemodel. Vælg en raster med geoidens højder over ellipsoiden.</translation>
  </message>
  <message>
   <source>'{name}' is NULL in rows {rows}: {reason}.</source>
   <translation>'{name}' er NULL i rækkerne {rows}: {reason}.</translation>
  </message>
  <message>
   <source>'{name}' is missing or not valid</source>
   <translation>'{name}' mangler eller er ugyldig</translation>
  </message>
  <message>
   <source>'{name}' is missing or not valid: '{value}'. Correct it.</source>
   <translation>'{name}' mangler eller er ugyldig: '{value}'. Ret det.</translation>
  </message>
  <message>
   <source>'{output}': {lost} of {rows} rows have no position, and the format of '{file}' cannot hold them. Save it as a GeoPackage to keep all rows.</source>
   <translation>'{output}': {lost} af {rows} rækker har ingen position, og formatet af '{file}' kan ikke rumme dem. Gem som GeoPackage for at beholde alle rækker.</translation>
  </message>
  <message>
   <source>'{table}' has a header, which contradicts CONTROL_COLUMNS. Leave that parameter empty, or correct the header.</source>
   <translation>'{table}' har en overskrift, som strider mod CONTROL_COLUMNS. Lad parameteren være tom, eller ret overskriften.</translation>
  </message>
  <message>
   <source>'{table}' has latitudes and longitudes, but no CRS that says on which datum. Choose one as the CRS of the table (CONTROL_CRS), such as EPSG:4326 for WGS 84.</source>
   <translation>'{table}' har bredder og længder, men intet CRS, der angiver deres datum. Vælg et som tabellens CRS (CONTROL_CRS), fx EPSG:4326 for WGS 84.</translation>
  </message>
  <message>
   <source>'{table}' has more rows than the limit of {limit}. Split it.</source>
   <translation>'{table}' har flere rækker end grænsen på {limit}. Del tabellen.</translation>
  </message>
  <message>
   <source>'{table}' has no CRS, and another unit than the length unit. The results' coordinates are in {unit}, so on the map they do not lie on that layer.</source>
   <translation>'{table}' har intet CRS og en anden enhed end længdeenheden. Resultaternes koordinater er i {unit}, så på kortet ligger de ikke oven på det lag.</translation>
  </message>
  <message>
   <source>'{table}' has no column 'target', and as a traverse sheet it does not show which leg each '{column}' belongs to. Write each on a row of its own between its two stations, or give every row a 'station', a 'target' and, for an angle, a 'backsight'.</source>
   <translation>'{table}' har ingen kolonne 'target' og viser som polygonskema ikke, hvilken side hver '{column}' hører til. Skriv hver værdi i sin egen række mellem dens to opstillinger, eller giv hver række 'station', 'target' og, ved en vinkel, 'backsight'.</translation>
  </message>
  <message>
   <source>'{table}' has no column 'target'. Its columns are: {columns}. Rename the right one, or choose it under the advanced parameters. A traverse sheet needs none, but then only 'station', 'distance', and 'angle' or 'bearing'.</source>
   <translation>'{table}' har ingen kolonne 'target'. Kolonnerne er: {columns}. Omdøb den rigtige, eller vælg den under de avancerede parametre. Et polygonskema behøver ingen, men må da kun have 'station', 'distance' og 'angle' eller 'bearing'.</translation>
  </message>
  <message>
   <source>'{table}' has no column '{name}'. Its columns are: {columns}. If it has no header, give their order in CONTROL_COLUMNS, as 'id north east height code' or PNEZD. Otherwise rename them, or choose them under the advanced parameters.</source>
   <translation>'{table}' har ingen kolonne '{name}'. Kolonnerne er: {columns}. Har tabellen ingen overskrift, så angiv deres rækkefølge i CONTROL_COLUMNS, fx 'id north east height code' eller PNEZD. Omdøb dem ellers, eller vælg dem under de avancerede parametre.</translation>
  </message>
  <message>
   <source>'{table}' has no column '{name}'. Its columns are: {columns}. Rename the right one, or choose it under the advanced parameters.</source>
   <translation>'{table}' har ingen kolonne '{name}'. Kolonnerne er: {columns}. Omdøb den rigtige, eller vælg den under de avancerede parametre.</translation>
  </message>
  <message>
   <source>'{table}' has no measured position in use. Check its coordinates, and its columns 'use' and 'solution'.</source>
   <translation>'{table}' har ingen målt position i brug. Kontrollér koordinaterne og kolonnerne 'use' og 'solution'.</translation>
  </message>
  <message>
   <source>'{table}' has no observation to use. Check its values and its column 'use'.</source>
   <translation>'{table}' har ingen brugbar observation. Kontrollér værdierne og kolonnen 'use'.</translation>
  </message>
  <message>
   <source>'{table}' has no rows. Check its selection and its filter.</source>
   <translation>'{table}' har ingen rækker. Kontrollér markering og filter.</translation>
  </message>
  <message>
   <source>'{table}' has numbers that are not read, and the results are wrong if they belong to the survey: {columns}. Give such a column a standard name, or start its name with 'note' if it plays no part.</source>
   <translation>'{table}' har tal, der ikke læses, og resultaterne er forkerte, hvis de hører til målingen: {columns}. Giv en sådan kolonne et standardnavn, eller begynd navnet med 'note', hvis den er uden betydning.</translation>
  </message>
  <message>
   <source>'{table}' has the columns {columns}, and which of x and y is east differs between countries. Rename them '{east}' and '{north}', or choose them under the advanced parameters.</source>
   <translation>'{table}' har kolonnerne {columns}, og om x eller y er øst, afhænger af landet. Omdøb dem til '{east}' og '{north}', eller vælg dem under de avancerede parametre.</translation>
  </message>
  <message>
   <source>'{table}' is filtered: {filter}</source>
   <translation>'{table}' er filtreret: {filter}</translation>
  </message>
  <message>
   <source>'{table}' is read as a levelling book: {count} height differences from {setups} setups. {lengths}</source>
   <translation>'{table}' læses som en nivellementsbog: {count} højdeforskelle fra {setups} opstillinger. {lengths}</translation>
  </message>
  <message>
   <source>'{table}' is read as a traverse sheet from {first} to {last}. Each angle turns clockwise from the station before to the next. {distances}</source>
   <translation>'{table}' læses som et polygonskema fra {first} til {last}. Hver vinkel regnes med uret fra den forrige opstilling til den næste. {distances}</translation>
  </message>
  <message>
   <source>'{table}' is read as heights without positions, but {columns} may hold coordinates. Name those 'east' and 'north', or 'latitude' and 'longitude'.</source>
   <translation>'{table}' læses som koter uden positioner, men {columns} indeholder måske koordinater. Kald dem 'east' og 'north' eller 'latitude' og 'longitude'.</translation>
  </message>
  <message>
   <source>'{table}' lies outside the control's CRS. Check its CRS.</source>
   <translation>'{table}' ligger uden for fikspunkternes CRS. Kontrollér dets CRS.</translation>
  </message>
  <message>
   <source>'{table}' must be a polygon layer.</source>
   <translation>'{table}' skal være et polygonlag.</translation>
  </message>
  <message>
   <source>'{table}' needs one of these sets of columns: {sets}. Its columns are: {columns}.</source>
   <translation>'{table}' skal have et af disse sæt kolonner: {sets}. Kolonnerne er: {columns}.</translation>
  </message>
  <message>
   <source>'{table}' seems to be imported, with angles in degrees, but they are read as {unit}. Choose degrees as the angle unit, or import the file again.</source>
   <translation>'{table}' ser ud til at være importeret, med vinkler i grader, men de læses som {unit}. Vælg grader som vinkelenhed, eller importér filen igen.</translation>
  </message>
  <message>
   <source>'{table}', row {row}, column '{column}', value '{value}': {remedy}</source>
   <translation>'{table}', række {row}, kolonne '{column}', værdi '{value}': {remedy}</translation>
  </message>
  <message>
   <source>'{table}', row {row}: the cells do not line up with the header. Check its quotes, or separate the cells with commas or semicolons.</source>
   <translation>'{table}', række {row}: cellerne passer ikke til overskriften. Kontrollér anførselstegnene, eller adskil cellerne med komma eller semikolon.</translation>
  </message>
  <message>
   <source>'{table}', row {row}: the feature has several points. Run 'Multipart to singleparts' first.</source>
   <translation>'{table}', række {row}: objektet har flere punkter. Kør først 'Multipart til singleparts'.</translation>
  </message>
  <message>
   <source>'{table}', row {row}: there are more cells than the header has. If numbers have decimal commas, separate the cells with semicolons. If a point list has no header, give the order of its columns in CONTROL_COLUMNS.</source>
   <translation>'{table}', række {row}: der er flere celler end i overskriften. Har tallene decimalkomma, så adskil cellerne med semikolon. Har en punktliste ingen overskrift, så angiv kolonnernes rækkefølge i CONTROL_COLUMNS.</translation>
  </message>
  <message>
   <source>'{unit}' is not a unit that fits here. Correct or remove it.</source>
   <translation>Enheden '{unit}' passer ikke her. Ret eller fjern den.</translation>
  </message>
  <message>
   <source>'{word}' cannot be observed. Write some of: {words}.</source>
   <translation>'{word}' kan ikke observeres. Skriv nogle af: {words}.</translation>
  </message>
  <message>
   <source>(all others)</source>
   <translation>(alle øvrige)</translation>
  </message>
  <message>
   <source>50 % radius</source>
   <translation>50 %-radius</translation>
  </message>
  <message>
   <source>68 % radius</source>
   <translation>68 %-radius</translation>
  </message>
  <message>
   <source>95 % circle (FGDC, ICSM)</source>
   <translation>95 %-cirkel (FGDC, ICSM)</translation>
  </message>
  <message>
   <source>95 % radius</source>
   <translation>95 %-radius</translation>
  </message>
  <message>
   <source>A Gama file cannot express {parameters}, so it would give other numbers. Export without, and compare with an adjustment without.</source>
   <translation>En Gama-fil kan ikke udtrykke {parameters} og ville derfor give andre tal. Eksportér uden, og sammenlign med en udjævning uden.</translation>
  </message>
  <message>
   <source>A GeoTIFF. Cells where no point could be determined have no data.</source>
   <translation>En GeoTIFF. Celler, hvor intet punkt kan bestemmes, har ingen data.</translation>
  </message>
  <message>
   <source>A ballpark transformation leads from '{source}' to '{target}': positions may be many metres off, though precisions hold. Choose the input's CRS for the output, or a transformation in the project's properties.</source>
   <translation>En grov transformation fører fra '{source}' til '{target}': positioner kan afvige mange meter, men nøjagtighederne gælder. Vælg inputtets CRS til output eller en transformation i projektets egenskaber.</translation>
  </message>
  <message>
   <source>A bar of a round number of millimetres, magnified as the ellipses are.</source>
   <translation>En stok på et rundt antal millimeter, forstørret som ellipserne.</translation>
  </message>
  <message>
   <source>A closing bracket is missing.</source>
   <translation>Der mangler en slutparentes.</translation>
  </message>
  <message>
   <source>A column for each quantity, and a row for each case.</source>
   <translation>En kolonne for hver størrelse og en række for hvert tilfælde.</translation>
  </message>
  <message>
   <source>A correlation lies between −1 and 1. Correct it.</source>
   <translation>En korrelation ligger mellem −1 og 1. Ret den.</translation>
  </message>
  <message>
   <source>A covariance needs both its variances, and cannot exceed the product of their roots. Check the values and their order.</source>
   <translation>En kovarians kræver begge varianser og kan ikke overstige produktet af deres rødder. Kontrollér værdier og rækkefølge.</translation>
  </message>
  <message>
   <source>A distance must be positive. If none was measured, leave the cell empty.</source>
   <translation>En afstand skal være positiv. Er ingen målt, så lad cellen være tom.</translation>
  </message>
  <message>
   <source>A farther control point is not used.</source>
   <translation>Et fjernere fikspunkt bruges ikke.</translation>
  </message>
  <message>
   <source>A latitude is at most 90°. Check whether it has changed places with the longitude.</source>
   <translation>En bredde er højst 90°. Kontrollér, om den er byttet om med længden.</translation>
  </message>
  <message>
   <source>A length; for pairs also with ppm, such as 20 mm + 50 ppm.</source>
   <translation>En længde; for punktpar også med ppm, fx 20 mm + 50 ppm.</translation>
  </message>
  <message>
   <source>A limit with ppm applies to pairs of points. Give relative ellipses, or give parcels and correlations with the points, or choose a limit without ppm.</source>
   <translation>En grænse med ppm gælder punktpar. Angiv relative ellipser, eller parceller og korrelationer sammen med punkterne, eller vælg en grænse uden ppm.</translation>
  </message>
  <message>
   <source>A line must read: name = expression</source>
   <translation>En linje skal lyde: navn = udtryk</translation>
  </message>
  <message>
   <source>A name in a formula is a column or an earlier result. The column sd_b is the standard deviation of b, and rho_b_c its correlation with c. A column without a standard deviation is exact.</source>
   <translation>Et navn i en formel er en kolonne eller et tidligere resultat. Kolonnen sd_b er spredningen på b, og rho_b_c korrelationen med c. En kolonne uden spredning er fejlfri.</translation>
  </message>
  <message>
   <source>A nearer control point is not used.</source>
   <translation>Et nærmere fikspunkt bruges ikke.</translation>
  </message>
  <message>
   <source>A number, a name or a bracket must stand here.</source>
   <translation>Her skal stå et tal, et navn eller en parentes.</translation>
  </message>
  <message>
   <source>A point in a geocentric CRS needs X, Y and Z. Use a layer with Z values.</source>
   <translation>Et punkt i et geocentrisk CRS kræver X, Y og Z. Brug et lag med Z-værdier.</translation>
  </message>
  <message>
   <source>A point layer or a table with a row for each epoch, such as an imported log.</source>
   <translation>Et punktlag eller en tabel med en række pr. epoke, fx en importeret log.</translation>
  </message>
  <message>
   <source>A point layer, or a table with east and north.</source>
   <translation>Et punktlag eller en tabel med east og north.</translation>
  </message>
  <message>
   <source>A point layer, or a table with east and north. 'id' names each point. Points are fixed unless they have sd_east and sd_north, or a 'role' of approximate or datum.</source>
   <translation>Et punktlag eller en tabel med east og north. 'id' navngiver hvert punkt. Punkter er faste, medmindre de har sd_east og sd_north eller 'role' approximate eller datum.</translation>
  </message>
  <message>
   <source>A pole has no east or north in '{crs}'. Choose a polar CRS.</source>
   <translation>En pol har hverken øst eller nord i '{crs}'. Vælg et polært CRS.</translation>
  </message>
  <message>
   <source>A position needs both east and north. Fill in both, or neither.</source>
   <translation>En position kræver både øst og nord. Udfyld begge eller ingen.</translation>
  </message>
  <message>
   <source>A position needs both latitude and longitude. Fill in both, or neither.</source>
   <translation>En position kræver både bredde og længde. Udfyld begge eller ingen.</translation>
  </message>
  <message>
   <source>A priori trusts the precisions given. A posteriori scales them by how well the observations agree, and widens the ellipses where redundancy is small. By group scales each kind of observation, or each 'group', by a factor of its own.</source>
   <translation>A priori stoler på de angivne nøjagtigheder. A posteriori skalerer dem efter, hvor godt observationerne stemmer, og udvider ellipserne ved få overbestemmelser. Gruppevis skalerer hver observationstype eller hver 'group' med sin egen faktor.</translation>
  </message>
  <message>
   <source>A quadrant bearing is at most 90°. Correct it.</source>
   <translation>En kvadrantretning er højst 90°. Ret den.</translation>
  </message>
  <message>
   <source>A quantity's correlation with itself is 1.</source>
   <translation>En størrelses korrelation med sig selv er 1.</translation>
  </message>
  <message>
   <source>A raster of the geoid's heights above the ellipsoid, in metres. It replaces the single geoid height.</source>
   <translation>En raster med geoidens højder over ellipsoiden i meter. Den erstatter den enkelte geoidehøjde.</translation>
  </message>
  <message>
   <source>A resection needs directions or angles at a station that is not fixed in the control. Check the names, give the station the role 'approximate', or use 'Polar points'.</source>
   <translation>En tilbageskæring kræver retninger eller vinkler i en opstilling, der ikke er et fast fikspunkt. Kontrollér navnene, giv opstillingen rollen 'approximate', eller brug 'Polære punkter'.</translation>
  </message>
  <message>
   <source>A row cannot name the same point twice. Correct one of the names.</source>
   <translation>En række kan ikke nævne samme punkt to gange. Ret et af navnene.</translation>
  </message>
  <message>
   <source>A row for each sighting in the file.</source>
   <translation>En række for hvert sigte i filen.</translation>
  </message>
  <message>
   <source>A row has one target. Give the intermediate sight a row of its own.</source>
   <translation>En række har ét sigtepunkt. Giv mellemsigtet sin egen række.</translation>
  </message>
  <message>
   <source>A setup with no length is given {length} m, in two equal sights. For other lengths, fill in columns 'BS dist' and 'FS dist'.</source>
   <translation>En opstilling uden længde får {length} m, fordelt på to lige lange sigter. Udfyld kolonnerne 'BS dist' og 'FS dist' for andre længder.</translation>
  </message>
  <message>
   <source>A setup's length is taken from '{column}'.</source>
   <translation>En opstillings længde tages fra '{column}'.</translation>
  </message>
  <message>
   <source>A setup's length is the sum of its two sights.</source>
   <translation>En opstillings længde er summen af dens to sigter.</translation>
  </message>
  <message>
   <source>A sight of {length} is hardly possible (rows {rows}). Check the decimal mark, or put the unit in the header, as in 'distance [mm]' or 'distance [m]'.</source>
   <translation>Et sigte på {length} er næppe muligt (rækkerne {rows}). Kontrollér decimaltegnet, eller skriv enheden i overskriften, fx 'distance [mm]' eller 'distance [m]'.</translation>
  </message>
  <message>
   <source>A standard deviation cannot be negative. Correct it.</source>
   <translation>En spredning kan ikke være negativ. Ret den.</translation>
  </message>
  <message>
   <source>A survey of this size can hold {limit} weighted coordinates; here are {count}. Fix some of the control, or do not hold it.</source>
   <translation>En måling af denne størrelse kan fastholde {limit} vægtede koordinater; her er {count}. Gør nogle af fikspunkterne faste, eller undlad at fastholde de vægtede.</translation>
  </message>
  <message>
   <source>A table or a line layer. Leave it empty to observe all pairs within the range.</source>
   <translation>En tabel eller et linjelag. Lad feltet være tomt for at observere alle par inden for rækkevidden.</translation>
  </message>
  <message>
   <source>A table with 'station' and 'target', or lines or parcels: each side is then a pair.</source>
   <translation>En tabel med 'station' og 'target', eller linjer eller parceller: hver side er da et par.</translation>
  </message>
  <message>
   <source>A table with a row per sighting: 'station', 'target' and the measured values. A column such as sd_distance overrides the precision given below.</source>
   <translation>En tabel med en række pr. sigte: 'station', 'target' og de målte værdier. En kolonne som sd_distance går forud for nøjagtigheden nedenfor.</translation>
  </message>
  <message>
   <source>A table with columns a, b and rho, where a and b are quantities such as 17.distance (row 17) or A.east (control point A). Without it, all are independent.</source>
   <translation>En tabel med kolonnerne a, b og rho, hvor a og b er størrelser som 17.distance (række 17) eller A.east (fikspunkt A). Uden den er alle uafhængige.</translation>
  </message>
  <message>
   <source>A traverse needs the lengths of its legs, in a column distance or slope.</source>
   <translation>Et polygontræk kræver sidelængderne i en kolonne distance eller slope.</translation>
  </message>
  <message>
   <source>A variance must be positive. Correct it.</source>
   <translation>En varians skal være positiv. Ret den.</translation>
  </message>
  <message>
   <source>A vector needs all of {names}. Fill in the missing one.</source>
   <translation>En vektor kræver alle af {names}. Udfyld den manglende.</translation>
  </message>
  <message>
   <source>A weighted point needs both sd_east and sd_north. Fill in both, or neither.</source>
   <translation>Et vægtet punkt kræver både sd_east og sd_north. Udfyld begge eller ingen.</translation>
  </message>
  <message>
   <source>A wrong observation that only the control checks would show here too.</source>
   <translation>En forkert observation, som kun fikspunkterne kontrollerer, ville også vise sig her.</translation>
  </message>
  <message>
   <source>ALTA/NSPS has its own limit; the others use the one below.</source>
   <translation>ALTA/NSPS har sin egen grænse; de andre bruger den nedenfor.</translation>
  </message>
  <message>
   <source>ALTA/NSPS limits the 95 % relative ellipse between adjacent corners: adjust with the parcels as further pairs, then give the relative ellipses and the parcels here. FGDC and ICSM limit the radius of the 95 % circle of a point or a pair.</source>
   <translation>ALTA/NSPS begrænser den relative 95 %-ellipse mellem naboskelpunkter: udjævn med parcellerne som yderligere par, og angiv så de relative ellipser og parcellerne her. FGDC og ICSM begrænser radius i 95 %-cirklen for et punkt eller et par.</translation>
  </message>
  <message>
   <source>Accept</source>
   <translation>Acceptér</translation>
  </message>
  <message>
   <source>Accepted</source>
   <translation>Accepteret</translation>
  </message>
  <message>
   <source>Accepted [{code}]: {text}</source>
   <translation>Accepteret [{code}]: {text}</translation>
  </message>
  <message>
   <source>Accepted findings</source>
   <translation>Accepterede bemærkninger</translation>
  </message>
  <message>
   <source>Actual</source>
   <translation>Faktisk</translation>
  </message>
  <message>
   <source>Add models to the toolbox</source>
   <translation>Føj modeller til værktøjskassen</translation>
  </message>
  <message>
   <source>Adjust</source>
   <translation>Udjævn</translation>
  </message>
  <message>
   <source>Adjusted</source>
   <translation>Udjævnet</translation>
  </message>
  <message>
   <source>Adjustment</source>
   <translation>Udjævning</translation>
  </message>
  <message>
   <source>Adjusts a traverse by least squares, and reports its misclosures.</source>
   <translation>Udjævner et polygontræk efter mindste kvadraters princip og angiver dets gab.</translation>
  </message>
  <message>
   <source>Adjusts any mix of observations by least squares, in position and height.</source>
   <translation>Udjævner enhver blanding af observationer efter mindste kvadraters princip, i plan og kote.</translation>
  </message>
  <message>
   <source>After the removals nothing checks {observations}, so the blunders may be among those instead. Check them in the field book.</source>
   <translation>Efter fjernelserne er der ingen kontrol af {observations}, så de grove fejl kan i stedet være blandt dem. Kontrollér dem i målebogen.</translation>
  </message>
  <message>
   <source>All distances are off by {size:+.0f} ppm. Check the CRS, the mean height and the atmospheric correction, or estimate the distance scale.</source>
   <translation>Alle afstande afviger {size:+.0f} ppm. Kontrollér CRS, middelkote og atmosfærisk korrektion, eller estimér afstandenes målestoksfaktor.</translation>
  </message>
  <message>
   <source>All distances are off by {size}. Check the prism constant, or estimate the additive constant.</source>
   <translation>Alle afstande afviger {size}. Kontrollér prismekonstanten, eller estimér additionskonstanten.</translation>
  </message>
  <message>
   <source>All files</source>
   <translation>Alle filer</translation>
  </message>
  <message>
   <source>All its observations are left out with a gross error. Check them.</source>
   <translation>Alle dets observationer er udeladt på grund af en grov fejl. Kontrollér dem.</translation>
  </message>
  <message>
   <source>All {count}:</source>
   <translation>Alle {count}:</translation>
  </message>
  <message>
   <source>Allowed</source>
   <translation>Tilladt</translation>
  </message>
  <message>
   <source>Along the sight the error is that of the distance. Across it, it is the angle's error times the distance, so far points get wide ellipses.</source>
   <translation>Langs sigtet er fejlen afstandens. På tværs er den vinkelfejlen gange afstanden, så fjerne punkter får brede ellipser.</translation>
  </message>
  <message>
   <source>Also estimate</source>
   <translation>Estimér også</translation>
  </message>
  <message>
   <source>Also estimated</source>
   <translation>Også estimeret</translation>
  </message>
  <message>
   <source>Among so many, chance alone gives about {count}.</source>
   <translation>Blandt så mange giver tilfældet alene omkring {count}.</translation>
  </message>
  <message>
   <source>An earlier result has this name. Choose another.</source>
   <translation>Et tidligere resultat har dette navn. Vælg et andet.</translation>
  </message>
  <message>
   <source>An earlier row fixes this point at another height. Give both an sd_height, or the role_h 'approximate'.</source>
   <translation>En tidligere række fastholder dette punkt i en anden kote. Giv begge en sd_height eller role_h 'approximate'.</translation>
  </message>
  <message>
   <source>An earlier row fixes this point elsewhere. Remove one of them, or give both standard deviations. For GNSS epochs, run 'Average GNSS epochs' first.</source>
   <translation>En tidligere række fastholder punktet et andet sted. Fjern den ene, eller giv begge spredninger. Ved GNSS-epoker køres først 'Midling af GNSS-epoker'.</translation>
  </message>
  <message>
   <source>An earlier row has this known point too. Keep one row.</source>
   <translation>En tidligere række har også dette kendte punkt. Behold én række.</translation>
  </message>
  <message>
   <source>An ellipsoidal height needs a position, at which the geoid is read. Give one.</source>
   <translation>En ellipsoidehøjde kræver en position, hvor geoiden kan aflæses. Angiv en.</translation>
  </message>
  <message>
   <source>An observation's standard deviation must be positive. Leave the cell empty to use the data sheet's.</source>
   <translation>En observations spredning skal være positiv. Lad cellen være tom for at bruge databladets.</translation>
  </message>
  <message>
   <source>An operator is missing, or this is not allowed.</source>
   <translation>Der mangler en operator, eller dette er ikke tilladt.</translation>
  </message>
  <message>
   <source>An output could not be written: {error}</source>
   <translation>Et output kunne ikke skrives: {error}</translation>
  </message>
  <message>
   <source>An output of one of the other algorithms, or GNSS points with their accuracy.</source>
   <translation>Et output fra en af de andre algoritmer, eller GNSS-punkter med deres nøjagtighed.</translation>
  </message>
  <message>
   <source>Angle</source>
   <translation>Vinkel</translation>
  </message>
  <message>
   <source>Angle of cut (°)</source>
   <translation>Skæringsvinkel (°)</translation>
  </message>
  <message>
   <source>Angle of cut: {names}.</source>
   <translation>Skæringsvinkel: {names}.</translation>
  </message>
  <message>
   <source>Angle unit</source>
   <translation>Vinkelenhed</translation>
  </message>
  <message>
   <source>Angles</source>
   <translation>Vinkler</translation>
  </message>
  <message>
   <source>Angles are read as {unit}.</source>
   <translation>Vinkler læses som {unit}.</translation>
  </message>
  <message>
   <source>Angular misclosure</source>
   <translation>Vinkelsumsfejl</translation>
  </message>
  <message>
   <source>Area</source>
   <translation>Areal</translation>
  </message>
  <message>
   <source>As given they do not adjust, so the results are in the unit that fits.</source>
   <translation>Som angivet kan de ikke udjævnes, så resultaterne er i den enhed, der passer.</translation>
  </message>
  <message>
   <source>As in Gama, the antenna heights of vectors are not applied.</source>
   <translation>Som i Gama anvendes vektorers antennehøjder ikke.</translation>
  </message>
  <message>
   <source>As on the data sheet. The parts add up: 2 mm + 2 ppm is 4 mm at 1 km.</source>
   <translation>Som på databladet. Leddene lægges sammen: 2 mm + 2 ppm er 4 mm på 1 km.</translation>
  </message>
  <message>
   <source>At lines {lines}, a backsight in face two has the reading of face one, as its coordinates show. It is turned by half a circle.</source>
   <translation>I linjerne {lines} har et tilbagesigte i anden kikkertstilling aflæsningen fra første, som dets koordinater viser. Det drejes en halv omgang.</translation>
  </message>
  <message>
   <source>At lines {lines}, the RMS to east and north are too small for the horizontal RMS. That is used, with the same precision in all directions.</source>
   <translation>I linjerne {lines} er RMS mod øst og nord for små til den vandrette RMS. Denne bruges, med samme præcision i alle retninger.</translation>
  </message>
  <message>
   <source>At lines {lines}, the instrument height changes or the circle is set to zero on another target, with no station record. If the instrument was moved, the points from there on are wrong. Put a line such as '{example}' before each, with the new station's name and instrument height.</source>
   <translation>I linjerne {lines} ændres instrumenthøjden, eller kredsen nulstilles på et andet sigtepunkt, uden en opstillingspost. Hvis instrumentet blev flyttet, er punkterne derefter forkerte. Indsæt en linje som '{example}' før hver af dem, med den nye opstillings navn og instrumenthøjde.</translation>
  </message>
  <message>
   <source>At lines {lines}, the receiver's ellipse contradicts its standard deviations. Only those are used, with no correlation.</source>
   <translation>I linjerne {lines} strider modtagerens ellipse mod dens spredninger. Kun disse bruges, uden korrelation.</translation>
  </message>
  <message>
   <source>At lines {lines}, the station is recorded again with no backsight. Its circle is taken to be unchanged. If it was turned, give those sights a setup of their own.</source>
   <translation>I linjerne {lines} er opstillingen registreret igen uden tilbagesigte. Dens kreds antages at være uændret. Hvis den blev drejet, så giv disse sigter deres egen sats.</translation>
  </message>
  <message>
   <source>At lines {numbers}, a setup's two height differences are more than 3 mm apart. Their mean is used. Delete the wrong readings, or level the setup again.</source>
   <translation>I linjerne {numbers} afviger en opstillings to højdeforskelle mere end 3 mm fra hinanden. Deres middel bruges. Slet de forkerte aflæsninger, eller nivellér opstillingen om.</translation>
  </message>
  <message>
   <source>At lines {places}, the backsight's azimuth contradicts the coordinates, which are used. Check both.</source>
   <translation>I linjerne {places} strider tilbagesigtets retningsvinkel mod koordinaterne, som bruges. Kontrollér begge.</translation>
  </message>
  <message>
   <source>At {names}, the grid of '{crs}' changes lengths by up to {percent:.1f} %, which it is not made to do. Check the coordinates and the CRS.</source>
   <translation>Ved {names} ændrer gitteret i '{crs}' længder med op til {percent:.1f} %, hvilket det ikke er beregnet til. Kontrollér koordinaterne og CRS'et.</translation>
  </message>
  <message>
   <source>At {points}, the sheet's bearings do not follow from its angles. Check both. If the angles turn the other way, name their column 'anticlockwise angle'.</source>
   <translation>Ved {points} følger skemaets retningsvinkler ikke af dets vinkler. Kontrollér begge dele. Hvis vinklerne regnes den anden vej, så kald deres kolonne 'anticlockwise angle'.</translation>
  </message>
  <message>
   <source>Average GNSS epochs</source>
   <translation>Midling af GNSS-epoker</translation>
  </message>
  <message>
   <source>Azimuth</source>
   <translation>Retningsvinkel</translation>
  </message>
  <message>
   <source>Azimuth marks, which orient their station but get no position: {points}.</source>
   <translation>Fjernsigtepunkter, som orienterer deres opstilling, men ikke får en position: {points}.</translation>
  </message>
  <message>
   <source>Azimuth of the major axis (°)</source>
   <translation>Storaksens retningsvinkel (°)</translation>
  </message>
  <message>
   <source>Back</source>
   <translation>Tilbage</translation>
  </message>
  <message>
   <source>Backsight</source>
   <translation>Tilbagesigte</translation>
  </message>
  <message>
   <source>Bearing</source>
   <translation>Retningsvinkel</translation>
  </message>
  <message>
   <source>Belongs to</source>
   <translation>Hører til</translation>
  </message>
  <message>
   <source>Beside GNSS positions, the file's azimuths count from true north. If they are grid azimuths, add the meridian convergence to them.</source>
   <translation>Sammen med GNSS-positioner regnes filens retningsvinkler fra geografisk nord. Hvis de regnes fra gitternord, så læg meridiankonvergensen til dem.</translation>
  </message>
  <message>
   <source>Best</source>
   <translation>Bedste</translation>
  </message>
  <message>
   <source>Beyond the tolerance: {names}.</source>
   <translation>Uden for tolerancen: {names}.</translation>
  </message>
  <message>
   <source>Blocked by obstacles, and left out: {sightings}.</source>
   <translation>Spærret af forhindringer og udeladt: {sightings}.</translation>
  </message>
  <message>
   <source>Blocked sightings</source>
   <translation>Spærrede sigter</translation>
  </message>
  <message>
   <source>Buildings</source>
   <translation>Bygninger</translation>
  </message>
  <message>
   <source>By default the control's; for geographic control, the project's.</source>
   <translation>Som standard fikspunkternes; ved geografiske fikspunkter projektets.</translation>
  </message>
  <message>
   <source>By default, the control points with a wide margin.</source>
   <translation>Som standard fikspunkterne med bred margen.</translation>
  </message>
  <message>
   <source>CONTROL_COLUMNS: '{text}' is no order of columns. Name each column once, as in 'id north east height code', or with the letters P, N, E, Z and D. Countries disagree on x and y, so say east and north.</source>
   <translation>CONTROL_COLUMNS: '{text}' er ikke en kolonnerækkefølge. Nævn hver kolonne én gang, fx 'id north east height code', eller med bogstaverne P, N, E, Z og D. Betydningen af x og y afhænger af landet, så skriv east og north.</translation>
  </message>
  <message>
   <source>CRS</source>
   <translation>CRS</translation>
  </message>
  <message>
   <source>CRS of points that come without one</source>
   <translation>CRS for punkter, der ikke har et</translation>
  </message>
  <message>
   <source>CRS of the file's coordinates</source>
   <translation>CRS for filens koordinater</translation>
  </message>
  <message>
   <source>Cancel</source>
   <translation>Annullér</translation>
  </message>
  <message>
   <source>Cancelled.</source>
   <translation>Annulleret.</translation>
  </message>
  <message>
   <source>Cause</source>
   <translation>Årsag</translation>
  </message>
  <message>
   <source>Causes</source>
   <translation>Årsager</translation>
  </message>
  <message>
   <source>Cell size (0 = automatic)</source>
   <translation>Cellestørrelse (0 = automatisk)</translation>
  </message>
  <message>
   <source>Centring</source>
   <translation>Centrering</translation>
  </message>
  <message>
   <source>Centring errors are</source>
   <translation>Centreringsfejl er</translation>
  </message>
  <message>
   <source>Centring of instrument and target: {value}.</source>
   <translation>Centrering af instrument og sigtepunkt: {value}.</translation>
  </message>
  <message>
   <source>Centring of targets</source>
   <translation>Centrering af sigtepunkter</translation>
  </message>
  <message>
   <source>Changes</source>
   <translation>Ændringer</translation>
  </message>
  <message>
   <source>Changes and decisions</source>
   <translation>Ændringer og beslutninger</translation>
  </message>
  <message>
   <source>Changes to the input</source>
   <translation>Ændringer i input</translation>
  </message>
  <message>
   <source>Checked</source>
   <translation>Kontrolleret</translation>
  </message>
  <message>
   <source>Checked by redundancy</source>
   <translation>Kontrolleret ved overbestemmelse</translation>
  </message>
  <message>
   <source>Checked in one direction only</source>
   <translation>Kun kontrolleret i én retning</translation>
  </message>
  <message>
   <source>Choose a layer</source>
   <translation>Vælg et lag</translation>
  </message>
  <message>
   <source>Choose another file, or add a layer to this GeoPackage: choose 'Save to GeoPackage' beside the output, and give a new layer name. In a script, write {example}</source>
   <translation>Vælg en anden fil, eller føj et lag til denne GeoPackage: vælg 'Gem til GeoPackage' ved siden af outputtet, og angiv et nyt lagnavn. I et script skrives {example}</translation>
  </message>
  <message>
   <source>Choose the CRS and the instrument, then adjust.</source>
   <translation>Vælg CRS og instrument, og udjævn derefter.</translation>
  </message>
  <message>
   <source>Choose the second only to reproduce programs such as STAR*NET.</source>
   <translation>Vælg kun den anden mulighed for at efterligne programmer som STAR*NET.</translation>
  </message>
  <message>
   <source>Circle readings are azimuths</source>
   <translation>Kredsaflæsninger er retningsvinkler</translation>
  </message>
  <message>
   <source>Client</source>
   <translation>Rekvirent</translation>
  </message>
  <message>
   <source>Code</source>
   <translation>Kode</translation>
  </message>
  <message>
   <source>Code blocks with these codes are read as stations, but have no instrument height and no tie to the other points: {codes}. If they are feature codes, take them out of the station codes.</source>
   <translation>Kodeblokke med disse koder læses som opstillinger, men har ingen instrumenthøjde og ingen forbindelse til de andre punkter: {codes}. Hvis de er objektkoder, så fjern dem fra koderne for en ny opstilling.</translation>
  </message>
  <message>
   <source>Code blocks with these codes look like stations, but are not read: {codes}. If they are stations, enter them as the station codes.</source>
   <translation>Kodeblokke med disse koder ligner opstillinger, men læses ikke: {codes}. Hvis de er opstillinger, så angiv dem som koder for en ny opstilling.</translation>
  </message>
  <message>
   <source>Column for '{name}'</source>
   <translation>Kolonne for '{name}'</translation>
  </message>
  <message>
   <source>Column names with spaces between them, such as: direction slope zenith. Or: gnss.</source>
   <translation>Kolonnenavne adskilt af mellemrum, fx: direction slope zenith. Eller: gnss.</translation>
  </message>
  <message>
   <source>Column with one horizontal accuracy</source>
   <translation>Kolonne med én plannøjagtighed</translation>
  </message>
  <message>
   <source>Columns of '{table}': {columns}.</source>
   <translation>Kolonner i '{table}': {columns}.</translation>
  </message>
  <message>
   <source>Columns of a point list with no header</source>
   <translation>Kolonner i en punktliste uden overskrift</translation>
  </message>
  <message>
   <source>Computation</source>
   <translation>Beregning</translation>
  </message>
  <message>
   <source>Computed</source>
   <translation>Beregnet</translation>
  </message>
  <message>
   <source>Computed, with accepted findings</source>
   <translation>Beregnet, med accepterede bemærkninger</translation>
  </message>
  <message>
   <source>Computed, with warnings</source>
   <translation>Beregnet, med advarsler</translation>
  </message>
  <message>
   <source>Computes a station from its sights to known points, with its error ellipse.</source>
   <translation>Beregner en opstilling ud fra sigter til kendte punkter, med dens fejlellipse.</translation>
  </message>
  <message>
   <source>Computes formulas for each row of a table, with the precision of the results.</source>
   <translation>Beregner formler for hver række i en tabel, med resultaternes nøjagtighed.</translation>
  </message>
  <message>
   <source>Computes points by forward intersection or arc section, with their error ellipses.</source>
   <translation>Beregner punkter ved fremskæring eller bueskæring, med deres fejlellipser.</translation>
  </message>
  <message>
   <source>Computes points from GNSS baselines or repeated positions, with their ellipses.</source>
   <translation>Beregner punkter ud fra GNSS-basislinjer eller gentagne positioner, med deres ellipser.</translation>
  </message>
  <message>
   <source>Computes points from a direction and a distance, with their error ellipses.</source>
   <translation>Beregner punkter ud fra retning og afstand, med deres fejlellipser.</translation>
  </message>
  <message>
   <source>Confidence</source>
   <translation>Konfidensniveau</translation>
  </message>
  <message>
   <source>Confidence (%)</source>
   <translation>Konfidensniveau (%)</translation>
  </message>
  <message>
   <source>Confidence half-width of the bearing</source>
   <translation>Halvt konfidensinterval for retningsvinklen</translation>
  </message>
  <message>
   <source>Confidence half-width of the height</source>
   <translation>Halvt konfidensinterval for koten</translation>
  </message>
  <message>
   <source>Confidence half-width of the length</source>
   <translation>Halvt konfidensinterval for længden</translation>
  </message>
  <message>
   <source>Confidence of the input (%, 0 = standard values)</source>
   <translation>Inputtets konfidensniveau (%, 0 = standardværdier)</translation>
  </message>
  <message>
   <source>Confidence semi-major axis</source>
   <translation>Konfidensellipsens halve storakse</translation>
  </message>
  <message>
   <source>Confidence semi-minor axis</source>
   <translation>Konfidensellipsens halve lilleakse</translation>
  </message>
  <message>
   <source>Contents</source>
   <translation>Indhold</translation>
  </message>
  <message>
   <source>Control CRS</source>
   <translation>Fikspunkternes CRS</translation>
  </message>
  <message>
   <source>Control points</source>
   <translation>Fikspunkter</translation>
  </message>
  <message>
   <source>Control points are fixed, or weighted if they have standard deviations. For a free network give them the role 'datum', or give no control at all.</source>
   <translation>Fikspunkter er faste, eller vægtede hvis de har spredninger. Giv dem rollen 'datum' for et frit net, eller angiv slet ingen.</translation>
  </message>
  <message>
   <source>Coordinate operation</source>
   <translation>Koordinatoperation</translation>
  </message>
  <message>
   <source>Coordinates cannot be transformed from '{source}' to '{target}', so the outputs stay as the input is. If that is wrong, set the input's CRS.</source>
   <translation>Koordinater kan ikke transformeres fra '{source}' til '{target}', så output forbliver som input. Er det forkert, så angiv inputtets CRS.</translation>
  </message>
  <message>
   <source>Copy the mends</source>
   <translation>Kopiér rettelserne</translation>
  </message>
  <message>
   <source>Corrects zenith angles measured on the ground. 0.13 is usual by day.</source>
   <translation>Korrigerer zenitdistancer målt i terræn. 0.13 er almindeligt om dagen.</translation>
  </message>
  <message>
   <source>Correlation</source>
   <translation>Korrelation</translation>
  </message>
  <message>
   <source>Correlation time</source>
   <translation>Korrelationstid</translation>
  </message>
  <message>
   <source>Correlation time (s)</source>
   <translation>Korrelationstid (s)</translation>
  </message>
  <message>
   <source>Correlation time used (s)</source>
   <translation>Anvendt korrelationstid (s)</translation>
  </message>
  <message>
   <source>Correlations</source>
   <translation>Korrelationer</translation>
  </message>
  <message>
   <source>Correlations are written for the first {limit} results only. Start the names of intermediate results with _ to leave them out.</source>
   <translation>Korrelationer skrives kun for de første {limit} resultater. Begynd navne på mellemresultater med _ for at udelade dem.</translation>
  </message>
  <message>
   <source>Covaria needs Python libraries that are missing: {libraries}. Install them and restart QGIS. {remedy}</source>
   <translation>Covaria kræver Python-biblioteker, som mangler: {libraries}. Installér dem, og genstart QGIS. {remedy}</translation>
  </message>
  <message>
   <source>Curvature and refraction ({k:g}) are applied. A coefficient wrong by 0.1 changes the longest sight by {size:.1f} mm, which cancels only in reciprocal or balanced sights.</source>
   <translation>Der korrigeres for jordkrumning og refraktion ({k:g}). En fejl på 0.1 i koefficienten ændrer det længste sigte med {size:.1f} mm, hvilket kun går ud ved gensidige eller lige lange sigter.</translation>
  </message>
  <message>
   <source>Date of computation</source>
   <translation>Beregningsdato</translation>
  </message>
  <message>
   <source>Datum</source>
   <translation>Datum</translation>
  </message>
  <message>
   <source>Datum point</source>
   <translation>Datumpunkt</translation>
  </message>
  <message>
   <source>Default precisions</source>
   <translation>Standardnøjagtigheder</translation>
  </message>
  <message>
   <source>Degrees of freedom of the variance</source>
   <translation>Variansens frihedsgrader</translation>
  </message>
  <message>
   <source>Delete</source>
   <translation>Slet</translation>
  </message>
  <message>
   <source>Derivative</source>
   <translation>Afledet</translation>
  </message>
  <message>
   <source>Different heights are typed for {names}. The last is used: check it in the control.</source>
   <translation>Der er indtastet forskellige koter for {names}. Den sidste bruges: kontrollér den blandt fikspunkterne.</translation>
  </message>
  <message>
   <source>Direction</source>
   <translation>Retning</translation>
  </message>
  <message>
   <source>Direction precision</source>
   <translation>Retningsnøjagtighed</translation>
  </message>
  <message>
   <source>Directions alone fail on the danger circle, which passes through the three targets. The log warns near it.</source>
   <translation>Retninger alene svigter på den farlige cirkel gennem de tre sigtepunkter. Loggen advarer nær den.</translation>
  </message>
  <message>
   <source>Directions, angles, azimuths, distances, zenith angles, levelling and GNSS vectors can share one table. Start values are found automatically.</source>
   <translation>Retninger, vinkler, retningsvinkler, afstande, zenitdistancer, nivellement og GNSS-vektorer kan stå i samme tabel. Foreløbige værdier findes automatisk.</translation>
  </message>
  <message>
   <source>Distance from the given height</source>
   <translation>Afstand fra den givne kote</translation>
  </message>
  <message>
   <source>Distance from the given position</source>
   <translation>Afstand fra den givne position</translation>
  </message>
  <message>
   <source>Distance precision</source>
   <translation>Afstandsnøjagtighed</translation>
  </message>
  <message>
   <source>Distances alone cannot tell a network from its mirror image. Give three points approximate positions to settle it.</source>
   <translation>Afstande alene kan ikke skelne et net fra dets spejlbillede. Giv tre punkter foreløbige koordinater.</translation>
  </message>
  <message>
   <source>Doubt [{code}]: {text}</source>
   <translation>Tvivl [{code}]: {text}</translation>
  </message>
  <message>
   <source>Doubts</source>
   <translation>Tvivlsspørgsmål</translation>
  </message>
  <message>
   <source>Draws error ellipses and rectangles for points that already carry their precision.</source>
   <translation>Tegner fejlellipser og rektangler for punkter, der allerede har deres nøjagtighed.</translation>
  </message>
  <message>
   <source>Drop a survey file here.</source>
   <translation>Slip en målefil her.</translation>
  </message>
  <message>
   <source>Each 100 m changes distances by 15.7 ppm, and moves points by up to {size:.4f} {unit}.</source>
   <translation>Hver 100 m ændrer afstande med 15.7 ppm og flytter punkter op til {size:.4f} {unit}.</translation>
  </message>
  <message>
   <source>Each becomes a point of its own. A log with no stop always keeps them.</source>
   <translation>Hver bliver sit eget punkt. En log uden stop beholder dem altid.</translation>
  </message>
  <message>
   <source>Each distance comes from the station before.</source>
   <translation>Hver afstand kommer fra den forrige opstilling.</translation>
  </message>
  <message>
   <source>Each distance joins the stations above and below it.</source>
   <translation>Hver afstand forbinder opstillingerne over og under den.</translation>
  </message>
  <message>
   <source>Each distance leads to the next station.</source>
   <translation>Hver afstand fører til den næste opstilling.</translation>
  </message>
  <message>
   <source>Each distance of the traverse sheet is taken to lead to the next station, but may as well come from the one before. Write each on a row between its two stations.</source>
   <translation>Hver afstand i polygonskemaet antages at føre til den næste opstilling, men kan lige så vel komme fra den forrige. Skriv hver i en række mellem dens to opstillinger.</translation>
  </message>
  <message>
   <source>Each input's share of each result's variance: it shows what to measure better.</source>
   <translation>Hvert inputs andel af hvert resultats varians: den viser, hvad der bør måles bedre.</translation>
  </message>
  <message>
   <source>Each misclosure comes with the standard deviation that the precisions predict. More than three times that points to a blunder.</source>
   <translation>Hvert gab ledsages af den spredning, som nøjagtighederne forudsiger. Mere end tre gange denne tyder på en grov fejl.</translation>
  </message>
  <message>
   <source>Each observation with its residual and its reliability. Suspects are drawn red.</source>
   <translation>Hver observation med residual og pålidelighed. Mistænkelige tegnes røde.</translation>
  </message>
  <message>
   <source>Each row needs 'station' and 'target', and one of: 'azimuth'; 'angle' from a 'backsight'; or 'direction', with another row that sights a known point. The length is a horizontal 'distance', or 'slope' with 'zenith'. A station may be a point that other rows determine.</source>
   <translation>Hver række kræver 'station' og 'target' samt en af: 'azimuth'; 'angle' fra et 'backsight'; eller 'direction' med en anden række, der sigter til et kendt punkt. Længden er en vandret 'distance' eller 'slope' med 'zenith'. En opstilling må være bestemt af andre rækker.</translation>
  </message>
  <message>
   <source>Each row runs from the base in 'station' to the rover in 'target'. Give grid differences d_east and d_north (and dh), with sd_d_east, sd_d_north and rho_en; or geocentric dx, dy and dz, with cov_xx … cov_zz.</source>
   <translation>Hver række går fra basen i 'station' til roveren i 'target'. Angiv koordinatforskelle d_east og d_north (og dh) med sd_d_east, sd_d_north og rho_en; eller geocentriske dx, dy og dz med cov_xx … cov_zz.</translation>
  </message>
  <message>
   <source>East</source>
   <translation>Øst</translation>
  </message>
  <message>
   <source>Edited in '{table}': {edits}</source>
   <translation>Redigeret i '{table}': {edits}</translation>
  </message>
  <message>
   <source>Effect of that blunder</source>
   <translation>Virkning af denne grove fejl</translation>
  </message>
  <message>
   <source>Ellipse scale bar</source>
   <translation>Målestok for ellipser</translation>
  </message>
  <message>
   <source>Ellipses</source>
   <translation>Ellipser</translation>
  </message>
  <message>
   <source>Ellipses across the map</source>
   <translation>Ellipser hen over kortet</translation>
  </message>
  <message>
   <source>Ellipses from attributes</source>
   <translation>Ellipser fra attributter</translation>
  </message>
  <message>
   <source>Ellipsoidal height</source>
   <translation>Ellipsoidehøjde</translation>
  </message>
  <message>
   <source>Encoding of text files</source>
   <translation>Tegnsæt for tekstfiler</translation>
  </message>
  <message>
   <source>Epochs</source>
   <translation>Epoker</translation>
  </message>
  <message>
   <source>Epochs averaged</source>
   <translation>Midlede epoker</translation>
  </message>
  <message>
   <source>Epochs belong together by their 'id' where names repeat, and else by where the receiver stood still. Float and outlying epochs are left out.</source>
   <translation>Epoker samles efter deres 'id', hvor navne gentages, og ellers efter, hvor modtageren stod stille. Float-epoker og afvigende epoker udelades.</translation>
  </message>
  <message>
   <source>Epochs left out: {count}. For each: {reason}</source>
   <translation>Udeladte epoker: {count}. For hver: {reason}</translation>
  </message>
  <message>
   <source>Error budget</source>
   <translation>Fejlbudget</translation>
  </message>
  <message>
   <source>Errors that many observations share. One that cannot be determined is left out.</source>
   <translation>Fejl, som mange observationer har fælles. En fejl, der ikke kan bestemmes, udelades.</translation>
  </message>
  <message>
   <source>Estimate: {what}</source>
   <translation>Estimér: {what}</translation>
  </message>
  <message>
   <source>Every doubt, warning and note, with its code and where to look.</source>
   <translation>Alle tvivlsspørgsmål, advarsler og noter, med deres kode og hvor du skal lede.</translation>
  </message>
  <message>
   <source>Every point meets the target precision.</source>
   <translation>Alle punkter opfylder nøjagtighedskravet.</translation>
  </message>
  <message>
   <source>Every point with its coordinates and precision. Can be the control of another run.</source>
   <translation>Hvert punkt med koordinater og nøjagtighed. Kan være fikspunkter i en ny kørsel.</translation>
  </message>
  <message>
   <source>Everything passed</source>
   <translation>Alt bestået</translation>
  </message>
  <message>
   <source>Exact, having no sd_ column: {names}.</source>
   <translation>Fejlfri, da sd_-kolonne mangler: {names}.</translation>
  </message>
  <message>
   <source>Exaggeration</source>
   <translation>Forstørrelse</translation>
  </message>
  <message>
   <source>Exaggeration (0 = automatic)</source>
   <translation>Forstørrelse (0 = automatisk)</translation>
  </message>
  <message>
   <source>Exaggeration of the shapes</source>
   <translation>Figurernes forstørrelse</translation>
  </message>
  <message>
   <source>Excess removed (%)</source>
   <translation>Fjernet overskridelse (%)</translation>
  </message>
  <message>
   <source>Exponents are limited to ±{limit}.</source>
   <translation>Eksponenter er begrænset til ±{limit}.</translation>
  </message>
  <message>
   <source>Export the job as {formats}.</source>
   <translation>Eksportér jobbet som {formats}.</translation>
  </message>
  <message>
   <source>Export the positions or vectors with their covariances as a CSV table.</source>
   <translation>Eksportér positionerne eller vektorerne med deres kovarianser som en CSV-tabel.</translation>
  </message>
  <message>
   <source>Export to GNU Gama</source>
   <translation>Eksportér til GNU Gama</translation>
  </message>
  <message>
   <source>Extent</source>
   <translation>Udstrækning</translation>
  </message>
  <message>
   <source>Factor on GNSS precisions</source>
   <translation>Faktor på GNSS-nøjagtigheder</translation>
  </message>
  <message>
   <source>Failed</source>
   <translation>Ikke bestået</translation>
  </message>
  <message>
   <source>Features whose vertices lie on the points, or a table with 'station' and 'target'.</source>
   <translation>Objekter, hvis knækpunkter ligger på punkterne, eller en tabel med 'station' og 'target'.</translation>
  </message>
  <message>
   <source>Fill in the correlation, or remove the row.</source>
   <translation>Udfyld korrelationen, eller fjern rækken.</translation>
  </message>
  <message>
   <source>Fill in the staff readings.</source>
   <translation>Udfyld stadieaflæsningerne.</translation>
  </message>
  <message>
   <source>Findings</source>
   <translation>Bemærkninger</translation>
  </message>
  <message>
   <source>First cause</source>
   <translation>Første årsag</translation>
  </message>
  <message>
   <source>First quantity</source>
   <translation>Første størrelse</translation>
  </message>
  <message>
   <source>Fit of the control</source>
   <translation>Fikspunkternes overensstemmelse</translation>
  </message>
  <message>
   <source>Fits</source>
   <translation>Passer</translation>
  </message>
  <message>
   <source>Fixed control</source>
   <translation>Fast fikspunkt</translation>
  </message>
  <message>
   <source>Floor</source>
   <translation>Bundgrænse</translation>
  </message>
  <message>
   <source>For a layer from a field app or a GNSS controller. HRMS, CEP and the like are found by their names. An accuracy of 0 means unknown.</source>
   <translation>Til et lag fra en feltapp eller en GNSS-controller. HRMS, CEP og lignende findes på deres navne. En nøjagtighed på 0 betyder ukendt.</translation>
  </message>
  <message>
   <source>For a model that takes any GNSS file. If these hold vectors, they are adjusted from their base, and nothing is averaged.</source>
   <translation>Til en model, der tager enhver GNSS-fil. Hvis de indeholder vektorer, udjævnes disse fra deres base, og intet midles.</translation>
  </message>
  <message>
   <source>For a plain table with east and north. Without a CRS, it is taken as a local plane.</source>
   <translation>Til en almindelig tabel med east og north. Uden CRS regnes den for et lokalt plan.</translation>
  </message>
  <message>
   <source>For angles written without a unit. Their standard deviations are in arcseconds, or in mgon with gon. Packed 30.1520 means 30°15'20".</source>
   <translation>For vinkler uden enhed. Deres spredninger er i buesekunder, eller i mgon ved gon. Pakket betyder 30.1520 vinklen 30°15'20".</translation>
  </message>
  <message>
   <source>For distances, heights and standard deviations, in and out. East and north are in the unit of their CRS.</source>
   <translation>For afstande, koter og spredninger, ind og ud. Øst og nord er i deres CRS's enhed.</translation>
  </message>
  <message>
   <source>For each component of a vector that has no standard deviation. Its dh gets twice this.</source>
   <translation>For hver komponent af en vektor uden spredning. Dens dh får det dobbelte.</translation>
  </message>
  <message>
   <source>For semi-axes or per-axis values that a report gives at a confidence such as 95 %. At 95 %, semi-axes are divided by 2.448, and per-axis values by 1.960.</source>
   <translation>Til halvakser eller værdier pr. akse, som en rapport angiver ved et konfidensniveau, fx 95 %. Ved 95 % divideres halvakser med 2.448 og værdier pr. akse med 1.960.</translation>
  </message>
  <message>
   <source>For setups with no backsight, where the file does not show that the circle was oriented.</source>
   <translation>Til satser uden tilbagesigte, hvor filen ikke viser, at kredsen var orienteret.</translation>
  </message>
  <message>
   <source>For the half-widths of lengths and bearings.</source>
   <translation>Til de halve konfidensintervaller for længder og retningsvinkler.</translation>
  </message>
  <message>
   <source>For values from the instrument, choose ground: scale factor, convergence and curvature are then applied. For textbook exercises and reduced values, choose grid.</source>
   <translation>Vælg terræn for værdier fra instrumentet: målforhold, konvergens og jordkrumning anvendes da. Vælg gitter for lærebogsopgaver og reducerede værdier.</translation>
  </message>
  <message>
   <source>For your own limit only; the standards use 95 %.</source>
   <translation>Kun til din egen grænse; standarderne bruger 95 %.</translation>
  </message>
  <message>
   <source>Formula line {line}, at '{word}': {remedy}</source>
   <translation>Formellinje {line}, ved '{word}': {remedy}</translation>
  </message>
  <message>
   <source>Formulas</source>
   <translation>Formler</translation>
  </message>
  <message>
   <source>Formulas take east and north to be in {unit}, which is not the unit of '{crs}'. Change the length unit or the CRS.</source>
   <translation>Formler antager, at east og north er i {unit}, som ikke er enheden i '{crs}'. Skift længdeenhed eller CRS.</translation>
  </message>
  <message>
   <source>Forward</source>
   <translation>Frem</translation>
  </message>
  <message>
   <source>Forward intersection: rows from two or more known stations with 'azimuth', 'angle' and 'backsight', or oriented 'direction'. Arc section: rows with 'distance'. Two distances have two solutions: write left or right in 'side', looking from the first row's station to the second's.</source>
   <translation>Fremskæring: rækker fra to eller flere kendte opstillinger med 'azimuth', 'angle' og 'backsight' eller orienteret 'direction'. Bueskæring: rækker med 'distance'. To afstande har to løsninger: skriv left eller right i 'side', set fra første rækkes opstilling mod andens.</translation>
  </message>
  <message>
   <source>Free the height of {point}</source>
   <translation>Frigiv koten for {point}</translation>
  </message>
  <message>
   <source>Free the point</source>
   <translation>Frigiv punktet</translation>
  </message>
  <message>
   <source>Free the position of {point}</source>
   <translation>Frigiv positionen for {point}</translation>
  </message>
  <message>
   <source>Free {point}</source>
   <translation>Frigiv {point}</translation>
  </message>
  <message>
   <source>From layers…</source>
   <translation>Fra lag…</translation>
  </message>
  <message>
   <source>Further cause</source>
   <translation>Yderligere årsag</translation>
  </message>
  <message>
   <source>Further pairs for relative ellipses</source>
   <translation>Yderligere par til relative ellipser</translation>
  </message>
  <message>
   <source>Further unknowns</source>
   <translation>Yderligere ubekendte</translation>
  </message>
  <message>
   <source>G2 and G3 are read as standard deviations and correlations, as in old SurvCE.</source>
   <translation>G2 og G3 læses som spredninger og korrelationer, som i ældre SurvCE.</translation>
  </message>
  <message>
   <source>GNSS baselines</source>
   <translation>GNSS-basislinjer</translation>
  </message>
  <message>
   <source>GNSS errors change slowly, so 300 epochs at one a second are worth about three measurements. The stated precision is used unless the epochs scatter more. The points can be the control of another run.</source>
   <translation>GNSS-fejl ændrer sig langsomt, så 300 epoker med én pr. sekund svarer til omkring tre målinger. Den angivne nøjagtighed bruges, medmindre epokerne spreder mere. Punkterne kan være fikspunkter i en ny kørsel.</translation>
  </message>
  <message>
   <source>GNSS is mixed with levelling or zenith angles, and the geoid is taken as level. A usual slope of {slope:g} mm per km would put heights up to {size:.4f} {unit} off. Give a geoid model, or estimate the geoid tilt.</source>
   <translation>GNSS er blandet med nivellement eller zenitdistancer, og geoiden antages at være uden hældning. En almindelig hældning på {slope:g} mm pr. km ville give kotefejl på op til {size:.4f} {unit}. Angiv en geoidemodel, eller estimér geoidens hældning.</translation>
  </message>
  <message>
   <source>GNSS points may have one horizontal accuracy instead, such as HRMS. Where its header does not say what it is, say so below. An accuracy of 0 means unknown.</source>
   <translation>GNSS-punkter kan i stedet have én plannøjagtighed, fx HRMS. Hvis overskriften ikke siger, hvad den er, så angiv det nedenfor. En nøjagtighed på 0 betyder ukendt.</translation>
  </message>
  <message>
   <source>GNSS positions</source>
   <translation>GNSS-positioner</translation>
  </message>
  <message>
   <source>GNSS precision</source>
   <translation>GNSS-nøjagtighed</translation>
  </message>
  <message>
   <source>GSI codes of a new station</source>
   <translation>GSI-koder for en ny opstilling</translation>
  </message>
  <message>
   <source>GSI codes of a new target height</source>
   <translation>GSI-koder for en ny sigtehøjde</translation>
  </message>
  <message>
   <source>Gama cannot correlate {quantities}: they belong to different groups there. Leave out those correlations, or CENTRING and HEIGHT_PRECISION, or choose the independent CENTRING_MODEL.</source>
   <translation>Gama kan ikke korrelere {quantities}: de hører dér til forskellige grupper. Udelad disse korrelationer eller CENTRING og HEIGHT_PRECISION, eller vælg den uafhængige CENTRING_MODEL.</translation>
  </message>
  <message>
   <source>Gama cannot hold the point names {points}. Rename them.</source>
   <translation>Gama kan ikke rumme punktnavnene {points}. Omdøb dem.</translation>
  </message>
  <message>
   <source>Gama computes on a grid, and '{crs}' has none. Choose a projected CRS.</source>
   <translation>Gama regner i et gitter, og '{crs}' har intet. Vælg et projiceret CRS.</translation>
  </message>
  <message>
   <source>Gama file</source>
   <translation>Gama-fil</translation>
  </message>
  <message>
   <source>Gama takes the variances estimated by group as known. Its standard deviations are the same, but its confidence regions are smaller.</source>
   <translation>Gama regner de gruppevis estimerede varianser for kendte. Dets spredninger er de samme, men dets konfidensområder er mindre.</translation>
  </message>
  <message>
   <source>Gama's observations are reduced to a plane: adjust them as 'grid'.</source>
   <translation>Gamas observationer er reduceret til et plan: udjævn dem som 'gitter'.</translation>
  </message>
  <message>
   <source>Gama's reduction to the ellipsoid is not applied.</source>
   <translation>Gamas reduktion til ellipsoiden anvendes ikke.</translation>
  </message>
  <message>
   <source>Geoid height</source>
   <translation>Geoidehøjde</translation>
  </message>
  <message>
   <source>Geoid model</source>
   <translation>Geoidemodel</translation>
  </message>
  <message>
   <source>Give a 'direction' to three or more known targets, or two 'angle' rows with 'backsight'. With distances it is a free station, and two targets are enough. Further rows may shoot new points from the station.</source>
   <translation>Angiv en 'direction' til tre eller flere kendte punkter, eller to rækker 'angle' med 'backsight'. Med afstande er det en fri opstilling, og to punkter er nok. Yderligere rækker kan indmåle nye punkter fra opstillingen.</translation>
  </message>
  <message>
   <source>Give a correlation time of 0 seconds or more, and an interval of more than 0.</source>
   <translation>Angiv en korrelationstid på 0 sekunder eller mere og et interval over 0.</translation>
  </message>
  <message>
   <source>Give a positive factor, or leave the cell empty.</source>
   <translation>Angiv en positiv faktor, eller lad cellen være tom.</translation>
  </message>
  <message>
   <source>Give a positive number with its unit.</source>
   <translation>Angiv et positivt tal med enhed.</translation>
  </message>
  <message>
   <source>Give a whole number from 1, or leave the cell empty.</source>
   <translation>Angiv et helt tal fra 1, eller lad cellen være tom.</translation>
  </message>
  <message>
   <source>Give control points, observations, or both.</source>
   <translation>Angiv fikspunkter, observationer eller begge dele.</translation>
  </message>
  <message>
   <source>Give planned sightings, or a range within which all pairs are observed.</source>
   <translation>Angiv planlagte sigter eller en rækkevidde, inden for hvilken alle par observeres.</translation>
  </message>
  <message>
   <source>Give the angle or the directions at each station, and the length of each leg, in any order. The traverse runs between known points or in a loop, with or without orientation at its ends. Side shots are computed too.</source>
   <translation>Angiv vinklen eller retningerne i hver opstilling og hver sidelængde, i vilkårlig rækkefølge. Trækket går mellem kendte punkter eller er lukket, med eller uden orientering i enderne. Detailpunkter beregnes også.</translation>
  </message>
  <message>
   <source>Give the output another name.</source>
   <translation>Giv outputtet et andet navn.</translation>
  </message>
  <message>
   <source>Give the point a name.</source>
   <translation>Giv punktet et navn.</translation>
  </message>
  <message>
   <source>Give these as the correlations of a run that uses the points as its control.</source>
   <translation>Angiv disse som korrelationer i en kørsel, der bruger punkterne som fikspunkter.</translation>
  </message>
  <message>
   <source>Give this angle its unit, as in 200 gon or 180°.</source>
   <translation>Giv vinklen en enhed, fx 200 gon eller 180°.</translation>
  </message>
  <message>
   <source>Global test</source>
   <translation>Global test</translation>
  </message>
  <message>
   <source>Global test failed: σ₀ = {sigma0:.3f} &lt; {limit:.3f}. The precisions are too pessimistic, or the observations are not independent.</source>
   <translation>Global test ikke bestået: σ₀ = {sigma0:.3f} &lt; {limit:.3f}. Nøjagtighederne er for pessimistiske, eller observationerne er ikke uafhængige.</translation>
  </message>
  <message>
   <source>Global test failed: σ₀ = {sigma0:.3f} &gt; {limit:.3f}. There is a blunder, or the precisions are too optimistic.</source>
   <translation>Global test ikke bestået: σ₀ = {sigma0:.3f} &gt; {limit:.3f}. Der er en grov fejl, eller nøjagtighederne er for optimistiske.</translation>
  </message>
  <message>
   <source>Global test passed</source>
   <translation>Global test bestået</translation>
  </message>
  <message>
   <source>Global test passed: σ₀ = {sigma0:.3f} ≤ {limit:.3f}.</source>
   <translation>Global test bestået: σ₀ = {sigma0:.3f} ≤ {limit:.3f}.</translation>
  </message>
  <message>
   <source>Grid north</source>
   <translation>Gitternord</translation>
  </message>
  <message>
   <source>Grid scale factor</source>
   <translation>Projektionens målforhold</translation>
  </message>
  <message>
   <source>Grid to reduce to</source>
   <translation>Gitter, der reduceres til</translation>
  </message>
  <message>
   <source>Grid: east and north. Principal: along the ellipse's axes. Observations: along the point's two lines of position. Each kind touches the confidence ellipse.</source>
   <translation>Gitter: øst og nord. Hovedakser: langs ellipsens akser. Observationer: langs punktets to stedlinjer. Hver type rører konfidensellipsen.</translation>
  </message>
  <message>
   <source>Height</source>
   <translation>Kote</translation>
  </message>
  <message>
   <source>Height difference</source>
   <translation>Højdeforskel</translation>
  </message>
  <message>
   <source>Height differences</source>
   <translation>Højdeforskelle</translation>
  </message>
  <message>
   <source>Heights</source>
   <translation>Koter</translation>
  </message>
  <message>
   <source>Helmert's point error</source>
   <translation>Helmerts punktspredning</translation>
  </message>
  <message>
   <source>Help</source>
   <translation>Hjælp</translation>
  </message>
  <message>
   <source>Hold weighted control</source>
   <translation>Fasthold vægtede fikspunkter</translation>
  </message>
  <message>
   <source>Hor. dist.</source>
   <translation>Vandr. afst.</translation>
  </message>
  <message>
   <source>How far a drawn vertex may lie from the point that it stands for.</source>
   <translation>Hvor langt et tegnet knækpunkt må ligge fra det punkt, det står for.</translation>
  </message>
  <message>
   <source>How long an error lasts. 60 s suits fixed RTK under an open sky; take 300 s near walls and trees, and 1800 s with no fix. If the log shows a longer time, that is used.</source>
   <translation>Hvor længe en fejl varer. 60 s passer til RTK med fix under åben himmel; brug 300 s nær mure og træer og 1800 s uden fix. Viser loggen en længere tid, bruges den.</translation>
  </message>
  <message>
   <source>How many ellipses stand along the longer side.</source>
   <translation>Hvor mange ellipser der står langs den længste side.</translation>
  </message>
  <message>
   <source>How precisely each observed pair of points is known, one relative to the other.</source>
   <translation>Hvor nøjagtigt punkterne i hvert observeret par kendes i forhold til hinanden.</translation>
  </message>
  <message>
   <source>How the new point would be measured.</source>
   <translation>Hvordan det nye punkt ville blive målt.</translation>
  </message>
  <message>
   <source>If neither this nor the project has a CRS, the outputs keep that of the input.</source>
   <translation>Har hverken dette felt eller projektet et CRS, beholder output inputtets.</translation>
  </message>
  <message>
   <source>If the disk is full, make room. If another program has the file open, close it. Then try again.</source>
   <translation>Hvis disken er fuld, så skaf plads. Hvis et andet program har filen åben, så luk den. Prøv derefter igen.</translation>
  </message>
  <message>
   <source>Import and export</source>
   <translation>Import og eksport</translation>
  </message>
  <message>
   <source>Import survey file</source>
   <translation>Importér målefil</translation>
  </message>
  <message>
   <source>Import the instrument's own file, or put the observations in a table.</source>
   <translation>Importér instrumentets egen fil, eller skriv observationerne i en tabel.</translation>
  </message>
  <message>
   <source>In '{crs}', the points of '{table}' lie {km:.0f} km from their own latitudes and longitudes. Check the CRS and its zone, and the order of the coordinates.</source>
   <translation>I '{crs}' ligger punkterne i '{table}' {km:.0f} km fra deres egne bredder og længder. Kontrollér CRS'et og dets zone samt koordinaternes rækkefølge.</translation>
  </message>
  <message>
   <source>In '{file}', the sheets {sheets} could also be {name}, and are not read. Load the one you mean as a layer, or put all rows on one sheet.</source>
   <translation>I '{file}' kan arkene {sheets} også være {name}, og de læses ikke. Indlæs det ønskede som et lag, eller saml alle rækker på ét ark.</translation>
  </message>
  <message>
   <source>In '{file}', the sheets {sheets} could each be {parameter}. Load the right one as a layer, or add '|layername={sheet}' to the file's path.</source>
   <translation>I '{file}' kan hvert af arkene {sheets} være {parameter}. Indlæs det rigtige som et lag, eller føj '|layername={sheet}' til filens sti.</translation>
  </message>
  <message>
   <source>In '{table}', '{column}' has only whole numbers, and the columns after it are not read: {columns}. If they are its minutes and seconds, name them 'min' and 'sec', or 'c' and 'cc' for gon. If not, start their names with 'note'.</source>
   <translation>I '{table}' har '{column}' kun hele tal, og kolonnerne efter den læses ikke: {columns}. Hvis de er dens minutter og sekunder, så kald dem 'min' og 'sec', eller 'c' og 'cc' for gon. Hvis ikke, så begynd deres navne med 'note'.</translation>
  </message>
  <message>
   <source>In '{table}', east and north differ from where these points are drawn: {points}. The drawn positions are used. Type the right coordinates again, or empty them.</source>
   <translation>I '{table}' afviger øst og nord fra, hvor disse punkter er tegnet: {points}. De tegnede positioner bruges. Indtast de rigtige koordinater igen, eller tøm felterne.</translation>
  </message>
  <message>
   <source>In '{table}', the column 'sd' could be a slope distance or a standard deviation. Rename it 'slope', or 'sd_' and the name of its column.</source>
   <translation>I '{table}' kan kolonnen 'sd' være en skrå afstand eller en spredning. Omdøb den til 'slope' eller til 'sd_' og navnet på dens kolonne.</translation>
  </message>
  <message>
   <source>In '{table}', the column '{column}' names a unit that does not fit it. Correct or remove the unit.</source>
   <translation>I '{table}' nævner kolonnen '{column}' en enhed, der ikke passer. Ret eller fjern enheden.</translation>
  </message>
  <message>
   <source>In '{table}', the column after '{column}' has no title, and is taken for its minutes. Name it 'min', or 'c' for gon, or whatever else it is.</source>
   <translation>I '{table}' har kolonnen efter '{column}' ingen overskrift og opfattes som dens minutter. Kald den 'min', eller 'c' ved gon, eller hvad den ellers er.</translation>
  </message>
  <message>
   <source>In '{table}', the columns {columns} could each be '{name}'. Give the right one that name.</source>
   <translation>I '{table}' kan hver af kolonnerne {columns} være '{name}'. Giv den rigtige det navn.</translation>
  </message>
  <message>
   <source>In '{table}', the columns {columns} could each be '{name}'. Rename all but one, or choose one under the advanced parameters.</source>
   <translation>I '{table}' kan hver af kolonnerne {columns} være '{name}'. Omdøb alle på nær én, eller vælg én under de avancerede parametre.</translation>
  </message>
  <message>
   <source>In '{table}', the rows above the header are skipped.</source>
   <translation>I '{table}' springes rækkerne over overskriften over.</translation>
  </message>
  <message>
   <source>In '{table}', these rows hold totals or means of the others, and are left out: {rows}. If one is a point or a sighting, give it another name and move it to the top.</source>
   <translation>I '{table}' indeholder disse rækker summer eller middeltal af de andre og udelades: {rows}. Hvis en af dem er et punkt eller et sigte, så giv den et andet navn, og flyt den øverst.</translation>
  </message>
  <message>
   <source>In a plane, curvature and refraction are not applied.</source>
   <translation>I et plan korrigeres der ikke for jordkrumning og refraktion.</translation>
  </message>
  <message>
   <source>In a traverse sheet, an angle lies between the stations above and below it. Add a row for the point that was sighted. If it is a bearing, name its column 'bearing'.</source>
   <translation>I et polygonskema ligger en vinkel mellem opstillingerne over og under den. Tilføj en række for det punkt, der blev sigtet til. Hvis det er en retningsvinkel, så kald kolonnen 'bearing'.</translation>
  </message>
  <message>
   <source>In doubt</source>
   <translation>Tvivlsomt</translation>
  </message>
  <message>
   <source>In doubt: {run}</source>
   <translation>Tvivlsomt: {run}</translation>
  </message>
  <message>
   <source>In packed D.MMSS, minutes and seconds are below 60. Correct the angle, or the angle unit.</source>
   <translation>I pakket G.MMSS er minutter og sekunder under 60. Ret vinklen eller vinkelenheden.</translation>
  </message>
  <message>
   <source>In radians, as 'Angles' does not list them: {names}.</source>
   <translation>I radianer, da 'Vinkler' ikke nævner dem: {names}.</translation>
  </message>
  <message>
   <source>In rows {rows}, 'dh' is taken from mark to mark, so 'hi' and 'ht' are not applied to it. If it runs from the instrument to the target, add 'hi' and subtract 'ht'. Then empty those cells.</source>
   <translation>I rækkerne {rows} regnes 'dh' fra mærke til mærke, så 'hi' og 'ht' anvendes ikke på den. Hvis den går fra instrumentet til sigtepunktet, så læg 'hi' til og træk 'ht' fra. Tøm derefter de celler.</translation>
  </message>
  <message>
   <source>In rows {rows}, '{column}' follows from {sources} to the last digit, so it is no further observation and is left out. If it was measured on its own, give its standard deviation in a column '{deviation}'.</source>
   <translation>I rækkerne {rows} følger '{column}' af {sources} til sidste ciffer, så den er ingen ekstra observation og udelades. Hvis den er målt for sig, så angiv dens spredning i en kolonne '{deviation}'.</translation>
  </message>
  <message>
   <source>In rows {rows}, the reduced level does not follow from the staff readings. The readings are used: check them, and which column each stands in.</source>
   <translation>I rækkerne {rows} følger koten ikke af stadieaflæsningerne. Aflæsningerne bruges: kontrollér dem, og hvilken kolonne hver står i.</translation>
  </message>
  <message>
   <source>In the units of the output CRS.</source>
   <translation>I output-CRS'ets enheder.</translation>
  </message>
  <message>
   <source>Input</source>
   <translation>Input</translation>
  </message>
  <message>
   <source>Install QGIS with the official installer, which includes them.</source>
   <translation>Installér QGIS med det officielle installationsprogram, som indeholder dem.</translation>
  </message>
  <message>
   <source>Instrument</source>
   <translation>Instrument</translation>
  </message>
  <message>
   <source>Intersection</source>
   <translation>Frem- og bueskæring</translation>
  </message>
  <message>
   <source>Interval between epochs (s)</source>
   <translation>Interval mellem epoker (s)</translation>
  </message>
  <message>
   <source>It can turn about '{point}': the orientation is lacking. Add a direction to a second known point, or an azimuth.</source>
   <translation>Det kan dreje om '{point}': orienteringen mangler. Tilføj en retning til endnu et kendt punkt eller en retningsvinkel.</translation>
  </message>
  <message>
   <source>It has no position, or is not in use.</source>
   <translation>Den har ingen position eller er ikke i brug.</translation>
  </message>
  <message>
   <source>It has no position.</source>
   <translation>Det har ingen position.</translation>
  </message>
  <message>
   <source>It has only an approximate position or height, and no observation.</source>
   <translation>Det har kun en foreløbig position eller kote og ingen observation.</translation>
  </message>
  <message>
   <source>It is a scale of {factor:.6f} about {station}. Check the length unit, the CRS and the job's scale factor.</source>
   <translation>Det er en skalering på {factor:.6f} om {station}. Kontrollér længdeenheden, CRS'et og jobbets målestoksfaktor.</translation>
  </message>
  <message>
   <source>It is a shift of {east} east and {north} north. Check the name and the coordinates of {station}, and the CRS.</source>
   <translation>Det er en forskydning på {east} mod øst og {north} mod nord. Kontrollér navn og koordinater for {station} samt CRS'et.</translation>
  </message>
  <message>
   <source>It is a shift of {length} along each sight. Check the prism constant.</source>
   <translation>Det er en forskydning på {length} langs hvert sigte. Kontrollér prismekonstanten.</translation>
  </message>
  <message>
   <source>It is a shift of {length}. Check the height of {station}, and the instrument and target heights.</source>
   <translation>Det er en forskydning på {length}. Kontrollér koten for {station} samt instrument- og sigtehøjderne.</translation>
  </message>
  <message>
   <source>It is a shift with a turn of {angle}. Check the coordinates of {station} and of its backsights, and whether the job was localised.</source>
   <translation>Det er en forskydning med en drejning på {angle}. Kontrollér koordinaterne for {station} og dens tilbagesigter, og om jobbet er lokalt indpasset.</translation>
  </message>
  <message>
   <source>It is a turn of {angle} about {station}. Check that setup's backsight, its coordinates and its azimuth.</source>
   <translation>Det er en drejning på {angle} om {station}. Kontrollér satsens tilbagesigte, dets koordinater og dets retningsvinkel.</translation>
  </message>
  <message>
   <source>It is an outlier, far from the other epochs.</source>
   <translation>Den er afvigende og ligger langt fra de andre epoker.</translation>
  </message>
  <message>
   <source>It is not a number. Correct it, or leave the cell empty.</source>
   <translation>Det er ikke et tal. Ret det, eller lad cellen være tom.</translation>
  </message>
  <message>
   <source>It is not a time. Write seconds, 14:30:05 or 2024-05-14 14:30:05; or rename the column, and give the interval.</source>
   <translation>Det er ikke et tidspunkt. Skriv sekunder, 14:30:05 eller 2024-05-14 14:30:05; eller omdøb kolonnen, og angiv intervallet.</translation>
  </message>
  <message>
   <source>It is not in the control, and no observation ties it to a known position. Check the names, add control, or give some points the role 'datum'.</source>
   <translation>Det er ikke et fikspunkt, og ingen observation knytter det til en kendt position. Kontrollér navnene, tilføj fikspunkter, eller giv nogle punkter rollen 'datum'.</translation>
  </message>
  <message>
   <source>It is read as: {meaning}.</source>
   <translation>Den læses som: {meaning}.</translation>
  </message>
  <message>
   <source>It is tied to '{point}' alone, and the scale is lacking. Add a distance, or a sight from a second known point.</source>
   <translation>Det er kun knyttet til '{point}', og målestokken mangler. Tilføj en afstand eller et sigte fra endnu et kendt punkt.</translation>
  </message>
  <message>
   <source>It lies apart from the stops: the receiver moved, or its position jumped.</source>
   <translation>Den ligger væk fra stoppene: modtageren flyttede sig, eller dens position sprang.</translation>
  </message>
  <message>
   <source>It states no precision, and has too few different epochs to show one. Choose the column with the accuracy, or give a floor.</source>
   <translation>Det angiver ingen nøjagtighed og har for få forskellige epoker til at vise en. Vælg kolonnen med nøjagtigheden, eller angiv en bundgrænse.</translation>
  </message>
  <message>
   <source>Its coordinates stay as given, and its errors still enter the ellipses.</source>
   <translation>Deres koordinater forbliver som givet, og deres fejl indgår stadig i ellipserne.</translation>
  </message>
  <message>
   <source>Its height is not tied to a known height. Give a connected point a height in the control, or give some points the role 'datum'.</source>
   <translation>Dets kote er ikke knyttet til en kendt kote. Giv et forbundet fikspunkt en kote, eller giv nogle punkter rollen 'datum'.</translation>
  </message>
  <message>
   <source>Its lines of position cross so flatly that its error would exceed its sights. Add an observation from another side.</source>
   <translation>Dets stedlinjer skærer så spidst, at fejlen ville overstige sigtelængderne. Tilføj en observation fra en anden side.</translation>
  </message>
  <message>
   <source>Its lower limit is {limit:.3f}.</source>
   <translation>Den nedre grænse er {limit:.3f}.</translation>
  </message>
  <message>
   <source>Its observations do not fix its height. Add a height difference or a zenith angle.</source>
   <translation>Dets observationer fastlægger ikke koten. Tilføj en højdeforskel eller en zenitdistance.</translation>
  </message>
  <message>
   <source>Its observations to {points} are too few to fix it, or do not cross. Add another, and check that each station has a known backsight.</source>
   <translation>Dets observationer til {points} er for få eller skærer ikke hinanden. Tilføj en til, og kontrollér, at hver opstilling har et kendt tilbagesigte.</translation>
  </message>
  <message>
   <source>Its precision is missing or incomplete. Fill in all the columns of one set.</source>
   <translation>Dets nøjagtighed mangler eller er ufuldstændig. Udfyld alle kolonner i ét sæt.</translation>
  </message>
  <message>
   <source>Its precision is missing, or 0, which means unknown.</source>
   <translation>Nøjagtigheden mangler eller er 0, hvilket betyder ukendt.</translation>
  </message>
  <message>
   <source>Its solution is float or otherwise poorer than the others'.</source>
   <translation>Dens løsning er float eller på anden måde dårligere end de andres.</translation>
  </message>
  <message>
   <source>Job</source>
   <translation>Sag</translation>
  </message>
  <message>
   <source>Join the points</source>
   <translation>Slå punkterne sammen</translation>
  </message>
  <message>
   <source>Joined into one point: {pairs}.</source>
   <translation>Slået sammen til ét punkt: {pairs}.</translation>
  </message>
  <message>
   <source>Keep size on screen</source>
   <translation>Bevar størrelse på skærmen</translation>
  </message>
  <message>
   <source>Keep the epochs between stops</source>
   <translation>Behold epokerne mellem stop</translation>
  </message>
  <message>
   <source>Key</source>
   <translation>Nøgle</translation>
  </message>
  <message>
   <source>Keys of the rows</source>
   <translation>Rækkernes nøgler</translation>
  </message>
  <message>
   <source>Kind</source>
   <translation>Type</translation>
  </message>
  <message>
   <source>Kind of solution</source>
   <translation>Løsningstype</translation>
  </message>
  <message>
   <source>Kinds of solution: {counts}.</source>
   <translation>Løsningstyper: {counts}.</translation>
  </message>
  <message>
   <source>Known points whose coordinates change in the file, with the lines: {places}. The latest are used: check that they are the right ones.</source>
   <translation>Fikspunkter, hvis koordinater ændres i filen, med linjerne: {places}. De seneste bruges: kontrollér, at de er de rigtige.</translation>
  </message>
  <message>
   <source>Known points whose height is 0 at first, with the lines that give another: {places}. That one is used.</source>
   <translation>Fikspunkter, hvis kote først er 0, med de linjer, der giver en anden: {places}. Denne bruges.</translation>
  </message>
  <message>
   <source>Known positions and heights that state no precision get {precision}.</source>
   <translation>Kendte positioner og koter uden angivet nøjagtighed får {precision}.</translation>
  </message>
  <message>
   <source>Largest confidence semi-major axis left</source>
   <translation>Største resterende halve storakse (konfidens)</translation>
  </message>
  <message>
   <source>Largest ratio of actual to allowed</source>
   <translation>Største forhold mellem faktisk og tilladt</translation>
  </message>
  <message>
   <source>Largest standard semi-major axis</source>
   <translation>Største halve storakse (standard)</translation>
  </message>
  <message>
   <source>Latitudes and longitudes are taken to be in {crs}. If the base station is in another datum, choose that geographic CRS.</source>
   <translation>Bredder og længder antages at være i {crs}. Hvis basestationen er i et andet datum, så vælg det geografiske CRS.</translation>
  </message>
  <message>
   <source>Leave it empty for a local system, or where the file states its own.</source>
   <translation>Lad feltet være tomt for et lokalt system, eller hvor filen angiver sit eget.</translation>
  </message>
  <message>
   <source>Leave it empty to use the direction precision.</source>
   <translation>Lad feltet være tomt for at bruge retningsnøjagtigheden.</translation>
  </message>
  <message>
   <source>Leave it empty to use the instrument's.</source>
   <translation>Lad feltet være tomt for at bruge instrumentets.</translation>
  </message>
  <message>
   <source>Leave out '{kind}'</source>
   <translation>Udelad '{kind}'</translation>
  </message>
  <message>
   <source>Leave out the row</source>
   <translation>Udelad rækken</translation>
  </message>
  <message>
   <source>Leave out the rows</source>
   <translation>Udelad rækkerne</translation>
  </message>
  <message>
   <source>Leave out the value</source>
   <translation>Udelad værdien</translation>
  </message>
  <message>
   <source>Leaves out the observations of each cause that is beyond dispute, and adjusts again. Control is never removed. All removals are listed. Use it only with realistic precisions.</source>
   <translation>Udelader observationerne for hver årsag, der er utvivlsom, og udjævner igen. Fikspunkter fjernes aldrig. Alt fjernet opregnes. Brug det kun med realistiske nøjagtigheder.</translation>
  </message>
  <message>
   <source>Left out of the fit, to show their whole offset</source>
   <translation>Udeladt af indpasningen for at vise hele deres afvigelse</translation>
  </message>
  <message>
   <source>Left out, for want of a position or a height at one end: {observations}.</source>
   <translation>Udeladt, da position eller kote mangler i den ene ende: {observations}.</translation>
  </message>
  <message>
   <source>Length</source>
   <translation>Længde</translation>
  </message>
  <message>
   <source>Length of the traverse</source>
   <translation>Polygontrækkets længde</translation>
  </message>
  <message>
   <source>Length unit</source>
   <translation>Længdeenhed</translation>
  </message>
  <message>
   <source>Lengths and areas</source>
   <translation>Længder og arealer</translation>
  </message>
  <message>
   <source>Lengths and areas are horizontal, on the ground at the height of the points.</source>
   <translation>Længder og arealer er vandrette, i terræn i punkternes højde.</translation>
  </message>
  <message>
   <source>Lengths are read as {unit}, which is not the unit of '{crs}', and nothing confirms that. Change the length unit, or put the unit in the header, as in 'distance [m]' or 'distance [ft]'.</source>
   <translation>Længder læses som {unit}, som ikke er enheden i '{crs}', og intet bekræfter det. Skift længdeenhed, eller skriv enheden i overskriften, fx 'distance [m]' eller 'distance [ft]'.</translation>
  </message>
  <message>
   <source>Lengths are read as {unit}.</source>
   <translation>Længder læses som {unit}.</translation>
  </message>
  <message>
   <source>Level {precision}</source>
   <translation>Nivellerinstrument {precision}</translation>
  </message>
  <message>
   <source>Levelled length</source>
   <translation>Nivelleret strækning</translation>
  </message>
  <message>
   <source>Levelling loops and lines between benchmarks: {count} of {total} are summed. The worst misses by {ratio:.1f} times its predicted standard deviation.</source>
   <translation>Nivellementspolygoner og linjer mellem højdefikspunkter: {count} af {total} er summeret. Det værste gab er {ratio:.1f} gange sin forventede spredning.</translation>
  </message>
  <message>
   <source>Levelling precision per √km</source>
   <translation>Nivellementsnøjagtighed pr. √km</translation>
  </message>
  <message>
   <source>Levelling {number}, {route}</source>
   <translation>Nivellement {number}, {route}</translation>
  </message>
  <message>
   <source>Likeliest cause of the misfit: {cause}</source>
   <translation>Sandsynligste årsag til uoverensstemmelsen: {cause}</translation>
  </message>
  <message>
   <source>Limit</source>
   <translation>Grænse</translation>
  </message>
  <message>
   <source>Line</source>
   <translation>Linje</translation>
  </message>
  <message>
   <source>Line {line}, element '{tag}': {remedy}</source>
   <translation>Linje {line}, element '{tag}': {remedy}</translation>
  </message>
  <message>
   <source>Line {line}: entity declarations are not accepted. Write the values out.</source>
   <translation>Linje {line}: entitetserklæringer accepteres ikke. Skriv værdierne ud.</translation>
  </message>
  <message>
   <source>Line {line}: the header's units '{flags}' are not understood, or its angles turn left. Export the job again with clockwise angles.</source>
   <translation>Linje {line}: hovedets enheder '{flags}' er ukendte, eller vinklerne går mod uret. Eksportér jobbet igen med vinkler med uret.</translation>
  </message>
  <message>
   <source>Linear misclosure</source>
   <translation>Lineært gab</translation>
  </message>
  <message>
   <source>Linear propagation is not good enough for '{name}' in rows {rows}. Use the simulated values.</source>
   <translation>Lineær fejlforplantning er ikke god nok for '{name}' i rækkerne {rows}. Brug de simulerede værdier.</translation>
  </message>
  <message>
   <source>Lines start on {names} with a round height that the other lines contradict. It is taken as made up, and these lines get their heights from the others.</source>
   <translation>Linjer begynder i {names} med en rund kote, som de andre linjer modsiger. Den regnes for fiktiv, og disse linjer får deres koter fra de andre.</translation>
  </message>
  <message>
   <source>Lines start on {names} with the height that an earlier line gave. These are adjusted too. If one is a benchmark, set its role to 'known'.</source>
   <translation>Linjer begynder i {names} med den kote, en tidligere linje gav. Disse punkter udjævnes også. Hvis et af dem er et højdefikspunkt, så sæt dets rolle til 'known'.</translation>
  </message>
  <message>
   <source>Lines that start from different zeros are tied at {names}, and only the number says that it is the same mark. If it is not, give it another name in one line of the file.</source>
   <translation>Linjer, der begynder fra forskellige nulpunkter, forbindes i {names}, og kun nummeret siger, at det er samme punkt. Hvis det ikke er det, så giv det et andet navn i den ene af filens nivellementslinjer.</translation>
  </message>
  <message>
   <source>Lines that start from different zeros share the names {names}, but disagree on their heights, so each keeps its own zero. If one is the same mark in both, give it a benchmark's name in the file, such as BM7.</source>
   <translation>Linjer, der begynder fra forskellige nulpunkter, har navnene {names} fælles, men er uenige om deres koter, så hver beholder sit eget nulpunkt. Hvis et af dem er samme punkt i begge, så giv det et højdefikspunkts navn i filen, f.eks. BM7.</translation>
  </message>
  <message>
   <source>Lines with only a name and an instrument height are taken as new stations.</source>
   <translation>Linjer med kun et navn og en instrumenthøjde opfattes som nye opstillinger.</translation>
  </message>
  <message>
   <source>Lines, polygons or pairs to measure</source>
   <translation>Linjer, polygoner eller par, der skal måles</translation>
  </message>
  <message>
   <source>Local, or as the file states</source>
   <translation>Lokalt eller som angivet i filen</translation>
  </message>
  <message>
   <source>Look for a blunder.</source>
   <translation>Led efter en grov fejl.</translation>
  </message>
  <message>
   <source>Magnification of the ellipses</source>
   <translation>Ellipsernes forstørrelse</translation>
  </message>
  <message>
   <source>Magnifies the drawn shapes, never the numbers. 1 is true size.</source>
   <translation>Forstørrer de tegnede figurer, aldrig tallene. 1 er sand størrelse.</translation>
  </message>
  <message>
   <source>Map</source>
   <translation>Kort</translation>
  </message>
  <message>
   <source>Maps the precision that a new point would have anywhere around the control points.</source>
   <translation>Kortlægger den nøjagtighed, et nyt punkt ville have omkring fikspunkterne.</translation>
  </message>
  <message>
   <source>Mean coordinate error</source>
   <translation>Punktspredning (middel af koordinater)</translation>
  </message>
  <message>
   <source>Mean height</source>
   <translation>Middelkote</translation>
  </message>
  <message>
   <source>Measured</source>
   <translation>Målt</translation>
  </message>
  <message>
   <source>Measures lengths, bearings and areas between points, each with its standard deviation.</source>
   <translation>Måler længder, retningsvinkler og arealer mellem punkter, hver med sin spredning.</translation>
  </message>
  <message>
   <source>Meets the target</source>
   <translation>Opfylder kravet</translation>
  </message>
  <message>
   <source>Mend</source>
   <translation>Rettelse</translation>
  </message>
  <message>
   <source>Mended:</source>
   <translation>Rettet:</translation>
  </message>
  <message>
   <source>Mends</source>
   <translation>Rettelser</translation>
  </message>
  <message>
   <source>Meridian convergence</source>
   <translation>Meridiankonvergens</translation>
  </message>
  <message>
   <source>Message</source>
   <translation>Meddelelse</translation>
  </message>
  <message>
   <source>Method</source>
   <translation>Metode</translation>
  </message>
  <message>
   <source>Minimal detectable blunder</source>
   <translation>Mindste påviselige grove fejl</translation>
  </message>
  <message>
   <source>Minutes and seconds must be below 60. Correct the angle.</source>
   <translation>Minutter og sekunder skal være under 60. Ret vinklen.</translation>
  </message>
  <message>
   <source>Missing instrument or target heights (hi, ht) count as 0 in rows {rows}.</source>
   <translation>Manglende instrument- eller sigtehøjder (hi, ht) regnes for 0 i rækkerne {rows}.</translation>
  </message>
  <message>
   <source>Monte Carlo draws (0 = none)</source>
   <translation>Monte Carlo-trækninger (0 = ingen)</translation>
  </message>
  <message>
   <source>Monte Carlo takes {fewest} to {most} draws, and at most {samples} over all rows. Change the draws, or select fewer rows.</source>
   <translation>Monte Carlo tager {fewest} til {most} trækninger og højst {samples} over alle rækker. Ændr antallet, eller markér færre rækker.</translation>
  </message>
  <message>
   <source>More</source>
   <translation>Mere</translation>
  </message>
  <message>
   <source>More than a fifth of the epochs of {points} lie apart from the rest, as after a wrong fix, and the rest may be the wrong ones. Look at the removed epochs, and occupy the point again.</source>
   <translation>Mere end en femtedel af epokerne for {points} ligger væk fra resten, som efter et forkert fix, og resten kan være de forkerte. Se på de fjernede epoker, og mål punktet igen.</translation>
  </message>
  <message>
   <source>More than two legs meet at {points}, so this is not a simple traverse. Use 'Network adjustment'.</source>
   <translation>Mere end to sider mødes i {points}, så dette er ikke et simpelt polygontræk. Brug 'Netudjævning'.</translation>
  </message>
  <message>
   <source>Most from {input}: {share:.0f} %.</source>
   <translation>Største bidrag fra {input}: {share:.0f} %.</translation>
  </message>
  <message>
   <source>Most sights point nearly straight up or down. If the angles count from the horizon, the points are far off: subtract each from a right angle, to get its zenith angle.</source>
   <translation>De fleste sigter peger næsten lodret op eller ned. Hvis vinklerne regnes fra horisonten, ligger punkterne helt forkert: træk hver vinkel fra en ret vinkel for at få zenitdistancen.</translation>
  </message>
  <message>
   <source>Multiplies the standard deviations of vectors and GNSS positions: 2, or horizontal and vertical as 2 3.</source>
   <translation>Ganges på spredningerne for vektorer og GNSS-positioner: 2, eller vandret og lodret som 2 3.</translation>
  </message>
  <message>
   <source>N of the ratio 1:N</source>
   <translation>N i forholdet 1:N</translation>
  </message>
  <message>
   <source>Name</source>
   <translation>Navn</translation>
  </message>
  <message>
   <source>Name the columns to leave out of this row, among: {names}. To leave out the whole row, empty this cell and write 0 in a column 'use'.</source>
   <translation>Nævn de kolonner, der skal udelades af denne række, blandt: {names}. For at udelade hele rækken tømmes denne celle, og der skrives 0 i en kolonne 'use'.</translation>
  </message>
  <message>
   <source>Names that stand for one mark, such as 101=1, CHK5=5. The name after each = stays. The log gives this text where it sees check shots.</source>
   <translation>Navne, der står for samme mærke, fx 101=1, CHK5=5. Navnet efter hvert = bevares. Loggen giver denne tekst, hvor den ser kontrolmålinger.</translation>
  </message>
  <message>
   <source>Near the danger circle, or with targets too close together: {names}. Add a distance, or a target off that circle.</source>
   <translation>Nær den farlige cirkel eller med for tætliggende sigtepunkter: {names}. Tilføj en afstand eller et sigtepunkt uden for cirklen.</translation>
  </message>
  <message>
   <source>Needed only if the column is not found by its name.</source>
   <translation>Kun nødvendig, hvis kolonnen ikke findes på sit navn.</translation>
  </message>
  <message>
   <source>Needs attention</source>
   <translation>Kræver opmærksomhed</translation>
  </message>
  <message>
   <source>Neighbouring points share most of their error, and what they share cancels in a length or an area. So give either the control and the observations, or an earlier run's points as control together with its point correlations.</source>
   <translation>Nabopunkter deler det meste af deres fejl, og det fælles går ud i en længde eller et areal. Angiv derfor enten fikspunkter og observationer eller en tidligere kørsels punkter som fikspunkter sammen med dens punktkorrelationer.</translation>
  </message>
  <message>
   <source>Nesting is limited to {limit} levels. Split the formula.</source>
   <translation>Indlejring er begrænset til {limit} niveauer. Del formlen.</translation>
  </message>
  <message>
   <source>Network adjustment</source>
   <translation>Netudjævning</translation>
  </message>
  <message>
   <source>Network design</source>
   <translation>Netdesign</translation>
  </message>
  <message>
   <source>Networks</source>
   <translation>Net</translation>
  </message>
  <message>
   <source>New point</source>
   <translation>Nyt punkt</translation>
  </message>
  <message>
   <source>New survey tables…</source>
   <translation>Nye måletabeller…</translation>
  </message>
  <message>
   <source>No RMS confirms that. Compare the ellipses with the controller's figures.</source>
   <translation>Ingen RMS bekræfter det. Sammenlign ellipserne med controllerens tal.</translation>
  </message>
  <message>
   <source>No angle is above 6.28, so they look like radians, but were read as {wrong}. Change the angle unit, or put the unit in the header, as in 'direction [deg]'.</source>
   <translation>Ingen vinkel er over 6.28, så de ligner radianer, men blev læst som {wrong}. Skift vinkelenhed, eller skriv enheden i overskriften, fx 'direction [deg]'.</translation>
  </message>
  <message>
   <source>No column gives the time, so epochs are taken to be {step:g} s apart.</source>
   <translation>Ingen kolonne angiver tiden, så der antages {step:g} s mellem epokerne.</translation>
  </message>
  <message>
   <source>No column or earlier result has this name. The columns are: {columns}.</source>
   <translation>Ingen kolonne og intet tidligere resultat har dette navn. Kolonnerne er: {columns}.</translation>
  </message>
  <message>
   <source>No distance gives a scale to the network around {points}. Its shape is measured, but all its lengths, heights and ellipses are in an arbitrary scale. Add a distance, or two known points.</source>
   <translation>Ingen afstand giver nettet omkring {points} et målforhold. Dets form er målt, men alle dets længder, højder og ellipser er i et vilkårligt målforhold. Tilføj en afstand eller to kendte punkter.</translation>
  </message>
  <message>
   <source>No finding has the code {codes}, so nothing is accepted by it. Copy the code from the log.</source>
   <translation>Ingen bemærkning har koden {codes}, så intet accepteres med den. Kopiér koden fra loggen.</translation>
  </message>
  <message>
   <source>No foresight follows this backsight. Fill it in, or empty this cell.</source>
   <translation>Intet fremsigte følger efter dette tilbagesigte. Udfyld det, eller tøm denne celle.</translation>
  </message>
  <message>
   <source>No further unknown is estimated from rows {rows} or applied to them. Correct their values beforehand, or give their points positions.</source>
   <translation>Ingen yderligere ubekendt estimeres ud fra rækkerne {rows} eller anvendes på dem. Korrigér deres værdier på forhånd, eller giv deres punkter positioner.</translation>
  </message>
  <message>
   <source>No grid coordinates show how the latitudes and longitudes are written, and they are read as {notation}. Compare a position with the controller's.</source>
   <translation>Ingen gitterkoordinater viser, hvordan bredder og længder er skrevet, og de læses som {notation}. Sammenlign en position med controllerens.</translation>
  </message>
  <message>
   <source>No height is known and the mean height is 0, so the survey is taken to lie at sea level. {cost} Set the mean height.</source>
   <translation>Ingen kote er kendt, og middelkoten er 0, så målingen antages at ligge ved havniveau. {cost} Angiv middelkoten.</translation>
  </message>
  <message>
   <source>No heights are computed for {names}: no known height is tied to them.</source>
   <translation>Der beregnes ingen koter for {names}: ingen kendt kote er knyttet til dem.</translation>
  </message>
  <message>
   <source>No input has a standard deviation, so every result seems exact. Add a column such as 'sd_{name}'.</source>
   <translation>Intet input har en spredning, så alle resultater ser fejlfri ud. Tilføj en kolonne som 'sd_{name}'.</translation>
  </message>
  <message>
   <source>No new point is observed from two stations. Check the point names, or use 'Polar points'.</source>
   <translation>Intet nyt punkt er observeret fra to opstillinger. Kontrollér punktnavnene, eller brug 'Polære punkter'.</translation>
  </message>
  <message>
   <source>No observation links the heights of {points}, so their parts of the network have unrelated levels. Check the names, or add a link or control.</source>
   <translation>Ingen observation forbinder højderne af {points}, så deres dele af nettet har uafhængige niveauer. Kontrollér navnene, eller tilføj en forbindelse eller fikspunkter.</translation>
  </message>
  <message>
   <source>No observation links the positions of {points}, so their parts of the network lie anywhere against each other. Check the names, or add a link or control.</source>
   <translation>Ingen observation forbinder positionerne af {points}, så deres dele af nettet ligger vilkårligt i forhold til hinanden. Kontrollér navnene, eller tilføj en forbindelse eller fikspunkter.</translation>
  </message>
  <message>
   <source>No point can be determined in this extent. Check it, the ranges and the obstacles.</source>
   <translation>Intet punkt kan bestemmes i denne udstrækning. Kontrollér den, rækkevidderne og forhindringerne.</translation>
  </message>
  <message>
   <source>No point can be determined.</source>
   <translation>Intet punkt kan bestemmes.</translation>
  </message>
  <message>
   <source>No point takes its precision from one horizontal accuracy, so '{choice}' has no effect. To use such a column, choose it.</source>
   <translation>Intet punkt får sin nøjagtighed fra én plannøjagtighed, så '{choice}' er uden virkning. Vælg en sådan kolonne for at bruge den.</translation>
  </message>
  <message>
   <source>No position fits these observations. Check the values and the names of the targets.</source>
   <translation>Ingen position passer til disse observationer. Kontrollér værdierne og sigtepunkternes navne.</translation>
  </message>
  <message>
   <source>No precision is stated for {points}, so the scatter stands in for it. An error that lasts the whole log does not show in it. Choose the column with the accuracy, or give a floor.</source>
   <translation>Der er ikke angivet nogen nøjagtighed for {points}, så epokernes spredning bruges i stedet. En fejl, der varer hele loggen, ses ikke i den. Vælg kolonnen med nøjagtigheden, eller angiv en bundgrænse.</translation>
  </message>
  <message>
   <source>No single error explains the misfit, so the precisions are probably too small by a factor of {factor:.1f}. Allow for centring and measured heights, or let the variance be estimated.</source>
   <translation>Ingen enkelt fejl forklarer uoverensstemmelsen, så de angivne spredninger er sandsynligvis en faktor {factor:.1f} for små. Tag hensyn til centrering og målte højder, eller lad variansen blive estimeret.</translation>
  </message>
  <message>
   <source>No staff is this long. Correct the reading, or put the unit in the header of each column of readings, as in 'BS [mm]'.</source>
   <translation>Intet stadie er så langt. Ret aflæsningen, eller skriv enheden i overskriften på hver kolonne med aflæsninger, fx 'BS [mm]'.</translation>
  </message>
  <message>
   <source>No start position follows from its observations to {points}. Add observations, or give it an approximate position in the control.</source>
   <translation>Ingen foreløbig position følger af dets observationer til {points}. Tilføj observationer, eller giv det foreløbige koordinater blandt fikspunkterne.</translation>
  </message>
  <message>
   <source>No traverse closes on a known point, so there is no misclosure.</source>
   <translation>Intet polygontræk ender i et kendt punkt, så der er intet gab.</translation>
  </message>
  <message>
   <source>No two points lie within the range. Lengthen it.</source>
   <translation>Ingen to punkter ligger inden for rækkevidden. Forøg den.</translation>
  </message>
  <message>
   <source>None of the {count} angles has digits that would be minutes or seconds above 59, so they look like packed D.MMSS, but were read as decimal degrees. Change the angle unit, or put the unit in the header, as in 'direction [deg]'.</source>
   <translation>Ingen af de {count} vinkler har cifre, der ville give minutter eller sekunder over 59, så de ligner pakket G.MMSS, men blev læst som decimalgrader. Skift vinkelenhed, eller skriv enheden i overskriften, fx 'direction [deg]'.</translation>
  </message>
  <message>
   <source>Normalised residual</source>
   <translation>Normaliseret residual</translation>
  </message>
  <message>
   <source>Normalised residuals, with the normal curve.</source>
   <translation>Normaliserede residualer med normalfordelingskurven.</translation>
  </message>
  <message>
   <source>North</source>
   <translation>Nord</translation>
  </message>
  <message>
   <source>Not checked</source>
   <translation>Ikke kontrolleret</translation>
  </message>
  <message>
   <source>Not read from '{table}': {columns}.</source>
   <translation>Ikke læst fra '{table}': {columns}.</translation>
  </message>
  <message>
   <source>Not tested, having no precision: {points}.</source>
   <translation>Ikke testet, da nøjagtighed mangler: {points}.</translation>
  </message>
  <message>
   <source>Not usable in '{table}': {rows}.</source>
   <translation>Ikke brugbart i '{table}': {rows}.</translation>
  </message>
  <message>
   <source>Nothing can be measured.</source>
   <translation>Intet kan måles.</translation>
  </message>
  <message>
   <source>Nothing in the file shows which way X points, and it is taken as north. If it is east, swap east and north in the control.</source>
   <translation>Intet i filen viser, hvilken vej X peger, og det antages at være nord. Hvis det er øst, så byt om på øst og nord i fikspunkterne.</translation>
  </message>
  <message>
   <source>Nothing settles which face rows {rows} are in, so their targets may be half a turn off. Write 1 or 2 in a column 'face' for every row of the setup, with the readings as the instrument showed them.</source>
   <translation>Intet afgør kikkertstillingen for rækkerne {rows}, så deres sigtepunkter kan ligge en halv omgang forkert. Skriv 1 eller 2 i en kolonne 'face' for hver række i satsen, med aflæsningerne, som instrumentet viste dem.</translation>
  </message>
  <message>
   <source>Nothing was found.</source>
   <translation>Intet blev fundet.</translation>
  </message>
  <message>
   <source>Number not tested</source>
   <translation>Antal ikke testet</translation>
  </message>
  <message>
   <source>Number of blocked sightings</source>
   <translation>Antal spærrede sigter</translation>
  </message>
  <message>
   <source>Number of causes</source>
   <translation>Antal årsager</translation>
  </message>
  <message>
   <source>Number of doubts</source>
   <translation>Antal tvivlsspørgsmål</translation>
  </message>
  <message>
   <source>Number of features not measured</source>
   <translation>Antal objekter, der ikke er målt</translation>
  </message>
  <message>
   <source>Number of points that miss the target</source>
   <translation>Antal punkter, der ikke opfylder kravet</translation>
  </message>
  <message>
   <source>Number of rejected points</source>
   <translation>Antal afviste punkter</translation>
  </message>
  <message>
   <source>Number of removed epochs</source>
   <translation>Antal fjernede epoker</translation>
  </message>
  <message>
   <source>Number of removed observations</source>
   <translation>Antal fjernede observationer</translation>
  </message>
  <message>
   <source>Number of rows without a result</source>
   <translation>Antal rækker uden resultat</translation>
  </message>
  <message>
   <source>Number of skipped records</source>
   <translation>Antal oversprungne poster</translation>
  </message>
  <message>
   <source>Number of suspect observations</source>
   <translation>Antal mistænkelige observationer</translation>
  </message>
  <message>
   <source>Number that fail</source>
   <translation>Antal ikke bestået</translation>
  </message>
  <message>
   <source>Number that pass unchecked</source>
   <translation>Antal bestået uden kontrol</translation>
  </message>
  <message>
   <source>Observations</source>
   <translation>Observationer</translation>
  </message>
  <message>
   <source>Observations are</source>
   <translation>Observationerne gælder i</translation>
  </message>
  <message>
   <source>Observations imported with the epochs</source>
   <translation>Observationer importeret med epokerne</translation>
  </message>
  <message>
   <source>Observe each planned sighting from both ends</source>
   <translation>Observér hvert planlagt sigte fra begge ender</translation>
  </message>
  <message>
   <source>Observed</source>
   <translation>Observeret</translation>
  </message>
  <message>
   <source>Obstacles</source>
   <translation>Forhindringer</translation>
  </message>
  <message>
   <source>Off by up to {length}: {points}.</source>
   <translation>Afviger op til {length}: {points}.</translation>
  </message>
  <message>
   <source>Omit</source>
   <translation>Udelad</translation>
  </message>
  <message>
   <source>On Debian or Ubuntu: sudo apt install {packages}</source>
   <translation>På Debian eller Ubuntu: sudo apt install {packages}</translation>
  </message>
  <message>
   <source>On a coarse lattice over the map.</source>
   <translation>I et groft net over kortet.</translation>
  </message>
  <message>
   <source>On the grid, the geoid model only converts heights: it reduces no distance and tilts no vertical. Unless the observations are reduced already, choose 'ground'.</source>
   <translation>I gitteret omregner geoidemodellen kun højder: den reducerer ingen afstand og hælder ingen lodlinje. Vælg 'terræn', medmindre observationerne allerede er reduceret.</translation>
  </message>
  <message>
   <source>One of {count} errors that fit alike:</source>
   <translation>En af {count} fejl, der passer lige godt:</translation>
  </message>
  <message>
   <source>One per line, such as: a = sqrt(c^2 - b^2). Names that start with _ are not written.</source>
   <translation>Én pr. linje, fx: a = sqrt(c^2 - b^2). Navne, der begynder med _, skrives ikke.</translation>
  </message>
  <message>
   <source>Only the last part of an angle may have decimals. Correct it.</source>
   <translation>Kun vinklens sidste del må have decimaler. Ret den.</translation>
  </message>
  <message>
   <source>Only their sides are tested. With points as the input, give their correlations too.</source>
   <translation>Kun deres sider testes. Med punkter som input skal deres korrelationer også angives.</translation>
  </message>
  <message>
   <source>Open a survey file, or choose layers.</source>
   <translation>Åbn en målefil, eller vælg lag.</translation>
  </message>
  <message>
   <source>Open example</source>
   <translation>Åbn eksempel</translation>
  </message>
  <message>
   <source>Open…</source>
   <translation>Åbn…</translation>
  </message>
  <message>
   <source>Options of the import</source>
   <translation>Importindstillinger</translation>
  </message>
  <message>
   <source>Or choose a column with one horizontal accuracy, and say what it is.</source>
   <translation>Eller vælg en kolonne med én plannøjagtighed, og angiv, hvad den er.</translation>
  </message>
  <message>
   <source>Orientation</source>
   <translation>Orientering</translation>
  </message>
  <message>
   <source>Orientations</source>
   <translation>Orienteringer</translation>
  </message>
  <message>
   <source>Origin</source>
   <translation>Oprindelse</translation>
  </message>
  <message>
   <source>Other mend</source>
   <translation>Anden rettelse</translation>
  </message>
  <message>
   <source>Other points</source>
   <translation>Øvrige punkter</translation>
  </message>
  <message>
   <source>Otherwise a line is observed only from its start.</source>
   <translation>Ellers observeres en linje kun fra sit startpunkt.</translation>
  </message>
  <message>
   <source>Otherwise: {remedy}</source>
   <translation>Ellers: {remedy}</translation>
  </message>
  <message>
   <source>Output CRS</source>
   <translation>Output-CRS</translation>
  </message>
  <message>
   <source>Output CRS (default: the job's)</source>
   <translation>Output-CRS (standard: jobbets)</translation>
  </message>
  <message>
   <source>Output CRS (default: the project's)</source>
   <translation>Output-CRS (standard: projektets)</translation>
  </message>
  <message>
   <source>PROJ cannot compute in '{crs}'. Choose another CRS.</source>
   <translation>PROJ kan ikke regne i '{crs}'. Vælg et andet CRS.</translation>
  </message>
  <message>
   <source>Page {page} of {pages}</source>
   <translation>Side {page} af {pages}</translation>
  </message>
  <message>
   <source>Parameter</source>
   <translation>Parameter</translation>
  </message>
  <message>
   <source>Parcels</source>
   <translation>Parceller</translation>
  </message>
  <message>
   <source>Passed</source>
   <translation>Bestået</translation>
  </message>
  <message>
   <source>Paste here the field 'mend' of each cause or finding that you agree with. The mends apply in order, and the inputs stay as they are.</source>
   <translation>Indsæt her feltet 'mend' fra hver årsag eller bemærkning, som du er enig i. Rettelserne anvendes i rækkefølge, og inddata forbliver uændrede.</translation>
  </message>
  <message>
   <source>Place and date</source>
   <translation>Sted og dato</translation>
  </message>
  <message>
   <source>Planned sightings</source>
   <translation>Planlagte sigter</translation>
  </message>
  <message>
   <source>Planning and tolerances</source>
   <translation>Planlægning og tolerancer</translation>
  </message>
  <message>
   <source>Point</source>
   <translation>Punkt</translation>
  </message>
  <message>
   <source>Point correlations</source>
   <translation>Punktkorrelationer</translation>
  </message>
  <message>
   <source>Point correlations grow with the square of the points, and are limited to {limit}; here are {count}. Leave that output out. 'Lengths and areas' works from the observations at any size.</source>
   <translation>Punktkorrelationer vokser med kvadratet på antallet af punkter og er begrænset til {limit}; her er {count}. Udelad dette output. 'Længder og arealer' arbejder ud fra observationerne i enhver størrelse.</translation>
  </message>
  <message>
   <source>Points</source>
   <translation>Punkter</translation>
  </message>
  <message>
   <source>Points brought within the target</source>
   <translation>Punkter bragt inden for kravet</translation>
  </message>
  <message>
   <source>Points fall on control that no sighting names. Join them only if that control was not computed from this survey, or the ellipses will be too small.</source>
   <translation>Punkter falder sammen med fikspunkter, som intet sigte nævner. Slå dem kun sammen, hvis fikspunkterne ikke er beregnet ud fra denne måling, ellers bliver ellipserne for små.</translation>
  </message>
  <message>
   <source>Points of '{table}' lie outside the area of '{crs}', but inside it if you {remedy}.</source>
   <translation>Punkter i '{table}' ligger uden for området for '{crs}', men inden for det, hvis du {remedy}.</translation>
  </message>
  <message>
   <source>Points of different names fall on one mark. If they are check shots, they check nothing until they are joined.</source>
   <translation>Punkter med forskellige navne falder på samme mærke. Hvis de er kontrolmålinger, kontrollerer de intet, før de er slået sammen.</translation>
  </message>
  <message>
   <source>Points or relative ellipses</source>
   <translation>Punkter eller relative ellipser</translation>
  </message>
  <message>
   <source>Points to join</source>
   <translation>Punkter, der slås sammen</translation>
  </message>
  <message>
   <source>Points with precisions</source>
   <translation>Punkter med nøjagtigheder</translation>
  </message>
  <message>
   <source>Points without a height are taken to be at the mean height {mean:g}, but the control lies at about {control:.0f}. That scales distances by up to {ppm:.0f} ppm. Set the mean height.</source>
   <translation>Punkter uden kote antages at ligge i middelkoten {mean:g}, men fikspunkterne ligger i ca. {control:.0f}. Det ændrer afstande med op til {ppm:.0f} ppm. Angiv middelkoten.</translation>
  </message>
  <message>
   <source>Polar points</source>
   <translation>Polære punkter</translation>
  </message>
  <message>
   <source>Polar points and GNSS use the nearest control point; the other methods use all that are in range and in sight. Select control points to use only those.</source>
   <translation>Polære punkter og GNSS bruger nærmeste fikspunkt; de andre metoder bruger alle inden for rækkevidde og sigt. Markér fikspunkter for kun at bruge dem.</translation>
  </message>
  <message>
   <source>Polar points need a column direction, angle or azimuth, and a column distance or slope. Check the column names, or use 'Intersection' or 'Resection'.</source>
   <translation>Polære punkter kræver en kolonne direction, angle eller azimuth og en kolonne distance eller slope. Kontrollér kolonnenavnene, eller brug 'Frem- og bueskæring' eller 'Tilbageskæring'.</translation>
  </message>
  <message>
   <source>Polygons that block sights, such as buildings and woods. They do not hinder GNSS.</source>
   <translation>Polygoner, der spærrer sigter, fx bygninger og skov. De hindrer ikke GNSS.</translation>
  </message>
  <message>
   <source>Position</source>
   <translation>Position</translation>
  </message>
  <message>
   <source>Possible error</source>
   <translation>Mulig fejl</translation>
  </message>
  <message>
   <source>Precision map</source>
   <translation>Nøjagtighedskort</translation>
  </message>
  <message>
   <source>Precision of '{kind}': from the table for all {total}.</source>
   <translation>Nøjagtighed af '{kind}': fra tabellen for alle {total}.</translation>
  </message>
  <message>
   <source>Precision of '{kind}': {precision} assumed for {count} of {total}.</source>
   <translation>Nøjagtighed af '{kind}': {precision} antaget for {count} af {total}.</translation>
  </message>
  <message>
   <source>Precision of instrument and target heights</source>
   <translation>Nøjagtighed af instrument- og sigtehøjder</translation>
  </message>
  <message>
   <source>Precision of known points</source>
   <translation>Nøjagtighed af kendte punkter</translation>
  </message>
  <message>
   <source>Precision of {count} points from: {columns}.</source>
   <translation>Nøjagtighed af {count} punkter fra: {columns}.</translation>
  </message>
  <message>
   <source>Precisions</source>
   <translation>Nøjagtigheder</translation>
  </message>
  <message>
   <source>Predicted angular misclosure</source>
   <translation>Forventet vinkelsumsfejl</translation>
  </message>
  <message>
   <source>Predicted linear misclosure</source>
   <translation>Forventet lineært gab</translation>
  </message>
  <message>
   <source>Predicts the precision and reliability of a planned network, before any fieldwork.</source>
   <translation>Forudsiger nøjagtighed og pålidelighed af et planlagt net før markarbejdet.</translation>
  </message>
  <message>
   <source>Printed in the report.</source>
   <translation>Skrives i rapporten.</translation>
  </message>
  <message>
   <source>Probability inside (%)</source>
   <translation>Sandsynlighed indenfor (%)</translation>
  </message>
  <message>
   <source>Problem</source>
   <translation>Problem</translation>
  </message>
  <message>
   <source>Propagate through formulas</source>
   <translation>Fejlforplantning gennem formler</translation>
  </message>
  <message>
   <source>Propagation</source>
   <translation>Fejlforplantning</translation>
  </message>
  <message>
   <source>Put the planned points into the control with the role 'approximate'. The plan is a table of 'station' and 'target', or lines drawn from station to target, or simply all pairs within a range. A column 'observe' may list what each sighting measures.</source>
   <translation>Anbring de planlagte punkter blandt fikspunkterne med rollen 'approximate'. Planen er en tabel med 'station' og 'target', linjer tegnet fra opstilling til sigtepunkt eller blot alle par inden for en rækkevidde. En kolonne 'observe' kan nævne, hvad hvert sigte måler.</translation>
  </message>
  <message>
   <source>QField, Mergin Maps or QGIS with an external receiver: standard deviation per axis. A phone's own receiver, in any app: 68 % radius. SurvCE, Emlid and Leica: radial RMS, as their headers say. It is not known what Field Maps and SW Maps write for an external receiver: compare with the receiver's display, and look for a 95 % setting in the app. In doubt, standard deviation per axis gives the largest ellipse.</source>
   <translation>QField, Mergin Maps eller QGIS med ekstern modtager: spredning pr. akse. En telefons egen modtager, i enhver app: 68 %-radius. SurvCE, Emlid og Leica: radial RMS, som deres overskrifter angiver. Det vides ikke, hvad Field Maps og SW Maps skriver for en ekstern modtager: sammenlign med modtagerens display, og se efter en 95 %-indstilling i appen. Er du i tvivl, giver spredning pr. akse den største ellipse.</translation>
  </message>
  <message>
   <source>QGIS does not see all the rows of '{table}', probably because of a quotation mark. Give the file itself, without selection or filter, or save it again from a spreadsheet.</source>
   <translation>QGIS ser ikke alle rækker i '{table}', sandsynligvis på grund af et anførselstegn. Angiv selve filen uden markering eller filter, eller gem den igen fra et regneark.</translation>
  </message>
  <message>
   <source>Qt finds no font for a PDF. Install one, or save the report as HTML.</source>
   <translation>Qt finder ingen skrifttype til en PDF. Installér en, eller gem rapporten som HTML.</translation>
  </message>
  <message>
   <source>Radius of the confidence circle</source>
   <translation>Konfidenscirklens radius</translation>
  </message>
  <message>
   <source>Random seed</source>
   <translation>Startværdi for tilfældige tal</translation>
  </message>
  <message>
   <source>Range (0 = no limit)</source>
   <translation>Rækkevidde (0 = ubegrænset)</translation>
  </message>
  <message>
   <source>Rank</source>
   <translation>Rang</translation>
  </message>
  <message>
   <source>Ratio</source>
   <translation>Forhold</translation>
  </message>
  <message>
   <source>Read as {format}: {control} control rows, {sightings} sightings.</source>
   <translation>Læst som {format}: {control} fikspunktrækker, {sightings} sigter.</translation>
  </message>
  <message>
   <source>Read as {unit}</source>
   <translation>Læs som {unit}</translation>
  </message>
  <message>
   <source>Read the log first: it has the global test and the suspect observations. The residuals layer shows them on the map.</source>
   <translation>Læs loggen først: den har den globale test og de mistænkelige observationer. Residuallaget viser dem på kortet.</translation>
  </message>
  <message>
   <source>Reason</source>
   <translation>Årsag</translation>
  </message>
  <message>
   <source>Rectangles</source>
   <translation>Rektangler</translation>
  </message>
  <message>
   <source>Redundancy</source>
   <translation>Overbestemmelser</translation>
  </message>
  <message>
   <source>Redundancy number</source>
   <translation>Redundanstal</translation>
  </message>
  <message>
   <source>Refraction coefficient</source>
   <translation>Refraktionskoefficient</translation>
  </message>
  <message>
   <source>Rejected points</source>
   <translation>Afviste punkter</translation>
  </message>
  <message>
   <source>Rejected {points}: {reason}</source>
   <translation>Afvist {points}: {reason}</translation>
  </message>
  <message>
   <source>Relative ellipses</source>
   <translation>Relative ellipser</translation>
  </message>
  <message>
   <source>Relative precision</source>
   <translation>Relativ nøjagtighed</translation>
  </message>
  <message>
   <source>Removal of blunders stopped at {observations}: {reason}.</source>
   <translation>Fjernelsen af grove fejl standsede ved {observations}: {reason}.</translation>
  </message>
  <message>
   <source>Remove blunders</source>
   <translation>Fjern grove fejl</translation>
  </message>
  <message>
   <source>Removed</source>
   <translation>Fjernet</translation>
  </message>
  <message>
   <source>Removed as a blunder: {observations}.</source>
   <translation>Fjernet som grov fejl: {observations}.</translation>
  </message>
  <message>
   <source>Removed blunders</source>
   <translation>Fjernede grove fejl</translation>
  </message>
  <message>
   <source>Removed epochs</source>
   <translation>Fjernede epoker</translation>
  </message>
  <message>
   <source>Removed observations</source>
   <translation>Fjernede observationer</translation>
  </message>
  <message>
   <source>Rename to {name}</source>
   <translation>Omdøb til {name}</translation>
  </message>
  <message>
   <source>Report</source>
   <translation>Rapport</translation>
  </message>
  <message>
   <source>Report…</source>
   <translation>Rapport…</translation>
  </message>
  <message>
   <source>Resection and free station</source>
   <translation>Tilbageskæring og fri opstilling</translation>
  </message>
  <message>
   <source>Reset</source>
   <translation>Nulstil</translation>
  </message>
  <message>
   <source>Residual</source>
   <translation>Residual</translation>
  </message>
  <message>
   <source>Residuals</source>
   <translation>Residualer</translation>
  </message>
  <message>
   <source>Residuals and tests are those of the weighted adjustment, which would move {point} most, by {shift}.</source>
   <translation>Residualer og test stammer fra den vægtede udjævning, som ville flytte {point} mest, nemlig {shift}.</translation>
  </message>
  <message>
   <source>Result</source>
   <translation>Resultat</translation>
  </message>
  <message>
   <source>Results</source>
   <translation>Resultater</translation>
  </message>
  <message>
   <source>Review an example file…</source>
   <translation>Gennemgå en eksempelfil…</translation>
  </message>
  <message>
   <source>Review panel</source>
   <translation>Gennemgangspanel</translation>
  </message>
  <message>
   <source>Role</source>
   <translation>Rolle</translation>
  </message>
  <message>
   <source>Role of the height</source>
   <translation>Kotens rolle</translation>
  </message>
  <message>
   <source>Role of the position</source>
   <translation>Positionens rolle</translation>
  </message>
  <message>
   <source>Row</source>
   <translation>Række</translation>
  </message>
  <message>
   <source>Row {key} ({station} → {target})</source>
   <translation>Række {key} ({station} → {target})</translation>
  </message>
  <message>
   <source>Row {key} did not go to {wrong}, and fits no other point. Give its target a name of its own, or leave it out.</source>
   <translation>Række {key} sigtede ikke til {wrong} og passer ikke til noget andet punkt. Giv sigtepunktet sit eget navn, eller udelad rækken.</translation>
  </message>
  <message>
   <source>Row {key} went to {right}, not {wrong}. Correct the name.</source>
   <translation>Række {key} sigtede til {right}, ikke {wrong}. Ret navnet.</translation>
  </message>
  <message>
   <source>Row {row} has the feature id {feature}.</source>
   <translation>Række {row} har objekt-id {feature}.</translation>
  </message>
  <message>
   <source>Rows of the control that are switched off: {rows}.</source>
   <translation>Fikspunktrækker, der er slået fra: {rows}.</translation>
  </message>
  <message>
   <source>Rows switched off by 'use': {rows}.</source>
   <translation>Rækker slået fra med 'use': {rows}.</translation>
  </message>
  <message>
   <source>Rows with no measured value: {rows}.</source>
   <translation>Rækker uden målt værdi: {rows}.</translation>
  </message>
  <message>
   <source>Rows {keys}</source>
   <translation>Rækker {keys}</translation>
  </message>
  <message>
   <source>Rows {rows} are half a turn from another reading to the same target, and are read as the other face.</source>
   <translation>Rækkerne {rows} ligger en halv omgang fra en anden aflæsning til samme sigtepunkt og læses som den modsatte kikkertstilling.</translation>
  </message>
  <message>
   <source>Rows {rows} have an end that can get no position, so each zenith angle and its distance count as one height difference 'dh', with their precisions.</source>
   <translation>Rækkerne {rows} har et endepunkt, der ikke kan få en position, så hver zenitdistance og dens afstand regnes som én højdeforskel 'dh', med deres nøjagtigheder.</translation>
  </message>
  <message>
   <source>Rows {rows} sum the readings above them, and are left out.</source>
   <translation>Rækkerne {rows} summerer aflæsningerne over dem og udelades.</translation>
  </message>
  <message>
   <source>Run it with: gama-local file.gkf --text result.txt</source>
   <translation>Kør den med: gama-local file.gkf --text result.txt</translation>
  </message>
  <message>
   <source>Run the OSGeo4W setup and add {packages}.</source>
   <translation>Kør OSGeo4W-installationen, og tilføj {packages}.</translation>
  </message>
  <message>
   <source>Save a copy of the example file</source>
   <translation>Gem en kopi af eksempelfilen</translation>
  </message>
  <message>
   <source>Save the job as</source>
   <translation>Gem jobbet som</translation>
  </message>
  <message>
   <source>Save under the name</source>
   <translation>Gem under navnet</translation>
  </message>
  <message>
   <source>Scale of the survey against the control: {scale:+.1f} ± {sd:.1f} ppm.</source>
   <translation>Målingens målestok i forhold til fikspunkterne: {scale:+.1f} ± {sd:.1f} ppm.</translation>
  </message>
  <message>
   <source>Scatter of the epochs (radial RMS)</source>
   <translation>Epokernes spredning (radial RMS)</translation>
  </message>
  <message>
   <source>Search</source>
   <translation>Søg</translation>
  </message>
  <message>
   <source>Search the manual</source>
   <translation>Søg i manualen</translation>
  </message>
  <message>
   <source>Second quantity</source>
   <translation>Anden størrelse</translation>
  </message>
  <message>
   <source>Set '{kind}' to {value}</source>
   <translation>Sæt '{kind}' til {value}</translation>
  </message>
  <message>
   <source>Settings</source>
   <translation>Indstillinger</translation>
  </message>
  <message>
   <source>Settings…</source>
   <translation>Indstillinger…</translation>
  </message>
  <message>
   <source>Setup</source>
   <translation>Sats</translation>
  </message>
  <message>
   <source>Setups</source>
   <translation>Punktbestemmelse</translation>
  </message>
  <message>
   <source>Several rows have this key. Give each its own in a column 'key'.</source>
   <translation>Flere rækker har denne nøgle. Giv hver sin egen i en kolonne 'key'.</translation>
  </message>
  <message>
   <source>Severity</source>
   <translation>Alvorlighed</translation>
  </message>
  <message>
   <source>Share of the variance (%)</source>
   <translation>Andel af variansen (%)</translation>
  </message>
  <message>
   <source>Shortest sight</source>
   <translation>Korteste sigte</translation>
  </message>
  <message>
   <source>Show all</source>
   <translation>Vis alle</translation>
  </message>
  <message>
   <source>Show on the map</source>
   <translation>Vis på kortet</translation>
  </message>
  <message>
   <source>Side</source>
   <translation>Side</translation>
  </message>
  <message>
   <source>Sides of the rectangles</source>
   <translation>Rektanglernes sider</translation>
  </message>
  <message>
   <source>Signature</source>
   <translation>Underskrift</translation>
  </message>
  <message>
   <source>Significant</source>
   <translation>Signifikant</translation>
  </message>
  <message>
   <source>Simulates each row this often, to test the linear result. 10000 is usually enough.</source>
   <translation>Simulerer hver række så mange gange for at prøve det lineære resultat. 10000 er som regel nok.</translation>
  </message>
  <message>
   <source>Size</source>
   <translation>Størrelse</translation>
  </message>
  <message>
   <source>Skipped {count} (lines {lines}): {reason}</source>
   <translation>Sprang {count} over (linjerne {lines}): {reason}</translation>
  </message>
  <message>
   <source>Slope dist.</source>
   <translation>Skrå afst.</translation>
  </message>
  <message>
   <source>Smallest standard semi-major axis</source>
   <translation>Mindste halve storakse (standard)</translation>
  </message>
  <message>
   <source>Snapping distance</source>
   <translation>Snapafstand</translation>
  </message>
  <message>
   <source>Some epochs of {points} state no precision, and take the usual one of the others. Filter them out if they are poorer.</source>
   <translation>Nogle epoker for {points} angiver ingen nøjagtighed og får de andres typiske. Filtrér dem fra, hvis de er dårligere.</translation>
  </message>
  <message>
   <source>Some names are used again for a point elsewhere. The later points get these names, from these lines on: {names}. If they are the same points, look for a blunder.</source>
   <translation>Nogle navne genbruges til et punkt et andet sted. De senere punkter får disse navne fra disse linjer: {names}. Hvis det er de samme punkter, så led efter en grov fejl.</translation>
  </message>
  <message>
   <source>Some points lie outside the output CRS '{crs}'. Choose another, or check the input's CRS.</source>
   <translation>Nogle punkter ligger uden for output-CRS'et '{crs}'. Vælg et andet, eller kontrollér inputtets CRS.</translation>
  </message>
  <message>
   <source>Some rovers have no pole height, so their heights are the antenna's. Add an LS record before them.</source>
   <translation>Nogle rovere har ingen stokhøjde, så deres koter er antennens. Tilføj en LS-post før dem.</translation>
  </message>
  <message>
   <source>Some setups have no distances, and are weighted as {length} m long. Correct the column 'length' if that is far off.</source>
   <translation>Nogle opstillinger har ingen afstande og vægtes som {length} m lange. Ret kolonnen 'length', hvis det er langt fra det rigtige.</translation>
  </message>
  <message>
   <source>Some sights have a height difference in place of a zenith angle. Give them an sd_dh, or they are weighted as levelling.</source>
   <translation>Nogle sigter har en højdeforskel i stedet for en zenitdistance. Giv dem en sd_dh, ellers vægtes de som nivellement.</translation>
  </message>
  <message>
   <source>Source files</source>
   <translation>Kildefiler</translation>
  </message>
  <message>
   <source>Standard</source>
   <translation>Standard</translation>
  </message>
  <message>
   <source>Standard deviation</source>
   <translation>Spredning</translation>
  </message>
  <message>
   <source>Standard deviation, area</source>
   <translation>Spredning, areal</translation>
  </message>
  <message>
   <source>Standard deviation, bearing</source>
   <translation>Spredning, retningsvinkel</translation>
  </message>
  <message>
   <source>Standard deviation, east</source>
   <translation>Spredning, øst</translation>
  </message>
  <message>
   <source>Standard deviation, height</source>
   <translation>Spredning, kote</translation>
  </message>
  <message>
   <source>Standard deviation, height difference</source>
   <translation>Spredning, højdeforskel</translation>
  </message>
  <message>
   <source>Standard deviation, length</source>
   <translation>Spredning, længde</translation>
  </message>
  <message>
   <source>Standard deviation, north</source>
   <translation>Spredning, nord</translation>
  </message>
  <message>
   <source>Standard deviations of approximate and datum points are not used: {points}.</source>
   <translation>Spredninger på foreløbige punkter og datumpunkter bruges ikke: {points}.</translation>
  </message>
  <message>
   <source>Standard deviations scaled by group: {factors}. These groups then fit by construction, so the global test cannot confirm them.</source>
   <translation>Spredninger skaleret gruppevis: {factors}. Disse grupper passer derved automatisk, så den globale test kan ikke bekræfte dem.</translation>
  </message>
  <message>
   <source>Standard semi-major axis</source>
   <translation>Standardellipsens halve storakse</translation>
  </message>
  <message>
   <source>Standard semi-minor axis</source>
   <translation>Standardellipsens halve lilleakse</translation>
  </message>
  <message>
   <source>Station</source>
   <translation>Opstilling</translation>
  </message>
  <message>
   <source>Station's east</source>
   <translation>Opstillingens øst</translation>
  </message>
  <message>
   <source>Station's north</source>
   <translation>Opstillingens nord</translation>
  </message>
  <message>
   <source>Status</source>
   <translation>Status</translation>
  </message>
  <message>
   <source>Stored again, a little way off: {points}. As in the controller, the later shot counts, and lines {lines} are left out. To keep one, rename it.</source>
   <translation>{points} blev gemt igen, lidt forskudt. Som i controlleren gælder den senere måling, og linjerne {lines} udelades. Omdøb en måling for at beholde den.</translation>
  </message>
  <message>
   <source>Such a code block holds the station's name, the instrument height and perhaps a target height. Write 42=20 for blocks with the code 20 in word 42 and the name in word 41.</source>
   <translation>En sådan kodeblok indeholder opstillingens navn, instrumenthøjden og eventuelt en sigtehøjde. Skriv 42=20 for blokke med koden 20 i ord 42 og navnet i ord 41.</translation>
  </message>
  <message>
   <source>Such a code block holds the target height for the sights after it.</source>
   <translation>En sådan kodeblok indeholder sigtehøjden for de følgende sigter.</translation>
  </message>
  <message>
   <source>Such as cp1250. Needed only if a file is not Unicode and the log shows names garbled.</source>
   <translation>Fx cp1250. Kun nødvendigt, hvis en fil ikke er Unicode, og loggen viser forvanskede navne.</translation>
  </message>
  <message>
   <source>Suggested sightings</source>
   <translation>Foreslåede sigter</translation>
  </message>
  <message>
   <source>Survey file</source>
   <translation>Målefil</translation>
  </message>
  <message>
   <source>Surveyor</source>
   <translation>Landmåler</translation>
  </message>
  <message>
   <source>Suspect</source>
   <translation>Mistænkelig</translation>
  </message>
  <message>
   <source>Suspect observations</source>
   <translation>Mistænkelige observationer</translation>
  </message>
  <message>
   <source>Suspect observations: {count}. One blunder also spoils its neighbours, so check the first:</source>
   <translation>Mistænkelige observationer: {count}. Én grov fejl smitter også naboerne, så kontrollér den første:</translation>
  </message>
  <message>
   <source>Table</source>
   <translation>Tabel</translation>
  </message>
  <message>
   <source>Target</source>
   <translation>Sigtepunkt</translation>
  </message>
  <message>
   <source>Target precision</source>
   <translation>Nøjagtighedskrav</translation>
  </message>
  <message>
   <source>Target's east</source>
   <translation>Sigtepunktets øst</translation>
  </message>
  <message>
   <source>Target's north</source>
   <translation>Sigtepunktets nord</translation>
  </message>
  <message>
   <source>Tests points or relative ellipses against a standard, and marks each pass or fail.</source>
   <translation>Tester punkter eller relative ellipser mod en standard og markerer hver som bestået eller ikke bestået.</translation>
  </message>
  <message>
   <source>That accuracy is</source>
   <translation>Denne nøjagtighed er</translation>
  </message>
  <message>
   <source>That is a blunder's size. Check the readings, the names and the typed heights.</source>
   <translation>Det er på størrelse med en grov fejl. Kontrollér aflæsningerne, navnene og de indtastede koter.</translation>
  </message>
  <message>
   <source>That range gives more than {limit} sightings. Shorten it.</source>
   <translation>Den rækkevidde giver mere end {limit} sigter. Afkort den.</translation>
  </message>
  <message>
   <source>The CRS '{crs}' is not understood. Choose another.</source>
   <translation>CRS'et '{crs}' forstås ikke. Vælg et andet.</translation>
  </message>
  <message>
   <source>The CRS is the job's own definition of '{name}'.</source>
   <translation>CRS'et er jobbets egen definition af '{name}'.</translation>
  </message>
  <message>
   <source>The CRS of the geoid model has another ellipsoid than '{crs}'. Its heights are used as they are, and may be tens of metres off, which tilts the verticals and scales distances. Use a model made for the control's datum.</source>
   <translation>Geoidemodellens CRS har en anden ellipsoide end '{crs}'. Dens højder bruges, som de er, og kan afvige med snesevis af meter, hvilket hælder lodlinjerne og skalerer afstandene. Brug en model, der er lavet til fikspunkternes datum.</translation>
  </message>
  <message>
   <source>The GNSS positions are not all in one system: some are {gap:.2f} m off. If the job was localised midway, reprocess it in the controller and export it again.</source>
   <translation>GNSS-positionerne er ikke alle i samme system: nogle afviger {gap:.2f} m. Hvis jobbet blev lokalt indpasset undervejs, så genberegn det i controlleren, og eksportér det igen.</translation>
  </message>
  <message>
   <source>The GNSS positions have no grid coordinates, so they are projected to '{crs}', and their heights give way to typed ones. Check that they fit the known points.</source>
   <translation>GNSS-positionerne har ingen gitterkoordinater, så de projiceres til '{crs}', og deres koter viger for indtastede. Kontrollér, at de passer til de kendte punkter.</translation>
  </message>
  <message>
   <source>The GNSS positions have the job's own coordinates, which lie up to {gap:.2f} m from where '{crs}' puts their latitudes and longitudes.</source>
   <translation>GNSS-positionerne har jobbets egne koordinater, som ligger op til {gap:.2f} m fra, hvor '{crs}' placerer deres bredder og længder.</translation>
  </message>
  <message>
   <source>The GNSS positions have the job's own coordinates, with no CRS.</source>
   <translation>GNSS-positionerne har jobbets egne koordinater, uden CRS.</translation>
  </message>
  <message>
   <source>The accuracy of these points is 0, negative or empty, which means unknown: {points}. They have no ellipse, and no tolerance test passes them. Fill in their accuracy, or leave them out.</source>
   <translation>Disse punkters nøjagtighed er 0, negativ eller tom, hvilket betyder ukendt: {points}. De har ingen ellipse og består ingen tolerancetest. Udfyld deres nøjagtighed, eller udelad dem.</translation>
  </message>
  <message>
   <source>The adjustment does not converge. The likeliest causes are {observations}. Check their values and point names, and the angle unit.</source>
   <translation>Udjævningen konvergerer ikke. De sandsynligste årsager er {observations}. Kontrollér deres værdier og punktnavne samt vinkelenheden.</translation>
  </message>
  <message>
   <source>The angle is more than a full turn. Correct it, or the angle unit, which is {unit}.</source>
   <translation>Vinklen er mere end en hel omdrejning. Ret den eller vinkelenheden, som er {unit}.</translation>
  </message>
  <message>
   <source>The angle's first column is empty. Fill it in, even where it repeats or is 0.</source>
   <translation>Vinklens første kolonne er tom. Udfyld den, også hvor værdien gentages eller er 0.</translation>
  </message>
  <message>
   <source>The angles are read in gon, as the file says (AU1), but they could be degrees, minutes and seconds, as in Nikon's export. If so, change AU1 to AU0.</source>
   <translation>Vinklerne læses i gon, som filen angiver (AU1), men de kan være grader, minutter og sekunder, som i Nikons eksport. Ret i så fald AU1 til AU0.</translation>
  </message>
  <message>
   <source>The angles fit as {right}, but were read as {wrong}. Change the angle unit.</source>
   <translation>Vinklerne passer som {right}, men blev læst som {wrong}. Skift vinkelenhed.</translation>
  </message>
  <message>
   <source>The angles of rows {rows} have standard deviations below 0.05″, so the ellipses may be far too small. Put the unit in the header, as in 'sd_direction [deg]'.</source>
   <translation>Vinklerne i rækkerne {rows} har spredninger under 0.05″, så ellipserne kan være alt for små. Skriv enheden i overskriften, fx 'sd_direction [deg]'.</translation>
  </message>
  <message>
   <source>The axes of this CRS point south or west: 'east' stands for its first axis and 'north' for its second, wherever they point.</source>
   <translation>Akserne i dette CRS peger mod syd eller vest: 'east' står for første akse og 'north' for anden, uanset hvor de peger hen.</translation>
  </message>
  <message>
   <source>The backsight azimuths show that east and north are stored the other way round than the header says. They are swapped. Check a known point.</source>
   <translation>Tilbagesigternes retningsvinkler viser, at øst og nord er gemt omvendt af, hvad hovedet siger. De byttes om. Kontrollér et kendt punkt.</translation>
  </message>
  <message>
   <source>The baselines come with no position of the base, so they are in a local plane.</source>
   <translation>Basislinjerne har ingen position for basen, så de ligger i et lokalt plan.</translation>
  </message>
  <message>
   <source>The bearing of the circle's zero in the control's grid, and the setup's first row.</source>
   <translation>Retningsvinklen for kredsens nulpunkt i fikspunkternes gitter samt satsens første række.</translation>
  </message>
  <message>
   <source>The circles do not meet, or only touch. Check the distances and their stations.</source>
   <translation>Cirklerne mødes ikke eller rører kun hinanden. Kontrollér afstandene og deres opstillinger.</translation>
  </message>
  <message>
   <source>The codes of doubts that you have checked, with commas between them. They stop counting, and the report shows them as accepted.</source>
   <translation>Koderne for de tvivlsspørgsmål, du har kontrolleret, adskilt af kommaer. De tæller ikke længere, og rapporten viser dem som accepterede.</translation>
  </message>
  <message>
   <source>The columns and results that are angles, with commas between them.</source>
   <translation>De kolonner og resultater, der er vinkler, adskilt af kommaer.</translation>
  </message>
  <message>
   <source>The columns of '{table}' differ in length.</source>
   <translation>Kolonnerne i '{table}' har forskellig længde.</translation>
  </message>
  <message>
   <source>The comma may mark decimals or thousands. Write the number with a decimal point.</source>
   <translation>Kommaet kan markere decimaler eller tusinder. Skriv tallet med decimalpunktum.</translation>
  </message>
  <message>
   <source>The confidence ellipse of each uncertain point.</source>
   <translation>Konfidensellipsen for hvert usikkert punkt.</translation>
  </message>
  <message>
   <source>The confidence of the input, {value}, is not usable. Give a percentage such as 95, or 0 for standard values.</source>
   <translation>Inputtets konfidensniveau, {value}, kan ikke bruges. Angiv en procent, fx 95, eller 0 for standardværdier.</translation>
  </message>
  <message>
   <source>The confidence {value} is not usable. Give a percentage from 1 to below 100, such as 95.</source>
   <translation>Konfidensniveauet {value} kan ikke bruges. Angiv en procent fra 1 til under 100, fx 95.</translation>
  </message>
  <message>
   <source>The control '{table}' has no point in use, so the results lie in a local plane with an arbitrary origin. Check its rows, its selection and its filter. For a free network, give no control.</source>
   <translation>Fikspunkttabellen '{table}' har intet punkt i brug, så resultaterne ligger i et lokalt plan med vilkårligt nulpunkt. Kontrollér rækker, markering og filter. Angiv ingen fikspunkter til et frit net.</translation>
  </message>
  <message>
   <source>The control has a point '{point}'.</source>
   <translation>Blandt fikspunkterne findes '{point}'.</translation>
  </message>
  <message>
   <source>The control has ellipsoidal and orthometric heights, which differ by up to 100 m, but the geoid height is 0. Give a geoid model or the geoid height, or correct 'height_is'.</source>
   <translation>Fikspunkterne har både ellipsoidehøjder og ortometriske højder, som afviger op til 100 m fra hinanden, men geoidehøjden er 0. Angiv en geoidemodel eller geoidehøjden, eller ret 'height_is'.</translation>
  </message>
  <message>
   <source>The control has no CRS, so rows {rows} lack up to {size:.0f} mm of curvature and refraction. Give it a CRS, or adjust these rows alone, on control that has only heights.</source>
   <translation>Fikspunkterne har intet CRS, så rækkerne {rows} mangler op til {size:.0f} mm for jordkrumning og refraktion. Giv dem et CRS, eller udjævn disse rækker for sig på fikspunkter, der kun har koter.</translation>
  </message>
  <message>
   <source>The control has no point with a position. Check the layer, its selection and its filter, or use 'Network adjustment' for a free network.</source>
   <translation>Intet fikspunkt har en position. Kontrollér lag, markering og filter, eller brug 'Netudjævning' til et frit net.</translation>
  </message>
  <message>
   <source>The control's CRS '{crs}' is geographic and has no grid. Choose 'ground' for where the observations were measured, or project the control.</source>
   <translation>Fikspunkternes CRS '{crs}' er geografisk og har intet gitter. Vælg 'terræn' for observationerne, eller projicér fikspunkterne.</translation>
  </message>
  <message>
   <source>The controller puts {points} up to {gap:.2f} m from the recorded positions, and its coordinates are used. Check the job's datum on a known point.</source>
   <translation>Controlleren placerer {points} op til {gap:.2f} m fra de registrerede positioner, og dens koordinater bruges. Kontrollér jobbets datum på et kendt punkt.</translation>
  </message>
  <message>
   <source>The coordinates in '{table}' look like longitudes and latitudes, but are read as lengths. Give the table a geographic CRS, such as EPSG:4326.</source>
   <translation>Koordinaterne i '{table}' ligner længde- og breddegrader, men læses som længdemål. Giv tabellen et geografisk CRS, fx EPSG:4326.</translation>
  </message>
  <message>
   <source>The correlations between {quantities} are impossible: their matrix is not positive definite. Check their values and signs.</source>
   <translation>Korrelationerne mellem {quantities} er umulige: deres matrix er ikke positiv definit. Kontrollér værdier og fortegn.</translation>
  </message>
  <message>
   <source>The correlations in this row are impossible together. Check values and signs.</source>
   <translation>Korrelationerne i denne række er tilsammen umulige. Kontrollér værdier og fortegn.</translation>
  </message>
  <message>
   <source>The correlations that the file states. Often there are none.</source>
   <translation>De korrelationer, filen angiver. Ofte er der ingen.</translation>
  </message>
  <message>
   <source>The correlations tie {count} quantities together; the limit is {limit}. Leave out the weakest, or adjust the original observations in one run.</source>
   <translation>Korrelationerne binder {count} størrelser sammen; grænsen er {limit}. Udelad de svageste, eller udjævn de oprindelige observationer i én kørsel.</translation>
  </message>
  <message>
   <source>The covariance matrix is not positive definite.</source>
   <translation>Kovariansmatricen er ikke positiv definit.</translation>
  </message>
  <message>
   <source>The datum of the free network includes the weakly determined {points}, which makes the other ellipses about {factor:.0f} times as large. To leave such a point out of the datum, let only the others have the role 'datum' in the control. A table with the columns 'id' and 'role' will do.</source>
   <translation>Det frie nets datum omfatter det svagt bestemte {points}, hvilket gør de andre ellipser omkring {factor:.0f} gange så store. For at holde et sådant punkt ude af datum skal kun de andre have rollen 'datum' blandt fikspunkterne. En tabel med kolonnerne 'id' og 'role' er nok.</translation>
  </message>
  <message>
   <source>The dh of vectors on the grid is taken as orthometric, but their control has ellipsoidal heights. If dh is ellipsoidal too, heights are off by the geoid's rise along each vector. Give the vectors as dx, dy and dz.</source>
   <translation>For vektorer i gitteret regnes dh for ortometrisk, men deres fikspunkter har ellipsoidehøjder. Hvis dh også er ellipsoidisk, afviger koterne med geoidens stigning langs hver vektor. Angiv vektorerne som dx, dy og dz.</translation>
  </message>
  <message>
   <source>The distances beside zenith angles are read as horizontal, but their header does not say so. Name the column 'slope' if they are slope distances, and 'HD' if they are not.</source>
   <translation>Afstandene ved zenitdistancerne læses som vandrette, men det siger deres overskrift ikke. Kald kolonnen 'slope', hvis de er skrå afstande, og ellers 'HD'.</translation>
  </message>
  <message>
   <source>The ellipses of {points} exceed {percent} % of a sight's length. Linear propagation cannot be trusted there: improve the geometry or the precision.</source>
   <translation>Ellipserne for {points} overstiger {percent} % af en sigtelængde. Lineær fejlforplantning er upålidelig dér: forbedr geometrien eller nøjagtigheden.</translation>
  </message>
  <message>
   <source>The ellipsoidal heights of {points} are converted at approximate positions. An error of 100 m there costs some millimetres of height: if it may be so large, enter the adjusted positions and run again.</source>
   <translation>Ellipsoidehøjderne for {points} omregnes i foreløbige positioner. En fejl på 100 m dér koster nogle millimeter i koten: hvis den kan være så stor, så indtast de udjævnede positioner, og kør igen.</translation>
  </message>
  <message>
   <source>The epochs of {points} are no fixed solutions. Such errors last half an hour, so averaging gains less than is shown. Set the correlation time to {seconds} s, or give a floor.</source>
   <translation>Epokerne for {points} er ikke fix-løsninger. Sådanne fejl varer en halv time, så midlingen giver mindre end vist. Sæt korrelationstiden til {seconds} s, eller angiv en bundgrænse.</translation>
  </message>
  <message>
   <source>The epochs of {points} lie at different places. The later places get a number after the name. Check which is the point, and rename or remove the others.</source>
   <translation>Epokerne for {points} ligger forskellige steder. De senere steder får et nummer efter navnet. Kontrollér, hvilket der er punktet, og omdøb eller fjern de andre.</translation>
  </message>
  <message>
   <source>The epochs of {points} scatter more than the receiver states, so the scatter is used.</source>
   <translation>Epokerne for {points} spreder mere, end modtageren angiver, så deres spredning bruges.</translation>
  </message>
  <message>
   <source>The epochs of {points} scatter over ten times more than stated. The ellipse follows the scatter, but the mean may be of no real point. Check that the receiver stood still and kept its fix.</source>
   <translation>Epokerne for {points} spreder over ti gange mere end angivet. Ellipsen følger spredningen, men middeltallet svarer måske ikke til noget virkeligt punkt. Kontrollér, at modtageren stod stille og holdt sit fix.</translation>
  </message>
  <message>
   <source>The errors of {points} change more slowly than the correlation time allows. The longer time in 'corr_time' is used.</source>
   <translation>Fejlene for {points} ændrer sig langsommere, end korrelationstiden forudsætter. Den længere tid i 'corr_time' bruges.</translation>
  </message>
  <message>
   <source>The exaggeration must be positive, or 0 for an automatic one.</source>
   <translation>Forstørrelsen skal være positiv, eller 0 for automatisk.</translation>
  </message>
  <message>
   <source>The factor on GNSS precisions finds no vector and no GNSS position. Mark positions in the control with the origin 'gnss'.</source>
   <translation>Faktoren på GNSS-nøjagtigheder finder ingen vektor og ingen GNSS-position. Markér positioner blandt fikspunkterne med oprindelsen 'gnss'.</translation>
  </message>
  <message>
   <source>The factor on GNSS precisions, '{value}', is not usable. Give one number from 0.001 to 1000, or horizontal and vertical as in '2 3'.</source>
   <translation>Faktoren på GNSS-nøjagtigheder, '{value}', kan ikke bruges. Angiv ét tal fra 0.001 til 1000, eller vandret og lodret, fx '2 3'.</translation>
  </message>
  <message>
   <source>The factors do not settle: the survey cannot tell its groups apart. Use fewer.</source>
   <translation>Faktorerne konvergerer ikke: målingen kan ikke skelne grupperne fra hinanden. Brug færre.</translation>
  </message>
  <message>
   <source>The features with their length, bearing and area.</source>
   <translation>Objekterne med længde, retningsvinkel og areal.</translation>
  </message>
  <message>
   <source>The file and the CRS have different feet. The CRS's foot is used for both. If the file is right, coordinates are off by 2 ppm: check the CRS.</source>
   <translation>Filen og CRS'et har forskellige fod. CRS'ets fod bruges til begge. Hvis filen har ret, afviger koordinaterne 2 ppm: kontrollér CRS'et.</translation>
  </message>
  <message>
   <source>The file as the instrument or program wrote it. Its extension does not matter.</source>
   <translation>Filen, som instrumentet eller programmet skrev den. Filendelsen er ligegyldig.</translation>
  </message>
  <message>
   <source>The file does not say which foot it uses, so 0.3048 m is taken. For US survey feet, choose a CRS in that unit.</source>
   <translation>Filen siger ikke, hvilken fod den bruger, så 0.3048 m antages. For amerikanske landmålingsfod vælges et CRS i den enhed.</translation>
  </message>
  <message>
   <source>The file does not show whether these rovers' heights are the mark's or the antenna's. For the controller's own heights, choose the job's CRS or none.</source>
   <translation>Filen viser ikke, om disse roveres koter er punktets eller antennens. Vælg jobbets CRS eller intet for at få controllerens egne koter.</translation>
  </message>
  <message>
   <source>The file has grid coordinates, but '{crs}' is not a grid. Choose a projected CRS.</source>
   <translation>Filen har gitterkoordinater, men '{crs}' er ikke et gitter. Vælg et projiceret CRS.</translation>
  </message>
  <message>
   <source>The file has more than {limit} records. Split it.</source>
   <translation>Filen har mere end {limit} poster. Del den op.</translation>
  </message>
  <message>
   <source>The file has no header, so metres, degrees and north before east are taken. Check a known point.</source>
   <translation>Filen har intet hoved, så meter, grader og nord før øst antages. Kontrollér et kendt punkt.</translation>
  </message>
  <message>
   <source>The file is missing.</source>
   <translation>Filen mangler.</translation>
  </message>
  <message>
   <source>The file is not well-formed XML: {error}.</source>
   <translation>Filen er ikke velformet XML: {error}.</translation>
  </message>
  <message>
   <source>The file must be read again, which would lose your changes. Undo them first, or open the file as a new job.</source>
   <translation>Filen skal læses igen, og så ville dine ændringer gå tabt. Fortryd dem først, eller åbn filen som et nyt job.</translation>
  </message>
  <message>
   <source>The file names no localisation. Check that this is the job's CRS.</source>
   <translation>Filen nævner ingen lokal indpasning. Kontrollér, at dette er jobbets CRS.</translation>
  </message>
  <message>
   <source>The file names no station for the sights from these lines on: {places}. The parameter 'Station' names the first.</source>
   <translation>Filen nævner ingen opstilling for sigterne fra disse linjer: {places}. Parameteren 'Opstilling' navngiver den første.</translation>
  </message>
  <message>
   <source>The file records no station at these lines, but its coordinates show the instrument on a stored point: {stations}.</source>
   <translation>Filen har ingen opstilling ved disse linjer, men dens koordinater viser instrumentet på et gemt punkt: {stations}.</translation>
  </message>
  <message>
   <source>The file says gon (AU1), but its values show degrees, minutes and seconds, as in Nikon's export. They are read so.</source>
   <translation>Filen angiver gon (AU1), men dens værdier viser grader, minutter og sekunder, som i Nikons eksport. De læses sådan.</translation>
  </message>
  <message>
   <source>The file states no units, so metres and degrees are taken. If that is wrong, add a first line such as MO,AD0,UN2,AU0 (UN: 0 feet, 1 metres, 2 US survey feet; AU: 0 degrees, 1 gon).</source>
   <translation>Filen angiver ingen enheder, så meter og grader antages. Hvis det er forkert, så tilføj en første linje som MO,AD0,UN2,AU0 (UN: 0 fod, 1 meter, 2 amerikanske landmålingsfod; AU: 0 grader, 1 gon).</translation>
  </message>
  <message>
   <source>The file's CRS is '{crs}'.</source>
   <translation>Filens CRS er '{crs}'.</translation>
  </message>
  <message>
   <source>The file's checksum is wrong: it was edited or damaged. If you did not edit it, download it again.</source>
   <translation>Filens kontrolsum er forkert: den er redigeret eller beskadiget. Hvis du ikke har redigeret den, så hent den igen.</translation>
  </message>
  <message>
   <source>The file's feet are converted at {metres} m each.</source>
   <translation>Filens fod omregnes med {metres} m pr. fod.</translation>
  </message>
  <message>
   <source>The file's rounding has flattened {count} covariance matrices (lines {numbers}). Their variances are raised by the most that rounding can have taken away.</source>
   <translation>Filens afrunding har gjort {count} kovariansmatricer flade (linjerne {numbers}). Deres varianser øges med det meste, afrundingen kan have fjernet.</translation>
  </message>
  <message>
   <source>The first point of '{table}' has become the names of its columns, and cannot be restored. Give the file itself, or load it with no header.</source>
   <translation>Det første punkt i '{table}' er blevet til kolonnenavne og kan ikke gendannes. Angiv selve filen, eller indlæs den uden overskrift.</translation>
  </message>
  <message>
   <source>The first setup sights no known point. If its circle was oriented, tick 'Circle readings are azimuths'.</source>
   <translation>Den første sats sigter ikke til noget fikspunkt. Hvis kredsen var orienteret, så markér 'Kredsaflæsninger er retningsvinkler'.</translation>
  </message>
  <message>
   <source>The first {shown} of {count}:</source>
   <translation>De første {shown} af {count}:</translation>
  </message>
  <message>
   <source>The float, outlying and moving epochs, each with the reason.</source>
   <translation>Float-epoker, afvigende epoker og epoker i bevægelse, hver med årsagen.</translation>
  </message>
  <message>
   <source>The format is recognised from the content: Leica GSI (digital levels too), Carlson RW5, Sokkia SDR, Trimble JobXML, Trimble M5 (DiNi levels too), RTKLIB, NMEA, Emlid Flow or GNU Gama. GNSS positions become weighted control points, ready for 'Ellipses from attributes'.</source>
   <translation>Formatet genkendes på indholdet: Leica GSI (også digitale nivellerinstrumenter), Carlson RW5, Sokkia SDR, Trimble JobXML, Trimble M5 (også DiNi-nivellerinstrumenter), RTKLIB, NMEA, Emlid Flow eller GNU Gama. GNSS-positioner bliver vægtede fikspunkter, klar til 'Ellipser fra attributter'.</translation>
  </message>
  <message>
   <source>The formula ends too soon.</source>
   <translation>Formlen slutter for tidligt.</translation>
  </message>
  <message>
   <source>The functions are: {names}.</source>
   <translation>Funktionerne er: {names}.</translation>
  </message>
  <message>
   <source>The further sightings that bring the points nearest the target, the best first.</source>
   <translation>De yderligere sigter, der bringer punkterne nærmest kravet, det bedste først.</translation>
  </message>
  <message>
   <source>The further sightings that would help most: {sightings}.</source>
   <translation>De yderligere sigter, der ville hjælpe mest: {sightings}.</translation>
  </message>
  <message>
   <source>The geoid above the ellipsoid in the area. Leave 0 if heights are ellipsoidal. It is subtracted from control heights that are marked ellipsoidal.</source>
   <translation>Geoiden over ellipsoiden i området. Lad den være 0 ved ellipsoidehøjder. Den trækkes fra fikspunkthøjder, der er markeret som ellipsoidehøjder.</translation>
  </message>
  <message>
   <source>The geoid height is 0, so heights are taken to be above the ellipsoid. {cost} Unless they are, set the geoid height: about 45 m in central Europe.</source>
   <translation>Geoidehøjden er 0, så koterne antages at være over ellipsoiden. {cost} Hvis de ikke er det, så angiv geoidehøjden: ca. 45 m i Centraleuropa.</translation>
  </message>
  <message>
   <source>The geoid height is subtracted from the ellipsoidal heights of {names}.</source>
   <translation>Geoidehøjden trækkes fra ellipsoidehøjderne for {names}.</translation>
  </message>
  <message>
   <source>The geoid model '{name}' cannot be read. Save it as a GeoTIFF, and choose that.</source>
   <translation>Geoidemodellen '{name}' kan ikke læses. Gem den som GeoTIFF, og vælg den fil.</translation>
  </message>
  <message>
   <source>The geoid model '{name}' has no geoid height at {points}: they lie outside it, on no data, or on values beyond ±{limit:g} m. Check their coordinates and the raster's CRS, or choose a model that covers them.</source>
   <translation>Geoidemodellen '{name}' har ingen geoidehøjde ved {points}: de ligger uden for den, på celler uden data eller på værdier ud over ±{limit:g} m. Kontrollér deres koordinater og rasterens CRS, eller vælg en model, der dækker dem.</translation>
  </message>
  <message>
   <source>The geoid model '{name}' is in '{unit}', which is no known unit of length. Choose a raster in metres, or correct the unit of its first band.</source>
   <translation>Geoidemodellen '{name}' er i '{unit}', som ikke er en kendt længdeenhed. Vælg en raster i meter, eller ret enheden for dens første bånd.</translation>
  </message>
  <message>
   <source>The geoid model '{name}' is no grid with a place on the Earth. Give a georeferenced raster, and set its CRS.</source>
   <translation>Geoidemodellen '{name}' er ikke et stedfæstet gitter. Angiv en georefereret raster, og sæt dens CRS.</translation>
  </message>
  <message>
   <source>The geoid model is not used, as the control has no CRS that is tied to the Earth. Set the control's CRS.</source>
   <translation>Geoidemodellen bruges ikke, da fikspunkterne ikke har et CRS, der er knyttet til Jorden. Angiv fikspunkternes CRS.</translation>
  </message>
  <message>
   <source>The grid of '{crs}' is far from true scale here ({scale}), but is taken as true. Unless the observations are reduced to it, choose 'ground'.</source>
   <translation>Gitteret i '{crs}' er her langt fra sandt målforhold ({scale}), men regnes for sandt. Vælg 'terræn', medmindre observationerne er reduceret til det.</translation>
  </message>
  <message>
   <source>The header '{column}' does not say what kind of accuracy it is, and programs differ by a factor of up to 2.8. Say so under 'That accuracy is' (ACCURACY_IS): a 68 % radius for a phone's own receiver, or a standard deviation per axis for QField or Mergin Maps with an external one.</source>
   <translation>Overskriften '{column}' siger ikke, hvilken slags nøjagtighed det er, og programmer afviger med op til en faktor 2.8. Angiv det under 'Denne nøjagtighed er' (ACCURACY_IS): en 68 %-radius for en telefons egen modtager, eller en spredning pr. akse for QField eller Mergin Maps med en ekstern.</translation>
  </message>
  <message>
   <source>The height of points that have none, for reducing ground distances. An error of 64 m scales them by 10 ppm.</source>
   <translation>Koten for punkter uden kote, til reduktion af målte afstande. En fejl på 64 m ændrer dem med 10 ppm.</translation>
  </message>
  <message>
   <source>The heights are above the geoid. Give the geoid height when you compute with them.</source>
   <translation>Koterne er over geoiden. Angiv geoidehøjden, når du regner med dem.</translation>
  </message>
  <message>
   <source>The input confidence of {percent:g} % applies to semi-axes and to values per axis whose header states no other. The other precisions are read without it.</source>
   <translation>Inputtets konfidensniveau på {percent:g} % gælder for halvakser og for værdier pr. akse, hvis overskrift ikke angiver et andet. De øvrige nøjagtigheder læses uden det.</translation>
  </message>
  <message>
   <source>The input with allowed, actual, ratio and verdict.</source>
   <translation>Input med tilladt, faktisk, forhold og vurdering.</translation>
  </message>
  <message>
   <source>The inputs with the largest shares are those to measure better.</source>
   <translation>De input, der har de største andele, bør måles bedre.</translation>
  </message>
  <message>
   <source>The instrument computed these stations, and the file lacks the sights to do it again: {places}. They are held fixed, so the ellipses leave out their errors. Give them standard deviations.</source>
   <translation>Instrumentet har beregnet disse opstillinger, og filen mangler sigterne til at gøre det igen: {places}. De fastholdes, så ellipserne udelader deres fejl. Giv dem spredninger.</translation>
  </message>
  <message>
   <source>The instrument computed with the scale 1, and the adjustment with the grid's, {scale:.6f}. The comparison of their coordinates allows for that.</source>
   <translation>Instrumentet regnede med målforholdet 1 og udjævningen med gitterets, {scale:.6f}. Sammenligningen af deres koordinater tager hensyn til det.</translation>
  </message>
  <message>
   <source>The instrument computed {points}, but the control holds them fixed. Their errors are then missing from every ellipse that depends on them. Add the sights that gave them and make them 'approximate', or give them standard deviations.</source>
   <translation>Instrumentet har beregnet {points}, men de fastholdes som fikspunkter. Deres fejl mangler da i alle ellipser, der afhænger af dem. Tilføj de sigter, de er beregnet af, og gør dem 'approximate', eller giv dem spredninger.</translation>
  </message>
  <message>
   <source>The instrument marked lines {lines} with its error flag, 'e'. They are used as they stand. Check them, and delete those that are wrong.</source>
   <translation>Instrumentet har markeret linjerne {lines} med sit fejlflag, 'e'. De bruges, som de er. Kontrollér dem, og slet dem, der er forkerte.</translation>
  </message>
  <message>
   <source>The instrument scaled its distances by {own:.6f}, and the adjustment by {ours:.6f}. If the control is on a grid, give it that grid's CRS, and check the mean height.</source>
   <translation>Instrumentet skalerede sine afstande med {own:.6f} og udjævningen med {ours:.6f}. Hvis fikspunkterne ligger i et gitter, så giv dem dette gitters CRS, og kontrollér middelkoten.</translation>
  </message>
  <message>
   <source>The instrument seems to have moved with no station record, shortly before lines {lines}: the same targets are seen from elsewhere. The points from there on are wrong. Add a line for each station to the file.</source>
   <translation>Instrumentet ser ud til at være flyttet uden en opstillingspost kort før linjerne {lines}: de samme sigtepunkter ses fra et andet sted. Punkterne derefter er forkerte. Føj en linje for hver opstilling til filen.</translation>
  </message>
  <message>
   <source>The instrument states these precisions: {values}. Enter them when you adjust.</source>
   <translation>Instrumentet angiver disse nøjagtigheder: {values}. Indtast dem, når du udjævner.</translation>
  </message>
  <message>
   <source>The instrument's coordinates at lines {lines} do not fit their station. Check which station these sights were taken from.</source>
   <translation>Instrumentets koordinater i linjerne {lines} passer ikke til deres opstilling. Kontrollér, hvilken opstilling disse sigter er målt fra.</translation>
  </message>
  <message>
   <source>The instrument's own {what} differ from the adjusted ones {where}.</source>
   <translation>Instrumentets egne {what} afviger fra de udjævnede {where}.</translation>
  </message>
  <message>
   <source>The instrument's own {what} differ from the adjusted ones, by more than the residuals explain. Check these points' names, target heights and offsets, and whether they were measured again or edited.</source>
   <translation>Instrumentets egne {what} afviger mere fra de udjævnede, end residualerne forklarer. Kontrollér disse punkters navne, sigtehøjder og offset, og om de er målt igen eller redigeret.</translation>
  </message>
  <message>
   <source>The instrument's own {what} lie within {length} of the adjusted ones, as the residuals and reductions explain. Points compared: {count}.</source>
   <translation>Instrumentets egne {what} ligger inden for {length} af de udjævnede, hvilket residualerne og reduktionerne forklarer. Sammenlignede punkter: {count}.</translation>
  </message>
  <message>
   <source>The job '{file}' cannot be used: {error}</source>
   <translation>Jobbet '{file}' kan ikke bruges: {error}</translation>
  </message>
  <message>
   <source>The job goes on with other coordinates for {points}, up to {gap:.2f} m from the GNSS positions that are used. Check the CRS, and whether the points were moved.</source>
   <translation>Jobbet fortsætter med andre koordinater for {points}, op til {gap:.2f} m fra de GNSS-positioner, der bruges. Kontrollér CRS'et, og om punkterne er flyttet.</translation>
  </message>
  <message>
   <source>The job is localised, but its GNSS positions follow their latitudes and longitudes. To follow the job, they need --GS records and a CRS that is not geographic.</source>
   <translation>Jobbet er lokalt indpasset, men dets GNSS-positioner følger deres bredder og længder. For at følge jobbet kræver de --GS-poster og et CRS, der ikke er geografisk.</translation>
  </message>
  <message>
   <source>The job's coordinates are not in '{crs}'. Its GNSS positions follow their latitudes and longitudes, and do not fit its other points. Choose the job's CRS, or none for a site's own system.</source>
   <translation>Jobbets koordinater er ikke i '{crs}'. Dets GNSS-positioner følger deres bredder og længder og passer ikke til dets øvrige punkter. Vælg jobbets CRS, eller intet ved et lokalt system.</translation>
  </message>
  <message>
   <source>The job's coordinates have a scale of {ppm:+.0f} ppm, which the distances will not get. Choose the job's CRS, or none if it is scaled to the ground.</source>
   <translation>Jobbets koordinater har en målestok på {ppm:+.0f} ppm, som afstandene ikke får. Vælg jobbets CRS, eller intet, hvis det er skaleret til terræn.</translation>
  </message>
  <message>
   <source>The job's coordinates or azimuths count from south or west. Check a known point and a known azimuth in the result.</source>
   <translation>Jobbets koordinater eller retningsvinkler regnes fra syd eller vest. Kontrollér et kendt punkt og en kendt retningsvinkel i resultatet.</translation>
  </message>
  <message>
   <source>The job's grid, '{name}', cannot be made a CRS, so distances will not be reduced to it. Choose its CRS, if it has one.</source>
   <translation>Jobbets gitter, '{name}', kan ikke gøres til et CRS, så afstande reduceres ikke til det. Vælg dets CRS, hvis det har et.</translation>
  </message>
  <message>
   <source>The job's scale factor and EDM offset are not applied to the distances.</source>
   <translation>Jobbets målestoksfaktor og EDM-tillæg påføres ikke afstandene.</translation>
  </message>
  <message>
   <source>The largest confidence semi-major axis that you accept, such as 10 mm.</source>
   <translation>Den største halve storakse i konfidensellipsen, du accepterer, fx 10 mm.</translation>
  </message>
  <message>
   <source>The latitudes and longitudes of '{table}' are read as decimal degrees, but could be packed like the angles. Add [deg] or [dms] to their headers.</source>
   <translation>Bredder og længder i '{table}' læses som decimalgrader, men kan være pakket som vinklerne. Føj [deg] eller [dms] til deres overskrifter.</translation>
  </message>
  <message>
   <source>The latitudes and longitudes of '{table}' are taken to be on the datum of '{crs}'. If they are on another, choose its geographic CRS for the table, and this one for the output.</source>
   <translation>Bredder og længder i '{table}' antages at være i samme datum som '{crs}'. Hvis de er i et andet, så vælg dets geografiske CRS til tabellen og dette til output.</translation>
  </message>
  <message>
   <source>The layer 'Causes' has {count} more.</source>
   <translation>Laget 'Årsager' har {count} mere.</translation>
  </message>
  <message>
   <source>The layer needs one of these sets of columns: sd_east, sd_north and optionally rho; var_east, var_north, cov_en; cofactors q_ee, q_nn, q_en with m0; normal equations n_ee, n_nn, n_en with m0; or the standard ellipse's a, b, azimuth.</source>
   <translation>Laget skal have et af disse sæt kolonner: sd_east, sd_north og eventuelt rho; var_east, var_north, cov_en; kofaktorer q_ee, q_nn, q_en med m0; normalligninger n_ee, n_nn, n_en med m0; eller standardellipsens a, b, azimuth.</translation>
  </message>
  <message>
   <source>The lengths fit as {right}, but were read as {wrong}. Change the length unit, or put the unit in the header, as in 'distance [mm]'.</source>
   <translation>Længderne passer som {right}, men blev læst som {wrong}. Skift længdeenhed, eller skriv enheden i overskriften, fx 'distance [mm]'.</translation>
  </message>
  <message>
   <source>The levelled lines are typically {length} long, which looks like kilometres. If so, the heights' standard deviations are far too small. Put the unit in the header, as in 'length [km]' or 'length [m]'.</source>
   <translation>De nivellerede strækninger er typisk {length} lange, hvilket ligner kilometer. I så fald er koternes spredninger alt for små. Skriv enheden i overskriften, fx 'length [km]' eller 'length [m]'.</translation>
  </message>
  <message>
   <source>The levelling closes on {point} with {misclosure} mm in {length} m.</source>
   <translation>Nivellementet lukker i {point} med et gab på {misclosure} mm over {length} m.</translation>
  </message>
  <message>
   <source>The limit is {limit} inputs.</source>
   <translation>Grænsen er {limit} input.</translation>
  </message>
  <message>
   <source>The limits are {lines} formulas of {length} characters each.</source>
   <translation>Grænserne er {lines} formler på hver {length} tegn.</translation>
  </message>
  <message>
   <source>The lines from {names} start with a round height, and share no mark with the rest. Heights compare only within each part. Enter true heights in the control.</source>
   <translation>Linjerne fra {names} begynder med en rund kote og har intet punkt fælles med resten. Koter kan kun sammenlignes inden for hver del. Indtast de sande koter blandt fikspunkterne.</translation>
  </message>
  <message>
   <source>The longest sight among all pairs, and among the suggested sightings.</source>
   <translation>Det længste sigte blandt alle par og blandt de foreslåede sigter.</translation>
  </message>
  <message>
   <source>The map is a GeoTIFF. Give its file the extension .tif.</source>
   <translation>Kortet er en GeoTIFF. Giv filen endelsen .tif.</translation>
  </message>
  <message>
   <source>The map would have {count:.0f} cells; it can have 1 to {limit}. Change the cell size or the extent.</source>
   <translation>Kortet ville få {count:.0f} celler; det kan have 1 til {limit}. Ændr cellestørrelsen eller udstrækningen.</translation>
  </message>
  <message>
   <source>The matrix is not positive definite: this value must be smaller than the root of the product of the other two. Check the values and their order.</source>
   <translation>Matricen er ikke positiv definit: denne værdi skal være mindre end roden af produktet af de to andre. Kontrollér værdier og rækkefølge.</translation>
  </message>
  <message>
   <source>The misfit has the causes that are named here.</source>
   <translation>Uoverensstemmelsen har de årsager, der er nævnt her.</translation>
  </message>
  <message>
   <source>The misfits are those left after applying that scale.</source>
   <translation>Afvigelserne er dem, der er tilbage, når denne målestok er påført.</translation>
  </message>
  <message>
   <source>The models are in the toolbox, under Models → Covaria.</source>
   <translation>Modellerne ligger i værktøjskassen under Modeller → Covaria.</translation>
  </message>
  <message>
   <source>The network is too large for a full error budget: coordinates times observations exceed {limit}. Leave that output out; the report has the worst points' budgets.</source>
   <translation>Nettet er for stort til et fuldt fejlbudget: koordinater gange observationer overstiger {limit}. Udelad dette output; rapporten har de dårligste punkters budgetter.</translation>
  </message>
  <message>
   <source>The new value is estimated, not measured.</source>
   <translation>Den nye værdi er estimeret, ikke målt.</translation>
  </message>
  <message>
   <source>The normal equations overflow. Check for absurd values or precisions.</source>
   <translation>Normalligningerne løber over. Se efter urimelige værdier eller nøjagtigheder.</translation>
  </message>
  <message>
   <source>The number is too large. Correct it.</source>
   <translation>Tallet er for stort. Ret det.</translation>
  </message>
  <message>
   <source>The number of arguments must be {count}.</source>
   <translation>Antallet af argumenter skal være {count}.</translation>
  </message>
  <message>
   <source>The observations are reduced to the grid, and carry the standard deviations and correlations that the adjustment here uses. Give the same parameters as to 'Network adjustment'.</source>
   <translation>Observationerne reduceres til gitteret og får de spredninger og korrelationer, som udjævningen her bruger. Angiv samme parametre som til 'Netudjævning'.</translation>
  </message>
  <message>
   <source>The observations disagree among themselves, so they cannot check the control. Mend them first.</source>
   <translation>Observationerne er indbyrdes uoverensstemmende og kan derfor ikke kontrollere fikspunkterne. Ret dem først.</translation>
  </message>
  <message>
   <source>The observations put {points} on the other side than 'side' says. Check both.</source>
   <translation>Observationerne lægger {points} på den anden side, end 'side' siger. Kontrollér begge dele.</translation>
  </message>
  <message>
   <source>The observations that were removed as blunders, in that order.</source>
   <translation>De observationer, der blev fjernet som grove fejl, i den rækkefølge.</translation>
  </message>
  <message>
   <source>The output 'Causes' has {count} more. So many suggest that the precisions leave something out, such as centring or the measuring of heights.</source>
   <translation>Outputtet 'Årsager' har {count} mere. Så mange tyder på, at nøjagtighederne udelader noget, fx centrering eller målingen af højder.</translation>
  </message>
  <message>
   <source>The output '{output}' would overwrite the input '{input}' in '{place}'. Nothing was written.</source>
   <translation>Outputtet '{output}' ville overskrive inputtet '{input}' i '{place}'. Intet blev skrevet.</translation>
  </message>
  <message>
   <source>The output layer has them all.</source>
   <translation>Outputlaget har dem alle.</translation>
  </message>
  <message>
   <source>The plan names points that have no position: {points}. Add them to the control with the role 'approximate'.</source>
   <translation>Planen nævner punkter uden position: {points}. Føj dem til fikspunkterne med rollen 'approximate'.</translation>
  </message>
  <message>
   <source>The planned sightings that an obstacle is in the way of.</source>
   <translation>De planlagte sigter, som en forhindring står i vejen for.</translation>
  </message>
  <message>
   <source>The point is best where the lines cut at a right angle. The field 'cut' gives that angle, and the log warns below 30°.</source>
   <translation>Punktet er bedst, hvor linjerne skærer i en ret vinkel. Feltet 'cut' angiver vinklen, og loggen advarer under 30°.</translation>
  </message>
  <message>
   <source>The point lies outside the CRS '{crs}'. Check the order and the signs of its coordinates, and the layer's CRS.</source>
   <translation>Punktet ligger uden for CRS'et '{crs}'. Kontrollér koordinaternes rækkefølge og fortegn samt lagets CRS.</translation>
  </message>
  <message>
   <source>The points come from an earlier run but their correlations do not, so they count as independent. Give that run's point correlations, or its observations.</source>
   <translation>Punkterne kommer fra en tidligere kørsel, men deres korrelationer mangler, så de regnes for uafhængige. Angiv den kørsels punktkorrelationer eller observationer.</translation>
  </message>
  <message>
   <source>The points come from {count} vectors, so nothing is averaged.</source>
   <translation>Punkterne kommer fra {count} vektorer, så intet midles.</translation>
  </message>
  <message>
   <source>The points that could not be determined, each with the reason.</source>
   <translation>De punkter, der ikke kunne bestemmes, hver med årsagen.</translation>
  </message>
  <message>
   <source>The points that the file gives coordinates for.</source>
   <translation>De punkter, filen giver koordinater til.</translation>
  </message>
  <message>
   <source>The points to join are not understood at '{text}'. Write pairs of names, such as 101=1, CHK5=5.</source>
   <translation>Punkterne, der skal slås sammen, forstås ikke ved '{text}'. Skriv par af navne, fx 101=1, CHK5=5.</translation>
  </message>
  <message>
   <source>The points to join include {names}, which the tables do not have. Write the names as they are there.</source>
   <translation>Punkterne, der skal slås sammen, omfatter {names}, som ikke findes i tabellerne. Skriv navnene, som de står dér.</translation>
  </message>
  <message>
   <source>The precision of {points} rests on the scatter of a log too short for its errors to show, so the ellipse may be several times too small. Log for longer, come back later, or give a floor.</source>
   <translation>Nøjagtigheden af {points} bygger på spredningen i en log, der er for kort til at vise sine fejl, så ellipsen kan være flere gange for lille. Log i længere tid, kom igen senere, eller angiv en bundgrænse.</translation>
  </message>
  <message>
   <source>The precisions in '{table}' are read as {unit}, which is not the unit of '{crs}'. Change the length unit, or put the unit in the headers, as in 'sd_east [m]'.</source>
   <translation>Nøjagtighederne i '{table}' læses som {unit}, som ikke er enheden i '{crs}'. Skift længdeenhed, eller skriv enheden i overskrifterne, fx 'sd_east [m]'.</translation>
  </message>
  <message>
   <source>The probability that the true point lies inside its ellipse. 39.35 gives the standard ellipse.</source>
   <translation>Sandsynligheden for, at det sande punkt ligger i sin ellipse. 39.35 giver standardellipsen.</translation>
  </message>
  <message>
   <source>The project is in feet, so its heights and RMS are read as feet.</source>
   <translation>Projektet er i fod, så dets koter og RMS læses som fod.</translation>
  </message>
  <message>
   <source>The raster's bands are the standard semi-axes a and b, and Helmert's point error. Ellipses on a lattice show the direction of the weakness too.</source>
   <translation>Rasterets bånd er standardellipsens halvakser a og b og Helmerts punktspredning. Ellipser i et net viser også svaghedens retning.</translation>
  </message>
  <message>
   <source>The rays are parallel. Add a sight from a station off their line.</source>
   <translation>Strålerne er parallelle. Tilføj et sigte fra en opstilling uden for deres linje.</translation>
  </message>
  <message>
   <source>The rays do not meet in front of the stations. Check the angles, their signs and the backsights.</source>
   <translation>Strålerne mødes ikke foran opstillingerne. Kontrollér vinkler, fortegn og tilbagesigter.</translation>
  </message>
  <message>
   <source>The receiver did not stand still at {count} epochs. Each is a point of its own, with the stated precision. If they are of one mark, check that precision.</source>
   <translation>Modtageren stod ikke stille i {count} epoker. Hver er sit eget punkt med den angivne nøjagtighed. Hvis de gælder samme mærke, så kontrollér den nøjagtighed.</translation>
  </message>
  <message>
   <source>The receiver had no measured position.</source>
   <translation>Modtageren havde ingen målt position.</translation>
  </message>
  <message>
   <source>The rectangle around each ellipse, with the probability that it really holds.</source>
   <translation>Rektanglet om hver ellipse, med den sandsynlighed det faktisk rummer.</translation>
  </message>
  <message>
   <source>The residuals are smaller than the precisions lead one to expect, so a posteriori ellipses may be too small.</source>
   <translation>Residualerne er mindre, end nøjagtighederne lader vente, så a posteriori-ellipser kan være for små.</translation>
  </message>
  <message>
   <source>The residuals of {groups} are over {limit:.0f} times larger or smaller than their precisions, so no group is scaled. Look for a blunder, or correct the precisions.</source>
   <translation>Residualerne for {groups} er over {limit:.0f} gange større eller mindre end deres nøjagtigheder, så ingen gruppe skaleres. Led efter en grov fejl, eller ret nøjagtighederne.</translation>
  </message>
  <message>
   <source>The results are out of date. Adjust again.</source>
   <translation>Resultaterne er forældede. Udjævn igen.</translation>
  </message>
  <message>
   <source>The row above is not selected, so the station is unknown. Fill it in.</source>
   <translation>Rækken ovenover er ikke markeret, så opstillingen er ukendt. Udfyld den.</translation>
  </message>
  <message>
   <source>The rows differ in 'dof'. All get the confidence factor of the smallest, {least}; select rows to keep them apart.</source>
   <translation>Rækkerne har forskellig 'dof'. Alle får konfidensfaktoren for den mindste, {least}; vælg rækker for at holde dem adskilt.</translation>
  </message>
  <message>
   <source>The rows of point '{point}' give both sides. The side is that of the line from its first station to its second: write the same in every row.</source>
   <translation>Rækkerne for punkt '{point}' angiver begge sider. Siden gælder linjen fra første til anden opstilling: skriv den samme i alle rækker.</translation>
  </message>
  <message>
   <source>The same seed gives the same simulation.</source>
   <translation>Samme startværdi giver samme simulering.</translation>
  </message>
  <message>
   <source>The setup from row {key} stood on {right}, not {wrong}. Correct the name.</source>
   <translation>Satsen fra række {key} er målt i {right}, ikke {wrong}. Ret navnet.</translation>
  </message>
  <message>
   <source>The setup on {station} from row {key}</source>
   <translation>Satsen i {station} fra række {key}</translation>
  </message>
  <message>
   <source>The setups at lines {lines} have an oriented circle but no backsight to compute with. Their readings are azimuths, and the ellipses leave out the error of that orientation.</source>
   <translation>Satserne i linjerne {lines} har en orienteret kreds, men intet tilbagesigte at regne med. Deres aflæsninger er retningsvinkler, og ellipserne udelader orienteringens fejl.</translation>
  </message>
  <message>
   <source>The sheet's bearings follow from its angles, so only those that orient the traverse count as observations.</source>
   <translation>Skemaets retningsvinkler følger af dets vinkler, så kun de, der orienterer polygontrækket, tæller som observationer.</translation>
  </message>
  <message>
   <source>The sights at lines {numbers} are moved by their taped offsets. The ellipses leave out the errors of those.</source>
   <translation>Sigterne i linjerne {numbers} flyttes med deres båndmålte offset. Ellipserne udelader fejlene på disse.</translation>
  </message>
  <message>
   <source>The sights to known points put these stations elsewhere than their coordinates: {places}. They are computed as free stations. If their coordinates are right, check the targets' names.</source>
   <translation>Sigterne til kendte punkter placerer disse opstillinger andre steder end deres koordinater: {places}. De beregnes som frie opstillinger. Hvis deres koordinater er rigtige, så kontrollér sigtepunkternes navne.</translation>
  </message>
  <message>
   <source>The standard deviation of a height difference levelled over 1 km. It grows with the root of the column 'length', or else of the distance between the points.</source>
   <translation>Spredningen på en højdeforskel nivelleret over 1 km. Den vokser med roden af kolonnen 'length' eller ellers af afstanden mellem punkterne.</translation>
  </message>
  <message>
   <source>The standard deviation of measuring hi and ht, such as 2 mm.</source>
   <translation>Spredningen på målingen af hi og ht, fx 2 mm.</translation>
  </message>
  <message>
   <source>The standard deviation of one direction or azimuth, such as 3", 1 mgon or 10 cc. An angle is the difference of two directions, and gets √2 times this.</source>
   <translation>Spredningen på én retning eller retningsvinkel, fx 3", 1 mgon eller 10 cc. En vinkel er forskellen mellem to retninger og får √2 gange dette.</translation>
  </message>
  <message>
   <source>The standard deviation of those that state none, such as 10 mm.</source>
   <translation>Spredningen for dem, der ikke angiver nogen, fx 10 mm.</translation>
  </message>
  <message>
   <source>The standard deviation of what averaging cannot reduce, such as centring and the base's error. It is added to each axis in quadrature.</source>
   <translation>Spredningen på det, som midling ikke kan mindske, fx centrering og basens fejl. Den lægges kvadratisk til hver akse.</translation>
  </message>
  <message>
   <source>The standard deviation, east and north, of setting the instrument and each target over its mark. Everything measured from one setup shares the instrument's error.</source>
   <translation>Spredningen, øst og nord, på centreringen af instrumentet og hvert sigtepunkt over mærket. Alt målt fra én opstilling deler instrumentets fejl.</translation>
  </message>
  <message>
   <source>The standard deviations of {count} GNSS components are multiplied by {horizontal:g} horizontally and {vertical:g} vertically.</source>
   <translation>Spredningerne på {count} GNSS-komponenter ganges med {horizontal:g} vandret og {vertical:g} lodret.</translation>
  </message>
  <message>
   <source>The standard deviations of {groups} changed more than {limit:.0f}-fold, which can hide blunders. Check the residuals, then correct the precisions.</source>
   <translation>Spredningerne for {groups} ændrede sig med mere end en faktor {limit:.0f}, hvilket kan skjule grove fejl. Kontrollér residualerne, og ret derefter nøjagtighederne.</translation>
  </message>
  <message>
   <source>The station lies on the danger circle through its targets. Add a distance, or a target off that circle.</source>
   <translation>Opstillingen ligger på den farlige cirkel gennem sigtepunkterne. Tilføj en afstand eller et sigtepunkt uden for cirklen.</translation>
  </message>
  <message>
   <source>The station's name, for a file that begins without one.</source>
   <translation>Opstillingens navn, til en fil der begynder uden en.</translation>
  </message>
  <message>
   <source>The stations {points} have a scale factor of their own, which is not applied. Give the control its CRS.</source>
   <translation>Opstillingerne {points} har deres egen målestoksfaktor, som ikke påføres. Giv fikspunkterne deres CRS.</translation>
  </message>
  <message>
   <source>The survey as a whole does not fit, so it confirms no point.</source>
   <translation>Opmålingen som helhed passer ikke og bekræfter derfor intet punkt.</translation>
  </message>
  <message>
   <source>The survey cannot determine these unknowns, so they are left out and the ellipses do not allow for them: {names}. Add known points or observations that check them.</source>
   <translation>Målingen kan ikke bestemme disse ubekendte, så de udelades, og ellipserne tager ikke hensyn til dem: {names}. Tilføj kendte punkter eller observationer, der kontrollerer dem.</translation>
  </message>
  <message>
   <source>The survey does not adjust as given, so the results do without: {input}.</source>
   <translation>Målingen kan ikke udjævnes som angivet, så resultaterne er beregnet uden: {input}.</translation>
  </message>
  <message>
   <source>The survey is too large for this comparison.</source>
   <translation>Målingen er for stor til denne sammenligning.</translation>
  </message>
  <message>
   <source>The survey lies at a height of {height:.0f} {unit}, for which its distances are reduced. {cost} Check the heights and their unit.</source>
   <translation>Målingen ligger i en højde af {height:.0f} {unit}, som dens afstande reduceres for. {cost} Kontrollér koterne og deres enhed.</translation>
  </message>
  <message>
   <source>The table with the results, their standard deviations and their correlations.</source>
   <translation>Tabellen med resultaterne, deres spredninger og korrelationer.</translation>
  </message>
  <message>
   <source>The table's decimal mark is '{mark}', so this may be decimals or thousands. Use that mark, or none.</source>
   <translation>Tabellens decimaltegn er '{mark}', så dette kan være decimaler eller tusinder. Brug det tegn eller intet.</translation>
  </message>
  <message>
   <source>The tables are in degrees and metres, ready for the other algorithms' defaults. The log lists every record that was skipped, by line.</source>
   <translation>Tabellerne er i grader og meter, klar til de andre algoritmers standardværdier. Loggen nævner hver oversprungen post med linjenummer.</translation>
  </message>
  <message>
   <source>The transformation '{name}' does not reach all the points, so another is used for all of them. Where it does reach, QGIS draws the input elsewhere. Choose the input's CRS for the output, or a transformation in the project's properties.</source>
   <translation>Transformationen '{name}' dækker ikke alle punkterne, så en anden bruges til dem alle. Hvor den dækker, tegner QGIS inputtet et andet sted. Vælg inputtets CRS til output eller en transformation i projektets egenskaber.</translation>
  </message>
  <message>
   <source>The transformation from '{source}' to '{target}' changes with time, by up to some centimetres a year, and has no epoch to go by. Set the coordinate epoch of the dynamic CRS, and choose a static one for the other side.</source>
   <translation>Transformationen fra '{source}' til '{target}' ændrer sig med tiden, op til nogle centimeter om året, og har ingen epoke at gå ud fra. Angiv koordinatepoken for det dynamiske CRS, og vælg et statisk til den anden side.</translation>
  </message>
  <message>
   <source>The transformation from '{source}' to '{target}' is meant for another area: positions may be metres off, though precisions hold. Choose the input's CRS for the output, or a transformation in the project's properties.</source>
   <translation>Transformationen fra '{source}' til '{target}' er beregnet til et andet område: positioner kan afvige flere meter, men nøjagtighederne gælder. Vælg inputtets CRS til output eller en transformation i projektets egenskaber.</translation>
  </message>
  <message>
   <source>The two faces of '{kind}' disagree in rows {rows}, so their mean may be wrong. Check the angle unit and the readings, and correct or empty the wrong one.</source>
   <translation>De to kikkertstillinger for '{kind}' stemmer ikke overens i rækkerne {rows}, så deres middel kan være forkert. Kontrollér vinkelenheden og aflæsningerne, og ret eller slet den forkerte.</translation>
  </message>
  <message>
   <source>The two-sided test also fails where the residuals are too small.</source>
   <translation>Den tosidede test bestås heller ikke, hvis residualerne er for små.</translation>
  </message>
  <message>
   <source>The value of '{name}' is not valid.</source>
   <translation>Værdien af '{name}' er ugyldig.</translation>
  </message>
  <message>
   <source>The values are divided by {factor:.3f}.</source>
   <translation>Værdierne divideres med {factor:.3f}.</translation>
  </message>
  <message>
   <source>The values are lengths on the ground, along the grid east and north of the layer's CRS. All attributes are kept.</source>
   <translation>Værdierne er længder i terræn, langs gitterøst og gitternord i lagets CRS. Alle attributter bevares.</translation>
  </message>
  <message>
   <source>The vectors at lines {numbers} do not end at their rovers' recorded positions. Check the base and the antenna heights.</source>
   <translation>Vektorerne i linjerne {numbers} ender ikke i deres roveres gemte positioner. Kontrollér basen og antennehøjderne.</translation>
  </message>
  <message>
   <source>The verdict does not depend on the confidence or the unit that the input was computed with. A result that passes but that no redundancy checks is marked.</source>
   <translation>Vurderingen afhænger ikke af det konfidensniveau eller den enhed, input er beregnet med. Et resultat, der består uden kontrol ved overbestemmelse, markeres.</translation>
  </message>
  <message>
   <source>The verdict, settings and results, as HTML, or as PDF if the name ends in .pdf.</source>
   <translation>Vurdering, indstillinger og resultater som HTML, eller som PDF, hvis navnet ender på .pdf.</translation>
  </message>
  <message>
   <source>The visits to {points} differ by up to {gap:.0f} mm, more than their precisions allow. Look for a wrong fix, name or pole height, or give a floor.</source>
   <translation>De gentagne målinger af {points} afviger op til {gap:.0f} mm, mere end deres nøjagtigheder tillader. Se efter fejl i fix, navn eller stokhøjde, eller angiv en bundgrænse.</translation>
  </message>
  <message>
   <source>The worst points and a sample of the others are drawn.</source>
   <translation>De dårligste punkter og en stikprøve af de øvrige er tegnet.</translation>
  </message>
  <message>
   <source>The worst {shown} of {count}:</source>
   <translation>De dårligste {shown} af {count}:</translation>
  </message>
  <message>
   <source>The zenith angles lie around {level}, which is level in {right}, but were read as {wrong}. Check the angle unit.</source>
   <translation>Zenitdistancerne ligger omkring {level}, som er vandret i {right}, men blev læst som {wrong}. Kontrollér vinkelenheden.</translation>
  </message>
  <message>
   <source>Their observations go with them: {observations}.</source>
   <translation>Deres observationer udgår sammen med dem: {observations}.</translation>
  </message>
  <message>
   <source>Their order, as 'id north east height code' or as letters, such as PNEZD.</source>
   <translation>Deres rækkefølge, som 'id north east height code' eller som bogstaver, fx PNEZD.</translation>
  </message>
  <message>
   <source>There are too many sights to draw.</source>
   <translation>Der er for mange sigter til at tegne dem.</translation>
  </message>
  <message>
   <source>There are two solutions: {first} and {second}. Fill in 'side' (left or right), give an approximate position, or add a third observation.</source>
   <translation>Der er to løsninger: {first} og {second}. Udfyld 'side' (left eller right), angiv foreløbige koordinater, eller tilføj en tredje observation.</translation>
  </message>
  <message>
   <source>There is no redundancy: nothing checks these observations.</source>
   <translation>Der er ingen overbestemmelser: intet kontrollerer disse observationer.</translation>
  </message>
  <message>
   <source>There is no such quantity. Write &lt;key&gt;.&lt;column&gt;, as in 17.distance or A.east.</source>
   <translation>Størrelsen findes ikke. Skriv &lt;nøgle&gt;.&lt;kolonne&gt;, fx 17.distance eller A.east.</translation>
  </message>
  <message>
   <source>There is no usable transformation from '{source}' to '{target}'. Choose another output CRS, or install the grid file that the project's transformation needs.</source>
   <translation>Der er ingen brugbar transformation fra '{source}' til '{target}'. Vælg et andet output-CRS, eller installér den gitterfil, projektets transformation kræver.</translation>
  </message>
  <message>
   <source>There is no weighted control to hold. Give the known points a precision.</source>
   <translation>Der er ingen vægtede fikspunkter at fastholde. Giv de kendte punkter en nøjagtighed.</translation>
  </message>
  <message>
   <source>There is not enough memory for this run. Close other programs, ask for fewer outputs, or split the survey.</source>
   <translation>Der er ikke hukommelse nok til denne kørsel. Luk andre programmer, vælg færre output, eller del målingen op.</translation>
  </message>
  <message>
   <source>These columns look like a part of the precision, but are not read: {columns}. If they are, the ellipses have the wrong shape: name them sd_east, sd_north, sd_height, rho or cov_en.</source>
   <translation>Disse kolonner ligner en del af nøjagtigheden, men læses ikke: {columns}. Hvis de er det, har ellipserne forkert form: kald dem sd_east, sd_north, sd_height, rho eller cov_en.</translation>
  </message>
  <message>
   <source>These estimates are larger than such errors ever are, and may hide a blunder: {estimates}. Check the known points and the units, and adjust without them.</source>
   <translation>Disse estimater er større, end sådanne fejl nogensinde er, og kan skjule en grov fejl: {estimates}. Kontrollér de kendte punkter og enhederne, og udjævn uden disse estimater.</translation>
  </message>
  <message>
   <source>These groups have a redundancy below {limit}, and keep their precision: {groups}.</source>
   <translation>Disse grupper har færre end {limit} overbestemmelser og beholder deres nøjagtighed: {groups}.</translation>
  </message>
  <message>
   <source>These names are nearly the same, but count as different points: {names}. If a pair is one point, its misclosure is hidden. Spell it alike, or rename one.</source>
   <translation>Disse navne er næsten ens, men regnes for forskellige punkter: {names}. Hvis et par er samme punkt, er dets gab skjult. Stav det ens, eller omdøb det ene.</translation>
  </message>
  <message>
   <source>These points are measured first, and then given coordinates that those sights do not confirm: {places}. They are only approximate. If they are known points, change their role.</source>
   <translation>Disse punkter måles først og får derefter koordinater, som sigterne ikke bekræfter: {places}. De er kun foreløbige. Hvis de er fikspunkter, så skift deres rolle.</translation>
  </message>
  <message>
   <source>These points are not in the control, so their correlations are not used: {points}.</source>
   <translation>Disse punkter er ikke blandt fikspunkterne, så deres korrelationer bruges ikke: {points}.</translation>
  </message>
  <message>
   <source>These points coincide, so the sights between them are left out: {pairs}. Check their coordinates.</source>
   <translation>Disse punkter er sammenfaldende, så sigterne mellem dem udelades: {pairs}. Kontrollér deres koordinater.</translation>
  </message>
  <message>
   <source>These points miss the target precision: {names}.</source>
   <translation>Disse punkter opfylder ikke nøjagtighedskravet: {names}.</translation>
  </message>
  <message>
   <source>These sides have no relative ellipse, and are not tested: {pairs}. Adjust again with the parcels as further pairs.</source>
   <translation>Disse sider har ingen relativ ellipse og testes ikke: {pairs}. Udjævn igen med parcellerne som yderligere par.</translation>
  </message>
  <message>
   <source>These stations have the very coordinates of an earlier one, which are not used for them: {places}.</source>
   <translation>Disse opstillinger har præcis samme koordinater som en tidligere, og de bruges ikke for dem: {places}.</translation>
  </message>
  <message>
   <source>These stations' records contradict the coordinates of all their targets: {names}. The stations are put where those show them. Check their coordinates.</source>
   <translation>Disse opstillingers poster strider mod koordinaterne for alle deres sigtepunkter: {names}. Opstillingerne placeres, hvor sigtepunkterne viser dem. Kontrollér deres koordinater.</translation>
  </message>
  <message>
   <source>They are up to {gap:.3f} {unit} apart. Add this to 'Points to join' (JOIN): {text}</source>
   <translation>De ligger op til {gap:.3f} {unit} fra hinanden. Føj dette til 'Punkter, der slås sammen' (JOIN): {text}</translation>
  </message>
  <message>
   <source>This algorithm does not take {kinds}. Use 'Network adjustment' for any mix of observations.</source>
   <translation>Denne algoritme tager ikke {kinds}. Brug 'Netudjævning' til blandede observationer.</translation>
  </message>
  <message>
   <source>This element does not belong here. Correct or remove it.</source>
   <translation>Dette element hører ikke til her. Ret eller fjern det.</translation>
  </message>
  <message>
   <source>This is a quadrant bearing. Name its column 'bearing'.</source>
   <translation>Dette er en kvadrantretning. Kald dens kolonne 'bearing'.</translation>
  </message>
  <message>
   <source>This is no mend that this version of Covaria knows: {text}. Copy the whole of a field 'mend' into MENDS, or update Covaria.</source>
   <translation>Dette er ikke en rettelse, som denne version af Covaria kender: {text}. Kopiér hele feltet 'mend' til MENDS, eller opdater Covaria.</translation>
  </message>
  <message>
   <source>This is the largest of {count} misclosures.</source>
   <translation>Dette er det største af {count} gab.</translation>
  </message>
  <message>
   <source>This is the same column as '{name}'. Spell it one way.</source>
   <translation>Dette er den samme kolonne som '{name}'. Stav den på én måde.</translation>
  </message>
  <message>
   <source>This is used as an angle. List it under 'Angles'.</source>
   <translation>Dette bruges som en vinkel. Nævn det under 'Vinkler'.</translation>
  </message>
  <message>
   <source>This job's own</source>
   <translation>Jobbets egne</translation>
  </message>
  <message>
   <source>This mend is not applied: {mend} Its row or point is missing or has changed, or several rows share its key. Check the table, or take the mend out.</source>
   <translation>Denne rettelse er ikke anvendt: {mend} Dens række eller punkt mangler eller er ændret, eller flere rækker har samme nøgle. Kontrollér tabellen, eller fjern rettelsen.</translation>
  </message>
  <message>
   <source>This method takes {fewest} to {most} control points, not {count}. Select the ones to use.</source>
   <translation>Denne metode tager {fewest} til {most} fikspunkter, ikke {count}. Markér dem, der skal bruges.</translation>
  </message>
  <message>
   <source>This part of the angle must be below {limit}. Correct it. If the angle is in gon, name its columns gon, c and cc.</source>
   <translation>Denne del af vinklen skal være under {limit}. Ret den. Hvis vinklen er i gon, så kald dens kolonner gon, c og cc.</translation>
  </message>
  <message>
   <source>This reading has no backsight before it. Fill that in, or move the setup's earlier foresights to a column 'IS'. If each row is a whole setup, name its points in columns 'from' and 'to'.</source>
   <translation>Denne aflæsning har intet tilbagesigte før sig. Udfyld det, eller flyt opstillingens tidligere fremsigter til en kolonne 'IS'. Hvis hver række er en hel opstilling, så nævn dens punkter i kolonnerne 'from' og 'to'.</translation>
  </message>
  <message>
   <source>This σ₀ is of what keeps its precision.</source>
   <translation>Dette σ₀ gælder de observationer, der beholder deres nøjagtighed.</translation>
  </message>
  <message>
   <source>Tilt the verticals by the geoid's slope</source>
   <translation>Korrigér lodlinjerne for geoidens hældning</translation>
  </message>
  <message>
   <source>Time</source>
   <translation>Tid</translation>
  </message>
  <message>
   <source>Times from the column '{column}': mostly {step:.4g} s apart.</source>
   <translation>Tider fra kolonnen '{column}': for det meste med {step:.4g} s mellemrum.</translation>
  </message>
  <message>
   <source>To average repeated positions, list them in the control under one name with sd_east and sd_north, and give no observations.</source>
   <translation>For at midle gentagne positioner anføres de blandt fikspunkterne under ét navn med sd_east og sd_north, uden observationer.</translation>
  </message>
  <message>
   <source>To keep the job's own grid coordinates and heights, choose its CRS.</source>
   <translation>Vælg jobbets CRS for at beholde dets egne gitterkoordinater og koter.</translation>
  </message>
  <message>
   <source>To test the sides of parcels, first run 'Ellipses from attributes' on '{table}', and give its points here.</source>
   <translation>For at teste parcellers sider skal du først køre 'Ellipser fra attributter' på '{table}' og angive punkterne derfra her.</translation>
  </message>
  <message>
   <source>Tolerance</source>
   <translation>Tolerance</translation>
  </message>
  <message>
   <source>Tolerance test</source>
   <translation>Tolerancetest</translation>
  </message>
  <message>
   <source>Too few points agree to tell which are wrong, so the misfit is shared.</source>
   <translation>For få punkter stemmer overens til at afgøre, hvilke der er forkerte, så uoverensstemmelsen fordeles.</translation>
  </message>
  <message>
   <source>Total station {precision}</source>
   <translation>Totalstation {precision}</translation>
  </message>
  <message>
   <source>Traverse</source>
   <translation>Polygontræk</translation>
  </message>
  <message>
   <source>Traverse {name}</source>
   <translation>Polygontræk {name}</translation>
  </message>
  <message>
   <source>Traverse {name} lacks an angle, so it has no misclosure.</source>
   <translation>Polygontræk {name} mangler en vinkel og har derfor intet gab.</translation>
  </message>
  <message>
   <source>Traverse {name} misses by over three times the prediction. Look for a blunder.</source>
   <translation>Polygontræk {name} afviger mere end tre gange det forventede. Led efter en grov fejl.</translation>
  </message>
  <message>
   <source>True north</source>
   <translation>Geografisk nord</translation>
  </message>
  <message>
   <source>Turn the face</source>
   <translation>Skift kikkertstilling</translation>
  </message>
  <message>
   <source>Turns a survey file into the control, observation and correlation tables.</source>
   <translation>Omdanner en målefil til tabellerne med fikspunkter, observationer og korrelationer.</translation>
  </message>
  <message>
   <source>Turns the epochs of a GNSS log into one point for each occupation.</source>
   <translation>Omdanner epokerne i en GNSS-log til ét punkt for hver punktmåling.</translation>
  </message>
  <message>
   <source>Two output fields would be named '{name}'. Rename a result.</source>
   <translation>To outputfelter ville hedde '{name}'. Omdøb et resultat.</translation>
  </message>
  <message>
   <source>US survey feet</source>
   <translation>US survey-fod</translation>
  </message>
  <message>
   <source>Undo</source>
   <translation>Fortryd</translation>
  </message>
  <message>
   <source>Unit</source>
   <translation>Enhed</translation>
  </message>
  <message>
   <source>Use</source>
   <translation>Brug</translation>
  </message>
  <message>
   <source>Use + - * / ^, pi, sqrt, sin, cos, tan, asin, acos, atan, atan2, hypot, exp and log. Write constant angles with a unit: 200 gon, 180°. Results named east and north can go straight into 'Ellipses from attributes'.</source>
   <translation>Brug + - * / ^, pi, sqrt, sin, cos, tan, asin, acos, atan, atan2, hypot, exp og log. Skriv konstante vinkler med enhed: 200 gon, 180°. Resultater med navnene east og north kan gå direkte til 'Ellipser fra attributter'.</translation>
  </message>
  <message>
   <source>Used only if no column gives the time.</source>
   <translation>Bruges kun, hvis ingen kolonne angiver tiden.</translation>
  </message>
  <message>
   <source>Value</source>
   <translation>Værdi</translation>
  </message>
  <message>
   <source>Values left out by 'omit': {values}.</source>
   <translation>Værdier udeladt med 'omit': {values}.</translation>
  </message>
  <message>
   <source>Variance</source>
   <translation>Varians</translation>
  </message>
  <message>
   <source>Variance factor by kind</source>
   <translation>Variansfaktor pr. type</translation>
  </message>
  <message>
   <source>Verdict</source>
   <translation>Vurdering</translation>
  </message>
  <message>
   <source>Verdict: {text}. Doubts: {count}.</source>
   <translation>Vurdering: {text}. Tvivlsspørgsmål: {count}.</translation>
  </message>
  <message>
   <source>Versions</source>
   <translation>Versioner</translation>
  </message>
  <message>
   <source>Warnings</source>
   <translation>Advarsler</translation>
  </message>
  <message>
   <source>Weak angle of cut, below {limit:g}°: {names}. Add an observation from another side.</source>
   <translation>Svag skæringsvinkel under {limit:g}°: {names}. Tilføj en observation fra en anden side.</translation>
  </message>
  <message>
   <source>Weighted control</source>
   <translation>Vægtet fikspunkt</translation>
  </message>
  <message>
   <source>Weighted points that keep their given coordinates: {count}.</source>
   <translation>Vægtede punkter, der beholder deres givne koordinater: {count}.</translation>
  </message>
  <message>
   <source>Werkmeister's point error</source>
   <translation>Werkmeisters punktspredning</translation>
  </message>
  <message>
   <source>What best explains a bad fit, such as a moved point or a wrong name.</source>
   <translation>Det, der bedst forklarer en uoverensstemmelse, fx et flyttet punkt eller et forkert navn.</translation>
  </message>
  <message>
   <source>What each sighting measures</source>
   <translation>Hvad hvert sigte måler</translation>
  </message>
  <message>
   <source>What was estimated besides coordinates, such as orientations and a scale.</source>
   <translation>Det, der blev estimeret ud over koordinater, fx orienteringer og en målestok.</translation>
  </message>
  <message>
   <source>With a geoid model, this applies the deflection of the vertical to all angles.</source>
   <translation>Med en geoidemodel korrigerer dette alle vinkler for lodafvigelsen.</translation>
  </message>
  <message>
   <source>With a target precision, the log names the points that miss it and the further sightings that would help most.</source>
   <translation>Med et nøjagtighedskrav nævner loggen de punkter, der ikke opfylder det, og de yderligere sigter, der ville hjælpe mest.</translation>
  </message>
  <message>
   <source>With no CRS the survey is computed in a plane, so its zenith angles lack curvature and refraction: {drop} on the longest sight, and up to {shift} in the adjusted heights, at {point}. Give the control a CRS, or choose 'grid' if the angles are reduced already.</source>
   <translation>Uden CRS beregnes målingen i et plan, så dens zenitdistancer mangler jordkrumning og refraktion: {drop} på det længste sigte og op til {shift} i de udjævnede højder, ved {point}. Giv fikspunkterne et CRS, eller vælg 'gitter', hvis vinklerne allerede er reduceret.</translation>
  </message>
  <message>
   <source>With no control, all points define the datum of a local plane.</source>
   <translation>Uden fikspunkter fastlægger alle punkter datum i et lokalt plan.</translation>
  </message>
  <message>
   <source>Within the tolerance, but not checked by any redundancy: {points}.</source>
   <translation>Inden for tolerancen, men ikke kontrolleret ved overbestemmelse: {points}.</translation>
  </message>
  <message>
   <source>Without redundancy the a priori variance is used, not a posteriori.</source>
   <translation>Uden overbestemmelser bruges a priori-variansen, ikke a posteriori.</translation>
  </message>
  <message>
   <source>Without the control the observations do not tie its points together, so a free adjustment cannot check them.</source>
   <translation>Uden fikspunkterne binder observationerne ikke disse punkter sammen, så en fri udjævning kan ikke kontrollere dem.</translation>
  </message>
  <message>
   <source>Worst point</source>
   <translation>Dårligste punkt</translation>
  </message>
  <message>
   <source>Worst suspect</source>
   <translation>Mest mistænkelig</translation>
  </message>
  <message>
   <source>Worth in independent epochs</source>
   <translation>Tilsvarende antal uafhængige epoker</translation>
  </message>
  <message>
   <source>Write N (north) or S (south) with a latitude, and E or W with a longitude.</source>
   <translation>Skriv N (nord) eller S (syd) ved en bredde og E eller W ved en længde.</translation>
  </message>
  <message>
   <source>Write at least one formula, such as: d = hypot(de, dn)</source>
   <translation>Skriv mindst én formel, fx: d = hypot(de, dn)</translation>
  </message>
  <message>
   <source>Write gon as one number, as in 100.5020, or degrees with their signs.</source>
   <translation>Skriv gon som ét tal, som 100.5020, eller grader med deres tegn.</translation>
  </message>
  <message>
   <source>Write one of: {words}.</source>
   <translation>Skriv en af: {words}.</translation>
  </message>
  <message>
   <source>Write the bearing with its units, as in N 45°30' E or N 45.5° E. If it is packed D.MMSS, choose that angle unit.</source>
   <translation>Skriv retningen med dens enheder, fx N 45°30' E eller N 45.5° E. Hvis den er pakket G.MMSS, så vælg den vinkelenhed.</translation>
  </message>
  <message>
   <source>Write the minus sign before the angle's first part.</source>
   <translation>Skriv minustegnet foran vinklens første del.</translation>
  </message>
  <message>
   <source>Writes a network as gama-local XML, so that another program can check the result.</source>
   <translation>Skriver et net som gama-local-XML, så et andet program kan kontrollere resultatet.</translation>
  </message>
  <message>
   <source>Wrong control</source>
   <translation>Forkert fikspunkt</translation>
  </message>
  <message>
   <source>Wrong face</source>
   <translation>Forkert kikkertstilling</translation>
  </message>
  <message>
   <source>Wrong height</source>
   <translation>Forkert højde</translation>
  </message>
  <message>
   <source>Wrong station</source>
   <translation>Forkert opstilling</translation>
  </message>
  <message>
   <source>Wrong target</source>
   <translation>Forkert sigtepunkt</translation>
  </message>
  <message>
   <source>Wrong value</source>
   <translation>Forkert værdi</translation>
  </message>
  <message>
   <source>Zenith</source>
   <translation>Zenit</translation>
  </message>
  <message>
   <source>Zenith angle precision</source>
   <translation>Zenitdistancens nøjagtighed</translation>
  </message>
  <message>
   <source>a code block or a summary</source>
   <translation>en kodeblok eller en oversigt</translation>
  </message>
  <message>
   <source>a function is outside its domain, or has no derivative</source>
   <translation>en funktion er uden for sin definitionsmængde eller har ingen afledet</translation>
  </message>
  <message>
   <source>a mean of readings that are read singly</source>
   <translation>et middel af aflæsninger, der læses enkeltvis</translation>
  </message>
  <message>
   <source>a point is neither fixed nor adjusted, or a set has only one target</source>
   <translation>et punkt er hverken fast eller udjævnet, eller en sats har kun ét sigtepunkt</translation>
  </message>
  <message>
   <source>a posteriori</source>
   <translation>a posteriori</translation>
  </message>
  <message>
   <source>a posteriori, scaled by σ₀² = {factor:.4g}</source>
   <translation>a posteriori, skaleret med σ₀² = {factor:.4g}</translation>
  </message>
  <message>
   <source>a priori</source>
   <translation>a priori</translation>
  </message>
  <message>
   <source>a single staff reading, outside any line of levels</source>
   <translation>en enkelt stadieaflæsning uden for en nivellementslinje</translation>
  </message>
  <message>
   <source>a test of the instrument</source>
   <translation>en test af instrumentet</translation>
  </message>
  <message>
   <source>a zenith angle of 90° beside a distance of 0</source>
   <translation>en zenitdistance på 90° sammen med en afstand på 0</translation>
  </message>
  <message>
   <source>added to each observation</source>
   <translation>lagt til hver observation</translation>
  </message>
  <message>
   <source>added: {row}</source>
   <translation>tilføjet: {row}</translation>
  </message>
  <message>
   <source>additive constant</source>
   <translation>additionskonstant</translation>
  </message>
  <message>
   <source>an input is empty</source>
   <translation>et input er tomt</translation>
  </message>
  <message>
   <source>angular misclosure {angle:.2f} {unit} (predicted {sd:.2f})</source>
   <translation>vinkelsumsfejl {angle:.2f} {unit} (forventet {sd:.2f})</translation>
  </message>
  <message>
   <source>approximate</source>
   <translation>foreløbig</translation>
  </message>
  <message>
   <source>arc section</source>
   <translation>bueskæring</translation>
  </message>
  <message>
   <source>as its header says</source>
   <translation>som overskriften angiver</translation>
  </message>
  <message>
   <source>at the epoch {epoch:.2f}</source>
   <translation>ved epoken {epoch:.2f}</translation>
  </message>
  <message>
   <source>b is the minor semi-axis and cannot exceed a. Swap them.</source>
   <translation>b er den halve lilleakse og kan ikke overstige a. Byt dem om.</translation>
  </message>
  <message>
   <source>baseline rotation and scale</source>
   <translation>basislinjernes drejning og målestok</translation>
  </message>
  <message>
   <source>by group</source>
   <translation>gruppevis</translation>
  </message>
  <message>
   <source>change the signs of both coordinates</source>
   <translation>skifter fortegn på begge koordinater</translation>
  </message>
  <message>
   <source>code blocks that are not among the station and target height codes</source>
   <translation>kodeblokke, der ikke er blandt koderne for opstilling og sigtehøjde</translation>
  </message>
  <message>
   <source>code blocks that name no station</source>
   <translation>kodeblokke, der ikke nævner nogen opstilling</translation>
  </message>
  <message>
   <source>comments</source>
   <translation>kommentarer</translation>
  </message>
  <message>
   <source>control</source>
   <translation>fikspunkter</translation>
  </message>
  <message>
   <source>control is never removed, nor are good sights to fit it</source>
   <translation>fikspunkter fjernes aldrig, og gode sigter fjernes heller ikke for at få dem til at passe</translation>
  </message>
  <message>
   <source>corrections and scale factors are not applied. Check that the values include them</source>
   <translation>korrektioner og målestoksfaktorer påføres ikke. Kontrollér, at værdierne indeholder dem</translation>
  </message>
  <message>
   <source>degrees</source>
   <translation>grader</translation>
  </message>
  <message>
   <source>deleted in the controller</source>
   <translation>slettet i controlleren</translation>
  </message>
  <message>
   <source>deleted: {row}</source>
   <translation>slettet: {row}</translation>
  </message>
  <message>
   <source>distance scale</source>
   <translation>afstandenes målestoksfaktor</translation>
  </message>
  <message>
   <source>dx, dy and dz are geocentric: they need control with a CRS, measured on the ground. For differences in a plane, name the columns d_east, d_north and dh.</source>
   <translation>dx, dy og dz er geocentriske: de kræver fikspunkter med CRS og måling i terræn. Kald kolonnerne d_east, d_north og dh for forskelle i et plan.</translation>
  </message>
  <message>
   <source>east</source>
   <translation>øst</translation>
  </message>
  <message>
   <source>exchange the two coordinates</source>
   <translation>bytter om på de to koordinater</translation>
  </message>
  <message>
   <source>exchange the two coordinates and change their signs</source>
   <translation>bytter om på de to koordinater og skifter deres fortegn</translation>
  </message>
  <message>
   <source>failed</source>
   <translation>ikke bestået</translation>
  </message>
  <message>
   <source>feet</source>
   <translation>fod</translation>
  </message>
  <message>
   <source>forward intersection</source>
   <translation>fremskæring</translation>
  </message>
  <message>
   <source>free station</source>
   <translation>fri opstilling</translation>
  </message>
  <message>
   <source>free, with defect {defect} and minimum trace over {count} datum points</source>
   <translation>frit, med defekt {defect} og minimalt spor over {count} datumpunkter</translation>
  </message>
  <message>
   <source>from station {name}</source>
   <translation>fra opstilling {name}</translation>
  </message>
  <message>
   <source>geoid tilt</source>
   <translation>geoidens hældning</translation>
  </message>
  <message>
   <source>gon</source>
   <translation>gon</translation>
  </message>
  <message>
   <source>grid</source>
   <translation>gitter</translation>
  </message>
  <message>
   <source>grid (already reduced)</source>
   <translation>gitter (allerede reduceret)</translation>
  </message>
  <message>
   <source>grid coordinates beside GNSS positions need a CRS. Choose the file's CRS</source>
   <translation>gitterkoordinater sammen med GNSS-positioner kræver et CRS. Vælg filens CRS</translation>
  </message>
  <message>
   <source>ground (as measured)</source>
   <translation>terræn (som målt)</translation>
  </message>
  <message>
   <source>has a decimal point that leaves its unit unclear</source>
   <translation>har et decimalpunktum, der gør enheden uklar</translation>
  </message>
  <message>
   <source>has no unit of angle</source>
   <translation>har ingen vinkelenhed</translation>
  </message>
  <message>
   <source>has no unit of length</source>
   <translation>har ingen længdeenhed</translation>
  </message>
  <message>
   <source>heights</source>
   <translation>koter</translation>
  </message>
  <message>
   <source>in a plane, as the control has no CRS; its coordinates are taken to be in {unit}</source>
   <translation>i et plan, da fikspunkterne ikke har et CRS; koordinaterne antages at være i {unit}</translation>
  </message>
  <message>
   <source>in a plane, as the control's CRS is not tied to the Earth</source>
   <translation>i et plan, da fikspunkternes CRS ikke er knyttet til Jorden</translation>
  </message>
  <message>
   <source>in the plane of the control's grid, with no reductions</source>
   <translation>i fikspunkternes gitterplan, uden reduktioner</translation>
  </message>
  <message>
   <source>in the whole job</source>
   <translation>i hele jobbet</translation>
  </message>
  <message>
   <source>is cut short</source>
   <translation>er afkortet</translation>
  </message>
  <message>
   <source>is followed by a broken word</source>
   <translation>følges af et beskadiget ord</translation>
  </message>
  <message>
   <source>is missing</source>
   <translation>mangler</translation>
  </message>
  <message>
   <source>is more than a full circle</source>
   <translation>er mere end en hel omgang</translation>
  </message>
  <message>
   <source>is negative</source>
   <translation>er negativt</translation>
  </message>
  <message>
   <source>is not a number</source>
   <translation>er ikke et tal</translation>
  </message>
  <message>
   <source>is not in degrees, minutes and seconds</source>
   <translation>er ikke i grader, minutter og sekunder</translation>
  </message>
  <message>
   <source>is there twice, with different values</source>
   <translation>findes to gange med forskellige værdier</translation>
  </message>
  <message>
   <source>known</source>
   <translation>kendt</translation>
  </message>
  <message>
   <source>left</source>
   <translation>venstre</translation>
  </message>
  <message>
   <source>length {length:.2f} {unit}; linear misclosure {gap:.4f} {unit} (predicted {sd:.4f}), 1:{ratio}</source>
   <translation>længde {length:.2f} {unit}; lineært gab {gap:.4f} {unit} (forventet {sd:.4f}), 1:{ratio}</translation>
  </message>
  <message>
   <source>metres</source>
   <translation>meter</translation>
  </message>
  <message>
   <source>millimetres</source>
   <translation>millimeter</translation>
  </message>
  <message>
   <source>misclosure {gap:+.2f} mm (predicted {sd:.2f})</source>
   <translation>gab {gap:+.2f} mm (forventet {sd:.2f})</translation>
  </message>
  <message>
   <source>no</source>
   <translation>nej</translation>
  </message>
  <message>
   <source>no CRS</source>
   <translation>intet CRS</translation>
  </message>
  <message>
   <source>no position has the time of this precision</source>
   <translation>ingen position har samme tid som denne præcision</translation>
  </message>
  <message>
   <source>no vector or sight uses the base</source>
   <translation>ingen vektor og intet sigte bruger basen</translation>
  </message>
  <message>
   <source>none</source>
   <translation>ingen</translation>
  </message>
  <message>
   <source>north</source>
   <translation>nord</translation>
  </message>
  <message>
   <source>not tested</source>
   <translation>ikke testet</translation>
  </message>
  <message>
   <source>nothing was measured</source>
   <translation>intet blev målt</translation>
  </message>
  <message>
   <source>observations</source>
   <translation>observationer</translation>
  </message>
  <message>
   <source>on the ground, with mean height {height:g}, geoid height {geoid:g} and refraction coefficient {refraction:g}</source>
   <translation>i terræn, med middelkote {height:g}, geoidehøjde {geoid:g} og refraktionskoefficient {refraction:g}</translation>
  </message>
  <message>
   <source>on the ground, with mean height {height:g}, the geoid model '{name}' ({verticals}) and refraction coefficient {refraction:g}</source>
   <translation>i terræn, med middelkote {height:g}, geoidemodellen '{name}' ({verticals}) og refraktionskoefficient {refraction:g}</translation>
  </message>
  <message>
   <source>one-sided</source>
   <translation>ensidet</translation>
  </message>
  <message>
   <source>own limit on the semi-major axis</source>
   <translation>egen grænse for den halve storakse</translation>
  </message>
  <message>
   <source>packed D.MMSS</source>
   <translation>pakket G.MMSS</translation>
  </message>
  <message>
   <source>passed</source>
   <translation>bestået</translation>
  </message>
  <message>
   <source>passed, but not checked</source>
   <translation>bestået, men ikke kontrolleret</translation>
  </message>
  <message>
   <source>polar</source>
   <translation>polær</translation>
  </message>
  <message>
   <source>positions</source>
   <translation>positioner</translation>
  </message>
  <message>
   <source>principal</source>
   <translation>hovedakser</translation>
  </message>
  <message>
   <source>radial RMS</source>
   <translation>radial RMS</translation>
  </message>
  <message>
   <source>radians</source>
   <translation>radianer</translation>
  </message>
  <message>
   <source>radius of the 95 % circle, {limit}</source>
   <translation>radius i 95 %-cirklen, {limit}</translation>
  </message>
  <message>
   <source>refraction</source>
   <translation>refraktion</translation>
  </message>
  <message>
   <source>resection</source>
   <translation>tilbageskæring</translation>
  </message>
  <message>
   <source>right</source>
   <translation>højre</translation>
  </message>
  <message>
   <source>row {row}: {reason}</source>
   <translation>række {row}: {reason}</translation>
  </message>
  <message>
   <source>semi-major axis at {percent:g} %, {limit}</source>
   <translation>halv storakse ved {percent:g} %, {limit}</translation>
  </message>
  <message>
   <source>shared by a setup</source>
   <translation>fælles for en sats</translation>
  </message>
  <message>
   <source>staff readings are not read. Enter the height differences in a table</source>
   <translation>stadieaflæsninger læses ikke. Indtast højdeforskellene i en tabel</translation>
  </message>
  <message>
   <source>standard deviation per axis</source>
   <translation>spredning pr. akse</translation>
  </message>
  <message>
   <source>stated accuracy {metres:g} m</source>
   <translation>angivet nøjagtighed {metres:g} m</translation>
  </message>
  <message>
   <source>survey,error ellipse,covariance,precision,least squares</source>
   <translation>landmåling,fejlellipse,kovarians,nøjagtighed,udjævning</translation>
  </message>
  <message>
   <source>the checksum is wrong or missing</source>
   <translation>kontrolsummen er forkert eller mangler</translation>
  </message>
  <message>
   <source>the controller uses another record of this name</source>
   <translation>controlleren bruger en anden post med dette navn</translation>
  </message>
  <message>
   <source>the covariance is not positive definite</source>
   <translation>kovariansen er ikke positiv definit</translation>
  </message>
  <message>
   <source>the error is common to all observations of a kind</source>
   <translation>fejlen er fælles for alle observationer af en type</translation>
  </message>
  <message>
   <source>the file has no header, and the kind of coordinates is unclear. Add it</source>
   <translation>filen har intet hoved, og koordinaternes art er uklar. Tilføj det</translation>
  </message>
  <message>
   <source>the geometry is missing or invalid</source>
   <translation>geometrien mangler eller er ugyldig</translation>
  </message>
  <message>
   <source>the grid coordinates lack the GPS record of their point</source>
   <translation>gitterkoordinaterne mangler GPS-posten for deres punkt</translation>
  </message>
  <message>
   <source>the line has no readings</source>
   <translation>linjen har ingen aflæsninger</translation>
  </message>
  <message>
   <source>the measurement was repeated</source>
   <translation>målingen blev gentaget</translation>
  </message>
  <message>
   <source>the offset shot has no distance</source>
   <translation>offsetmålingen har ingen afstand</translation>
  </message>
  <message>
   <source>the point has known coordinates</source>
   <translation>punktet har kendte koordinater</translation>
  </message>
  <message>
   <source>the point has no grid coordinates</source>
   <translation>punktet har ingen gitterkoordinater</translation>
  </message>
  <message>
   <source>the point's GNSS position is used instead</source>
   <translation>punktets GNSS-position bruges i stedet</translation>
  </message>
  <message>
   <source>the position lacks the GS record with its name</source>
   <translation>positionen mangler GS-posten med sit navn</translation>
  </message>
  <message>
   <source>the receiver had no measured position</source>
   <translation>modtageren havde ingen målt position</translation>
  </message>
  <message>
   <source>the record has no staff reading</source>
   <translation>posten har ingen stadieaflæsning</translation>
  </message>
  <message>
   <source>the record is cut short. If it began a new station, the sights after it have the wrong one. Correct it, or delete it</source>
   <translation>posten er afkortet. Hvis den indledte en ny opstilling, har de følgende sigter den forkerte. Ret den, eller slet den</translation>
  </message>
  <message>
   <source>the record is damaged. Correct it, or delete it</source>
   <translation>posten er beskadiget. Ret den, eller slet den</translation>
  </message>
  <message>
   <source>the record is neither a sight nor a point</source>
   <translation>posten er hverken et sigte eller et punkt</translation>
  </message>
  <message>
   <source>the redundancy cannot tell which of them is wrong</source>
   <translation>overbestemmelserne kan ikke afgøre, hvilken der er forkert</translation>
  </message>
  <message>
   <source>the resection has no result</source>
   <translation>tilbageskæringen har intet resultat</translation>
  </message>
  <message>
   <source>the resection was started again</source>
   <translation>tilbageskæringen blev startet forfra</translation>
  </message>
  <message>
   <source>the same line of levels is in the file twice</source>
   <translation>den samme nivellementslinje står to gange i filen</translation>
  </message>
  <message>
   <source>the setup was abandoned, and made again with other values</source>
   <translation>opstillingen blev opgivet og gjort om med andre værdier</translation>
  </message>
  <message>
   <source>the sight was switched off in the controller</source>
   <translation>sigtet blev slået fra i controlleren</translation>
  </message>
  <message>
   <source>the sights are good, and their station needs a name of its own</source>
   <translation>sigterne er gode, og deres opstilling skal have sit eget navn</translation>
  </message>
  <message>
   <source>the staff readings lack a backsight or a foresight</source>
   <translation>stadieaflæsningerne mangler et tilbagesigte eller et fremsigte</translation>
  </message>
  <message>
   <source>the station program was not finished</source>
   <translation>opstillingsprogrammet blev ikke afsluttet</translation>
  </message>
  <message>
   <source>the target has the station's name. Correct one of them</source>
   <translation>sigtepunktet har opstillingens navn. Ret et af dem</translation>
  </message>
  <message>
   <source>the units are damaged, so all that follows may be wrong. Correct them</source>
   <translation>enhederne er beskadigede, så alt det følgende kan være forkert. Ret dem</translation>
  </message>
  <message>
   <source>the vector lacks the record of its base or its rover</source>
   <translation>vektoren mangler posten for sin base eller sin rover</translation>
  </message>
  <message>
   <source>the vector or its covariance is incomplete</source>
   <translation>vektoren eller dens kovarians er ufuldstændig</translation>
  </message>
  <message>
   <source>the vertex at ({east}, {north}) is not within {snap} of a point</source>
   <translation>knækpunktet ved ({east}, {north}) ligger ikke inden for {snap} af et punkt</translation>
  </message>
  <message>
   <source>there is no determined point '{point}'</source>
   <translation>der er intet bestemt punkt '{point}'</translation>
  </message>
  <message>
   <source>they are neither GGA nor GST</source>
   <translation>de er hverken GGA eller GST</translation>
  </message>
  <message>
   <source>they hold no measurement or coordinates</source>
   <translation>de indeholder ingen måling eller koordinater</translation>
  </message>
  <message>
   <source>they only set the circle to zero</source>
   <translation>de nulstiller kun kredsen</translation>
  </message>
  <message>
   <source>they repeat earlier sights in every digit, as in a file downloaded twice</source>
   <translation>de gentager tidligere sigter ciffer for ciffer, som i en fil, der er hentet to gange</translation>
  </message>
  <message>
   <source>they repeat what other records hold</source>
   <translation>de gentager, hvad andre poster indeholder</translation>
  </message>
  <message>
   <source>this kind of record is not read. Enter its values in a table</source>
   <translation>denne slags post læses ikke. Indtast dens værdier i en tabel</translation>
  </message>
  <message>
   <source>too much is wrong, so check the units and the precisions</source>
   <translation>for meget er forkert, så kontrollér enhederne og nøjagtighederne</translation>
  </message>
  <message>
   <source>two-sided</source>
   <translation>tosidet</translation>
  </message>
  <message>
   <source>up</source>
   <translation>op</translation>
  </message>
  <message>
   <source>vectors</source>
   <translation>vektorer</translation>
  </message>
  <message>
   <source>with deflections</source>
   <translation>med lodafvigelser</translation>
  </message>
  <message>
   <source>without deflections</source>
   <translation>uden lodafvigelser</translation>
  </message>
  <message>
   <source>word {index} {reason}. Correct it, or delete it</source>
   <translation>ord {index} {reason}. Ret det, eller slet det</translation>
  </message>
  <message>
   <source>yes</source>
   <translation>ja</translation>
  </message>
  <message>
   <source>zenith index error</source>
   <translation>vertikal indeksfejl</translation>
  </message>
  <message>
   <source>{angle}, from true north clockwise to grid north</source>
   <translation>{angle}, fra geografisk nord med uret til gitternord</translation>
  </message>
  <message>
   <source>{a} and {b} are given two different correlations. Remove one of them.</source>
   <translation>{a} og {b} har fået to forskellige korrelationer. Fjern den ene.</translation>
  </message>
  <message>
   <source>{columns} are two faces. Their mean counts as one '{kind}'.</source>
   <translation>{columns} er to kikkertstillinger. Deres middel tæller som én '{kind}'.</translation>
  </message>
  <message>
   <source>{columns}: these are large beside their values, and may be millimetres. Put the unit in the header, as in '{example} [mm]'.</source>
   <translation>{columns}: disse er store i forhold til deres værdier og er måske millimeter. Skriv enheden i overskriften, fx '{example} [mm]'.</translation>
  </message>
  <message>
   <source>{columns}: these look like millimetres, but were read as {wrong}. If they are, put the unit in the header, as in 'dh [mm]'.</source>
   <translation>{columns}: det ligner millimeter, men blev læst som {wrong}. Skriv i så fald enheden i overskriften, fx 'dh [mm]'.</translation>
  </message>
  <message>
   <source>{columns}: these look like millimetres, but were read as {wrong}. If they are, put the unit in the header, as in 'sd_distance [mm]'.</source>
   <translation>{columns}: det ligner millimeter, men blev læst som {wrong}. Skriv i så fald enheden i overskriften, fx 'sd_distance [mm]'.</translation>
  </message>
  <message>
   <source>{columns}: values of about {size:.3g} look like millimetres or centimetres, but were read as {wrong}. Put the unit in the header, as in '{column} [{small}]', or '{column} [{large}]' if they are right.</source>
   <translation>{columns}: værdier på ca. {size:.3g} ligner millimeter eller centimeter, men blev læst som {wrong}. Skriv enheden i overskriften, fx '{column} [{small}]', eller '{column} [{large}]', hvis de er rigtige.</translation>
  </message>
  <message>
   <source>{count} correlations have no effect: they name a coordinate without a standard deviation, or a row that is switched off.</source>
   <translation>{count} korrelationer er uden virkning: de nævner en koordinat uden spredning eller en række, der er slået fra.</translation>
  </message>
  <message>
   <source>{count} epochs have no time, and are placed between their neighbours. Fill it in if the rows are not in the order of time.</source>
   <translation>{count} epoker har ingen tid og placeres mellem deres naboer. Udfyld tiden, hvis rækkerne ikke står i tidsrækkefølge.</translation>
  </message>
  <message>
   <source>{count} points are rejected in all.</source>
   <translation>I alt er {count} punkter afvist.</translation>
  </message>
  <message>
   <source>{count} positions have no precision, and are only approximate points (lines {numbers}). Log the receiver's error estimates too.</source>
   <translation>{count} positioner har ingen præcision og er kun foreløbige punkter (linjerne {numbers}). Log også modtagerens fejlestimater.</translation>
  </message>
  <message>
   <source>{count} sights give no height, as in the controller: they lack an instrument or target height, or were used for the position only.</source>
   <translation>{count} sigter giver ingen kote, ligesom i controlleren: de mangler en instrument- eller sigtehøjde eller blev kun brugt til positionen.</translation>
  </message>
  <message>
   <source>{count} without a position</source>
   <translation>{count} uden position</translation>
  </message>
  <message>
   <source>{first} and {second} are fixed at different coordinates, and cannot be joined. Give one of them the role 'approximate'.</source>
   <translation>{first} og {second} er fastholdt med forskellige koordinater og kan ikke slås sammen. Giv det ene rollen 'approximate'.</translation>
  </message>
  <message>
   <source>{fixed} fixed and {weighted} weighted points</source>
   <translation>{fixed} faste og {weighted} vægtede punkter</translation>
  </message>
  <message>
   <source>{items} and {count} more</source>
   <translation>{items} og {count} mere</translation>
  </message>
  <message>
   <source>{label} lacks a number or a known unit. Correct it, or delete it</source>
   <translation>{label} mangler et tal eller en kendt enhed. Ret det, eller slet det</translation>
  </message>
  <message>
   <source>{length:g} mm in the {percent:g} % ellipses</source>
   <translation>{length:g} mm i {percent:g} %-ellipserne</translation>
  </message>
  <message>
   <source>{levelling} per √km, or 2 × ({gnss}) in a GNSS vector</source>
   <translation>{levelling} pr. √km, eller 2 × ({gnss}) i en GNSS-vektor</translation>
  </message>
  <message>
   <source>{names}: up to {km:.0f} km outside the area for which '{crs}' is meant, so the scale and north that it gives may be wrong. Check the coordinates and the CRS. Local coordinates need a layer with no CRS.</source>
   <translation>{names}: op til {km:.0f} km uden for det område, '{crs}' er beregnet til, så dets målforhold og nordretning kan være forkerte. Kontrollér koordinaterne og CRS'et. Lokale koordinater kræver et lag uden CRS.</translation>
  </message>
  <message>
   <source>{name} horizontal</source>
   <translation>{name} vandret</translation>
  </message>
  <message>
   <source>{name} is the sheet '{sheet}' of '{file}'.</source>
   <translation>{name} er arket '{sheet}' i '{file}'.</translation>
  </message>
  <message>
   <source>{name} vertical</source>
   <translation>{name} lodret</translation>
  </message>
  <message>
   <source>{observations} observations, redundancy {redundancy}, {iterations} iterations</source>
   <translation>{observations} observationer, {redundancy} overbestemmelser, {iterations} iterationer</translation>
  </message>
  <message>
   <source>{observation} alone gives {percent:.0f} % of the variance of '{group}'. It is probably a blunder that shifts the points: check it, or leave it out.</source>
   <translation>{observation} giver alene {percent:.0f} % af variansen for '{group}'. Det er sandsynligvis en grov fejl, der forskyder punkterne: kontrollér den, eller udelad den.</translation>
  </message>
  <message>
   <source>{observation} has no precision, and no length to derive one from. Fill in its standard deviation, or the length of the levelled line in a column 'length'.</source>
   <translation>{observation} har ingen nøjagtighed og ingen længde at udlede den af. Udfyld spredningen eller den nivellerede strækning i en kolonne 'length'.</translation>
  </message>
  <message>
   <source>{observation} runs between two of the points to join, so they are not one mark. Take that pair out.</source>
   <translation>{observation} går mellem to af de punkter, der skal slås sammen, så de er ikke samme mærke. Fjern det par.</translation>
  </message>
  <message>
   <source>{parameter}: '{value}' is not usable. Give a positive number with its unit, such as {example}.</source>
   <translation>{parameter}: '{value}' kan ikke bruges. Angiv et positivt tal med enhed, fx {example}.</translation>
  </message>
  <message>
   <source>{parameter}: QGIS does not know the CRS '{crs}'. Choose one from the list, or give its code, such as EPSG:25832.</source>
   <translation>{parameter}: QGIS kender ikke CRS'et '{crs}'. Vælg et fra listen, eller angiv dets kode, fx EPSG:25832.</translation>
  </message>
  <message>
   <source>{percent:g} % radius</source>
   <translation>{percent:g} %-radius</translation>
  </message>
  <message>
   <source>{percent:g} %, factor {factor:.4f}</source>
   <translation>{percent:g} %, faktor {factor:.4f}</translation>
  </message>
  <message>
   <source>{points} were measured with an offset, whose error is missing from their ellipses. Give those sights standard deviations of their own.</source>
   <translation>{points} blev målt med et offset, hvis fejl mangler i deres ellipser. Giv disse sigter deres egne spredninger.</translation>
  </message>
  <message>
   <source>{points}: up to {count} rows of one point are averaged as independent occupations. Epochs share their errors, so the ellipse may be up to {factor:.0f} times too small. Run 'Average GNSS epochs' (average) first, and use its points.</source>
   <translation>{points}: op til {count} rækker for samme punkt midles som uafhængige punktmålinger. Epoker deler deres fejl, så ellipsen kan være op til {factor:.0f} gange for lille. Kør først 'Midling af GNSS-epoker' (average), og brug punkterne derfra.</translation>
  </message>
  <message>
   <source>{point} has moved {size} ({parts}), or its coordinates are wrong. Check them, or give it the role 'approximate'.</source>
   <translation>{point} har flyttet sig {size} ({parts}), eller dets koordinater er forkerte. Kontrollér dem, eller giv det rollen 'approximate'.</translation>
  </message>
  <message>
   <source>{point}: set free.</source>
   <translation>{point}: frigivet.</translation>
  </message>
  <message>
   <source>{point}: the height is set free.</source>
   <translation>{point}: koten er frigivet.</translation>
  </message>
  <message>
   <source>{point}: the position is set free.</source>
   <translation>{point}: positionen er frigivet.</translation>
  </message>
  <message>
   <source>{rows}: '{kind}' changed from {old} to {new}.</source>
   <translation>{rows}: '{kind}' ændret fra {old} til {new}.</translation>
  </message>
  <message>
   <source>{rows}: '{kind}' left out.</source>
   <translation>{rows}: '{kind}' udeladt.</translation>
  </message>
  <message>
   <source>{rows}: '{kind}' turned by half a circle.</source>
   <translation>{rows}: '{kind}' drejet en halv omgang.</translation>
  </message>
  <message>
   <source>{rows}: left out.</source>
   <translation>{rows}: udeladt.</translation>
  </message>
  <message>
   <source>{row} (feature id {feature})</source>
   <translation>{row} (objekt-id {feature})</translation>
  </message>
  <message>
   <source>{row}: '{kind}' is off by {size}. Check it in the field book, or leave it out.</source>
   <translation>{row}: '{kind}' afviger {size}. Kontrollér værdien i målebogen, eller udelad den.</translation>
  </message>
  <message>
   <source>{row}: the direction is half a turn off. Check its face.</source>
   <translation>{row}: retningen afviger en halv omgang. Kontrollér kikkertstillingen.</translation>
  </message>
  <message>
   <source>{scale}, applied (projection and height combined)</source>
   <translation>{scale}, anvendt (projektion og højde tilsammen)</translation>
  </message>
  <message>
   <source>{scale}, not applied</source>
   <translation>{scale}, ikke anvendt</translation>
  </message>
  <message>
   <source>{setup} stood elsewhere, and fits no other point. Give its station a name of its own.</source>
   <translation>{setup} er målt et andet sted og passer ikke til noget andet punkt. Giv opstillingen sit eget navn.</translation>
  </message>
  <message>
   <source>{setup} stood {size} off that point. Check its name and its centring.</source>
   <translation>{setup} er målt {size} ved siden af det punkt. Kontrollér navnet og centreringen.</translation>
  </message>
  <message>
   <source>{source}, imported from {file}</source>
   <translation>{source}, importeret fra {file}</translation>
  </message>
  <message>
   <source>{source}, with unsaved edits</source>
   <translation>{source}, med ændringer, der ikke er gemt</translation>
  </message>
  <message>
   <source>{station} is the only known point, and its circle alone gives north. The ellipses hold in that system.</source>
   <translation>{station} er det eneste kendte punkt, og kun kredsen dér giver nord. Ellipserne gælder i det system.</translation>
  </message>
  <message>
   <source>{used} of {rows} epochs give {count} points.</source>
   <translation>{used} af {rows} epoker giver {count} punkter.</translation>
  </message>
  <message>
   <source>Δ is a free adjustment of the observations less the given coordinates. A point does not fit if a cause names it.</source>
   <translation>Δ er en fri udjævning af observationerne minus de givne koordinater. Et punkt passer ikke, hvis en årsag nævner det.</translation>
  </message>
  <message>
   <source>σ: standard deviation. a, b: semi-axes of the {percent:g} % ellipse. θ: azimuth of a.</source>
   <translation>σ: spredning. a, b: halvakser i {percent:g} %-ellipsen. θ: retningsvinkel for a.</translation>
  </message>
  <message>
   <source>σ₀ with this mended</source>
   <translation>σ₀ med dette rettet</translation>
  </message>
  <message>
   <source>σ₀ {sigma0} · redundancy {redundancy} · suspects {suspects}</source>
   <translation>σ₀ {sigma0} · overbestemmelser {redundancy} · mistænkelige {suspects}</translation>
  </message>
  <message>
   <source>σ₀, a posteriori over a priori</source>
   <translation>σ₀, a posteriori i forhold til a priori</translation>
  </message>
 </context>
</TS>
