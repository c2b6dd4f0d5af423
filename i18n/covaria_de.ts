<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de">
 <!-- Machine-translated. Corrections from surveyors are welcome. -->
 <context>
  <name>Covaria</name>
  <message>
   <source>'Angles' lists {names}, which the formulas do not use. Check the spelling.</source>
   <translation>'Winkel' nennt {names}, was in den Formeln nicht vorkommt. Prüfen Sie die Schreibweise.</translation>
  </message>
  <message>
   <source>'hi' and 'ht' are not used: no row has a zenith angle or a slope distance.</source>
   <translation>'hi' und 'ht' werden nicht verwendet: Keine Zeile hat einen Zenitwinkel oder eine Schrägstrecke.</translation>
  </message>
  <message>
   <source>'{column}' is a running distance.</source>
   <translation>'{column}' ist eine fortlaufende Stationierung.</translation>
  </message>
  <message>
   <source>'{column}' is below 0.1 mm, and seems to be in degrees or a variance: the ellipses would be far too small. Convert it to metres, or add [m] to its header.</source>
   <translation>'{column}' liegt unter 0.1 mm und scheint in Grad angegeben oder eine Varianz zu sein: Die Ellipsen wären viel zu klein. Rechnen Sie in Meter um oder ergänzen Sie [m] in der Kopfzeile.</translation>
  </message>
  <message>
   <source>'{column}' is higher than a tripod or a pole in rows {rows}. Correct it, or add [m] to its header if it is right.</source>
   <translation>'{column}' ist in den Zeilen {rows} höher als ein Stativ oder Stab. Korrigieren Sie den Wert oder ergänzen Sie, wenn er stimmt, [m] in der Kopfzeile.</translation>
  </message>
  <message>
   <source>'{column}' is one figure for both axes. Choose it as the column with one horizontal accuracy, and not for east or north.</source>
   <translation>'{column}' ist ein Wert für beide Achsen. Wählen Sie die Spalte als 'Spalte mit einer Lagegenauigkeit', nicht für Rechts- oder Hochwert.</translation>
  </message>
  <message>
   <source>'{column}' is over 50 times the horizontal precision, and may be in millimetres. Put its unit in the header, as in 'sd_height [mm]'.</source>
   <translation>'{column}' beträgt mehr als das 50-Fache der Lagegenauigkeit und ist vielleicht in Millimetern angegeben. Schreiben Sie die Einheit in die Kopfzeile, etwa 'sd_height [mm]'.</translation>
  </message>
  <message>
   <source>'{column}' is read as '{choice}', which makes the ellipses {ratio:.1f} times smaller than its header says. Choose 'as its header says', unless the header is wrong.</source>
   <translation>'{column}' wird als '{choice}' gelesen; die Ellipsen werden so um den Faktor {ratio:.1f} kleiner als laut Kopfzeile. Wählen Sie 'laut Kopfzeile', sofern diese nicht falsch ist.</translation>
  </message>
  <message>
   <source>'{column}' is read as clockwise from the station before, as interior angles are in a loop that runs anticlockwise. Otherwise the figure is mirrored, and fits just as well. Name the column 'clockwise angle' or 'anticlockwise angle'.</source>
   <translation>'{column}' wird als rechtsläufig vom vorigen Standpunkt aus gelesen, wie die Innenwinkel eines gegen den Uhrzeigersinn laufenden Ringpolygons. Andernfalls ist die Figur gespiegelt und passt ebenso gut. Nennen Sie die Spalte 'clockwise angle' oder 'anticlockwise angle'.</translation>
  </message>
  <message>
   <source>'{column}' is the length of each sight.</source>
   <translation>'{column}' ist die jeweilige Zielweite.</translation>
  </message>
  <message>
   <source>'{column}' of a Covaria layer holds standard values, and the ellipses come out {factor:.2f} times too small. Set the input confidence to 0.</source>
   <translation>'{column}' eines Covaria-Layers enthält Standardwerte (1σ); die Ellipsen werden um den Faktor {factor:.2f} zu klein. Setzen Sie das Konfidenzniveau der Eingabe auf 0.</translation>
  </message>
  <message>
   <source>'{confidence}' says {percent:g} %, but '{column}' was not read at that confidence. If it applies, the ellipses are {ratio:.2f} times their true size: give it as the input confidence, or say that the accuracy is such a radius. Rows of different confidence need a run each.</source>
   <translation>'{confidence}' nennt {percent:g} %, aber '{column}' wurde nicht mit diesem Konfidenzniveau gelesen. Gilt es, haben die Ellipsen das {ratio:.2f}-Fache ihrer wahren Größe: Geben Sie es als Konfidenzniveau der Eingabe an, oder geben Sie an, dass die Genauigkeit ein solcher Radius ist. Jedes Konfidenzniveau braucht einen eigenen Lauf.</translation>
  </message>
  <message>
   <source>'{crs}' does not reach this point. Correct it, or the CRS.</source>
   <translation>'{crs}' reicht nicht bis zu diesem Punkt. Korrigieren Sie ihn oder das KBS.</translation>
  </message>
  <message>
   <source>'{crs}' is geocentric, not a map. Choose another output CRS.</source>
   <translation>'{crs}' ist geozentrisch, keine Abbildung. Wählen Sie ein anderes Ausgabe-KBS.</translation>
  </message>
  <message>
   <source>'{file}' cannot be read: {error}.</source>
   <translation>'{file}' ist nicht lesbar: {error}.</translation>
  </message>
  <message>
   <source>'{file}' exists already and is left as it is. Choose a new name.</source>
   <translation>'{file}' existiert bereits und bleibt unverändert. Wählen Sie einen neuen Namen.</translation>
  </message>
  <message>
   <source>'{file}' exists. Give the job a new name.</source>
   <translation>'{file}' existiert bereits. Geben Sie dem Job einen neuen Namen.</translation>
  </message>
  <message>
   <source>'{file}' holds no job. Start one from its layers.</source>
   <translation>'{file}' enthält keinen Job. Beginnen Sie einen aus den Layern der Datei.</translation>
  </message>
  <message>
   <source>'{file}' holds no point or observation.</source>
   <translation>'{file}' enthält keinen Punkt und keine Beobachtung.</translation>
  </message>
  <message>
   <source>'{file}' is a folder. Give the name of a file.</source>
   <translation>'{file}' ist ein Ordner. Geben Sie einen Dateinamen an.</translation>
  </message>
  <message>
   <source>'{file}' is in none of the known formats: {formats}. A plain table needs no import: give it straight to an algorithm.</source>
   <translation>'{file}' hat keines der bekannten Formate: {formats}. Eine einfache Tabelle braucht keinen Import: Geben Sie sie direkt an einen Algorithmus.</translation>
  </message>
  <message>
   <source>'{file}' is in the format {format}, which is not read. {remedy}</source>
   <translation>'{file}' hat das Format {format}, das nicht gelesen wird. {remedy}</translation>
  </message>
  <message>
   <source>'{file}' is larger than the limit of {limit} MB. Split it.</source>
   <translation>'{file}' ist größer als die Grenze von {limit} MB. Teilen Sie die Datei.</translation>
  </message>
  <message>
   <source>'{file}' is not valid UTF-8, and is read as {encoding}. If these look wrong, set the encoding under the advanced parameters: {words}</source>
   <translation>'{file}' ist kein gültiges UTF-8 und wird als {encoding} gelesen. Sehen diese Wörter falsch aus, setzen Sie die Kodierung in den erweiterten Parametern: {words}</translation>
  </message>
  <message>
   <source>'{file}' is not valid text in {encoding}. Save it as UTF-8.</source>
   <translation>'{file}' ist kein gültiger Text in {encoding}. Speichern Sie die Datei als UTF-8.</translation>
  </message>
  <message>
   <source>'{file}' is read-only. Choose another file.</source>
   <translation>'{file}' ist schreibgeschützt. Wählen Sie eine andere Datei.</translation>
  </message>
  <message>
   <source>'{first}' and '{second}' would overwrite each other. Give each its own file, or its own layer with 'Save to GeoPackage'.</source>
   <translation>'{first}' und '{second}' würden einander überschreiben. Geben Sie jedem eine eigene Datei oder mit 'In GeoPackage speichern' einen eigenen Layer.</translation>
  </message>
  <message>
   <source>'{kind}' is not read</source>
   <translation>'{kind}' wird nicht gelesen</translation>
  </message>
  <message>
   <source>'{name}' has no standard deviation, and counts as exact, in rows {rows}.</source>
   <translation>'{name}' hat in den Zeilen {rows} keine Standardabweichung und gilt als fehlerfrei.</translation>
  </message>
  <message>
   <source>'{name}' holds the shifts between two datums, and is no geoid model. Choose a raster of the geoid's heights above the ellipsoid.</source>
   <translation>'{name}' enthält die Verschiebungen zwischen zwei Datumsfestlegungen und ist kein Geoidmodell. Wählen Sie ein Raster der Geoidhöhen über dem Ellipsoid.</translation>
  </message>
  <message>
   <source>'{name}' is NULL in rows {rows}: {reason}.</source>
   <translation>'{name}' ist NULL in den Zeilen {rows}: {reason}.</translation>
  </message>
  <message>
   <source>'{name}' is missing or not valid</source>
   <translation>'{name}' fehlt oder ist ungültig</translation>
  </message>
  <message>
   <source>'{name}' is missing or not valid: '{value}'. Correct it.</source>
   <translation>'{name}' fehlt oder ist ungültig: '{value}'. Bitte korrigieren.</translation>
  </message>
  <message>
   <source>'{output}': {lost} of {rows} rows have no position, and the format of '{file}' cannot hold them. Save it as a GeoPackage to keep all rows.</source>
   <translation>'{output}': {lost} von {rows} Zeilen haben keine Lage, und das Format von '{file}' kann sie nicht aufnehmen. Speichern Sie als GeoPackage, um alle Zeilen zu behalten.</translation>
  </message>
  <message>
   <source>'{table}' has a header, which contradicts CONTROL_COLUMNS. Leave that parameter empty, or correct the header.</source>
   <translation>'{table}' hat eine Kopfzeile, die CONTROL_COLUMNS widerspricht. Lassen Sie diesen Parameter leer oder korrigieren Sie die Kopfzeile.</translation>
  </message>
  <message>
   <source>'{table}' has latitudes and longitudes, but no CRS that says on which datum. Choose one as the CRS of the table (CONTROL_CRS), such as EPSG:4326 for WGS 84.</source>
   <translation>'{table}' hat Breiten und Längen, aber kein KBS, das ihr Datum angibt. Wählen Sie eines als KBS der Tabelle (CONTROL_CRS), etwa EPSG:4326 für WGS 84.</translation>
  </message>
  <message>
   <source>'{table}' has more rows than the limit of {limit}. Split it.</source>
   <translation>'{table}' hat mehr Zeilen als die Grenze von {limit}. Teilen Sie die Tabelle.</translation>
  </message>
  <message>
   <source>'{table}' has no CRS, and another unit than the length unit. The results' coordinates are in {unit}, so on the map they do not lie on that layer.</source>
   <translation>'{table}' hat kein KBS und eine andere Einheit als die Längeneinheit. Die Koordinaten der Ergebnisse sind in {unit}, daher liegen sie in der Karte nicht auf diesem Layer.</translation>
  </message>
  <message>
   <source>'{table}' has no column 'target', and as a traverse sheet it does not show which leg each '{column}' belongs to. Write each on a row of its own between its two stations, or give every row a 'station', a 'target' and, for an angle, a 'backsight'.</source>
   <translation>'{table}' hat keine Spalte 'target' und zeigt als Polygonzugformular nicht, zu welcher Seite jeder Wert von '{column}' gehört. Schreiben Sie jeden in eine eigene Zeile zwischen seine beiden Standpunkte, oder geben Sie in jeder Zeile 'station', 'target' und bei einem Winkel 'backsight' an.</translation>
  </message>
  <message>
   <source>'{table}' has no column 'target'. Its columns are: {columns}. Rename the right one, or choose it under the advanced parameters. A traverse sheet needs none, but then only 'station', 'distance', and 'angle' or 'bearing'.</source>
   <translation>'{table}' hat keine Spalte 'target'. Die Spalten sind: {columns}. Benennen Sie die richtige um oder wählen Sie sie in den erweiterten Parametern. Ein Polygonzugformular braucht keine, hat dann aber nur 'station', 'distance' und 'angle' oder 'bearing'.</translation>
  </message>
  <message>
   <source>'{table}' has no column '{name}'. Its columns are: {columns}. If it has no header, give their order in CONTROL_COLUMNS, as 'id north east height code' or PNEZD. Otherwise rename them, or choose them under the advanced parameters.</source>
   <translation>'{table}' hat keine Spalte '{name}'. Die Spalten sind: {columns}. Fehlt die Kopfzeile, geben Sie ihre Reihenfolge in CONTROL_COLUMNS an, etwa 'id north east height code' oder PNEZD. Benennen Sie sie sonst um oder wählen Sie sie in den erweiterten Parametern.</translation>
  </message>
  <message>
   <source>'{table}' has no column '{name}'. Its columns are: {columns}. Rename the right one, or choose it under the advanced parameters.</source>
   <translation>'{table}' hat keine Spalte '{name}'. Die Spalten sind: {columns}. Benennen Sie die richtige um oder wählen Sie sie in den erweiterten Parametern.</translation>
  </message>
  <message>
   <source>'{table}' has no measured position in use. Check its coordinates, and its columns 'use' and 'solution'.</source>
   <translation>'{table}' hat keine verwendete gemessene Position. Prüfen Sie die Koordinaten und die Spalten 'use' und 'solution'.</translation>
  </message>
  <message>
   <source>'{table}' has no observation to use. Check its values and its column 'use'.</source>
   <translation>'{table}' hat keine verwendbare Beobachtung. Prüfen Sie die Werte und die Spalte 'use'.</translation>
  </message>
  <message>
   <source>'{table}' has no rows. Check its selection and its filter.</source>
   <translation>'{table}' hat keine Zeilen. Prüfen Sie Auswahl und Filter.</translation>
  </message>
  <message>
   <source>'{table}' has numbers that are not read, and the results are wrong if they belong to the survey: {columns}. Give such a column a standard name, or start its name with 'note' if it plays no part.</source>
   <translation>'{table}' enthält Zahlen, die nicht gelesen werden; gehören sie zur Messung, sind die Ergebnisse falsch: {columns}. Geben Sie einer solchen Spalte einen Standardnamen, oder beginnen Sie ihren Namen mit 'note', wenn sie keine Rolle spielt.</translation>
  </message>
  <message>
   <source>'{table}' has the columns {columns}, and which of x and y is east differs between countries. Rename them '{east}' and '{north}', or choose them under the advanced parameters.</source>
   <translation>'{table}' hat die Spalten {columns}; ob x oder y der Rechtswert ist, hängt vom Land ab. Nennen Sie sie '{east}' und '{north}' oder wählen Sie sie in den erweiterten Parametern.</translation>
  </message>
  <message>
   <source>'{table}' is filtered: {filter}</source>
   <translation>'{table}' ist gefiltert: {filter}</translation>
  </message>
  <message>
   <source>'{table}' is read as a levelling book: {count} height differences from {setups} setups. {lengths}</source>
   <translation>'{table}' wird als Nivellementsfeldbuch gelesen: {count} Höhenunterschiede aus {setups} Aufstellungen. {lengths}</translation>
  </message>
  <message>
   <source>'{table}' is read as a traverse sheet from {first} to {last}. Each angle turns clockwise from the station before to the next. {distances}</source>
   <translation>'{table}' wird als Polygonzugformular von {first} nach {last} gelesen. Jeder Winkel zählt rechtsläufig vom vorigen zum nächsten Standpunkt. {distances}</translation>
  </message>
  <message>
   <source>'{table}' is read as heights without positions, but {columns} may hold coordinates. Name those 'east' and 'north', or 'latitude' and 'longitude'.</source>
   <translation>'{table}' wird als Höhen ohne Lage gelesen, aber {columns} könnten Koordinaten enthalten. Nennen Sie diese 'east' und 'north' oder 'latitude' und 'longitude'.</translation>
  </message>
  <message>
   <source>'{table}' lies outside the control's CRS. Check its CRS.</source>
   <translation>'{table}' liegt außerhalb des KBS der Festpunkte. Prüfen Sie sein KBS.</translation>
  </message>
  <message>
   <source>'{table}' must be a polygon layer.</source>
   <translation>'{table}' muss ein Polygonlayer sein.</translation>
  </message>
  <message>
   <source>'{table}' needs one of these sets of columns: {sets}. Its columns are: {columns}.</source>
   <translation>'{table}' braucht einen dieser Spaltensätze: {sets}. Die Spalten sind: {columns}.</translation>
  </message>
  <message>
   <source>'{table}' seems to be imported, with angles in degrees, but they are read as {unit}. Choose degrees as the angle unit, or import the file again.</source>
   <translation>'{table}' scheint importiert zu sein, mit Winkeln in Grad, doch sie werden als {unit} gelesen. Wählen Sie Grad als Winkeleinheit oder importieren Sie die Datei erneut.</translation>
  </message>
  <message>
   <source>'{table}', row {row}, column '{column}', value '{value}': {remedy}</source>
   <translation>'{table}', Zeile {row}, Spalte '{column}', Wert '{value}': {remedy}</translation>
  </message>
  <message>
   <source>'{table}', row {row}: the cells do not line up with the header. Check its quotes, or separate the cells with commas or semicolons.</source>
   <translation>'{table}', Zeile {row}: Die Zellen passen nicht zur Kopfzeile. Prüfen Sie die Anführungszeichen oder trennen Sie die Zellen mit Komma oder Semikolon.</translation>
  </message>
  <message>
   <source>'{table}', row {row}: the feature has several points. Run 'Multipart to singleparts' first.</source>
   <translation>'{table}', Zeile {row}: Das Objekt hat mehrere Punkte. Führen Sie zuerst 'Mehr- zu einteilig' aus.</translation>
  </message>
  <message>
   <source>'{table}', row {row}: there are more cells than the header has. If numbers have decimal commas, separate the cells with semicolons. If a point list has no header, give the order of its columns in CONTROL_COLUMNS.</source>
   <translation>'{table}', Zeile {row}: Es gibt mehr Zellen als in der Kopfzeile. Trennen Sie bei Dezimalkommas die Zellen mit Semikolon. Hat eine Punktliste keine Kopfzeile, geben Sie die Reihenfolge ihrer Spalten in CONTROL_COLUMNS an.</translation>
  </message>
  <message>
   <source>'{unit}' is not a unit that fits here. Correct or remove it.</source>
   <translation>Die Einheit '{unit}' passt hier nicht. Korrigieren oder entfernen Sie sie.</translation>
  </message>
  <message>
   <source>'{word}' cannot be observed. Write some of: {words}.</source>
   <translation>'{word}' kann nicht beobachtet werden. Möglich sind: {words}.</translation>
  </message>
  <message>
   <source>(all others)</source>
   <translation>(alle übrigen)</translation>
  </message>
  <message>
   <source>50 % radius</source>
   <translation>50-%-Radius</translation>
  </message>
  <message>
   <source>68 % radius</source>
   <translation>68-%-Radius</translation>
  </message>
  <message>
   <source>95 % circle (FGDC, ICSM)</source>
   <translation>95-%-Kreis (FGDC, ICSM)</translation>
  </message>
  <message>
   <source>95 % radius</source>
   <translation>95-%-Radius</translation>
  </message>
  <message>
   <source>A Gama file cannot express {parameters}, so it would give other numbers. Export without, and compare with an adjustment without.</source>
   <translation>Eine Gama-Datei kann {parameters} nicht abbilden und ergäbe daher andere Zahlen. Exportieren Sie ohne diese Einstellungen und vergleichen Sie mit einer Ausgleichung ohne sie.</translation>
  </message>
  <message>
   <source>A GeoTIFF. Cells where no point could be determined have no data.</source>
   <translation>Ein GeoTIFF. Zellen, in denen kein Punkt bestimmbar wäre, bleiben leer.</translation>
  </message>
  <message>
   <source>A ballpark transformation leads from '{source}' to '{target}': positions may be many metres off, though precisions hold. Choose the input's CRS for the output, or a transformation in the project's properties.</source>
   <translation>Von '{source}' nach '{target}' führt eine grobe Transformation: Lagen können viele Meter abweichen, die Genauigkeiten gelten weiter. Wählen Sie das KBS der Eingabe für die Ausgabe oder eine Transformation in den Projekteigenschaften.</translation>
  </message>
  <message>
   <source>A bar of a round number of millimetres, magnified as the ellipses are.</source>
   <translation>Ein Balken mit runder Millimeterzahl, vergrößert wie die Ellipsen.</translation>
  </message>
  <message>
   <source>A closing bracket is missing.</source>
   <translation>Eine schließende Klammer fehlt.</translation>
  </message>
  <message>
   <source>A column for each quantity, and a row for each case.</source>
   <translation>Eine Spalte je Größe und eine Zeile je Fall.</translation>
  </message>
  <message>
   <source>A correlation lies between −1 and 1. Correct it.</source>
   <translation>Eine Korrelation liegt zwischen −1 und 1. Bitte korrigieren.</translation>
  </message>
  <message>
   <source>A covariance needs both its variances, and cannot exceed the product of their roots. Check the values and their order.</source>
   <translation>Eine Kovarianz braucht beide Varianzen und darf das Produkt ihrer Wurzeln nicht übersteigen. Prüfen Sie Werte und Reihenfolge.</translation>
  </message>
  <message>
   <source>A distance must be positive. If none was measured, leave the cell empty.</source>
   <translation>Eine Strecke muss positiv sein. Wurde keine gemessen, lassen Sie die Zelle leer.</translation>
  </message>
  <message>
   <source>A farther control point is not used.</source>
   <translation>Ein weiter entfernter Festpunkt wird nicht verwendet.</translation>
  </message>
  <message>
   <source>A latitude is at most 90°. Check whether it has changed places with the longitude.</source>
   <translation>Eine Breite beträgt höchstens 90°. Prüfen Sie, ob sie mit der Länge vertauscht ist.</translation>
  </message>
  <message>
   <source>A length; for pairs also with ppm, such as 20 mm + 50 ppm.</source>
   <translation>Eine Länge; für Punktpaare auch mit ppm, etwa 20 mm + 50 ppm.</translation>
  </message>
  <message>
   <source>A limit with ppm applies to pairs of points. Give relative ellipses, or give parcels and correlations with the points, or choose a limit without ppm.</source>
   <translation>Ein Grenzwert mit ppm gilt für Punktpaare. Geben Sie relative Ellipsen an, oder Flurstücke und Korrelationen zu den Punkten, oder einen Grenzwert ohne ppm.</translation>
  </message>
  <message>
   <source>A line must read: name = expression</source>
   <translation>Eine Zeile muss lauten: Name = Ausdruck</translation>
  </message>
  <message>
   <source>A name in a formula is a column or an earlier result. The column sd_b is the standard deviation of b, and rho_b_c its correlation with c. A column without a standard deviation is exact.</source>
   <translation>Ein Name in einer Formel ist eine Spalte oder ein früheres Ergebnis. Die Spalte sd_b ist die Standardabweichung von b, rho_b_c die Korrelation mit c. Eine Spalte ohne Standardabweichung ist fehlerfrei.</translation>
  </message>
  <message>
   <source>A nearer control point is not used.</source>
   <translation>Ein näherer Festpunkt wird nicht verwendet.</translation>
  </message>
  <message>
   <source>A number, a name or a bracket must stand here.</source>
   <translation>Hier muss eine Zahl, ein Name oder eine Klammer stehen.</translation>
  </message>
  <message>
   <source>A point in a geocentric CRS needs X, Y and Z. Use a layer with Z values.</source>
   <translation>Ein Punkt in einem geozentrischen KBS braucht X, Y und Z. Verwenden Sie einen Layer mit Z-Werten.</translation>
  </message>
  <message>
   <source>A point layer or a table with a row for each epoch, such as an imported log.</source>
   <translation>Ein Punktlayer oder eine Tabelle mit einer Zeile je Epoche, etwa eine importierte Aufzeichnung.</translation>
  </message>
  <message>
   <source>A point layer, or a table with east and north.</source>
   <translation>Ein Punktlayer oder eine Tabelle mit east und north.</translation>
  </message>
  <message>
   <source>A point layer, or a table with east and north. 'id' names each point. Points are fixed unless they have sd_east and sd_north, or a 'role' of approximate or datum.</source>
   <translation>Ein Punktlayer oder eine Tabelle mit east und north. 'id' benennt jeden Punkt. Punkte sind fest, außer sie haben sd_east und sd_north oder als 'role' approximate oder datum.</translation>
  </message>
  <message>
   <source>A pole has no east or north in '{crs}'. Choose a polar CRS.</source>
   <translation>Ein Pol hat in '{crs}' kein Ost und kein Nord. Wählen Sie ein polares KBS.</translation>
  </message>
  <message>
   <source>A position needs both east and north. Fill in both, or neither.</source>
   <translation>Eine Lage braucht Rechts- und Hochwert. Füllen Sie beide aus oder keinen.</translation>
  </message>
  <message>
   <source>A position needs both latitude and longitude. Fill in both, or neither.</source>
   <translation>Eine Lage braucht Breite und Länge. Füllen Sie beide aus oder keine.</translation>
  </message>
  <message>
   <source>A priori trusts the precisions given. A posteriori scales them by how well the observations agree, and widens the ellipses where redundancy is small. By group scales each kind of observation, or each 'group', by a factor of its own.</source>
   <translation>A priori vertraut den angegebenen Genauigkeiten. A posteriori skaliert sie nach der Übereinstimmung der Beobachtungen und weitet die Ellipsen bei kleiner Redundanz. Gruppenweise skaliert jede Beobachtungsart oder jede 'group' mit einem eigenen Faktor.</translation>
  </message>
  <message>
   <source>A quadrant bearing is at most 90°. Correct it.</source>
   <translation>Ein Quadrantenwinkel beträgt höchstens 90°. Bitte korrigieren.</translation>
  </message>
  <message>
   <source>A quantity's correlation with itself is 1.</source>
   <translation>Die Korrelation einer Größe mit sich selbst ist 1.</translation>
  </message>
  <message>
   <source>A raster of the geoid's heights above the ellipsoid, in metres. It replaces the single geoid height.</source>
   <translation>Ein Raster der Geoidhöhen über dem Ellipsoid, in Metern. Es ersetzt die einzelne Geoidundulation.</translation>
  </message>
  <message>
   <source>A resection needs directions or angles at a station that is not fixed in the control. Check the names, give the station the role 'approximate', or use 'Polar points'.</source>
   <translation>Ein Rückwärtsschnitt braucht Richtungen oder Winkel auf einem Standpunkt, der kein fester Punkt ist. Prüfen Sie die Namen, geben Sie dem Standpunkt die Rolle 'approximate' oder verwenden Sie 'Polarpunkte'.</translation>
  </message>
  <message>
   <source>A row cannot name the same point twice. Correct one of the names.</source>
   <translation>Eine Zeile darf denselben Punkt nicht zweimal nennen. Korrigieren Sie einen der Namen.</translation>
  </message>
  <message>
   <source>A row for each sighting in the file.</source>
   <translation>Eine Zeile je Zielung in der Datei.</translation>
  </message>
  <message>
   <source>A row has one target. Give the intermediate sight a row of its own.</source>
   <translation>Eine Zeile hat nur ein Ziel. Geben Sie dem Zwischenblick eine eigene Zeile.</translation>
  </message>
  <message>
   <source>A setup with no length is given {length} m, in two equal sights. For other lengths, fill in columns 'BS dist' and 'FS dist'.</source>
   <translation>Eine Aufstellung ohne Länge erhält {length} m, in zwei gleichen Zielweiten. Füllen Sie für andere Längen die Spalten 'BS dist' und 'FS dist' aus.</translation>
  </message>
  <message>
   <source>A setup's length is taken from '{column}'.</source>
   <translation>Die Länge einer Aufstellung stammt aus '{column}'.</translation>
  </message>
  <message>
   <source>A setup's length is the sum of its two sights.</source>
   <translation>Die Länge einer Aufstellung ist die Summe ihrer beiden Zielweiten.</translation>
  </message>
  <message>
   <source>A sight of {length} is hardly possible (rows {rows}). Check the decimal mark, or put the unit in the header, as in 'distance [mm]' or 'distance [m]'.</source>
   <translation>Eine Zielweite von {length} ist kaum möglich (Zeilen {rows}). Prüfen Sie das Dezimalzeichen oder schreiben Sie die Einheit in die Kopfzeile, etwa 'distance [mm]' oder 'distance [m]'.</translation>
  </message>
  <message>
   <source>A standard deviation cannot be negative. Correct it.</source>
   <translation>Eine Standardabweichung kann nicht negativ sein. Bitte korrigieren.</translation>
  </message>
  <message>
   <source>A survey of this size can hold {limit} weighted coordinates; here are {count}. Fix some of the control, or do not hold it.</source>
   <translation>Eine Messung dieser Größe kann {limit} gewichtete Koordinaten festhalten; hier sind es {count}. Machen Sie einige Festpunkte fest, oder verzichten Sie auf 'Gewichtete Festpunkte festhalten'.</translation>
  </message>
  <message>
   <source>A table or a line layer. Leave it empty to observe all pairs within the range.</source>
   <translation>Eine Tabelle oder ein Linienlayer. Leer lassen, um alle Paare in Reichweite zu beobachten.</translation>
  </message>
  <message>
   <source>A table with 'station' and 'target', or lines or parcels: each side is then a pair.</source>
   <translation>Eine Tabelle mit 'station' und 'target', oder Linien oder Flurstücke: Jede Seite ist dann ein Paar.</translation>
  </message>
  <message>
   <source>A table with a row per sighting: 'station', 'target' and the measured values. A column such as sd_distance overrides the precision given below.</source>
   <translation>Eine Tabelle mit einer Zeile je Zielung: 'station', 'target' und die Messwerte. Eine Spalte wie sd_distance geht der unten angegebenen Genauigkeit vor.</translation>
  </message>
  <message>
   <source>A table with columns a, b and rho, where a and b are quantities such as 17.distance (row 17) or A.east (control point A). Without it, all are independent.</source>
   <translation>Eine Tabelle mit den Spalten a, b und rho; a und b sind Größen wie 17.distance (Zeile 17) oder A.east (Festpunkt A). Ohne sie sind alle unabhängig.</translation>
  </message>
  <message>
   <source>A traverse needs the lengths of its legs, in a column distance or slope.</source>
   <translation>Ein Polygonzug braucht seine Seitenlängen in einer Spalte distance oder slope.</translation>
  </message>
  <message>
   <source>A variance must be positive. Correct it.</source>
   <translation>Eine Varianz muss positiv sein. Bitte korrigieren.</translation>
  </message>
  <message>
   <source>A vector needs all of {names}. Fill in the missing one.</source>
   <translation>Ein Vektor braucht alle von {names}. Ergänzen Sie den fehlenden Wert.</translation>
  </message>
  <message>
   <source>A weighted point needs both sd_east and sd_north. Fill in both, or neither.</source>
   <translation>Ein gewichteter Punkt braucht sd_east und sd_north. Füllen Sie beide aus oder keine.</translation>
  </message>
  <message>
   <source>A wrong observation that only the control checks would show here too.</source>
   <translation>Auch eine falsche Beobachtung, die nur durch die Festpunkte kontrolliert wird, würde sich hier zeigen.</translation>
  </message>
  <message>
   <source>ALTA/NSPS has its own limit; the others use the one below.</source>
   <translation>ALTA/NSPS hat einen eigenen Grenzwert; die anderen verwenden den folgenden.</translation>
  </message>
  <message>
   <source>ALTA/NSPS limits the 95 % relative ellipse between adjacent corners: adjust with the parcels as further pairs, then give the relative ellipses and the parcels here. FGDC and ICSM limit the radius of the 95 % circle of a point or a pair.</source>
   <translation>ALTA/NSPS begrenzt die relative 95-%-Ellipse zwischen benachbarten Grenzpunkten: Gleichen Sie mit den Flurstücken als weiteren Paaren aus und geben Sie hier die relativen Ellipsen und die Flurstücke an. FGDC und ICSM begrenzen den Radius des 95-%-Kreises eines Punktes oder Paares.</translation>
  </message>
  <message>
   <source>Accept</source>
   <translation>Akzeptieren</translation>
  </message>
  <message>
   <source>Accepted</source>
   <translation>Akzeptiert</translation>
  </message>
  <message>
   <source>Accepted [{code}]: {text}</source>
   <translation>Akzeptiert [{code}]: {text}</translation>
  </message>
  <message>
   <source>Accepted findings</source>
   <translation>Akzeptierte Befunde</translation>
  </message>
  <message>
   <source>Actual</source>
   <translation>Istwert</translation>
  </message>
  <message>
   <source>Add models to the toolbox</source>
   <translation>Modelle zum Werkzeugkasten hinzufügen</translation>
  </message>
  <message>
   <source>Adjust</source>
   <translation>Ausgleichen</translation>
  </message>
  <message>
   <source>Adjusted</source>
   <translation>Ausgeglichen</translation>
  </message>
  <message>
   <source>Adjustment</source>
   <translation>Ausgleichung</translation>
  </message>
  <message>
   <source>Adjusts a traverse by least squares, and reports its misclosures.</source>
   <translation>Gleicht einen Polygonzug nach kleinsten Quadraten aus und nennt seine Abschlussfehler.</translation>
  </message>
  <message>
   <source>Adjusts any mix of observations by least squares, in position and height.</source>
   <translation>Gleicht beliebig gemischte Beobachtungen nach kleinsten Quadraten aus, in Lage und Höhe.</translation>
  </message>
  <message>
   <source>After the removals nothing checks {observations}, so the blunders may be among those instead. Check them in the field book.</source>
   <translation>Nach dem Entfernen fehlt jede Kontrolle für {observations}; die groben Fehler können daher stattdessen dort liegen. Prüfen Sie diese im Feldbuch.</translation>
  </message>
  <message>
   <source>All distances are off by {size:+.0f} ppm. Check the CRS, the mean height and the atmospheric correction, or estimate the distance scale.</source>
   <translation>Alle Strecken weichen um {size:+.0f} ppm ab. Prüfen Sie das KBS, die mittlere Höhe und die meteorologische Korrektion, oder schätzen Sie den Streckenmaßstab mit.</translation>
  </message>
  <message>
   <source>All distances are off by {size}. Check the prism constant, or estimate the additive constant.</source>
   <translation>Alle Strecken weichen um {size} ab. Prüfen Sie die Prismenkonstante oder schätzen Sie die Additionskonstante mit.</translation>
  </message>
  <message>
   <source>All files</source>
   <translation>Alle Dateien</translation>
  </message>
  <message>
   <source>All its observations are left out with a gross error. Check them.</source>
   <translation>Alle seine Beobachtungen entfallen wegen eines groben Fehlers. Prüfen Sie sie.</translation>
  </message>
  <message>
   <source>All {count}:</source>
   <translation>Alle {count}:</translation>
  </message>
  <message>
   <source>Allowed</source>
   <translation>Zulässig</translation>
  </message>
  <message>
   <source>Along the sight the error is that of the distance. Across it, it is the angle's error times the distance, so far points get wide ellipses.</source>
   <translation>Längs der Zielung wirkt der Streckenfehler. Quer dazu wirkt der Winkelfehler mal der Strecke, daher erhalten ferne Punkte breite Ellipsen.</translation>
  </message>
  <message>
   <source>Also estimate</source>
   <translation>Mitschätzen</translation>
  </message>
  <message>
   <source>Also estimated</source>
   <translation>Mitgeschätzt</translation>
  </message>
  <message>
   <source>Among so many, chance alone gives about {count}.</source>
   <translation>Bei so vielen ergibt allein der Zufall etwa {count}.</translation>
  </message>
  <message>
   <source>An earlier result has this name. Choose another.</source>
   <translation>Ein früheres Ergebnis hat diesen Namen. Wählen Sie einen anderen.</translation>
  </message>
  <message>
   <source>An earlier row fixes this point at another height. Give both an sd_height, or the role_h 'approximate'.</source>
   <translation>Eine frühere Zeile legt diesen Punkt auf eine andere Höhe fest. Geben Sie beiden ein sd_height oder die role_h 'approximate'.</translation>
  </message>
  <message>
   <source>An earlier row fixes this point elsewhere. Remove one of them, or give both standard deviations. For GNSS epochs, run 'Average GNSS epochs' first.</source>
   <translation>Eine frühere Zeile legt diesen Punkt anderswo fest. Entfernen Sie eine oder geben Sie beiden Standardabweichungen. Führen Sie bei GNSS-Epochen zuerst 'GNSS-Epochen mitteln' aus.</translation>
  </message>
  <message>
   <source>An earlier row has this known point too. Keep one row.</source>
   <translation>Eine frühere Zeile enthält diesen Festpunkt ebenfalls. Behalten Sie nur eine Zeile.</translation>
  </message>
  <message>
   <source>An ellipsoidal height needs a position, at which the geoid is read. Give one.</source>
   <translation>Eine ellipsoidische Höhe braucht eine Lage, an der das Geoid abgegriffen wird. Geben Sie eine an.</translation>
  </message>
  <message>
   <source>An observation's standard deviation must be positive. Leave the cell empty to use the data sheet's.</source>
   <translation>Die Standardabweichung einer Beobachtung muss positiv sein. Lassen Sie die Zelle leer, um die des Datenblatts zu verwenden.</translation>
  </message>
  <message>
   <source>An operator is missing, or this is not allowed.</source>
   <translation>Ein Operator fehlt, oder dies ist nicht erlaubt.</translation>
  </message>
  <message>
   <source>An output could not be written: {error}</source>
   <translation>Eine Ausgabe konnte nicht geschrieben werden: {error}</translation>
  </message>
  <message>
   <source>An output of one of the other algorithms, or GNSS points with their accuracy.</source>
   <translation>Eine Ausgabe eines der anderen Algorithmen oder GNSS-Punkte mit ihrer Genauigkeit.</translation>
  </message>
  <message>
   <source>Angle</source>
   <translation>Winkel</translation>
  </message>
  <message>
   <source>Angle of cut (°)</source>
   <translation>Schnittwinkel (°)</translation>
  </message>
  <message>
   <source>Angle of cut: {names}.</source>
   <translation>Schnittwinkel: {names}.</translation>
  </message>
  <message>
   <source>Angle unit</source>
   <translation>Winkeleinheit</translation>
  </message>
  <message>
   <source>Angles</source>
   <translation>Winkel</translation>
  </message>
  <message>
   <source>Angles are read as {unit}.</source>
   <translation>Winkel werden in {unit} gelesen.</translation>
  </message>
  <message>
   <source>Angular misclosure</source>
   <translation>Winkelabschlussfehler</translation>
  </message>
  <message>
   <source>Area</source>
   <translation>Fläche</translation>
  </message>
  <message>
   <source>As given they do not adjust, so the results are in the unit that fits.</source>
   <translation>Wie angegeben lassen sie sich nicht ausgleichen; die Ergebnisse gelten daher für die passende Einheit.</translation>
  </message>
  <message>
   <source>As in Gama, the antenna heights of vectors are not applied.</source>
   <translation>Wie in Gama werden die Antennenhöhen von Vektoren nicht angebracht.</translation>
  </message>
  <message>
   <source>As on the data sheet. The parts add up: 2 mm + 2 ppm is 4 mm at 1 km.</source>
   <translation>Wie im Datenblatt. Die Anteile addieren sich: 2 mm + 2 ppm sind 4 mm auf 1 km.</translation>
  </message>
  <message>
   <source>At lines {lines}, a backsight in face two has the reading of face one, as its coordinates show. It is turned by half a circle.</source>
   <translation>In den Zeilen {lines} hat eine Anschlusszielung in Lage II die Ablesung von Lage I, wie ihre Koordinaten zeigen. Sie wird um einen Halbkreis gedreht.</translation>
  </message>
  <message>
   <source>At lines {lines}, the RMS to east and north are too small for the horizontal RMS. That is used, with the same precision in all directions.</source>
   <translation>In den Zeilen {lines} sind die RMS nach Ost und Nord zu klein für den horizontalen RMS. Dieser wird verwendet, mit gleicher Genauigkeit in allen Richtungen.</translation>
  </message>
  <message>
   <source>At lines {lines}, the instrument height changes or the circle is set to zero on another target, with no station record. If the instrument was moved, the points from there on are wrong. Put a line such as '{example}' before each, with the new station's name and instrument height.</source>
   <translation>In den Zeilen {lines} ändert sich die Instrumentenhöhe, oder der Teilkreis wird auf einem anderen Ziel auf null gesetzt, ohne Standpunktdatensatz. Wurde das Instrument umgesetzt, sind die Punkte ab dort falsch. Fügen Sie davor je eine Zeile wie '{example}' ein, mit Namen und Instrumentenhöhe des neuen Standpunkts.</translation>
  </message>
  <message>
   <source>At lines {lines}, the receiver's ellipse contradicts its standard deviations. Only those are used, with no correlation.</source>
   <translation>In den Zeilen {lines} widerspricht die Ellipse des Empfängers seinen Standardabweichungen. Nur diese werden verwendet, ohne Korrelation.</translation>
  </message>
  <message>
   <source>At lines {lines}, the station is recorded again with no backsight. Its circle is taken to be unchanged. If it was turned, give those sights a setup of their own.</source>
   <translation>In den Zeilen {lines} ist der Standpunkt erneut ohne Anschlusspunkt registriert. Sein Teilkreis gilt als unverändert. Wurde er verdreht, geben Sie diesen Zielungen eine eigene Aufstellung.</translation>
  </message>
  <message>
   <source>At lines {numbers}, a setup's two height differences are more than 3 mm apart. Their mean is used. Delete the wrong readings, or level the setup again.</source>
   <translation>In den Zeilen {numbers} weichen die beiden Höhenunterschiede einer Aufstellung um mehr als 3 mm voneinander ab. Ihr Mittel wird verwendet. Löschen Sie die falschen Ablesungen oder nivellieren Sie die Aufstellung erneut.</translation>
  </message>
  <message>
   <source>At lines {places}, the backsight's azimuth contradicts the coordinates, which are used. Check both.</source>
   <translation>In den Zeilen {places} widerspricht der Richtungswinkel zum Anschlusspunkt den Koordinaten; diese werden verwendet. Prüfen Sie beides.</translation>
  </message>
  <message>
   <source>At {names}, the grid of '{crs}' changes lengths by up to {percent:.1f} %, which it is not made to do. Check the coordinates and the CRS.</source>
   <translation>Bei {names} verzerrt das Gitter von '{crs}' Längen um bis zu {percent:.1f} %; dafür ist es nicht gedacht. Prüfen Sie die Koordinaten und das KBS.</translation>
  </message>
  <message>
   <source>At {points}, the sheet's bearings do not follow from its angles. Check both. If the angles turn the other way, name their column 'anticlockwise angle'.</source>
   <translation>Bei {points} folgen die Richtungswinkel des Formulars nicht aus seinen Winkeln. Prüfen Sie beides. Zählen die Winkel andersherum, nennen Sie ihre Spalte 'anticlockwise angle'.</translation>
  </message>
  <message>
   <source>Average GNSS epochs</source>
   <translation>GNSS-Epochen mitteln</translation>
  </message>
  <message>
   <source>Azimuth</source>
   <translation>Richtungswinkel</translation>
  </message>
  <message>
   <source>Azimuth marks, which orient their station but get no position: {points}.</source>
   <translation>Fernziele, die ihren Standpunkt orientieren, aber keine Lage erhalten: {points}.</translation>
  </message>
  <message>
   <source>Azimuth of the major axis (°)</source>
   <translation>Richtungswinkel der großen Achse (°)</translation>
  </message>
  <message>
   <source>Back</source>
   <translation>Zurück</translation>
  </message>
  <message>
   <source>Backsight</source>
   <translation>Anschlusspunkt</translation>
  </message>
  <message>
   <source>Bearing</source>
   <translation>Richtungswinkel</translation>
  </message>
  <message>
   <source>Belongs to</source>
   <translation>Gehört zu</translation>
  </message>
  <message>
   <source>Beside GNSS positions, the file's azimuths count from true north. If they are grid azimuths, add the meridian convergence to them.</source>
   <translation>Neben GNSS-Positionen zählen die Richtungswinkel der Datei ab geografisch Nord. Beziehen sie sich auf Gitternord, addieren Sie die Meridiankonvergenz.</translation>
  </message>
  <message>
   <source>Best</source>
   <translation>Beste</translation>
  </message>
  <message>
   <source>Beyond the tolerance: {names}.</source>
   <translation>Außerhalb der Toleranz: {names}.</translation>
  </message>
  <message>
   <source>Blocked by obstacles, and left out: {sightings}.</source>
   <translation>Durch Hindernisse verdeckt und weggelassen: {sightings}.</translation>
  </message>
  <message>
   <source>Blocked sightings</source>
   <translation>Verdeckte Zielungen</translation>
  </message>
  <message>
   <source>Buildings</source>
   <translation>Gebäude</translation>
  </message>
  <message>
   <source>By default the control's; for geographic control, the project's.</source>
   <translation>Standard ist das der Festpunkte; bei geografischen Festpunkten das des Projekts.</translation>
  </message>
  <message>
   <source>By default, the control points with a wide margin.</source>
   <translation>Standard sind die Festpunkte mit breitem Rand.</translation>
  </message>
  <message>
   <source>CONTROL_COLUMNS: '{text}' is no order of columns. Name each column once, as in 'id north east height code', or with the letters P, N, E, Z and D. Countries disagree on x and y, so say east and north.</source>
   <translation>CONTROL_COLUMNS: '{text}' ist keine Spaltenfolge. Nennen Sie jede Spalte einmal, etwa 'id north east height code', oder mit den Buchstaben P, N, E, Z und D. Die Bedeutung von x und y hängt vom Land ab; schreiben Sie daher east und north.</translation>
  </message>
  <message>
   <source>CRS</source>
   <translation>KBS</translation>
  </message>
  <message>
   <source>CRS of points that come without one</source>
   <translation>KBS für Punkte, die keines haben</translation>
  </message>
  <message>
   <source>CRS of the file's coordinates</source>
   <translation>KBS der Koordinaten in der Datei</translation>
  </message>
  <message>
   <source>Cancel</source>
   <translation>Abbrechen</translation>
  </message>
  <message>
   <source>Cancelled.</source>
   <translation>Abgebrochen.</translation>
  </message>
  <message>
   <source>Cause</source>
   <translation>Ursache</translation>
  </message>
  <message>
   <source>Causes</source>
   <translation>Ursachen</translation>
  </message>
  <message>
   <source>Cell size (0 = automatic)</source>
   <translation>Zellgröße (0 = automatisch)</translation>
  </message>
  <message>
   <source>Centring</source>
   <translation>Zentrierung</translation>
  </message>
  <message>
   <source>Centring errors are</source>
   <translation>Zentrierfehler gelten</translation>
  </message>
  <message>
   <source>Centring of instrument and target: {value}.</source>
   <translation>Zentrierung von Instrument und Ziel: {value}.</translation>
  </message>
  <message>
   <source>Centring of targets</source>
   <translation>Zentrierung der Ziele</translation>
  </message>
  <message>
   <source>Changes</source>
   <translation>Änderungen</translation>
  </message>
  <message>
   <source>Changes and decisions</source>
   <translation>Änderungen und Entscheidungen</translation>
  </message>
  <message>
   <source>Changes to the input</source>
   <translation>Änderungen an der Eingabe</translation>
  </message>
  <message>
   <source>Checked</source>
   <translation>Kontrolliert</translation>
  </message>
  <message>
   <source>Checked by redundancy</source>
   <translation>Durch Redundanz kontrolliert</translation>
  </message>
  <message>
   <source>Checked in one direction only</source>
   <translation>Nur in einer Richtung kontrolliert</translation>
  </message>
  <message>
   <source>Choose a layer</source>
   <translation>Layer wählen</translation>
  </message>
  <message>
   <source>Choose another file, or add a layer to this GeoPackage: choose 'Save to GeoPackage' beside the output, and give a new layer name. In a script, write {example}</source>
   <translation>Wählen Sie eine andere Datei oder fügen Sie diesem GeoPackage einen Layer hinzu: Wählen Sie neben der Ausgabe 'In GeoPackage speichern' und geben Sie einen neuen Layernamen an. Schreiben Sie in einem Skript {example}</translation>
  </message>
  <message>
   <source>Choose the CRS and the instrument, then adjust.</source>
   <translation>Wählen Sie KBS und Instrument und gleichen Sie dann aus.</translation>
  </message>
  <message>
   <source>Choose the second only to reproduce programs such as STAR*NET.</source>
   <translation>Wählen Sie das Zweite nur, um Programme wie STAR*NET nachzurechnen.</translation>
  </message>
  <message>
   <source>Circle readings are azimuths</source>
   <translation>Kreisablesungen sind Richtungswinkel</translation>
  </message>
  <message>
   <source>Client</source>
   <translation>Auftraggeber</translation>
  </message>
  <message>
   <source>Code</source>
   <translation>Code</translation>
  </message>
  <message>
   <source>Code blocks with these codes are read as stations, but have no instrument height and no tie to the other points: {codes}. If they are feature codes, take them out of the station codes.</source>
   <translation>Codeblöcke mit diesen Codes werden als Standpunkte gelesen, haben aber keine Instrumentenhöhe und keine Verbindung zu den anderen Punkten: {codes}. Sind es Objektcodes, entfernen Sie sie aus den GSI-Codes eines neuen Standpunkts.</translation>
  </message>
  <message>
   <source>Code blocks with these codes look like stations, but are not read: {codes}. If they are stations, enter them as the station codes.</source>
   <translation>Codeblöcke mit diesen Codes sehen wie Standpunkte aus, werden aber nicht gelesen: {codes}. Sind es Standpunkte, tragen Sie sie als GSI-Codes eines neuen Standpunkts ein.</translation>
  </message>
  <message>
   <source>Column for '{name}'</source>
   <translation>Spalte für '{name}'</translation>
  </message>
  <message>
   <source>Column names with spaces between them, such as: direction slope zenith. Or: gnss.</source>
   <translation>Spaltennamen, durch Leerzeichen getrennt, etwa: direction slope zenith. Oder: gnss.</translation>
  </message>
  <message>
   <source>Column with one horizontal accuracy</source>
   <translation>Spalte mit einer Lagegenauigkeit</translation>
  </message>
  <message>
   <source>Columns of '{table}': {columns}.</source>
   <translation>Spalten von '{table}': {columns}.</translation>
  </message>
  <message>
   <source>Columns of a point list with no header</source>
   <translation>Spalten einer Punktliste ohne Kopfzeile</translation>
  </message>
  <message>
   <source>Computation</source>
   <translation>Berechnung</translation>
  </message>
  <message>
   <source>Computed</source>
   <translation>Berechnet</translation>
  </message>
  <message>
   <source>Computed, with accepted findings</source>
   <translation>Berechnet, mit akzeptierten Befunden</translation>
  </message>
  <message>
   <source>Computed, with warnings</source>
   <translation>Berechnet, mit Warnungen</translation>
  </message>
  <message>
   <source>Computes a station from its sights to known points, with its error ellipse.</source>
   <translation>Berechnet einen Standpunkt aus Zielungen zu bekannten Punkten, mit seiner Fehlerellipse.</translation>
  </message>
  <message>
   <source>Computes formulas for each row of a table, with the precision of the results.</source>
   <translation>Berechnet Formeln für jede Zeile einer Tabelle, mit der Genauigkeit der Ergebnisse.</translation>
  </message>
  <message>
   <source>Computes points by forward intersection or arc section, with their error ellipses.</source>
   <translation>Berechnet Punkte durch Vorwärtsschnitt oder Bogenschnitt, mit ihren Fehlerellipsen.</translation>
  </message>
  <message>
   <source>Computes points from GNSS baselines or repeated positions, with their ellipses.</source>
   <translation>Berechnet Punkte aus GNSS-Basislinien oder wiederholten Positionen, mit ihren Ellipsen.</translation>
  </message>
  <message>
   <source>Computes points from a direction and a distance, with their error ellipses.</source>
   <translation>Berechnet Punkte aus Richtung und Strecke, mit ihren Fehlerellipsen.</translation>
  </message>
  <message>
   <source>Confidence</source>
   <translation>Konfidenzniveau</translation>
  </message>
  <message>
   <source>Confidence (%)</source>
   <translation>Konfidenzniveau (%)</translation>
  </message>
  <message>
   <source>Confidence half-width of the bearing</source>
   <translation>Halbes Konfidenzintervall, Richtungswinkel</translation>
  </message>
  <message>
   <source>Confidence half-width of the height</source>
   <translation>Halbes Konfidenzintervall, Höhe</translation>
  </message>
  <message>
   <source>Confidence half-width of the length</source>
   <translation>Halbes Konfidenzintervall, Länge</translation>
  </message>
  <message>
   <source>Confidence of the input (%, 0 = standard values)</source>
   <translation>Konfidenzniveau der Eingabe (%, 0 = Standardwerte, 1σ)</translation>
  </message>
  <message>
   <source>Confidence semi-major axis</source>
   <translation>Große Konfidenzhalbachse</translation>
  </message>
  <message>
   <source>Confidence semi-minor axis</source>
   <translation>Kleine Konfidenzhalbachse</translation>
  </message>
  <message>
   <source>Contents</source>
   <translation>Inhalt</translation>
  </message>
  <message>
   <source>Control CRS</source>
   <translation>KBS der Festpunkte</translation>
  </message>
  <message>
   <source>Control points</source>
   <translation>Festpunkte</translation>
  </message>
  <message>
   <source>Control points are fixed, or weighted if they have standard deviations. For a free network give them the role 'datum', or give no control at all.</source>
   <translation>Festpunkte sind fest, oder gewichtet, wenn sie Standardabweichungen haben. Für ein freies Netz geben Sie ihnen die Rolle 'datum' oder gar keine Festpunkte an.</translation>
  </message>
  <message>
   <source>Coordinate operation</source>
   <translation>Koordinatenoperation</translation>
  </message>
  <message>
   <source>Coordinates cannot be transformed from '{source}' to '{target}', so the outputs stay as the input is. If that is wrong, set the input's CRS.</source>
   <translation>Koordinaten lassen sich nicht von '{source}' nach '{target}' transformieren, daher bleiben die Ausgaben im System der Eingabe. Ist das falsch, setzen Sie das KBS der Eingabe.</translation>
  </message>
  <message>
   <source>Copy the mends</source>
   <translation>Korrekturen kopieren</translation>
  </message>
  <message>
   <source>Corrects zenith angles measured on the ground. 0.13 is usual by day.</source>
   <translation>Korrigiert im Gelände gemessene Zenitwinkel. 0.13 ist bei Tag üblich.</translation>
  </message>
  <message>
   <source>Correlation</source>
   <translation>Korrelation</translation>
  </message>
  <message>
   <source>Correlation time</source>
   <translation>Korrelationszeit</translation>
  </message>
  <message>
   <source>Correlation time (s)</source>
   <translation>Korrelationszeit (s)</translation>
  </message>
  <message>
   <source>Correlation time used (s)</source>
   <translation>Verwendete Korrelationszeit (s)</translation>
  </message>
  <message>
   <source>Correlations</source>
   <translation>Korrelationen</translation>
  </message>
  <message>
   <source>Correlations are written for the first {limit} results only. Start the names of intermediate results with _ to leave them out.</source>
   <translation>Korrelationen werden nur für die ersten {limit} Ergebnisse geschrieben. Beginnen Sie die Namen von Zwischenergebnissen mit _, um sie wegzulassen.</translation>
  </message>
  <message>
   <source>Covaria needs Python libraries that are missing: {libraries}. Install them and restart QGIS. {remedy}</source>
   <translation>Covaria braucht Python-Bibliotheken, die fehlen: {libraries}. Installieren Sie sie und starten Sie QGIS neu. {remedy}</translation>
  </message>
  <message>
   <source>Curvature and refraction ({k:g}) are applied. A coefficient wrong by 0.1 changes the longest sight by {size:.1f} mm, which cancels only in reciprocal or balanced sights.</source>
   <translation>Erdkrümmung und Refraktion ({k:g}) werden angebracht. Ein um 0.1 falscher Koeffizient ändert die längste Zielung um {size:.1f} mm; das fällt nur bei gegenseitigen Zielungen oder gleichen Zielweiten heraus.</translation>
  </message>
  <message>
   <source>Date of computation</source>
   <translation>Berechnungsdatum</translation>
  </message>
  <message>
   <source>Datum</source>
   <translation>Datum</translation>
  </message>
  <message>
   <source>Datum point</source>
   <translation>Datumspunkt</translation>
  </message>
  <message>
   <source>Default precisions</source>
   <translation>Standardgenauigkeiten</translation>
  </message>
  <message>
   <source>Degrees of freedom of the variance</source>
   <translation>Freiheitsgrade der Varianz</translation>
  </message>
  <message>
   <source>Delete</source>
   <translation>Löschen</translation>
  </message>
  <message>
   <source>Derivative</source>
   <translation>Ableitung</translation>
  </message>
  <message>
   <source>Different heights are typed for {names}. The last is used: check it in the control.</source>
   <translation>Für {names} sind verschiedene Höhen eingegeben. Die letzte wird verwendet: Prüfen Sie sie in den Festpunkten.</translation>
  </message>
  <message>
   <source>Direction</source>
   <translation>Richtung</translation>
  </message>
  <message>
   <source>Direction precision</source>
   <translation>Richtungsgenauigkeit</translation>
  </message>
  <message>
   <source>Directions alone fail on the danger circle, which passes through the three targets. The log warns near it.</source>
   <translation>Richtungen allein versagen auf dem gefährlichen Kreis durch die drei Ziele. Das Protokoll warnt in seiner Nähe.</translation>
  </message>
  <message>
   <source>Directions, angles, azimuths, distances, zenith angles, levelling and GNSS vectors can share one table. Start values are found automatically.</source>
   <translation>Richtungen, Winkel, Richtungswinkel, Strecken, Zenitwinkel, Nivellement und GNSS-Vektoren können in einer Tabelle stehen. Näherungswerte werden automatisch gefunden.</translation>
  </message>
  <message>
   <source>Distance from the given height</source>
   <translation>Abstand zur gegebenen Höhe</translation>
  </message>
  <message>
   <source>Distance from the given position</source>
   <translation>Abstand zur gegebenen Lage</translation>
  </message>
  <message>
   <source>Distance precision</source>
   <translation>Streckengenauigkeit</translation>
  </message>
  <message>
   <source>Distances alone cannot tell a network from its mirror image. Give three points approximate positions to settle it.</source>
   <translation>Strecken allein unterscheiden ein Netz nicht von seinem Spiegelbild. Geben Sie drei Punkten Näherungskoordinaten.</translation>
  </message>
  <message>
   <source>Doubt [{code}]: {text}</source>
   <translation>Zweifel [{code}]: {text}</translation>
  </message>
  <message>
   <source>Doubts</source>
   <translation>Zweifel</translation>
  </message>
  <message>
   <source>Draws error ellipses and rectangles for points that already carry their precision.</source>
   <translation>Zeichnet Fehlerellipsen und Rechtecke für Punkte, die ihre Genauigkeit schon mitbringen.</translation>
  </message>
  <message>
   <source>Drop a survey file here.</source>
   <translation>Messdatei hier ablegen.</translation>
  </message>
  <message>
   <source>Each 100 m changes distances by 15.7 ppm, and moves points by up to {size:.4f} {unit}.</source>
   <translation>Je 100 m ändern sich Strecken um 15.7 ppm, und Punkte verschieben sich um bis zu {size:.4f} {unit}.</translation>
  </message>
  <message>
   <source>Each becomes a point of its own. A log with no stop always keeps them.</source>
   <translation>Jede wird ein eigener Punkt. Bei einer Aufzeichnung ohne Halt bleiben sie immer erhalten.</translation>
  </message>
  <message>
   <source>Each distance comes from the station before.</source>
   <translation>Jede Strecke kommt vom vorigen Standpunkt.</translation>
  </message>
  <message>
   <source>Each distance joins the stations above and below it.</source>
   <translation>Jede Strecke verbindet die Standpunkte darüber und darunter.</translation>
  </message>
  <message>
   <source>Each distance leads to the next station.</source>
   <translation>Jede Strecke führt zum nächsten Standpunkt.</translation>
  </message>
  <message>
   <source>Each distance of the traverse sheet is taken to lead to the next station, but may as well come from the one before. Write each on a row between its two stations.</source>
   <translation>Es wird angenommen, dass jede Strecke des Polygonzugformulars zum nächsten Standpunkt führt; sie könnte aber ebenso vom vorigen kommen. Schreiben Sie jede in eine Zeile zwischen ihre beiden Standpunkte.</translation>
  </message>
  <message>
   <source>Each input's share of each result's variance: it shows what to measure better.</source>
   <translation>Der Anteil jeder Eingangsgröße an der Varianz jedes Ergebnisses: Er zeigt, was besser zu messen ist.</translation>
  </message>
  <message>
   <source>Each misclosure comes with the standard deviation that the precisions predict. More than three times that points to a blunder.</source>
   <translation>Zu jedem Abschlussfehler steht die Standardabweichung, die die Genauigkeiten erwarten lassen. Mehr als das Dreifache deutet auf einen groben Fehler.</translation>
  </message>
  <message>
   <source>Each observation with its residual and its reliability. Suspects are drawn red.</source>
   <translation>Jede Beobachtung mit Verbesserung und Zuverlässigkeit. Verdächtige sind rot.</translation>
  </message>
  <message>
   <source>Each row needs 'station' and 'target', and one of: 'azimuth'; 'angle' from a 'backsight'; or 'direction', with another row that sights a known point. The length is a horizontal 'distance', or 'slope' with 'zenith'. A station may be a point that other rows determine.</source>
   <translation>Jede Zeile braucht 'station' und 'target' sowie eines von: 'azimuth'; 'angle' von einem 'backsight'; oder 'direction' mit einer weiteren Zeile zu einem bekannten Punkt. Die Länge ist eine horizontale 'distance' oder 'slope' mit 'zenith'. Ein Standpunkt darf durch andere Zeilen bestimmt sein.</translation>
  </message>
  <message>
   <source>Each row runs from the base in 'station' to the rover in 'target'. Give grid differences d_east and d_north (and dh), with sd_d_east, sd_d_north and rho_en; or geocentric dx, dy and dz, with cov_xx … cov_zz.</source>
   <translation>Jede Zeile führt von der Basis in 'station' zum Rover in 'target'. Geben Sie Koordinatenunterschiede d_east und d_north (und dh) mit sd_d_east, sd_d_north und rho_en an, oder geozentrische dx, dy und dz mit cov_xx … cov_zz.</translation>
  </message>
  <message>
   <source>East</source>
   <translation>Rechtswert</translation>
  </message>
  <message>
   <source>Edited in '{table}': {edits}</source>
   <translation>In '{table}' bearbeitet: {edits}</translation>
  </message>
  <message>
   <source>Effect of that blunder</source>
   <translation>Auswirkung dieses groben Fehlers</translation>
  </message>
  <message>
   <source>Ellipse scale bar</source>
   <translation>Ellipsenmaßstab</translation>
  </message>
  <message>
   <source>Ellipses</source>
   <translation>Ellipsen</translation>
  </message>
  <message>
   <source>Ellipses across the map</source>
   <translation>Ellipsen über die Karte</translation>
  </message>
  <message>
   <source>Ellipses from attributes</source>
   <translation>Ellipsen aus Attributen</translation>
  </message>
  <message>
   <source>Ellipsoidal height</source>
   <translation>Ellipsoidische Höhe</translation>
  </message>
  <message>
   <source>Encoding of text files</source>
   <translation>Kodierung von Textdateien</translation>
  </message>
  <message>
   <source>Epochs</source>
   <translation>Epochen</translation>
  </message>
  <message>
   <source>Epochs averaged</source>
   <translation>Gemittelte Epochen</translation>
  </message>
  <message>
   <source>Epochs belong together by their 'id' where names repeat, and else by where the receiver stood still. Float and outlying epochs are left out.</source>
   <translation>Epochen werden nach ihrer 'id' zusammengefasst, wenn sich Namen wiederholen, sonst danach, wo der Empfänger stillstand. Float-Epochen und Ausreißer werden weggelassen.</translation>
  </message>
  <message>
   <source>Epochs left out: {count}. For each: {reason}</source>
   <translation>Weggelassene Epochen: {count}. Für jede gilt: {reason}</translation>
  </message>
  <message>
   <source>Error budget</source>
   <translation>Fehlerbudget</translation>
  </message>
  <message>
   <source>Errors that many observations share. One that cannot be determined is left out.</source>
   <translation>Fehler, die vielen Beobachtungen gemeinsam sind. Nicht bestimmbare werden weggelassen.</translation>
  </message>
  <message>
   <source>Estimate: {what}</source>
   <translation>Mitschätzen: {what}</translation>
  </message>
  <message>
   <source>Every doubt, warning and note, with its code and where to look.</source>
   <translation>Alle Zweifel, Warnungen und Hinweise, mit Code und Fundstelle.</translation>
  </message>
  <message>
   <source>Every point meets the target precision.</source>
   <translation>Jeder Punkt erreicht die Sollgenauigkeit.</translation>
  </message>
  <message>
   <source>Every point with its coordinates and precision. Can be the control of another run.</source>
   <translation>Jeder Punkt mit Koordinaten und Genauigkeit. Als Festpunkte eines weiteren Laufs verwendbar.</translation>
  </message>
  <message>
   <source>Everything passed</source>
   <translation>Alles bestanden</translation>
  </message>
  <message>
   <source>Exact, having no sd_ column: {names}.</source>
   <translation>Fehlerfrei, da ohne sd_-Spalte: {names}.</translation>
  </message>
  <message>
   <source>Exaggeration</source>
   <translation>Vergrößerung</translation>
  </message>
  <message>
   <source>Exaggeration (0 = automatic)</source>
   <translation>Vergrößerung (0 = automatisch)</translation>
  </message>
  <message>
   <source>Exaggeration of the shapes</source>
   <translation>Vergrößerung der Figuren</translation>
  </message>
  <message>
   <source>Excess removed (%)</source>
   <translation>Beseitigte Überschreitung (%)</translation>
  </message>
  <message>
   <source>Exponents are limited to ±{limit}.</source>
   <translation>Exponenten sind auf ±{limit} begrenzt.</translation>
  </message>
  <message>
   <source>Export the job as {formats}.</source>
   <translation>Exportieren Sie den Job als {formats}.</translation>
  </message>
  <message>
   <source>Export the positions or vectors with their covariances as a CSV table.</source>
   <translation>Exportieren Sie die Positionen oder Vektoren mit ihren Kovarianzen als CSV-Tabelle.</translation>
  </message>
  <message>
   <source>Export to GNU Gama</source>
   <translation>Nach GNU Gama exportieren</translation>
  </message>
  <message>
   <source>Extent</source>
   <translation>Ausdehnung</translation>
  </message>
  <message>
   <source>Factor on GNSS precisions</source>
   <translation>Faktor für GNSS-Genauigkeiten</translation>
  </message>
  <message>
   <source>Failed</source>
   <translation>Nicht bestanden</translation>
  </message>
  <message>
   <source>Features whose vertices lie on the points, or a table with 'station' and 'target'.</source>
   <translation>Objekte, deren Stützpunkte auf den Punkten liegen, oder eine Tabelle mit 'station' und 'target'.</translation>
  </message>
  <message>
   <source>Fill in the correlation, or remove the row.</source>
   <translation>Tragen Sie die Korrelation ein oder entfernen Sie die Zeile.</translation>
  </message>
  <message>
   <source>Fill in the staff readings.</source>
   <translation>Tragen Sie die Lattenablesungen ein.</translation>
  </message>
  <message>
   <source>Findings</source>
   <translation>Befunde</translation>
  </message>
  <message>
   <source>First cause</source>
   <translation>Erste Ursache</translation>
  </message>
  <message>
   <source>First quantity</source>
   <translation>Erste Größe</translation>
  </message>
  <message>
   <source>Fit of the control</source>
   <translation>Einpassung der Festpunkte</translation>
  </message>
  <message>
   <source>Fits</source>
   <translation>Passt</translation>
  </message>
  <message>
   <source>Fixed control</source>
   <translation>Festpunkt</translation>
  </message>
  <message>
   <source>Floor</source>
   <translation>Sockelfehler</translation>
  </message>
  <message>
   <source>For a layer from a field app or a GNSS controller. HRMS, CEP and the like are found by their names. An accuracy of 0 means unknown.</source>
   <translation>Für einen Layer aus einer Feld-App oder einem GNSS-Feldrechner. HRMS, CEP und Ähnliches werden am Namen erkannt. Eine Genauigkeit von 0 bedeutet unbekannt.</translation>
  </message>
  <message>
   <source>For a model that takes any GNSS file. If these hold vectors, they are adjusted from their base, and nothing is averaged.</source>
   <translation>Für ein Modell, das beliebige GNSS-Dateien annimmt. Enthalten die Beobachtungen Vektoren, werden diese von ihrer Basis aus ausgeglichen, und nichts wird gemittelt.</translation>
  </message>
  <message>
   <source>For a plain table with east and north. Without a CRS, it is taken as a local plane.</source>
   <translation>Für eine einfache Tabelle mit east und north. Ohne KBS gilt sie als örtliche Ebene.</translation>
  </message>
  <message>
   <source>For angles written without a unit. Their standard deviations are in arcseconds, or in mgon with gon. Packed 30.1520 means 30°15'20".</source>
   <translation>Für Winkel ohne Einheit. Ihre Standardabweichungen sind in Bogensekunden, bei Gon in mgon. Gepackt bedeutet 30.1520 den Winkel 30°15'20".</translation>
  </message>
  <message>
   <source>For distances, heights and standard deviations, in and out. East and north are in the unit of their CRS.</source>
   <translation>Für Strecken, Höhen und Standardabweichungen, bei Ein- und Ausgabe. Rechts- und Hochwert haben die Einheit ihres KBS.</translation>
  </message>
  <message>
   <source>For each component of a vector that has no standard deviation. Its dh gets twice this.</source>
   <translation>Für jede Komponente eines Vektors ohne Standardabweichung. Sein dh erhält das Doppelte.</translation>
  </message>
  <message>
   <source>For semi-axes or per-axis values that a report gives at a confidence such as 95 %. At 95 %, semi-axes are divided by 2.448, and per-axis values by 1.960.</source>
   <translation>Für Halbachsen oder Werte je Achse, die ein Bericht mit einem Konfidenzniveau wie 95 % angibt. Bei 95 % werden Halbachsen durch 2.448 und Werte je Achse durch 1.960 geteilt.</translation>
  </message>
  <message>
   <source>For setups with no backsight, where the file does not show that the circle was oriented.</source>
   <translation>Für Aufstellungen ohne Anschlusspunkt, wenn die Datei nicht zeigt, dass der Teilkreis orientiert war.</translation>
  </message>
  <message>
   <source>For the half-widths of lengths and bearings.</source>
   <translation>Für die halben Konfidenzintervalle von Längen und Richtungswinkeln.</translation>
  </message>
  <message>
   <source>For values from the instrument, choose ground: scale factor, convergence and curvature are then applied. For textbook exercises and reduced values, choose grid.</source>
   <translation>Wählen Sie für Werte aus dem Instrument Gelände: Maßstab, Meridiankonvergenz und Erdkrümmung werden dann angebracht. Für Lehrbuchaufgaben und reduzierte Werte wählen Sie Gitter.</translation>
  </message>
  <message>
   <source>For your own limit only; the standards use 95 %.</source>
   <translation>Nur für den eigenen Grenzwert; die Normen verwenden 95 %.</translation>
  </message>
  <message>
   <source>Formula line {line}, at '{word}': {remedy}</source>
   <translation>Formelzeile {line}, bei '{word}': {remedy}</translation>
  </message>
  <message>
   <source>Formulas</source>
   <translation>Formeln</translation>
  </message>
  <message>
   <source>Formulas take east and north to be in {unit}, which is not the unit of '{crs}'. Change the length unit or the CRS.</source>
   <translation>Formeln nehmen east und north in {unit} an; das ist nicht die Einheit von '{crs}'. Ändern Sie die Längeneinheit oder das KBS.</translation>
  </message>
  <message>
   <source>Forward</source>
   <translation>Vorwärts</translation>
  </message>
  <message>
   <source>Forward intersection: rows from two or more known stations with 'azimuth', 'angle' and 'backsight', or oriented 'direction'. Arc section: rows with 'distance'. Two distances have two solutions: write left or right in 'side', looking from the first row's station to the second's.</source>
   <translation>Vorwärtsschnitt: Zeilen von zwei oder mehr bekannten Standpunkten mit 'azimuth', 'angle' und 'backsight' oder orientierter 'direction'. Bogenschnitt: Zeilen mit 'distance'. Zwei Strecken haben zwei Lösungen: Schreiben Sie left oder right in 'side', vom Standpunkt der ersten Zeile zu dem der zweiten gesehen.</translation>
  </message>
  <message>
   <source>Free the height of {point}</source>
   <translation>Höhe von {point} freigeben</translation>
  </message>
  <message>
   <source>Free the point</source>
   <translation>Punkt freigeben</translation>
  </message>
  <message>
   <source>Free the position of {point}</source>
   <translation>Lage von {point} freigeben</translation>
  </message>
  <message>
   <source>Free {point}</source>
   <translation>{point} freigeben</translation>
  </message>
  <message>
   <source>From layers…</source>
   <translation>Aus Layern…</translation>
  </message>
  <message>
   <source>Further cause</source>
   <translation>Weitere Ursache</translation>
  </message>
  <message>
   <source>Further pairs for relative ellipses</source>
   <translation>Weitere Paare für relative Ellipsen</translation>
  </message>
  <message>
   <source>Further unknowns</source>
   <translation>Zusatzunbekannte</translation>
  </message>
  <message>
   <source>G2 and G3 are read as standard deviations and correlations, as in old SurvCE.</source>
   <translation>G2 und G3 werden wie im alten SurvCE als Standardabweichungen und Korrelationen gelesen.</translation>
  </message>
  <message>
   <source>GNSS baselines</source>
   <translation>GNSS-Basislinien</translation>
  </message>
  <message>
   <source>GNSS errors change slowly, so 300 epochs at one a second are worth about three measurements. The stated precision is used unless the epochs scatter more. The points can be the control of another run.</source>
   <translation>GNSS-Fehler ändern sich langsam; 300 Epochen im Sekundentakt sind daher etwa drei Messungen wert. Die angegebene Genauigkeit wird verwendet, sofern die Epochen nicht stärker streuen. Die Punkte sind als Festpunkte eines weiteren Laufs verwendbar.</translation>
  </message>
  <message>
   <source>GNSS is mixed with levelling or zenith angles, and the geoid is taken as level. A usual slope of {slope:g} mm per km would put heights up to {size:.4f} {unit} off. Give a geoid model, or estimate the geoid tilt.</source>
   <translation>GNSS ist mit Nivellement oder Zenitwinkeln gemischt, und das Geoid gilt als nicht geneigt. Eine übliche Neigung von {slope:g} mm je km würde Höhen um bis zu {size:.4f} {unit} verfälschen. Geben Sie ein Geoidmodell an oder schätzen Sie die Geoidneigung mit.</translation>
  </message>
  <message>
   <source>GNSS points may have one horizontal accuracy instead, such as HRMS. Where its header does not say what it is, say so below. An accuracy of 0 means unknown.</source>
   <translation>GNSS-Punkte können stattdessen eine einzige Lagegenauigkeit haben, etwa HRMS. Sagt die Kopfzeile nicht, was sie bedeutet, geben Sie es unten an. Eine Genauigkeit von 0 bedeutet unbekannt.</translation>
  </message>
  <message>
   <source>GNSS positions</source>
   <translation>GNSS-Positionen</translation>
  </message>
  <message>
   <source>GNSS precision</source>
   <translation>GNSS-Genauigkeit</translation>
  </message>
  <message>
   <source>GSI codes of a new station</source>
   <translation>GSI-Codes eines neuen Standpunkts</translation>
  </message>
  <message>
   <source>GSI codes of a new target height</source>
   <translation>GSI-Codes einer neuen Zielhöhe</translation>
  </message>
  <message>
   <source>Gama cannot correlate {quantities}: they belong to different groups there. Leave out those correlations, or CENTRING and HEIGHT_PRECISION, or choose the independent CENTRING_MODEL.</source>
   <translation>Gama kann {quantities} nicht korrelieren: Sie gehören dort zu verschiedenen Gruppen. Lassen Sie diese Korrelationen oder CENTRING und HEIGHT_PRECISION weg, oder wählen Sie das unabhängige CENTRING_MODEL.</translation>
  </message>
  <message>
   <source>Gama cannot hold the point names {points}. Rename them.</source>
   <translation>Gama kann die Punktnamen {points} nicht speichern. Benennen Sie sie um.</translation>
  </message>
  <message>
   <source>Gama computes on a grid, and '{crs}' has none. Choose a projected CRS.</source>
   <translation>Gama rechnet in einem Gitter, und '{crs}' hat keines. Wählen Sie ein projiziertes KBS.</translation>
  </message>
  <message>
   <source>Gama file</source>
   <translation>Gama-Datei</translation>
  </message>
  <message>
   <source>Gama takes the variances estimated by group as known. Its standard deviations are the same, but its confidence regions are smaller.</source>
   <translation>Gama nimmt die gruppenweise geschätzten Varianzen als bekannt an. Seine Standardabweichungen sind dieselben, seine Konfidenzbereiche aber kleiner.</translation>
  </message>
  <message>
   <source>Gama's observations are reduced to a plane: adjust them as 'grid'.</source>
   <translation>Gamas Beobachtungen sind in die Ebene reduziert: Gleichen Sie sie als 'Gitter' aus.</translation>
  </message>
  <message>
   <source>Gama's reduction to the ellipsoid is not applied.</source>
   <translation>Gamas Reduktion auf das Ellipsoid wird nicht angebracht.</translation>
  </message>
  <message>
   <source>Geoid height</source>
   <translation>Geoidundulation</translation>
  </message>
  <message>
   <source>Geoid model</source>
   <translation>Geoidmodell</translation>
  </message>
  <message>
   <source>Give a 'direction' to three or more known targets, or two 'angle' rows with 'backsight'. With distances it is a free station, and two targets are enough. Further rows may shoot new points from the station.</source>
   <translation>Geben Sie je eine 'direction' zu drei oder mehr bekannten Zielen an, oder zwei Zeilen 'angle' mit 'backsight'. Mit Strecken ist es eine freie Stationierung, und zwei Ziele genügen. Weitere Zeilen können Neupunkte vom Standpunkt aufnehmen.</translation>
  </message>
  <message>
   <source>Give a correlation time of 0 seconds or more, and an interval of more than 0.</source>
   <translation>Geben Sie eine Korrelationszeit von mindestens 0 Sekunden und ein Intervall größer als 0 an.</translation>
  </message>
  <message>
   <source>Give a positive factor, or leave the cell empty.</source>
   <translation>Geben Sie einen positiven Faktor an oder lassen Sie die Zelle leer.</translation>
  </message>
  <message>
   <source>Give a positive number with its unit.</source>
   <translation>Geben Sie eine positive Zahl mit Einheit an.</translation>
  </message>
  <message>
   <source>Give a whole number from 1, or leave the cell empty.</source>
   <translation>Geben Sie eine ganze Zahl ab 1 an oder lassen Sie die Zelle leer.</translation>
  </message>
  <message>
   <source>Give control points, observations, or both.</source>
   <translation>Geben Sie Festpunkte, Beobachtungen oder beides an.</translation>
  </message>
  <message>
   <source>Give planned sightings, or a range within which all pairs are observed.</source>
   <translation>Geben Sie geplante Zielungen an oder eine Reichweite, in der alle Paare beobachtet werden.</translation>
  </message>
  <message>
   <source>Give the angle or the directions at each station, and the length of each leg, in any order. The traverse runs between known points or in a loop, with or without orientation at its ends. Side shots are computed too.</source>
   <translation>Geben Sie Winkel oder Richtungen auf jedem Standpunkt und jede Seitenlänge an, in beliebiger Reihenfolge. Der Zug verläuft zwischen bekannten Punkten oder als Ring, mit oder ohne Richtungsanschluss. Polar angehängte Punkte werden mitberechnet.</translation>
  </message>
  <message>
   <source>Give the output another name.</source>
   <translation>Geben Sie der Ausgabe einen anderen Namen.</translation>
  </message>
  <message>
   <source>Give the point a name.</source>
   <translation>Geben Sie dem Punkt einen Namen.</translation>
  </message>
  <message>
   <source>Give these as the correlations of a run that uses the points as its control.</source>
   <translation>Geben Sie diese als Korrelationen eines Laufs an, der die Punkte als Festpunkte verwendet.</translation>
  </message>
  <message>
   <source>Give this angle its unit, as in 200 gon or 180°.</source>
   <translation>Geben Sie diesem Winkel seine Einheit, etwa 200 gon oder 180°.</translation>
  </message>
  <message>
   <source>Global test</source>
   <translation>Globaltest</translation>
  </message>
  <message>
   <source>Global test failed: σ₀ = {sigma0:.3f} &lt; {limit:.3f}. The precisions are too pessimistic, or the observations are not independent.</source>
   <translation>Globaltest nicht bestanden: σ₀ = {sigma0:.3f} &lt; {limit:.3f}. Die Genauigkeiten sind zu pessimistisch, oder die Beobachtungen sind nicht unabhängig.</translation>
  </message>
  <message>
   <source>Global test failed: σ₀ = {sigma0:.3f} &gt; {limit:.3f}. There is a blunder, or the precisions are too optimistic.</source>
   <translation>Globaltest nicht bestanden: σ₀ = {sigma0:.3f} &gt; {limit:.3f}. Es gibt einen groben Fehler, oder die Genauigkeiten sind zu optimistisch.</translation>
  </message>
  <message>
   <source>Global test passed</source>
   <translation>Globaltest bestanden</translation>
  </message>
  <message>
   <source>Global test passed: σ₀ = {sigma0:.3f} ≤ {limit:.3f}.</source>
   <translation>Globaltest bestanden: σ₀ = {sigma0:.3f} ≤ {limit:.3f}.</translation>
  </message>
  <message>
   <source>Grid north</source>
   <translation>Gitternord</translation>
  </message>
  <message>
   <source>Grid scale factor</source>
   <translation>Maßstabsfaktor der Abbildung</translation>
  </message>
  <message>
   <source>Grid to reduce to</source>
   <translation>Zielgitter der Reduktion</translation>
  </message>
  <message>
   <source>Grid: east and north. Principal: along the ellipse's axes. Observations: along the point's two lines of position. Each kind touches the confidence ellipse.</source>
   <translation>Gitter: Ost und Nord. Hauptachsen: längs der Ellipsenachsen. Beobachtungen: längs der beiden Standlinien des Punktes. Jede Art berührt die Konfidenzellipse.</translation>
  </message>
  <message>
   <source>Height</source>
   <translation>Höhe</translation>
  </message>
  <message>
   <source>Height difference</source>
   <translation>Höhenunterschied</translation>
  </message>
  <message>
   <source>Height differences</source>
   <translation>Höhenunterschiede</translation>
  </message>
  <message>
   <source>Heights</source>
   <translation>Höhen</translation>
  </message>
  <message>
   <source>Helmert's point error</source>
   <translation>Helmertscher Punktfehler</translation>
  </message>
  <message>
   <source>Help</source>
   <translation>Hilfe</translation>
  </message>
  <message>
   <source>Hold weighted control</source>
   <translation>Gewichtete Festpunkte festhalten</translation>
  </message>
  <message>
   <source>Hor. dist.</source>
   <translation>Hz-Strecke</translation>
  </message>
  <message>
   <source>How far a drawn vertex may lie from the point that it stands for.</source>
   <translation>Wie weit ein gezeichneter Stützpunkt vom gemeinten Punkt entfernt sein darf.</translation>
  </message>
  <message>
   <source>How long an error lasts. 60 s suits fixed RTK under an open sky; take 300 s near walls and trees, and 1800 s with no fix. If the log shows a longer time, that is used.</source>
   <translation>Wie lange ein Fehler anhält. 60 s passen zu RTK-Fix unter freiem Himmel; nehmen Sie 300 s nahe Wänden und Bäumen und 1800 s ohne Fix. Zeigt die Aufzeichnung eine längere Zeit, wird diese verwendet.</translation>
  </message>
  <message>
   <source>How many ellipses stand along the longer side.</source>
   <translation>Wie viele Ellipsen entlang der längeren Seite stehen.</translation>
  </message>
  <message>
   <source>How precisely each observed pair of points is known, one relative to the other.</source>
   <translation>Wie genau die Punkte jedes beobachteten Paares relativ zueinander bekannt sind.</translation>
  </message>
  <message>
   <source>How the new point would be measured.</source>
   <translation>Wie der Neupunkt gemessen würde.</translation>
  </message>
  <message>
   <source>If neither this nor the project has a CRS, the outputs keep that of the input.</source>
   <translation>Ist weder hier noch im Projekt ein KBS gesetzt, behalten die Ausgaben das der Eingabe.</translation>
  </message>
  <message>
   <source>If the disk is full, make room. If another program has the file open, close it. Then try again.</source>
   <translation>Ist der Datenträger voll, schaffen Sie Platz. Hat ein anderes Programm die Datei geöffnet, schließen Sie sie. Versuchen Sie es dann erneut.</translation>
  </message>
  <message>
   <source>Import and export</source>
   <translation>Import und Export</translation>
  </message>
  <message>
   <source>Import survey file</source>
   <translation>Messdatei importieren</translation>
  </message>
  <message>
   <source>Import the instrument's own file, or put the observations in a table.</source>
   <translation>Importieren Sie die Originaldatei des Instruments oder tragen Sie die Beobachtungen in eine Tabelle ein.</translation>
  </message>
  <message>
   <source>In '{crs}', the points of '{table}' lie {km:.0f} km from their own latitudes and longitudes. Check the CRS and its zone, and the order of the coordinates.</source>
   <translation>In '{crs}' liegen die Punkte von '{table}' {km:.0f} km von ihren eigenen Breiten und Längen entfernt. Prüfen Sie das KBS, seine Zone und die Reihenfolge der Koordinaten.</translation>
  </message>
  <message>
   <source>In '{file}', the sheets {sheets} could also be {name}, and are not read. Load the one you mean as a layer, or put all rows on one sheet.</source>
   <translation>In '{file}' kämen auch die Blätter {sheets} für {name} in Frage; sie werden nicht gelesen. Laden Sie das gemeinte als Layer oder stellen Sie alle Zeilen auf ein Blatt.</translation>
  </message>
  <message>
   <source>In '{file}', the sheets {sheets} could each be {parameter}. Load the right one as a layer, or add '|layername={sheet}' to the file's path.</source>
   <translation>In '{file}' kommt jedes der Blätter {sheets} für {parameter} in Frage. Laden Sie das richtige als Layer oder hängen Sie '|layername={sheet}' an den Dateipfad an.</translation>
  </message>
  <message>
   <source>In '{table}', '{column}' has only whole numbers, and the columns after it are not read: {columns}. If they are its minutes and seconds, name them 'min' and 'sec', or 'c' and 'cc' for gon. If not, start their names with 'note'.</source>
   <translation>In '{table}' hat '{column}' nur ganze Zahlen, und die Spalten danach werden nicht gelesen: {columns}. Sind es die Minuten und Sekunden dazu, nennen Sie sie 'min' und 'sec', bei Gon 'c' und 'cc'. Sonst beginnen Sie ihre Namen mit 'note'.</translation>
  </message>
  <message>
   <source>In '{table}', east and north differ from where these points are drawn: {points}. The drawn positions are used. Type the right coordinates again, or empty them.</source>
   <translation>In '{table}' weichen Rechts- und Hochwert von der gezeichneten Lage dieser Punkte ab: {points}. Die gezeichnete Lage wird verwendet. Geben Sie die richtigen Koordinaten erneut ein oder leeren Sie die Felder.</translation>
  </message>
  <message>
   <source>In '{table}', the column 'sd' could be a slope distance or a standard deviation. Rename it 'slope', or 'sd_' and the name of its column.</source>
   <translation>In '{table}' kann die Spalte 'sd' eine Schrägstrecke oder eine Standardabweichung sein. Nennen Sie sie 'slope' oder 'sd_' mit dem Namen ihrer Spalte.</translation>
  </message>
  <message>
   <source>In '{table}', the column '{column}' names a unit that does not fit it. Correct or remove the unit.</source>
   <translation>In '{table}' nennt die Spalte '{column}' eine unpassende Einheit. Korrigieren oder entfernen Sie die Einheit.</translation>
  </message>
  <message>
   <source>In '{table}', the column after '{column}' has no title, and is taken for its minutes. Name it 'min', or 'c' for gon, or whatever else it is.</source>
   <translation>In '{table}' hat die Spalte nach '{column}' keinen Titel und gilt als deren Minuten. Nennen Sie sie 'min', bei Gon 'c', oder nach dem, was sie sonst enthält.</translation>
  </message>
  <message>
   <source>In '{table}', the columns {columns} could each be '{name}'. Give the right one that name.</source>
   <translation>In '{table}' könnte jede der Spalten {columns} '{name}' sein. Geben Sie der richtigen diesen Namen.</translation>
  </message>
  <message>
   <source>In '{table}', the columns {columns} could each be '{name}'. Rename all but one, or choose one under the advanced parameters.</source>
   <translation>In '{table}' könnte jede der Spalten {columns} '{name}' sein. Benennen Sie alle bis auf eine um oder wählen Sie eine in den erweiterten Parametern.</translation>
  </message>
  <message>
   <source>In '{table}', the rows above the header are skipped.</source>
   <translation>In '{table}' werden die Zeilen über der Kopfzeile übersprungen.</translation>
  </message>
  <message>
   <source>In '{table}', these rows hold totals or means of the others, and are left out: {rows}. If one is a point or a sighting, give it another name and move it to the top.</source>
   <translation>In '{table}' enthalten diese Zeilen Summen oder Mittel der übrigen und werden weggelassen: {rows}. Ist eine davon ein Punkt oder eine Zielung, benennen Sie sie um und verschieben Sie sie nach ganz oben.</translation>
  </message>
  <message>
   <source>In a plane, curvature and refraction are not applied.</source>
   <translation>In einer Ebene werden Erdkrümmung und Refraktion nicht angebracht.</translation>
  </message>
  <message>
   <source>In a traverse sheet, an angle lies between the stations above and below it. Add a row for the point that was sighted. If it is a bearing, name its column 'bearing'.</source>
   <translation>In einem Polygonzugformular liegt ein Winkel zwischen den Standpunkten darüber und darunter. Ergänzen Sie eine Zeile für den angezielten Punkt. Ist es ein Richtungswinkel, nennen Sie die Spalte 'bearing'.</translation>
  </message>
  <message>
   <source>In doubt</source>
   <translation>Zweifelhaft</translation>
  </message>
  <message>
   <source>In doubt: {run}</source>
   <translation>Zweifelhaft: {run}</translation>
  </message>
  <message>
   <source>In packed D.MMSS, minutes and seconds are below 60. Correct the angle, or the angle unit.</source>
   <translation>Im gepackten Format G.MMSS liegen Minuten und Sekunden unter 60. Korrigieren Sie den Winkel oder die Winkeleinheit.</translation>
  </message>
  <message>
   <source>In radians, as 'Angles' does not list them: {names}.</source>
   <translation>Im Bogenmaß, da 'Winkel' sie nicht nennt: {names}.</translation>
  </message>
  <message>
   <source>In rows {rows}, 'dh' is taken from mark to mark, so 'hi' and 'ht' are not applied to it. If it runs from the instrument to the target, add 'hi' and subtract 'ht'. Then empty those cells.</source>
   <translation>In den Zeilen {rows} gilt 'dh' von Marke zu Marke, daher werden 'hi' und 'ht' nicht angebracht. Reicht der Wert vom Instrument zum Ziel, addieren Sie 'hi' und ziehen Sie 'ht' ab. Leeren Sie dann diese Zellen.</translation>
  </message>
  <message>
   <source>In rows {rows}, '{column}' follows from {sources} to the last digit, so it is no further observation and is left out. If it was measured on its own, give its standard deviation in a column '{deviation}'.</source>
   <translation>In den Zeilen {rows} folgt '{column}' bis zur letzten Stelle aus {sources}, ist also keine weitere Beobachtung und wird weggelassen. Wurde der Wert eigens gemessen, geben Sie seine Standardabweichung in einer Spalte '{deviation}' an.</translation>
  </message>
  <message>
   <source>In rows {rows}, the reduced level does not follow from the staff readings. The readings are used: check them, and which column each stands in.</source>
   <translation>In den Zeilen {rows} folgt die berechnete Höhe nicht aus den Lattenablesungen. Die Ablesungen werden verwendet: Prüfen Sie sie und in welcher Spalte jede steht.</translation>
  </message>
  <message>
   <source>In the units of the output CRS.</source>
   <translation>In den Einheiten des Ausgabe-KBS.</translation>
  </message>
  <message>
   <source>Input</source>
   <translation>Eingangsgröße</translation>
  </message>
  <message>
   <source>Install QGIS with the official installer, which includes them.</source>
   <translation>Installieren Sie QGIS mit dem offiziellen Installationsprogramm, das sie enthält.</translation>
  </message>
  <message>
   <source>Instrument</source>
   <translation>Instrument</translation>
  </message>
  <message>
   <source>Intersection</source>
   <translation>Vorwärts- und Bogenschnitt</translation>
  </message>
  <message>
   <source>Interval between epochs (s)</source>
   <translation>Intervall zwischen Epochen (s)</translation>
  </message>
  <message>
   <source>It can turn about '{point}': the orientation is lacking. Add a direction to a second known point, or an azimuth.</source>
   <translation>Er kann sich um '{point}' drehen: Die Orientierung fehlt. Ergänzen Sie eine Richtung zu einem zweiten bekannten Punkt oder einen Richtungswinkel.</translation>
  </message>
  <message>
   <source>It has no position, or is not in use.</source>
   <translation>Sie hat keine Position oder wird nicht verwendet.</translation>
  </message>
  <message>
   <source>It has no position.</source>
   <translation>Er hat keine Lage.</translation>
  </message>
  <message>
   <source>It has only an approximate position or height, and no observation.</source>
   <translation>Er hat nur eine genäherte Lage oder Höhe und keine Beobachtung.</translation>
  </message>
  <message>
   <source>It is a scale of {factor:.6f} about {station}. Check the length unit, the CRS and the job's scale factor.</source>
   <translation>Es ist ein Maßstab von {factor:.6f} mit Zentrum {station}. Prüfen Sie die Längeneinheit, das KBS und den Maßstabsfaktor des Jobs.</translation>
  </message>
  <message>
   <source>It is a shift of {east} east and {north} north. Check the name and the coordinates of {station}, and the CRS.</source>
   <translation>Es ist eine Verschiebung um {east} nach Ost und {north} nach Nord. Prüfen Sie Namen und Koordinaten von {station} sowie das KBS.</translation>
  </message>
  <message>
   <source>It is a shift of {length} along each sight. Check the prism constant.</source>
   <translation>Es ist eine Verschiebung um {length} längs jeder Zielung. Prüfen Sie die Prismenkonstante.</translation>
  </message>
  <message>
   <source>It is a shift of {length}. Check the height of {station}, and the instrument and target heights.</source>
   <translation>Es ist eine Verschiebung um {length}. Prüfen Sie die Höhe von {station} sowie die Instrumenten- und Zielhöhen.</translation>
  </message>
  <message>
   <source>It is a shift with a turn of {angle}. Check the coordinates of {station} and of its backsights, and whether the job was localised.</source>
   <translation>Es ist eine Verschiebung mit einer Drehung von {angle}. Prüfen Sie die Koordinaten von {station} und seinen Anschlusspunkten und ob der Job eine lokale Transformation hat.</translation>
  </message>
  <message>
   <source>It is a turn of {angle} about {station}. Check that setup's backsight, its coordinates and its azimuth.</source>
   <translation>Es ist eine Drehung von {angle} um {station}. Prüfen Sie den Anschlusspunkt dieser Aufstellung, seine Koordinaten und seinen Richtungswinkel.</translation>
  </message>
  <message>
   <source>It is an outlier, far from the other epochs.</source>
   <translation>Sie ist ein Ausreißer, weit entfernt von den übrigen Epochen.</translation>
  </message>
  <message>
   <source>It is not a number. Correct it, or leave the cell empty.</source>
   <translation>Das ist keine Zahl. Korrigieren Sie sie oder lassen Sie die Zelle leer.</translation>
  </message>
  <message>
   <source>It is not a time. Write seconds, 14:30:05 or 2024-05-14 14:30:05; or rename the column, and give the interval.</source>
   <translation>Das ist keine Zeitangabe. Schreiben Sie Sekunden, 14:30:05 oder 2024-05-14 14:30:05; oder benennen Sie die Spalte um und geben Sie das Intervall an.</translation>
  </message>
  <message>
   <source>It is not in the control, and no observation ties it to a known position. Check the names, add control, or give some points the role 'datum'.</source>
   <translation>Er ist kein Festpunkt, und keine Beobachtung schließt ihn an eine bekannte Lage an. Prüfen Sie die Namen, ergänzen Sie Festpunkte oder geben Sie einigen Punkten die Rolle 'datum'.</translation>
  </message>
  <message>
   <source>It is read as: {meaning}.</source>
   <translation>Gelesen als: {meaning}.</translation>
  </message>
  <message>
   <source>It is tied to '{point}' alone, and the scale is lacking. Add a distance, or a sight from a second known point.</source>
   <translation>Er hängt nur an '{point}', und der Maßstab fehlt. Ergänzen Sie eine Strecke oder eine Zielung von einem zweiten bekannten Punkt.</translation>
  </message>
  <message>
   <source>It lies apart from the stops: the receiver moved, or its position jumped.</source>
   <translation>Sie liegt abseits der Halte: Der Empfänger wurde bewegt, oder seine Position ist gesprungen.</translation>
  </message>
  <message>
   <source>It states no precision, and has too few different epochs to show one. Choose the column with the accuracy, or give a floor.</source>
   <translation>Er nennt keine Genauigkeit und hat zu wenige verschiedene Epochen, um eine abzuleiten. Wählen Sie die Spalte mit der Genauigkeit oder geben Sie einen Sockelfehler an.</translation>
  </message>
  <message>
   <source>Its coordinates stay as given, and its errors still enter the ellipses.</source>
   <translation>Ihre Koordinaten bleiben wie gegeben, ihre Fehler gehen dennoch in die Ellipsen ein.</translation>
  </message>
  <message>
   <source>Its height is not tied to a known height. Give a connected point a height in the control, or give some points the role 'datum'.</source>
   <translation>Seine Höhe ist an keine bekannte Höhe angeschlossen. Geben Sie einem verbundenen Festpunkt eine Höhe oder einigen Punkten die Rolle 'datum'.</translation>
  </message>
  <message>
   <source>Its lines of position cross so flatly that its error would exceed its sights. Add an observation from another side.</source>
   <translation>Seine Standlinien schneiden sich so schleifend, dass sein Fehler die Zielweiten überstiege. Ergänzen Sie eine Beobachtung von einer anderen Seite.</translation>
  </message>
  <message>
   <source>Its lower limit is {limit:.3f}.</source>
   <translation>Die untere Grenze ist {limit:.3f}.</translation>
  </message>
  <message>
   <source>Its observations do not fix its height. Add a height difference or a zenith angle.</source>
   <translation>Seine Beobachtungen legen seine Höhe nicht fest. Ergänzen Sie einen Höhenunterschied oder einen Zenitwinkel.</translation>
  </message>
  <message>
   <source>Its observations to {points} are too few to fix it, or do not cross. Add another, and check that each station has a known backsight.</source>
   <translation>Seine Beobachtungen zu {points} sind zu wenige oder schneiden sich nicht. Ergänzen Sie eine und prüfen Sie, ob jeder Standpunkt einen bekannten Anschluss hat.</translation>
  </message>
  <message>
   <source>Its precision is missing or incomplete. Fill in all the columns of one set.</source>
   <translation>Seine Genauigkeit fehlt oder ist unvollständig. Füllen Sie alle Spalten eines Satzes aus.</translation>
  </message>
  <message>
   <source>Its precision is missing, or 0, which means unknown.</source>
   <translation>Seine Genauigkeit fehlt oder ist 0, also unbekannt.</translation>
  </message>
  <message>
   <source>Its solution is float or otherwise poorer than the others'.</source>
   <translation>Ihre Lösung ist Float oder sonst schlechter als die der übrigen.</translation>
  </message>
  <message>
   <source>Job</source>
   <translation>Auftrag</translation>
  </message>
  <message>
   <source>Join the points</source>
   <translation>Punkte zusammenführen</translation>
  </message>
  <message>
   <source>Joined into one point: {pairs}.</source>
   <translation>Zu einem Punkt zusammengeführt: {pairs}.</translation>
  </message>
  <message>
   <source>Keep size on screen</source>
   <translation>Größe am Bildschirm halten</translation>
  </message>
  <message>
   <source>Keep the epochs between stops</source>
   <translation>Epochen zwischen den Halten behalten</translation>
  </message>
  <message>
   <source>Key</source>
   <translation>Schlüssel</translation>
  </message>
  <message>
   <source>Keys of the rows</source>
   <translation>Schlüssel der Zeilen</translation>
  </message>
  <message>
   <source>Kind</source>
   <translation>Art</translation>
  </message>
  <message>
   <source>Kind of solution</source>
   <translation>Lösungsart</translation>
  </message>
  <message>
   <source>Kinds of solution: {counts}.</source>
   <translation>Lösungsarten: {counts}.</translation>
  </message>
  <message>
   <source>Known points whose coordinates change in the file, with the lines: {places}. The latest are used: check that they are the right ones.</source>
   <translation>Festpunkte, deren Koordinaten sich in der Datei ändern, mit den Zeilen: {places}. Die letzten werden verwendet: Prüfen Sie, ob es die richtigen sind.</translation>
  </message>
  <message>
   <source>Known points whose height is 0 at first, with the lines that give another: {places}. That one is used.</source>
   <translation>Festpunkte, deren Höhe zunächst 0 ist, mit den Zeilen, die eine andere angeben: {places}. Diese wird verwendet.</translation>
  </message>
  <message>
   <source>Known positions and heights that state no precision get {precision}.</source>
   <translation>Bekannte Lagen und Höhen ohne Genauigkeitsangabe erhalten {precision}.</translation>
  </message>
  <message>
   <source>Largest confidence semi-major axis left</source>
   <translation>Größte verbleibende Konfidenzhalbachse</translation>
  </message>
  <message>
   <source>Largest ratio of actual to allowed</source>
   <translation>Größtes Verhältnis von Istwert zu Zulässig</translation>
  </message>
  <message>
   <source>Largest standard semi-major axis</source>
   <translation>Größte große Standardhalbachse</translation>
  </message>
  <message>
   <source>Latitudes and longitudes are taken to be in {crs}. If the base station is in another datum, choose that geographic CRS.</source>
   <translation>Breiten und Längen werden in {crs} angenommen. Liegt die Basisstation in einem anderen Datum, wählen Sie dieses geografische KBS.</translation>
  </message>
  <message>
   <source>Leave it empty for a local system, or where the file states its own.</source>
   <translation>Leer lassen für ein örtliches System oder wenn die Datei ihr eigenes nennt.</translation>
  </message>
  <message>
   <source>Leave it empty to use the direction precision.</source>
   <translation>Leer lassen, um die Richtungsgenauigkeit zu verwenden.</translation>
  </message>
  <message>
   <source>Leave it empty to use the instrument's.</source>
   <translation>Leer lassen, um die des Instruments zu verwenden.</translation>
  </message>
  <message>
   <source>Leave out '{kind}'</source>
   <translation>'{kind}' weglassen</translation>
  </message>
  <message>
   <source>Leave out the row</source>
   <translation>Zeile weglassen</translation>
  </message>
  <message>
   <source>Leave out the rows</source>
   <translation>Zeilen weglassen</translation>
  </message>
  <message>
   <source>Leave out the value</source>
   <translation>Wert weglassen</translation>
  </message>
  <message>
   <source>Leaves out the observations of each cause that is beyond dispute, and adjusts again. Control is never removed. All removals are listed. Use it only with realistic precisions.</source>
   <translation>Lässt die Beobachtungen jeder eindeutigen Ursache weg und gleicht erneut aus. Festpunkte werden nie entfernt. Alles Entfernte wird aufgelistet. Nur mit realistischen Genauigkeiten verwenden.</translation>
  </message>
  <message>
   <source>Left out of the fit, to show their whole offset</source>
   <translation>Von der Einpassung ausgenommen, um ihre ganze Abweichung zu zeigen</translation>
  </message>
  <message>
   <source>Left out, for want of a position or a height at one end: {observations}.</source>
   <translation>Weggelassen, da an einem Ende Lage oder Höhe fehlt: {observations}.</translation>
  </message>
  <message>
   <source>Length</source>
   <translation>Länge</translation>
  </message>
  <message>
   <source>Length of the traverse</source>
   <translation>Länge des Polygonzugs</translation>
  </message>
  <message>
   <source>Length unit</source>
   <translation>Längeneinheit</translation>
  </message>
  <message>
   <source>Lengths and areas</source>
   <translation>Längen und Flächen</translation>
  </message>
  <message>
   <source>Lengths and areas are horizontal, on the ground at the height of the points.</source>
   <translation>Längen und Flächen sind horizontal, im Gelände auf Höhe der Punkte.</translation>
  </message>
  <message>
   <source>Lengths are read as {unit}, which is not the unit of '{crs}', and nothing confirms that. Change the length unit, or put the unit in the header, as in 'distance [m]' or 'distance [ft]'.</source>
   <translation>Längen werden als {unit} gelesen; das ist nicht die Einheit von '{crs}', und nichts bestätigt es. Ändern Sie die Längeneinheit oder schreiben Sie die Einheit in die Kopfzeile, etwa 'distance [m]' oder 'distance [ft]'.</translation>
  </message>
  <message>
   <source>Lengths are read as {unit}.</source>
   <translation>Längen werden in {unit} gelesen.</translation>
  </message>
  <message>
   <source>Level {precision}</source>
   <translation>Nivellier {precision}</translation>
  </message>
  <message>
   <source>Levelled length</source>
   <translation>Nivellementsweg</translation>
  </message>
  <message>
   <source>Levelling loops and lines between benchmarks: {count} of {total} are summed. The worst misses by {ratio:.1f} times its predicted standard deviation.</source>
   <translation>Nivellementsschleifen und Linien zwischen Höhenfestpunkten: {count} von {total} werden summiert. Der schlechteste Abschlussfehler beträgt das {ratio:.1f}-Fache seiner erwarteten Standardabweichung.</translation>
  </message>
  <message>
   <source>Levelling precision per √km</source>
   <translation>Nivellementsgenauigkeit je √km</translation>
  </message>
  <message>
   <source>Levelling {number}, {route}</source>
   <translation>Nivellement {number}, {route}</translation>
  </message>
  <message>
   <source>Likeliest cause of the misfit: {cause}</source>
   <translation>Wahrscheinlichste Ursache der Widersprüche: {cause}</translation>
  </message>
  <message>
   <source>Limit</source>
   <translation>Grenzwert</translation>
  </message>
  <message>
   <source>Line</source>
   <translation>Dateizeile</translation>
  </message>
  <message>
   <source>Line {line}, element '{tag}': {remedy}</source>
   <translation>Zeile {line}, Element '{tag}': {remedy}</translation>
  </message>
  <message>
   <source>Line {line}: entity declarations are not accepted. Write the values out.</source>
   <translation>Zeile {line}: Entity-Deklarationen werden nicht angenommen. Schreiben Sie die Werte aus.</translation>
  </message>
  <message>
   <source>Line {line}: the header's units '{flags}' are not understood, or its angles turn left. Export the job again with clockwise angles.</source>
   <translation>Zeile {line}: Die Einheiten '{flags}' im Kopf sind unbekannt, oder die Winkel sind linksläufig. Exportieren Sie den Job erneut mit rechtsläufigen Winkeln.</translation>
  </message>
  <message>
   <source>Linear misclosure</source>
   <translation>Linearer Abschlussfehler</translation>
  </message>
  <message>
   <source>Linear propagation is not good enough for '{name}' in rows {rows}. Use the simulated values.</source>
   <translation>Die lineare Fortpflanzung genügt für '{name}' in den Zeilen {rows} nicht. Verwenden Sie die simulierten Werte.</translation>
  </message>
  <message>
   <source>Lines start on {names} with a round height that the other lines contradict. It is taken as made up, and these lines get their heights from the others.</source>
   <translation>Linien beginnen auf {names} mit einer runden Höhe, der die anderen Linien widersprechen. Sie gilt als frei gewählt, und diese Linien erhalten ihre Höhen von den anderen.</translation>
  </message>
  <message>
   <source>Lines start on {names} with the height that an earlier line gave. These are adjusted too. If one is a benchmark, set its role to 'known'.</source>
   <translation>Linien beginnen auf {names} mit der Höhe, die eine frühere Linie ergab. Diese Punkte werden mit ausgeglichen. Ist einer ein Höhenfestpunkt, setzen Sie seine Rolle auf 'known'.</translation>
  </message>
  <message>
   <source>Lines that start from different zeros are tied at {names}, and only the number says that it is the same mark. If it is not, give it another name in one line of the file.</source>
   <translation>Linien mit verschiedenen Nullpunkten werden in {names} verbunden, und nur die Nummer besagt, dass es derselbe Punkt ist. Ist er es nicht, geben Sie ihm in einer Linie der Datei einen anderen Namen.</translation>
  </message>
  <message>
   <source>Lines that start from different zeros share the names {names}, but disagree on their heights, so each keeps its own zero. If one is the same mark in both, give it a benchmark's name in the file, such as BM7.</source>
   <translation>Linien mit verschiedenen Nullpunkten haben die Namen {names} gemeinsam, widersprechen sich aber in deren Höhen; jede behält daher ihren Nullpunkt. Ist einer in beiden derselbe Punkt, geben Sie ihm in der Datei den Namen eines Höhenfestpunkts, etwa BM7.</translation>
  </message>
  <message>
   <source>Lines with only a name and an instrument height are taken as new stations.</source>
   <translation>Zeilen mit nur einem Namen und einer Instrumentenhöhe gelten als neue Standpunkte.</translation>
  </message>
  <message>
   <source>Lines, polygons or pairs to measure</source>
   <translation>Zu messende Linien, Polygone oder Paare</translation>
  </message>
  <message>
   <source>Local, or as the file states</source>
   <translation>Lokal oder laut Datei</translation>
  </message>
  <message>
   <source>Look for a blunder.</source>
   <translation>Suchen Sie einen groben Fehler.</translation>
  </message>
  <message>
   <source>Magnification of the ellipses</source>
   <translation>Vergrößerung der Ellipsen</translation>
  </message>
  <message>
   <source>Magnifies the drawn shapes, never the numbers. 1 is true size.</source>
   <translation>Vergrößert die gezeichneten Figuren, nie die Zahlen. 1 ist die wahre Größe.</translation>
  </message>
  <message>
   <source>Map</source>
   <translation>Karte</translation>
  </message>
  <message>
   <source>Maps the precision that a new point would have anywhere around the control points.</source>
   <translation>Kartiert die Genauigkeit, die ein Neupunkt rund um die Festpunkte hätte.</translation>
  </message>
  <message>
   <source>Mean coordinate error</source>
   <translation>Mittlerer Koordinatenfehler</translation>
  </message>
  <message>
   <source>Mean height</source>
   <translation>Mittlere Höhe</translation>
  </message>
  <message>
   <source>Measured</source>
   <translation>Gemessen</translation>
  </message>
  <message>
   <source>Measures lengths, bearings and areas between points, each with its standard deviation.</source>
   <translation>Misst Längen, Richtungswinkel und Flächen zwischen Punkten, jeweils mit Standardabweichung.</translation>
  </message>
  <message>
   <source>Meets the target</source>
   <translation>Erreicht das Soll</translation>
  </message>
  <message>
   <source>Mend</source>
   <translation>Korrektur</translation>
  </message>
  <message>
   <source>Mended:</source>
   <translation>Korrigiert:</translation>
  </message>
  <message>
   <source>Mends</source>
   <translation>Korrekturen</translation>
  </message>
  <message>
   <source>Meridian convergence</source>
   <translation>Meridiankonvergenz</translation>
  </message>
  <message>
   <source>Message</source>
   <translation>Meldung</translation>
  </message>
  <message>
   <source>Method</source>
   <translation>Verfahren</translation>
  </message>
  <message>
   <source>Minimal detectable blunder</source>
   <translation>Kleinster aufdeckbarer grober Fehler</translation>
  </message>
  <message>
   <source>Minutes and seconds must be below 60. Correct the angle.</source>
   <translation>Minuten und Sekunden müssen unter 60 liegen. Korrigieren Sie den Winkel.</translation>
  </message>
  <message>
   <source>Missing instrument or target heights (hi, ht) count as 0 in rows {rows}.</source>
   <translation>Fehlende Instrumenten- oder Zielhöhen (hi, ht) gelten in den Zeilen {rows} als 0.</translation>
  </message>
  <message>
   <source>Monte Carlo draws (0 = none)</source>
   <translation>Monte-Carlo-Ziehungen (0 = keine)</translation>
  </message>
  <message>
   <source>Monte Carlo takes {fewest} to {most} draws, and at most {samples} over all rows. Change the draws, or select fewer rows.</source>
   <translation>Monte Carlo erlaubt {fewest} bis {most} Ziehungen und höchstens {samples} über alle Zeilen. Ändern Sie die Ziehungen oder wählen Sie weniger Zeilen.</translation>
  </message>
  <message>
   <source>More</source>
   <translation>Mehr</translation>
  </message>
  <message>
   <source>More than a fifth of the epochs of {points} lie apart from the rest, as after a wrong fix, and the rest may be the wrong ones. Look at the removed epochs, and occupy the point again.</source>
   <translation>Mehr als ein Fünftel der Epochen von {points} liegt abseits der übrigen, wie nach einem falschen Fix, und die übrigen können die falschen sein. Sehen Sie sich die entfernten Epochen an und besetzen Sie den Punkt erneut.</translation>
  </message>
  <message>
   <source>More than two legs meet at {points}, so this is not a simple traverse. Use 'Network adjustment'.</source>
   <translation>In {points} treffen sich mehr als zwei Seiten, es ist also kein einfacher Polygonzug. Verwenden Sie 'Netzausgleichung'.</translation>
  </message>
  <message>
   <source>Most from {input}: {share:.0f} %.</source>
   <translation>Größter Anteil von {input}: {share:.0f} %.</translation>
  </message>
  <message>
   <source>Most sights point nearly straight up or down. If the angles count from the horizon, the points are far off: subtract each from a right angle, to get its zenith angle.</source>
   <translation>Die meisten Zielungen zeigen fast senkrecht nach oben oder unten. Zählen die Winkel vom Horizont aus, liegen die Punkte weit daneben: Ziehen Sie jeden von einem rechten Winkel ab, um den Zenitwinkel zu erhalten.</translation>
  </message>
  <message>
   <source>Multiplies the standard deviations of vectors and GNSS positions: 2, or horizontal and vertical as 2 3.</source>
   <translation>Multipliziert die Standardabweichungen von Vektoren und GNSS-Positionen: 2, oder für Lage und Höhe getrennt 2 3.</translation>
  </message>
  <message>
   <source>N of the ratio 1:N</source>
   <translation>N des Verhältnisses 1:N</translation>
  </message>
  <message>
   <source>Name</source>
   <translation>Name</translation>
  </message>
  <message>
   <source>Name the columns to leave out of this row, among: {names}. To leave out the whole row, empty this cell and write 0 in a column 'use'.</source>
   <translation>Nennen Sie die Spalten, die in dieser Zeile entfallen sollen, aus: {names}. Um die ganze Zeile wegzulassen, leeren Sie diese Zelle und schreiben Sie 0 in eine Spalte 'use'.</translation>
  </message>
  <message>
   <source>Names that stand for one mark, such as 101=1, CHK5=5. The name after each = stays. The log gives this text where it sees check shots.</source>
   <translation>Namen, die für denselben Punkt stehen, etwa 101=1, CHK5=5. Der Name nach jedem = bleibt. Das Protokoll nennt diesen Text, wo es Kontrollmessungen erkennt.</translation>
  </message>
  <message>
   <source>Near the danger circle, or with targets too close together: {names}. Add a distance, or a target off that circle.</source>
   <translation>Nahe dem gefährlichen Kreis oder mit zu eng liegenden Zielen: {names}. Ergänzen Sie eine Strecke oder ein Ziel abseits dieses Kreises.</translation>
  </message>
  <message>
   <source>Needed only if the column is not found by its name.</source>
   <translation>Nur nötig, wenn die Spalte nicht am Namen erkannt wird.</translation>
  </message>
  <message>
   <source>Needs attention</source>
   <translation>Prüfung nötig</translation>
  </message>
  <message>
   <source>Neighbouring points share most of their error, and what they share cancels in a length or an area. So give either the control and the observations, or an earlier run's points as control together with its point correlations.</source>
   <translation>Benachbarte Punkte teilen den größten Teil ihres Fehlers, und das Gemeinsame fällt in Länge und Fläche heraus. Geben Sie daher Festpunkte und Beobachtungen an, oder die Punkte eines früheren Laufs als Festpunkte samt seinen Punktkorrelationen.</translation>
  </message>
  <message>
   <source>Nesting is limited to {limit} levels. Split the formula.</source>
   <translation>Die Schachtelung ist auf {limit} Ebenen begrenzt. Teilen Sie die Formel.</translation>
  </message>
  <message>
   <source>Network adjustment</source>
   <translation>Netzausgleichung</translation>
  </message>
  <message>
   <source>Network design</source>
   <translation>Netzplanung</translation>
  </message>
  <message>
   <source>Networks</source>
   <translation>Netze</translation>
  </message>
  <message>
   <source>New point</source>
   <translation>Neupunkt</translation>
  </message>
  <message>
   <source>New survey tables…</source>
   <translation>Neue Messtabellen…</translation>
  </message>
  <message>
   <source>No RMS confirms that. Compare the ellipses with the controller's figures.</source>
   <translation>Kein RMS bestätigt das. Vergleichen Sie die Ellipsen mit den Werten des Feldrechners.</translation>
  </message>
  <message>
   <source>No angle is above 6.28, so they look like radians, but were read as {wrong}. Change the angle unit, or put the unit in the header, as in 'direction [deg]'.</source>
   <translation>Kein Winkel liegt über 6.28; das sieht nach Radiant aus, wurde aber als {wrong} gelesen. Ändern Sie die Winkeleinheit oder schreiben Sie die Einheit in die Kopfzeile, etwa 'direction [deg]'.</translation>
  </message>
  <message>
   <source>No column gives the time, so epochs are taken to be {step:g} s apart.</source>
   <translation>Keine Spalte nennt die Zeit; es wird ein Epochenabstand von {step:g} s angenommen.</translation>
  </message>
  <message>
   <source>No column or earlier result has this name. The columns are: {columns}.</source>
   <translation>Keine Spalte und kein früheres Ergebnis hat diesen Namen. Die Spalten sind: {columns}.</translation>
  </message>
  <message>
   <source>No distance gives a scale to the network around {points}. Its shape is measured, but all its lengths, heights and ellipses are in an arbitrary scale. Add a distance, or two known points.</source>
   <translation>Keine Strecke gibt dem Netz um {points} einen Maßstab. Seine Form ist gemessen, doch alle seine Längen, Höhen und Ellipsen haben einen willkürlichen Maßstab. Ergänzen Sie eine Strecke oder zwei Festpunkte.</translation>
  </message>
  <message>
   <source>No finding has the code {codes}, so nothing is accepted by it. Copy the code from the log.</source>
   <translation>Kein Befund hat den Code {codes}; damit wird also nichts akzeptiert. Kopieren Sie den Code aus dem Protokoll.</translation>
  </message>
  <message>
   <source>No foresight follows this backsight. Fill it in, or empty this cell.</source>
   <translation>Auf diesen Rückblick folgt kein Vorblick. Tragen Sie ihn ein oder leeren Sie diese Zelle.</translation>
  </message>
  <message>
   <source>No further unknown is estimated from rows {rows} or applied to them. Correct their values beforehand, or give their points positions.</source>
   <translation>Aus den Zeilen {rows} wird keine Zusatzunbekannte geschätzt und an ihnen keine angebracht. Korrigieren Sie ihre Werte vorab oder geben Sie ihren Punkten eine Lage.</translation>
  </message>
  <message>
   <source>No grid coordinates show how the latitudes and longitudes are written, and they are read as {notation}. Compare a position with the controller's.</source>
   <translation>Keine Gitterkoordinaten zeigen, wie Breiten und Längen geschrieben sind; sie werden als {notation} gelesen. Vergleichen Sie eine Position mit der des Feldrechners.</translation>
  </message>
  <message>
   <source>No height is known and the mean height is 0, so the survey is taken to lie at sea level. {cost} Set the mean height.</source>
   <translation>Keine Höhe ist bekannt, und die mittlere Höhe ist 0; die Messung wird daher auf Meereshöhe angenommen. {cost} Setzen Sie die mittlere Höhe.</translation>
  </message>
  <message>
   <source>No heights are computed for {names}: no known height is tied to them.</source>
   <translation>Für {names} werden keine Höhen berechnet: Keine bekannte Höhe ist angeschlossen.</translation>
  </message>
  <message>
   <source>No input has a standard deviation, so every result seems exact. Add a column such as 'sd_{name}'.</source>
   <translation>Keine Eingangsgröße hat eine Standardabweichung, daher erscheint jedes Ergebnis fehlerfrei. Ergänzen Sie eine Spalte wie 'sd_{name}'.</translation>
  </message>
  <message>
   <source>No new point is observed from two stations. Check the point names, or use 'Polar points'.</source>
   <translation>Kein Neupunkt ist von zwei Standpunkten beobachtet. Prüfen Sie die Punktnamen oder verwenden Sie 'Polarpunkte'.</translation>
  </message>
  <message>
   <source>No observation links the heights of {points}, so their parts of the network have unrelated levels. Check the names, or add a link or control.</source>
   <translation>Keine Beobachtung verbindet die Höhen von {points}, daher haben ihre Netzteile voneinander unabhängige Niveaus. Prüfen Sie die Namen oder ergänzen Sie eine Verbindung oder Festpunkte.</translation>
  </message>
  <message>
   <source>No observation links the positions of {points}, so their parts of the network lie anywhere against each other. Check the names, or add a link or control.</source>
   <translation>Keine Beobachtung verbindet die Lagen von {points}, daher liegen ihre Netzteile beliebig zueinander. Prüfen Sie die Namen oder ergänzen Sie eine Verbindung oder Festpunkte.</translation>
  </message>
  <message>
   <source>No point can be determined in this extent. Check it, the ranges and the obstacles.</source>
   <translation>In dieser Ausdehnung ist kein Punkt bestimmbar. Prüfen Sie sie, die Reichweiten und die Hindernisse.</translation>
  </message>
  <message>
   <source>No point can be determined.</source>
   <translation>Kein Punkt ist bestimmbar.</translation>
  </message>
  <message>
   <source>No point takes its precision from one horizontal accuracy, so '{choice}' has no effect. To use such a column, choose it.</source>
   <translation>Kein Punkt bezieht seine Genauigkeit aus einer einzigen Lagegenauigkeit, daher ist '{choice}' wirkungslos. Um eine solche Spalte zu verwenden, wählen Sie sie aus.</translation>
  </message>
  <message>
   <source>No position fits these observations. Check the values and the names of the targets.</source>
   <translation>Keine Lage passt zu diesen Beobachtungen. Prüfen Sie die Werte und die Namen der Ziele.</translation>
  </message>
  <message>
   <source>No precision is stated for {points}, so the scatter stands in for it. An error that lasts the whole log does not show in it. Choose the column with the accuracy, or give a floor.</source>
   <translation>Für {points} ist keine Genauigkeit angegeben; an ihre Stelle tritt die Streuung. Ein Fehler, der die ganze Aufzeichnung über anhält, zeigt sich darin nicht. Wählen Sie die Spalte mit der Genauigkeit oder geben Sie einen Sockelfehler an.</translation>
  </message>
  <message>
   <source>No single error explains the misfit, so the precisions are probably too small by a factor of {factor:.1f}. Allow for centring and measured heights, or let the variance be estimated.</source>
   <translation>Kein einzelner Fehler erklärt die Widersprüche; die Standardabweichungen sind daher wohl um den Faktor {factor:.1f} zu klein. Berücksichtigen Sie Zentrierung und gemessene Höhen oder lassen Sie die Varianz schätzen.</translation>
  </message>
  <message>
   <source>No staff is this long. Correct the reading, or put the unit in the header of each column of readings, as in 'BS [mm]'.</source>
   <translation>Keine Latte ist so lang. Korrigieren Sie die Ablesung oder schreiben Sie die Einheit in die Kopfzeile jeder Spalte mit Ablesungen, etwa 'BS [mm]'.</translation>
  </message>
  <message>
   <source>No start position follows from its observations to {points}. Add observations, or give it an approximate position in the control.</source>
   <translation>Aus seinen Beobachtungen zu {points} folgt keine Näherungslage. Ergänzen Sie Beobachtungen oder geben Sie ihm Näherungskoordinaten bei den Festpunkten.</translation>
  </message>
  <message>
   <source>No traverse closes on a known point, so there is no misclosure.</source>
   <translation>Kein Polygonzug schließt an einem bekannten Punkt ab, daher gibt es keinen Abschlussfehler.</translation>
  </message>
  <message>
   <source>No two points lie within the range. Lengthen it.</source>
   <translation>Keine zwei Punkte liegen innerhalb der Reichweite. Vergrößern Sie sie.</translation>
  </message>
  <message>
   <source>None of the {count} angles has digits that would be minutes or seconds above 59, so they look like packed D.MMSS, but were read as decimal degrees. Change the angle unit, or put the unit in the header, as in 'direction [deg]'.</source>
   <translation>Keiner der {count} Winkel hat Ziffern, die Minuten oder Sekunden über 59 ergäben; sie sehen daher nach gepacktem G.MMSS aus, wurden aber als Dezimalgrad gelesen. Ändern Sie die Winkeleinheit oder schreiben Sie die Einheit in die Kopfzeile, etwa 'direction [deg]'.</translation>
  </message>
  <message>
   <source>Normalised residual</source>
   <translation>Normierte Verbesserung</translation>
  </message>
  <message>
   <source>Normalised residuals, with the normal curve.</source>
   <translation>Normierte Verbesserungen mit der Normalverteilung.</translation>
  </message>
  <message>
   <source>North</source>
   <translation>Hochwert</translation>
  </message>
  <message>
   <source>Not checked</source>
   <translation>Nicht kontrolliert</translation>
  </message>
  <message>
   <source>Not read from '{table}': {columns}.</source>
   <translation>Nicht gelesen aus '{table}': {columns}.</translation>
  </message>
  <message>
   <source>Not tested, having no precision: {points}.</source>
   <translation>Nicht geprüft, da ohne Genauigkeit: {points}.</translation>
  </message>
  <message>
   <source>Not usable in '{table}': {rows}.</source>
   <translation>Nicht verwendbar in '{table}': {rows}.</translation>
  </message>
  <message>
   <source>Nothing can be measured.</source>
   <translation>Nichts kann gemessen werden.</translation>
  </message>
  <message>
   <source>Nothing in the file shows which way X points, and it is taken as north. If it is east, swap east and north in the control.</source>
   <translation>Nichts in der Datei zeigt, wohin X weist; es wird Nord angenommen. Weist es nach Osten, tauschen Sie in den Festpunkten east und north.</translation>
  </message>
  <message>
   <source>Nothing settles which face rows {rows} are in, so their targets may be half a turn off. Write 1 or 2 in a column 'face' for every row of the setup, with the readings as the instrument showed them.</source>
   <translation>Die Fernrohrlage der Zeilen {rows} ist nicht erkennbar; ihre Ziele können daher um einen Halbkreis falsch liegen. Schreiben Sie für jede Zeile der Aufstellung 1 oder 2 in eine Spalte 'face', mit den Ablesungen, wie das Instrument sie zeigte.</translation>
  </message>
  <message>
   <source>Nothing was found.</source>
   <translation>Nichts gefunden.</translation>
  </message>
  <message>
   <source>Number not tested</source>
   <translation>Anzahl nicht geprüft</translation>
  </message>
  <message>
   <source>Number of blocked sightings</source>
   <translation>Anzahl verdeckter Zielungen</translation>
  </message>
  <message>
   <source>Number of causes</source>
   <translation>Anzahl der Ursachen</translation>
  </message>
  <message>
   <source>Number of doubts</source>
   <translation>Anzahl der Zweifel</translation>
  </message>
  <message>
   <source>Number of features not measured</source>
   <translation>Anzahl nicht gemessener Objekte</translation>
  </message>
  <message>
   <source>Number of points that miss the target</source>
   <translation>Anzahl der Punkte, die das Soll verfehlen</translation>
  </message>
  <message>
   <source>Number of rejected points</source>
   <translation>Anzahl verworfener Punkte</translation>
  </message>
  <message>
   <source>Number of removed epochs</source>
   <translation>Anzahl entfernter Epochen</translation>
  </message>
  <message>
   <source>Number of removed observations</source>
   <translation>Anzahl entfernter Beobachtungen</translation>
  </message>
  <message>
   <source>Number of rows without a result</source>
   <translation>Anzahl der Zeilen ohne Ergebnis</translation>
  </message>
  <message>
   <source>Number of skipped records</source>
   <translation>Anzahl übersprungener Datensätze</translation>
  </message>
  <message>
   <source>Number of suspect observations</source>
   <translation>Anzahl verdächtiger Beobachtungen</translation>
  </message>
  <message>
   <source>Number that fail</source>
   <translation>Anzahl nicht bestanden</translation>
  </message>
  <message>
   <source>Number that pass unchecked</source>
   <translation>Anzahl unkontrolliert bestanden</translation>
  </message>
  <message>
   <source>Observations</source>
   <translation>Beobachtungen</translation>
  </message>
  <message>
   <source>Observations are</source>
   <translation>Beobachtungen gelten im</translation>
  </message>
  <message>
   <source>Observations imported with the epochs</source>
   <translation>Mit den Epochen importierte Beobachtungen</translation>
  </message>
  <message>
   <source>Observe each planned sighting from both ends</source>
   <translation>Jede geplante Zielung von beiden Enden beobachten</translation>
  </message>
  <message>
   <source>Observed</source>
   <translation>Beobachtet</translation>
  </message>
  <message>
   <source>Obstacles</source>
   <translation>Hindernisse</translation>
  </message>
  <message>
   <source>Off by up to {length}: {points}.</source>
   <translation>Abweichung bis zu {length}: {points}.</translation>
  </message>
  <message>
   <source>Omit</source>
   <translation>Weglassen</translation>
  </message>
  <message>
   <source>On Debian or Ubuntu: sudo apt install {packages}</source>
   <translation>Unter Debian oder Ubuntu: sudo apt install {packages}</translation>
  </message>
  <message>
   <source>On a coarse lattice over the map.</source>
   <translation>Auf einem groben Raster über der Karte.</translation>
  </message>
  <message>
   <source>On the grid, the geoid model only converts heights: it reduces no distance and tilts no vertical. Unless the observations are reduced already, choose 'ground'.</source>
   <translation>Im Gitter rechnet das Geoidmodell nur Höhen um: Es reduziert keine Strecke und neigt keine Lotrichtung. Wählen Sie 'Gelände', sofern die Beobachtungen nicht schon reduziert sind.</translation>
  </message>
  <message>
   <source>One of {count} errors that fit alike:</source>
   <translation>Einer von {count} Fehlern, die gleich gut passen:</translation>
  </message>
  <message>
   <source>One per line, such as: a = sqrt(c^2 - b^2). Names that start with _ are not written.</source>
   <translation>Eine je Zeile, etwa: a = sqrt(c^2 - b^2). Namen, die mit _ beginnen, werden nicht geschrieben.</translation>
  </message>
  <message>
   <source>Only the last part of an angle may have decimals. Correct it.</source>
   <translation>Nur der letzte Teil eines Winkels darf Dezimalstellen haben. Bitte korrigieren.</translation>
  </message>
  <message>
   <source>Only their sides are tested. With points as the input, give their correlations too.</source>
   <translation>Nur ihre Seiten werden geprüft. Geben Sie bei Punkten als Eingabe auch deren Korrelationen an.</translation>
  </message>
  <message>
   <source>Open a survey file, or choose layers.</source>
   <translation>Öffnen Sie eine Messdatei oder wählen Sie Layer.</translation>
  </message>
  <message>
   <source>Open example</source>
   <translation>Beispiel öffnen</translation>
  </message>
  <message>
   <source>Open…</source>
   <translation>Öffnen…</translation>
  </message>
  <message>
   <source>Options of the import</source>
   <translation>Importoptionen</translation>
  </message>
  <message>
   <source>Or choose a column with one horizontal accuracy, and say what it is.</source>
   <translation>Oder wählen Sie eine Spalte mit einer Lagegenauigkeit und geben Sie an, was sie bedeutet.</translation>
  </message>
  <message>
   <source>Orientation</source>
   <translation>Orientierung</translation>
  </message>
  <message>
   <source>Orientations</source>
   <translation>Orientierungen</translation>
  </message>
  <message>
   <source>Origin</source>
   <translation>Herkunft</translation>
  </message>
  <message>
   <source>Other mend</source>
   <translation>Andere Korrektur</translation>
  </message>
  <message>
   <source>Other points</source>
   <translation>Übrige Punkte</translation>
  </message>
  <message>
   <source>Otherwise a line is observed only from its start.</source>
   <translation>Sonst wird eine Linie nur von ihrem Anfang aus beobachtet.</translation>
  </message>
  <message>
   <source>Otherwise: {remedy}</source>
   <translation>Andernfalls: {remedy}</translation>
  </message>
  <message>
   <source>Output CRS</source>
   <translation>Ausgabe-KBS</translation>
  </message>
  <message>
   <source>Output CRS (default: the job's)</source>
   <translation>Ausgabe-KBS (Standard: das des Jobs)</translation>
  </message>
  <message>
   <source>Output CRS (default: the project's)</source>
   <translation>Ausgabe-KBS (Standard: das des Projekts)</translation>
  </message>
  <message>
   <source>PROJ cannot compute in '{crs}'. Choose another CRS.</source>
   <translation>PROJ kann in '{crs}' nicht rechnen. Wählen Sie ein anderes KBS.</translation>
  </message>
  <message>
   <source>Page {page} of {pages}</source>
   <translation>Seite {page} von {pages}</translation>
  </message>
  <message>
   <source>Parameter</source>
   <translation>Parameter</translation>
  </message>
  <message>
   <source>Parcels</source>
   <translation>Flurstücke</translation>
  </message>
  <message>
   <source>Passed</source>
   <translation>Bestanden</translation>
  </message>
  <message>
   <source>Paste here the field 'mend' of each cause or finding that you agree with. The mends apply in order, and the inputs stay as they are.</source>
   <translation>Fügen Sie hier das Feld 'mend' jeder Ursache oder jedes Befunds ein, dem Sie zustimmen. Die Korrekturen gelten der Reihe nach, und die Eingaben bleiben unverändert.</translation>
  </message>
  <message>
   <source>Place and date</source>
   <translation>Ort und Datum</translation>
  </message>
  <message>
   <source>Planned sightings</source>
   <translation>Geplante Zielungen</translation>
  </message>
  <message>
   <source>Planning and tolerances</source>
   <translation>Planung und Toleranzen</translation>
  </message>
  <message>
   <source>Point</source>
   <translation>Punkt</translation>
  </message>
  <message>
   <source>Point correlations</source>
   <translation>Punktkorrelationen</translation>
  </message>
  <message>
   <source>Point correlations grow with the square of the points, and are limited to {limit}; here are {count}. Leave that output out. 'Lengths and areas' works from the observations at any size.</source>
   <translation>Punktkorrelationen wachsen mit dem Quadrat der Punktzahl und sind auf {limit} Punkte begrenzt; hier sind es {count}. Lassen Sie diese Ausgabe weg. 'Längen und Flächen' arbeitet in jeder Größe mit den Beobachtungen.</translation>
  </message>
  <message>
   <source>Points</source>
   <translation>Punkte</translation>
  </message>
  <message>
   <source>Points brought within the target</source>
   <translation>Ins Soll gebrachte Punkte</translation>
  </message>
  <message>
   <source>Points fall on control that no sighting names. Join them only if that control was not computed from this survey, or the ellipses will be too small.</source>
   <translation>Punkte fallen auf Festpunkte, die keine Zielung nennt. Führen Sie sie nur zusammen, wenn diese Festpunkte nicht aus dieser Messung berechnet wurden, sonst werden die Ellipsen zu klein.</translation>
  </message>
  <message>
   <source>Points of '{table}' lie outside the area of '{crs}', but inside it if you {remedy}.</source>
   <translation>Punkte von '{table}' liegen außerhalb des Gebiets von '{crs}', aber innerhalb, wenn Sie {remedy}.</translation>
  </message>
  <message>
   <source>Points of different names fall on one mark. If they are check shots, they check nothing until they are joined.</source>
   <translation>Punkte mit verschiedenen Namen fallen auf dieselbe Stelle. Sind es Kontrollmessungen, kontrollieren sie nichts, bis sie zusammengeführt sind.</translation>
  </message>
  <message>
   <source>Points or relative ellipses</source>
   <translation>Punkte oder relative Ellipsen</translation>
  </message>
  <message>
   <source>Points to join</source>
   <translation>Zusammenzuführende Punkte</translation>
  </message>
  <message>
   <source>Points with precisions</source>
   <translation>Punkte mit Genauigkeiten</translation>
  </message>
  <message>
   <source>Points without a height are taken to be at the mean height {mean:g}, but the control lies at about {control:.0f}. That scales distances by up to {ppm:.0f} ppm. Set the mean height.</source>
   <translation>Punkte ohne Höhe werden in der mittleren Höhe {mean:g} angenommen, die Festpunkte liegen aber bei etwa {control:.0f}. Das ändert Strecken um bis zu {ppm:.0f} ppm. Setzen Sie die mittlere Höhe.</translation>
  </message>
  <message>
   <source>Polar points</source>
   <translation>Polarpunkte</translation>
  </message>
  <message>
   <source>Polar points and GNSS use the nearest control point; the other methods use all that are in range and in sight. Select control points to use only those.</source>
   <translation>Polarpunkte und GNSS verwenden den nächsten Festpunkt, die anderen Verfahren alle in Reichweite und Sicht. Wählen Sie Festpunkte aus, um nur diese zu verwenden.</translation>
  </message>
  <message>
   <source>Polar points need a column direction, angle or azimuth, and a column distance or slope. Check the column names, or use 'Intersection' or 'Resection'.</source>
   <translation>Polarpunkte brauchen eine Spalte direction, angle oder azimuth und eine Spalte distance oder slope. Prüfen Sie die Spaltennamen oder verwenden Sie 'Vorwärts- und Bogenschnitt' oder 'Rückwärtsschnitt'.</translation>
  </message>
  <message>
   <source>Polygons that block sights, such as buildings and woods. They do not hinder GNSS.</source>
   <translation>Polygone, die die Sicht verdecken, etwa Gebäude und Wald. GNSS behindern sie nicht.</translation>
  </message>
  <message>
   <source>Position</source>
   <translation>Lage</translation>
  </message>
  <message>
   <source>Possible error</source>
   <translation>Möglicher Fehler</translation>
  </message>
  <message>
   <source>Precision map</source>
   <translation>Genauigkeitskarte</translation>
  </message>
  <message>
   <source>Precision of '{kind}': from the table for all {total}.</source>
   <translation>Genauigkeit von '{kind}': aus der Tabelle für alle {total}.</translation>
  </message>
  <message>
   <source>Precision of '{kind}': {precision} assumed for {count} of {total}.</source>
   <translation>Genauigkeit von '{kind}': {precision} angenommen für {count} von {total}.</translation>
  </message>
  <message>
   <source>Precision of instrument and target heights</source>
   <translation>Genauigkeit der Instrumenten- und Zielhöhen</translation>
  </message>
  <message>
   <source>Precision of known points</source>
   <translation>Genauigkeit der Festpunkte</translation>
  </message>
  <message>
   <source>Precision of {count} points from: {columns}.</source>
   <translation>Genauigkeit von {count} Punkten aus: {columns}.</translation>
  </message>
  <message>
   <source>Precisions</source>
   <translation>Genauigkeiten</translation>
  </message>
  <message>
   <source>Predicted angular misclosure</source>
   <translation>Erwarteter Winkelabschlussfehler</translation>
  </message>
  <message>
   <source>Predicted linear misclosure</source>
   <translation>Erwarteter linearer Abschlussfehler</translation>
  </message>
  <message>
   <source>Predicts the precision and reliability of a planned network, before any fieldwork.</source>
   <translation>Sagt Genauigkeit und Zuverlässigkeit eines geplanten Netzes vor dem Außendienst voraus.</translation>
  </message>
  <message>
   <source>Printed in the report.</source>
   <translation>Erscheint im Bericht.</translation>
  </message>
  <message>
   <source>Probability inside (%)</source>
   <translation>Enthaltene Wahrscheinlichkeit (%)</translation>
  </message>
  <message>
   <source>Problem</source>
   <translation>Problem</translation>
  </message>
  <message>
   <source>Propagate through formulas</source>
   <translation>Fortpflanzung durch Formeln</translation>
  </message>
  <message>
   <source>Propagation</source>
   <translation>Varianzfortpflanzung</translation>
  </message>
  <message>
   <source>Put the planned points into the control with the role 'approximate'. The plan is a table of 'station' and 'target', or lines drawn from station to target, or simply all pairs within a range. A column 'observe' may list what each sighting measures.</source>
   <translation>Tragen Sie die geplanten Punkte mit der Rolle 'approximate' bei den Festpunkten ein. Der Plan ist eine Tabelle mit 'station' und 'target', Linien vom Standpunkt zum Ziel oder einfach alle Paare in einer Reichweite. Eine Spalte 'observe' kann nennen, was jede Zielung misst.</translation>
  </message>
  <message>
   <source>QField, Mergin Maps or QGIS with an external receiver: standard deviation per axis. A phone's own receiver, in any app: 68 % radius. SurvCE, Emlid and Leica: radial RMS, as their headers say. It is not known what Field Maps and SW Maps write for an external receiver: compare with the receiver's display, and look for a 95 % setting in the app. In doubt, standard deviation per axis gives the largest ellipse.</source>
   <translation>QField, Mergin Maps oder QGIS mit externem Empfänger: Standardabweichung je Achse. Eingebauter Empfänger eines Smartphones, in jeder App: 68-%-Radius. SurvCE, Emlid und Leica: radialer RMS, laut ihren Kopfzeilen. Was Field Maps und SW Maps bei externem Empfänger schreiben, ist nicht bekannt: Vergleichen Sie mit der Anzeige des Empfängers und suchen Sie in der App nach einer 95-%-Einstellung. Im Zweifel ergibt Standardabweichung je Achse die größte Ellipse.</translation>
  </message>
  <message>
   <source>QGIS does not see all the rows of '{table}', probably because of a quotation mark. Give the file itself, without selection or filter, or save it again from a spreadsheet.</source>
   <translation>QGIS sieht nicht alle Zeilen von '{table}', wohl wegen eines Anführungszeichens. Geben Sie die Datei selbst an, ohne Auswahl oder Filter, oder speichern Sie sie neu aus einer Tabellenkalkulation.</translation>
  </message>
  <message>
   <source>Qt finds no font for a PDF. Install one, or save the report as HTML.</source>
   <translation>Qt findet keine Schriftart für ein PDF. Installieren Sie eine oder speichern Sie den Bericht als HTML.</translation>
  </message>
  <message>
   <source>Radius of the confidence circle</source>
   <translation>Radius des Konfidenzkreises</translation>
  </message>
  <message>
   <source>Random seed</source>
   <translation>Startwert des Zufalls</translation>
  </message>
  <message>
   <source>Range (0 = no limit)</source>
   <translation>Reichweite (0 = unbegrenzt)</translation>
  </message>
  <message>
   <source>Rank</source>
   <translation>Rang</translation>
  </message>
  <message>
   <source>Ratio</source>
   <translation>Verhältnis</translation>
  </message>
  <message>
   <source>Read as {format}: {control} control rows, {sightings} sightings.</source>
   <translation>Gelesen als {format}: {control} Festpunktzeilen, {sightings} Zielungen.</translation>
  </message>
  <message>
   <source>Read as {unit}</source>
   <translation>Als {unit} lesen</translation>
  </message>
  <message>
   <source>Read the log first: it has the global test and the suspect observations. The residuals layer shows them on the map.</source>
   <translation>Lesen Sie zuerst das Protokoll: Es enthält den Globaltest und die verdächtigen Beobachtungen. Der Layer der Verbesserungen zeigt sie auf der Karte.</translation>
  </message>
  <message>
   <source>Reason</source>
   <translation>Grund</translation>
  </message>
  <message>
   <source>Rectangles</source>
   <translation>Rechtecke</translation>
  </message>
  <message>
   <source>Redundancy</source>
   <translation>Redundanz</translation>
  </message>
  <message>
   <source>Redundancy number</source>
   <translation>Redundanzanteil</translation>
  </message>
  <message>
   <source>Refraction coefficient</source>
   <translation>Refraktionskoeffizient</translation>
  </message>
  <message>
   <source>Rejected points</source>
   <translation>Verworfene Punkte</translation>
  </message>
  <message>
   <source>Rejected {points}: {reason}</source>
   <translation>Verworfen {points}: {reason}</translation>
  </message>
  <message>
   <source>Relative ellipses</source>
   <translation>Relative Ellipsen</translation>
  </message>
  <message>
   <source>Relative precision</source>
   <translation>Relative Genauigkeit</translation>
  </message>
  <message>
   <source>Removal of blunders stopped at {observations}: {reason}.</source>
   <translation>Das Entfernen grober Fehler endete bei {observations}: {reason}.</translation>
  </message>
  <message>
   <source>Remove blunders</source>
   <translation>Grobe Fehler entfernen</translation>
  </message>
  <message>
   <source>Removed</source>
   <translation>Entfernt</translation>
  </message>
  <message>
   <source>Removed as a blunder: {observations}.</source>
   <translation>Als grober Fehler entfernt: {observations}.</translation>
  </message>
  <message>
   <source>Removed blunders</source>
   <translation>Entfernte grobe Fehler</translation>
  </message>
  <message>
   <source>Removed epochs</source>
   <translation>Entfernte Epochen</translation>
  </message>
  <message>
   <source>Removed observations</source>
   <translation>Entfernte Beobachtungen</translation>
  </message>
  <message>
   <source>Rename to {name}</source>
   <translation>In {name} umbenennen</translation>
  </message>
  <message>
   <source>Report</source>
   <translation>Bericht</translation>
  </message>
  <message>
   <source>Report…</source>
   <translation>Bericht…</translation>
  </message>
  <message>
   <source>Resection and free station</source>
   <translation>Rückwärtsschnitt und freie Stationierung</translation>
  </message>
  <message>
   <source>Reset</source>
   <translation>Zurücksetzen</translation>
  </message>
  <message>
   <source>Residual</source>
   <translation>Verbesserung</translation>
  </message>
  <message>
   <source>Residuals</source>
   <translation>Verbesserungen</translation>
  </message>
  <message>
   <source>Residuals and tests are those of the weighted adjustment, which would move {point} most, by {shift}.</source>
   <translation>Verbesserungen und Tests sind die der gewichteten Ausgleichung, die {point} am stärksten verschieben würde, um {shift}.</translation>
  </message>
  <message>
   <source>Result</source>
   <translation>Ergebnis</translation>
  </message>
  <message>
   <source>Results</source>
   <translation>Ergebnisse</translation>
  </message>
  <message>
   <source>Review an example file…</source>
   <translation>Beispieldatei prüfen…</translation>
  </message>
  <message>
   <source>Review panel</source>
   <translation>Prüffenster</translation>
  </message>
  <message>
   <source>Role</source>
   <translation>Rolle</translation>
  </message>
  <message>
   <source>Role of the height</source>
   <translation>Rolle der Höhe</translation>
  </message>
  <message>
   <source>Role of the position</source>
   <translation>Rolle der Lage</translation>
  </message>
  <message>
   <source>Row</source>
   <translation>Zeile</translation>
  </message>
  <message>
   <source>Row {key} ({station} → {target})</source>
   <translation>Zeile {key} ({station} → {target})</translation>
  </message>
  <message>
   <source>Row {key} did not go to {wrong}, and fits no other point. Give its target a name of its own, or leave it out.</source>
   <translation>Die Zielung in Zeile {key} ging nicht nach {wrong} und passt zu keinem anderen Punkt. Geben Sie ihrem Ziel einen eigenen Namen oder lassen Sie sie weg.</translation>
  </message>
  <message>
   <source>Row {key} went to {right}, not {wrong}. Correct the name.</source>
   <translation>Die Zielung in Zeile {key} ging nach {right}, nicht nach {wrong}. Korrigieren Sie den Namen.</translation>
  </message>
  <message>
   <source>Row {row} has the feature id {feature}.</source>
   <translation>Zeile {row} hat die Objekt-ID {feature}.</translation>
  </message>
  <message>
   <source>Rows of the control that are switched off: {rows}.</source>
   <translation>Ausgeschaltete Zeilen der Festpunkte: {rows}.</translation>
  </message>
  <message>
   <source>Rows switched off by 'use': {rows}.</source>
   <translation>Durch 'use' ausgeschaltete Zeilen: {rows}.</translation>
  </message>
  <message>
   <source>Rows with no measured value: {rows}.</source>
   <translation>Zeilen ohne Messwert: {rows}.</translation>
  </message>
  <message>
   <source>Rows {keys}</source>
   <translation>Zeilen {keys}</translation>
  </message>
  <message>
   <source>Rows {rows} are half a turn from another reading to the same target, and are read as the other face.</source>
   <translation>Die Zeilen {rows} weichen um einen Halbkreis von einer anderen Ablesung zum selben Ziel ab und werden als die andere Fernrohrlage gelesen.</translation>
  </message>
  <message>
   <source>Rows {rows} have an end that can get no position, so each zenith angle and its distance count as one height difference 'dh', with their precisions.</source>
   <translation>Die Zeilen {rows} haben einen Endpunkt, der keine Lage erhalten kann; jeder Zenitwinkel gilt daher mit seiner Strecke als ein Höhenunterschied 'dh', mit ihren Genauigkeiten.</translation>
  </message>
  <message>
   <source>Rows {rows} sum the readings above them, and are left out.</source>
   <translation>Die Zeilen {rows} summieren die Ablesungen darüber und werden weggelassen.</translation>
  </message>
  <message>
   <source>Run it with: gama-local file.gkf --text result.txt</source>
   <translation>Aufruf: gama-local file.gkf --text result.txt</translation>
  </message>
  <message>
   <source>Run the OSGeo4W setup and add {packages}.</source>
   <translation>Starten Sie das OSGeo4W-Setup und ergänzen Sie {packages}.</translation>
  </message>
  <message>
   <source>Save a copy of the example file</source>
   <translation>Kopie der Beispieldatei speichern</translation>
  </message>
  <message>
   <source>Save the job as</source>
   <translation>Job speichern unter</translation>
  </message>
  <message>
   <source>Save under the name</source>
   <translation>Unter dem Namen speichern</translation>
  </message>
  <message>
   <source>Scale of the survey against the control: {scale:+.1f} ± {sd:.1f} ppm.</source>
   <translation>Maßstab der Messung gegenüber den Festpunkten: {scale:+.1f} ± {sd:.1f} ppm.</translation>
  </message>
  <message>
   <source>Scatter of the epochs (radial RMS)</source>
   <translation>Streuung der Epochen (radialer RMS)</translation>
  </message>
  <message>
   <source>Search</source>
   <translation>Suchen</translation>
  </message>
  <message>
   <source>Search the manual</source>
   <translation>Im Handbuch suchen</translation>
  </message>
  <message>
   <source>Second quantity</source>
   <translation>Zweite Größe</translation>
  </message>
  <message>
   <source>Set '{kind}' to {value}</source>
   <translation>'{kind}' auf {value} setzen</translation>
  </message>
  <message>
   <source>Settings</source>
   <translation>Einstellungen</translation>
  </message>
  <message>
   <source>Settings…</source>
   <translation>Einstellungen…</translation>
  </message>
  <message>
   <source>Setup</source>
   <translation>Aufstellung</translation>
  </message>
  <message>
   <source>Setups</source>
   <translation>Punktbestimmung</translation>
  </message>
  <message>
   <source>Several rows have this key. Give each its own in a column 'key'.</source>
   <translation>Mehrere Zeilen haben diesen Schlüssel. Geben Sie jeder einen eigenen in einer Spalte 'key'.</translation>
  </message>
  <message>
   <source>Severity</source>
   <translation>Schweregrad</translation>
  </message>
  <message>
   <source>Share of the variance (%)</source>
   <translation>Anteil an der Varianz (%)</translation>
  </message>
  <message>
   <source>Shortest sight</source>
   <translation>Kürzeste Zielweite</translation>
  </message>
  <message>
   <source>Show all</source>
   <translation>Alle zeigen</translation>
  </message>
  <message>
   <source>Show on the map</source>
   <translation>Auf der Karte zeigen</translation>
  </message>
  <message>
   <source>Side</source>
   <translation>Seite</translation>
  </message>
  <message>
   <source>Sides of the rectangles</source>
   <translation>Seiten der Rechtecke</translation>
  </message>
  <message>
   <source>Signature</source>
   <translation>Unterschrift</translation>
  </message>
  <message>
   <source>Significant</source>
   <translation>Signifikant</translation>
  </message>
  <message>
   <source>Simulates each row this often, to test the linear result. 10000 is usually enough.</source>
   <translation>Simuliert jede Zeile so oft, um das lineare Ergebnis zu prüfen. 10000 genügt meist.</translation>
  </message>
  <message>
   <source>Size</source>
   <translation>Betrag</translation>
  </message>
  <message>
   <source>Skipped {count} (lines {lines}): {reason}</source>
   <translation>{count} übersprungen (Zeilen {lines}): {reason}</translation>
  </message>
  <message>
   <source>Slope dist.</source>
   <translation>Schrägstr.</translation>
  </message>
  <message>
   <source>Smallest standard semi-major axis</source>
   <translation>Kleinste große Standardhalbachse</translation>
  </message>
  <message>
   <source>Snapping distance</source>
   <translation>Fangabstand</translation>
  </message>
  <message>
   <source>Some epochs of {points} state no precision, and take the usual one of the others. Filter them out if they are poorer.</source>
   <translation>Einige Epochen von {points} nennen keine Genauigkeit und erhalten die übliche der anderen. Filtern Sie sie heraus, wenn sie schlechter sind.</translation>
  </message>
  <message>
   <source>Some names are used again for a point elsewhere. The later points get these names, from these lines on: {names}. If they are the same points, look for a blunder.</source>
   <translation>Einige Namen werden für einen Punkt an anderer Stelle wiederverwendet. Die späteren Punkte erhalten diese Namen, ab diesen Zeilen: {names}. Sind es dieselben Punkte, suchen Sie nach einem groben Fehler.</translation>
  </message>
  <message>
   <source>Some points lie outside the output CRS '{crs}'. Choose another, or check the input's CRS.</source>
   <translation>Einige Punkte liegen außerhalb des Ausgabe-KBS '{crs}'. Wählen Sie ein anderes oder prüfen Sie das KBS der Eingabe.</translation>
  </message>
  <message>
   <source>Some rovers have no pole height, so their heights are the antenna's. Add an LS record before them.</source>
   <translation>Einigen Rovern fehlt die Stabhöhe; ihre Höhen sind daher die der Antenne. Ergänzen Sie davor einen LS-Datensatz.</translation>
  </message>
  <message>
   <source>Some setups have no distances, and are weighted as {length} m long. Correct the column 'length' if that is far off.</source>
   <translation>Einige Aufstellungen haben keine Zielweiten und werden mit {length} m Länge gewichtet. Korrigieren Sie die Spalte 'length', wenn das stark abweicht.</translation>
  </message>
  <message>
   <source>Some sights have a height difference in place of a zenith angle. Give them an sd_dh, or they are weighted as levelling.</source>
   <translation>Einige Zielungen haben einen Höhenunterschied statt eines Zenitwinkels. Geben Sie ihnen ein sd_dh, sonst werden sie wie ein Nivellement gewichtet.</translation>
  </message>
  <message>
   <source>Source files</source>
   <translation>Quelldateien</translation>
  </message>
  <message>
   <source>Standard</source>
   <translation>Norm</translation>
  </message>
  <message>
   <source>Standard deviation</source>
   <translation>Standardabweichung</translation>
  </message>
  <message>
   <source>Standard deviation, area</source>
   <translation>Standardabweichung, Fläche</translation>
  </message>
  <message>
   <source>Standard deviation, bearing</source>
   <translation>Standardabweichung, Richtungswinkel</translation>
  </message>
  <message>
   <source>Standard deviation, east</source>
   <translation>Standardabweichung, Rechtswert</translation>
  </message>
  <message>
   <source>Standard deviation, height</source>
   <translation>Standardabweichung, Höhe</translation>
  </message>
  <message>
   <source>Standard deviation, height difference</source>
   <translation>Standardabweichung, Höhenunterschied</translation>
  </message>
  <message>
   <source>Standard deviation, length</source>
   <translation>Standardabweichung, Länge</translation>
  </message>
  <message>
   <source>Standard deviation, north</source>
   <translation>Standardabweichung, Hochwert</translation>
  </message>
  <message>
   <source>Standard deviations of approximate and datum points are not used: {points}.</source>
   <translation>Standardabweichungen von Näherungs- und Datumspunkten werden nicht verwendet: {points}.</translation>
  </message>
  <message>
   <source>Standard deviations scaled by group: {factors}. These groups then fit by construction, so the global test cannot confirm them.</source>
   <translation>Standardabweichungen gruppenweise skaliert: {factors}. Diese Gruppen passen dann zwangsläufig, daher kann der Globaltest sie nicht bestätigen.</translation>
  </message>
  <message>
   <source>Standard semi-major axis</source>
   <translation>Große Standardhalbachse</translation>
  </message>
  <message>
   <source>Standard semi-minor axis</source>
   <translation>Kleine Standardhalbachse</translation>
  </message>
  <message>
   <source>Station</source>
   <translation>Standpunkt</translation>
  </message>
  <message>
   <source>Station's east</source>
   <translation>Rechtswert des Standpunkts</translation>
  </message>
  <message>
   <source>Station's north</source>
   <translation>Hochwert des Standpunkts</translation>
  </message>
  <message>
   <source>Status</source>
   <translation>Status</translation>
  </message>
  <message>
   <source>Stored again, a little way off: {points}. As in the controller, the later shot counts, and lines {lines} are left out. To keep one, rename it.</source>
   <translation>{points} wurden etwas versetzt erneut gespeichert. Wie im Feldrechner zählt die spätere Messung, und die Zeilen {lines} werden weggelassen. Um eine zu behalten, benennen Sie sie um.</translation>
  </message>
  <message>
   <source>Such a code block holds the station's name, the instrument height and perhaps a target height. Write 42=20 for blocks with the code 20 in word 42 and the name in word 41.</source>
   <translation>Ein solcher Codeblock enthält den Namen des Standpunkts, die Instrumentenhöhe und eventuell eine Zielhöhe. Schreiben Sie 42=20 für Blöcke mit dem Code 20 in Wort 42 und dem Namen in Wort 41.</translation>
  </message>
  <message>
   <source>Such a code block holds the target height for the sights after it.</source>
   <translation>Ein solcher Codeblock enthält die Zielhöhe für die folgenden Zielungen.</translation>
  </message>
  <message>
   <source>Such as cp1250. Needed only if a file is not Unicode and the log shows names garbled.</source>
   <translation>Etwa cp1250. Nur nötig, wenn eine Datei nicht Unicode ist und das Protokoll Namen verstümmelt zeigt.</translation>
  </message>
  <message>
   <source>Suggested sightings</source>
   <translation>Vorgeschlagene Zielungen</translation>
  </message>
  <message>
   <source>Survey file</source>
   <translation>Messdatei</translation>
  </message>
  <message>
   <source>Surveyor</source>
   <translation>Bearbeiter</translation>
  </message>
  <message>
   <source>Suspect</source>
   <translation>Verdächtig</translation>
  </message>
  <message>
   <source>Suspect observations</source>
   <translation>Verdächtige Beobachtungen</translation>
  </message>
  <message>
   <source>Suspect observations: {count}. One blunder also spoils its neighbours, so check the first:</source>
   <translation>Verdächtige Beobachtungen: {count}. Ein grober Fehler verdirbt auch seine Nachbarn, prüfen Sie daher die erste:</translation>
  </message>
  <message>
   <source>Table</source>
   <translation>Tabelle</translation>
  </message>
  <message>
   <source>Target</source>
   <translation>Zielpunkt</translation>
  </message>
  <message>
   <source>Target precision</source>
   <translation>Sollgenauigkeit</translation>
  </message>
  <message>
   <source>Target's east</source>
   <translation>Rechtswert des Zielpunkts</translation>
  </message>
  <message>
   <source>Target's north</source>
   <translation>Hochwert des Zielpunkts</translation>
  </message>
  <message>
   <source>Tests points or relative ellipses against a standard, and marks each pass or fail.</source>
   <translation>Prüft Punkte oder relative Ellipsen gegen eine Norm und markiert sie als bestanden oder nicht bestanden.</translation>
  </message>
  <message>
   <source>That accuracy is</source>
   <translation>Diese Genauigkeit ist</translation>
  </message>
  <message>
   <source>That is a blunder's size. Check the readings, the names and the typed heights.</source>
   <translation>Das ist die Größe eines groben Fehlers. Prüfen Sie die Ablesungen, die Namen und die eingegebenen Höhen.</translation>
  </message>
  <message>
   <source>That range gives more than {limit} sightings. Shorten it.</source>
   <translation>Diese Reichweite ergibt mehr als {limit} Zielungen. Verkürzen Sie sie.</translation>
  </message>
  <message>
   <source>The CRS '{crs}' is not understood. Choose another.</source>
   <translation>Das KBS '{crs}' wird nicht verstanden. Wählen Sie ein anderes.</translation>
  </message>
  <message>
   <source>The CRS is the job's own definition of '{name}'.</source>
   <translation>Das KBS ist die im Job enthaltene Definition von '{name}'.</translation>
  </message>
  <message>
   <source>The CRS of the geoid model has another ellipsoid than '{crs}'. Its heights are used as they are, and may be tens of metres off, which tilts the verticals and scales distances. Use a model made for the control's datum.</source>
   <translation>Das KBS des Geoidmodells hat ein anderes Ellipsoid als '{crs}'. Seine Höhen werden unverändert verwendet und können um einige zehn Meter abweichen, was die Lotrichtungen neigt und den Streckenmaßstab ändert. Verwenden Sie ein Modell für das Datum der Festpunkte.</translation>
  </message>
  <message>
   <source>The GNSS positions are not all in one system: some are {gap:.2f} m off. If the job was localised midway, reprocess it in the controller and export it again.</source>
   <translation>Die GNSS-Positionen liegen nicht alle in einem System: Einige weichen um {gap:.2f} m ab. Erhielt der Job zwischendurch eine lokale Transformation, berechnen Sie ihn im Feldrechner neu und exportieren Sie ihn erneut.</translation>
  </message>
  <message>
   <source>The GNSS positions have no grid coordinates, so they are projected to '{crs}', and their heights give way to typed ones. Check that they fit the known points.</source>
   <translation>Die GNSS-Positionen haben keine Gitterkoordinaten und werden daher nach '{crs}' projiziert; eingegebene Höhen gehen ihren Höhen vor. Prüfen Sie, ob sie zu den Festpunkten passen.</translation>
  </message>
  <message>
   <source>The GNSS positions have the job's own coordinates, which lie up to {gap:.2f} m from where '{crs}' puts their latitudes and longitudes.</source>
   <translation>Die GNSS-Positionen haben die Koordinaten des Jobs; diese liegen bis zu {gap:.2f} m von dort, wohin '{crs}' ihre Breiten und Längen abbildet.</translation>
  </message>
  <message>
   <source>The GNSS positions have the job's own coordinates, with no CRS.</source>
   <translation>Die GNSS-Positionen haben die Koordinaten des Jobs, ohne KBS.</translation>
  </message>
  <message>
   <source>The accuracy of these points is 0, negative or empty, which means unknown: {points}. They have no ellipse, and no tolerance test passes them. Fill in their accuracy, or leave them out.</source>
   <translation>Die Genauigkeit dieser Punkte ist 0, negativ oder leer, also unbekannt: {points}. Sie haben keine Ellipse und bestehen keine Toleranzprüfung. Tragen Sie ihre Genauigkeit ein oder lassen Sie sie weg.</translation>
  </message>
  <message>
   <source>The adjustment does not converge. The likeliest causes are {observations}. Check their values and point names, and the angle unit.</source>
   <translation>Die Ausgleichung konvergiert nicht. Die wahrscheinlichsten Ursachen sind {observations}. Prüfen Sie deren Werte und Punktnamen sowie die Winkeleinheit.</translation>
  </message>
  <message>
   <source>The angle is more than a full turn. Correct it, or the angle unit, which is {unit}.</source>
   <translation>Der Winkel ist größer als ein Vollkreis. Korrigieren Sie ihn oder die Winkeleinheit; eingestellt ist {unit}.</translation>
  </message>
  <message>
   <source>The angle's first column is empty. Fill it in, even where it repeats or is 0.</source>
   <translation>Die erste Spalte des Winkels ist leer. Füllen Sie sie aus, auch wenn sich der Wert wiederholt oder 0 ist.</translation>
  </message>
  <message>
   <source>The angles are read in gon, as the file says (AU1), but they could be degrees, minutes and seconds, as in Nikon's export. If so, change AU1 to AU0.</source>
   <translation>Die Winkel werden in Gon gelesen, wie die Datei angibt (AU1), könnten aber Grad, Minuten und Sekunden sein, wie im Export von Nikon. Ändern Sie in diesem Fall AU1 in AU0.</translation>
  </message>
  <message>
   <source>The angles fit as {right}, but were read as {wrong}. Change the angle unit.</source>
   <translation>Die Winkel passen als {right}, wurden aber als {wrong} gelesen. Ändern Sie die Winkeleinheit.</translation>
  </message>
  <message>
   <source>The angles of rows {rows} have standard deviations below 0.05″, so the ellipses may be far too small. Put the unit in the header, as in 'sd_direction [deg]'.</source>
   <translation>Die Winkel der Zeilen {rows} haben Standardabweichungen unter 0.05″; die Ellipsen können daher viel zu klein sein. Schreiben Sie die Einheit in die Kopfzeile, etwa 'sd_direction [deg]'.</translation>
  </message>
  <message>
   <source>The axes of this CRS point south or west: 'east' stands for its first axis and 'north' for its second, wherever they point.</source>
   <translation>Die Achsen dieses KBS weisen nach Süden oder Westen: 'east' steht für seine erste Achse und 'north' für die zweite, gleich wohin sie weisen.</translation>
  </message>
  <message>
   <source>The backsight azimuths show that east and north are stored the other way round than the header says. They are swapped. Check a known point.</source>
   <translation>Die Richtungswinkel zu den Anschlusspunkten zeigen, dass Rechts- und Hochwert umgekehrt gespeichert sind, als der Kopf angibt. Sie werden vertauscht. Prüfen Sie einen bekannten Punkt.</translation>
  </message>
  <message>
   <source>The baselines come with no position of the base, so they are in a local plane.</source>
   <translation>Zu den Basislinien fehlt die Position der Basis; sie liegen daher in einer örtlichen Ebene.</translation>
  </message>
  <message>
   <source>The bearing of the circle's zero in the control's grid, and the setup's first row.</source>
   <translation>Der Richtungswinkel der Teilkreisnull im Gitter der Festpunkte und die erste Zeile der Aufstellung.</translation>
  </message>
  <message>
   <source>The circles do not meet, or only touch. Check the distances and their stations.</source>
   <translation>Die Kreise schneiden sich nicht oder berühren sich nur. Prüfen Sie die Strecken und ihre Standpunkte.</translation>
  </message>
  <message>
   <source>The codes of doubts that you have checked, with commas between them. They stop counting, and the report shows them as accepted.</source>
   <translation>Die Codes der Zweifel, die Sie geprüft haben, durch Kommas getrennt. Sie zählen dann nicht mehr, und der Bericht zeigt sie als akzeptiert.</translation>
  </message>
  <message>
   <source>The columns and results that are angles, with commas between them.</source>
   <translation>Die Spalten und Ergebnisse, die Winkel sind, durch Kommas getrennt.</translation>
  </message>
  <message>
   <source>The columns of '{table}' differ in length.</source>
   <translation>Die Spalten von '{table}' sind verschieden lang.</translation>
  </message>
  <message>
   <source>The comma may mark decimals or thousands. Write the number with a decimal point.</source>
   <translation>Das Komma kann Dezimalen oder Tausender trennen. Schreiben Sie die Zahl mit Dezimalpunkt.</translation>
  </message>
  <message>
   <source>The confidence ellipse of each uncertain point.</source>
   <translation>Die Konfidenzellipse jedes unsicheren Punktes.</translation>
  </message>
  <message>
   <source>The confidence of the input, {value}, is not usable. Give a percentage such as 95, or 0 for standard values.</source>
   <translation>Das Konfidenzniveau der Eingabe, {value}, ist nicht verwendbar. Geben Sie einen Prozentwert wie 95 an, oder 0 für Standardwerte (1σ).</translation>
  </message>
  <message>
   <source>The confidence {value} is not usable. Give a percentage from 1 to below 100, such as 95.</source>
   <translation>Das Konfidenzniveau {value} ist nicht verwendbar. Geben Sie einen Prozentwert von 1 bis unter 100 an, etwa 95.</translation>
  </message>
  <message>
   <source>The control '{table}' has no point in use, so the results lie in a local plane with an arbitrary origin. Check its rows, its selection and its filter. For a free network, give no control.</source>
   <translation>Von den Festpunkten '{table}' wird kein Punkt verwendet; die Ergebnisse liegen daher in einer örtlichen Ebene mit willkürlichem Ursprung. Prüfen Sie Zeilen, Auswahl und Filter. Geben Sie für ein freies Netz keine Festpunkte an.</translation>
  </message>
  <message>
   <source>The control has a point '{point}'.</source>
   <translation>Unter den Festpunkten gibt es '{point}'.</translation>
  </message>
  <message>
   <source>The control has ellipsoidal and orthometric heights, which differ by up to 100 m, but the geoid height is 0. Give a geoid model or the geoid height, or correct 'height_is'.</source>
   <translation>Die Festpunkte haben ellipsoidische und orthometrische Höhen, die sich um bis zu 100 m unterscheiden, aber die Geoidundulation ist 0. Geben Sie ein Geoidmodell oder die Geoidundulation an, oder korrigieren Sie 'height_is'.</translation>
  </message>
  <message>
   <source>The control has no CRS, so rows {rows} lack up to {size:.0f} mm of curvature and refraction. Give it a CRS, or adjust these rows alone, on control that has only heights.</source>
   <translation>Die Festpunkte haben kein KBS; den Zeilen {rows} fehlen daher bis zu {size:.0f} mm an Erdkrümmung und Refraktion. Geben Sie ein KBS an oder gleichen Sie diese Zeilen allein aus, mit Festpunkten, die nur Höhen haben.</translation>
  </message>
  <message>
   <source>The control has no point with a position. Check the layer, its selection and its filter, or use 'Network adjustment' for a free network.</source>
   <translation>Kein Festpunkt hat eine Lage. Prüfen Sie Layer, Auswahl und Filter oder verwenden Sie 'Netzausgleichung' für ein freies Netz.</translation>
  </message>
  <message>
   <source>The control's CRS '{crs}' is geographic and has no grid. Choose 'ground' for where the observations were measured, or project the control.</source>
   <translation>Das KBS der Festpunkte '{crs}' ist geografisch und hat kein Gitter. Wählen Sie 'Gelände' für die Beobachtungen oder projizieren Sie die Festpunkte.</translation>
  </message>
  <message>
   <source>The controller puts {points} up to {gap:.2f} m from the recorded positions, and its coordinates are used. Check the job's datum on a known point.</source>
   <translation>Der Feldrechner legt {points} bis zu {gap:.2f} m neben die aufgezeichneten Positionen; seine Koordinaten werden verwendet. Prüfen Sie das Datum des Jobs an einem bekannten Punkt.</translation>
  </message>
  <message>
   <source>The coordinates in '{table}' look like longitudes and latitudes, but are read as lengths. Give the table a geographic CRS, such as EPSG:4326.</source>
   <translation>Die Koordinaten in '{table}' sehen nach geografischen Längen und Breiten aus, werden aber als Längenmaße gelesen. Geben Sie der Tabelle ein geografisches KBS, etwa EPSG:4326.</translation>
  </message>
  <message>
   <source>The correlations between {quantities} are impossible: their matrix is not positive definite. Check their values and signs.</source>
   <translation>Die Korrelationen zwischen {quantities} sind unmöglich: Ihre Matrix ist nicht positiv definit. Prüfen Sie Werte und Vorzeichen.</translation>
  </message>
  <message>
   <source>The correlations in this row are impossible together. Check values and signs.</source>
   <translation>Die Korrelationen dieser Zeile sind zusammen unmöglich. Prüfen Sie Werte und Vorzeichen.</translation>
  </message>
  <message>
   <source>The correlations that the file states. Often there are none.</source>
   <translation>Die Korrelationen, die die Datei angibt. Oft gibt es keine.</translation>
  </message>
  <message>
   <source>The correlations tie {count} quantities together; the limit is {limit}. Leave out the weakest, or adjust the original observations in one run.</source>
   <translation>Die Korrelationen verbinden {count} Größen; die Grenze ist {limit}. Lassen Sie die schwächsten weg oder gleichen Sie die ursprünglichen Beobachtungen in einem Lauf aus.</translation>
  </message>
  <message>
   <source>The covariance matrix is not positive definite.</source>
   <translation>Die Kovarianzmatrix ist nicht positiv definit.</translation>
  </message>
  <message>
   <source>The datum of the free network includes the weakly determined {points}, which makes the other ellipses about {factor:.0f} times as large. To leave such a point out of the datum, let only the others have the role 'datum' in the control. A table with the columns 'id' and 'role' will do.</source>
   <translation>Das Datum des freien Netzes enthält den schwach bestimmten Punkt {points}, was die anderen Ellipsen etwa {factor:.0f}-mal so groß macht. Um einen solchen Punkt aus dem Datum zu nehmen, geben Sie in den Festpunkten nur den anderen die Rolle 'datum'. Eine Tabelle mit den Spalten 'id' und 'role' genügt.</translation>
  </message>
  <message>
   <source>The dh of vectors on the grid is taken as orthometric, but their control has ellipsoidal heights. If dh is ellipsoidal too, heights are off by the geoid's rise along each vector. Give the vectors as dx, dy and dz.</source>
   <translation>Das dh von Vektoren im Gitter gilt als orthometrisch, ihre Festpunkte haben aber ellipsoidische Höhen. Ist auch dh ellipsoidisch, sind die Höhen um den Geoidanstieg längs jedes Vektors falsch. Geben Sie die Vektoren als dx, dy und dz an.</translation>
  </message>
  <message>
   <source>The distances beside zenith angles are read as horizontal, but their header does not say so. Name the column 'slope' if they are slope distances, and 'HD' if they are not.</source>
   <translation>Die Strecken neben Zenitwinkeln werden als horizontal gelesen, doch ihre Kopfzeile sagt das nicht. Nennen Sie die Spalte 'slope', wenn es Schrägstrecken sind, sonst 'HD'.</translation>
  </message>
  <message>
   <source>The ellipses of {points} exceed {percent} % of a sight's length. Linear propagation cannot be trusted there: improve the geometry or the precision.</source>
   <translation>Die Ellipsen von {points} übersteigen {percent} % einer Zielweite. Der linearen Fortpflanzung ist dort nicht zu trauen: Verbessern Sie Geometrie oder Genauigkeit.</translation>
  </message>
  <message>
   <source>The ellipsoidal heights of {points} are converted at approximate positions. An error of 100 m there costs some millimetres of height: if it may be so large, enter the adjusted positions and run again.</source>
   <translation>Die ellipsoidischen Höhen von {points} werden an Näherungslagen umgerechnet. Ein Lagefehler von 100 m kostet einige Millimeter in der Höhe: Kann er so groß sein, tragen Sie die ausgeglichenen Lagen ein und starten Sie erneut.</translation>
  </message>
  <message>
   <source>The epochs of {points} are no fixed solutions. Such errors last half an hour, so averaging gains less than is shown. Set the correlation time to {seconds} s, or give a floor.</source>
   <translation>Die Epochen von {points} sind keine Fix-Lösungen. Solche Fehler halten eine halbe Stunde an; das Mitteln bringt daher weniger als angezeigt. Setzen Sie die Korrelationszeit auf {seconds} s oder geben Sie einen Sockelfehler an.</translation>
  </message>
  <message>
   <source>The epochs of {points} lie at different places. The later places get a number after the name. Check which is the point, and rename or remove the others.</source>
   <translation>Die Epochen von {points} liegen an verschiedenen Stellen. Die späteren Stellen erhalten eine Nummer hinter dem Namen. Prüfen Sie, welche der Punkt ist, und benennen Sie die anderen um oder entfernen Sie sie.</translation>
  </message>
  <message>
   <source>The epochs of {points} scatter more than the receiver states, so the scatter is used.</source>
   <translation>Die Epochen von {points} streuen stärker, als der Empfänger angibt; daher wird die Streuung verwendet.</translation>
  </message>
  <message>
   <source>The epochs of {points} scatter over ten times more than stated. The ellipse follows the scatter, but the mean may be of no real point. Check that the receiver stood still and kept its fix.</source>
   <translation>Die Epochen von {points} streuen mehr als zehnmal so stark wie angegeben. Die Ellipse folgt der Streuung, doch das Mittel gehört vielleicht zu keinem wirklichen Punkt. Prüfen Sie, ob der Empfänger stillstand und seinen Fix hielt.</translation>
  </message>
  <message>
   <source>The errors of {points} change more slowly than the correlation time allows. The longer time in 'corr_time' is used.</source>
   <translation>Die Fehler von {points} ändern sich langsamer, als die Korrelationszeit annimmt. Die längere Zeit in 'corr_time' wird verwendet.</translation>
  </message>
  <message>
   <source>The exaggeration must be positive, or 0 for an automatic one.</source>
   <translation>Die Vergrößerung muss positiv sein, oder 0 für eine automatische.</translation>
  </message>
  <message>
   <source>The factor on GNSS precisions finds no vector and no GNSS position. Mark positions in the control with the origin 'gnss'.</source>
   <translation>Der Faktor für GNSS-Genauigkeiten findet keinen Vektor und keine GNSS-Position. Kennzeichnen Sie Positionen in den Festpunkten mit der Herkunft (origin) 'gnss'.</translation>
  </message>
  <message>
   <source>The factor on GNSS precisions, '{value}', is not usable. Give one number from 0.001 to 1000, or horizontal and vertical as in '2 3'.</source>
   <translation>Der Faktor für GNSS-Genauigkeiten, '{value}', ist nicht verwendbar. Geben Sie eine Zahl von 0.001 bis 1000 an, oder je eine für Lage und Höhe, etwa '2 3'.</translation>
  </message>
  <message>
   <source>The factors do not settle: the survey cannot tell its groups apart. Use fewer.</source>
   <translation>Die Faktoren konvergieren nicht: Die Messung kann ihre Gruppen nicht trennen. Verwenden Sie weniger Gruppen.</translation>
  </message>
  <message>
   <source>The features with their length, bearing and area.</source>
   <translation>Die Objekte mit Länge, Richtungswinkel und Fläche.</translation>
  </message>
  <message>
   <source>The file and the CRS have different feet. The CRS's foot is used for both. If the file is right, coordinates are off by 2 ppm: check the CRS.</source>
   <translation>Datei und KBS haben verschiedene Fuß. Für beide wird der Fuß des KBS verwendet. Hat die Datei recht, weichen die Koordinaten um 2 ppm ab: Prüfen Sie das KBS.</translation>
  </message>
  <message>
   <source>The file as the instrument or program wrote it. Its extension does not matter.</source>
   <translation>Die Datei, wie Instrument oder Programm sie geschrieben hat. Die Endung ist gleichgültig.</translation>
  </message>
  <message>
   <source>The file does not say which foot it uses, so 0.3048 m is taken. For US survey feet, choose a CRS in that unit.</source>
   <translation>Die Datei nennt ihren Fuß nicht; es werden 0.3048 m angenommen. Für US-Vermessungsfuß wählen Sie ein KBS in dieser Einheit.</translation>
  </message>
  <message>
   <source>The file does not show whether these rovers' heights are the mark's or the antenna's. For the controller's own heights, choose the job's CRS or none.</source>
   <translation>Die Datei zeigt nicht, ob die Höhen dieser Rover die des Punkts oder die der Antenne sind. Für die Höhen des Feldrechners wählen Sie das KBS des Jobs oder keines.</translation>
  </message>
  <message>
   <source>The file has grid coordinates, but '{crs}' is not a grid. Choose a projected CRS.</source>
   <translation>Die Datei hat Gitterkoordinaten, aber '{crs}' ist kein Gitter. Wählen Sie ein projiziertes KBS.</translation>
  </message>
  <message>
   <source>The file has more than {limit} records. Split it.</source>
   <translation>Die Datei hat mehr als {limit} Datensätze. Teilen Sie sie auf.</translation>
  </message>
  <message>
   <source>The file has no header, so metres, degrees and north before east are taken. Check a known point.</source>
   <translation>Die Datei hat keinen Kopf; es werden Meter, Grad und Hochwert vor Rechtswert angenommen. Prüfen Sie einen bekannten Punkt.</translation>
  </message>
  <message>
   <source>The file is missing.</source>
   <translation>Die Datei fehlt.</translation>
  </message>
  <message>
   <source>The file is not well-formed XML: {error}.</source>
   <translation>Die Datei ist kein wohlgeformtes XML: {error}.</translation>
  </message>
  <message>
   <source>The file must be read again, which would lose your changes. Undo them first, or open the file as a new job.</source>
   <translation>Die Datei muss neu gelesen werden; dabei gingen Ihre Änderungen verloren. Machen Sie diese zuerst rückgängig oder öffnen Sie die Datei als neuen Job.</translation>
  </message>
  <message>
   <source>The file names no localisation. Check that this is the job's CRS.</source>
   <translation>Die Datei nennt keine lokale Transformation. Prüfen Sie, ob dies das KBS des Jobs ist.</translation>
  </message>
  <message>
   <source>The file names no station for the sights from these lines on: {places}. The parameter 'Station' names the first.</source>
   <translation>Die Datei nennt für die Zielungen ab diesen Zeilen keinen Standpunkt: {places}. Der Parameter 'Standpunkt' benennt den ersten.</translation>
  </message>
  <message>
   <source>The file records no station at these lines, but its coordinates show the instrument on a stored point: {stations}.</source>
   <translation>Die Datei verzeichnet in diesen Zeilen keinen Standpunkt, doch ihre Koordinaten zeigen das Instrument auf einem gespeicherten Punkt: {stations}.</translation>
  </message>
  <message>
   <source>The file says gon (AU1), but its values show degrees, minutes and seconds, as in Nikon's export. They are read so.</source>
   <translation>Die Datei gibt Gon an (AU1), ihre Werte zeigen aber Grad, Minuten und Sekunden, wie im Export von Nikon. Sie werden so gelesen.</translation>
  </message>
  <message>
   <source>The file states no units, so metres and degrees are taken. If that is wrong, add a first line such as MO,AD0,UN2,AU0 (UN: 0 feet, 1 metres, 2 US survey feet; AU: 0 degrees, 1 gon).</source>
   <translation>Die Datei nennt keine Einheiten; es werden Meter und Grad angenommen. Ist das falsch, ergänzen Sie eine erste Zeile wie MO,AD0,UN2,AU0 (UN: 0 Fuß, 1 Meter, 2 US-Vermessungsfuß; AU: 0 Grad, 1 Gon).</translation>
  </message>
  <message>
   <source>The file's CRS is '{crs}'.</source>
   <translation>Das KBS der Datei ist '{crs}'.</translation>
  </message>
  <message>
   <source>The file's checksum is wrong: it was edited or damaged. If you did not edit it, download it again.</source>
   <translation>Die Prüfsumme der Datei ist falsch: Sie wurde bearbeitet oder beschädigt. Haben Sie sie nicht bearbeitet, übertragen Sie sie erneut.</translation>
  </message>
  <message>
   <source>The file's feet are converted at {metres} m each.</source>
   <translation>Die Fuß der Datei werden mit je {metres} m umgerechnet.</translation>
  </message>
  <message>
   <source>The file's rounding has flattened {count} covariance matrices (lines {numbers}). Their variances are raised by the most that rounding can have taken away.</source>
   <translation>Die Rundung in der Datei hat {count} Kovarianzmatrizen abgeflacht (Zeilen {numbers}). Ihre Varianzen werden um das erhöht, was die Rundung höchstens genommen haben kann.</translation>
  </message>
  <message>
   <source>The first point of '{table}' has become the names of its columns, and cannot be restored. Give the file itself, or load it with no header.</source>
   <translation>Der erste Punkt von '{table}' ist zu den Spaltennamen geworden und lässt sich nicht wiederherstellen. Geben Sie die Datei selbst an oder laden Sie sie ohne Kopfzeile.</translation>
  </message>
  <message>
   <source>The first setup sights no known point. If its circle was oriented, tick 'Circle readings are azimuths'.</source>
   <translation>Die erste Aufstellung zielt keinen Festpunkt an. War ihr Teilkreis orientiert, wählen Sie 'Kreisablesungen sind Richtungswinkel'.</translation>
  </message>
  <message>
   <source>The first {shown} of {count}:</source>
   <translation>Die ersten {shown} von {count}:</translation>
  </message>
  <message>
   <source>The float, outlying and moving epochs, each with the reason.</source>
   <translation>Die Float-Epochen, Ausreißer und Epochen in Bewegung, jeweils mit Grund.</translation>
  </message>
  <message>
   <source>The format is recognised from the content: Leica GSI (digital levels too), Carlson RW5, Sokkia SDR, Trimble JobXML, Trimble M5 (DiNi levels too), RTKLIB, NMEA, Emlid Flow or GNU Gama. GNSS positions become weighted control points, ready for 'Ellipses from attributes'.</source>
   <translation>Das Format wird am Inhalt erkannt: Leica GSI (auch Digitalnivelliere), Carlson RW5, Sokkia SDR, Trimble JobXML, Trimble M5 (auch DiNi-Nivelliere), RTKLIB, NMEA, Emlid Flow oder GNU Gama. GNSS-Positionen werden gewichtete Festpunkte, bereit für 'Ellipsen aus Attributen'.</translation>
  </message>
  <message>
   <source>The formula ends too soon.</source>
   <translation>Die Formel endet zu früh.</translation>
  </message>
  <message>
   <source>The functions are: {names}.</source>
   <translation>Die Funktionen sind: {names}.</translation>
  </message>
  <message>
   <source>The further sightings that bring the points nearest the target, the best first.</source>
   <translation>Die weiteren Zielungen, die die Punkte dem Soll am nächsten bringen, die beste zuerst.</translation>
  </message>
  <message>
   <source>The further sightings that would help most: {sightings}.</source>
   <translation>Die weiteren Zielungen, die am meisten helfen würden: {sightings}.</translation>
  </message>
  <message>
   <source>The geoid above the ellipsoid in the area. Leave 0 if heights are ellipsoidal. It is subtracted from control heights that are marked ellipsoidal.</source>
   <translation>Das Geoid über dem Ellipsoid im Gebiet. Bei ellipsoidischen Höhen 0 lassen. Der Wert wird von Festpunkthöhen abgezogen, die als ellipsoidisch gekennzeichnet sind.</translation>
  </message>
  <message>
   <source>The geoid height is 0, so heights are taken to be above the ellipsoid. {cost} Unless they are, set the geoid height: about 45 m in central Europe.</source>
   <translation>Die Geoidundulation ist 0; die Höhen gelten daher als ellipsoidisch. {cost} Sind sie es nicht, setzen Sie die Geoidundulation: in Mitteleuropa etwa 45 m.</translation>
  </message>
  <message>
   <source>The geoid height is subtracted from the ellipsoidal heights of {names}.</source>
   <translation>Die Geoidundulation wird von den ellipsoidischen Höhen von {names} abgezogen.</translation>
  </message>
  <message>
   <source>The geoid model '{name}' cannot be read. Save it as a GeoTIFF, and choose that.</source>
   <translation>Das Geoidmodell '{name}' ist nicht lesbar. Speichern Sie es als GeoTIFF und wählen Sie dieses.</translation>
  </message>
  <message>
   <source>The geoid model '{name}' has no geoid height at {points}: they lie outside it, on no data, or on values beyond ±{limit:g} m. Check their coordinates and the raster's CRS, or choose a model that covers them.</source>
   <translation>Das Geoidmodell '{name}' hat bei {points} keine Geoidundulation: Sie liegen außerhalb, auf Leerwerten oder auf Werten jenseits von ±{limit:g} m. Prüfen Sie ihre Koordinaten und das KBS des Rasters oder wählen Sie ein Modell, das sie abdeckt.</translation>
  </message>
  <message>
   <source>The geoid model '{name}' is in '{unit}', which is no known unit of length. Choose a raster in metres, or correct the unit of its first band.</source>
   <translation>Das Geoidmodell '{name}' ist in '{unit}', was keine bekannte Längeneinheit ist. Wählen Sie ein Raster in Metern oder berichtigen Sie die Einheit seines ersten Kanals.</translation>
  </message>
  <message>
   <source>The geoid model '{name}' is no grid with a place on the Earth. Give a georeferenced raster, and set its CRS.</source>
   <translation>Das Geoidmodell '{name}' ist kein Raster mit Erdbezug. Geben Sie ein georeferenziertes Raster an und setzen Sie sein KBS.</translation>
  </message>
  <message>
   <source>The geoid model is not used, as the control has no CRS that is tied to the Earth. Set the control's CRS.</source>
   <translation>Das Geoidmodell wird nicht verwendet, da die Festpunkte kein KBS mit Erdbezug haben. Setzen Sie das KBS der Festpunkte.</translation>
  </message>
  <message>
   <source>The grid of '{crs}' is far from true scale here ({scale}), but is taken as true. Unless the observations are reduced to it, choose 'ground'.</source>
   <translation>Das Gitter von '{crs}' ist hier weit vom wahren Maßstab entfernt ({scale}), gilt aber als längentreu. Wählen Sie 'Gelände', sofern die Beobachtungen nicht darauf reduziert sind.</translation>
  </message>
  <message>
   <source>The header '{column}' does not say what kind of accuracy it is, and programs differ by a factor of up to 2.8. Say so under 'That accuracy is' (ACCURACY_IS): a 68 % radius for a phone's own receiver, or a standard deviation per axis for QField or Mergin Maps with an external one.</source>
   <translation>Die Kopfzeile '{column}' sagt nicht, welche Art von Genauigkeit gemeint ist, und Programme unterscheiden sich bis zum Faktor 2.8. Geben Sie es unter 'Diese Genauigkeit ist' (ACCURACY_IS) an: 68-%-Radius für den eingebauten Empfänger eines Smartphones, Standardabweichung je Achse für QField oder Mergin Maps mit externem Empfänger.</translation>
  </message>
  <message>
   <source>The height of points that have none, for reducing ground distances. An error of 64 m scales them by 10 ppm.</source>
   <translation>Die Höhe von Punkten ohne Höhe, zur Reduktion gemessener Strecken. Ein Fehler von 64 m ändert sie um 10 ppm.</translation>
  </message>
  <message>
   <source>The heights are above the geoid. Give the geoid height when you compute with them.</source>
   <translation>Die Höhen beziehen sich auf das Geoid. Geben Sie beim Rechnen mit ihnen die Geoidundulation an.</translation>
  </message>
  <message>
   <source>The input confidence of {percent:g} % applies to semi-axes and to values per axis whose header states no other. The other precisions are read without it.</source>
   <translation>Das Konfidenzniveau der Eingabe von {percent:g} % gilt für Halbachsen und für Werte je Achse, deren Kopfzeile kein anderes nennt. Die übrigen Genauigkeiten werden ohne es gelesen.</translation>
  </message>
  <message>
   <source>The input with allowed, actual, ratio and verdict.</source>
   <translation>Die Eingabe mit zulässigem Wert, Istwert, Verhältnis und Urteil.</translation>
  </message>
  <message>
   <source>The inputs with the largest shares are those to measure better.</source>
   <translation>Die Eingangsgrößen mit den größten Anteilen sind besser zu messen.</translation>
  </message>
  <message>
   <source>The instrument computed these stations, and the file lacks the sights to do it again: {places}. They are held fixed, so the ellipses leave out their errors. Give them standard deviations.</source>
   <translation>Das Instrument hat diese Standpunkte berechnet, und der Datei fehlen die Zielungen, um es zu wiederholen: {places}. Sie werden festgehalten, daher fehlen ihre Fehler in den Ellipsen. Geben Sie ihnen Standardabweichungen.</translation>
  </message>
  <message>
   <source>The instrument computed with the scale 1, and the adjustment with the grid's, {scale:.6f}. The comparison of their coordinates allows for that.</source>
   <translation>Das Instrument hat mit dem Maßstab 1 gerechnet, die Ausgleichung mit dem des Gitters, {scale:.6f}. Der Vergleich ihrer Koordinaten berücksichtigt das.</translation>
  </message>
  <message>
   <source>The instrument computed {points}, but the control holds them fixed. Their errors are then missing from every ellipse that depends on them. Add the sights that gave them and make them 'approximate', or give them standard deviations.</source>
   <translation>Das Instrument hat {points} berechnet, doch in den Festpunkten sind sie fest. Ihre Fehler fehlen dann in jeder Ellipse, die von ihnen abhängt. Ergänzen Sie die Zielungen, aus denen sie stammen, und setzen Sie sie auf 'approximate', oder geben Sie ihnen Standardabweichungen.</translation>
  </message>
  <message>
   <source>The instrument marked lines {lines} with its error flag, 'e'. They are used as they stand. Check them, and delete those that are wrong.</source>
   <translation>Das Instrument hat die Zeilen {lines} mit seinem Fehlerkennzeichen 'e' markiert. Sie werden unverändert verwendet. Prüfen Sie sie, und löschen Sie die falschen.</translation>
  </message>
  <message>
   <source>The instrument scaled its distances by {own:.6f}, and the adjustment by {ours:.6f}. If the control is on a grid, give it that grid's CRS, and check the mean height.</source>
   <translation>Das Instrument hat seine Strecken mit {own:.6f} skaliert, die Ausgleichung mit {ours:.6f}. Liegen die Festpunkte in einem Gitter, geben Sie ihnen dessen KBS und prüfen Sie die mittlere Höhe.</translation>
  </message>
  <message>
   <source>The instrument seems to have moved with no station record, shortly before lines {lines}: the same targets are seen from elsewhere. The points from there on are wrong. Add a line for each station to the file.</source>
   <translation>Das Instrument scheint kurz vor den Zeilen {lines} ohne Standpunktdatensatz umgesetzt worden zu sein: Dieselben Ziele werden von anderswo gesehen. Die Punkte ab dort sind falsch. Ergänzen Sie in der Datei eine Zeile für jeden Standpunkt.</translation>
  </message>
  <message>
   <source>The instrument states these precisions: {values}. Enter them when you adjust.</source>
   <translation>Das Instrument nennt diese Genauigkeiten: {values}. Tragen Sie sie bei der Ausgleichung ein.</translation>
  </message>
  <message>
   <source>The instrument's coordinates at lines {lines} do not fit their station. Check which station these sights were taken from.</source>
   <translation>Die Koordinaten des Instruments in den Zeilen {lines} passen nicht zu ihrem Standpunkt. Prüfen Sie, von welchem Standpunkt diese Zielungen stammen.</translation>
  </message>
  <message>
   <source>The instrument's own {what} differ from the adjusted ones {where}.</source>
   <translation>Die vom Instrument berechneten {what} weichen {where} von den ausgeglichenen ab.</translation>
  </message>
  <message>
   <source>The instrument's own {what} differ from the adjusted ones, by more than the residuals explain. Check these points' names, target heights and offsets, and whether they were measured again or edited.</source>
   <translation>Die vom Instrument berechneten {what} weichen stärker von den ausgeglichenen ab, als die Verbesserungen erklären. Prüfen Sie Namen, Zielhöhen und Exzentrizitäten dieser Punkte und ob sie neu gemessen oder bearbeitet wurden.</translation>
  </message>
  <message>
   <source>The instrument's own {what} lie within {length} of the adjusted ones, as the residuals and reductions explain. Points compared: {count}.</source>
   <translation>Die vom Instrument berechneten {what} weichen höchstens {length} von den ausgeglichenen ab, was Verbesserungen und Reduktionen erklären. Verglichene Punkte: {count}.</translation>
  </message>
  <message>
   <source>The job '{file}' cannot be used: {error}</source>
   <translation>Der Job '{file}' ist nicht verwendbar: {error}</translation>
  </message>
  <message>
   <source>The job goes on with other coordinates for {points}, up to {gap:.2f} m from the GNSS positions that are used. Check the CRS, and whether the points were moved.</source>
   <translation>Der Job rechnet für {points} mit anderen Koordinaten weiter, bis zu {gap:.2f} m von den verwendeten GNSS-Positionen entfernt. Prüfen Sie das KBS und ob die Punkte verschoben wurden.</translation>
  </message>
  <message>
   <source>The job is localised, but its GNSS positions follow their latitudes and longitudes. To follow the job, they need --GS records and a CRS that is not geographic.</source>
   <translation>Der Job hat eine lokale Transformation, doch seine GNSS-Positionen folgen ihren Breiten und Längen. Um dem Job zu folgen, brauchen sie Datensätze --GS und ein nicht geografisches KBS.</translation>
  </message>
  <message>
   <source>The job's coordinates are not in '{crs}'. Its GNSS positions follow their latitudes and longitudes, and do not fit its other points. Choose the job's CRS, or none for a site's own system.</source>
   <translation>Die Koordinaten des Jobs liegen nicht in '{crs}'. Seine GNSS-Positionen folgen ihren Breiten und Längen und passen nicht zu seinen übrigen Punkten. Wählen Sie das KBS des Jobs, oder keines für ein örtliches System.</translation>
  </message>
  <message>
   <source>The job's coordinates have a scale of {ppm:+.0f} ppm, which the distances will not get. Choose the job's CRS, or none if it is scaled to the ground.</source>
   <translation>Die Koordinaten des Jobs haben einen Maßstab von {ppm:+.0f} ppm, den die Strecken nicht erhalten. Wählen Sie das KBS des Jobs, oder keines, wenn er auf das Gelände skaliert ist.</translation>
  </message>
  <message>
   <source>The job's coordinates or azimuths count from south or west. Check a known point and a known azimuth in the result.</source>
   <translation>Die Koordinaten oder Richtungswinkel des Jobs zählen ab Süd oder West. Prüfen Sie im Ergebnis einen bekannten Punkt und einen bekannten Richtungswinkel.</translation>
  </message>
  <message>
   <source>The job's grid, '{name}', cannot be made a CRS, so distances will not be reduced to it. Choose its CRS, if it has one.</source>
   <translation>Aus dem Gitter des Jobs, '{name}', lässt sich kein KBS bilden; die Strecken werden daher nicht darauf reduziert. Wählen Sie sein KBS, falls es eines hat.</translation>
  </message>
  <message>
   <source>The job's scale factor and EDM offset are not applied to the distances.</source>
   <translation>Maßstabsfaktor und EDM-Versatz des Jobs werden an den Strecken nicht angebracht.</translation>
  </message>
  <message>
   <source>The largest confidence semi-major axis that you accept, such as 10 mm.</source>
   <translation>Die größte zulässige große Konfidenzhalbachse, etwa 10 mm.</translation>
  </message>
  <message>
   <source>The latitudes and longitudes of '{table}' are read as decimal degrees, but could be packed like the angles. Add [deg] or [dms] to their headers.</source>
   <translation>Die Breiten und Längen von '{table}' werden als Dezimalgrad gelesen, könnten aber wie die Winkel gepackt sein. Ergänzen Sie [deg] oder [dms] in der Kopfzeile.</translation>
  </message>
  <message>
   <source>The latitudes and longitudes of '{table}' are taken to be on the datum of '{crs}'. If they are on another, choose its geographic CRS for the table, and this one for the output.</source>
   <translation>Die Breiten und Längen von '{table}' werden im Datum von '{crs}' angenommen. Liegen sie in einem anderen, wählen Sie dessen geografisches KBS für die Tabelle und dieses hier für die Ausgabe.</translation>
  </message>
  <message>
   <source>The layer 'Causes' has {count} more.</source>
   <translation>Der Layer 'Ursachen' enthält {count} weitere.</translation>
  </message>
  <message>
   <source>The layer needs one of these sets of columns: sd_east, sd_north and optionally rho; var_east, var_north, cov_en; cofactors q_ee, q_nn, q_en with m0; normal equations n_ee, n_nn, n_en with m0; or the standard ellipse's a, b, azimuth.</source>
   <translation>Der Layer braucht einen dieser Spaltensätze: sd_east, sd_north und wahlweise rho; var_east, var_north, cov_en; Kofaktoren q_ee, q_nn, q_en mit m0; Normalgleichungen n_ee, n_nn, n_en mit m0; oder a, b, azimuth der Standardellipse.</translation>
  </message>
  <message>
   <source>The lengths fit as {right}, but were read as {wrong}. Change the length unit, or put the unit in the header, as in 'distance [mm]'.</source>
   <translation>Die Längen passen als {right}, wurden aber als {wrong} gelesen. Ändern Sie die Längeneinheit oder schreiben Sie die Einheit in die Kopfzeile, etwa 'distance [mm]'.</translation>
  </message>
  <message>
   <source>The levelled lines are typically {length} long, which looks like kilometres. If so, the heights' standard deviations are far too small. Put the unit in the header, as in 'length [km]' or 'length [m]'.</source>
   <translation>Die Nivellementswege sind typischerweise {length} lang, was nach Kilometern aussieht. Dann sind die Standardabweichungen der Höhen viel zu klein. Schreiben Sie die Einheit in die Kopfzeile, etwa 'length [km]' oder 'length [m]'.</translation>
  </message>
  <message>
   <source>The levelling closes on {point} with {misclosure} mm in {length} m.</source>
   <translation>Das Nivellement schließt auf {point} mit {misclosure} mm auf {length} m ab.</translation>
  </message>
  <message>
   <source>The limit is {limit} inputs.</source>
   <translation>Die Grenze sind {limit} Eingangsgrößen.</translation>
  </message>
  <message>
   <source>The limits are {lines} formulas of {length} characters each.</source>
   <translation>Die Grenzen sind {lines} Formeln mit je {length} Zeichen.</translation>
  </message>
  <message>
   <source>The lines from {names} start with a round height, and share no mark with the rest. Heights compare only within each part. Enter true heights in the control.</source>
   <translation>Die Linien ab {names} beginnen mit einer runden Höhe und haben keinen Punkt mit den übrigen gemeinsam. Höhen sind nur innerhalb jedes Teils vergleichbar. Tragen Sie wahre Höhen bei den Festpunkten ein.</translation>
  </message>
  <message>
   <source>The longest sight among all pairs, and among the suggested sightings.</source>
   <translation>Die längste Zielweite bei allen Paaren und bei den vorgeschlagenen Zielungen.</translation>
  </message>
  <message>
   <source>The map is a GeoTIFF. Give its file the extension .tif.</source>
   <translation>Die Karte ist ein GeoTIFF. Geben Sie der Datei die Endung .tif.</translation>
  </message>
  <message>
   <source>The map would have {count:.0f} cells; it can have 1 to {limit}. Change the cell size or the extent.</source>
   <translation>Die Karte hätte {count:.0f} Zellen; möglich sind 1 bis {limit}. Ändern Sie Zellgröße oder Ausdehnung.</translation>
  </message>
  <message>
   <source>The matrix is not positive definite: this value must be smaller than the root of the product of the other two. Check the values and their order.</source>
   <translation>Die Matrix ist nicht positiv definit: Dieser Wert muss kleiner sein als die Wurzel aus dem Produkt der beiden anderen. Prüfen Sie Werte und Reihenfolge.</translation>
  </message>
  <message>
   <source>The misfit has the causes that are named here.</source>
   <translation>Die Unstimmigkeit hat die hier genannten Ursachen.</translation>
  </message>
  <message>
   <source>The misfits are those left after applying that scale.</source>
   <translation>Die Restklaffungen sind die nach Anbringen dieses Maßstabs.</translation>
  </message>
  <message>
   <source>The models are in the toolbox, under Models → Covaria.</source>
   <translation>Die Modelle stehen im Werkzeugkasten unter Modelle → Covaria.</translation>
  </message>
  <message>
   <source>The network is too large for a full error budget: coordinates times observations exceed {limit}. Leave that output out; the report has the worst points' budgets.</source>
   <translation>Das Netz ist zu groß für ein vollständiges Fehlerbudget: Koordinaten mal Beobachtungen übersteigen {limit}. Lassen Sie diese Ausgabe weg; der Bericht enthält die Budgets der schlechtesten Punkte.</translation>
  </message>
  <message>
   <source>The new value is estimated, not measured.</source>
   <translation>Der neue Wert ist geschätzt, nicht gemessen.</translation>
  </message>
  <message>
   <source>The normal equations overflow. Check for absurd values or precisions.</source>
   <translation>Die Normalgleichungen laufen über. Suchen Sie nach unsinnigen Werten oder Genauigkeiten.</translation>
  </message>
  <message>
   <source>The number is too large. Correct it.</source>
   <translation>Die Zahl ist zu groß. Bitte korrigieren.</translation>
  </message>
  <message>
   <source>The number of arguments must be {count}.</source>
   <translation>Die Zahl der Argumente muss {count} sein.</translation>
  </message>
  <message>
   <source>The observations are reduced to the grid, and carry the standard deviations and correlations that the adjustment here uses. Give the same parameters as to 'Network adjustment'.</source>
   <translation>Die Beobachtungen werden ins Gitter reduziert und tragen die Standardabweichungen und Korrelationen der hiesigen Ausgleichung. Geben Sie dieselben Parameter an wie bei 'Netzausgleichung'.</translation>
  </message>
  <message>
   <source>The observations disagree among themselves, so they cannot check the control. Mend them first.</source>
   <translation>Die Beobachtungen widersprechen einander und können die Festpunkte daher nicht kontrollieren. Bereinigen Sie sie zuerst.</translation>
  </message>
  <message>
   <source>The observations put {points} on the other side than 'side' says. Check both.</source>
   <translation>Die Beobachtungen legen {points} auf die andere Seite, als 'side' sagt. Prüfen Sie beides.</translation>
  </message>
  <message>
   <source>The observations that were removed as blunders, in that order.</source>
   <translation>Die als grobe Fehler entfernten Beobachtungen, in dieser Reihenfolge.</translation>
  </message>
  <message>
   <source>The output 'Causes' has {count} more. So many suggest that the precisions leave something out, such as centring or the measuring of heights.</source>
   <translation>Die Ausgabe 'Ursachen' enthält {count} weitere. So viele deuten darauf hin, dass die Genauigkeiten etwas nicht berücksichtigen, etwa die Zentrierung oder das Messen der Höhen.</translation>
  </message>
  <message>
   <source>The output '{output}' would overwrite the input '{input}' in '{place}'. Nothing was written.</source>
   <translation>Die Ausgabe '{output}' würde die Eingabe '{input}' in '{place}' überschreiben. Es wurde nichts geschrieben.</translation>
  </message>
  <message>
   <source>The output layer has them all.</source>
   <translation>Der Ausgabelayer enthält alle.</translation>
  </message>
  <message>
   <source>The plan names points that have no position: {points}. Add them to the control with the role 'approximate'.</source>
   <translation>Der Plan nennt Punkte ohne Lage: {points}. Tragen Sie sie mit der Rolle 'approximate' bei den Festpunkten ein.</translation>
  </message>
  <message>
   <source>The planned sightings that an obstacle is in the way of.</source>
   <translation>Die geplanten Zielungen, denen ein Hindernis im Weg steht.</translation>
  </message>
  <message>
   <source>The point is best where the lines cut at a right angle. The field 'cut' gives that angle, and the log warns below 30°.</source>
   <translation>Der Punkt ist am besten, wo sich die Linien rechtwinklig schneiden. Das Feld 'cut' nennt diesen Winkel; das Protokoll warnt unter 30°.</translation>
  </message>
  <message>
   <source>The point lies outside the CRS '{crs}'. Check the order and the signs of its coordinates, and the layer's CRS.</source>
   <translation>Der Punkt liegt außerhalb des KBS '{crs}'. Prüfen Sie Reihenfolge und Vorzeichen seiner Koordinaten sowie das KBS des Layers.</translation>
  </message>
  <message>
   <source>The points come from an earlier run but their correlations do not, so they count as independent. Give that run's point correlations, or its observations.</source>
   <translation>Die Punkte stammen aus einem früheren Lauf, doch ihre Korrelationen fehlen; sie gelten daher als unabhängig. Geben Sie die Punktkorrelationen oder die Beobachtungen jenes Laufs an.</translation>
  </message>
  <message>
   <source>The points come from {count} vectors, so nothing is averaged.</source>
   <translation>Die Punkte stammen aus {count} Vektoren, daher wird nichts gemittelt.</translation>
  </message>
  <message>
   <source>The points that could not be determined, each with the reason.</source>
   <translation>Die nicht bestimmbaren Punkte, jeweils mit Grund.</translation>
  </message>
  <message>
   <source>The points that the file gives coordinates for.</source>
   <translation>Die Punkte, für die die Datei Koordinaten angibt.</translation>
  </message>
  <message>
   <source>The points to join are not understood at '{text}'. Write pairs of names, such as 101=1, CHK5=5.</source>
   <translation>Die zusammenzuführenden Punkte werden bei '{text}' nicht verstanden. Schreiben Sie Namenspaare, etwa 101=1, CHK5=5.</translation>
  </message>
  <message>
   <source>The points to join include {names}, which the tables do not have. Write the names as they are there.</source>
   <translation>Die zusammenzuführenden Punkte nennen {names}, was in den Tabellen nicht vorkommt. Schreiben Sie die Namen so wie dort.</translation>
  </message>
  <message>
   <source>The precision of {points} rests on the scatter of a log too short for its errors to show, so the ellipse may be several times too small. Log for longer, come back later, or give a floor.</source>
   <translation>Die Genauigkeit von {points} beruht auf der Streuung einer Aufzeichnung, die zu kurz ist, um ihre Fehler zu zeigen; die Ellipse kann daher um ein Mehrfaches zu klein sein. Zeichnen Sie länger auf, messen Sie später erneut oder geben Sie einen Sockelfehler an.</translation>
  </message>
  <message>
   <source>The precisions in '{table}' are read as {unit}, which is not the unit of '{crs}'. Change the length unit, or put the unit in the headers, as in 'sd_east [m]'.</source>
   <translation>Die Genauigkeiten in '{table}' werden als {unit} gelesen; das ist nicht die Einheit von '{crs}'. Ändern Sie die Längeneinheit oder schreiben Sie die Einheit in die Kopfzeile, etwa 'sd_east [m]'.</translation>
  </message>
  <message>
   <source>The probability that the true point lies inside its ellipse. 39.35 gives the standard ellipse.</source>
   <translation>Die Wahrscheinlichkeit, dass der wahre Punkt in seiner Ellipse liegt. 39.35 ergibt die Standardellipse.</translation>
  </message>
  <message>
   <source>The project is in feet, so its heights and RMS are read as feet.</source>
   <translation>Das Projekt ist in Fuß; seine Höhen und RMS werden daher als Fuß gelesen.</translation>
  </message>
  <message>
   <source>The raster's bands are the standard semi-axes a and b, and Helmert's point error. Ellipses on a lattice show the direction of the weakness too.</source>
   <translation>Die Kanäle des Rasters sind die Standardhalbachsen a und b und der Helmertsche Punktfehler. Ellipsen auf einem Raster zeigen auch die Richtung der Schwäche.</translation>
  </message>
  <message>
   <source>The rays are parallel. Add a sight from a station off their line.</source>
   <translation>Die Strahlen sind parallel. Ergänzen Sie eine Zielung von einem Standpunkt abseits ihrer Linie.</translation>
  </message>
  <message>
   <source>The rays do not meet in front of the stations. Check the angles, their signs and the backsights.</source>
   <translation>Die Strahlen treffen sich nicht vor den Standpunkten. Prüfen Sie Winkel, Vorzeichen und Anschlüsse.</translation>
  </message>
  <message>
   <source>The receiver did not stand still at {count} epochs. Each is a point of its own, with the stated precision. If they are of one mark, check that precision.</source>
   <translation>Der Empfänger stand bei {count} Epochen nicht still. Jede ist ein eigener Punkt mit der angegebenen Genauigkeit. Gehören sie zum selben Punkt, prüfen Sie diese Genauigkeit.</translation>
  </message>
  <message>
   <source>The receiver had no measured position.</source>
   <translation>Der Empfänger hatte keine gemessene Position.</translation>
  </message>
  <message>
   <source>The rectangle around each ellipse, with the probability that it really holds.</source>
   <translation>Das Rechteck um jede Ellipse, mit der Wahrscheinlichkeit, die es wirklich enthält.</translation>
  </message>
  <message>
   <source>The residuals are smaller than the precisions lead one to expect, so a posteriori ellipses may be too small.</source>
   <translation>Die Verbesserungen sind kleiner, als die Genauigkeiten erwarten lassen; Ellipsen a posteriori können daher zu klein sein.</translation>
  </message>
  <message>
   <source>The residuals of {groups} are over {limit:.0f} times larger or smaller than their precisions, so no group is scaled. Look for a blunder, or correct the precisions.</source>
   <translation>Die Verbesserungen von {groups} sind um mehr als den Faktor {limit:.0f} größer oder kleiner als ihre Standardabweichungen; daher wird keine Gruppe skaliert. Suchen Sie einen groben Fehler oder korrigieren Sie die Genauigkeiten.</translation>
  </message>
  <message>
   <source>The results are out of date. Adjust again.</source>
   <translation>Die Ergebnisse sind veraltet. Gleichen Sie erneut aus.</translation>
  </message>
  <message>
   <source>The row above is not selected, so the station is unknown. Fill it in.</source>
   <translation>Die Zeile darüber ist nicht gewählt, daher ist der Standpunkt unbekannt. Tragen Sie ihn ein.</translation>
  </message>
  <message>
   <source>The rows differ in 'dof'. All get the confidence factor of the smallest, {least}; select rows to keep them apart.</source>
   <translation>Die Zeilen unterscheiden sich in 'dof'. Alle erhalten den Konfidenzfaktor des kleinsten, {least}; wählen Sie Zeilen aus, um sie zu trennen.</translation>
  </message>
  <message>
   <source>The rows of point '{point}' give both sides. The side is that of the line from its first station to its second: write the same in every row.</source>
   <translation>Die Zeilen des Punktes '{point}' nennen beide Seiten. Die Seite gilt für die Linie vom ersten zum zweiten Standpunkt: Schreiben Sie in jede Zeile dieselbe.</translation>
  </message>
  <message>
   <source>The same seed gives the same simulation.</source>
   <translation>Derselbe Startwert ergibt dieselbe Simulation.</translation>
  </message>
  <message>
   <source>The setup from row {key} stood on {right}, not {wrong}. Correct the name.</source>
   <translation>Die Aufstellung ab Zeile {key} stand auf {right}, nicht auf {wrong}. Korrigieren Sie den Namen.</translation>
  </message>
  <message>
   <source>The setup on {station} from row {key}</source>
   <translation>Die Aufstellung auf {station} ab Zeile {key}</translation>
  </message>
  <message>
   <source>The setups at lines {lines} have an oriented circle but no backsight to compute with. Their readings are azimuths, and the ellipses leave out the error of that orientation.</source>
   <translation>Die Aufstellungen in den Zeilen {lines} haben einen orientierten Teilkreis, aber keinen Anschlusspunkt zum Rechnen. Ihre Ablesungen sind Richtungswinkel, und in den Ellipsen fehlt der Fehler dieser Orientierung.</translation>
  </message>
  <message>
   <source>The sheet's bearings follow from its angles, so only those that orient the traverse count as observations.</source>
   <translation>Die Richtungswinkel des Formulars folgen aus seinen Winkeln; als Beobachtungen zählen daher nur die, die den Polygonzug orientieren.</translation>
  </message>
  <message>
   <source>The sights at lines {numbers} are moved by their taped offsets. The ellipses leave out the errors of those.</source>
   <translation>Die Zielungen in den Zeilen {numbers} werden um ihre mit dem Messband gemessenen Exzentrizitäten verschoben. Deren Fehler fehlen in den Ellipsen.</translation>
  </message>
  <message>
   <source>The sights to known points put these stations elsewhere than their coordinates: {places}. They are computed as free stations. If their coordinates are right, check the targets' names.</source>
   <translation>Die Zielungen zu Festpunkten ergeben für diese Standpunkte eine andere Lage als ihre Koordinaten: {places}. Sie werden als freie Stationierungen berechnet. Stimmen ihre Koordinaten, prüfen Sie die Namen der Ziele.</translation>
  </message>
  <message>
   <source>The standard deviation of a height difference levelled over 1 km. It grows with the root of the column 'length', or else of the distance between the points.</source>
   <translation>Die Standardabweichung eines über 1 km nivellierten Höhenunterschieds. Sie wächst mit der Wurzel der Spalte 'length', sonst des Punktabstands.</translation>
  </message>
  <message>
   <source>The standard deviation of measuring hi and ht, such as 2 mm.</source>
   <translation>Die Standardabweichung der Messung von hi und ht, etwa 2 mm.</translation>
  </message>
  <message>
   <source>The standard deviation of one direction or azimuth, such as 3", 1 mgon or 10 cc. An angle is the difference of two directions, and gets √2 times this.</source>
   <translation>Die Standardabweichung einer Richtung oder eines Richtungswinkels, etwa 3", 1 mgon oder 10 cc. Ein Winkel ist die Differenz zweier Richtungen und erhält das √2-Fache.</translation>
  </message>
  <message>
   <source>The standard deviation of those that state none, such as 10 mm.</source>
   <translation>Die Standardabweichung derer, die keine nennen, etwa 10 mm.</translation>
  </message>
  <message>
   <source>The standard deviation of what averaging cannot reduce, such as centring and the base's error. It is added to each axis in quadrature.</source>
   <translation>Die Standardabweichung dessen, was Mitteln nicht verringert, etwa Zentrierung und Fehler der Basis. Sie wird zu jeder Achse quadratisch addiert.</translation>
  </message>
  <message>
   <source>The standard deviation, east and north, of setting the instrument and each target over its mark. Everything measured from one setup shares the instrument's error.</source>
   <translation>Die Standardabweichung, nach Ost und Nord, der Zentrierung des Instruments und jedes Ziels über dem Punkt. Alle Messungen einer Aufstellung teilen den Fehler des Instruments.</translation>
  </message>
  <message>
   <source>The standard deviations of {count} GNSS components are multiplied by {horizontal:g} horizontally and {vertical:g} vertically.</source>
   <translation>Die Standardabweichungen von {count} GNSS-Komponenten werden in der Lage mit {horizontal:g} und in der Höhe mit {vertical:g} multipliziert.</translation>
  </message>
  <message>
   <source>The standard deviations of {groups} changed more than {limit:.0f}-fold, which can hide blunders. Check the residuals, then correct the precisions.</source>
   <translation>Die Standardabweichungen von {groups} haben sich um mehr als den Faktor {limit:.0f} geändert, was grobe Fehler verdecken kann. Prüfen Sie die Verbesserungen und korrigieren Sie dann die Genauigkeiten.</translation>
  </message>
  <message>
   <source>The station lies on the danger circle through its targets. Add a distance, or a target off that circle.</source>
   <translation>Der Standpunkt liegt auf dem gefährlichen Kreis durch seine Ziele. Ergänzen Sie eine Strecke oder ein Ziel abseits dieses Kreises.</translation>
  </message>
  <message>
   <source>The station's name, for a file that begins without one.</source>
   <translation>Der Name des Standpunkts, für eine Datei, die ohne einen beginnt.</translation>
  </message>
  <message>
   <source>The stations {points} have a scale factor of their own, which is not applied. Give the control its CRS.</source>
   <translation>Die Standpunkte {points} haben einen eigenen Maßstabsfaktor, der nicht angebracht wird. Geben Sie den Festpunkten ihr KBS.</translation>
  </message>
  <message>
   <source>The survey as a whole does not fit, so it confirms no point.</source>
   <translation>Die Messung passt als Ganzes nicht und bestätigt daher keinen Punkt.</translation>
  </message>
  <message>
   <source>The survey cannot determine these unknowns, so they are left out and the ellipses do not allow for them: {names}. Add known points or observations that check them.</source>
   <translation>Die Messung kann diese Unbekannten nicht bestimmen; sie entfallen, und die Ellipsen berücksichtigen sie nicht: {names}. Ergänzen Sie Festpunkte oder Beobachtungen, die sie kontrollieren.</translation>
  </message>
  <message>
   <source>The survey does not adjust as given, so the results do without: {input}.</source>
   <translation>Die Messung lässt sich wie angegeben nicht ausgleichen; die Ergebnisse sind daher berechnet ohne: {input}.</translation>
  </message>
  <message>
   <source>The survey is too large for this comparison.</source>
   <translation>Die Messung ist zu groß für diesen Vergleich.</translation>
  </message>
  <message>
   <source>The survey lies at a height of {height:.0f} {unit}, for which its distances are reduced. {cost} Check the heights and their unit.</source>
   <translation>Die Messung liegt in einer Höhe von {height:.0f} {unit}, für die ihre Strecken reduziert werden. {cost} Prüfen Sie die Höhen und ihre Einheit.</translation>
  </message>
  <message>
   <source>The table with the results, their standard deviations and their correlations.</source>
   <translation>Die Tabelle mit den Ergebnissen, ihren Standardabweichungen und Korrelationen.</translation>
  </message>
  <message>
   <source>The table's decimal mark is '{mark}', so this may be decimals or thousands. Use that mark, or none.</source>
   <translation>Das Dezimalzeichen der Tabelle ist '{mark}'; dies können also Dezimalstellen oder Tausender sein. Verwenden Sie dieses Zeichen oder keines.</translation>
  </message>
  <message>
   <source>The tables are in degrees and metres, ready for the other algorithms' defaults. The log lists every record that was skipped, by line.</source>
   <translation>Die Tabellen sind in Grad und Metern, passend zu den Vorgaben der anderen Algorithmen. Das Protokoll nennt jeden übersprungenen Datensatz mit Zeile.</translation>
  </message>
  <message>
   <source>The transformation '{name}' does not reach all the points, so another is used for all of them. Where it does reach, QGIS draws the input elsewhere. Choose the input's CRS for the output, or a transformation in the project's properties.</source>
   <translation>Die Transformation '{name}' deckt nicht alle Punkte ab, daher wird für alle eine andere verwendet. Wo sie gilt, zeichnet QGIS die Eingabe an anderer Stelle. Wählen Sie das KBS der Eingabe für die Ausgabe oder eine Transformation in den Projekteigenschaften.</translation>
  </message>
  <message>
   <source>The transformation from '{source}' to '{target}' changes with time, by up to some centimetres a year, and has no epoch to go by. Set the coordinate epoch of the dynamic CRS, and choose a static one for the other side.</source>
   <translation>Die Transformation von '{source}' nach '{target}' ändert sich mit der Zeit, um bis zu einige Zentimeter im Jahr, und ihr fehlt eine Epoche. Setzen Sie die Koordinatenepoche des dynamischen KBS und wählen Sie für die andere Seite ein statisches.</translation>
  </message>
  <message>
   <source>The transformation from '{source}' to '{target}' is meant for another area: positions may be metres off, though precisions hold. Choose the input's CRS for the output, or a transformation in the project's properties.</source>
   <translation>Die Transformation von '{source}' nach '{target}' ist für ein anderes Gebiet gedacht: Lagen können um Meter abweichen, die Genauigkeiten gelten weiter. Wählen Sie das KBS der Eingabe für die Ausgabe oder eine Transformation in den Projekteigenschaften.</translation>
  </message>
  <message>
   <source>The two faces of '{kind}' disagree in rows {rows}, so their mean may be wrong. Check the angle unit and the readings, and correct or empty the wrong one.</source>
   <translation>Die beiden Fernrohrlagen von '{kind}' widersprechen sich in den Zeilen {rows}; ihr Mittel kann daher falsch sein. Prüfen Sie die Winkeleinheit und die Ablesungen und korrigieren oder leeren Sie die falsche.</translation>
  </message>
  <message>
   <source>The two-sided test also fails where the residuals are too small.</source>
   <translation>Der zweiseitige Test ist auch bei zu kleinen Verbesserungen nicht bestanden.</translation>
  </message>
  <message>
   <source>The value of '{name}' is not valid.</source>
   <translation>Der Wert von '{name}' ist ungültig.</translation>
  </message>
  <message>
   <source>The values are divided by {factor:.3f}.</source>
   <translation>Die Werte werden durch {factor:.3f} geteilt.</translation>
  </message>
  <message>
   <source>The values are lengths on the ground, along the grid east and north of the layer's CRS. All attributes are kept.</source>
   <translation>Die Werte sind Längen im Gelände, längs Gitterost und Gitternord des Layer-KBS. Alle Attribute bleiben erhalten.</translation>
  </message>
  <message>
   <source>The vectors at lines {numbers} do not end at their rovers' recorded positions. Check the base and the antenna heights.</source>
   <translation>Die Vektoren in den Zeilen {numbers} enden nicht an den gespeicherten Positionen ihrer Rover. Prüfen Sie die Basis und die Antennenhöhen.</translation>
  </message>
  <message>
   <source>The verdict does not depend on the confidence or the unit that the input was computed with. A result that passes but that no redundancy checks is marked.</source>
   <translation>Das Urteil hängt nicht von Konfidenzniveau und Einheit der Eingabe ab. Ein bestandenes, aber durch keine Redundanz kontrolliertes Ergebnis wird markiert.</translation>
  </message>
  <message>
   <source>The verdict, settings and results, as HTML, or as PDF if the name ends in .pdf.</source>
   <translation>Urteil, Einstellungen und Ergebnisse als HTML, oder als PDF, wenn der Name auf .pdf endet.</translation>
  </message>
  <message>
   <source>The visits to {points} differ by up to {gap:.0f} mm, more than their precisions allow. Look for a wrong fix, name or pole height, or give a floor.</source>
   <translation>Die Besetzungen von {points} weichen um bis zu {gap:.0f} mm voneinander ab, mehr als ihre Genauigkeiten zulassen. Suchen Sie einen Fehler bei Fix, Name oder Stabhöhe oder geben Sie einen Sockelfehler an.</translation>
  </message>
  <message>
   <source>The worst points and a sample of the others are drawn.</source>
   <translation>Gezeichnet sind die schlechtesten Punkte und eine Stichprobe der übrigen.</translation>
  </message>
  <message>
   <source>The worst {shown} of {count}:</source>
   <translation>Die schlechtesten {shown} von {count}:</translation>
  </message>
  <message>
   <source>The zenith angles lie around {level}, which is level in {right}, but were read as {wrong}. Check the angle unit.</source>
   <translation>Die Zenitwinkel liegen um {level}, was in {right} horizontal ist, wurden aber als {wrong} gelesen. Prüfen Sie die Winkeleinheit.</translation>
  </message>
  <message>
   <source>Their observations go with them: {observations}.</source>
   <translation>Ihre Beobachtungen entfallen mit ihnen: {observations}.</translation>
  </message>
  <message>
   <source>Their order, as 'id north east height code' or as letters, such as PNEZD.</source>
   <translation>Ihre Reihenfolge, etwa 'id north east height code', oder in Buchstaben, etwa PNEZD.</translation>
  </message>
  <message>
   <source>There are too many sights to draw.</source>
   <translation>Zu viele Zielungen zum Zeichnen.</translation>
  </message>
  <message>
   <source>There are two solutions: {first} and {second}. Fill in 'side' (left or right), give an approximate position, or add a third observation.</source>
   <translation>Es gibt zwei Lösungen: {first} und {second}. Füllen Sie 'side' aus (left oder right), geben Sie Näherungskoordinaten an oder ergänzen Sie eine dritte Beobachtung.</translation>
  </message>
  <message>
   <source>There is no redundancy: nothing checks these observations.</source>
   <translation>Es gibt keine Redundanz: Nichts kontrolliert diese Beobachtungen.</translation>
  </message>
  <message>
   <source>There is no such quantity. Write &lt;key&gt;.&lt;column&gt;, as in 17.distance or A.east.</source>
   <translation>Diese Größe gibt es nicht. Schreiben Sie &lt;Schlüssel&gt;.&lt;Spalte&gt;, etwa 17.distance oder A.east.</translation>
  </message>
  <message>
   <source>There is no usable transformation from '{source}' to '{target}'. Choose another output CRS, or install the grid file that the project's transformation needs.</source>
   <translation>Es gibt keine verwendbare Transformation von '{source}' nach '{target}'. Wählen Sie ein anderes Ausgabe-KBS oder installieren Sie die Gitterdatei, die die Transformation des Projekts braucht.</translation>
  </message>
  <message>
   <source>There is no weighted control to hold. Give the known points a precision.</source>
   <translation>Es gibt keine gewichteten Festpunkte zum Festhalten. Geben Sie den Festpunkten eine Genauigkeit.</translation>
  </message>
  <message>
   <source>There is not enough memory for this run. Close other programs, ask for fewer outputs, or split the survey.</source>
   <translation>Der Arbeitsspeicher reicht für diesen Lauf nicht. Schließen Sie andere Programme, wählen Sie weniger Ausgaben oder teilen Sie die Messung auf.</translation>
  </message>
  <message>
   <source>These columns look like a part of the precision, but are not read: {columns}. If they are, the ellipses have the wrong shape: name them sd_east, sd_north, sd_height, rho or cov_en.</source>
   <translation>Diese Spalten sehen wie ein Teil der Genauigkeit aus, werden aber nicht gelesen: {columns}. Sind sie es, haben die Ellipsen die falsche Form: Nennen Sie die Spalten sd_east, sd_north, sd_height, rho oder cov_en.</translation>
  </message>
  <message>
   <source>These estimates are larger than such errors ever are, and may hide a blunder: {estimates}. Check the known points and the units, and adjust without them.</source>
   <translation>Diese Schätzwerte sind größer, als solche Fehler je sind, und können einen groben Fehler verdecken: {estimates}. Prüfen Sie die Festpunkte und die Einheiten und gleichen Sie ohne diese Unbekannten aus.</translation>
  </message>
  <message>
   <source>These groups have a redundancy below {limit}, and keep their precision: {groups}.</source>
   <translation>Diese Gruppen haben eine Redundanz unter {limit} und behalten ihre Genauigkeit: {groups}.</translation>
  </message>
  <message>
   <source>These names are nearly the same, but count as different points: {names}. If a pair is one point, its misclosure is hidden. Spell it alike, or rename one.</source>
   <translation>Diese Namen sind fast gleich, gelten aber als verschiedene Punkte: {names}. Ist ein Paar derselbe Punkt, bleibt sein Abschlussfehler verborgen. Schreiben Sie ihn einheitlich oder benennen Sie einen um.</translation>
  </message>
  <message>
   <source>These points are measured first, and then given coordinates that those sights do not confirm: {places}. They are only approximate. If they are known points, change their role.</source>
   <translation>Diese Punkte werden erst gemessen und erhalten dann Koordinaten, die jene Zielungen nicht bestätigen: {places}. Sie sind nur Näherungen. Sind es Festpunkte, ändern Sie ihre Rolle.</translation>
  </message>
  <message>
   <source>These points are not in the control, so their correlations are not used: {points}.</source>
   <translation>Diese Punkte fehlen in den Festpunkten; ihre Korrelationen werden daher nicht verwendet: {points}.</translation>
  </message>
  <message>
   <source>These points coincide, so the sights between them are left out: {pairs}. Check their coordinates.</source>
   <translation>Diese Punkte fallen zusammen, daher entfallen die Zielungen zwischen ihnen: {pairs}. Prüfen Sie ihre Koordinaten.</translation>
  </message>
  <message>
   <source>These points miss the target precision: {names}.</source>
   <translation>Diese Punkte verfehlen die Sollgenauigkeit: {names}.</translation>
  </message>
  <message>
   <source>These sides have no relative ellipse, and are not tested: {pairs}. Adjust again with the parcels as further pairs.</source>
   <translation>Diese Seiten haben keine relative Ellipse und werden nicht geprüft: {pairs}. Gleichen Sie erneut mit den Flurstücken als weiteren Paaren aus.</translation>
  </message>
  <message>
   <source>These stations have the very coordinates of an earlier one, which are not used for them: {places}.</source>
   <translation>Diese Standpunkte haben genau die Koordinaten eines früheren; sie werden für sie nicht verwendet: {places}.</translation>
  </message>
  <message>
   <source>These stations' records contradict the coordinates of all their targets: {names}. The stations are put where those show them. Check their coordinates.</source>
   <translation>Die Datensätze dieser Standpunkte widersprechen den Koordinaten aller ihrer Ziele: {names}. Die Standpunkte werden dorthin gelegt, wo sie nach diesen liegen. Prüfen Sie ihre Koordinaten.</translation>
  </message>
  <message>
   <source>They are up to {gap:.3f} {unit} apart. Add this to 'Points to join' (JOIN): {text}</source>
   <translation>Sie liegen bis zu {gap:.3f} {unit} auseinander. Ergänzen Sie dies unter 'Zusammenzuführende Punkte' (JOIN): {text}</translation>
  </message>
  <message>
   <source>This algorithm does not take {kinds}. Use 'Network adjustment' for any mix of observations.</source>
   <translation>Dieser Algorithmus nimmt {kinds} nicht an. Verwenden Sie 'Netzausgleichung' für gemischte Beobachtungen.</translation>
  </message>
  <message>
   <source>This element does not belong here. Correct or remove it.</source>
   <translation>Dieses Element gehört nicht hierher. Korrigieren oder entfernen Sie es.</translation>
  </message>
  <message>
   <source>This is a quadrant bearing. Name its column 'bearing'.</source>
   <translation>Das ist ein Quadrantenwinkel. Nennen Sie seine Spalte 'bearing'.</translation>
  </message>
  <message>
   <source>This is no mend that this version of Covaria knows: {text}. Copy the whole of a field 'mend' into MENDS, or update Covaria.</source>
   <translation>Dies ist keine Korrektur, die diese Version von Covaria kennt: {text}. Kopieren Sie das ganze Feld 'mend' nach MENDS, oder aktualisieren Sie Covaria.</translation>
  </message>
  <message>
   <source>This is the largest of {count} misclosures.</source>
   <translation>Dies ist der größte von {count} Abschlussfehlern.</translation>
  </message>
  <message>
   <source>This is the same column as '{name}'. Spell it one way.</source>
   <translation>Das ist dieselbe Spalte wie '{name}'. Schreiben Sie sie einheitlich.</translation>
  </message>
  <message>
   <source>This is used as an angle. List it under 'Angles'.</source>
   <translation>Dies wird als Winkel verwendet. Nennen Sie es unter 'Winkel'.</translation>
  </message>
  <message>
   <source>This job's own</source>
   <translation>Werte dieses Jobs</translation>
  </message>
  <message>
   <source>This mend is not applied: {mend} Its row or point is missing or has changed, or several rows share its key. Check the table, or take the mend out.</source>
   <translation>Diese Korrektur wird nicht angewandt: {mend} Ihre Zeile oder ihr Punkt fehlt oder hat sich geändert, oder mehrere Zeilen haben denselben Schlüssel. Prüfen Sie die Tabelle, oder entfernen Sie die Korrektur.</translation>
  </message>
  <message>
   <source>This method takes {fewest} to {most} control points, not {count}. Select the ones to use.</source>
   <translation>Dieses Verfahren braucht {fewest} bis {most} Festpunkte, nicht {count}. Wählen Sie die gewünschten aus.</translation>
  </message>
  <message>
   <source>This part of the angle must be below {limit}. Correct it. If the angle is in gon, name its columns gon, c and cc.</source>
   <translation>Dieser Teil des Winkels muss unter {limit} liegen. Bitte korrigieren. Ist der Winkel in Gon, nennen Sie seine Spalten gon, c und cc.</translation>
  </message>
  <message>
   <source>This reading has no backsight before it. Fill that in, or move the setup's earlier foresights to a column 'IS'. If each row is a whole setup, name its points in columns 'from' and 'to'.</source>
   <translation>Vor dieser Ablesung steht kein Rückblick. Tragen Sie ihn ein oder verschieben Sie die früheren Vorblicke der Aufstellung in eine Spalte 'IS'. Ist jede Zeile eine ganze Aufstellung, nennen Sie ihre Punkte in den Spalten 'from' und 'to'.</translation>
  </message>
  <message>
   <source>This σ₀ is of what keeps its precision.</source>
   <translation>Dieses σ₀ gilt für die Beobachtungen, die ihre Genauigkeit behalten.</translation>
  </message>
  <message>
   <source>Tilt the verticals by the geoid's slope</source>
   <translation>Lotrichtungen gemäß der Geoidneigung neigen</translation>
  </message>
  <message>
   <source>Time</source>
   <translation>Zeit</translation>
  </message>
  <message>
   <source>Times from the column '{column}': mostly {step:.4g} s apart.</source>
   <translation>Zeiten aus der Spalte '{column}': meist im Abstand von {step:.4g} s.</translation>
  </message>
  <message>
   <source>To average repeated positions, list them in the control under one name with sd_east and sd_north, and give no observations.</source>
   <translation>Um wiederholte Positionen zu mitteln, tragen Sie sie unter einem Namen mit sd_east und sd_north bei den Festpunkten ein und geben keine Beobachtungen an.</translation>
  </message>
  <message>
   <source>To keep the job's own grid coordinates and heights, choose its CRS.</source>
   <translation>Um die Gitterkoordinaten und Höhen des Jobs zu behalten, wählen Sie sein KBS.</translation>
  </message>
  <message>
   <source>To test the sides of parcels, first run 'Ellipses from attributes' on '{table}', and give its points here.</source>
   <translation>Um Flurstücksseiten zu prüfen, führen Sie zuerst 'Ellipsen aus Attributen' mit '{table}' aus und geben Sie die Punkte daraus hier an.</translation>
  </message>
  <message>
   <source>Tolerance</source>
   <translation>Toleranz</translation>
  </message>
  <message>
   <source>Tolerance test</source>
   <translation>Toleranzprüfung</translation>
  </message>
  <message>
   <source>Too few points agree to tell which are wrong, so the misfit is shared.</source>
   <translation>Zu wenige Punkte stimmen überein, um die falschen zu erkennen; die Klaffungen werden daher auf alle verteilt.</translation>
  </message>
  <message>
   <source>Total station {precision}</source>
   <translation>Tachymeter {precision}</translation>
  </message>
  <message>
   <source>Traverse</source>
   <translation>Polygonzug</translation>
  </message>
  <message>
   <source>Traverse {name}</source>
   <translation>Polygonzug {name}</translation>
  </message>
  <message>
   <source>Traverse {name} lacks an angle, so it has no misclosure.</source>
   <translation>Dem Polygonzug {name} fehlt ein Winkel, daher hat er keinen Abschlussfehler.</translation>
  </message>
  <message>
   <source>Traverse {name} misses by over three times the prediction. Look for a blunder.</source>
   <translation>Der Polygonzug {name} weicht um mehr als das Dreifache der Erwartung ab. Suchen Sie einen groben Fehler.</translation>
  </message>
  <message>
   <source>True north</source>
   <translation>Geografisch Nord</translation>
  </message>
  <message>
   <source>Turn the face</source>
   <translation>Fernrohrlage wechseln</translation>
  </message>
  <message>
   <source>Turns a survey file into the control, observation and correlation tables.</source>
   <translation>Wandelt eine Messdatei in die Tabellen der Festpunkte, Beobachtungen und Korrelationen um.</translation>
  </message>
  <message>
   <source>Turns the epochs of a GNSS log into one point for each occupation.</source>
   <translation>Macht aus den Epochen einer GNSS-Aufzeichnung einen Punkt je Besetzung.</translation>
  </message>
  <message>
   <source>Two output fields would be named '{name}'. Rename a result.</source>
   <translation>Zwei Ausgabefelder hießen '{name}'. Benennen Sie ein Ergebnis um.</translation>
  </message>
  <message>
   <source>US survey feet</source>
   <translation>US-Vermessungsfuß</translation>
  </message>
  <message>
   <source>Undo</source>
   <translation>Rückgängig</translation>
  </message>
  <message>
   <source>Unit</source>
   <translation>Einheit</translation>
  </message>
  <message>
   <source>Use</source>
   <translation>Verwenden</translation>
  </message>
  <message>
   <source>Use + - * / ^, pi, sqrt, sin, cos, tan, asin, acos, atan, atan2, hypot, exp and log. Write constant angles with a unit: 200 gon, 180°. Results named east and north can go straight into 'Ellipses from attributes'.</source>
   <translation>Verwenden Sie + - * / ^, pi, sqrt, sin, cos, tan, asin, acos, atan, atan2, hypot, exp und log. Schreiben Sie konstante Winkel mit Einheit: 200 gon, 180°. Ergebnisse namens east und north können direkt in 'Ellipsen aus Attributen'.</translation>
  </message>
  <message>
   <source>Used only if no column gives the time.</source>
   <translation>Nur verwendet, wenn keine Spalte die Zeit nennt.</translation>
  </message>
  <message>
   <source>Value</source>
   <translation>Wert</translation>
  </message>
  <message>
   <source>Values left out by 'omit': {values}.</source>
   <translation>Durch 'omit' weggelassene Werte: {values}.</translation>
  </message>
  <message>
   <source>Variance</source>
   <translation>Varianz</translation>
  </message>
  <message>
   <source>Variance factor by kind</source>
   <translation>Varianzfaktor je Art</translation>
  </message>
  <message>
   <source>Verdict</source>
   <translation>Urteil</translation>
  </message>
  <message>
   <source>Verdict: {text}. Doubts: {count}.</source>
   <translation>Urteil: {text}. Zweifel: {count}.</translation>
  </message>
  <message>
   <source>Versions</source>
   <translation>Versionen</translation>
  </message>
  <message>
   <source>Warnings</source>
   <translation>Warnungen</translation>
  </message>
  <message>
   <source>Weak angle of cut, below {limit:g}°: {names}. Add an observation from another side.</source>
   <translation>Schleifender Schnitt unter {limit:g}°: {names}. Ergänzen Sie eine Beobachtung von einer anderen Seite.</translation>
  </message>
  <message>
   <source>Weighted control</source>
   <translation>Gewichteter Festpunkt</translation>
  </message>
  <message>
   <source>Weighted points that keep their given coordinates: {count}.</source>
   <translation>Gewichtete Punkte, die ihre gegebenen Koordinaten behalten: {count}.</translation>
  </message>
  <message>
   <source>Werkmeister's point error</source>
   <translation>Werkmeisterscher Punktfehler</translation>
  </message>
  <message>
   <source>What best explains a bad fit, such as a moved point or a wrong name.</source>
   <translation>Was Widersprüche am besten erklärt, etwa ein verschobener Punkt oder ein falscher Name.</translation>
  </message>
  <message>
   <source>What each sighting measures</source>
   <translation>Was jede Zielung misst</translation>
  </message>
  <message>
   <source>What was estimated besides coordinates, such as orientations and a scale.</source>
   <translation>Was neben den Koordinaten geschätzt wurde, etwa Orientierungen und ein Maßstab.</translation>
  </message>
  <message>
   <source>With a geoid model, this applies the deflection of the vertical to all angles.</source>
   <translation>Mit einem Geoidmodell wird so die Lotabweichung an allen Winkeln angebracht.</translation>
  </message>
  <message>
   <source>With a target precision, the log names the points that miss it and the further sightings that would help most.</source>
   <translation>Mit einer Sollgenauigkeit nennt das Protokoll die Punkte, die sie verfehlen, und die hilfreichsten weiteren Zielungen.</translation>
  </message>
  <message>
   <source>With no CRS the survey is computed in a plane, so its zenith angles lack curvature and refraction: {drop} on the longest sight, and up to {shift} in the adjusted heights, at {point}. Give the control a CRS, or choose 'grid' if the angles are reduced already.</source>
   <translation>Ohne KBS wird die Messung in einer Ebene berechnet, daher fehlen ihren Zenitwinkeln Erdkrümmung und Refraktion: {drop} auf der längsten Visur und bis zu {shift} in den ausgeglichenen Höhen, bei {point}. Geben Sie den Festpunkten ein KBS oder wählen Sie 'Gitter', wenn die Winkel schon reduziert sind.</translation>
  </message>
  <message>
   <source>With no control, all points define the datum of a local plane.</source>
   <translation>Ohne Festpunkte bestimmen alle Punkte das Datum einer örtlichen Ebene.</translation>
  </message>
  <message>
   <source>Within the tolerance, but not checked by any redundancy: {points}.</source>
   <translation>Innerhalb der Toleranz, aber durch keine Redundanz kontrolliert: {points}.</translation>
  </message>
  <message>
   <source>Without redundancy the a priori variance is used, not a posteriori.</source>
   <translation>Ohne Redundanz wird die Varianz a priori verwendet, nicht a posteriori.</translation>
  </message>
  <message>
   <source>Without the control the observations do not tie its points together, so a free adjustment cannot check them.</source>
   <translation>Ohne die Festpunkte verbinden die Beobachtungen diese nicht miteinander; eine freie Ausgleichung kann sie daher nicht kontrollieren.</translation>
  </message>
  <message>
   <source>Worst point</source>
   <translation>Schlechtester Punkt</translation>
  </message>
  <message>
   <source>Worst suspect</source>
   <translation>Am verdächtigsten</translation>
  </message>
  <message>
   <source>Worth in independent epochs</source>
   <translation>Effektive Zahl unabhängiger Epochen</translation>
  </message>
  <message>
   <source>Write N (north) or S (south) with a latitude, and E or W with a longitude.</source>
   <translation>Schreiben Sie N (Nord) oder S (Süd) zu einer Breite und E oder W zu einer Länge.</translation>
  </message>
  <message>
   <source>Write at least one formula, such as: d = hypot(de, dn)</source>
   <translation>Schreiben Sie mindestens eine Formel, etwa: d = hypot(de, dn)</translation>
  </message>
  <message>
   <source>Write gon as one number, as in 100.5020, or degrees with their signs.</source>
   <translation>Schreiben Sie Gon als eine Zahl, wie 100.5020, oder Grad mit ihren Zeichen.</translation>
  </message>
  <message>
   <source>Write one of: {words}.</source>
   <translation>Schreiben Sie eines von: {words}.</translation>
  </message>
  <message>
   <source>Write the bearing with its units, as in N 45°30' E or N 45.5° E. If it is packed D.MMSS, choose that angle unit.</source>
   <translation>Schreiben Sie die Richtung mit ihren Einheiten, etwa N 45°30' E oder N 45.5° E. Ist sie als G.MMSS gepackt, wählen Sie diese Winkeleinheit.</translation>
  </message>
  <message>
   <source>Write the minus sign before the angle's first part.</source>
   <translation>Schreiben Sie das Minuszeichen vor den ersten Teil des Winkels.</translation>
  </message>
  <message>
   <source>Writes a network as gama-local XML, so that another program can check the result.</source>
   <translation>Schreibt ein Netz als gama-local-XML, damit ein anderes Programm das Ergebnis prüfen kann.</translation>
  </message>
  <message>
   <source>Wrong control</source>
   <translation>Falscher Festpunkt</translation>
  </message>
  <message>
   <source>Wrong face</source>
   <translation>Falsche Fernrohrlage</translation>
  </message>
  <message>
   <source>Wrong height</source>
   <translation>Falsche Höhe</translation>
  </message>
  <message>
   <source>Wrong station</source>
   <translation>Falscher Standpunkt</translation>
  </message>
  <message>
   <source>Wrong target</source>
   <translation>Falscher Zielpunkt</translation>
  </message>
  <message>
   <source>Wrong value</source>
   <translation>Falscher Wert</translation>
  </message>
  <message>
   <source>Zenith</source>
   <translation>Zenit</translation>
  </message>
  <message>
   <source>Zenith angle precision</source>
   <translation>Zenitwinkelgenauigkeit</translation>
  </message>
  <message>
   <source>a code block or a summary</source>
   <translation>ein Codeblock oder eine Zusammenfassung</translation>
  </message>
  <message>
   <source>a function is outside its domain, or has no derivative</source>
   <translation>eine Funktion liegt außerhalb ihres Definitionsbereichs oder hat keine Ableitung</translation>
  </message>
  <message>
   <source>a mean of readings that are read singly</source>
   <translation>ein Mittel aus Ablesungen, die einzeln gelesen werden</translation>
  </message>
  <message>
   <source>a point is neither fixed nor adjusted, or a set has only one target</source>
   <translation>ein Punkt ist weder fest noch ausgeglichen, oder ein Satz hat nur ein Ziel</translation>
  </message>
  <message>
   <source>a posteriori</source>
   <translation>a posteriori</translation>
  </message>
  <message>
   <source>a posteriori, scaled by σ₀² = {factor:.4g}</source>
   <translation>a posteriori, skaliert mit σ₀² = {factor:.4g}</translation>
  </message>
  <message>
   <source>a priori</source>
   <translation>a priori</translation>
  </message>
  <message>
   <source>a single staff reading, outside any line of levels</source>
   <translation>eine einzelne Lattenablesung außerhalb jeder Nivellementslinie</translation>
  </message>
  <message>
   <source>a test of the instrument</source>
   <translation>eine Instrumentenprüfung</translation>
  </message>
  <message>
   <source>a zenith angle of 90° beside a distance of 0</source>
   <translation>ein Zenitwinkel von 90° neben einer Strecke von 0</translation>
  </message>
  <message>
   <source>added to each observation</source>
   <translation>für jede Beobachtung einzeln</translation>
  </message>
  <message>
   <source>added: {row}</source>
   <translation>hinzugefügt: {row}</translation>
  </message>
  <message>
   <source>additive constant</source>
   <translation>Additionskonstante</translation>
  </message>
  <message>
   <source>an input is empty</source>
   <translation>eine Eingangsgröße ist leer</translation>
  </message>
  <message>
   <source>angular misclosure {angle:.2f} {unit} (predicted {sd:.2f})</source>
   <translation>Winkelabschlussfehler {angle:.2f} {unit} (erwartet {sd:.2f})</translation>
  </message>
  <message>
   <source>approximate</source>
   <translation>genähert</translation>
  </message>
  <message>
   <source>arc section</source>
   <translation>Bogenschnitt</translation>
  </message>
  <message>
   <source>as its header says</source>
   <translation>laut Kopfzeile</translation>
  </message>
  <message>
   <source>at the epoch {epoch:.2f}</source>
   <translation>zur Epoche {epoch:.2f}</translation>
  </message>
  <message>
   <source>b is the minor semi-axis and cannot exceed a. Swap them.</source>
   <translation>b ist die kleine Halbachse und kann a nicht übersteigen. Tauschen Sie beide.</translation>
  </message>
  <message>
   <source>baseline rotation and scale</source>
   <translation>Drehung und Maßstab der Basislinien</translation>
  </message>
  <message>
   <source>by group</source>
   <translation>gruppenweise</translation>
  </message>
  <message>
   <source>change the signs of both coordinates</source>
   <translation>die Vorzeichen beider Koordinaten umkehren</translation>
  </message>
  <message>
   <source>code blocks that are not among the station and target height codes</source>
   <translation>Codeblöcke, die nicht zu den Codes für Standpunkt und Zielhöhe gehören</translation>
  </message>
  <message>
   <source>code blocks that name no station</source>
   <translation>Codeblöcke, die keinen Standpunkt nennen</translation>
  </message>
  <message>
   <source>comments</source>
   <translation>Kommentare</translation>
  </message>
  <message>
   <source>control</source>
   <translation>Festpunkte</translation>
  </message>
  <message>
   <source>control is never removed, nor are good sights to fit it</source>
   <translation>Festpunkte werden nie entfernt, auch keine guten Zielungen ihnen zuliebe</translation>
  </message>
  <message>
   <source>corrections and scale factors are not applied. Check that the values include them</source>
   <translation>Korrektionen und Maßstabsfaktoren werden nicht angebracht. Prüfen Sie, ob die Werte sie enthalten</translation>
  </message>
  <message>
   <source>degrees</source>
   <translation>Grad</translation>
  </message>
  <message>
   <source>deleted in the controller</source>
   <translation>im Feldrechner gelöscht</translation>
  </message>
  <message>
   <source>deleted: {row}</source>
   <translation>gelöscht: {row}</translation>
  </message>
  <message>
   <source>distance scale</source>
   <translation>Streckenmaßstab</translation>
  </message>
  <message>
   <source>dx, dy and dz are geocentric: they need control with a CRS, measured on the ground. For differences in a plane, name the columns d_east, d_north and dh.</source>
   <translation>dx, dy und dz sind geozentrisch: Sie brauchen Festpunkte mit KBS und Messung im Gelände. Für Unterschiede in der Ebene nennen Sie die Spalten d_east, d_north und dh.</translation>
  </message>
  <message>
   <source>east</source>
   <translation>nach Ost</translation>
  </message>
  <message>
   <source>exchange the two coordinates</source>
   <translation>die beiden Koordinaten vertauschen</translation>
  </message>
  <message>
   <source>exchange the two coordinates and change their signs</source>
   <translation>die beiden Koordinaten vertauschen und ihre Vorzeichen umkehren</translation>
  </message>
  <message>
   <source>failed</source>
   <translation>nicht bestanden</translation>
  </message>
  <message>
   <source>feet</source>
   <translation>Fuß</translation>
  </message>
  <message>
   <source>forward intersection</source>
   <translation>Vorwärtsschnitt</translation>
  </message>
  <message>
   <source>free station</source>
   <translation>freie Stationierung</translation>
  </message>
  <message>
   <source>free, with defect {defect} and minimum trace over {count} datum points</source>
   <translation>frei, mit Defekt {defect} und Spurminimierung über {count} Datumspunkte</translation>
  </message>
  <message>
   <source>from station {name}</source>
   <translation>auf Standpunkt {name}</translation>
  </message>
  <message>
   <source>geoid tilt</source>
   <translation>Geoidneigung</translation>
  </message>
  <message>
   <source>gon</source>
   <translation>Gon</translation>
  </message>
  <message>
   <source>grid</source>
   <translation>Gitter</translation>
  </message>
  <message>
   <source>grid (already reduced)</source>
   <translation>Gitter (bereits reduziert)</translation>
  </message>
  <message>
   <source>grid coordinates beside GNSS positions need a CRS. Choose the file's CRS</source>
   <translation>Gitterkoordinaten neben GNSS-Positionen brauchen ein KBS. Wählen Sie das KBS der Datei</translation>
  </message>
  <message>
   <source>ground (as measured)</source>
   <translation>Gelände (wie gemessen)</translation>
  </message>
  <message>
   <source>has a decimal point that leaves its unit unclear</source>
   <translation>hat einen Dezimalpunkt, der seine Einheit unklar lässt</translation>
  </message>
  <message>
   <source>has no unit of angle</source>
   <translation>hat keine Winkeleinheit</translation>
  </message>
  <message>
   <source>has no unit of length</source>
   <translation>hat keine Längeneinheit</translation>
  </message>
  <message>
   <source>heights</source>
   <translation>Höhen</translation>
  </message>
  <message>
   <source>in a plane, as the control has no CRS; its coordinates are taken to be in {unit}</source>
   <translation>in einer Ebene, da die Festpunkte kein KBS haben; Einheit ihrer Koordinaten: {unit}</translation>
  </message>
  <message>
   <source>in a plane, as the control's CRS is not tied to the Earth</source>
   <translation>in einer Ebene, da das KBS der Festpunkte keinen Erdbezug hat</translation>
  </message>
  <message>
   <source>in the plane of the control's grid, with no reductions</source>
   <translation>in der Gitterebene der Festpunkte, ohne Reduktionen</translation>
  </message>
  <message>
   <source>in the whole job</source>
   <translation>im ganzen Job</translation>
  </message>
  <message>
   <source>is cut short</source>
   <translation>ist abgeschnitten</translation>
  </message>
  <message>
   <source>is followed by a broken word</source>
   <translation>steht vor einem beschädigten Wort</translation>
  </message>
  <message>
   <source>is missing</source>
   <translation>fehlt</translation>
  </message>
  <message>
   <source>is more than a full circle</source>
   <translation>ist größer als ein Vollkreis</translation>
  </message>
  <message>
   <source>is negative</source>
   <translation>ist negativ</translation>
  </message>
  <message>
   <source>is not a number</source>
   <translation>ist keine Zahl</translation>
  </message>
  <message>
   <source>is not in degrees, minutes and seconds</source>
   <translation>ist nicht in Grad, Minuten und Sekunden angegeben</translation>
  </message>
  <message>
   <source>is there twice, with different values</source>
   <translation>kommt zweimal mit verschiedenen Werten vor</translation>
  </message>
  <message>
   <source>known</source>
   <translation>bekannt</translation>
  </message>
  <message>
   <source>left</source>
   <translation>links</translation>
  </message>
  <message>
   <source>length {length:.2f} {unit}; linear misclosure {gap:.4f} {unit} (predicted {sd:.4f}), 1:{ratio}</source>
   <translation>Länge {length:.2f} {unit}; linearer Abschlussfehler {gap:.4f} {unit} (erwartet {sd:.4f}), 1:{ratio}</translation>
  </message>
  <message>
   <source>metres</source>
   <translation>Meter</translation>
  </message>
  <message>
   <source>millimetres</source>
   <translation>Millimeter</translation>
  </message>
  <message>
   <source>misclosure {gap:+.2f} mm (predicted {sd:.2f})</source>
   <translation>Abschlussfehler {gap:+.2f} mm (erwartet {sd:.2f})</translation>
  </message>
  <message>
   <source>no</source>
   <translation>nein</translation>
  </message>
  <message>
   <source>no CRS</source>
   <translation>kein KBS</translation>
  </message>
  <message>
   <source>no position has the time of this precision</source>
   <translation>keine Position hat die Zeit dieser Genauigkeit</translation>
  </message>
  <message>
   <source>no vector or sight uses the base</source>
   <translation>kein Vektor und keine Zielung verwendet die Basis</translation>
  </message>
  <message>
   <source>none</source>
   <translation>keine</translation>
  </message>
  <message>
   <source>north</source>
   <translation>nach Nord</translation>
  </message>
  <message>
   <source>not tested</source>
   <translation>nicht geprüft</translation>
  </message>
  <message>
   <source>nothing was measured</source>
   <translation>nichts wurde gemessen</translation>
  </message>
  <message>
   <source>observations</source>
   <translation>Beobachtungen</translation>
  </message>
  <message>
   <source>on the ground, with mean height {height:g}, geoid height {geoid:g} and refraction coefficient {refraction:g}</source>
   <translation>im Gelände, mit mittlerer Höhe {height:g}, Geoidundulation {geoid:g} und Refraktionskoeffizient {refraction:g}</translation>
  </message>
  <message>
   <source>on the ground, with mean height {height:g}, the geoid model '{name}' ({verticals}) and refraction coefficient {refraction:g}</source>
   <translation>im Gelände, mit mittlerer Höhe {height:g}, Geoidmodell '{name}' ({verticals}) und Refraktionskoeffizient {refraction:g}</translation>
  </message>
  <message>
   <source>one-sided</source>
   <translation>einseitig</translation>
  </message>
  <message>
   <source>own limit on the semi-major axis</source>
   <translation>eigener Grenzwert für die große Halbachse</translation>
  </message>
  <message>
   <source>packed D.MMSS</source>
   <translation>gepackt G.MMSS</translation>
  </message>
  <message>
   <source>passed</source>
   <translation>bestanden</translation>
  </message>
  <message>
   <source>passed, but not checked</source>
   <translation>bestanden, aber nicht kontrolliert</translation>
  </message>
  <message>
   <source>polar</source>
   <translation>polar</translation>
  </message>
  <message>
   <source>positions</source>
   <translation>Lagekoordinaten</translation>
  </message>
  <message>
   <source>principal</source>
   <translation>Hauptachsen</translation>
  </message>
  <message>
   <source>radial RMS</source>
   <translation>radialer RMS</translation>
  </message>
  <message>
   <source>radians</source>
   <translation>Radiant</translation>
  </message>
  <message>
   <source>radius of the 95 % circle, {limit}</source>
   <translation>Radius des 95-%-Kreises, {limit}</translation>
  </message>
  <message>
   <source>refraction</source>
   <translation>Refraktion</translation>
  </message>
  <message>
   <source>resection</source>
   <translation>Rückwärtsschnitt</translation>
  </message>
  <message>
   <source>right</source>
   <translation>rechts</translation>
  </message>
  <message>
   <source>row {row}: {reason}</source>
   <translation>Zeile {row}: {reason}</translation>
  </message>
  <message>
   <source>semi-major axis at {percent:g} %, {limit}</source>
   <translation>große Halbachse bei {percent:g} %, {limit}</translation>
  </message>
  <message>
   <source>shared by a setup</source>
   <translation>gemeinsam je Aufstellung</translation>
  </message>
  <message>
   <source>staff readings are not read. Enter the height differences in a table</source>
   <translation>Lattenablesungen werden nicht gelesen. Tragen Sie die Höhenunterschiede in eine Tabelle ein</translation>
  </message>
  <message>
   <source>standard deviation per axis</source>
   <translation>Standardabweichung je Achse</translation>
  </message>
  <message>
   <source>stated accuracy {metres:g} m</source>
   <translation>angegebene Genauigkeit {metres:g} m</translation>
  </message>
  <message>
   <source>survey,error ellipse,covariance,precision,least squares</source>
   <translation>Vermessung,Fehlerellipse,Kovarianz,Genauigkeit,Ausgleichung</translation>
  </message>
  <message>
   <source>the checksum is wrong or missing</source>
   <translation>die Prüfsumme ist falsch oder fehlt</translation>
  </message>
  <message>
   <source>the controller uses another record of this name</source>
   <translation>der Feldrechner verwendet einen anderen Datensatz dieses Namens</translation>
  </message>
  <message>
   <source>the covariance is not positive definite</source>
   <translation>die Kovarianz ist nicht positiv definit</translation>
  </message>
  <message>
   <source>the error is common to all observations of a kind</source>
   <translation>der Fehler ist allen Beobachtungen einer Art gemeinsam</translation>
  </message>
  <message>
   <source>the file has no header, and the kind of coordinates is unclear. Add it</source>
   <translation>die Datei hat keinen Kopf, und die Art der Koordinaten ist unklar. Ergänzen Sie ihn</translation>
  </message>
  <message>
   <source>the geometry is missing or invalid</source>
   <translation>die Geometrie fehlt oder ist ungültig</translation>
  </message>
  <message>
   <source>the grid coordinates lack the GPS record of their point</source>
   <translation>den Gitterkoordinaten fehlt der GPS-Datensatz ihres Punkts</translation>
  </message>
  <message>
   <source>the line has no readings</source>
   <translation>die Linie hat keine Ablesungen</translation>
  </message>
  <message>
   <source>the measurement was repeated</source>
   <translation>die Messung wurde wiederholt</translation>
  </message>
  <message>
   <source>the offset shot has no distance</source>
   <translation>die exzentrische Messung hat keine Strecke</translation>
  </message>
  <message>
   <source>the point has known coordinates</source>
   <translation>der Punkt hat bekannte Koordinaten</translation>
  </message>
  <message>
   <source>the point has no grid coordinates</source>
   <translation>der Punkt hat keine Gitterkoordinaten</translation>
  </message>
  <message>
   <source>the point's GNSS position is used instead</source>
   <translation>stattdessen wird die GNSS-Position des Punkts verwendet</translation>
  </message>
  <message>
   <source>the position lacks the GS record with its name</source>
   <translation>der Position fehlt der GS-Datensatz mit ihrem Namen</translation>
  </message>
  <message>
   <source>the receiver had no measured position</source>
   <translation>der Empfänger hatte keine gemessene Position</translation>
  </message>
  <message>
   <source>the record has no staff reading</source>
   <translation>der Datensatz hat keine Lattenablesung</translation>
  </message>
  <message>
   <source>the record is cut short. If it began a new station, the sights after it have the wrong one. Correct it, or delete it</source>
   <translation>der Datensatz ist abgeschnitten. Falls er einen neuen Standpunkt begann, haben die folgenden Zielungen den falschen. Korrigieren oder löschen Sie ihn</translation>
  </message>
  <message>
   <source>the record is damaged. Correct it, or delete it</source>
   <translation>der Datensatz ist beschädigt. Korrigieren oder löschen Sie ihn</translation>
  </message>
  <message>
   <source>the record is neither a sight nor a point</source>
   <translation>der Datensatz ist weder eine Zielung noch ein Punkt</translation>
  </message>
  <message>
   <source>the redundancy cannot tell which of them is wrong</source>
   <translation>die Redundanz kann nicht entscheiden, welche falsch ist</translation>
  </message>
  <message>
   <source>the resection has no result</source>
   <translation>der Rückwärtsschnitt hat kein Ergebnis</translation>
  </message>
  <message>
   <source>the resection was started again</source>
   <translation>der Rückwärtsschnitt wurde neu gestartet</translation>
  </message>
  <message>
   <source>the same line of levels is in the file twice</source>
   <translation>dieselbe Nivellementslinie steht zweimal in der Datei</translation>
  </message>
  <message>
   <source>the setup was abandoned, and made again with other values</source>
   <translation>die Aufstellung wurde abgebrochen und mit anderen Werten wiederholt</translation>
  </message>
  <message>
   <source>the sight was switched off in the controller</source>
   <translation>die Zielung wurde im Feldrechner ausgeschaltet</translation>
  </message>
  <message>
   <source>the sights are good, and their station needs a name of its own</source>
   <translation>die Zielungen sind gut, und ihr Standpunkt braucht einen eigenen Namen</translation>
  </message>
  <message>
   <source>the staff readings lack a backsight or a foresight</source>
   <translation>den Lattenablesungen fehlt ein Rückblick oder ein Vorblick</translation>
  </message>
  <message>
   <source>the station program was not finished</source>
   <translation>das Stationierungsprogramm wurde nicht abgeschlossen</translation>
  </message>
  <message>
   <source>the target has the station's name. Correct one of them</source>
   <translation>das Ziel hat den Namen des Standpunkts. Korrigieren Sie einen davon</translation>
  </message>
  <message>
   <source>the units are damaged, so all that follows may be wrong. Correct them</source>
   <translation>die Einheiten sind beschädigt, daher kann alles Folgende falsch sein. Korrigieren Sie sie</translation>
  </message>
  <message>
   <source>the vector lacks the record of its base or its rover</source>
   <translation>dem Vektor fehlt der Datensatz seiner Basis oder seines Rovers</translation>
  </message>
  <message>
   <source>the vector or its covariance is incomplete</source>
   <translation>der Vektor oder seine Kovarianz ist unvollständig</translation>
  </message>
  <message>
   <source>the vertex at ({east}, {north}) is not within {snap} of a point</source>
   <translation>der Stützpunkt bei ({east}, {north}) liegt nicht innerhalb {snap} eines Punktes</translation>
  </message>
  <message>
   <source>there is no determined point '{point}'</source>
   <translation>es gibt keinen bestimmten Punkt '{point}'</translation>
  </message>
  <message>
   <source>they are neither GGA nor GST</source>
   <translation>sie sind weder GGA noch GST</translation>
  </message>
  <message>
   <source>they hold no measurement or coordinates</source>
   <translation>sie enthalten keine Messung und keine Koordinaten</translation>
  </message>
  <message>
   <source>they only set the circle to zero</source>
   <translation>sie setzen nur den Teilkreis auf null</translation>
  </message>
  <message>
   <source>they repeat earlier sights in every digit, as in a file downloaded twice</source>
   <translation>sie wiederholen frühere Zielungen in jeder Ziffer, wie in einer zweimal übertragenen Datei</translation>
  </message>
  <message>
   <source>they repeat what other records hold</source>
   <translation>sie wiederholen, was andere Datensätze enthalten</translation>
  </message>
  <message>
   <source>this kind of record is not read. Enter its values in a table</source>
   <translation>diese Art von Datensatz wird nicht gelesen. Tragen Sie seine Werte in eine Tabelle ein</translation>
  </message>
  <message>
   <source>too much is wrong, so check the units and the precisions</source>
   <translation>zu vieles ist falsch, prüfen Sie die Einheiten und die Genauigkeiten</translation>
  </message>
  <message>
   <source>two-sided</source>
   <translation>zweiseitig</translation>
  </message>
  <message>
   <source>up</source>
   <translation>nach oben</translation>
  </message>
  <message>
   <source>vectors</source>
   <translation>Vektoren</translation>
  </message>
  <message>
   <source>with deflections</source>
   <translation>mit Lotabweichungen</translation>
  </message>
  <message>
   <source>without deflections</source>
   <translation>ohne Lotabweichungen</translation>
  </message>
  <message>
   <source>word {index} {reason}. Correct it, or delete it</source>
   <translation>Wort {index} {reason}. Korrigieren oder löschen Sie es</translation>
  </message>
  <message>
   <source>yes</source>
   <translation>ja</translation>
  </message>
  <message>
   <source>zenith index error</source>
   <translation>Höhenindexfehler</translation>
  </message>
  <message>
   <source>{angle}, from true north clockwise to grid north</source>
   <translation>{angle}, von geografisch Nord im Uhrzeigersinn nach Gitternord</translation>
  </message>
  <message>
   <source>{a} and {b} are given two different correlations. Remove one of them.</source>
   <translation>Für {a} und {b} sind zwei verschiedene Korrelationen angegeben. Entfernen Sie eine.</translation>
  </message>
  <message>
   <source>{columns} are two faces. Their mean counts as one '{kind}'.</source>
   <translation>{columns} sind zwei Fernrohrlagen. Ihr Mittel zählt als ein Wert '{kind}'.</translation>
  </message>
  <message>
   <source>{columns}: these are large beside their values, and may be millimetres. Put the unit in the header, as in '{example} [mm]'.</source>
   <translation>{columns}: Das ist groß im Vergleich zu den zugehörigen Werten und vielleicht in Millimetern. Schreiben Sie die Einheit in die Kopfzeile, etwa '{example} [mm]'.</translation>
  </message>
  <message>
   <source>{columns}: these look like millimetres, but were read as {wrong}. If they are, put the unit in the header, as in 'dh [mm]'.</source>
   <translation>{columns}: Das sieht nach Millimetern aus, wurde aber als {wrong} gelesen. Schreiben Sie dann die Einheit in die Kopfzeile, etwa 'dh [mm]'.</translation>
  </message>
  <message>
   <source>{columns}: these look like millimetres, but were read as {wrong}. If they are, put the unit in the header, as in 'sd_distance [mm]'.</source>
   <translation>{columns}: Das sieht nach Millimetern aus, wurde aber als {wrong} gelesen. Schreiben Sie dann die Einheit in die Kopfzeile, etwa 'sd_distance [mm]'.</translation>
  </message>
  <message>
   <source>{columns}: values of about {size:.3g} look like millimetres or centimetres, but were read as {wrong}. Put the unit in the header, as in '{column} [{small}]', or '{column} [{large}]' if they are right.</source>
   <translation>{columns}: Werte um {size:.3g} sehen nach Millimetern oder Zentimetern aus, wurden aber als {wrong} gelesen. Schreiben Sie die Einheit in die Kopfzeile, etwa '{column} [{small}]', oder '{column} [{large}]', wenn sie stimmen.</translation>
  </message>
  <message>
   <source>{count} correlations have no effect: they name a coordinate without a standard deviation, or a row that is switched off.</source>
   <translation>{count} Korrelationen sind wirkungslos: Sie nennen eine Koordinate ohne Standardabweichung oder eine ausgeschaltete Zeile.</translation>
  </message>
  <message>
   <source>{count} epochs have no time, and are placed between their neighbours. Fill it in if the rows are not in the order of time.</source>
   <translation>{count} Epochen haben keine Zeit und werden zwischen ihre Nachbarn eingeordnet. Tragen Sie die Zeit ein, wenn die Zeilen nicht zeitlich geordnet sind.</translation>
  </message>
  <message>
   <source>{count} points are rejected in all.</source>
   <translation>Insgesamt sind {count} Punkte verworfen.</translation>
  </message>
  <message>
   <source>{count} positions have no precision, and are only approximate points (lines {numbers}). Log the receiver's error estimates too.</source>
   <translation>{count} Positionen haben keine Genauigkeit und sind nur Näherungspunkte (Zeilen {numbers}). Zeichnen Sie auch die Fehlerschätzungen des Empfängers auf.</translation>
  </message>
  <message>
   <source>{count} sights give no height, as in the controller: they lack an instrument or target height, or were used for the position only.</source>
   <translation>{count} Zielungen ergeben wie im Feldrechner keine Höhe: Ihnen fehlt eine Instrumenten- oder Zielhöhe, oder sie wurden nur für die Lage verwendet.</translation>
  </message>
  <message>
   <source>{count} without a position</source>
   <translation>{count} ohne Lage</translation>
  </message>
  <message>
   <source>{first} and {second} are fixed at different coordinates, and cannot be joined. Give one of them the role 'approximate'.</source>
   <translation>{first} und {second} sind mit verschiedenen Koordinaten fest und lassen sich nicht zusammenführen. Geben Sie einem die Rolle 'approximate'.</translation>
  </message>
  <message>
   <source>{fixed} fixed and {weighted} weighted points</source>
   <translation>{fixed} feste und {weighted} gewichtete Punkte</translation>
  </message>
  <message>
   <source>{items} and {count} more</source>
   <translation>{items} und {count} weitere</translation>
  </message>
  <message>
   <source>{label} lacks a number or a known unit. Correct it, or delete it</source>
   <translation>{label} hat keine Zahl oder keine bekannte Einheit. Korrigieren oder löschen Sie den Eintrag</translation>
  </message>
  <message>
   <source>{length:g} mm in the {percent:g} % ellipses</source>
   <translation>{length:g} mm in den {percent:g}-%-Ellipsen</translation>
  </message>
  <message>
   <source>{levelling} per √km, or 2 × ({gnss}) in a GNSS vector</source>
   <translation>{levelling} je √km, oder 2 × ({gnss}) in einem GNSS-Vektor</translation>
  </message>
  <message>
   <source>{names}: up to {km:.0f} km outside the area for which '{crs}' is meant, so the scale and north that it gives may be wrong. Check the coordinates and the CRS. Local coordinates need a layer with no CRS.</source>
   <translation>{names}: bis zu {km:.0f} km außerhalb des Gebiets, für das '{crs}' gedacht ist; Maßstab und Nordrichtung können daher falsch sein. Prüfen Sie die Koordinaten und das KBS. Örtliche Koordinaten brauchen einen Layer ohne KBS.</translation>
  </message>
  <message>
   <source>{name} horizontal</source>
   <translation>{name} (Lage)</translation>
  </message>
  <message>
   <source>{name} is the sheet '{sheet}' of '{file}'.</source>
   <translation>Für {name} wird das Blatt '{sheet}' von '{file}' gelesen.</translation>
  </message>
  <message>
   <source>{name} vertical</source>
   <translation>{name} (Höhe)</translation>
  </message>
  <message>
   <source>{observations} observations, redundancy {redundancy}, {iterations} iterations</source>
   <translation>{observations} Beobachtungen, Redundanz {redundancy}, {iterations} Iterationen</translation>
  </message>
  <message>
   <source>{observation} alone gives {percent:.0f} % of the variance of '{group}'. It is probably a blunder that shifts the points: check it, or leave it out.</source>
   <translation>{observation} allein ergibt {percent:.0f} % der Varianz von '{group}'. Das ist wohl ein grober Fehler, der die Punkte verschiebt: Prüfen Sie die Beobachtung oder lassen Sie sie weg.</translation>
  </message>
  <message>
   <source>{observation} has no precision, and no length to derive one from. Fill in its standard deviation, or the length of the levelled line in a column 'length'.</source>
   <translation>{observation} hat keine Genauigkeit und keine Länge, aus der sie folgt. Tragen Sie die Standardabweichung ein oder den Nivellementsweg in eine Spalte 'length'.</translation>
  </message>
  <message>
   <source>{observation} runs between two of the points to join, so they are not one mark. Take that pair out.</source>
   <translation>{observation} verläuft zwischen zwei der zusammenzuführenden Punkte; sie sind also nicht derselbe Punkt. Entfernen Sie dieses Paar.</translation>
  </message>
  <message>
   <source>{parameter}: '{value}' is not usable. Give a positive number with its unit, such as {example}.</source>
   <translation>{parameter}: '{value}' ist nicht verwendbar. Geben Sie eine positive Zahl mit Einheit an, etwa {example}.</translation>
  </message>
  <message>
   <source>{parameter}: QGIS does not know the CRS '{crs}'. Choose one from the list, or give its code, such as EPSG:25832.</source>
   <translation>{parameter}: QGIS kennt das KBS '{crs}' nicht. Wählen Sie eines aus der Liste oder geben Sie seinen Code an, etwa EPSG:25832.</translation>
  </message>
  <message>
   <source>{percent:g} % radius</source>
   <translation>{percent:g}-%-Radius</translation>
  </message>
  <message>
   <source>{percent:g} %, factor {factor:.4f}</source>
   <translation>{percent:g} %, Faktor {factor:.4f}</translation>
  </message>
  <message>
   <source>{points} were measured with an offset, whose error is missing from their ellipses. Give those sights standard deviations of their own.</source>
   <translation>{points} wurden exzentrisch gemessen; der Fehler der Exzentrizität fehlt in ihren Ellipsen. Geben Sie diesen Zielungen eigene Standardabweichungen.</translation>
  </message>
  <message>
   <source>{points}: up to {count} rows of one point are averaged as independent occupations. Epochs share their errors, so the ellipse may be up to {factor:.0f} times too small. Run 'Average GNSS epochs' (average) first, and use its points.</source>
   <translation>{points}: Bis zu {count} Zeilen eines Punktes werden als unabhängige Besetzungen gemittelt. Epochen teilen ihre Fehler; die Ellipse kann daher bis zum Faktor {factor:.0f} zu klein sein. Führen Sie zuerst 'GNSS-Epochen mitteln' (average) aus und verwenden Sie die Punkte daraus.</translation>
  </message>
  <message>
   <source>{point} has moved {size} ({parts}), or its coordinates are wrong. Check them, or give it the role 'approximate'.</source>
   <translation>{point} hat sich um {size} verschoben ({parts}), oder seine Koordinaten sind falsch. Prüfen Sie sie oder geben Sie ihm die Rolle 'approximate'.</translation>
  </message>
  <message>
   <source>{point}: set free.</source>
   <translation>{point}: freigegeben.</translation>
  </message>
  <message>
   <source>{point}: the height is set free.</source>
   <translation>{point}: Höhe freigegeben.</translation>
  </message>
  <message>
   <source>{point}: the position is set free.</source>
   <translation>{point}: Lage freigegeben.</translation>
  </message>
  <message>
   <source>{rows}: '{kind}' changed from {old} to {new}.</source>
   <translation>{rows}: '{kind}' von {old} auf {new} geändert.</translation>
  </message>
  <message>
   <source>{rows}: '{kind}' left out.</source>
   <translation>{rows}: '{kind}' weggelassen.</translation>
  </message>
  <message>
   <source>{rows}: '{kind}' turned by half a circle.</source>
   <translation>{rows}: '{kind}' um einen Halbkreis gedreht.</translation>
  </message>
  <message>
   <source>{rows}: left out.</source>
   <translation>{rows}: weggelassen.</translation>
  </message>
  <message>
   <source>{row} (feature id {feature})</source>
   <translation>{row} (Objekt-ID {feature})</translation>
  </message>
  <message>
   <source>{row}: '{kind}' is off by {size}. Check it in the field book, or leave it out.</source>
   <translation>{row}: '{kind}' weicht um {size} ab. Prüfen Sie den Wert im Feldbuch oder lassen Sie ihn weg.</translation>
  </message>
  <message>
   <source>{row}: the direction is half a turn off. Check its face.</source>
   <translation>{row}: Die Richtung weicht um einen Halbkreis ab. Prüfen Sie die Fernrohrlage.</translation>
  </message>
  <message>
   <source>{scale}, applied (projection and height combined)</source>
   <translation>{scale}, angebracht (Abbildung und Höhe zusammen)</translation>
  </message>
  <message>
   <source>{scale}, not applied</source>
   <translation>{scale}, nicht angebracht</translation>
  </message>
  <message>
   <source>{setup} stood elsewhere, and fits no other point. Give its station a name of its own.</source>
   <translation>{setup} stand anderswo und passt zu keinem anderen Punkt. Geben Sie ihrem Standpunkt einen eigenen Namen.</translation>
  </message>
  <message>
   <source>{setup} stood {size} off that point. Check its name and its centring.</source>
   <translation>{setup} stand {size} neben diesem Punkt. Prüfen Sie Namen und Zentrierung.</translation>
  </message>
  <message>
   <source>{source}, imported from {file}</source>
   <translation>{source}, importiert aus {file}</translation>
  </message>
  <message>
   <source>{source}, with unsaved edits</source>
   <translation>{source}, mit ungespeicherten Änderungen</translation>
  </message>
  <message>
   <source>{station} is the only known point, and its circle alone gives north. The ellipses hold in that system.</source>
   <translation>{station} ist der einzige Festpunkt, und allein sein Teilkreis gibt die Nordrichtung. Die Ellipsen gelten in diesem System.</translation>
  </message>
  <message>
   <source>{used} of {rows} epochs give {count} points.</source>
   <translation>{used} von {rows} Epochen ergeben {count} Punkte.</translation>
  </message>
  <message>
   <source>Δ is a free adjustment of the observations less the given coordinates. A point does not fit if a cause names it.</source>
   <translation>Δ ist das Ergebnis einer freien Ausgleichung der Beobachtungen minus die gegebenen Koordinaten. Ein Punkt passt nicht, wenn eine Ursache ihn nennt.</translation>
  </message>
  <message>
   <source>σ: standard deviation. a, b: semi-axes of the {percent:g} % ellipse. θ: azimuth of a.</source>
   <translation>σ: Standardabweichung. a, b: Halbachsen der {percent:g}-%-Ellipse. θ: Richtungswinkel von a.</translation>
  </message>
  <message>
   <source>σ₀ with this mended</source>
   <translation>σ₀ nach Behebung</translation>
  </message>
  <message>
   <source>σ₀ {sigma0} · redundancy {redundancy} · suspects {suspects}</source>
   <translation>σ₀ {sigma0} · Redundanz {redundancy} · verdächtig {suspects}</translation>
  </message>
  <message>
   <source>σ₀, a posteriori over a priori</source>
   <translation>σ₀, a posteriori zu a priori</translation>
  </message>
 </context>
</TS>
