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
   <source>'{file}' holds no point or observation.</source>
   <translation>'{file}' enthält keinen Punkt und keine Beobachtung.</translation>
  </message>
  <message>
   <source>'{file}' is in none of the known formats: {formats}. A plain table needs no import: give it straight to an algorithm.</source>
   <translation>'{file}' hat keines der bekannten Formate: {formats}. Eine einfache Tabelle braucht keinen Import: Geben Sie sie direkt an einen Algorithmus.</translation>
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
   <source>'{first}' and '{second}' would overwrite each other. Give each its own file, or its own layer with 'Save to GeoPackage'.</source>
   <translation>'{first}' und '{second}' würden einander überschreiben. Geben Sie jedem eine eigene Datei oder mit 'In GeoPackage speichern' einen eigenen Layer.</translation>
  </message>
  <message>
   <source>'{name}' has no standard deviation, and counts as exact, in rows {rows}.</source>
   <translation>'{name}' hat in den Zeilen {rows} keine Standardabweichung und gilt als fehlerfrei.</translation>
  </message>
  <message>
   <source>'{name}' is NULL in rows {rows}: {reason}.</source>
   <translation>'{name}' ist NULL in den Zeilen {rows}: {reason}.</translation>
  </message>
  <message>
   <source>'{name}' is missing or not valid: '{value}'. Correct it.</source>
   <translation>'{name}' fehlt oder ist ungültig: '{value}'. Bitte korrigieren.</translation>
  </message>
  <message>
   <source>'{table}' has more rows than the limit of {limit}. Split it.</source>
   <translation>'{table}' hat mehr Zeilen als die Grenze von {limit}. Teilen Sie die Tabelle.</translation>
  </message>
  <message>
   <source>'{table}' has no column '{name}'. Its columns are: {columns}. Rename the right one, or choose it under the advanced parameters.</source>
   <translation>'{table}' hat keine Spalte '{name}'. Die Spalten sind: {columns}. Benennen Sie die richtige um oder wählen Sie sie in den erweiterten Parametern.</translation>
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
   <source>'{table}' has the columns {columns}, and which of x and y is east differs between countries. Rename them '{east}' and '{north}', or choose them under the advanced parameters.</source>
   <translation>'{table}' hat die Spalten {columns}; ob x oder y der Rechtswert ist, hängt vom Land ab. Nennen Sie sie '{east}' und '{north}' oder wählen Sie sie in den erweiterten Parametern.</translation>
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
   <source>'{table}', row {row}: there are more cells than the header has. If numbers have decimal commas, separate the cells with semicolons.</source>
   <translation>'{table}', Zeile {row}: Es gibt mehr Zellen als in der Kopfzeile. Trennen Sie bei Dezimalkommas die Zellen mit Semikolon.</translation>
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
   <source>95 % circle (FGDC, ICSM)</source>
   <translation>95-%-Kreis (FGDC, ICSM)</translation>
  </message>
  <message>
   <source>A GeoTIFF. Cells where no point could be determined have no data.</source>
   <translation>Ein GeoTIFF. Zellen, in denen kein Punkt bestimmbar wäre, bleiben leer.</translation>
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
   <source>A priori trusts the precisions given. A posteriori scales them by how well the observations agree, and widens the ellipses where redundancy is small.</source>
   <translation>A priori vertraut den angegebenen Genauigkeiten. A posteriori skaliert sie nach der Übereinstimmung der Beobachtungen und weitet die Ellipsen bei kleiner Redundanz.</translation>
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
   <source>A standard deviation cannot be negative. Correct it.</source>
   <translation>Eine Standardabweichung kann nicht negativ sein. Bitte korrigieren.</translation>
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
   <source>ALTA/NSPS has its own limit; the others use the one below.</source>
   <translation>ALTA/NSPS hat einen eigenen Grenzwert; die anderen verwenden den folgenden.</translation>
  </message>
  <message>
   <source>ALTA/NSPS limits the 95 % relative ellipse between adjacent corners: adjust with the parcels as further pairs, then give the relative ellipses and the parcels here. FGDC and ICSM limit the radius of the 95 % circle of a point or a pair.</source>
   <translation>ALTA/NSPS begrenzt die relative 95-%-Ellipse zwischen benachbarten Grenzpunkten: Gleichen Sie mit den Flurstücken als weiteren Paaren aus und geben Sie hier die relativen Ellipsen und die Flurstücke an. FGDC und ICSM begrenzen den Radius des 95-%-Kreises eines Punktes oder Paares.</translation>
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
   <source>All files</source>
   <translation>Alle Dateien</translation>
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
   <source>An earlier row fixes this point elsewhere. Remove one of them, or give both standard deviations.</source>
   <translation>Eine frühere Zeile legt diesen Punkt anderswo fest. Entfernen Sie eine oder geben Sie beiden Standardabweichungen.</translation>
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
   <source>An output of one of the other algorithms.</source>
   <translation>Eine Ausgabe eines der anderen Algorithmen.</translation>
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
   <source>Angle of cut: {points}.</source>
   <translation>Schnittwinkel: {points}.</translation>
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
   <source>Angular misclosure</source>
   <translation>Winkelabschlussfehler</translation>
  </message>
  <message>
   <source>Area</source>
   <translation>Fläche</translation>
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
   <source>At lines {lines}, the backsight's azimuth contradicts the coordinates, which are used. Check both.</source>
   <translation>In den Zeilen {lines} widerspricht der Richtungswinkel zum Anschlusspunkt den Koordinaten; diese werden verwendet. Prüfen Sie beides.</translation>
  </message>
  <message>
   <source>At lines {lines}, the receiver's ellipse contradicts its standard deviations. Only those are used, with no correlation.</source>
   <translation>In den Zeilen {lines} widerspricht die Ellipse des Empfängers seinen Standardabweichungen. Nur diese werden verwendet, ohne Korrelation.</translation>
  </message>
  <message>
   <source>At lines {lines}, the station is recorded again with no backsight. Its circle is taken to be unchanged.</source>
   <translation>In den Zeilen {lines} ist der Standpunkt erneut ohne Anschlusspunkt registriert. Sein Teilkreis gilt als unverändert.</translation>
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
   <source>Backsight</source>
   <translation>Anschlusspunkt</translation>
  </message>
  <message>
   <source>Bearing</source>
   <translation>Richtungswinkel</translation>
  </message>
  <message>
   <source>Beside GNSS positions, the file's azimuths count from true north.</source>
   <translation>Neben GNSS-Positionen zählen die Richtungswinkel der Datei ab geografisch Nord.</translation>
  </message>
  <message>
   <source>Best</source>
   <translation>Beste</translation>
  </message>
  <message>
   <source>Beyond the tolerance: {points}.</source>
   <translation>Außerhalb der Toleranz: {points}.</translation>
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
   <source>CRS of points that come without one</source>
   <translation>KBS für Punkte, die keines haben</translation>
  </message>
  <message>
   <source>CRS of the file's coordinates</source>
   <translation>KBS der Koordinaten in der Datei</translation>
  </message>
  <message>
   <source>Cancelled while writing. The output files are incomplete: delete them, or run again.</source>
   <translation>Beim Schreiben abgebrochen. Die Ausgabedateien sind unvollständig: Löschen Sie sie, oder starten Sie erneut.</translation>
  </message>
  <message>
   <source>Cancelled.</source>
   <translation>Abgebrochen.</translation>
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
   <source>Centring of instrument and target: {value}.</source>
   <translation>Zentrierung von Instrument und Ziel: {value}.</translation>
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
   <source>Circle readings are azimuths</source>
   <translation>Kreisablesungen sind Richtungswinkel</translation>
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
   <source>Columns of '{table}': {columns}.</source>
   <translation>Spalten von '{table}': {columns}.</translation>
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
   <source>Confidence semi-major axis</source>
   <translation>Große Konfidenzhalbachse</translation>
  </message>
  <message>
   <source>Confidence semi-minor axis</source>
   <translation>Kleine Konfidenzhalbachse</translation>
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
   <source>Coordinates cannot be transformed from '{source}' to '{target}', so the outputs stay as the input is. If that is wrong, set the input's CRS.</source>
   <translation>Koordinaten lassen sich nicht von '{source}' nach '{target}' transformieren, daher bleiben die Ausgaben im System der Eingabe. Ist das falsch, setzen Sie das KBS der Eingabe.</translation>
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
   <source>Datum</source>
   <translation>Datum</translation>
  </message>
  <message>
   <source>Datum point</source>
   <translation>Datumspunkt</translation>
  </message>
  <message>
   <source>Degrees of freedom of the variance</source>
   <translation>Freiheitsgrade der Varianz</translation>
  </message>
  <message>
   <source>Derivative</source>
   <translation>Ableitung</translation>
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
   <source>Distance precision</source>
   <translation>Streckengenauigkeit</translation>
  </message>
  <message>
   <source>Distances alone cannot tell a network from its mirror image. Give three points approximate positions to settle it.</source>
   <translation>Strecken allein unterscheiden ein Netz nicht von seinem Spiegelbild. Geben Sie drei Punkten Näherungskoordinaten.</translation>
  </message>
  <message>
   <source>Draws error ellipses and rectangles for points that already carry their precision.</source>
   <translation>Zeichnet Fehlerellipsen und Rechtecke für Punkte, die ihre Genauigkeit schon mitbringen.</translation>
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
   <source>Encoding of text files</source>
   <translation>Kodierung von Textdateien</translation>
  </message>
  <message>
   <source>Error budget</source>
   <translation>Fehlerbudget</translation>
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
   <source>Export to GNU Gama</source>
   <translation>Nach GNU Gama exportieren</translation>
  </message>
  <message>
   <source>Extent</source>
   <translation>Ausdehnung</translation>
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
   <source>First quantity</source>
   <translation>Erste Größe</translation>
  </message>
  <message>
   <source>Fixed control</source>
   <translation>Festpunkt</translation>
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
   <source>For setups with no backsight, where the file does not show that the circle was oriented.</source>
   <translation>Für Aufstellungen ohne Anschlusspunkt, wenn die Datei nicht zeigt, dass der Teilkreis orientiert war.</translation>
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
   <source>Forward intersection: rows from two or more known stations with 'azimuth', 'angle' and 'backsight', or oriented 'direction'. Arc section: rows with 'distance'. Two distances have two solutions: write left or right in 'side', looking from the first row's station to the second's.</source>
   <translation>Vorwärtsschnitt: Zeilen von zwei oder mehr bekannten Standpunkten mit 'azimuth', 'angle' und 'backsight' oder orientierter 'direction'. Bogenschnitt: Zeilen mit 'distance'. Zwei Strecken haben zwei Lösungen: Schreiben Sie left oder right in 'side', vom Standpunkt der ersten Zeile zu dem der zweiten gesehen.</translation>
  </message>
  <message>
   <source>Further pairs for relative ellipses</source>
   <translation>Weitere Paare für relative Ellipsen</translation>
  </message>
  <message>
   <source>GNSS baselines</source>
   <translation>GNSS-Basislinien</translation>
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
   <source>Gama cannot correlate {quantities}: they belong to different groups there. Leave out those correlations, or the centring.</source>
   <translation>Gama kann {quantities} nicht korrelieren: Sie gehören dort zu verschiedenen Gruppen. Lassen Sie diese Korrelationen oder die Zentrierung weg.</translation>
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
   <source>Give a 'direction' to three or more known targets, or two 'angle' rows with 'backsight'. With distances it is a free station, and two targets are enough. Further rows may shoot new points from the station.</source>
   <translation>Geben Sie je eine 'direction' zu drei oder mehr bekannten Zielen an, oder zwei Zeilen 'angle' mit 'backsight'. Mit Strecken ist es eine freie Stationierung, und zwei Ziele genügen. Weitere Zeilen können Neupunkte vom Standpunkt aufnehmen.</translation>
  </message>
  <message>
   <source>Give a positive figure with its unit.</source>
   <translation>Geben Sie einen positiven Wert mit Einheit an.</translation>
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
   <source>Helmert's point error</source>
   <translation>Helmertscher Punktfehler</translation>
  </message>
  <message>
   <source>Help</source>
   <translation>Hilfe</translation>
  </message>
  <message>
   <source>Horizontal distance</source>
   <translation>Horizontalstrecke</translation>
  </message>
  <message>
   <source>How far a drawn vertex may lie from the point that it stands for.</source>
   <translation>Wie weit ein gezeichneter Stützpunkt vom gemeinten Punkt entfernt sein darf.</translation>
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
   <source>Import and export</source>
   <translation>Import und Export</translation>
  </message>
  <message>
   <source>Import survey file</source>
   <translation>Messdatei importieren</translation>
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
   <source>In '{table}', the columns {columns} could each be '{name}'. Rename all but one, or choose one under the advanced parameters.</source>
   <translation>In '{table}' könnte jede der Spalten {columns} '{name}' sein. Benennen Sie alle bis auf eine um oder wählen Sie eine in den erweiterten Parametern.</translation>
  </message>
  <message>
   <source>In '{table}', the rows above the header are skipped.</source>
   <translation>In '{table}' werden die Zeilen über der Kopfzeile übersprungen.</translation>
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
   <source>Instrument height</source>
   <translation>Instrumentenhöhe</translation>
  </message>
  <message>
   <source>Intersection</source>
   <translation>Vorwärts- und Bogenschnitt</translation>
  </message>
  <message>
   <source>It can turn about '{point}': the orientation is lacking. Add a direction to a second known point, or an azimuth.</source>
   <translation>Er kann sich um '{point}' drehen: Die Orientierung fehlt. Ergänzen Sie eine Richtung zu einem zweiten bekannten Punkt oder einen Richtungswinkel.</translation>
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
   <source>It is not a number. Correct it, or leave the cell empty.</source>
   <translation>Das ist keine Zahl. Korrigieren Sie sie oder lassen Sie die Zelle leer.</translation>
  </message>
  <message>
   <source>It is not in the control, and no observation ties it to a known position. Check the names, add control, or give some points the role 'datum'.</source>
   <translation>Er ist kein Festpunkt, und keine Beobachtung schließt ihn an eine bekannte Lage an. Prüfen Sie die Namen, ergänzen Sie Festpunkte oder geben Sie einigen Punkten die Rolle 'datum'.</translation>
  </message>
  <message>
   <source>It is tied to '{point}' alone, and the scale is lacking. Add a distance, or a sight from a second known point.</source>
   <translation>Er hängt nur an '{point}', und der Maßstab fehlt. Ergänzen Sie eine Strecke oder eine Zielung von einem zweiten bekannten Punkt.</translation>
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
   <source>Its minutes seem to be in the next column. Put the angle into one cell.</source>
   <translation>Die Minuten scheinen in der nächsten Spalte zu stehen. Schreiben Sie den Winkel in eine Zelle.</translation>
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
   <source>Key</source>
   <translation>Schlüssel</translation>
  </message>
  <message>
   <source>Kind</source>
   <translation>Art</translation>
  </message>
  <message>
   <source>Kinds of solution: {counts}.</source>
   <translation>Lösungsarten: {counts}.</translation>
  </message>
  <message>
   <source>Known points whose coordinates change in the file, with the lines: {points}. The latest are used.</source>
   <translation>Festpunkte, deren Koordinaten sich in der Datei ändern, mit den Zeilen: {points}. Die letzten werden verwendet.</translation>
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
   <source>Levelled length</source>
   <translation>Nivellementsweg</translation>
  </message>
  <message>
   <source>Levelling precision per √km</source>
   <translation>Nivellementsgenauigkeit je √km</translation>
  </message>
  <message>
   <source>Limit</source>
   <translation>Grenzwert</translation>
  </message>
  <message>
   <source>Line {line} is cut short. If it began a new station, the sights after it have the wrong one.</source>
   <translation>Zeile {line} ist abgeschnitten. Falls sie einen neuen Standpunkt begann, haben die folgenden Zielungen den falschen.</translation>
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
   <source>Lines with only a name and an instrument height are taken as new stations.</source>
   <translation>Zeilen mit nur einem Namen und einer Instrumentenhöhe gelten als neue Standpunkte.</translation>
  </message>
  <message>
   <source>Lines, polygons or pairs to measure</source>
   <translation>Zu messende Linien, Polygone oder Paare</translation>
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
   <source>More than two legs meet at {points}, so this is not a simple traverse. Use 'Network adjustment'.</source>
   <translation>In {points} treffen sich mehr als zwei Seiten, es ist also kein einfacher Polygonzug. Verwenden Sie 'Netzausgleichung'.</translation>
  </message>
  <message>
   <source>N of the ratio 1:N</source>
   <translation>N des Verhältnisses 1:N</translation>
  </message>
  <message>
   <source>Near the danger circle, or with targets too close together: {points}. Add a distance, or a target off that circle.</source>
   <translation>Nahe dem gefährlichen Kreis oder mit zu eng liegenden Zielen: {points}. Ergänzen Sie eine Strecke oder ein Ziel abseits dieses Kreises.</translation>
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
   <source>No column or earlier result has this name. The columns are: {columns}.</source>
   <translation>Keine Spalte und kein früheres Ergebnis hat diesen Namen. Die Spalten sind: {columns}.</translation>
  </message>
  <message>
   <source>No heights are computed for {points}: no known height is tied to them.</source>
   <translation>Für {points} werden keine Höhen berechnet: Keine bekannte Höhe ist angeschlossen.</translation>
  </message>
  <message>
   <source>No new point is observed from two stations. Check the point names, or use 'Polar points'.</source>
   <translation>Kein Neupunkt ist von zwei Standpunkten beobachtet. Prüfen Sie die Punktnamen oder verwenden Sie 'Polarpunkte'.</translation>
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
   <source>No position fits these observations. Check the values and the names of the targets.</source>
   <translation>Keine Lage passt zu diesen Beobachtungen. Prüfen Sie die Werte und die Namen der Ziele.</translation>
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
   <source>Number not tested</source>
   <translation>Anzahl nicht geprüft</translation>
  </message>
  <message>
   <source>Number of blocked sightings</source>
   <translation>Anzahl verdeckter Zielungen</translation>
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
   <source>On Debian or Ubuntu: sudo apt install {packages}</source>
   <translation>Unter Debian oder Ubuntu: sudo apt install {packages}</translation>
  </message>
  <message>
   <source>On a coarse lattice over the map.</source>
   <translation>Auf einem groben Raster über der Karte.</translation>
  </message>
  <message>
   <source>One per line, such as: a = sqrt(c^2 - b^2). Names that start with _ are not written.</source>
   <translation>Eine je Zeile, etwa: a = sqrt(c^2 - b^2). Namen, die mit _ beginnen, werden nicht geschrieben.</translation>
  </message>
  <message>
   <source>One printable HTML file with the verdict, settings and results.</source>
   <translation>Eine druckbare HTML-Datei mit Urteil, Einstellungen und Ergebnissen.</translation>
  </message>
  <message>
   <source>Only a ballpark transformation leads from '{source}' to '{target}': positions may be many metres off, though precisions hold. Choose the input's CRS for the output, or a transformation in the project's properties.</source>
   <translation>Von '{source}' nach '{target}' führt nur eine grobe Transformation: Lagen können viele Meter abweichen, die Genauigkeiten gelten weiter. Wählen Sie das KBS der Eingabe für die Ausgabe oder eine Transformation in den Projekteigenschaften.</translation>
  </message>
  <message>
   <source>Only their sides are tested. With points as the input, give their correlations too.</source>
   <translation>Nur ihre Seiten werden geprüft. Geben Sie bei Punkten als Eingabe auch deren Korrelationen an.</translation>
  </message>
  <message>
   <source>Open example</source>
   <translation>Beispiel öffnen</translation>
  </message>
  <message>
   <source>Otherwise a line is observed only from its start.</source>
   <translation>Sonst wird eine Linie nur von ihrem Anfang aus beobachtet.</translation>
  </message>
  <message>
   <source>Output CRS</source>
   <translation>Ausgabe-KBS</translation>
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
   <source>Parcels</source>
   <translation>Flurstücke</translation>
  </message>
  <message>
   <source>Passed</source>
   <translation>Bestanden</translation>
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
   <source>Points or relative ellipses</source>
   <translation>Punkte oder relative Ellipsen</translation>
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
   <source>Precision of {count} points from: {columns}.</source>
   <translation>Genauigkeit von {count} Punkten aus: {columns}.</translation>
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
   <source>QGIS does not see all the rows of '{table}', probably because of a quotation mark. Give the file itself, without selection or filter, or save it again from a spreadsheet.</source>
   <translation>QGIS sieht nicht alle Zeilen von '{table}', wohl wegen eines Anführungszeichens. Geben Sie die Datei selbst an, ohne Auswahl oder Filter, oder speichern Sie sie neu aus einer Tabellenkalkulation.</translation>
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
   <source>Read as {format}: {points} control rows, {rows} sightings.</source>
   <translation>Gelesen als {format}: {points} Festpunktzeilen, {rows} Zielungen.</translation>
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
   <source>Removal of blunders stopped at {observations}: {reason}.</source>
   <translation>Das Entfernen grober Fehler endete bei {observations}: {reason}.</translation>
  </message>
  <message>
   <source>Remove blunders</source>
   <translation>Grobe Fehler entfernen</translation>
  </message>
  <message>
   <source>Removed as a blunder: {observation}, w = {w:.1f}.</source>
   <translation>Als grober Fehler entfernt: {observation}, w = {w:.1f}.</translation>
  </message>
  <message>
   <source>Removed observations</source>
   <translation>Entfernte Beobachtungen</translation>
  </message>
  <message>
   <source>Removes the worst suspect and adjusts again, until none is left. All are listed. Use it only with realistic precisions.</source>
   <translation>Entfernt die verdächtigste Beobachtung und gleicht erneut aus, bis keine übrig ist. Alle werden aufgelistet. Nur mit realistischen Genauigkeiten verwenden.</translation>
  </message>
  <message>
   <source>Report</source>
   <translation>Bericht</translation>
  </message>
  <message>
   <source>Resection and free station</source>
   <translation>Rückwärtsschnitt und freie Stationierung</translation>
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
   <source>Result</source>
   <translation>Ergebnis</translation>
  </message>
  <message>
   <source>Results</source>
   <translation>Ergebnisse</translation>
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
   <source>Rows switched off by 'use': {rows}.</source>
   <translation>Durch 'use' ausgeschaltete Zeilen: {rows}.</translation>
  </message>
  <message>
   <source>Rows with no measured value: {rows}.</source>
   <translation>Zeilen ohne Messwert: {rows}.</translation>
  </message>
  <message>
   <source>Rows {rows} have no zenith angle and count as face one, but the rest of their setup is in face two. If they are too, add half a turn to their directions.</source>
   <translation>Die Zeilen {rows} haben keinen Zenitwinkel und gelten als Lage I, der Rest ihrer Aufstellung ist aber in Lage II. Sind sie es auch, addieren Sie einen Halbkreis zu ihren Richtungen.</translation>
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
   <source>Second quantity</source>
   <translation>Zweite Größe</translation>
  </message>
  <message>
   <source>Settings</source>
   <translation>Einstellungen</translation>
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
   <source>Side</source>
   <translation>Seite</translation>
  </message>
  <message>
   <source>Sides of the rectangles</source>
   <translation>Seiten der Rechtecke</translation>
  </message>
  <message>
   <source>Simulates each row this often, to test the linear result. 10000 is usually enough.</source>
   <translation>Simuliert jede Zeile so oft, um das lineare Ergebnis zu prüfen. 10000 genügt meist.</translation>
  </message>
  <message>
   <source>Skipped {count} (lines {lines}): {reason}</source>
   <translation>{count} übersprungen (Zeilen {lines}): {reason}</translation>
  </message>
  <message>
   <source>Slope distance</source>
   <translation>Schrägstrecke</translation>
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
   <source>Some names are used again for a point elsewhere. The later points get these names, from these lines on: {points}. If they are the same points, look for a blunder.</source>
   <translation>Einige Namen werden für einen Punkt an anderer Stelle wiederverwendet. Die späteren Punkte erhalten diese Namen, ab diesen Zeilen: {points}. Sind es dieselben Punkte, suchen Sie nach einem groben Fehler.</translation>
  </message>
  <message>
   <source>Some points lie outside the output CRS '{crs}'. Choose another, or check the input's CRS.</source>
   <translation>Einige Punkte liegen außerhalb des Ausgabe-KBS '{crs}'. Wählen Sie ein anderes oder prüfen Sie das KBS der Eingabe.</translation>
  </message>
  <message>
   <source>Some rovers have no pole height, so their heights are the antenna's.</source>
   <translation>Einigen Rovern fehlt die Stabhöhe; ihre Höhen sind daher die der Antenne.</translation>
  </message>
  <message>
   <source>Some sights have a height difference in place of a zenith angle. Give them an sd_dh, or they are weighted as levelling.</source>
   <translation>Einige Zielungen haben einen Höhenunterschied statt eines Zenitwinkels. Geben Sie ihnen ein sd_dh, sonst werden sie wie ein Nivellement gewichtet.</translation>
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
   <source>Such a code block holds the station's name, the instrument height and perhaps a target height.</source>
   <translation>Ein solcher Codeblock enthält den Namen des Standpunkts, die Instrumentenhöhe und eventuell eine Zielhöhe.</translation>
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
   <source>Suspect</source>
   <translation>Verdächtig</translation>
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
   <source>Target height</source>
   <translation>Zielhöhe</translation>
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
   <source>That range gives more than {limit} sightings. Shorten it.</source>
   <translation>Diese Reichweite ergibt mehr als {limit} Zielungen. Verkürzen Sie sie.</translation>
  </message>
  <message>
   <source>The CRS '{crs}' is not understood. Choose another.</source>
   <translation>Das KBS '{crs}' wird nicht verstanden. Wählen Sie ein anderes.</translation>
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
   <source>The angles fit as {right}, but were read as {wrong}. Change the angle unit.</source>
   <translation>Die Winkel passen als {right}, wurden aber als {wrong} gelesen. Ändern Sie die Winkeleinheit.</translation>
  </message>
  <message>
   <source>The backsight azimuths show that east and north are stored the other way round than the header says. They are swapped.</source>
   <translation>Die Richtungswinkel zu den Anschlusspunkten zeigen, dass Rechts- und Hochwert umgekehrt gespeichert sind, als der Kopf angibt. Sie werden vertauscht.</translation>
  </message>
  <message>
   <source>The baselines come with no position of the base, so they are in a local plane.</source>
   <translation>Zu den Basislinien fehlt die Position der Basis; sie liegen daher in einer örtlichen Ebene.</translation>
  </message>
  <message>
   <source>The circles do not meet, or only touch. Check the distances and their stations.</source>
   <translation>Die Kreise schneiden sich nicht oder berühren sich nur. Prüfen Sie die Strecken und ihre Standpunkte.</translation>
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
   <source>The confidence {value} is not usable. Give a percentage from 1 to below 100, such as 95.</source>
   <translation>Das Konfidenzniveau {value} ist nicht verwendbar. Geben Sie einen Prozentwert von 1 bis unter 100 an, etwa 95.</translation>
  </message>
  <message>
   <source>The control has a point '{point}'.</source>
   <translation>Unter den Festpunkten gibt es '{point}'.</translation>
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
   <source>The ellipses of {points} exceed {percent} % of a sight's length. Linear propagation cannot be trusted there: improve the geometry or the precision.</source>
   <translation>Die Ellipsen von {points} übersteigen {percent} % einer Zielweite. Der linearen Fortpflanzung ist dort nicht zu trauen: Verbessern Sie Geometrie oder Genauigkeit.</translation>
  </message>
  <message>
   <source>The exaggeration must be positive, or 0 for an automatic one.</source>
   <translation>Die Vergrößerung muss positiv sein, oder 0 für eine automatische.</translation>
  </message>
  <message>
   <source>The features with their length, bearing and area.</source>
   <translation>Die Objekte mit Länge, Richtungswinkel und Fläche.</translation>
  </message>
  <message>
   <source>The file and the CRS have different feet. The CRS's foot is used for both.</source>
   <translation>Datei und KBS haben verschiedene Fuß. Für beide wird der Fuß des KBS verwendet.</translation>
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
   <source>The file has grid coordinates, but '{crs}' is not a grid. Choose a projected CRS.</source>
   <translation>Die Datei hat Gitterkoordinaten, aber '{crs}' ist kein Gitter. Wählen Sie ein projiziertes KBS.</translation>
  </message>
  <message>
   <source>The file has more than {limit} records. Split it.</source>
   <translation>Die Datei hat mehr als {limit} Datensätze. Teilen Sie sie auf.</translation>
  </message>
  <message>
   <source>The file is not well-formed XML: {error}.</source>
   <translation>Die Datei ist kein wohlgeformtes XML: {error}.</translation>
  </message>
  <message>
   <source>The file names no station for the sights from these lines on: {stations}. The parameter 'Station' names the first.</source>
   <translation>Die Datei nennt für die Zielungen ab diesen Zeilen keinen Standpunkt: {stations}. Der Parameter 'Standpunkt' benennt den ersten.</translation>
  </message>
  <message>
   <source>The file records no station at these lines, but its coordinates show the instrument on a stored point: {stations}.</source>
   <translation>Die Datei verzeichnet in diesen Zeilen keinen Standpunkt, doch ihre Koordinaten zeigen das Instrument auf einem gespeicherten Punkt: {stations}.</translation>
  </message>
  <message>
   <source>The file states no units, so metres and degrees are taken. If that is wrong, add a first line such as MO,AD0,UN2,AU0 (UN: 0 feet, 1 metres, 2 US survey feet; AU: 0 degrees, 1 gon).</source>
   <translation>Die Datei nennt keine Einheiten; es werden Meter und Grad angenommen. Ist das falsch, ergänzen Sie eine erste Zeile wie MO,AD0,UN2,AU0 (UN: 0 Fuß, 1 Meter, 2 US-Vermessungsfuß; AU: 0 Grad, 1 Gon).</translation>
  </message>
  <message>
   <source>The file's checksum is wrong: it was edited or damaged.</source>
   <translation>Die Prüfsumme der Datei ist falsch: Sie wurde bearbeitet oder beschädigt.</translation>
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
   <source>The format is recognised from the content: Leica GSI, Carlson RW5, Sokkia SDR, RTKLIB, NMEA, Emlid Flow or GNU Gama. GNSS positions become weighted control points, ready for 'Ellipses from attributes'.</source>
   <translation>Das Format wird am Inhalt erkannt: Leica GSI, Carlson RW5, Sokkia SDR, RTKLIB, NMEA, Emlid Flow oder GNU Gama. GNSS-Positionen werden gewichtete Festpunkte, bereit für 'Ellipsen aus Attributen'.</translation>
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
   <source>The geoid above the ellipsoid in the area. Leave 0 if heights are ellipsoidal.</source>
   <translation>Das Geoid über dem Ellipsoid im Gebiet. Bei ellipsoidischen Höhen 0 lassen.</translation>
  </message>
  <message>
   <source>The grid of '{crs}' is far from true scale here ({scale}), but is taken as true. Unless the observations are reduced to it, choose 'ground'.</source>
   <translation>Das Gitter von '{crs}' ist hier weit vom wahren Maßstab entfernt ({scale}), gilt aber als längentreu. Wählen Sie 'Gelände', sofern die Beobachtungen nicht darauf reduziert sind.</translation>
  </message>
  <message>
   <source>The grid points are transformed from '{crs}' to join the GNSS positions, and their heights are only approximate. Check that the two agree.</source>
   <translation>Die Gitterpunkte werden aus '{crs}' zu den GNSS-Positionen transformiert, und ihre Höhen sind nur Näherungen. Prüfen Sie, ob beide zusammenpassen.</translation>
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
   <source>The input with allowed, actual, ratio and verdict.</source>
   <translation>Die Eingabe mit zulässigem Wert, Istwert, Verhältnis und Urteil.</translation>
  </message>
  <message>
   <source>The inputs with the largest shares are those to measure better.</source>
   <translation>Die Eingangsgrößen mit den größten Anteilen sind besser zu messen.</translation>
  </message>
  <message>
   <source>The instrument computed these stations, and the file lacks the sights to do it again: {points}. They are held fixed, so the ellipses leave out their errors. Give them standard deviations.</source>
   <translation>Das Instrument hat diese Standpunkte berechnet, und der Datei fehlen die Zielungen, um es zu wiederholen: {points}. Sie werden festgehalten, daher fehlen ihre Fehler in den Ellipsen. Geben Sie ihnen Standardabweichungen.</translation>
  </message>
  <message>
   <source>The instrument's coordinates at lines {lines} do not fit their station. Check which station these sights were taken from.</source>
   <translation>Die Koordinaten des Instruments in den Zeilen {lines} passen nicht zu ihrem Standpunkt. Prüfen Sie, von welchem Standpunkt diese Zielungen stammen.</translation>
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
   <source>The layer needs one of these sets of columns: sd_east, sd_north and optionally rho; var_east, var_north, cov_en; cofactors q_ee, q_nn, q_en with m0; normal equations n_ee, n_nn, n_en with m0; or the standard ellipse's a, b, azimuth.</source>
   <translation>Der Layer braucht einen dieser Spaltensätze: sd_east, sd_north und wahlweise rho; var_east, var_north, cov_en; Kofaktoren q_ee, q_nn, q_en mit m0; Normalgleichungen n_ee, n_nn, n_en mit m0; oder a, b, azimuth der Standardellipse.</translation>
  </message>
  <message>
   <source>The lengths fit as {right}, but were read as {wrong}. Change the length unit, or put the unit in the header, as in 'distance [mm]'.</source>
   <translation>Die Längen passen als {right}, wurden aber als {wrong} gelesen. Ändern Sie die Längeneinheit oder schreiben Sie die Einheit in die Kopfzeile, etwa 'distance [mm]'.</translation>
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
   <source>The models are in the toolbox, under Models → Covaria.</source>
   <translation>Die Modelle stehen im Werkzeugkasten unter Modelle → Covaria.</translation>
  </message>
  <message>
   <source>The network is too large for a full error budget: coordinates times observations exceed {limit}. Leave that output out; the report has the worst points' budgets.</source>
   <translation>Das Netz ist zu groß für ein vollständiges Fehlerbudget: Koordinaten mal Beobachtungen übersteigen {limit}. Lassen Sie diese Ausgabe weg; der Bericht enthält die Budgets der schlechtesten Punkte.</translation>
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
   <source>The observations put {points} on the other side than 'side' says. Check both.</source>
   <translation>Die Beobachtungen legen {points} auf die andere Seite, als 'side' sagt. Prüfen Sie beides.</translation>
  </message>
  <message>
   <source>The observations that were removed as blunders, in that order.</source>
   <translation>Die als grobe Fehler entfernten Beobachtungen, in dieser Reihenfolge.</translation>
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
   <source>The point lies outside the CRS '{crs}'. Correct its coordinates, or the layer's CRS.</source>
   <translation>Der Punkt liegt außerhalb des KBS '{crs}'. Korrigieren Sie seine Koordinaten oder das KBS des Layers.</translation>
  </message>
  <message>
   <source>The points come from an earlier run but their correlations do not, so they count as independent. Give that run's point correlations, or its observations.</source>
   <translation>Die Punkte stammen aus einem früheren Lauf, doch ihre Korrelationen fehlen; sie gelten daher als unabhängig. Geben Sie die Punktkorrelationen oder die Beobachtungen jenes Laufs an.</translation>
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
   <source>The rectangle around each ellipse, with the probability that it really holds.</source>
   <translation>Das Rechteck um jede Ellipse, mit der Wahrscheinlichkeit, die es wirklich enthält.</translation>
  </message>
  <message>
   <source>The residuals are smaller than the precisions lead one to expect, so a posteriori ellipses may be too small.</source>
   <translation>Die Verbesserungen sind kleiner, als die Genauigkeiten erwarten lassen; Ellipsen a posteriori können daher zu klein sein.</translation>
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
   <source>The setups at lines {lines} have an oriented circle but no backsight to compute with. Their readings are azimuths, and the ellipses leave out the error of that orientation.</source>
   <translation>Die Aufstellungen in den Zeilen {lines} haben einen orientierten Teilkreis, aber keinen Anschlusspunkt zum Rechnen. Ihre Ablesungen sind Richtungswinkel, und in den Ellipsen fehlt der Fehler dieser Orientierung.</translation>
  </message>
  <message>
   <source>The standard deviation of a height difference levelled over 1 km. It grows with the root of the column 'length', or else of the distance between the points.</source>
   <translation>Die Standardabweichung eines über 1 km nivellierten Höhenunterschieds. Sie wächst mit der Wurzel der Spalte 'length', sonst des Punktabstands.</translation>
  </message>
  <message>
   <source>The standard deviation of one direction or azimuth, such as 3", 1 mgon or 10 cc. An angle is the difference of two directions, and gets √2 times this.</source>
   <translation>Die Standardabweichung einer Richtung oder eines Richtungswinkels, etwa 3", 1 mgon oder 10 cc. Ein Winkel ist die Differenz zweier Richtungen und erhält das √2-Fache.</translation>
  </message>
  <message>
   <source>The standard deviation, east and north, of setting the instrument and each target over its mark. Everything measured from one setup shares the instrument's error.</source>
   <translation>Die Standardabweichung, nach Ost und Nord, der Zentrierung des Instruments und jedes Ziels über dem Punkt. Alle Messungen einer Aufstellung teilen den Fehler des Instruments.</translation>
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
   <source>The value of '{name}' is not valid.</source>
   <translation>Der Wert von '{name}' ist ungültig.</translation>
  </message>
  <message>
   <source>The values are lengths on the ground, along the grid east and north of the layer's CRS. All attributes are kept.</source>
   <translation>Die Werte sind Längen im Gelände, längs Gitterost und Gitternord des Layer-KBS. Alle Attribute bleiben erhalten.</translation>
  </message>
  <message>
   <source>The vectors at lines {lines} do not end at their rovers' recorded positions. Check the base and the antenna heights.</source>
   <translation>Die Vektoren in den Zeilen {lines} enden nicht an den gespeicherten Positionen ihrer Rover. Prüfen Sie die Basis und die Antennenhöhen.</translation>
  </message>
  <message>
   <source>The verdict does not depend on the confidence or the unit that the input was computed with. A result that passes but that no redundancy checks is marked.</source>
   <translation>Das Urteil hängt nicht von Konfidenzniveau und Einheit der Eingabe ab. Ein bestandenes, aber durch keine Redundanz kontrolliertes Ergebnis wird markiert.</translation>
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
   <source>These points are measured first, and then given coordinates that those sights do not confirm: {points}. They are only approximate. If they are known points, change their role.</source>
   <translation>Diese Punkte werden erst gemessen und erhalten dann Koordinaten, die jene Zielungen nicht bestätigen: {points}. Sie sind nur Näherungen. Sind es Festpunkte, ändern Sie ihre Rolle.</translation>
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
   <source>These points miss the target precision: {points}.</source>
   <translation>Diese Punkte verfehlen die Sollgenauigkeit: {points}.</translation>
  </message>
  <message>
   <source>These sides have no relative ellipse, and are not tested: {pairs}. Adjust again with the parcels as further pairs.</source>
   <translation>Diese Seiten haben keine relative Ellipse und werden nicht geprüft: {pairs}. Gleichen Sie erneut mit den Flurstücken als weiteren Paaren aus.</translation>
  </message>
  <message>
   <source>These stations have the very coordinates of an earlier one, which are not used for them: {points}.</source>
   <translation>Diese Standpunkte haben genau die Koordinaten eines früheren; sie werden für sie nicht verwendet: {points}.</translation>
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
   <source>This is the same column as '{name}'. Spell it one way.</source>
   <translation>Das ist dieselbe Spalte wie '{name}'. Schreiben Sie sie einheitlich.</translation>
  </message>
  <message>
   <source>This is used as an angle. List it under 'Angles'.</source>
   <translation>Dies wird als Winkel verwendet. Nennen Sie es unter 'Winkel'.</translation>
  </message>
  <message>
   <source>This method takes {fewest} to {most} control points, not {count}. Select the ones to use.</source>
   <translation>Dieses Verfahren braucht {fewest} bis {most} Festpunkte, nicht {count}. Wählen Sie die gewünschten aus.</translation>
  </message>
  <message>
   <source>To average repeated positions, list them in the control under one name with sd_east and sd_north, and give no observations.</source>
   <translation>Um wiederholte Positionen zu mitteln, tragen Sie sie unter einem Namen mit sd_east und sd_north bei den Festpunkten ein und geben keine Beobachtungen an.</translation>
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
   <source>Turns a survey file into the control, observation and correlation tables.</source>
   <translation>Wandelt eine Messdatei in die Tabellen der Festpunkte, Beobachtungen und Korrelationen um.</translation>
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
   <source>Versions</source>
   <translation>Versionen</translation>
  </message>
  <message>
   <source>Weak angle of cut, below {limit:g}°: {points}. Add an observation from another side.</source>
   <translation>Schleifender Schnitt unter {limit:g}°: {points}. Ergänzen Sie eine Beobachtung von einer anderen Seite.</translation>
  </message>
  <message>
   <source>Weighted control</source>
   <translation>Gewichteter Festpunkt</translation>
  </message>
  <message>
   <source>Werkmeister's point error</source>
   <translation>Werkmeisterscher Punktfehler</translation>
  </message>
  <message>
   <source>What each sighting measures</source>
   <translation>Was jede Zielung misst</translation>
  </message>
  <message>
   <source>With a target precision, the log names the points that miss it and the further sightings that would help most.</source>
   <translation>Mit einer Sollgenauigkeit nennt das Protokoll die Punkte, die sie verfehlen, und die hilfreichsten weiteren Zielungen.</translation>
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
   <source>Worst point</source>
   <translation>Schlechtester Punkt</translation>
  </message>
  <message>
   <source>Worst suspect</source>
   <translation>Am verdächtigsten</translation>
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
   <source>Write the bearing with its units, as in N 45°30' E.</source>
   <translation>Schreiben Sie die Richtung mit ihren Einheiten, etwa N 45°30' E.</translation>
  </message>
  <message>
   <source>Writes a network as gama-local XML, so that another program can check the result.</source>
   <translation>Schreibt ein Netz als gama-local-XML, damit ein anderes Programm das Ergebnis prüfen kann.</translation>
  </message>
  <message>
   <source>Zenith angle</source>
   <translation>Zenitwinkel</translation>
  </message>
  <message>
   <source>Zenith angle precision</source>
   <translation>Zenitwinkelgenauigkeit</translation>
  </message>
  <message>
   <source>a function is outside its domain, or has no derivative</source>
   <translation>eine Funktion liegt außerhalb ihres Definitionsbereichs oder hat keine Ableitung</translation>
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
   <source>a zenith angle of 90° beside a distance of 0</source>
   <translation>ein Zenitwinkel von 90° neben einer Strecke von 0</translation>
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
   <source>b is the minor semi-axis and cannot exceed a. Swap them.</source>
   <translation>b ist die kleine Halbachse und kann a nicht übersteigen. Tauschen Sie beide.</translation>
  </message>
  <message>
   <source>code blocks that are not among the station and target height codes</source>
   <translation>Codeblöcke, die nicht zu den Codes für Standpunkt und Zielhöhe gehören</translation>
  </message>
  <message>
   <source>comments</source>
   <translation>Kommentare</translation>
  </message>
  <message>
   <source>control is never removed</source>
   <translation>Festpunkte werden nie entfernt</translation>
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
   <source>dx, dy and dz are geocentric: they need control with a CRS, measured on the ground. For differences in a plane, name the columns d_east, d_north and dh.</source>
   <translation>dx, dy und dz sind geozentrisch: Sie brauchen Festpunkte mit KBS und Messung im Gelände. Für Unterschiede in der Ebene nennen Sie die Spalten d_east, d_north und dh.</translation>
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
   <source>none</source>
   <translation>keine</translation>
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
   <source>principal</source>
   <translation>Hauptachsen</translation>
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
   <source>staff readings are not read. Enter the height differences in a table</source>
   <translation>Lattenablesungen werden nicht gelesen. Tragen Sie die Höhenunterschiede in eine Tabelle ein</translation>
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
   <source>the covariance is not positive definite</source>
   <translation>die Kovarianz ist nicht positiv definit</translation>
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
   <source>the limit of {limit} is reached, so check the precisions</source>
   <translation>die Grenze von {limit} ist erreicht, prüfen Sie die Genauigkeiten</translation>
  </message>
  <message>
   <source>the point's GNSS position is used instead</source>
   <translation>stattdessen wird die GNSS-Position des Punkts verwendet</translation>
  </message>
  <message>
   <source>the receiver had no measured position</source>
   <translation>der Empfänger hatte keine gemessene Position</translation>
  </message>
  <message>
   <source>the record is damaged. Correct it, or delete it</source>
   <translation>der Datensatz ist beschädigt. Korrigieren oder löschen Sie ihn</translation>
  </message>
  <message>
   <source>the redundancy cannot tell which of them is wrong</source>
   <translation>die Redundanz kann nicht entscheiden, welche falsch ist</translation>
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
   <source>they repeat what other records hold</source>
   <translation>sie wiederholen, was andere Datensätze enthalten</translation>
  </message>
  <message>
   <source>this kind of record is not read. Enter its values in a table</source>
   <translation>diese Art von Datensatz wird nicht gelesen. Tragen Sie seine Werte in eine Tabelle ein</translation>
  </message>
  <message>
   <source>yes</source>
   <translation>ja</translation>
  </message>
  <message>
   <source>{a} and {b} are given two different correlations. Remove one of them.</source>
   <translation>Für {a} und {b} sind zwei verschiedene Korrelationen angegeben. Entfernen Sie eine.</translation>
  </message>
  <message>
   <source>{columns}: these look like millimetres, but were read as {wrong}. If they are, put the unit in the header, as in 'sd_distance [mm]'.</source>
   <translation>{columns}: Das sieht nach Millimetern aus, wurde aber als {wrong} gelesen. Schreiben Sie dann die Einheit in die Kopfzeile, etwa 'sd_distance [mm]'.</translation>
  </message>
  <message>
   <source>{count} correlations have no effect: they name a coordinate without a standard deviation, or a row that is switched off.</source>
   <translation>{count} Korrelationen sind wirkungslos: Sie nennen eine Koordinate ohne Standardabweichung oder eine ausgeschaltete Zeile.</translation>
  </message>
  <message>
   <source>{count} points are rejected in all.</source>
   <translation>Insgesamt sind {count} Punkte verworfen.</translation>
  </message>
  <message>
   <source>{count} positions have no precision, and are only approximate points (lines {lines}). Log the receiver's error estimates too.</source>
   <translation>{count} Positionen haben keine Genauigkeit und sind nur Näherungspunkte (Zeilen {lines}). Zeichnen Sie auch die Fehlerschätzungen des Empfängers auf.</translation>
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
   <source>{length:g} mm in the {percent:g} % ellipses</source>
   <translation>{length:g} mm in den {percent:g}-%-Ellipsen</translation>
  </message>
  <message>
   <source>{levelling} per √km, or 2 × ({gnss}) in a GNSS vector</source>
   <translation>{levelling} je √km, oder 2 × ({gnss}) in einem GNSS-Vektor</translation>
  </message>
  <message>
   <source>{observations} observations, redundancy {redundancy}, {iterations} iterations</source>
   <translation>{observations} Beobachtungen, Redundanz {redundancy}, {iterations} Iterationen</translation>
  </message>
  <message>
   <source>{observation} has no precision, and no length to derive one from. Fill in its standard deviation, or the length of the levelled line in a column 'length'.</source>
   <translation>{observation} hat keine Genauigkeit und keine Länge, aus der sie folgt. Tragen Sie die Standardabweichung ein oder den Nivellementsweg in eine Spalte 'length'.</translation>
  </message>
  <message>
   <source>{parameter}: '{value}' is not usable. Give a positive figure with its unit, such as {example}.</source>
   <translation>{parameter}: '{value}' ist nicht verwendbar. Geben Sie einen positiven Wert mit Einheit an, etwa {example}.</translation>
  </message>
  <message>
   <source>{percent:g} %, factor {factor:.4f}</source>
   <translation>{percent:g} %, Faktor {factor:.4f}</translation>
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
   <source>σ₀, a posteriori over a priori</source>
   <translation>σ₀, a posteriori zu a priori</translation>
  </message>
 </context>
</TS>
