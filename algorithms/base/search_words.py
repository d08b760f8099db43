"""Surveyors' own words, by algorithm. They are found whatever QGIS's language is."""

_OLD_AND_NEW = (
    "układ 1965,układ 1942,układ 1992,układ 2000,PL-1992,PL-2000,PUWG,transformacja,przeliczenie,"
    "СК-42,СК-63,УСК-2000,SK-42,SK-63,перерахунок,трансформація"
)
_MIGRATION = f"{_OLD_AND_NEW},МСК,HDKS,HTRS96,transformacija"
_FIT = "wpasowanie,punkty dostosowania,transformacja,опорні точки,identične točke,transformacija"
_GEOID = "geoida,quasigeoida,геоїд,квазігеоїд,model geoida"
_LIST = "wykaz współrzędnych,каталог координат,popis koordinata,BLH,XYH"

SEARCH_WORDS = {
    "addareas": "pole powierzchni,działka,poprawka odwzorowawcza,EGiB,площа,ділянка,površina",
    "addecef": "BLH,XYZ,geocentryczne,геоцентричні,geocentrične",
    "adddms": "BLH,stopnie minuty sekundy,градуси мінути секунди",
    "addscalefactor": "zniekształcenie,zbieżność południków,зближення меридіанів,mjerilo",
    "convertheights": f"{_GEOID},BLH,wysokości normalne,нормальні висоти,nadmorska visina",
    "estimatehelmert": f"{_FIT},7 parametrów,7 параметрів,7 parametara",
    "exportcoordinates": _LIST,
    "exportgrid": f"{_MIGRATION},siatka,сітка,mreža",
    "helmert": "transformacja,трансформація,transformacija,HDKS,HTRS96",
    "importcoordinates": f"{_LIST},xlsx,ods,excel",
    "installmodels": f"{_GEOID},korekta globalna,Kronsztadt",
    "krasowskitogrs80": f"{_OLD_AND_NEW},Krasowskiego,Красовського",
    "localfit": f"{_FIT},korekta Hausbrandta",
    "migrate": f"{_MIGRATION},{_FIT},korekta globalna,Kronsztadt",
    "migratedxf": f"{_MIGRATION},wpasowanie,mapa zasadnicza,rysunek,креслення,топоплан,crtež",
    "migrateproject": f"{_MIGRATION},{_FIT},projekt,проєкт,проект",
    "migrateraster": f"{_MIGRATION},wpasowanie,skan,NMT,растр,sken",
    "pointsfromecef": "BLH,XYZ,geocentryczne,геоцентричні,geocentrične",
}
