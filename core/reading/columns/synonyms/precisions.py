"""The columns that state a precision."""

SYNONYMS = {
    "rho": "correlation corr rhoeastnorth rhonortheast rhoen  korrelation  korelacija",
}
SD_PREFIXES = ("sd", "sigma", "stdev", "stddev", "std", "s", "m", "stdabw", "spredning")
SD_SUFFIXES = ("sd", "sigma", "stdev", "stddev", "std", "rms", "spredning")

# Receivers' and controllers' words. Each mark goes before or after each axis, as in NRMS or SDLAT.
RECEIVER_MARKS = """sd sdv sig sigma std stdev stddev rms standarddeviation
    stdabw standardabweichung  spredning  standardnaodstupanja  standardniodklon"""
RECEIVER_AXES = {
    "sd_east": "e east easting lon long longitude  ost rechts rechtswert  øst  istok  vzhod",
    "sd_north": "n north northing lat latitude  nord hoch hochwert  sjever  sever",
    "sd_height": """u up v vert vertical z hgt ht height alt altitude elev elevation
        höhe vertikal  højde kote  visina""",
}
OTHER_NAMES = {
    "sd_height": "cq1d 1dcq kq1d 1dkq",
    "sd_en": "sdne sden",
    "a": "semimajor semimajoraxis  großehalbachse  storakse  velikapoluos  velikapolos",
    "b": "semiminor semiminoraxis  kleinehalbachse  lilleakse  malapoluos  malapolos",
    "confidence": """conf confidencelevel conflevel probability  konfidenz konfidenzniveau
        vertrauensniveau wahrscheinlichkeit  konfidens konfidensniveau sandsynlighed
        pouzdanost razinapouzdanosti vjerojatnost  zaupanje stopnjazaupanja verjetnost""",
}
# One figure for both horizontal axes, under a name that says what it is.
RADIAL_RMS = """hrms hsdv hsig drms 1drms lateralrms horizontalrms horizrms horzrms hzrms
    rmshorizontal rmshoriz rmshz rms2d xyrms rmsxy cq2d 2dcq helmert  kq2d 2dkq lagerms rmslage"""
TWICE_RMS = "2drms"
MEDIAN_RADIUS = "cep"
# A figure under a name that does not say what it is. A side goes before or after a word.
ACCURACY_WORDS = """accuracy acc precision prec uncertainty  genauigkeit  nøjagtighed
    točnost preciznost  natančnost"""
HORIZONTAL_SIDES = """h hz hor horiz horz horizontal xy 2d pos position  lage  horisontal plan
    horizontalna položajna"""
VERTICAL_SIDES = "v vt ver vert vertical z alt altitude  höhen vertikal  vertikalna visinska"
APP_PREFIXES = "esrignss gnss gps position"
# The column with the kind of solution, and the words for those good to centimetres or to metres.
SOLUTION_COLUMNS = """status solution solutionstatus solutiontype fix fixid fixtype fixstatus
    fixquality quality gpsquality esrignssfixtype  lösung  løsning  rješenje  rešitev"""
FINE_SOLUTIONS = "4 fix fixed rtk rtkfix rtkfixed fixedrtk fixrtk"
COARSE_SOLUTIONS = """2 5 single autonomous auto standalone gps dgps dgnss sbas waas float rtkfloat
    floatrtk navigated  autonom"""
