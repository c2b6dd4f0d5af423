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
   <source>'{file}' holds no point or observation.</source>
   <translation>'{file}' indeholder intet punkt og ingen observation.</translation>
  </message>
  <message>
   <source>'{file}' is in none of the known formats: {formats}. A plain table needs no import: give it straight to an algorithm.</source>
   <translation>'{file}' har ingen af de kendte formater: {formats}. En almindelig tabel skal ikke importeres: giv den direkte til en algoritme.</translation>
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
   <source>'{first}' and '{second}' would overwrite each other. Give each its own file, or its own layer with 'Save to GeoPackage'.</source>
   <translation>'{first}' og '{second}' ville overskrive hinanden. Giv hver sin egen fil eller sit eget lag med 'Gem til GeoPackage'.</translation>
  </message>
  <message>
   <source>'{name}' has no standard deviation, and counts as exact, in rows {rows}.</source>
   <translation>'{name}' har ingen spredning og regnes for fejlfri i rækkerne {rows}.</translation>
  </message>
  <message>
   <source>'{name}' is NULL in rows {rows}: {reason}.</source>
   <translation>'{name}' er NULL i rækkerne {rows}: {reason}.</translation>
  </message>
  <message>
   <source>'{name}' is missing or not valid: '{value}'. Correct it.</source>
   <translation>'{name}' mangler eller er ugyldig: '{value}'. Ret det.</translation>
  </message>
  <message>
   <source>'{table}' has more rows than the limit of {limit}. Split it.</source>
   <translation>'{table}' har flere rækker end grænsen på {limit}. Del tabellen.</translation>
  </message>
  <message>
   <source>'{table}' has no column '{name}'. Its columns are: {columns}. Rename the right one, or choose it under the advanced parameters.</source>
   <translation>'{table}' har ingen kolonne '{name}'. Kolonnerne er: {columns}. Omdøb den rigtige, eller vælg den under de avancerede parametre.</translation>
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
   <source>'{table}' has the columns {columns}, and which of x and y is east differs between countries. Rename them '{east}' and '{north}', or choose them under the advanced parameters.</source>
   <translation>'{table}' har kolonnerne {columns}, og om x eller y er øst, afhænger af landet. Omdøb dem til '{east}' og '{north}', eller vælg dem under de avancerede parametre.</translation>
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
   <source>'{table}', row {row}: there are more cells than the header has. If numbers have decimal commas, separate the cells with semicolons.</source>
   <translation>'{table}', række {row}: der er flere celler end i overskriften. Har tallene decimalkomma, så adskil cellerne med semikolon.</translation>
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
   <source>95 % circle (FGDC, ICSM)</source>
   <translation>95 %-cirkel (FGDC, ICSM)</translation>
  </message>
  <message>
   <source>A GeoTIFF. Cells where no point could be determined have no data.</source>
   <translation>En GeoTIFF. Celler, hvor intet punkt kan bestemmes, har ingen data.</translation>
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
   <source>A priori trusts the precisions given. A posteriori scales them by how well the observations agree, and widens the ellipses where redundancy is small.</source>
   <translation>A priori stoler på de angivne nøjagtigheder. A posteriori skalerer dem efter, hvor godt observationerne stemmer, og udvider ellipserne ved få overbestemmelser.</translation>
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
   <source>A standard deviation cannot be negative. Correct it.</source>
   <translation>En spredning kan ikke være negativ. Ret den.</translation>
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
   <source>ALTA/NSPS has its own limit; the others use the one below.</source>
   <translation>ALTA/NSPS har sin egen grænse; de andre bruger den nedenfor.</translation>
  </message>
  <message>
   <source>ALTA/NSPS limits the 95 % relative ellipse between adjacent corners: adjust with the parcels as further pairs, then give the relative ellipses and the parcels here. FGDC and ICSM limit the radius of the 95 % circle of a point or a pair.</source>
   <translation>ALTA/NSPS begrænser den relative 95 %-ellipse mellem naboskelpunkter: udjævn med parcellerne som yderligere par, og angiv så de relative ellipser og parcellerne her. FGDC og ICSM begrænser radius i 95 %-cirklen for et punkt eller et par.</translation>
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
   <source>All files</source>
   <translation>Alle filer</translation>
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
   <source>An earlier row fixes this point elsewhere. Remove one of them, or give both standard deviations.</source>
   <translation>En tidligere række fastholder punktet et andet sted. Fjern den ene, eller giv begge spredninger.</translation>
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
   <source>An output of one of the other algorithms.</source>
   <translation>Et output fra en af de andre algoritmer.</translation>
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
   <source>Angle of cut: {points}.</source>
   <translation>Skæringsvinkel: {points}.</translation>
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
   <source>Angular misclosure</source>
   <translation>Vinkelsumsfejl</translation>
  </message>
  <message>
   <source>Area</source>
   <translation>Areal</translation>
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
   <source>At lines {lines}, the backsight's azimuth contradicts the coordinates, which are used. Check both.</source>
   <translation>I linjerne {lines} strider tilbagesigtets retningsvinkel mod koordinaterne, som bruges. Kontrollér begge.</translation>
  </message>
  <message>
   <source>At lines {lines}, the receiver's ellipse contradicts its standard deviations. Only those are used, with no correlation.</source>
   <translation>I linjerne {lines} strider modtagerens ellipse mod dens spredninger. Kun disse bruges, uden korrelation.</translation>
  </message>
  <message>
   <source>At lines {lines}, the station is recorded again with no backsight. Its circle is taken to be unchanged.</source>
   <translation>I linjerne {lines} er opstillingen registreret igen uden tilbagesigte. Dens kreds antages at være uændret.</translation>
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
   <source>Backsight</source>
   <translation>Tilbagesigte</translation>
  </message>
  <message>
   <source>Bearing</source>
   <translation>Retningsvinkel</translation>
  </message>
  <message>
   <source>Beside GNSS positions, the file's azimuths count from true north.</source>
   <translation>Sammen med GNSS-positioner regnes filens retningsvinkler fra geografisk nord.</translation>
  </message>
  <message>
   <source>Best</source>
   <translation>Bedste</translation>
  </message>
  <message>
   <source>Beyond the tolerance: {points}.</source>
   <translation>Uden for tolerancen: {points}.</translation>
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
   <source>CRS of points that come without one</source>
   <translation>CRS for punkter, der ikke har et</translation>
  </message>
  <message>
   <source>CRS of the file's coordinates</source>
   <translation>CRS for filens koordinater</translation>
  </message>
  <message>
   <source>Cancelled while writing. The output files are incomplete: delete them, or run again.</source>
   <translation>Annulleret under skrivning. Outputfilerne er ufuldstændige: slet dem, eller kør igen.</translation>
  </message>
  <message>
   <source>Cancelled.</source>
   <translation>Annulleret.</translation>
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
   <source>Centring of instrument and target: {value}.</source>
   <translation>Centrering af instrument og sigtepunkt: {value}.</translation>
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
   <source>Circle readings are azimuths</source>
   <translation>Kredsaflæsninger er retningsvinkler</translation>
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
   <source>Columns of '{table}': {columns}.</source>
   <translation>Kolonner i '{table}': {columns}.</translation>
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
   <source>Confidence semi-major axis</source>
   <translation>Konfidensellipsens halve storakse</translation>
  </message>
  <message>
   <source>Confidence semi-minor axis</source>
   <translation>Konfidensellipsens halve lilleakse</translation>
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
   <source>Coordinates cannot be transformed from '{source}' to '{target}', so the outputs stay as the input is. If that is wrong, set the input's CRS.</source>
   <translation>Koordinater kan ikke transformeres fra '{source}' til '{target}', så output forbliver som input. Er det forkert, så angiv inputtets CRS.</translation>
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
   <source>Datum</source>
   <translation>Datum</translation>
  </message>
  <message>
   <source>Datum point</source>
   <translation>Datumpunkt</translation>
  </message>
  <message>
   <source>Degrees of freedom of the variance</source>
   <translation>Variansens frihedsgrader</translation>
  </message>
  <message>
   <source>Derivative</source>
   <translation>Afledet</translation>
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
   <source>Distance precision</source>
   <translation>Afstandsnøjagtighed</translation>
  </message>
  <message>
   <source>Distances alone cannot tell a network from its mirror image. Give three points approximate positions to settle it.</source>
   <translation>Afstande alene kan ikke skelne et net fra dets spejlbillede. Giv tre punkter foreløbige koordinater.</translation>
  </message>
  <message>
   <source>Draws error ellipses and rectangles for points that already carry their precision.</source>
   <translation>Tegner fejlellipser og rektangler for punkter, der allerede har deres nøjagtighed.</translation>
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
   <source>Encoding of text files</source>
   <translation>Tegnsæt for tekstfiler</translation>
  </message>
  <message>
   <source>Error budget</source>
   <translation>Fejlbudget</translation>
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
   <source>Export to GNU Gama</source>
   <translation>Eksportér til GNU Gama</translation>
  </message>
  <message>
   <source>Extent</source>
   <translation>Udstrækning</translation>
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
   <source>First quantity</source>
   <translation>Første størrelse</translation>
  </message>
  <message>
   <source>Fixed control</source>
   <translation>Fast fikspunkt</translation>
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
   <source>For setups with no backsight, where the file does not show that the circle was oriented.</source>
   <translation>Til satser uden tilbagesigte, hvor filen ikke viser, at kredsen var orienteret.</translation>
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
   <source>Forward intersection: rows from two or more known stations with 'azimuth', 'angle' and 'backsight', or oriented 'direction'. Arc section: rows with 'distance'. Two distances have two solutions: write left or right in 'side', looking from the first row's station to the second's.</source>
   <translation>Fremskæring: rækker fra to eller flere kendte opstillinger med 'azimuth', 'angle' og 'backsight' eller orienteret 'direction'. Bueskæring: rækker med 'distance'. To afstande har to løsninger: skriv left eller right i 'side', set fra første rækkes opstilling mod andens.</translation>
  </message>
  <message>
   <source>Further pairs for relative ellipses</source>
   <translation>Yderligere par til relative ellipser</translation>
  </message>
  <message>
   <source>GNSS baselines</source>
   <translation>GNSS-basislinjer</translation>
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
   <source>Gama cannot correlate {quantities}: they belong to different groups there. Leave out those correlations, or the centring.</source>
   <translation>Gama kan ikke korrelere {quantities}: de hører dér til forskellige grupper. Udelad disse korrelationer eller centreringen.</translation>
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
   <source>Give a 'direction' to three or more known targets, or two 'angle' rows with 'backsight'. With distances it is a free station, and two targets are enough. Further rows may shoot new points from the station.</source>
   <translation>Angiv en 'direction' til tre eller flere kendte punkter, eller to rækker 'angle' med 'backsight'. Med afstande er det en fri opstilling, og to punkter er nok. Yderligere rækker kan indmåle nye punkter fra opstillingen.</translation>
  </message>
  <message>
   <source>Give a positive figure with its unit.</source>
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
   <source>Helmert's point error</source>
   <translation>Helmerts punktspredning</translation>
  </message>
  <message>
   <source>Help</source>
   <translation>Hjælp</translation>
  </message>
  <message>
   <source>Horizontal distance</source>
   <translation>Vandret afstand</translation>
  </message>
  <message>
   <source>How far a drawn vertex may lie from the point that it stands for.</source>
   <translation>Hvor langt et tegnet knækpunkt må ligge fra det punkt, det står for.</translation>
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
   <source>Import and export</source>
   <translation>Import og eksport</translation>
  </message>
  <message>
   <source>Import survey file</source>
   <translation>Importér målefil</translation>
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
   <source>In '{table}', the columns {columns} could each be '{name}'. Rename all but one, or choose one under the advanced parameters.</source>
   <translation>I '{table}' kan hver af kolonnerne {columns} være '{name}'. Omdøb alle på nær én, eller vælg én under de avancerede parametre.</translation>
  </message>
  <message>
   <source>In '{table}', the rows above the header are skipped.</source>
   <translation>I '{table}' springes rækkerne over overskriften over.</translation>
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
   <source>Instrument height</source>
   <translation>Instrumenthøjde</translation>
  </message>
  <message>
   <source>Intersection</source>
   <translation>Frem- og bueskæring</translation>
  </message>
  <message>
   <source>It can turn about '{point}': the orientation is lacking. Add a direction to a second known point, or an azimuth.</source>
   <translation>Det kan dreje om '{point}': orienteringen mangler. Tilføj en retning til endnu et kendt punkt eller en retningsvinkel.</translation>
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
   <source>It is not a number. Correct it, or leave the cell empty.</source>
   <translation>Det er ikke et tal. Ret det, eller lad cellen være tom.</translation>
  </message>
  <message>
   <source>It is not in the control, and no observation ties it to a known position. Check the names, add control, or give some points the role 'datum'.</source>
   <translation>Det er ikke et fikspunkt, og ingen observation knytter det til en kendt position. Kontrollér navnene, tilføj fikspunkter, eller giv nogle punkter rollen 'datum'.</translation>
  </message>
  <message>
   <source>It is tied to '{point}' alone, and the scale is lacking. Add a distance, or a sight from a second known point.</source>
   <translation>Det er kun knyttet til '{point}', og målestokken mangler. Tilføj en afstand eller et sigte fra endnu et kendt punkt.</translation>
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
   <source>Its minutes seem to be in the next column. Put the angle into one cell.</source>
   <translation>Minutterne ser ud til at stå i næste kolonne. Skriv vinklen i én celle.</translation>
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
   <source>Key</source>
   <translation>Nøgle</translation>
  </message>
  <message>
   <source>Kind</source>
   <translation>Type</translation>
  </message>
  <message>
   <source>Kinds of solution: {counts}.</source>
   <translation>Løsningstyper: {counts}.</translation>
  </message>
  <message>
   <source>Known points whose coordinates change in the file, with the lines: {points}. The latest are used.</source>
   <translation>Fikspunkter, hvis koordinater ændres i filen, med linjerne: {points}. De seneste bruges.</translation>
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
   <source>Levelled length</source>
   <translation>Nivelleret strækning</translation>
  </message>
  <message>
   <source>Levelling precision per √km</source>
   <translation>Nivellementsnøjagtighed pr. √km</translation>
  </message>
  <message>
   <source>Limit</source>
   <translation>Grænse</translation>
  </message>
  <message>
   <source>Line {line} is cut short. If it began a new station, the sights after it have the wrong one.</source>
   <translation>Linje {line} er afkortet. Hvis den indledte en ny opstilling, har de følgende sigter den forkerte.</translation>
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
   <source>Lines with only a name and an instrument height are taken as new stations.</source>
   <translation>Linjer med kun et navn og en instrumenthøjde opfattes som nye opstillinger.</translation>
  </message>
  <message>
   <source>Lines, polygons or pairs to measure</source>
   <translation>Linjer, polygoner eller par, der skal måles</translation>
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
   <source>More than two legs meet at {points}, so this is not a simple traverse. Use 'Network adjustment'.</source>
   <translation>Mere end to sider mødes i {points}, så dette er ikke et simpelt polygontræk. Brug 'Netudjævning'.</translation>
  </message>
  <message>
   <source>N of the ratio 1:N</source>
   <translation>N i forholdet 1:N</translation>
  </message>
  <message>
   <source>Near the danger circle, or with targets too close together: {points}. Add a distance, or a target off that circle.</source>
   <translation>Nær den farlige cirkel eller med for tætliggende sigtepunkter: {points}. Tilføj en afstand eller et sigtepunkt uden for cirklen.</translation>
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
   <source>No column or earlier result has this name. The columns are: {columns}.</source>
   <translation>Ingen kolonne og intet tidligere resultat har dette navn. Kolonnerne er: {columns}.</translation>
  </message>
  <message>
   <source>No heights are computed for {points}: no known height is tied to them.</source>
   <translation>Der beregnes ingen koter for {points}: ingen kendt kote er knyttet til dem.</translation>
  </message>
  <message>
   <source>No new point is observed from two stations. Check the point names, or use 'Polar points'.</source>
   <translation>Intet nyt punkt er observeret fra to opstillinger. Kontrollér punktnavnene, eller brug 'Polære punkter'.</translation>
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
   <source>No position fits these observations. Check the values and the names of the targets.</source>
   <translation>Ingen position passer til disse observationer. Kontrollér værdierne og sigtepunkternes navne.</translation>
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
   <source>Number not tested</source>
   <translation>Antal ikke testet</translation>
  </message>
  <message>
   <source>Number of blocked sightings</source>
   <translation>Antal spærrede sigter</translation>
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
   <source>On Debian or Ubuntu: sudo apt install {packages}</source>
   <translation>På Debian eller Ubuntu: sudo apt install {packages}</translation>
  </message>
  <message>
   <source>On a coarse lattice over the map.</source>
   <translation>I et groft net over kortet.</translation>
  </message>
  <message>
   <source>One per line, such as: a = sqrt(c^2 - b^2). Names that start with _ are not written.</source>
   <translation>Én pr. linje, fx: a = sqrt(c^2 - b^2). Navne, der begynder med _, skrives ikke.</translation>
  </message>
  <message>
   <source>One printable HTML file with the verdict, settings and results.</source>
   <translation>Én HTML-fil til udskrift med vurdering, indstillinger og resultater.</translation>
  </message>
  <message>
   <source>Only a ballpark transformation leads from '{source}' to '{target}': positions may be many metres off, though precisions hold. Choose the input's CRS for the output, or a transformation in the project's properties.</source>
   <translation>Kun en grov transformation fører fra '{source}' til '{target}': positioner kan afvige mange meter, men nøjagtighederne gælder. Vælg inputtets CRS til output eller en transformation i projektets egenskaber.</translation>
  </message>
  <message>
   <source>Only their sides are tested. With points as the input, give their correlations too.</source>
   <translation>Kun deres sider testes. Med punkter som input skal deres korrelationer også angives.</translation>
  </message>
  <message>
   <source>Open example</source>
   <translation>Åbn eksempel</translation>
  </message>
  <message>
   <source>Otherwise a line is observed only from its start.</source>
   <translation>Ellers observeres en linje kun fra sit startpunkt.</translation>
  </message>
  <message>
   <source>Output CRS</source>
   <translation>Output-CRS</translation>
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
   <source>Parcels</source>
   <translation>Parceller</translation>
  </message>
  <message>
   <source>Passed</source>
   <translation>Bestået</translation>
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
   <source>Points or relative ellipses</source>
   <translation>Punkter eller relative ellipser</translation>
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
   <source>Precision of {count} points from: {columns}.</source>
   <translation>Nøjagtighed af {count} punkter fra: {columns}.</translation>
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
   <source>QGIS does not see all the rows of '{table}', probably because of a quotation mark. Give the file itself, without selection or filter, or save it again from a spreadsheet.</source>
   <translation>QGIS ser ikke alle rækker i '{table}', sandsynligvis på grund af et anførselstegn. Angiv selve filen uden markering eller filter, eller gem den igen fra et regneark.</translation>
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
   <source>Read as {format}: {points} control rows, {rows} sightings.</source>
   <translation>Læst som {format}: {points} fikspunktrækker, {rows} sigter.</translation>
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
   <source>Removal of blunders stopped at {observations}: {reason}.</source>
   <translation>Fjernelsen af grove fejl standsede ved {observations}: {reason}.</translation>
  </message>
  <message>
   <source>Remove blunders</source>
   <translation>Fjern grove fejl</translation>
  </message>
  <message>
   <source>Removed as a blunder: {observation}, w = {w:.1f}.</source>
   <translation>Fjernet som grov fejl: {observation}, w = {w:.1f}.</translation>
  </message>
  <message>
   <source>Removed observations</source>
   <translation>Fjernede observationer</translation>
  </message>
  <message>
   <source>Removes the worst suspect and adjusts again, until none is left. All are listed. Use it only with realistic precisions.</source>
   <translation>Fjerner den mest mistænkelige og udjævner igen, til ingen er tilbage. Alle opregnes. Brug det kun med realistiske nøjagtigheder.</translation>
  </message>
  <message>
   <source>Report</source>
   <translation>Rapport</translation>
  </message>
  <message>
   <source>Resection and free station</source>
   <translation>Tilbageskæring og fri opstilling</translation>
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
   <source>Result</source>
   <translation>Resultat</translation>
  </message>
  <message>
   <source>Results</source>
   <translation>Resultater</translation>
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
   <source>Rows switched off by 'use': {rows}.</source>
   <translation>Rækker slået fra med 'use': {rows}.</translation>
  </message>
  <message>
   <source>Rows with no measured value: {rows}.</source>
   <translation>Rækker uden målt værdi: {rows}.</translation>
  </message>
  <message>
   <source>Rows {rows} have no zenith angle and count as face one, but the rest of their setup is in face two. If they are too, add half a turn to their directions.</source>
   <translation>Rækkerne {rows} har ingen zenitdistance og regnes som første kikkertstilling, men resten af deres sats er i anden. Hvis de også er det, så læg en halv omgang til deres retninger.</translation>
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
   <source>Second quantity</source>
   <translation>Anden størrelse</translation>
  </message>
  <message>
   <source>Settings</source>
   <translation>Indstillinger</translation>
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
   <source>Side</source>
   <translation>Side</translation>
  </message>
  <message>
   <source>Sides of the rectangles</source>
   <translation>Rektanglernes sider</translation>
  </message>
  <message>
   <source>Simulates each row this often, to test the linear result. 10000 is usually enough.</source>
   <translation>Simulerer hver række så mange gange for at prøve det lineære resultat. 10000 er som regel nok.</translation>
  </message>
  <message>
   <source>Skipped {count} (lines {lines}): {reason}</source>
   <translation>Sprang {count} over (linjerne {lines}): {reason}</translation>
  </message>
  <message>
   <source>Slope distance</source>
   <translation>Skrå afstand</translation>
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
   <source>Some names are used again for a point elsewhere. The later points get these names, from these lines on: {points}. If they are the same points, look for a blunder.</source>
   <translation>Nogle navne genbruges til et punkt et andet sted. De senere punkter får disse navne fra disse linjer: {points}. Hvis det er de samme punkter, så led efter en grov fejl.</translation>
  </message>
  <message>
   <source>Some points lie outside the output CRS '{crs}'. Choose another, or check the input's CRS.</source>
   <translation>Nogle punkter ligger uden for output-CRS'et '{crs}'. Vælg et andet, eller kontrollér inputtets CRS.</translation>
  </message>
  <message>
   <source>Some rovers have no pole height, so their heights are the antenna's.</source>
   <translation>Nogle rovere har ingen stokhøjde, så deres koter er antennens.</translation>
  </message>
  <message>
   <source>Some sights have a height difference in place of a zenith angle. Give them an sd_dh, or they are weighted as levelling.</source>
   <translation>Nogle sigter har en højdeforskel i stedet for en zenitdistance. Giv dem en sd_dh, ellers vægtes de som nivellement.</translation>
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
   <source>Such a code block holds the station's name, the instrument height and perhaps a target height.</source>
   <translation>En sådan kodeblok indeholder opstillingens navn, instrumenthøjden og eventuelt en sigtehøjde.</translation>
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
   <source>Suspect</source>
   <translation>Mistænkelig</translation>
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
   <source>Target height</source>
   <translation>Sigtehøjde</translation>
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
   <source>That range gives more than {limit} sightings. Shorten it.</source>
   <translation>Den rækkevidde giver mere end {limit} sigter. Afkort den.</translation>
  </message>
  <message>
   <source>The CRS '{crs}' is not understood. Choose another.</source>
   <translation>CRS'et '{crs}' forstås ikke. Vælg et andet.</translation>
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
   <source>The angles fit as {right}, but were read as {wrong}. Change the angle unit.</source>
   <translation>Vinklerne passer som {right}, men blev læst som {wrong}. Skift vinkelenhed.</translation>
  </message>
  <message>
   <source>The backsight azimuths show that east and north are stored the other way round than the header says. They are swapped.</source>
   <translation>Tilbagesigternes retningsvinkler viser, at øst og nord er gemt omvendt af, hvad hovedet siger. De byttes om.</translation>
  </message>
  <message>
   <source>The baselines come with no position of the base, so they are in a local plane.</source>
   <translation>Basislinjerne har ingen position for basen, så de ligger i et lokalt plan.</translation>
  </message>
  <message>
   <source>The circles do not meet, or only touch. Check the distances and their stations.</source>
   <translation>Cirklerne mødes ikke eller rører kun hinanden. Kontrollér afstandene og deres opstillinger.</translation>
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
   <source>The confidence {value} is not usable. Give a percentage from 1 to below 100, such as 95.</source>
   <translation>Konfidensniveauet {value} kan ikke bruges. Angiv en procent fra 1 til under 100, fx 95.</translation>
  </message>
  <message>
   <source>The control has a point '{point}'.</source>
   <translation>Blandt fikspunkterne findes '{point}'.</translation>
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
   <source>The ellipses of {points} exceed {percent} % of a sight's length. Linear propagation cannot be trusted there: improve the geometry or the precision.</source>
   <translation>Ellipserne for {points} overstiger {percent} % af en sigtelængde. Lineær fejlforplantning er upålidelig dér: forbedr geometrien eller nøjagtigheden.</translation>
  </message>
  <message>
   <source>The exaggeration must be positive, or 0 for an automatic one.</source>
   <translation>Forstørrelsen skal være positiv, eller 0 for automatisk.</translation>
  </message>
  <message>
   <source>The features with their length, bearing and area.</source>
   <translation>Objekterne med længde, retningsvinkel og areal.</translation>
  </message>
  <message>
   <source>The file and the CRS have different feet. The CRS's foot is used for both.</source>
   <translation>Filen og CRS'et har forskellige fod. CRS'ets fod bruges til begge.</translation>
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
   <source>The file has grid coordinates, but '{crs}' is not a grid. Choose a projected CRS.</source>
   <translation>Filen har gitterkoordinater, men '{crs}' er ikke et gitter. Vælg et projiceret CRS.</translation>
  </message>
  <message>
   <source>The file has more than {limit} records. Split it.</source>
   <translation>Filen har mere end {limit} poster. Del den op.</translation>
  </message>
  <message>
   <source>The file is not well-formed XML: {error}.</source>
   <translation>Filen er ikke velformet XML: {error}.</translation>
  </message>
  <message>
   <source>The file names no station for the sights from these lines on: {stations}. The parameter 'Station' names the first.</source>
   <translation>Filen nævner ingen opstilling for sigterne fra disse linjer: {stations}. Parameteren 'Opstilling' navngiver den første.</translation>
  </message>
  <message>
   <source>The file records no station at these lines, but its coordinates show the instrument on a stored point: {stations}.</source>
   <translation>Filen har ingen opstilling ved disse linjer, men dens koordinater viser instrumentet på et gemt punkt: {stations}.</translation>
  </message>
  <message>
   <source>The file states no units, so metres and degrees are taken. If that is wrong, add a first line such as MO,AD0,UN2,AU0 (UN: 0 feet, 1 metres, 2 US survey feet; AU: 0 degrees, 1 gon).</source>
   <translation>Filen angiver ingen enheder, så meter og grader antages. Hvis det er forkert, så tilføj en første linje som MO,AD0,UN2,AU0 (UN: 0 fod, 1 meter, 2 amerikanske landmålingsfod; AU: 0 grader, 1 gon).</translation>
  </message>
  <message>
   <source>The file's checksum is wrong: it was edited or damaged.</source>
   <translation>Filens kontrolsum er forkert: den er redigeret eller beskadiget.</translation>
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
   <source>The format is recognised from the content: Leica GSI, Carlson RW5, Sokkia SDR, RTKLIB, NMEA, Emlid Flow or GNU Gama. GNSS positions become weighted control points, ready for 'Ellipses from attributes'.</source>
   <translation>Formatet genkendes på indholdet: Leica GSI, Carlson RW5, Sokkia SDR, RTKLIB, NMEA, Emlid Flow eller GNU Gama. GNSS-positioner bliver vægtede fikspunkter, klar til 'Ellipser fra attributter'.</translation>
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
   <source>The geoid above the ellipsoid in the area. Leave 0 if heights are ellipsoidal.</source>
   <translation>Geoiden over ellipsoiden i området. Lad den være 0 ved ellipsoidehøjder.</translation>
  </message>
  <message>
   <source>The grid of '{crs}' is far from true scale here ({scale}), but is taken as true. Unless the observations are reduced to it, choose 'ground'.</source>
   <translation>Gitteret i '{crs}' er her langt fra sandt målforhold ({scale}), men regnes for sandt. Vælg 'terræn', medmindre observationerne er reduceret til det.</translation>
  </message>
  <message>
   <source>The grid points are transformed from '{crs}' to join the GNSS positions, and their heights are only approximate. Check that the two agree.</source>
   <translation>Gitterpunkterne transformeres fra '{crs}' til GNSS-positionerne, og deres koter er kun foreløbige. Kontrollér, at de to stemmer overens.</translation>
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
   <source>The input with allowed, actual, ratio and verdict.</source>
   <translation>Input med tilladt, faktisk, forhold og vurdering.</translation>
  </message>
  <message>
   <source>The inputs with the largest shares are those to measure better.</source>
   <translation>De input, der har de største andele, bør måles bedre.</translation>
  </message>
  <message>
   <source>The instrument computed these stations, and the file lacks the sights to do it again: {points}. They are held fixed, so the ellipses leave out their errors. Give them standard deviations.</source>
   <translation>Instrumentet har beregnet disse opstillinger, og filen mangler sigterne til at gøre det igen: {points}. De fastholdes, så ellipserne udelader deres fejl. Giv dem spredninger.</translation>
  </message>
  <message>
   <source>The instrument's coordinates at lines {lines} do not fit their station. Check which station these sights were taken from.</source>
   <translation>Instrumentets koordinater i linjerne {lines} passer ikke til deres opstilling. Kontrollér, hvilken opstilling disse sigter er målt fra.</translation>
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
   <source>The layer needs one of these sets of columns: sd_east, sd_north and optionally rho; var_east, var_north, cov_en; cofactors q_ee, q_nn, q_en with m0; normal equations n_ee, n_nn, n_en with m0; or the standard ellipse's a, b, azimuth.</source>
   <translation>Laget skal have et af disse sæt kolonner: sd_east, sd_north og eventuelt rho; var_east, var_north, cov_en; kofaktorer q_ee, q_nn, q_en med m0; normalligninger n_ee, n_nn, n_en med m0; eller standardellipsens a, b, azimuth.</translation>
  </message>
  <message>
   <source>The lengths fit as {right}, but were read as {wrong}. Change the length unit, or put the unit in the header, as in 'distance [mm]'.</source>
   <translation>Længderne passer som {right}, men blev læst som {wrong}. Skift længdeenhed, eller skriv enheden i overskriften, fx 'distance [mm]'.</translation>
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
   <source>The models are in the toolbox, under Models → Covaria.</source>
   <translation>Modellerne ligger i værktøjskassen under Modeller → Covaria.</translation>
  </message>
  <message>
   <source>The network is too large for a full error budget: coordinates times observations exceed {limit}. Leave that output out; the report has the worst points' budgets.</source>
   <translation>Nettet er for stort til et fuldt fejlbudget: koordinater gange observationer overstiger {limit}. Udelad dette output; rapporten har de dårligste punkters budgetter.</translation>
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
   <source>The observations put {points} on the other side than 'side' says. Check both.</source>
   <translation>Observationerne lægger {points} på den anden side, end 'side' siger. Kontrollér begge dele.</translation>
  </message>
  <message>
   <source>The observations that were removed as blunders, in that order.</source>
   <translation>De observationer, der blev fjernet som grove fejl, i den rækkefølge.</translation>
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
   <source>The point lies outside the CRS '{crs}'. Correct its coordinates, or the layer's CRS.</source>
   <translation>Punktet ligger uden for CRS'et '{crs}'. Ret dets koordinater eller lagets CRS.</translation>
  </message>
  <message>
   <source>The points come from an earlier run but their correlations do not, so they count as independent. Give that run's point correlations, or its observations.</source>
   <translation>Punkterne kommer fra en tidligere kørsel, men deres korrelationer mangler, så de regnes for uafhængige. Angiv den kørsels punktkorrelationer eller observationer.</translation>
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
   <source>The rectangle around each ellipse, with the probability that it really holds.</source>
   <translation>Rektanglet om hver ellipse, med den sandsynlighed det faktisk rummer.</translation>
  </message>
  <message>
   <source>The residuals are smaller than the precisions lead one to expect, so a posteriori ellipses may be too small.</source>
   <translation>Residualerne er mindre, end nøjagtighederne lader vente, så a posteriori-ellipser kan være for små.</translation>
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
   <source>The setups at lines {lines} have an oriented circle but no backsight to compute with. Their readings are azimuths, and the ellipses leave out the error of that orientation.</source>
   <translation>Satserne i linjerne {lines} har en orienteret kreds, men intet tilbagesigte at regne med. Deres aflæsninger er retningsvinkler, og ellipserne udelader orienteringens fejl.</translation>
  </message>
  <message>
   <source>The standard deviation of a height difference levelled over 1 km. It grows with the root of the column 'length', or else of the distance between the points.</source>
   <translation>Spredningen på en højdeforskel nivelleret over 1 km. Den vokser med roden af kolonnen 'length' eller ellers af afstanden mellem punkterne.</translation>
  </message>
  <message>
   <source>The standard deviation of one direction or azimuth, such as 3", 1 mgon or 10 cc. An angle is the difference of two directions, and gets √2 times this.</source>
   <translation>Spredningen på én retning eller retningsvinkel, fx 3", 1 mgon eller 10 cc. En vinkel er forskellen mellem to retninger og får √2 gange dette.</translation>
  </message>
  <message>
   <source>The standard deviation, east and north, of setting the instrument and each target over its mark. Everything measured from one setup shares the instrument's error.</source>
   <translation>Spredningen, øst og nord, på centreringen af instrumentet og hvert sigtepunkt over mærket. Alt målt fra én opstilling deler instrumentets fejl.</translation>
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
   <source>The value of '{name}' is not valid.</source>
   <translation>Værdien af '{name}' er ugyldig.</translation>
  </message>
  <message>
   <source>The values are lengths on the ground, along the grid east and north of the layer's CRS. All attributes are kept.</source>
   <translation>Værdierne er længder i terræn, langs gitterøst og gitternord i lagets CRS. Alle attributter bevares.</translation>
  </message>
  <message>
   <source>The vectors at lines {lines} do not end at their rovers' recorded positions. Check the base and the antenna heights.</source>
   <translation>Vektorerne i linjerne {lines} ender ikke i deres roveres gemte positioner. Kontrollér basen og antennehøjderne.</translation>
  </message>
  <message>
   <source>The verdict does not depend on the confidence or the unit that the input was computed with. A result that passes but that no redundancy checks is marked.</source>
   <translation>Vurderingen afhænger ikke af det konfidensniveau eller den enhed, input er beregnet med. Et resultat, der består uden kontrol ved overbestemmelse, markeres.</translation>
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
   <source>These points are measured first, and then given coordinates that those sights do not confirm: {points}. They are only approximate. If they are known points, change their role.</source>
   <translation>Disse punkter måles først og får derefter koordinater, som sigterne ikke bekræfter: {points}. De er kun foreløbige. Hvis de er fikspunkter, så skift deres rolle.</translation>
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
   <source>These points miss the target precision: {points}.</source>
   <translation>Disse punkter opfylder ikke nøjagtighedskravet: {points}.</translation>
  </message>
  <message>
   <source>These sides have no relative ellipse, and are not tested: {pairs}. Adjust again with the parcels as further pairs.</source>
   <translation>Disse sider har ingen relativ ellipse og testes ikke: {pairs}. Udjævn igen med parcellerne som yderligere par.</translation>
  </message>
  <message>
   <source>These stations have the very coordinates of an earlier one, which are not used for them: {points}.</source>
   <translation>Disse opstillinger har præcis samme koordinater som en tidligere, og de bruges ikke for dem: {points}.</translation>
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
   <source>This is the same column as '{name}'. Spell it one way.</source>
   <translation>Dette er den samme kolonne som '{name}'. Stav den på én måde.</translation>
  </message>
  <message>
   <source>This is used as an angle. List it under 'Angles'.</source>
   <translation>Dette bruges som en vinkel. Nævn det under 'Vinkler'.</translation>
  </message>
  <message>
   <source>This method takes {fewest} to {most} control points, not {count}. Select the ones to use.</source>
   <translation>Denne metode tager {fewest} til {most} fikspunkter, ikke {count}. Markér dem, der skal bruges.</translation>
  </message>
  <message>
   <source>To average repeated positions, list them in the control under one name with sd_east and sd_north, and give no observations.</source>
   <translation>For at midle gentagne positioner anføres de blandt fikspunkterne under ét navn med sd_east og sd_north, uden observationer.</translation>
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
   <source>Turns a survey file into the control, observation and correlation tables.</source>
   <translation>Omdanner en målefil til tabellerne med fikspunkter, observationer og korrelationer.</translation>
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
   <source>Versions</source>
   <translation>Versioner</translation>
  </message>
  <message>
   <source>Weak angle of cut, below {limit:g}°: {points}. Add an observation from another side.</source>
   <translation>Svag skæringsvinkel under {limit:g}°: {points}. Tilføj en observation fra en anden side.</translation>
  </message>
  <message>
   <source>Weighted control</source>
   <translation>Vægtet fikspunkt</translation>
  </message>
  <message>
   <source>Werkmeister's point error</source>
   <translation>Werkmeisters punktspredning</translation>
  </message>
  <message>
   <source>What each sighting measures</source>
   <translation>Hvad hvert sigte måler</translation>
  </message>
  <message>
   <source>With a target precision, the log names the points that miss it and the further sightings that would help most.</source>
   <translation>Med et nøjagtighedskrav nævner loggen de punkter, der ikke opfylder det, og de yderligere sigter, der ville hjælpe mest.</translation>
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
   <source>Worst point</source>
   <translation>Dårligste punkt</translation>
  </message>
  <message>
   <source>Worst suspect</source>
   <translation>Mest mistænkelig</translation>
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
   <source>Write the bearing with its units, as in N 45°30' E.</source>
   <translation>Skriv retningen med dens enheder, fx N 45°30' E.</translation>
  </message>
  <message>
   <source>Writes a network as gama-local XML, so that another program can check the result.</source>
   <translation>Skriver et net som gama-local-XML, så et andet program kan kontrollere resultatet.</translation>
  </message>
  <message>
   <source>Zenith angle</source>
   <translation>Zenitdistance</translation>
  </message>
  <message>
   <source>Zenith angle precision</source>
   <translation>Zenitdistancens nøjagtighed</translation>
  </message>
  <message>
   <source>a function is outside its domain, or has no derivative</source>
   <translation>en funktion er uden for sin definitionsmængde eller har ingen afledet</translation>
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
   <source>a zenith angle of 90° beside a distance of 0</source>
   <translation>en zenitdistance på 90° sammen med en afstand på 0</translation>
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
   <source>b is the minor semi-axis and cannot exceed a. Swap them.</source>
   <translation>b er den halve lilleakse og kan ikke overstige a. Byt dem om.</translation>
  </message>
  <message>
   <source>code blocks that are not among the station and target height codes</source>
   <translation>kodeblokke, der ikke er blandt koderne for opstilling og sigtehøjde</translation>
  </message>
  <message>
   <source>comments</source>
   <translation>kommentarer</translation>
  </message>
  <message>
   <source>control is never removed</source>
   <translation>fikspunkter fjernes aldrig</translation>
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
   <source>dx, dy and dz are geocentric: they need control with a CRS, measured on the ground. For differences in a plane, name the columns d_east, d_north and dh.</source>
   <translation>dx, dy og dz er geocentriske: de kræver fikspunkter med CRS og måling i terræn. Kald kolonnerne d_east, d_north og dh for forskelle i et plan.</translation>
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
   <source>none</source>
   <translation>ingen</translation>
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
   <source>principal</source>
   <translation>hovedakser</translation>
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
   <source>staff readings are not read. Enter the height differences in a table</source>
   <translation>stadieaflæsninger læses ikke. Indtast højdeforskellene i en tabel</translation>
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
   <source>the covariance is not positive definite</source>
   <translation>kovariansen er ikke positiv definit</translation>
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
   <source>the limit of {limit} is reached, so check the precisions</source>
   <translation>grænsen på {limit} er nået, så kontrollér nøjagtighederne</translation>
  </message>
  <message>
   <source>the point's GNSS position is used instead</source>
   <translation>punktets GNSS-position bruges i stedet</translation>
  </message>
  <message>
   <source>the receiver had no measured position</source>
   <translation>modtageren havde ingen målt position</translation>
  </message>
  <message>
   <source>the record is damaged. Correct it, or delete it</source>
   <translation>posten er beskadiget. Ret den, eller slet den</translation>
  </message>
  <message>
   <source>the redundancy cannot tell which of them is wrong</source>
   <translation>overbestemmelserne kan ikke afgøre, hvilken der er forkert</translation>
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
   <source>they repeat what other records hold</source>
   <translation>de gentager, hvad andre poster indeholder</translation>
  </message>
  <message>
   <source>this kind of record is not read. Enter its values in a table</source>
   <translation>denne slags post læses ikke. Indtast dens værdier i en tabel</translation>
  </message>
  <message>
   <source>yes</source>
   <translation>ja</translation>
  </message>
  <message>
   <source>{a} and {b} are given two different correlations. Remove one of them.</source>
   <translation>{a} og {b} har fået to forskellige korrelationer. Fjern den ene.</translation>
  </message>
  <message>
   <source>{columns}: these look like millimetres, but were read as {wrong}. If they are, put the unit in the header, as in 'sd_distance [mm]'.</source>
   <translation>{columns}: det ligner millimeter, men blev læst som {wrong}. Skriv i så fald enheden i overskriften, fx 'sd_distance [mm]'.</translation>
  </message>
  <message>
   <source>{count} correlations have no effect: they name a coordinate without a standard deviation, or a row that is switched off.</source>
   <translation>{count} korrelationer er uden virkning: de nævner en koordinat uden spredning eller en række, der er slået fra.</translation>
  </message>
  <message>
   <source>{count} points are rejected in all.</source>
   <translation>I alt er {count} punkter afvist.</translation>
  </message>
  <message>
   <source>{count} positions have no precision, and are only approximate points (lines {lines}). Log the receiver's error estimates too.</source>
   <translation>{count} positioner har ingen præcision og er kun foreløbige punkter (linjerne {lines}). Log også modtagerens fejlestimater.</translation>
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
   <source>{length:g} mm in the {percent:g} % ellipses</source>
   <translation>{length:g} mm i {percent:g} %-ellipserne</translation>
  </message>
  <message>
   <source>{levelling} per √km, or 2 × ({gnss}) in a GNSS vector</source>
   <translation>{levelling} pr. √km, eller 2 × ({gnss}) i en GNSS-vektor</translation>
  </message>
  <message>
   <source>{observations} observations, redundancy {redundancy}, {iterations} iterations</source>
   <translation>{observations} observationer, {redundancy} overbestemmelser, {iterations} iterationer</translation>
  </message>
  <message>
   <source>{observation} has no precision, and no length to derive one from. Fill in its standard deviation, or the length of the levelled line in a column 'length'.</source>
   <translation>{observation} har ingen nøjagtighed og ingen længde at udlede den af. Udfyld spredningen eller den nivellerede strækning i en kolonne 'length'.</translation>
  </message>
  <message>
   <source>{parameter}: '{value}' is not usable. Give a positive figure with its unit, such as {example}.</source>
   <translation>{parameter}: '{value}' kan ikke bruges. Angiv et positivt tal med enhed, fx {example}.</translation>
  </message>
  <message>
   <source>{percent:g} %, factor {factor:.4f}</source>
   <translation>{percent:g} %, faktor {factor:.4f}</translation>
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
   <source>σ₀, a posteriori over a priori</source>
   <translation>σ₀, a posteriori i forhold til a priori</translation>
  </message>
 </context>
</TS>
