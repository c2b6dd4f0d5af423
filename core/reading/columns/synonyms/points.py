"""The columns of a list of points."""

SYNONYMS = {
    "id": """name point pointid pointname pointno pointnumber pt ptid pid number no nr
        punkt punktnummer punktnr punktname pktnr pnr nummer  navn punktnavn
        točka broj brojtočke oznaka naziv  ime številka številkatočke imetočke""",
    "east": "easting eastings e  rechtswert rechts ost ostwert  øst  istok istočno  vzhod",
    "north": "northing northings n  hochwert hoch nord nordwert  sjever sjeverno  sever",
    "height": """elevation elev h z altitude orthoheight orthometricheight  höhe  kote højde
        visina kota nadmorskavisina""",
    "latitude": """lat phi φ latdd latitudedd latwgs84 latitudewgs84 wgs84latitude locallatitude
        breite breitengrad geographischebreite geografischebreite geogrbreite
        bredde breddegrad  širina geografskaširina zemljopisnaširina  zemljepisnaširina""",
    "longitude": """lon long lng lambda λ londd longdd longitudedd lonwgs84 longwgs84
        longitudewgs84 wgs84longitude locallongitude
        länge längengrad geographischelänge geografischelänge geogrlänge  længde længdegrad
        dužina duljina geografskadužina geografskaduljina zemljopisnadužina
        dolžina geografskadolžina zemljepisnadolžina""",
    "code": """description desc descr pointcode featurecode  kode punktcode punktart beschreibung
        punktkode beskrivelse  kod šifra opis  koda""",
    "role": "rolle  uloga  vloga",
    "use": "used active enabled  verwenden aktiv  brug  koristi  uporabi",
}
