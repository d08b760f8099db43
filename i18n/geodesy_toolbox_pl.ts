<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pl" sourcelanguage="en">
  <context>
    <name>GeodesyToolbox</name>
    <message>
      <source>Migrate old data</source>
      <translation>Przenoszenie starych danych</translation>
    </message>
    <message>
      <source>Prepare and check a migration</source>
      <translation>Przygotowanie i kontrola migracji</translation>
    </message>
    <message>
      <source>Datum transformations</source>
      <translation>Transformacje układów odniesienia</translation>
    </message>
    <message>
      <source>Fitting</source>
      <translation>Wpasowanie</translation>
    </message>
    <message>
      <source>Coordinates</source>
      <translation>Współrzędne</translation>
    </message>
    <message>
      <source>Ellipsoid geometry and gravity</source>
      <translation>Geometria elipsoidy i siła ciężkości</translation>
    </message>
    <message>
      <source>Fields:</source>
      <translation>Pola:</translation>
    </message>
    <message>
      <source>The run was cancelled, so the output is incomplete.</source>
      <translation>Przerwano działanie, więc wynik jest niepełny.</translation>
    </message>
    <message>
      <source>Number of failed features</source>
      <translation>Liczba nieobliczonych obiektów</translation>
    </message>
    <message>
      <source>Number of features that differ</source>
      <translation>Liczba różniących się obiektów</translation>
    </message>
    <message>
      <source>Order, attributes and M values pass through to the output.</source>
      <translation>Kolejność, atrybuty i wartości M przechodzą do wyniku.</translation>
    </message>
    <message>
      <source>Input layer</source>
      <translation>Warstwa wejściowa</translation>
    </message>
    <message>
      <source>Put before the name of each new field. An existing field is never overwritten.</source>
      <translation>Dodawany przed nazwą każdego nowego pola. Istniejące pole nigdy nie jest nadpisywane.</translation>
    </message>
    <message>
      <source>Field prefix</source>
      <translation>Przedrostek pól</translation>
    </message>
    <message>
      <source>It may not overwrite an input.</source>
      <translation>Nie może nadpisać danych wejściowych.</translation>
    </message>
    <message>
      <source>{name} is needed. Give it a value.</source>
      <translation>Parametr {name} jest wymagany. Podaj jego wartość.</translation>
    </message>
    <message>
      <source>{name} must be above 0, or left empty.</source>
      <translation>{name}: podaj wartość większą od 0 albo zostaw puste.</translation>
    </message>
    <message>
      <source>{name} must be a whole number from 0 to {highest}.</source>
      <translation>{name} musi być liczbą całkowitą od 0 do {highest}.</translation>
    </message>
    <message>
      <source>{name} must be true or false.</source>
      <translation>{name} musi mieć wartość true lub false.</translation>
    </message>
    <message>
      <source>{name}: '{value}' cannot be found or read. Check the spelling.</source>
      <translation>{name}: nie można znaleźć lub odczytać „{value}”. Sprawdź pisownię.</translation>
    </message>
    <message>
      <source>a temporary layer</source>
      <translation>warstwa tymczasowa</translation>
    </message>
    <message>
      <source>{target} is left as it was.</source>
      <translation>{target} pozostaje bez zmian.</translation>
    </message>
    <message>
      <source>{output} would overwrite {input} ({path}). Choose another file or table.</source>
      <translation>Zapis do {output} nadpisałby {input} ({path}). Wybierz inny plik lub tabelę.</translation>
    </message>
    <message>
      <source>{output} would replace the data of '{layer}', which is being edited. Stop editing it, or choose another file or table.</source>
      <translation>Zapis do {output} zastąpiłby dane warstwy „{layer}”, która jest w trakcie edycji. Zakończ edycję albo wybierz inny plik lub tabelę.</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>Wszystkie pliki</translation>
    </message>
    <message>
      <source>One self-contained HTML file, fit for printing.</source>
      <translation>Jeden samodzielny plik HTML, gotowy do druku.</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Raport</translation>
    </message>
    <message>
      <source>Add degrees, minutes, seconds</source>
      <translation>Dodaj stopnie, minuty, sekundy</translation>
    </message>
    <message>
      <source>Adds each point's latitude and longitude as text.</source>
      <translation>Dodaje szerokość i długość każdego punktu jako tekst.</translation>
    </message>
    <message>
      <source>They are on the layer's own datum. Five decimals of a second are 0.3 mm.</source>
      <translation>Są w układzie odniesienia warstwy. Piąte miejsce dziesiętne sekundy to 0,3 mm.</translation>
    </message>
    <message>
      <source>dms,sexagesimal,latitude,longitude,format</source>
      <translation>dms,stopnie minuty sekundy,szerokość,długość,format</translation>
    </message>
    <message>
      <source>Points with DMS</source>
      <translation>Punkty z DMS</translation>
    </message>
    <message>
      <source>geodetic latitude</source>
      <translation>szerokość geodezyjna</translation>
    </message>
    <message>
      <source>longitude from Greenwich</source>
      <translation>długość od Greenwich</translation>
    </message>
    <message>
      <source>Decimals of a second</source>
      <translation>Miejsca dziesiętne sekundy</translation>
    </message>
    <message>
      <source>From 0 to 10.</source>
      <translation>Od 0 do 10.</translation>
    </message>
    <message>
      <source>Style</source>
      <translation>Zapis</translation>
    </message>
    <message>
      <source>'Import coordinate list' reads each of them back.</source>
      <translation>„Importuj wykaz współrzędnych” odczytuje każdy z nich.</translation>
    </message>
    <message>
      <source>Add ECEF coordinates</source>
      <translation>Dodaj współrzędne geocentryczne (ECEF)</translation>
    </message>
    <message>
      <source>Adds the Earth-centred, Earth-fixed X, Y and Z of each point.</source>
      <translation>Dodaje współrzędne geocentryczne X, Y i Z każdego punktu.</translation>
    </message>
    <message>
      <source>The coordinates are on the layer's own datum. Heights come from the height field, else from Z, else from the default height.</source>
      <translation>Współrzędne są w układzie odniesienia warstwy. Wysokości pochodzą z pola wysokości, w jego braku z Z, a w ostateczności z wysokości domyślnej.</translation>
    </message>
    <message>
      <source>ecef,xyz,geocentric,cartesian,gnss</source>
      <translation>ecef,xyz,geocentryczne,kartezjańskie,gnss</translation>
    </message>
    <message>
      <source>Points with ECEF</source>
      <translation>Punkty z ECEF</translation>
    </message>
    <message>
      <source>towards the Greenwich meridian on the equator</source>
      <translation>ku południkowi Greenwich na równiku</translation>
    </message>
    <message>
      <source>towards 90° east on the equator</source>
      <translation>ku 90° długości wschodniej na równiku</translation>
    </message>
    <message>
      <source>towards the north pole</source>
      <translation>ku biegunowi północnemu</translation>
    </message>
    <message>
      <source>Add local east, north, up</source>
      <translation>Dodaj współrzędne topocentryczne (ENU)</translation>
    </message>
    <message>
      <source>Adds each point's position as seen from an origin.</source>
      <translation>Dodaje położenie każdego punktu widziane z początku układu.</translation>
    </message>
    <message>
      <source>Up is the ellipsoid's normal at the origin. Refraction and the deflection of the vertical are not modelled. An angle that is undefined, as at the origin, is NULL.</source>
      <translation>Oś w górę to normalna do elipsoidy w początku układu. Refrakcja i odchylenie pionu nie są uwzględniane. Kąt nieokreślony, jak w początku układu, ma wartość NULL.</translation>
    </message>
    <message>
      <source>enu,topocentric,local,azimuth,elevation,slant</source>
      <translation>enu,topocentryczne,lokalne,azymut,kąt pionowy,odległość skośna</translation>
    </message>
    <message>
      <source>Points with ENU</source>
      <translation>Punkty z ENU</translation>
    </message>
    <message>
      <source>east</source>
      <translation>na wschód</translation>
    </message>
    <message>
      <source>north</source>
      <translation>na północ</translation>
    </message>
    <message>
      <source>up</source>
      <translation>w górę</translation>
    </message>
    <message>
      <source>clockwise from north</source>
      <translation>od północy, zgodnie z ruchem wskazówek zegara</translation>
    </message>
    <message>
      <source>above the horizon</source>
      <translation>nad horyzontem</translation>
    </message>
    <message>
      <source>straight distance</source>
      <translation>odległość w linii prostej</translation>
    </message>
    <message>
      <source>Origin</source>
      <translation>Początek układu</translation>
    </message>
    <message>
      <source>x,y in the layer's CRS, or x,y [EPSG:code].</source>
      <translation>x,y w układzie warstwy albo x,y [EPSG:kod].</translation>
    </message>
    <message>
      <source>Height of the origin (m)</source>
      <translation>Wysokość początku układu (m)</translation>
    </message>
    <message>
      <source>Of the same type as the layer's heights.</source>
      <translation>Tego samego rodzaju co wysokości warstwy.</translation>
    </message>
    <message>
      <source>ORIGIN is outside the geoid grid. Use a grid that covers it.</source>
      <translation>ORIGIN leży poza siatką geoidy. Użyj siatki, która go obejmuje.</translation>
    </message>
    <message>
      <source>Origin: latitude {lat}°, longitude {lon}°, ellipsoidal height {h} m.</source>
      <translation>Początek układu: szerokość {lat}°, długość {lon}°, wysokość elipsoidalna {h} m.</translation>
    </message>
    <message>
      <source>Editing in place changes Z alone. Leave HEIGHT_FIELD empty.</source>
      <translation>Edycja w miejscu zmienia tylko Z. Zostaw HEIGHT_FIELD puste.</translation>
    </message>
    <message>
      <source>Editing in place cannot record the new type of the heights. Set HEIGHT_TYPE when you work on this layer.</source>
      <translation>Edycja w miejscu nie może zapisać nowego rodzaju wysokości. Pracując z tą warstwą, ustawiaj HEIGHT_TYPE.</translation>
    </message>
    <message>
      <source>Feature {id} is left unchanged: {cause}.</source>
      <translation>Obiekt {id} pozostał bez zmian: {cause}.</translation>
    </message>
    <message>
      <source>Convert heights</source>
      <translation>Przelicz wysokości</translation>
    </message>
    <message>
      <source>Converts between ellipsoidal heights and heights above sea level.</source>
      <translation>Przelicza wysokości elipsoidalne na wysokości normalne (n.p.m.) i odwrotnie.</translation>
    </message>
    <message>
      <source>H = h - N, with N interpolated in a geoid grid. Z is converted for any geometry, and single points also get the fields below. With a height field, Z stays as it is.
A feature outside the grid or on NoData fails: it is never given N = 0.</source>
      <translation>H = h - N, gdzie N jest interpolowane z siatki geoidy. Z jest przeliczane dla każdej geometrii, a pojedyncze punkty dostają też poniższe pola. Gdy podano pole wysokości, Z pozostaje bez zmian.
Obiekt poza siatką lub na NoData nie jest liczony: nigdy nie dostaje N = 0.</translation>
    </message>
    <message>
      <source>geoid,quasigeoid,orthometric,normal height,ellipsoidal,sea level,egm96</source>
      <translation>geoida,quasigeoida,ortometryczna,wysokość normalna,elipsoidalna,poziom morza,egm96</translation>
    </message>
    <message>
      <source>Converted heights</source>
      <translation>Przeliczone wysokości</translation>
    </message>
    <message>
      <source>geoid height N</source>
      <translation>wysokość geoidy N</translation>
    </message>
    <message>
      <source>ellipsoidal height</source>
      <translation>wysokość elipsoidalna</translation>
    </message>
    <message>
      <source>height above sea level</source>
      <translation>wysokość normalna (n.p.m.)</translation>
    </message>
    <message>
      <source>Direction</source>
      <translation>Kierunek</translation>
    </message>
    <message>
      <source>GNSS gives ellipsoidal heights. Maps and levelling give them above sea level.</source>
      <translation>GNSS daje wysokości elipsoidalne. Mapy i niwelacja podają je nad poziomem morza.</translation>
    </message>
    <message>
      <source>Ellipsoidal to above sea level</source>
      <translation>Z elipsoidalnych na normalne (n.p.m.)</translation>
    </message>
    <message>
      <source>Above sea level to ellipsoidal</source>
      <translation>Z normalnych (n.p.m.) na elipsoidalne</translation>
    </message>
    <message>
      <source>A geocentric Z is no height. Run 'Points from ECEF coordinates' first.</source>
      <translation>Geocentryczne Z nie jest wysokością. Najpierw uruchom „Punkty ze współrzędnych ECEF”.</translation>
    </message>
    <message>
      <source>Lines and polygons need their heights in Z, with no HEIGHT_FIELD. Run 'Set Z value' first.</source>
      <translation>Linie i poligony muszą mieć wysokości w Z, bez HEIGHT_FIELD. Najpierw uruchom „Set Z value”.</translation>
    </message>
    <message>
      <source>The layer says that Z is of the new type already. Check DIRECTION.</source>
      <translation>Według warstwy Z ma już nowy rodzaj wysokości. Sprawdź DIRECTION.</translation>
    </message>
    <message>
      <source>The layer has no heights, so h_ell and h_sea are those of a height of 0 m, and only geoid_n tells of the place. Set HEIGHT_FIELD.</source>
      <translation>Warstwa nie ma wysokości, więc h_ell i h_sea odpowiadają wysokości 0 m, a o miejscu mówi tylko geoid_n. Ustaw HEIGHT_FIELD.</translation>
    </message>
    <message>
      <source>Export coordinate list</source>
      <translation>Eksportuj wykaz współrzędnych</translation>
    </message>
    <message>
      <source>Writes a text list, nr X Y H, for a controller or a CAD program.</source>
      <translation>Zapisuje wykaz tekstowy, nr X Y H, dla kontrolera lub programu CAD.</translation>
    </message>
    <message>
      <source>Lines and polygons give their numbered vertices, with shared ones once. 'Import coordinate list' reads the result back unchanged.</source>
      <translation>Linie i poligony dają ponumerowane wierzchołki, wspólne tylko raz. Algorytm „Importuj wykaz współrzędnych” odczyta wynik bez zmian.</translation>
    </message>
    <message>
      <source>csv,txt,export,text,points,vertices,stakeout,controller,cad</source>
      <translation>csv,txt,eksport,wykaz,punkty,wierzchołki,tyczenie,kontroler,cad</translation>
    </message>
    <message>
      <source>spaces</source>
      <translation>spacje</translation>
    </message>
    <message>
      <source>tab</source>
      <translation>tabulator</translation>
    </message>
    <message>
      <source>It names the axes, so that their order cannot be mistaken.</source>
      <translation>Nazywa osie, więc nie da się pomylić ich kolejności.</translation>
    </message>
    <message>
      <source>Id field</source>
      <translation>Pole z numerem</translation>
    </message>
    <message>
      <source>Without it, the points are numbered from 1.</source>
      <translation>Bez niego punkty są numerowane od 1.</translation>
    </message>
    <message>
      <source>Automatic is the CRS's own order.</source>
      <translation>Automatycznie oznacza kolejność właściwą dla układu.</translation>
    </message>
    <message>
      <source>Decimals</source>
      <translation>Miejsca dziesiętne</translation>
    </message>
    <message>
      <source>By default 3, or 9 for degrees.</source>
      <translation>Domyślnie 3, a dla stopni 9.</translation>
    </message>
    <message>
      <source>Separator</source>
      <translation>Separator kolumn</translation>
    </message>
    <message>
      <source>Between the columns.</source>
      <translation>Między kolumnami.</translation>
    </message>
    <message>
      <source>Further columns</source>
      <translation>Dalsze kolumny</translation>
    </message>
    <message>
      <source>They follow the coordinates.</source>
      <translation>Następują po współrzędnych.</translation>
    </message>
    <message>
      <source>Write a header</source>
      <translation>Zapisz nagłówek</translation>
    </message>
    <message>
      <source>Coordinate list</source>
      <translation>Wykaz współrzędnych</translation>
    </message>
    <message>
      <source>A text file in UTF-8.</source>
      <translation>Plik tekstowy w UTF-8.</translation>
    </message>
    <message>
      <source>line number in the file</source>
      <translation>numer wiersza w pliku</translation>
    </message>
    <message>
      <source>the line as it stands</source>
      <translation>wiersz w oryginalnej postaci</translation>
    </message>
    <message>
      <source>what is wrong with it</source>
      <translation>na czym polega błąd</translation>
    </message>
    <message>
      <source>Import coordinate list</source>
      <translation>Importuj wykaz współrzędnych</translation>
    </message>
    <message>
      <source>Reads a text list of coordinates, in the forms that surveyors save.</source>
      <translation>Czyta tekstowy wykaz współrzędnych w postaciach, w jakich zapisują go geodeci.</translation>
    </message>
    <message>
      <source>Give the list's CRS. It may be left empty only for metres in a local grid.
The encoding, separator, columns and axis order are detected, and stated in the log. Where a file can be read in two ways, it is refused, with the parameter that settles it.
The height becomes Z, and other columns are kept as text. Geocentric X, Y, Z give points in the geographic CRS of the datum.</source>
      <translation>Podaj układ współrzędnych wykazu. Pusty może zostać tylko dla metrów w układzie lokalnym.
Kodowanie, separator, kolumny i kolejność osi są wykrywane i podawane w dzienniku. Plik, który można odczytać na dwa sposoby, jest odrzucany ze wskazaniem parametru, który to rozstrzyga.
Wysokość trafia do Z, a pozostałe kolumny zostają jako tekst. Geocentryczne X, Y, Z dają punkty w układzie geograficznym danego układu odniesienia.</translation>
    </message>
    <message>
      <source>csv,txt,import,text,dms,points,survey</source>
      <translation>csv,txt,import,tekst,dms,punkty,wykaz</translation>
    </message>
    <message>
      <source>id of the point</source>
      <translation>numer punktu</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>Automatycznie</translation>
    </message>
    <message>
      <source>Decimal degrees</source>
      <translation>Stopnie dziesiętne</translation>
    </message>
    <message>
      <source>Gon</source>
      <translation>Grady</translation>
    </message>
    <message>
      <source>Radians</source>
      <translation>Radiany</translation>
    </message>
    <message>
      <source>A text file or a workbook, with one point on each line.</source>
      <translation>Plik tekstowy lub skoroszyt, z jednym punktem w wierszu.</translation>
    </message>
    <message>
      <source>CRS</source>
      <translation>Układ współrzędnych</translation>
    </message>
    <message>
      <source>The CRS that the coordinates are in. Latitudes and longitudes always need one, and so do geocentric coordinates.</source>
      <translation>Układ, w którym są współrzędne. Szerokości i długości zawsze go wymagają, tak jak współrzędne geocentryczne.</translation>
    </message>
    <message>
      <source>Or type the points</source>
      <translation>Albo wpisz punkty</translation>
    </message>
    <message>
      <source>A few rows, in place of a file.</source>
      <translation>Kilka wierszy, zamiast pliku.</translation>
    </message>
    <message>
      <source>Sheet</source>
      <translation>Arkusz</translation>
    </message>
    <message>
      <source>Of a workbook: its name, or its number from 1.</source>
      <translation>W skoroszycie: jego nazwa albo numer od 1.</translation>
    </message>
    <message>
      <source>Columns</source>
      <translation>Kolumny</translation>
    </message>
    <message>
      <source>In order, such as id,north,east,h. Choose from id, lat, lon, north, east, h, x, y, z (geocentric), lat_d, lat_m, lat_s, lon_d, lon_m, lon_s, and - for a plain attribute.</source>
      <translation>Po kolei, np. id,north,east,h. Do wyboru: id, lat, lon, north, east, h, x, y, z (geocentryczne), lat_d, lat_m, lat_s, lon_d, lon_m, lon_s oraz - dla zwykłego atrybutu.</translation>
    </message>
    <message>
      <source>Angle format</source>
      <translation>Format kątów</translation>
    </message>
    <message>
      <source>Automatic reads decimal degrees, and DMS with any separators.</source>
      <translation>Tryb automatyczny czyta stopnie dziesiętne oraz DMS z dowolnymi separatorami.</translation>
    </message>
    <message>
      <source>Encoding</source>
      <translation>Kodowanie</translation>
    </message>
    <message>
      <source>Such as utf-8, cp1250 or iso-8859-2.</source>
      <translation>Na przykład utf-8, cp1250 lub iso-8859-2.</translation>
    </message>
    <message>
      <source>Imported points</source>
      <translation>Zaimportowane punkty</translation>
    </message>
    <message>
      <source>Rejected rows</source>
      <translation>Odrzucone wiersze</translation>
    </message>
    <message>
      <source>Each bad row, with the fields line, text and reason.</source>
      <translation>Każdy błędny wiersz, z polami line, text i reason.</translation>
    </message>
    <message>
      <source>Give the list either in INPUT or in TEXT.</source>
      <translation>Podaj wykaz albo w INPUT, albo w TEXT.</translation>
    </message>
    <message>
      <source>Set CRS, such as EPSG:4326 for latitudes and longitudes on WGS84. Only for metres in a local grid, leave it empty and set AXIS_ORDER.</source>
      <translation>Ustaw CRS, np. EPSG:4326 dla szerokości i długości w WGS84. Tylko dla metrów w układzie lokalnym zostaw go pustym i ustaw AXIS_ORDER.</translation>
    </message>
    <message>
      <source>Points from ECEF coordinates</source>
      <translation>Punkty ze współrzędnych ECEF</translation>
    </message>
    <message>
      <source>Turns geocentric X, Y and Z into points on the map.</source>
      <translation>Zamienia geocentryczne X, Y i Z na punkty na mapie.</translation>
    </message>
    <message>
      <source>X, Y and Z come from three fields, else from the points of a layer in a geocentric CRS. The datum does not change. Z of the result is the ellipsoidal height.</source>
      <translation>X, Y i Z pochodzą z trzech pól albo z punktów warstwy w układzie geocentrycznym. Układ odniesienia się nie zmienia. Z wyniku to wysokość elipsoidalna.</translation>
    </message>
    <message>
      <source>Points from ECEF</source>
      <translation>Punkty z X, Y, Z</translation>
    </message>
    <message>
      <source>In metres. Leave all three empty for a layer in a geocentric CRS.</source>
      <translation>W metrach. Dla warstwy w układzie geocentrycznym zostaw wszystkie trzy puste.</translation>
    </message>
    <message>
      <source>{axis} field</source>
      <translation>Pole {axis}</translation>
    </message>
    <message>
      <source>Target CRS</source>
      <translation>Układ wtórny</translation>
    </message>
    <message>
      <source>X, Y and Z must be on its datum.</source>
      <translation>X, Y i Z muszą być w jego układzie odniesienia.</translation>
    </message>
    <message>
      <source>it has no place in {crs}</source>
      <translation>nie ma położenia w {crs}</translation>
    </message>
    <message>
      <source>Choose three different fields in X_FIELD, Y_FIELD and Z_FIELD. Only a layer of points with Z in a geocentric CRS needs none.</source>
      <translation>Wybierz trzy różne pola w X_FIELD, Y_FIELD i Z_FIELD. Nie potrzebuje ich tylko warstwa punktów z Z w układzie geocentrycznym.</translation>
    </message>
    <message>
      <source>The layer is on {own} and TARGET_CRS on {other}. To change the datum, use 'Helmert transformation'.</source>
      <translation>Warstwa jest na elipsoidzie {own}, a TARGET_CRS na {other}. Aby zmienić układ odniesienia, użyj algorytmu „Transformacja Helmerta”.</translation>
    </message>
    <message>
      <source>Helmert transformation</source>
      <translation>Transformacja Helmerta</translation>
    </message>
    <message>
      <source>Moves a layer to another datum, by EPSG's parameters or your own.</source>
      <translation>Przenosi warstwę do innego układu odniesienia według parametrów EPSG lub własnych.</translation>
    </message>
    <message>
      <source>Choose published parameters in OPERATION, or type your own seven numbers under Advanced parameters. Those from EPSG run in the direction that the two CRSs imply.
Ellipsoidal heights are transformed. Heights above sea level are kept.</source>
      <translation>Wybierz opublikowane parametry w OPERATION albo wpisz własne siedem liczb w parametrach zaawansowanych. Parametry z EPSG działają w kierunku wynikającym z obu układów.
Wysokości elipsoidalne są transformowane. Wysokości nad poziomem morza pozostają.</translation>
    </message>
    <message>
      <source>datum,transform,seven parameters,bursa-wolf,molodensky-badekas,towgs84,itrf</source>
      <translation>układ odniesienia,transformacja,siedem parametrów,bursa-wolf,mołodieński-badekas,towgs84,itrf</translation>
    </message>
    <message>
      <source>Transformed</source>
      <translation>Po transformacji</translation>
    </message>
    <message>
      <source>In metres.</source>
      <translation>W metrach.</translation>
    </message>
    <message>
      <source>In arc-seconds. Rotations need a convention.</source>
      <translation>W sekundach łuku. Obroty wymagają konwencji.</translation>
    </message>
    <message>
      <source>Datum shift parameters</source>
      <translation>Parametry zmiany układu odniesienia</translation>
    </message>
    <message>
      <source>G-1.10, EPSG:3963, +proj=helmert …, +proj=molobadekas … or +towgs84=….</source>
      <translation>G-1.10, EPSG:3963, +proj=helmert …, +proj=molobadekas … lub +towgs84=….</translation>
    </message>
    <message>
      <source>Translation {axis} (m)</source>
      <translation>Przesunięcie {axis} (m)</translation>
    </message>
    <message>
      <source>Rotation {axis} (″)</source>
      <translation>Obrót {axis} (″)</translation>
    </message>
    <message>
      <source>Scale change (ppm)</source>
      <translation>Zmiana skali (ppm)</translation>
    </message>
    <message>
      <source>In parts per million: the factor 0.99999057 is -9.43.</source>
      <translation>W częściach na milion: współczynnik 0.99999057 to -9.43.</translation>
    </message>
    <message>
      <source>Rotation matrix</source>
      <translation>Macierz obrotu</translation>
    </message>
    <message>
      <source>Use the one that the parameters were estimated with.</source>
      <translation>Użyj tej, z którą wyznaczono parametry.</translation>
    </message>
    <message>
      <source>Small-angle</source>
      <translation>Dla małych kątów</translation>
    </message>
    <message>
      <source>Exact, as in PROJ</source>
      <translation>Ścisła, jak w PROJ</translation>
    </message>
    <message>
      <source>Exact, Rx·Ry·Rz</source>
      <translation>Ścisła, Rx·Ry·Rz</translation>
    </message>
    <message>
      <source>Give either OPERATION or the numbers TX to SCALE: one of the two. {hint}</source>
      <translation>Podaj albo OPERATION, albo liczby od TX do SCALE: jedno z dwojga. {hint}</translation>
    </message>
    <message>
      <source>Parameters as typed</source>
      <translation>Wpisane parametry</translation>
    </message>
    <message>
      <source>CONVENTION and MATRIX are ignored: the set in OPERATION has its own.</source>
      <translation>CONVENTION i MATRIX są pomijane: zestaw w OPERATION ma własne.</translation>
    </message>
    <message>
      <source>EPSG has no Helmert set between these datums where the data lies.</source>
      <translation>EPSG nie ma zestawu Helmerta między tymi układami odniesienia tam, gdzie leżą dane.</translation>
    </message>
    <message>
      <source>These sets fit the CRSs and the data, the best first: {sets}.</source>
      <translation>Te zestawy pasują do układów i danych, od najlepszego: {sets}.</translation>
    </message>
    <message>
      <source>Krasowski to GRS80</source>
      <translation>Z elipsoidy Krasowskiego na GRS80</translation>
    </message>
    <message>
      <source>Moves a layer from the Krasowski ellipsoid to GRS80 or WGS84, or back.</source>
      <translation>Przenosi warstwę z elipsoidy Krasowskiego na GRS80 lub WGS84 albo z powrotem.</translation>
    </message>
    <message>
      <source>Take this for the change of datum alone, which is good to about a metre. For a real map or register in układ 1965, take 'Migrate layer'. That also applies the global correction, which is off here by default, so the two results differ by decimetres.
The parameters are chosen from the layer's datum and extent: G-1.10 in Poland, with the official projection of układ 1965; for UCS-2000, its defining link to ITRF2000 or ETRS89; elsewhere EPSG's most accurate ones for the country. The log states which.
Ellipsoidal heights are transformed. Heights above sea level are kept.</source>
      <translation>Wybierz ten algorytm do samej zmiany układu odniesienia, która daje około metra dokładności. Do rzeczywistej mapy lub ewidencji w układzie 1965 wybierz „Przenieś warstwę”. Tamten algorytm stosuje też korektę globalną, tutaj domyślnie wyłączoną, więc wyniki różnią się o decymetry.
Parametry są dobierane według układu odniesienia i zasięgu warstwy: G-1.10 w Polsce, z urzędowym odwzorowaniem układu 1965; dla UCS-2000 jego definicyjny związek z ITRF2000 lub ETRS89; gdzie indziej najdokładniejszy zestaw EPSG dla danego kraju. Dziennik podaje, który.
Wysokości elipsoidalne są transformowane. Wysokości nad poziomem morza są zachowywane.</translation>
    </message>
    <message>
      <source>datum,transform,reproject,pulkovo,etrs89,1965,1942,sk-42,ucs-2000,poland,ukraine</source>
      <translation>układ odniesienia,transformacja,przeliczenie,pułkowo,etrs89,1965,1942,sk-42,ucs-2000,polska,ukraina</translation>
    </message>
    <message>
      <source>The layer ({crs}) is on {own}, not on {wanted}. If its CRS is wrong, correct it with 'Assign projection'. To go from GRS80 to Krasowski turn REVERSE on, and otherwise off. For other datums use 'Helmert transformation'.</source>
      <translation>Warstwa ({crs}) jest na elipsoidzie {own}, a nie {wanted}. Jeśli jej układ jest błędny, popraw go przez „Assign projection”. Aby przejść z GRS80 na elipsoidę Krasowskiego, włącz REVERSE, w przeciwnym razie wyłącz. Dla innych układów użyj algorytmu „Transformacja Helmerta”.</translation>
    </message>
    <message>
      <source>TARGET_CRS ({crs}) is on {own}. Choose one on {wanted}, or leave it empty.</source>
      <translation>TARGET_CRS ({crs}) jest na elipsoidzie {own}. Wybierz układ na elipsoidzie {wanted} albo zostaw puste.</translation>
    </message>
    <message>
      <source>Any CRS on the new datum. By default, latitudes and longitudes on it.</source>
      <translation>Dowolny układ współrzędnych w nowym układzie odniesienia. Domyślnie szerokości i długości geodezyjne.</translation>
    </message>
    <message>
      <source>For points, in metres: d_x, d_y, d_z, d_3d, d_north, d_east and d_h.</source>
      <translation>Dla punktów, w metrach: d_x, d_y, d_z, d_3d, d_north, d_east i d_h.</translation>
    </message>
    <message>
      <source>Reverse</source>
      <translation>Odwrotnie</translation>
    </message>
    <message>
      <source>Go the other way, by the true inverse.</source>
      <translation>Przejdź w drugą stronę, ścisłą transformacją odwrotną.</translation>
    </message>
    <message>
      <source>Add the shift as fields</source>
      <translation>Dodaj przemieszczenie jako pola</translation>
    </message>
    <message>
      <source>ADD_SHIFT is for points, so no fields are added to this layer.</source>
      <translation>ADD_SHIFT dotyczy punktów, więc do tej warstwy nie dodano pól.</translation>
    </message>
    <message>
      <source>geocentric residual</source>
      <translation>odchyłka geocentryczna</translation>
    </message>
    <message>
      <source>residual upwards</source>
      <translation>odchyłka w górę</translation>
    </message>
    <message>
      <source>'{layer}' has no heights, so its points are put at the default height. The scale, the tilts and the shifts then absorb the true heights: use the result for horizontal positions near these points only, and never for heights.</source>
      <translation>„{layer}” nie ma wysokości, więc jej punkty umieszczono na wysokości domyślnej. Skala, pochylenia i przesunięcia pochłaniają wtedy prawdziwe wysokości: używaj wyniku tylko do położeń poziomych w pobliżu tych punktów, nigdy do wysokości.</translation>
    </message>
    <message>
      <source>'{layer}' is taken as X, Y, Z.</source>
      <translation>„{layer}” przyjęto jako X, Y, Z.</translation>
    </message>
    <message>
      <source>'{layer}' is converted to X, Y, Z on {ellipsoid}. Its heights are {kind}.</source>
      <translation>„{layer}” przeliczono na X, Y, Z na elipsoidzie {ellipsoid}. Wysokości: {kind}.</translation>
    </message>
    <message>
      <source>its weight is not above 0</source>
      <translation>jego waga nie jest większa od 0</translation>
    </message>
    <message>
      <source>its Z is not a number</source>
      <translation>jego Z nie jest liczbą</translation>
    </message>
    <message>
      <source>Estimate Helmert parameters</source>
      <translation>Wyznacz parametry Helmerta</translation>
    </message>
    <message>
      <source>Fits a 3D transformation to common points, and looks for blunders.</source>
      <translation>Wpasowuje transformację 3D do punktów dostosowania i szuka błędów grubych.</translation>
    </message>
    <message>
      <source>Points in a geocentric CRS, or in none, are taken as X, Y, Z. Rotations may be of any size. Feed the output OPERATION to 'Helmert transformation' to apply the fit.
A suspect point is flagged and never dropped: exclude it yourself, and run again.</source>
      <translation>Punkty w układzie geocentrycznym lub bez układu są traktowane jako X, Y, Z. Obroty mogą być dowolnie duże. Aby zastosować wynik, przekaż OPERATION do algorytmu „Transformacja Helmerta”.
Punkt podejrzany jest oznaczany, nigdy usuwany: wyklucz go samodzielnie i uruchom ponownie.</translation>
    </message>
    <message>
      <source>helmert,least squares,control points,seven parameters,datum,residuals</source>
      <translation>helmert,najmniejsze kwadraty,punkty dostosowania,siedem parametrów,układ odniesienia,odchyłki</translation>
    </message>
    <message>
      <source>Model</source>
      <translation>Model</translation>
    </message>
    <message>
      <source>Seven parameters need three points. A translation alone needs one.</source>
      <translation>Siedem parametrów wymaga trzech punktów. Samo przesunięcie wymaga jednego.</translation>
    </message>
    <message>
      <source>Seven parameters</source>
      <translation>Siedem parametrów</translation>
    </message>
    <message>
      <source>Three parameters</source>
      <translation>Trzy parametry</translation>
    </message>
    <message>
      <source>Weight field</source>
      <translation>Pole wagi</translation>
    </message>
    <message>
      <source>A weight such as 1/σ² for each point. A script may name a target field.</source>
      <translation>Waga każdego punktu, np. 1/σ². Skrypt może wskazać pole warstwy układu wtórnego.</translation>
    </message>
    <message>
      <source>Target height field</source>
      <translation>Pole wysokości punktów układu wtórnego</translation>
    </message>
    <message>
      <source>Standard deviation of {name}</source>
      <translation>Odchylenie standardowe {name}</translation>
    </message>
    <message>
      <source>Fitted: {operation}</source>
      <translation>Wyznaczono: {operation}</translation>
    </message>
    <message>
      <source>X′ = C′ + factor·R·(X − C), where C and C′ are the centroids.</source>
      <translation>X′ = C′ + współczynnik·R·(X − C), gdzie C i C′ to środki ciężkości.</translation>
    </message>
    <message>
      <source>Report of an estimate of Helmert parameters</source>
      <translation>Raport z wyznaczenia parametrów Helmerta</translation>
    </message>
    <message>
      <source>The common points are nearly on a line, so the fit is weak away from it.</source>
      <translation>Punkty dostosowania leżą prawie na prostej, więc z dala od niej wpasowanie jest słabe.</translation>
    </message>
    <message>
      <source>The rotation or the scale is far too large for a change of datum. If that is what this is, check the ids, the CRSs, and that no axes are swapped.</source>
      <translation>Obrót lub skala są o wiele za duże jak na zmianę układu odniesienia. Jeśli o nią chodzi, sprawdź numery, układy współrzędnych i kolejność osi.</translation>
    </message>
    <message>
      <source>A translation, by least squares.</source>
      <translation>Przesunięcie, metodą najmniejszych kwadratów.</translation>
    </message>
    <message>
      <source>Seven parameters, by least squares. Convention: {convention}. R is the exact matrix, as in PROJ.</source>
      <translation>Siedem parametrów, metodą najmniejszych kwadratów. Konwencja: {convention}. R to macierz ścisła, jak w PROJ.</translation>
    </message>
    <message>
      <source>Weights: {field}.</source>
      <translation>Wagi: {field}.</translation>
    </message>
    <message>
      <source>Local fit to common points</source>
      <translation>Wpasowanie lokalne do punktów dostosowania</translation>
    </message>
    <message>
      <source>Moves a layer by a plane Helmert fit, and spreads its residuals.</source>
      <translation>Przenosi warstwę płaską transformacją Helmerta i rozrzuca jej odchyłki.</translation>
    </message>
    <message>
      <source>The input is in the CRS of the source points, and the output in that of the target points. Z and M stay as they are. The fields below are those of the residual layer.
A suspect point is flagged and never dropped: exclude it yourself, and run again.</source>
      <translation>Warstwa wejściowa jest w układzie punktów pierwotnych, a wynik w układzie punktów układu wtórnego. Z i M pozostają bez zmian. Poniższe pola należą do warstwy odchyłek.
Punkt podejrzany jest oznaczany, nigdy usuwany: wyklucz go samodzielnie i uruchom ponownie.</translation>
    </message>
    <message>
      <source>helmert,hausbrandt,control points,similarity,1965,2000,cadastre,residuals</source>
      <translation>helmert,hausbrandt,punkty dostosowania,podobieństwo,1965,2000,kataster,odchyłki</translation>
    </message>
    <message>
      <source>Decides between Hausbrandt's correction and none, if INTERPOLATION is empty.</source>
      <translation>Wybiera między korektą Hausbrandta a jej brakiem, gdy parametr INTERPOLATION jest pusty.</translation>
    </message>
    <message>
      <source>Of a table's new coordinates. By default, a CRS that they fit.</source>
      <translation>Układ nowych współrzędnych z tabeli. Domyślnie ten, do którego pasują.</translation>
    </message>
    <message>
      <source>Apply Hausbrandt's correction</source>
      <translation>Zastosuj korektę Hausbrandta</translation>
    </message>
    <message>
      <source>Fitted</source>
      <translation>Po wpasowaniu</translation>
    </message>
    <message>
      <source>Rotation, anticlockwise (°)</source>
      <translation>Obrót, przeciwnie do wskazówek zegara (°)</translation>
    </message>
    <message>
      <source>Report of a local fit</source>
      <translation>Raport z wpasowania lokalnego</translation>
    </message>
    <message>
      <source>The result has no CRS. Set TARGET_CRS to give it one.</source>
      <translation>Wynik nie ma układu współrzędnych. Ustaw TARGET_CRS, aby go nadać.</translation>
    </message>
    <message>
      <source>Add meridian and parallel arcs</source>
      <translation>Dodaj łuki południka i równoleżnika</translation>
    </message>
    <message>
      <source>Adds each point's distance along its meridian and along its parallel.</source>
      <translation>Dodaje odległość każdego punktu wzdłuż jego południka i równoleżnika.</translation>
    </message>
    <message>
      <source>The arcs lie on the ellipsoid. They start at the equator and at Greenwich, unless you give another latitude or longitude.</source>
      <translation>Łuki leżą na elipsoidzie. Zaczynają się na równiku i w Greenwich, chyba że podasz inną szerokość lub długość.</translation>
    </message>
    <message>
      <source>arc,length,meridian,parallel,degree,distance</source>
      <translation>łuk,długość,południk,równoleżnik,stopień,odległość</translation>
    </message>
    <message>
      <source>Points with arcs</source>
      <translation>Punkty z łukami</translation>
    </message>
    <message>
      <source>along the meridian, positive northwards</source>
      <translation>wzdłuż południka, dodatnio na północ</translation>
    </message>
    <message>
      <source>along the parallel the short way, positive eastwards</source>
      <translation>wzdłuż równoleżnika krótszą drogą, dodatnio na wschód</translation>
    </message>
    <message>
      <source>length of a degree of latitude here</source>
      <translation>długość stopnia szerokości w tym miejscu</translation>
    </message>
    <message>
      <source>length of a degree of longitude here</source>
      <translation>długość stopnia długości w tym miejscu</translation>
    </message>
    <message>
      <source>From latitude (°)</source>
      <translation>Od szerokości (°)</translation>
    </message>
    <message>
      <source>Where the meridian arc starts.</source>
      <translation>Początek łuku południka.</translation>
    </message>
    <message>
      <source>From longitude (°)</source>
      <translation>Od długości (°)</translation>
    </message>
    <message>
      <source>Where the parallel arc starts, counted from Greenwich.</source>
      <translation>Początek łuku równoleżnika, liczony od Greenwich.</translation>
    </message>
    <message>
      <source>FROM_LATITUDE is past 90°</source>
      <translation>FROM_LATITUDE przekracza 90°</translation>
    </message>
    <message>
      <source>its rings cross or overlap, so it has no one area. Run 'Fix geometries'</source>
      <translation>jego pierścienie przecinają się lub nakładają, więc pole jest niejednoznaczne. Uruchom „Fix geometries”</translation>
    </message>
    <message>
      <source>Add areas</source>
      <translation>Dodaj pola powierzchni</translation>
    </message>
    <message>
      <source>Adds each polygon's area on the map and on the ellipsoid.</source>
      <translation>Dodaje pole każdego poligonu na płaszczyźnie odwzorowania i na elipsoidzie.</translation>
    </message>
    <message>
      <source>Holes, parts and circular arcs count. On the ellipsoid an edge is the geodesic between its two vertices, so densify a long edge that should follow a parallel or a grid line. The project's own ellipsoid and units play no part.</source>
      <translation>Uwzględniane są enklawy, części i łuki kołowe. Na elipsoidzie bok jest linią geodezyjną między dwoma wierzchołkami, więc zagęść długi bok, który ma biec po równoleżniku lub linii siatki. Elipsoida i jednostki projektu nie mają znaczenia.</translation>
    </message>
    <message>
      <source>area,parcel,cadastre,geodesic,ellipsoidal,reduction</source>
      <translation>pole,powierzchnia,działka,kataster,elipsoida,redukcja</translation>
    </message>
    <message>
      <source>Polygons with areas</source>
      <translation>Poligony z polami powierzchni</translation>
    </message>
    <message>
      <source>on the projection's plane; NULL if there is none</source>
      <translation>na płaszczyźnie odwzorowania; NULL, jeśli go nie ma</translation>
    </message>
    <message>
      <source>on the ellipsoid</source>
      <translation>na elipsoidzie</translation>
    </message>
    <message>
      <source>by Poland's cadastral formula; only in PL-2000</source>
      <translation>według wzoru z rozporządzenia w sprawie EGiB; tylko w PL-2000</translation>
    </message>
    <message>
      <source>Add normal gravity</source>
      <translation>Dodaj przyspieszenie normalne</translation>
    </message>
    <message>
      <source>Adds the gravity and the potential of the level ellipsoid at each point.</source>
      <translation>Dodaje przyspieszenie siły ciężkości i potencjał elipsoidy poziomowej w każdym punkcie.</translation>
    </message>
    <message>
      <source>The centrifugal part is included. Below the ellipsoid the outer field is continued, with no correction for the rock above. 1 m/s² is 100 000 mGal.</source>
      <translation>Uwzględniona jest część odśrodkowa. Pod elipsoidą pole zewnętrzne jest przedłużone, bez poprawki na skały nadległe. 1 m/s² to 100 000 mGal.</translation>
    </message>
    <message>
      <source>gravity,somigliana,potential,level ellipsoid,gravimetry</source>
      <translation>siła ciężkości,somigliana,potencjał,elipsoida poziomowa,grawimetria</translation>
    </message>
    <message>
      <source>Points with gravity</source>
      <translation>Punkty z przyspieszeniem</translation>
    </message>
    <message>
      <source>on the ellipsoid (Somigliana)</source>
      <translation>na elipsoidzie (Somigliana)</translation>
    </message>
    <message>
      <source>at the point's height, from both components</source>
      <translation>na wysokości punktu, z obu składowych</translation>
    </message>
    <message>
      <source>normal potential at that height</source>
      <translation>potencjał normalny na tej wysokości</translation>
    </message>
    <message>
      <source>Add auxiliary latitudes</source>
      <translation>Dodaj szerokości pomocnicze</translation>
    </message>
    <message>
      <source>Adds the reduced, geocentric and other latitudes of each point.</source>
      <translation>Dodaje szerokość zredukowaną, geocentryczną i inne szerokości każdego punktu.</translation>
    </message>
    <message>
      <source>They depend on the latitude alone. Heights play no part.</source>
      <translation>Zależą tylko od szerokości. Wysokości nie mają wpływu.</translation>
    </message>
    <message>
      <source>latitude,reduced,parametric,geocentric,authalic,conformal,rectifying,isometric</source>
      <translation>szerokość,zredukowana,parametryczna,geocentryczna,autaliczna,konforemna,rektyfikująca,izometryczna</translation>
    </message>
    <message>
      <source>Points with latitudes</source>
      <translation>Punkty z szerokościami</translation>
    </message>
    <message>
      <source>reduced latitude</source>
      <translation>szerokość zredukowana</translation>
    </message>
    <message>
      <source>geocentric latitude</source>
      <translation>szerokość geocentryczna</translation>
    </message>
    <message>
      <source>authalic latitude</source>
      <translation>szerokość autaliczna</translation>
    </message>
    <message>
      <source>conformal latitude</source>
      <translation>szerokość konforemna</translation>
    </message>
    <message>
      <source>rectifying latitude</source>
      <translation>szerokość rektyfikująca</translation>
    </message>
    <message>
      <source>isometric latitude; NULL at the poles</source>
      <translation>szerokość izometryczna; NULL na biegunach</translation>
    </message>
    <message>
      <source>Add line metrics</source>
      <translation>Dodaj miary linii</translation>
    </message>
    <message>
      <source>Adds the chord, the line element and the geodesic length of each line.</source>
      <translation>Dodaje cięciwę, element liniowy i długość geodezyjną każdej linii.</translation>
    </message>
    <message>
      <source>The chord runs in space from the first vertex to the last. The line element ds lies in the tangent plane at the first vertex, and stands for the distance on short lines only. The geodesic length follows every vertex, on the ellipsoid.</source>
      <translation>Cięciwa biegnie w przestrzeni od pierwszego wierzchołka do ostatniego. Element liniowy ds leży w płaszczyźnie stycznej w pierwszym wierzchołku i przybliża odległość tylko dla krótkich linii. Długość geodezyjna przechodzi przez każdy wierzchołek, po elipsoidzie.</translation>
    </message>
    <message>
      <source>chord,length,geodesic,azimuth,baseline,distance</source>
      <translation>cięciwa,długość,linia geodezyjna,azymut,wektor,odległość</translation>
    </message>
    <message>
      <source>Lines with metrics</source>
      <translation>Linie z miarami</translation>
    </message>
    <message>
      <source>last vertex minus first</source>
      <translation>ostatni wierzchołek minus pierwszy</translation>
    </message>
    <message>
      <source>length of the line element</source>
      <translation>długość elementu liniowego</translation>
    </message>
    <message>
      <source>its azimuth; NULL for a closed line</source>
      <translation>jego azymut; NULL dla linii zamkniętej</translation>
    </message>
    <message>
      <source>geodesic length of the whole line</source>
      <translation>długość geodezyjna całej linii</translation>
    </message>
    <message>
      <source>line element</source>
      <translation>element liniowy</translation>
    </message>
    <message>
      <source>Add radii of curvature</source>
      <translation>Dodaj promienie krzywizny</translation>
    </message>
    <message>
      <source>Adds the ellipsoid's radii and its Gaussian curvature at each point.</source>
      <translation>Dodaje promienie elipsoidy i jej krzywiznę Gaussa w każdym punkcie.</translation>
    </message>
    <message>
      <source>radius,curvature,meridian,prime vertical,gauss,euler</source>
      <translation>promień,krzywizna,południk,pierwszy wertykał,gauss,euler</translation>
    </message>
    <message>
      <source>Points with radii</source>
      <translation>Punkty z promieniami</translation>
    </message>
    <message>
      <source>M, in the meridian</source>
      <translation>M, w południku</translation>
    </message>
    <message>
      <source>N, in the prime vertical</source>
      <translation>N, w pierwszym wertykale</translation>
    </message>
    <message>
      <source>√(MN), the mean radius of curvature</source>
      <translation>√(MN), średni promień krzywizny</translation>
    </message>
    <message>
      <source>N cos φ, the radius of the parallel</source>
      <translation>N cos φ, promień równoleżnika</translation>
    </message>
    <message>
      <source>radius vector, from the centre to the surface</source>
      <translation>promień wodzący, od środka do powierzchni</translation>
    </message>
    <message>
      <source>1/(MN), the Gaussian curvature</source>
      <translation>1/(MN), krzywizna Gaussa</translation>
    </message>
    <message>
      <source>in the normal section, if an azimuth is given</source>
      <translation>w przekroju normalnym, jeśli podano azymut</translation>
    </message>
    <message>
      <source>Clockwise from north. Adds the radius of the normal section in this direction.</source>
      <translation>Od północy, zgodnie z ruchem wskazówek zegara. Dodaje promień przekroju normalnego w tym kierunku.</translation>
    </message>
    <message>
      <source>Azimuth (°)</source>
      <translation>Azymut (°)</translation>
    </message>
    <message>
      <source>Add scale factor and convergence</source>
      <translation>Dodaj skalę i zbieżność południków</translation>
    </message>
    <message>
      <source>Adds how the layer's projection stretches and turns lengths at each point.</source>
      <translation>Dodaje zniekształcenie długości i skręcenie, jakie odwzorowanie warstwy daje w każdym punkcie.</translation>
    </message>
    <message>
      <source>The layer must be in a projected CRS. Multiply a horizontal distance measured on the ground by scale_comb to get that on the grid. Subtract converge from an azimuth to get the grid bearing. Heights affect scale_comb alone.</source>
      <translation>Warstwa musi być w układzie współrzędnych płaskich. Pomnóż odległość poziomą zmierzoną w terenie przez scale_comb, aby otrzymać odległość ze współrzędnych. Odejmij converge od azymutu geodezyjnego, aby otrzymać azymut topograficzny. Wysokości wpływają tylko na scale_comb.</translation>
    </message>
    <message>
      <source>scale,distortion,convergence,combined factor,grid,ground,reduction</source>
      <translation>skala,zniekształcenie,zbieżność,konwergencja,odwzorowanie,redukcja</translation>
    </message>
    <message>
      <source>Points with scale</source>
      <translation>Punkty ze skalą</translation>
    </message>
    <message>
      <source>scale along the meridian</source>
      <translation>skala wzdłuż południka</translation>
    </message>
    <message>
      <source>scale along the parallel</source>
      <translation>skala wzdłuż równoleżnika</translation>
    </message>
    <message>
      <source>their geometric mean less 1</source>
      <translation>ich średnia geometryczna minus 1</translation>
    </message>
    <message>
      <source>clockwise from true north to grid north; NULL at the poles</source>
      <translation>w prawo od północy geograficznej do topograficznej; NULL na biegunach</translation>
    </message>
    <message>
      <source>grid length over ground length at that height</source>
      <translation>stosunek długości na płaszczyźnie do długości w terenie na tej wysokości</translation>
    </message>
    <message>
      <source>it lies at the edge of the projection</source>
      <translation>leży na skraju odwzorowania</translation>
    </message>
    <message>
      <source>Add normal and tangent vectors</source>
      <translation>Dodaj wektor normalny i wektory styczne</translation>
    </message>
    <message>
      <source>Adds the ellipsoid's normal, tangents and first fundamental form.</source>
      <translation>Dodaje normalną, styczne i pierwszą formę kwadratową elipsoidy.</translation>
    </message>
    <message>
      <source>They hold on the ellipsoid below each point. Components are geocentric.</source>
      <translation>Dotyczą elipsoidy pod każdym punktem. Składowe są geocentryczne.</translation>
    </message>
    <message>
      <source>normal,tangent,vector,first fundamental form,metric</source>
      <translation>normalna,styczna,wektor,pierwsza forma kwadratowa,metryka</translation>
    </message>
    <message>
      <source>Points with vectors</source>
      <translation>Punkty z wektorami</translation>
    </message>
    <message>
      <source>outward unit normal</source>
      <translation>jednostkowy wektor normalny, na zewnątrz</translation>
    </message>
    <message>
      <source>tangent of the meridian</source>
      <translation>wektor styczny do południka</translation>
    </message>
    <message>
      <source>tangent of the parallel</source>
      <translation>wektor styczny do równoleżnika</translation>
    </message>
    <message>
      <source>E = M²</source>
      <translation>E = M²</translation>
    </message>
    <message>
      <source>F = 0</source>
      <translation>F = 0</translation>
    </message>
    <message>
      <source>G = (N cos φ)²</source>
      <translation>G = (N cos φ)²</translation>
    </message>
    <message>
      <source>position vector of the point on the ellipsoid</source>
      <translation>wektor wodzący punktu na elipsoidzie</translation>
    </message>
    <message>
      <source>Create graticule cells</source>
      <translation>Utwórz oczka siatki geograficznej</translation>
    </message>
    <message>
      <source>Creates cells between parallels and meridians, with exact areas and sides.</source>
      <translation>Tworzy oczka między równoleżnikami i południkami, z dokładnymi polami i bokami.</translation>
    </message>
    <message>
      <source>Cells start at the extent's south-west corner, and the last ones are cut to fit. For map sheets, snap them to whole steps. The sides have a vertex every 0.1°, so that they draw properly in any projection. The limit is 10 million cells.</source>
      <translation>Oczka zaczynają się w południowo-zachodnim narożniku zasięgu, a ostatnie są przycinane. Dla arkuszy map wyrównaj je do pełnych kroków. Boki mają wierzchołek co 0,1°, więc rysują się poprawnie w każdym odwzorowaniu. Limit to 10 milionów oczek.</translation>
    </message>
    <message>
      <source>grid,graticule,map sheet,trapezoid,area</source>
      <translation>siatka,siatka geograficzna,arkusz mapy,trapez,pole powierzchni</translation>
    </message>
    <message>
      <source>area on the ellipsoid</source>
      <translation>pole powierzchni na elipsoidzie</translation>
    </message>
    <message>
      <source>length of the northern side</source>
      <translation>długość boku północnego</translation>
    </message>
    <message>
      <source>length of the southern side</source>
      <translation>długość boku południowego</translation>
    </message>
    <message>
      <source>length of the eastern and the western side</source>
      <translation>długość boku wschodniego i zachodniego</translation>
    </message>
    <message>
      <source>southern edge</source>
      <translation>krawędź południowa</translation>
    </message>
    <message>
      <source>northern edge</source>
      <translation>krawędź północna</translation>
    </message>
    <message>
      <source>western edge</source>
      <translation>krawędź zachodnia</translation>
    </message>
    <message>
      <source>eastern edge</source>
      <translation>krawędź wschodnia</translation>
    </message>
    <message>
      <source>In degrees, or as DMS such as 0°20'.</source>
      <translation>W stopniach albo jako DMS, np. 0°20'.</translation>
    </message>
    <message>
      <source>For a projected CRS, the cells are in the geographic CRS of its datum.</source>
      <translation>Dla układu płaskiego oczka są w układzie geograficznym o tym samym układzie odniesienia.</translation>
    </message>
    <message>
      <source>Extent</source>
      <translation>Zasięg</translation>
    </message>
    <message>
      <source>By default, the globe. East may exceed 180°.</source>
      <translation>Domyślnie cały glob. Wschód może przekraczać 180°.</translation>
    </message>
    <message>
      <source>Latitude step</source>
      <translation>Krok szerokości</translation>
    </message>
    <message>
      <source>Longitude step</source>
      <translation>Krok długości</translation>
    </message>
    <message>
      <source>Snap to whole steps</source>
      <translation>Wyrównaj do pełnych kroków</translation>
    </message>
    <message>
      <source>Count from the equator and the prime meridian, and keep the cells whole.</source>
      <translation>Licz od równika i południka zerowego, a oczek nie przycinaj.</translation>
    </message>
    <message>
      <source>Graticule</source>
      <translation>Siatka geograficzna</translation>
    </message>
    <message>
      <source>Ellipsoid parameters</source>
      <translation>Parametry elipsoidy</translation>
    </message>
    <message>
      <source>Lists the geometric and physical constants of a level ellipsoid.</source>
      <translation>Podaje stałe geometryczne i fizyczne elipsoidy poziomowej.</translation>
    </message>
    <message>
      <source>Choose an ellipsoid, or define one under Advanced by its semi-major axis and exactly one of 1/f, b, e² and J2. With neither, it is GRS80. Each value is also an output, for models.</source>
      <translation>Wybierz elipsoidę albo zdefiniuj ją w parametrach zaawansowanych przez dużą półoś i dokładnie jedną z wielkości 1/f, b, e² i J2. Bez tego jest to GRS80. Każda wartość jest też wynikiem, do użycia w modelach.</translation>
    </message>
    <message>
      <source>level ellipsoid,constants,flattening,eccentricity,j2,normal gravity,paramet</source>
      <translation>elipsoida poziomowa,stałe,spłaszczenie,mimośród,j2,przyspieszenie normalne,paramet</translation>
    </message>
    <message>
      <source>also the name of the output</source>
      <translation>zarazem nazwa wyniku</translation>
    </message>
    <message>
      <source>what it is</source>
      <translation>nazwa wielkości</translation>
    </message>
    <message>
      <source>NULL for the 1/f of a sphere</source>
      <translation>NULL dla 1/f kuli</translation>
    </message>
    <message>
      <source>empty for a pure number</source>
      <translation>puste dla liczby niemianowanej</translation>
    </message>
    <message>
      <source>Give exactly one of the four, together with the semi-major axis.</source>
      <translation>Podaj dokładnie jedną z czterech wielkości, razem z dużą półosią.</translation>
    </message>
    <message>
      <source>Ellipsoid</source>
      <translation>Elipsoida</translation>
    </message>
    <message>
      <source>Semi-major axis a (m)</source>
      <translation>Duża półoś a (m)</translation>
    </message>
    <message>
      <source>For an ellipsoid of your own.</source>
      <translation>Dla własnej elipsoidy.</translation>
    </message>
    <message>
      <source>Inverse flattening 1/f (0 is a sphere)</source>
      <translation>Odwrotność spłaszczenia 1/f (0 to kula)</translation>
    </message>
    <message>
      <source>Semi-minor axis b (m)</source>
      <translation>Mała półoś b (m)</translation>
    </message>
    <message>
      <source>First eccentricity squared</source>
      <translation>Kwadrat pierwszego mimośrodu</translation>
    </message>
    <message>
      <source>Dynamic form factor</source>
      <translation>Dynamiczny współczynnik kształtu</translation>
    </message>
    <message>
      <source>Symbol</source>
      <translation>Symbol</translation>
    </message>
    <message>
      <source>Quantity</source>
      <translation>Wielkość</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>Wartość</translation>
    </message>
    <message>
      <source>Unit</source>
      <translation>Jednostka</translation>
    </message>
    <message>
      <source>Output</source>
      <translation>Wynik</translation>
    </message>
    <message>
      <source>Ellipsoid: {name}.</source>
      <translation>Elipsoida: {name}.</translation>
    </message>
    <message>
      <source>Give either REF_ELLIPSOID, or A with exactly one of INVERSE_FLATTENING, B, E2 and J2. Given now: {names}.</source>
      <translation>Podaj albo REF_ELLIPSOID, albo A z dokładnie jednym z INVERSE_FLATTENING, B, E2 i J2. Teraz podano: {names}.</translation>
    </message>
    <message>
      <source>By default the ellipsoid's own. One that has none borrows that of WGS84.</source>
      <translation>Domyślnie wartość własna elipsoidy. Elipsoida, która jej nie ma, przejmuje ją z WGS84.</translation>
    </message>
    <message>
      <source>Geocentric gravitational constant GM (m³/s²)</source>
      <translation>Geocentryczna stała grawitacyjna GM (m³/s²)</translation>
    </message>
    <message>
      <source>Angular velocity ω (rad/s)</source>
      <translation>Prędkość kątowa ω (rad/s)</translation>
    </message>
    <message>
      <source>The ellipsoid has no {name} of its own, so it borrows {value} from WGS84.</source>
      <translation>Elipsoida nie ma własnej wartości {name}, więc przejmuje {value} z WGS84.</translation>
    </message>
    <message>
      <source>By default the national grid where the data lies: PL-2000, UCS-2000 or HTRS96/TM.</source>
      <translation>Domyślnie układ państwowy tam, gdzie leżą dane: PL-2000, UCS-2000 lub HTRS96/TM.</translation>
    </message>
    <message>
      <source>A file from SAVE_TRANSFORMATION, such as transformation.json in a migrated project. No other setting is then needed.</source>
      <translation>Plik z SAVE_TRANSFORMATION, np. transformation.json w przeniesionym projekcie. Inne ustawienia nie są wtedy potrzebne.</translation>
    </message>
    <message>
      <source>Go back to the old CRS, by the saved transformation. It also turns OPERATION or SHIFT_GRID round, where the two CRSs do not tell the direction.</source>
      <translation>Powrót do starego układu według zapisanej transformacji. Odwraca też OPERATION lub SHIFT_GRID, gdy układy nie wskazują kierunku.</translation>
    </message>
    <message>
      <source>Saved transformation</source>
      <translation>Zapisana transformacja</translation>
    </message>
    <message>
      <source>A small file that repeats or undoes this transformation later, in TRANSFORMATION.</source>
      <translation>Mały plik, który później powtórzy lub cofnie tę transformację, w TRANSFORMATION.</translation>
    </message>
    <message>
      <source>Save the transformation as</source>
      <translation>Zapisz transformację jako</translation>
    </message>
    <message>
      <source>An NTv2 file, or a GeoTIFF of PROJ's, to use in the place of OPERATION.</source>
      <translation>Plik NTv2 lub GeoTIFF biblioteki PROJ, używany zamiast OPERATION.</translation>
    </message>
    <message>
      <source>Grids</source>
      <translation>Siatki</translation>
    </message>
    <message>
      <source>Grid of datum shifts</source>
      <translation>Siatka przesunięć między układami</translation>
    </message>
    <message>
      <source>For data that has none, or a wrong one. The input itself is not changed.</source>
      <translation>Dla danych, które go nie mają lub mają błędny. Same dane wejściowe nie są zmieniane.</translation>
    </message>
    <message>
      <source>Source CRS</source>
      <translation>Układ pierwotny</translation>
    </message>
    <message>
      <source>By default the old CRS that most of the project's layers are in.</source>
      <translation>Domyślnie stary układ, w którym jest najwięcej warstw projektu.</translation>
    </message>
    <message>
      <source>'{layer}' is taken as in {crs}.</source>
      <translation>Przyjęto, że „{layer}” jest w {crs}.</translation>
    </message>
    <message>
      <source>For Poland's normal heights. It needs 'Set up national models'.</source>
      <translation>Dla polskich wysokości normalnych. Wymaga „Zainstaluj modele krajowe”.</translation>
    </message>
    <message>
      <source>Keep</source>
      <translation>Bez zmiany</translation>
    </message>
    <message>
      <source>Polish height system</source>
      <translation>Układ wysokości</translation>
    </message>
    <message>
      <source>Give a set in OPERATION or a grid in SHIFT_GRID, and not both.</source>
      <translation>Podaj zestaw w OPERATION albo siatkę w SHIFT_GRID, nie oba naraz.</translation>
    </message>
    <message>
      <source>Compare two layers</source>
      <translation>Porównaj dwie warstwy</translation>
    </message>
    <message>
      <source>Lists every feature, value and vertex that differs between two layers.</source>
      <translation>Wymienia każdy obiekt, wartość i wierzchołek, którymi różnią się dwie warstwy.</translation>
    </message>
    <message>
      <source>Use it to check a delivery against the data that you sent out. The layers may be in different formats.
Positions are compared if both layers are in one CRS, or if a saved transformation links their two. If not, only the attributes and the numbers of parts and vertices are.</source>
      <translation>Służy do sprawdzenia otrzymanych danych z tymi, które przekazano wykonawcy. Warstwy mogą być w różnych formatach.
Położenia są porównywane, jeśli obie warstwy są w jednym układzie albo ich układy łączy zapisana transformacja. W przeciwnym razie porównuje się tylko atrybuty oraz liczby części i wierzchołków.</translation>
    </message>
    <message>
      <source>compare,difference,diff,check,verify,delivery,contractor,changes,audit</source>
      <translation>porównaj,różnice,kontrola,sprawdź,weryfikacja,odbiór,wykonawca,zmiany</translation>
    </message>
    <message>
      <source>the feature's key, else its id</source>
      <translation>klucz obiektu, a bez niego jego identyfikator</translation>
    </message>
    <message>
      <source>the field, $geometry, or NULL for a whole feature</source>
      <translation>pole, $geometry albo NULL dla całego obiektu</translation>
    </message>
    <message>
      <source>the value in the first layer</source>
      <translation>wartość w pierwszej warstwie</translation>
    </message>
    <message>
      <source>the value in the second layer</source>
      <translation>wartość w drugiej warstwie</translation>
    </message>
    <message>
      <source>By default a key that both layers have, else the order of the features.</source>
      <translation>Domyślnie klucz, który mają obie warstwy, a bez niego kolejność obiektów.</translation>
    </message>
    <message>
      <source>A vertex or a height that differs by no more counts as the same.</source>
      <translation>Wierzchołek lub wysokość, które nie różnią się bardziej, uznaje się za takie same.</translation>
    </message>
    <message>
      <source>A row for each difference.</source>
      <translation>Jeden wiersz na każdą różnicę.</translation>
    </message>
    <message>
      <source>For layers in two CRSs. The first is moved by it, and then compared.</source>
      <translation>Dla warstw w dwóch układach. Pierwsza jest nią przeliczana, a potem porównywana.</translation>
    </message>
    <message>
      <source>Layer before</source>
      <translation>Warstwa przed</translation>
    </message>
    <message>
      <source>The original data.</source>
      <translation>Dane pierwotne.</translation>
    </message>
    <message>
      <source>Layer after</source>
      <translation>Warstwa po</translation>
    </message>
    <message>
      <source>The data to check.</source>
      <translation>Dane do sprawdzenia.</translation>
    </message>
    <message>
      <source>Field that pairs the features</source>
      <translation>Pole łączące obiekty w pary</translation>
    </message>
    <message>
      <source>Tolerance (m)</source>
      <translation>Odchyłka dopuszczalna (m)</translation>
    </message>
    <message>
      <source>Differences</source>
      <translation>Różnice</translation>
    </message>
    <message>
      <source>MAX_ERROR is negative. Give 0 or more.</source>
      <translation>MAX_ERROR jest ujemny. Podaj 0 lub więcej.</translation>
    </message>
    <message>
      <source>SHIFT_GRID is for the grid of TRANSFORMATION here. Give that too.</source>
      <translation>SHIFT_GRID służy tu do siatki, której wymaga TRANSFORMATION. Podaj i ten plik.</translation>
    </message>
    <message>
      <source>{name} links {source} and {target}, and the layers are in {first} and {second}. Correct their CRSs, or clear TRANSFORMATION.</source>
      <translation>{name} łączy {source} i {target}, a warstwy są w {first} i {second}. Popraw ich układy lub wyczyść TRANSFORMATION.</translation>
    </message>
    <message>
      <source>The project is migrated</source>
      <translation>Projekt został przeniesiony</translation>
    </message>
    <message>
      <source>Open the new project</source>
      <translation>Otwórz nowy projekt</translation>
    </message>
    <message>
      <source>The folder is migrated</source>
      <translation>Folder został przeniesiony</translation>
    </message>
    <message>
      <source>Open the new folder</source>
      <translation>Otwórz nowy folder</translation>
    </message>
    <message>
      <source>Migrated with warnings; read the report</source>
      <translation>Przeniesiony z ostrzeżeniami; przeczytaj raport</translation>
    </message>
    <message>
      <source>The migration is incomplete; read the report</source>
      <translation>Migracja jest niekompletna; przeczytaj raport</translation>
    </message>
    <message>
      <source>Save migration as NTv2 grid</source>
      <translation>Zapisz transformację jako siatkę NTv2</translation>
    </message>
    <message>
      <source>Writes what 'Migrate layer' does as a grid that other programs can use.</source>
      <translation>Zapisuje to, co robi „Przenieś warstwę”, jako siatkę dla innych programów.</translation>
    </message>
    <message>
      <source>The grid holds the datum shift, the corrections and the fit. CAD programs, PostGIS, GDAL and field controllers get the same result with it, within the error that is reported.</source>
      <translation>Siatka zawiera zmianę układu odniesienia, korekty i wpasowanie. Programy CAD, PostGIS, GDAL i kontrolery dają z nią ten sam wynik, w granicach podanego błędu.</translation>
    </message>
    <message>
      <source>ntv2,gsb,grid,export,proj,pipeline,cad,postgis,on the fly,1965,2000</source>
      <translation>ntv2,gsb,siatka,eksport,proj,cad,postgis,w locie,1965,2000</translation>
    </message>
    <message>
      <source>How far the grid may depart from the transformation. It decides the spacing.</source>
      <translation>O ile siatka może odbiegać od transformacji. Od tego zależy jej oczko.</translation>
    </message>
    <message>
      <source>What the grid must cover. By default, the project's layers in the source CRS.</source>
      <translation>Obszar, który siatka ma pokryć. Domyślnie warstwy projektu w układzie pierwotnym.</translation>
    </message>
    <message>
      <source>The project then draws and reprojects the old layers through the grid.</source>
      <translation>Projekt będzie wtedy rysował i przeliczał stare warstwy przez siatkę.</translation>
    </message>
    <message>
      <source>Error of the grid (m)</source>
      <translation>Błąd siatki (m)</translation>
    </message>
    <message>
      <source>Use the grid in this project</source>
      <translation>Użyj siatki w tym projekcie</translation>
    </message>
    <message>
      <source>Grid</source>
      <translation>Siatka</translation>
    </message>
    <message>
      <source>An NTv2 file.</source>
      <translation>Plik NTv2.</translation>
    </message>
    <message>
      <source>Largest error of the grid (m)</source>
      <translation>Największy błąd siatki (m)</translation>
    </message>
    <message>
      <source>PROJ string</source>
      <translation>Definicja PROJ</translation>
    </message>
    <message>
      <source>There is no project, so USE_IN_PROJECT has no effect.</source>
      <translation>Nie ma projektu, więc USE_IN_PROJECT nie działa.</translation>
    </message>
    <message>
      <source>The grid has {nodes} nodes, {spacing} apart. It departs from the transformation by at most {mm} mm.</source>
      <translation>Siatka ma {nodes} węzłów, co {spacing}. Odbiega od transformacji najwyżej o {mm} mm.</translation>
    </message>
    <message>
      <source>A grid shifts latitudes and longitudes, and {name} is for a local grid, which has none. Hand on that file itself, or the report of its fit.</source>
      <translation>Siatka przesuwa szerokości i długości, a {name} dotyczy układu lokalnego, który ich nie ma. Przekaż sam ten plik albo raport z wpasowania.</translation>
    </message>
    <message>
      <source>The project has no layer on an old datum. Set SOURCE_CRS.</source>
      <translation>Projekt nie ma warstwy w starym układzie odniesienia. Ustaw SOURCE_CRS.</translation>
    </message>
    <message>
      <source>EXTENT is that of these layers: {names}.</source>
      <translation>Jako EXTENT przyjęto zasięg tych warstw: {names}.</translation>
    </message>
    <message>
      <source>EXTENT takes in the proof points of {name}.</source>
      <translation>EXTENT obejmuje punkty próbne z {name}.</translation>
    </message>
    <message>
      <source>The project has no data in {crs}. Set EXTENT.</source>
      <translation>Projekt nie ma danych w {crs}. Ustaw EXTENT.</translation>
    </message>
    <message>
      <source>The grid is a temporary file, which the project will lose. Save it.</source>
      <translation>Siatka jest plikiem tymczasowym, który projekt utraci. Zapisz ją.</translation>
    </message>
    <message>
      <source>Set the project's CRS to {crs} to draw through the grid.</source>
      <translation>Ustaw układ projektu na {crs}, aby rysować przez siatkę.</translation>
    </message>
    <message>
      <source>QGIS cannot use a grid at {path}, so nothing was changed. Choose a folder and a name for OUTPUT with plain Latin letters and digits, and no spaces.</source>
      <translation>QGIS nie może użyć siatki {path}, więc niczego nie zmieniono. Wybierz dla OUTPUT folder i nazwę ze zwykłych liter łacińskich i cyfr, bez spacji.</translation>
    </message>
    <message>
      <source>Also move the data in other CRSs on the source's datum, such as both zones of HDKS. All of it goes to the one target, by one fit. Old control points may be in several zones.</source>
      <translation>Przenieś także dane w innych układach o tym samym układzie odniesienia, np. obie strefy HDKS. Wszystko trafia do jednego układu docelowego, jednym wpasowaniem. Pierwotne punkty dostosowania mogą być w kilku strefach.</translation>
    </message>
    <message>
      <source>All zones of the datum</source>
      <translation>Wszystkie strefy układu odniesienia</translation>
    </message>
    <message>
      <source>Names of attributes with heights for VERTICAL to convert, in any layer, separated by commas. Each gets a new field, NAME_new.</source>
      <translation>Nazwy atrybutów z wysokościami, które ma przeliczyć opcja VERTICAL, w dowolnej warstwie, oddzielone przecinkami. Każdy dostaje nowe pole, NAME_new.</translation>
    </message>
    <message>
      <source>Another place for the report</source>
      <translation>Inne miejsce na raport</translation>
    </message>
    <message>
      <source>Leave it empty to have the report in the new folder, as report.html.</source>
      <translation>Zostaw puste, a raport trafi do nowego folderu jako report.html.</translation>
    </message>
    <message>
      <source>Another copy of the transformation</source>
      <translation>Dodatkowa kopia transformacji</translation>
    </message>
    <message>
      <source>The new folder always holds one, as transformation.json.</source>
      <translation>Nowy folder zawsze zawiera transformation.json.</translation>
    </message>
    <message>
      <source>Height fields to convert</source>
      <translation>Pola wysokości do przeliczenia</translation>
    </message>
    <message>
      <source>Terrain models to convert</source>
      <translation>Modele terenu do przeliczenia</translation>
    </message>
    <message>
      <source>New folder</source>
      <translation>Nowy folder</translation>
    </message>
    <message>
      <source>Choose a new or empty folder for the result, in “{label}”. A temporary one would be deleted when QGIS closes, and the whole migration with it.</source>
      <translation>Wybierz nowy lub pusty folder na wynik, w polu „{label}”. Folder tymczasowy zostałby usunięty przy zamknięciu QGIS, a z nim cała migracja.</translation>
    </message>
    <message>
      <source>OUTPUT is temporary, and is deleted when QGIS closes. Copy it elsewhere.</source>
      <translation>Folder w OUTPUT jest tymczasowy i zostanie usunięty po zamknięciu QGIS. Skopiuj go w inne miejsce.</translation>
    </message>
    <message>
      <source>The new folder needs the name {name} itself. Choose another.</source>
      <translation>Nazwa {name} jest potrzebna w nowym folderze. Wybierz inną.</translation>
    </message>
    <message>
      <source>HEIGHT_FIELDS and TERRAINS have no effect unless VERTICAL is set.</source>
      <translation>HEIGHT_FIELDS i TERRAINS nie działają, dopóki nie ustawisz VERTICAL.</translation>
    </message>
    <message>
      <source>These layers have unsaved edits: {names}. Save or discard them first.</source>
      <translation>Te warstwy mają niezapisane zmiany: {names}. Najpierw je zapisz albo odrzuć.</translation>
    </message>
    <message>
      <source>Recognise CRS</source>
      <translation>Rozpoznaj układ współrzędnych</translation>
    </message>
    <message>
      <source>Lists what CRS each dataset of a folder declares, and what its numbers fit. It changes nothing.</source>
      <translation>Zestawia, jaki układ deklaruje każdy zbiór danych w folderze i do czego pasują jego liczby. Niczego nie zmienia.</translation>
    </message>
    <message>
      <source>Give a folder, or one layer. All the systems of Poland, Ukraine and Croatia are tried, also with swapped axes and without a zone's leading digit.
Numbers often fit several systems. The row then says so, and what would settle it. An extent in NEAR rules out most of them.
Correct the column crs, in QGIS or in a spreadsheet, and give the table to 'Migrate whole folder' (geodesy:migratefolder).</source>
      <translation>Podaj folder albo jedną warstwę. Sprawdzane są wszystkie układy Polski, Ukrainy i Chorwacji, także z zamienionymi osiami i bez cyfry strefy.
Liczby często pasują do kilku układów. Wiersz mówi wtedy o tym i podaje, co to rozstrzygnie. Zasięg w NEAR wyklucza większość z nich.
Popraw kolumnę crs, w QGIS lub w arkuszu, i podaj tabelę algorytmowi „Przenieś cały folder” (geodesy:migratefolder).</translation>
    </message>
    <message>
      <source>identify,find,guess,unknown,missing,projection,crs,prj,inventory,archive,folder</source>
      <translation>rozpoznaj,nieznany układ,brak układu,spis,archiwum,folder</translation>
    </message>
    <message>
      <source>the file, relative to the folder</source>
      <translation>plik, względem folderu</translation>
    </message>
    <message>
      <source>the layer, if the file has several</source>
      <translation>warstwa, jeśli plik ma ich kilka</translation>
    </message>
    <message>
      <source>vector, raster, drawing or list</source>
      <translation>vector, raster, drawing lub list</translation>
    </message>
    <message>
      <source>the CRS that the file states</source>
      <translation>układ, który podaje plik</translation>
    </message>
    <message>
      <source>the CRS to take it in, for you to correct</source>
      <translation>układ, który należy przyjąć; możesz go poprawić</translation>
    </message>
    <message>
      <source>agrees, identified, contradicted, ambiguous, unknown or unreadable</source>
      <translation>agrees, identified, contradicted, ambiguous, unknown lub unreadable</translation>
    </message>
    <message>
      <source>the codes that fit, the likeliest first</source>
      <translation>pasujące kody, od najbardziej prawdopodobnego</translation>
    </message>
    <message>
      <source>why, and what would settle it</source>
      <translation>dlaczego, i co to rozstrzygnie</translation>
    </message>
    <message>
      <source>Where the data should lie, such as your county. Every EPSG CRS of that place is then tried too.</source>
      <translation>Gdzie dane powinny leżeć, np. Twój powiat. Sprawdzany jest wtedy także każdy układ EPSG dla tego miejsca.</translation>
    </message>
    <message>
      <source>A table with a row for each layer, raster, drawing and coordinate list.</source>
      <translation>Tabela z wierszem dla każdej warstwy, rastra, rysunku i wykazu współrzędnych.</translation>
    </message>
    <message>
      <source>Folder</source>
      <translation>Folder</translation>
    </message>
    <message>
      <source>It is searched with all its sub-folders.</source>
      <translation>Jest przeszukiwany ze wszystkimi podfolderami.</translation>
    </message>
    <message>
      <source>Or one layer</source>
      <translation>Albo jedna warstwa</translation>
    </message>
    <message>
      <source>A vector layer or a raster.</source>
      <translation>Warstwa wektorowa lub raster.</translation>
    </message>
    <message>
      <source>Where the data lies</source>
      <translation>Gdzie leżą dane</translation>
    </message>
    <message>
      <source>Inventory</source>
      <translation>Spis</translation>
    </message>
    <message>
      <source>Give either FOLDER or LAYER.</source>
      <translation>Podaj albo FOLDER, albo LAYER.</translation>
    </message>
    <message>
      <source>{name}: {problem}</source>
      <translation>{name}: {problem}</translation>
    </message>
    <message>
      <source>LAYER must be a vector layer or a raster.</source>
      <translation>LAYER musi być warstwą wektorową lub rastrem.</translation>
    </message>
    <message>
      <source>'{layer}': {text}</source>
      <translation>„{layer}”: {text}</translation>
    </message>
    <message>
      <source>Datasets: {count}. By status: {counts}.</source>
      <translation>Zbiory danych: {count}. Według statusu: {counts}.</translation>
    </message>
    <message>
      <source>The folder holds no layer, raster, drawing or coordinate list. Check FOLDER.</source>
      <translation>W folderze nie ma żadnej warstwy, rastra, rysunku ani wykazu współrzędnych. Sprawdź FOLDER.</translation>
    </message>
    <message>
      <source>Set up national models</source>
      <translation>Zainstaluj modele krajowe</translation>
    </message>
    <message>
      <source>Installs Poland's correction of układ 1965 and its quasigeoids, once.</source>
      <translation>Jednorazowo instaluje korektę globalną układu 1965 i polskie quasigeoidy.</translation>
    </message>
    <message>
      <source>The files are R. J. Kadaj's kod_korekta65.txt and three quasigeoids of GUGiK (CC BY 4.0), some 3 MB in all. They are checked, and put unchanged into the folder proj of the QGIS profile.
This is the only algorithm that uses the network, and only if no folder is given.</source>
      <translation>Pliki to kod_korekta65.txt R. J. Kadaja i trzy quasigeoidy GUGiK (CC BY 4.0), razem około 3 MB. Są sprawdzane i umieszczane bez zmian w folderze proj profilu QGIS.
To jedyny algorytm, który korzysta z sieci, i tylko wtedy, gdy nie podano folderu.</translation>
    </message>
    <message>
      <source>install,download,correction,1965,geoid,quasigeoid,kron86,evrf2007,poland</source>
      <translation>instalacja,pobierz,korekta,1965,geoida,quasigeoida,kron86,evrf2007,polska</translation>
    </message>
    <message>
      <source>A folder that holds the published files. Leave it empty to download them.</source>
      <translation>Folder z opublikowanymi plikami. Zostaw pusty, aby je pobrać.</translation>
    </message>
    <message>
      <source>Take the files from</source>
      <translation>Weź pliki z folderu</translation>
    </message>
    <message>
      <source>Folder of the models</source>
      <translation>Folder modeli</translation>
    </message>
    <message>
      <source>Migrate whole CAD drawing</source>
      <translation>Przenieś zawartość rysunku CAD</translation>
    </message>
    <message>
      <source>Moves a DXF drawing whole, with its symbols, text, colours and layouts.</source>
      <translation>Przenosi cały rysunek DXF, z symbolami, tekstami, kolorami i arkuszami.</translation>
    </message>
    <message>
      <source>Each point lands where 'Migrate layer' puts it. Text, symbols, arcs and hatches are turned and scaled with the grid. All else in the file stays as it is.
What cannot be moved stays where it was, and the log names it.</source>
      <translation>Każdy punkt trafia tam, gdzie umieszcza go „Przenieś warstwę”. Teksty, symbole, łuki i kreskowania obracają się i skalują razem z układem. Reszta pliku pozostaje bez zmian.
To, czego nie da się przenieść, zostaje na miejscu i jest wymienione w dzienniku.</translation>
    </message>
    <message>
      <source>migrate,dxf,dwg,cad,drawing,base map,autocad,microstation,1965,2000</source>
      <translation>dxf,dwg,cad,rysunek,mapa zasadnicza,transformacja</translation>
    </message>
    <message>
      <source>An ASCII DXF file, R12 to 2018. Save a DWG as DXF first.</source>
      <translation>Tekstowy plik DXF, od R12 do 2018. Plik DWG zapisz najpierw jako DXF.</translation>
    </message>
    <message>
      <source>A drawing names none. Leave it empty for a local grid with control points.</source>
      <translation>Rysunek go nie podaje. Zostaw puste dla układu lokalnego z punktami dostosowania.</translation>
    </message>
    <message>
      <source>Drawing</source>
      <translation>Rysunek</translation>
    </message>
    <message>
      <source>Migrated</source>
      <translation>Wynik przeniesienia</translation>
    </message>
    <message>
      <source>A DXF file.</source>
      <translation>Plik DXF.</translation>
    </message>
    <message>
      <source>Number of entities left where they were</source>
      <translation>Liczba elementów pozostawionych na miejscu</translation>
    </message>
    <message>
      <source>OUTPUT must be a DXF file. End its name with .dxf.</source>
      <translation>OUTPUT musi być plikiem DXF. Zakończ jego nazwę na .dxf.</translation>
    </message>
    <message>
      <source>A drawing names no CRS. Set SOURCE_CRS, or for a local grid give CONTROL and TARGET_CRS. {others}</source>
      <translation>Rysunek nie podaje układu. Ustaw SOURCE_CRS, a dla układu lokalnego podaj CONTROL i TARGET_CRS. {others}</translation>
    </message>
    <message>
      <source>Entities moved: {count}. A DXF file names no CRS: assign {crs} when you open it.</source>
      <translation>Przeniesione elementy: {count}. Plik DXF nie podaje układu: przy otwieraniu przypisz mu {crs}.</translation>
    </message>
    <message>
      <source>VERTICAL has nothing to convert: every Z in '{name}' is 0. Heights that are written as text or attributes are kept.</source>
      <translation>VERTICAL nie ma czego przeliczać: każde Z w „{name}” wynosi 0. Wysokości zapisane jako teksty lub atrybuty pozostają bez zmian.</translation>
    </message>
    <message>
      <source>Migrate whole folder</source>
      <translation>Przenieś cały folder</translation>
    </message>
    <message>
      <source>Copies an archive into a new folder, with the same tree and names, and its old data in the new CRS.</source>
      <translation>Kopiuje archiwum do nowego folderu, z tym samym drzewem i nazwami, a jego stare dane zapisuje w nowym układzie.</translation>
    </message>
    <message>
      <source>Choose INPUT and OUTPUT, and run. The new folder also gets the report (report.html) and the saved transformation (transformation.json). If some files have no CRS or a wrong one, run 'Recognise CRS' first, and give its table in INVENTORY.
Shapefiles, GeoPackages, DXF drawings and coordinate lists keep their format. Other vector files become GeoPackages, and scans GeoTIFFs.
A dataset's CRS comes from INVENTORY; else from the file, if its numbers agree; else from SOURCE_CRS, if its numbers fit that and not the target too.
Modern data and all other files are copied unchanged. So is data that is in doubt or cannot be read, with a warning. The old folder is not changed.</source>
      <translation>Wybierz INPUT i OUTPUT, i uruchom. Do nowego folderu trafia też raport (report.html) i zapisana transformacja (transformation.json). Jeśli niektóre pliki nie mają układu lub mają błędny, uruchom najpierw „Rozpoznaj układ współrzędnych” i podaj otrzymaną tabelę w INVENTORY.
Pliki shapefile, GeoPackage, rysunki DXF i wykazy współrzędnych zachowują format. Inne pliki wektorowe stają się plikami GeoPackage, a skany plikami GeoTIFF.
Układ zbioru danych pochodzi z INVENTORY; w drugiej kolejności z pliku, jeśli jego liczby się zgadzają; w trzeciej z SOURCE_CRS, jeśli liczby pasują do niego, a nie pasują też do docelowego.
Dane współczesne i wszystkie inne pliki są kopiowane bez zmian. Dane wątpliwe lub nieczytelne także, ale z ostrzeżeniem. Stary folder się nie zmienia.</translation>
    </message>
    <message>
      <source>migrate,folder,archive,directory,batch,all files,1965,2000,sk-42,ucs-2000,hdks,htrs96</source>
      <translation>folder,katalog,archiwum,wszystkie pliki,powiat,transformacja</translation>
    </message>
    <message>
      <source>The table from 'Recognise CRS' (geodesy:identifycrs), with its column crs as you have corrected it: a layer, a CSV file or a workbook.</source>
      <translation>Tabela z „Rozpoznaj układ współrzędnych” (geodesy:identifycrs), z poprawioną przez Ciebie kolumną crs: warstwa, plik CSV lub skoroszyt.</translation>
    </message>
    <message>
      <source>The old CRS, which also stands for files that have none. By default the old CRS that most datasets are in, and then it stands for no other.</source>
      <translation>Stary układ, przyjmowany także dla plików, które nie mają żadnego. Domyślnie stary układ większości zbiorów danych; wtedy nie jest przyjmowany dla innych.</translation>
    </message>
    <message>
      <source>Files of rasters for VERTICAL to convert, separated by commas.</source>
      <translation>Pliki rastrów, które ma przeliczyć VERTICAL, rozdzielone przecinkami.</translation>
    </message>
    <message>
      <source>A new or empty folder, outside the old one.</source>
      <translation>Nowy lub pusty folder, poza starym.</translation>
    </message>
    <message>
      <source>Old folder</source>
      <translation>Stary folder</translation>
    </message>
    <message>
      <source>It is copied with all its sub-folders.</source>
      <translation>Jest kopiowany ze wszystkimi podfolderami.</translation>
    </message>
    <message>
      <source>Axis order of control points and lists</source>
      <translation>Kolejność osi w punktach dostosowania i wykazach</translation>
    </message>
    <message>
      <source>Datasets that have moved: {moved}. Left as they were, with a warning: {left}.</source>
      <translation>Przeniesione zbiory danych: {moved}. Pozostawione bez zmian, z ostrzeżeniem: {left}.</translation>
    </message>
    <message>
      <source>No dataset of the folder is known to be on an old datum. Set SOURCE_CRS, or give INVENTORY, which 'Recognise CRS' (geodesy:identifycrs) writes. {cause}</source>
      <translation>O żadnym zbiorze danych w folderze nie wiadomo, że jest w starym układzie odniesienia. Ustaw SOURCE_CRS albo podaj INVENTORY, który zapisuje „Rozpoznaj układ współrzędnych” (geodesy:identifycrs). {cause}</translation>
    </message>
    <message>
      <source>The folder has no data in {crs}. Set SOURCE_CRS to that of its data: {others}.</source>
      <translation>W folderze nie ma danych w {crs}. Ustaw SOURCE_CRS na układ jego danych: {others}.</translation>
    </message>
    <message>
      <source>{name} is inside the old folder, which must not change. Choose a place beside it.</source>
      <translation>{name} leży w starym folderze, który nie może się zmienić. Wybierz miejsce obok niego.</translation>
    </message>
    <message>
      <source>Migrate layer</source>
      <translation>Przenieś warstwę</translation>
    </message>
    <message>
      <source>Moves an old layer into the national grid, or any other CRS, in one step.</source>
      <translation>W jednym kroku przenosi starą warstwę do układu państwowego lub dowolnego innego.</translation>
    </message>
    <message>
      <source>With only a layer, it goes to PL-2000, UCS-2000 or HTRS96/TM, by the best published parameters and, for układ 1965, the official correction. With control points it finishes with a fit, and the layer may be in a local grid with no CRS.
Take this for real maps and registers. 'Krasowski to GRS80' makes the change of datum alone: by default it leaves out the correction of układ 1965, so its result differs by decimetres.
The result keeps the layer's name and style. The log lists every step.</source>
      <translation>Sama warstwa trafia do PL-2000, UCS-2000 lub HTRS96/TM, według najlepszych opublikowanych parametrów, a dla układu 1965 z urzędową korektą. Z punktami dostosowania całość kończy się wpasowaniem, a warstwa może być w układzie lokalnym, bez zdefiniowanego układu.
Wybierz ten algorytm do rzeczywistych map i ewidencji. „Z elipsoidy Krasowskiego na GRS80” zmienia tylko układ odniesienia: domyślnie pomija korektę układu 1965, więc jego wynik różni się o decymetry.
Wynik zachowuje nazwę i styl warstwy. Dziennik wymienia każdy krok.</translation>
    </message>
    <message>
      <source>migrate,transform,reproject,1965,1992,2000,pl-2000,sk-42,sk-63,ucs-2000,hdks,htrs96,control points,kron86,evrf2007</source>
      <translation>migracja,transformacja,przeliczenie,układ 1965,układ 1992,układ 2000,punkty dostosowania,wpasowanie,korekta globalna</translation>
    </message>
    <message>
      <source>Any attributes with heights for VERTICAL to convert, such as a manhole's cover and bottom. Each gets a new field, NAME_new. Unlike HEIGHT_FIELD, they play no part in the change of datum.</source>
      <translation>Dowolne atrybuty z wysokościami, które ma przeliczyć opcja VERTICAL, np. rzędne włazu i dna studzienki. Każdy dostaje nowe pole, NAME_new. W odróżnieniu od parametru HEIGHT_FIELD nie biorą udziału w zmianie układu odniesienia.</translation>
    </message>
    <message>
      <source>'{layer}' has a filter, so the features that it hides are not in the result. Clear the filter, or use 'Migrate a whole project'.</source>
      <translation>„{layer}” ma filtr, więc ukrytych przez niego obiektów nie ma w wyniku. Usuń filtr albo użyj „Przenieś cały projekt”.</translation>
    </message>
    <message>
      <source>The style takes angles or positions from these fields, which are not turned or moved: {names}. Use 'Migrate a whole project' for that.</source>
      <translation>Styl pobiera kąty lub położenia z tych pól, które nie są obracane ani przenoszone: {names}. Użyj do tego „Przenieś cały projekt”.</translation>
    </message>
    <message>
      <source>These fields look like the old coordinates, and are not changed: {names}. Compute them again if they should be the new ones.</source>
      <translation>Te pola wyglądają na stare współrzędne i nie są zmieniane: {names}. Oblicz je ponownie, jeśli mają zawierać nowe.</translation>
    </message>
    <message>
      <source>HEIGHT_FIELDS has no effect unless VERTICAL is set.</source>
      <translation>HEIGHT_FIELDS nic nie zmienia, dopóki nie ustawisz VERTICAL.</translation>
    </message>
    <message>
      <source>VERTICAL has nothing to convert: '{layer}' has no Z. If its attributes hold heights, name them in HEIGHT_FIELDS.</source>
      <translation>VERTICAL nie ma czego przeliczać: „{layer}” nie ma Z. Jeśli wysokości są w atrybutach, wskaż je w HEIGHT_FIELDS.</translation>
    </message>
    <message>
      <source>Migrate a whole project</source>
      <translation>Przenieś cały projekt</translation>
    </message>
    <message>
      <source>Copies a project and its data into a new folder, in the new CRS, with one fit and one report.</source>
      <translation>Kopiuje projekt i jego dane do nowego folderu, w nowym układzie, z jednym wpasowaniem i jednym raportem.</translation>
    </message>
    <message>
      <source>Open the project, choose OUTPUT and run. For centimetres, give CONTROL too. The folder gets the new project, its data, the report (report.html) and the saved transformation (transformation.json).
Every layer, scan and drawing in the source CRS moves. Styles, joins, forms and layouts go on working, and labels turn with the grid.
Broken layers stay where they are. So do layers in other CRSs, unless ALL_ZONES takes them. Warnings name whatever is left of the old system. The old project and its data are not changed.</source>
      <translation>Otwórz projekt, wybierz OUTPUT i uruchom. Aby uzyskać centymetry, podaj też CONTROL. Do folderu trafia nowy projekt, jego dane, raport (report.html) i zapisana transformacja (transformation.json).
Przenoszona jest każda warstwa, skan i rysunek w układzie pierwotnym. Style, złączenia, formularze i układy wydruku nadal działają, a etykiety obracają się z siatką.
Warstwy w innych układach zostają na miejscu, chyba że obejmie je ALL_ZONES; uszkodzone też zostają. Ostrzeżenia wskazują wszystko, co zostało ze starego układu. Stary projekt i jego dane się nie zmieniają.</translation>
    </message>
    <message>
      <source>migrate,project,all layers,batch,qgs,qgz,1965,2000,sk-42,ucs-2000,hdks,htrs96</source>
      <translation>projekt,wszystkie warstwy,powiat,transformacja</translation>
    </message>
    <message>
      <source>QGIS projects</source>
      <translation>Projekty QGIS</translation>
    </message>
    <message>
      <source>By default the open project.</source>
      <translation>Domyślnie otwarty projekt.</translation>
    </message>
    <message>
      <source>Names of raster layers for VERTICAL to convert, separated by commas.</source>
      <translation>Nazwy warstw rastrowych, które ma przeliczyć opcja VERTICAL, oddzielone przecinkami.</translation>
    </message>
    <message>
      <source>A new or empty folder, for the project, its data and the report.</source>
      <translation>Nowy lub pusty folder na projekt, jego dane i raport.</translation>
    </message>
    <message>
      <source>Project</source>
      <translation>Projekt</translation>
    </message>
    <message>
      <source>New project</source>
      <translation>Nowy projekt</translation>
    </message>
    <message>
      <source>The new project needs a CRS. Set TARGET_CRS.</source>
      <translation>Nowy projekt potrzebuje układu współrzędnych. Ustaw TARGET_CRS.</translation>
    </message>
    <message>
      <source>No project with layers is open. Open one, or set INPUT.</source>
      <translation>Nie jest otwarty żaden projekt z warstwami. Otwórz go albo ustaw INPUT.</translation>
    </message>
    <message>
      <source>No layer of the project is on an old datum. Set SOURCE_CRS to the CRS of those that are to move; assign it first to any that have none. {others}</source>
      <translation>Żadna warstwa projektu nie jest w starym układzie odniesienia. Ustaw SOURCE_CRS na układ tych, które mają być przeniesione; najpierw przypisz go tym, które go nie mają. {others}</translation>
    </message>
    <message>
      <source>Migrate raster</source>
      <translation>Przenieś warstwę rastrową</translation>
    </message>
    <message>
      <source>Moves a scanned map or a terrain model just as 'Migrate layer' moves a layer.</source>
      <translation>Przenosi skan mapy lub model terenu tak samo, jak „Przenieś warstwę” przenosi warstwę.</translation>
    </message>
    <message>
      <source>Give it the same target and control points as the layers that lie on it. The result is a GeoTIFF with the same bands, palette and pixel size, and transparent corners.</source>
      <translation>Podaj ten sam układ wtórny i te same punkty dostosowania co dla warstw, które na nim leżą. Wynikiem jest GeoTIFF z tymi samymi kanałami, paletą i rozmiarem piksela oraz z przezroczystymi narożnikami.</translation>
    </message>
    <message>
      <source>migrate,raster,warp,scan,sheet,orthophoto,dem,dtm,1965,2000,kron86,evrf2007</source>
      <translation>raster,skan,arkusz,kalibracja,ortofotomapa,nmt,transformacja,1965,2000</translation>
    </message>
    <message>
      <source>Nearest neighbour</source>
      <translation>Najbliższy sąsiad</translation>
    </message>
    <message>
      <source>Bilinear</source>
      <translation>Dwuliniowe</translation>
    </message>
    <message>
      <source>Cubic</source>
      <translation>Sześcienne</translation>
    </message>
    <message>
      <source>Automatic is bilinear for heights and colour images, else nearest neighbour. A paletted or 1-bit scan always takes nearest neighbour.</source>
      <translation>Automatycznie: dwuliniowe dla wysokości i obrazów barwnych, poza tym najbliższy sąsiad. Skan z paletą lub 1-bitowy zawsze używa najbliższego sąsiada.</translation>
    </message>
    <message>
      <source>In the units of the target CRS. By default, the input's.</source>
      <translation>W jednostkach układu wtórnego. Domyślnie taki jak na wejściu.</translation>
    </message>
    <message>
      <source>A georeferenced raster file.</source>
      <translation>Plik rastrowy z georeferencją.</translation>
    </message>
    <message>
      <source>Resampling</source>
      <translation>Przepróbkowanie</translation>
    </message>
    <message>
      <source>Pixel size</source>
      <translation>Rozmiar piksela</translation>
    </message>
    <message>
      <source>A GeoTIFF.</source>
      <translation>Plik GeoTIFF.</translation>
    </message>
    <message>
      <source>OUTPUT must be a GeoTIFF. End its name with .tif.</source>
      <translation>OUTPUT musi być plikiem GeoTIFF. Zakończ jego nazwę na .tif.</translation>
    </message>
    <message>
      <source>A paletted or 1-bit scan is resampled by nearest neighbour.</source>
      <translation>Skan z paletą lub 1-bitowy jest przepróbkowywany metodą najbliższego sąsiada.</translation>
    </message>
    <message>
      <source>REVERSE goes back by a saved transformation. Give its file in TRANSFORMATION, or turn REVERSE off and set TARGET_CRS to the old CRS.</source>
      <translation>REVERSE wraca według zapisanej transformacji. Podaj jej plik w TRANSFORMATION albo wyłącz REVERSE i ustaw TARGET_CRS na stary układ.</translation>
    </message>
    <message>
      <source>It is in {crs}. Correct its CRS if that is wrong, or use another transformation.</source>
      <translation>Dane są w {crs}. Popraw ten układ, jeśli jest błędny, albo użyj innej transformacji.</translation>
    </message>
    <message>
      <source>Report of a coordinate transformation</source>
      <translation>Raport z transformacji współrzędnych</translation>
    </message>
    <message>
      <source>The project was migrated by the saved transformation {path}, which cannot be read now. Without it, this result may not line up with the project's data. Find that file, and give it in TRANSFORMATION.</source>
      <translation>Projekt przeniesiono zapisaną transformacją {path}, której nie można teraz odczytać. Bez niej ten wynik może nie pasować do danych projektu. Odszukaj ten plik i podaj go w TRANSFORMATION.</translation>
    </message>
    <message>
      <source>The project was migrated by the saved transformation {path}, and this run does not use it. So this result may not line up with the project's data. Give that file in TRANSFORMATION.</source>
      <translation>Projekt przeniesiono zapisaną transformacją {path}, a to obliczenie jej nie używa. Wynik może więc nie pasować do danych projektu. Podaj ten plik w TRANSFORMATION.</translation>
    </message>
    <message>
      <source>The project has a transformation of its own from {source} to {target}, and draws this data up to {metres} m from where this run puts it. If the project is right, give its grid in SHIFT_GRID, or its set in OPERATION. If not, remove it in Project Properties &gt; Transformations.</source>
      <translation>Projekt ma własną transformację z {source} do {target} i rysuje te dane do {metres} m od miejsca, w którym umieszcza je to obliczenie. Jeśli projekt ma rację, podaj jego siatkę w SHIFT_GRID albo jego zestaw w OPERATION. Jeśli nie, usuń ją w oknie Właściwości projektu &gt; Transformacje.</translation>
    </message>
    <message>
      <source>Axis order of the control points</source>
      <translation>Kolejność osi punktów dostosowania</translation>
    </message>
    <message>
      <source>Such as utf-8, cp1250 or iso-8859-2. A layer's own encoding is set in Layer Properties &gt; Source.</source>
      <translation>Np. utf-8, cp1250 lub iso-8859-2. Kodowanie samej warstwy ustawia się we Właściwościach warstwy &gt; Źródło.</translation>
    </message>
    <message>
      <source>Control points</source>
      <translation>Punkty dostosowania</translation>
    </message>
    <message>
      <source>A text table or a workbook, with columns such as nr, x_old, y_old, x_new, y_new. With no headings, the old pair comes first.</source>
      <translation>Tabela tekstowa lub skoroszyt z kolumnami takimi jak Nr, Xp, Yp, Xw, Yw. Bez nagłówków pierwsza jest para pierwotna.</translation>
    </message>
    <message>
      <source>Columns of the control points</source>
      <translation>Kolumny punktów dostosowania</translation>
    </message>
    <message>
      <source>In their order. Choose from id, old_north, old_east, new_north, new_east, use (0 excludes the point), and - for any other.</source>
      <translation>Po kolei. Wybierz spośród id, old_north, old_east, new_north, new_east, use (0 wyklucza punkt), a pozostałe oznacz -.</translation>
    </message>
    <message>
      <source>Encoding of the control points</source>
      <translation>Kodowanie punktów dostosowania</translation>
    </message>
    <message>
      <source>Axis order of the list</source>
      <translation>Kolejność osi w wykazie</translation>
    </message>
    <message>
      <source>Automatic goes by the area of the CRS. In Poland and Ukraine, X is the northing.</source>
      <translation>Automatycznie: według obszaru układu. W Polsce i na Ukrainie X to współrzędna północna.</translation>
    </message>
    <message>
      <source>Northing or latitude first</source>
      <translation>Najpierw północna lub szerokość</translation>
    </message>
    <message>
      <source>Easting or longitude first</source>
      <translation>Najpierw wschodnia lub długość</translation>
    </message>
    <message>
      <source>Points with the same id are paired. The number 7 matches the text 7.</source>
      <translation>Punkty o tym samym numerze są łączone w pary. Liczba 7 odpowiada tekstowi 7.</translation>
    </message>
    <message>
      <source>Source points</source>
      <translation>Punkty w układzie pierwotnym</translation>
    </message>
    <message>
      <source>Common points in the old system.</source>
      <translation>Punkty dostosowania w starym układzie.</translation>
    </message>
    <message>
      <source>Source id field</source>
      <translation>Pole numeru w układzie pierwotnym</translation>
    </message>
    <message>
      <source>Target points</source>
      <translation>Punkty w układzie wtórnym</translation>
    </message>
    <message>
      <source>The same points in the new one.</source>
      <translation>Te same punkty w nowym układzie.</translation>
    </message>
    <message>
      <source>Target id field</source>
      <translation>Pole numeru w układzie wtórnym</translation>
    </message>
    <message>
      <source>Points to exclude</source>
      <translation>Punkty do wykluczenia</translation>
    </message>
    <message>
      <source>Ids separated by commas. They stay out of the fit, and show as check points or, if they are blunders, as rejected.</source>
      <translation>Numery oddzielone przecinkami. Nie wchodzą do wpasowania i są pokazane jako punkty kontrolne albo, jeśli mają błąd gruby, jako odrzucone.</translation>
    </message>
    <message>
      <source>The largest acceptable residual, for the report's verdict.</source>
      <translation>Największa dopuszczalna odchyłka, do oceny w raporcie.</translation>
    </message>
    <message>
      <source>How the fit's residuals are spread over the data. The default is Hausbrandt's correction, from the Polish guidelines G-1.10 and G-2. The report says which is best for these points. If others will need a grid, choose the spline: over a county, no grid can follow Hausbrandt's correction to 1 mm.</source>
      <translation>Sposób rozrzucenia odchyłek wpasowania na dane. Domyślna jest korekta Hausbrandta, z wytycznych G-1.10 i G-2. Raport podaje, która metoda jest najlepsza dla tych punktów. Jeśli inni będą potrzebować siatki, wybierz funkcję sklejaną: na obszarze powiatu żadna siatka nie odda korekty Hausbrandta z dokładnością 1 mm.</translation>
    </message>
    <message>
      <source>Interpolation of the residuals</source>
      <translation>Interpolacja odchyłek</translation>
    </message>
    <message>
      <source>Give control points either in CONTROL, or in both SOURCE and TARGET.</source>
      <translation>Podaj punkty dostosowania albo w CONTROL, albo w obu warstwach SOURCE i TARGET.</translation>
    </message>
    <message>
      <source>Ellipsoid, if not that of the CRS</source>
      <translation>Elipsoida, jeśli inna niż w układzie współrzędnych</translation>
    </message>
    <message>
      <source>In a script or a model: a name such as GRS80 or Krasowski, EPSG:7024, or +a=… +rf=….</source>
      <translation>W skrypcie lub modelu: nazwa, np. GRS80 lub Krasowski, EPSG:7024 albo +a=… +rf=….</translation>
    </message>
    <message>
      <source>Ellipsoid: {name}, a = {a} m, 1/f = {rf}.</source>
      <translation>Elipsoida: {name}, a = {a} m, 1/f = {rf}.</translation>
    </message>
    <message>
      <source>The CRS is on {own}. Its latitudes and longitudes are used on {name} as they are, which is not a datum transformation.</source>
      <translation>Układ współrzędnych jest na elipsoidzie {own}. Jego szerokości i długości są użyte na {name} bez zmian, co nie jest transformacją układu odniesienia.</translation>
    </message>
    <message>
      <source>residual to the north: given minus fitted</source>
      <translation>odchyłka na północ: dane minus wpasowane</translation>
    </message>
    <message>
      <source>residual to the east</source>
      <translation>odchyłka na wschód</translation>
    </message>
    <message>
      <source>fails the blunder test, but is still in the fit</source>
      <translation>nie przechodzi testu błędów grubych, ale pozostaje we wpasowaniu</translation>
    </message>
    <message>
      <source>left out of the fit</source>
      <translation>wyłączony z wpasowania</translation>
    </message>
    <message>
      <source>length of the residual</source>
      <translation>długość odchyłki</translation>
    </message>
    <message>
      <source>error when the point is left out of the fit</source>
      <translation>błąd po wyłączeniu punktu z wpasowania</translation>
    </message>
    <message>
      <source>error in the result, after any interpolation</source>
      <translation>błąd w wyniku, po ewentualnej interpolacji</translation>
    </message>
    <message>
      <source>the value of the blunder test</source>
      <translation>wartość testu błędów grubych</translation>
    </message>
    <message>
      <source>excluded, and a blunder; else it is a check point</source>
      <translation>wyłączony i z błędem grubym; inaczej jest punktem kontrolnym</translation>
    </message>
    <message>
      <source>The common points, with their residuals as arrows.</source>
      <translation>Punkty dostosowania, z odchyłkami w postaci strzałek.</translation>
    </message>
    <message>
      <source>Residuals</source>
      <translation>Odchyłki</translation>
    </message>
    <message>
      <source>Sigma0 (m)</source>
      <translation>Błąd średni m₀ (m)</translation>
    </message>
    <message>
      <source>Degrees of freedom</source>
      <translation>Stopnie swobody</translation>
    </message>
    <message>
      <source>Suspect points</source>
      <translation>Punkty podejrzane</translation>
    </message>
    <message>
      <source>RMS of the leave-one-out errors (m)</source>
      <translation>Błąd średni z walidacji krzyżowej (m)</translation>
    </message>
    <message>
      <source>Residuals: {name}</source>
      <translation>Odchyłki: {name}</translation>
    </message>
    <message>
      <source>an arrow of 1 cm is {mm} mm</source>
      <translation>strzałka 1 cm to {mm} mm</translation>
    </message>
    <message>
      <source>Common point</source>
      <translation>Punkt dostosowania</translation>
    </message>
    <message>
      <source>Check point</source>
      <translation>Punkt kontrolny</translation>
    </message>
    <message>
      <source>Suspect</source>
      <translation>Podejrzany</translation>
    </message>
    <message>
      <source>Rejected</source>
      <translation>Odrzucony</translation>
    </message>
    <message>
      <source>The one attribute that holds each feature's own height, in metres.</source>
      <translation>Jeden atrybut z własną wysokością każdego obiektu, w metrach.</translation>
    </message>
    <message>
      <source>Height field, instead of Z</source>
      <translation>Pole wysokości, zamiast Z</translation>
    </message>
    <message>
      <source>Used where there is neither a height field nor Z.</source>
      <translation>Używana, gdy nie ma ani pola wysokości, ani Z.</translation>
    </message>
    <message>
      <source>Default height (m)</source>
      <translation>Wysokość domyślna (m)</translation>
    </message>
    <message>
      <source>A raster of geoid heights N, or text with rows of latitude, longitude and N. A height above sea level H becomes h = H + N.</source>
      <translation>Raster wysokości geoidy N albo tekst z wierszami szerokości, długości i N. Wysokość nad poziomem morza H staje się h = H + N.</translation>
    </message>
    <message>
      <source>Geoid grid</source>
      <translation>Siatka geoidy</translation>
    </message>
    <message>
      <source>Height type</source>
      <translation>Rodzaj wysokości</translation>
    </message>
    <message>
      <source>Automatic means the type that the layer records, else above sea level in a projected or compound CRS, else ellipsoidal.</source>
      <translation>Automatycznie oznacza rodzaj zapisany w warstwie, a bez niego nad poziomem morza w układzie płaskim lub złożonym i elipsoidalną w pozostałych.</translation>
    </message>
    <message>
      <source>Ellipsoidal</source>
      <translation>Elipsoidalne</translation>
    </message>
    <message>
      <source>Above sea level</source>
      <translation>Normalne (n.p.m.)</translation>
    </message>
    <message>
      <source>'{layer}' has no heights in Z, so the result is that of a height of 0 m. These fields look like its heights: {names}. To use one, choose it in {parameter}.</source>
      <translation>„{layer}” nie ma wysokości w Z, więc wynik odpowiada wysokości 0 m. Te pola wyglądają na jej wysokości: {names}. Aby użyć jednego z nich, wybierz je w {parameter}.</translation>
    </message>
    <message>
      <source>A geocentric layer's X, Y and Z fix its heights. Leave HEIGHT_FIELD and HEIGHT_TYPE unset.</source>
      <translation>W warstwie geocentrycznej wysokości wynikają z X, Y i Z. Nie ustawiaj HEIGHT_FIELD ani HEIGHT_TYPE.</translation>
    </message>
    <message>
      <source>Heights are taken as above sea level.</source>
      <translation>Wysokości przyjęto jako normalne (n.p.m.).</translation>
    </message>
    <message>
      <source>Heights are taken as ellipsoidal.</source>
      <translation>Wysokości przyjęto jako elipsoidalne.</translation>
    </message>
    <message>
      <source>GEOID is not used, since the heights are taken as ellipsoidal. Set HEIGHT_TYPE if they are above sea level.</source>
      <translation>Parametr GEOID nie jest używany, bo wysokości przyjęto jako elipsoidalne. Ustaw HEIGHT_TYPE, jeśli są nad poziomem morza.</translation>
    </message>
    <message>
      <source>The CRS is not in metres and has no vertical unit. Z is read as metres.</source>
      <translation>Układ nie jest w metrach i nie ma jednostki pionowej. Z jest czytane jako metry.</translation>
    </message>
    <message>
      <source>{name} is in an unknown CRS. Check the code in brackets.</source>
      <translation>{name} jest w nieznanym układzie. Sprawdź kod w nawiasie.</translation>
    </message>
    <message>
      <source>{name} is on another datum, so QGIS has transformed it, which may be good to a few metres only. For exact results give it in {crs}.</source>
      <translation>{name} jest w innym układzie odniesienia, więc QGIS go przeliczył, być może z dokładnością tylko kilku metrów. Dla ścisłych wyników podaj go w {crs}.</translation>
    </message>
    <message>
      <source>{name} is not a valid position in {crs}. Give the easting or longitude first.</source>
      <translation>{name} nie jest poprawnym położeniem w {crs}. Najpierw podaj współrzędną wschodnią lub długość.</translation>
    </message>
    <message>
      <source>Verdict: complete, remarks or incomplete</source>
      <translation>Ocena: complete, remarks lub incomplete</translation>
    </message>
    <message>
      <source>Rotation convention</source>
      <translation>Konwencja obrotów</translation>
    </message>
    <message>
      <source>The two give the same rotations opposite signs. +towgs84 is position vector.</source>
      <translation>Obie nadają tym samym obrotom przeciwne znaki. +towgs84 to wektor wodzący.</translation>
    </message>
    <message>
      <source>Position vector</source>
      <translation>Wektor wodzący (position vector)</translation>
    </message>
    <message>
      <source>Coordinate frame</source>
      <translation>Obrót osi (coordinate frame)</translation>
    </message>
    <message>
      <source>When they were measured, as a decimal year such as 2024.5. It matters in a frame that drifts, such as ITRF2014.</source>
      <translation>Czas pomiaru jako rok dziesiętny, np. 2024.5. Ma znaczenie w układzie, w którym współrzędne dryfują, np. ITRF2014.</translation>
    </message>
    <message>
      <source>Epoch of the coordinates</source>
      <translation>Epoka współrzędnych</translation>
    </message>
    <message>
      <source>Global correction of układ 1965</source>
      <translation>Korekta globalna układu 1965</translation>
    </message>
    <message>
      <source>Real maps and registers need it. 'Set up national models' installs it.</source>
      <translation>Rzeczywiste mapy i ewidencje jej wymagają. Instaluje ją „Zainstaluj modele krajowe”.</translation>
    </message>
    <message>
      <source>Off</source>
      <translation>Wyłączona</translation>
    </message>
    <message>
      <source>On</source>
      <translation>Włączona</translation>
    </message>
    <message>
      <source>On, if it is installed</source>
      <translation>Włączona, jeśli jest zainstalowana</translation>
    </message>
    <message>
      <source>The published Helmert parameters that link the old datum to the new. Leave it empty to have the best ones chosen. Or type G-1.10, an EPSG code such as EPSG:15865, or a PROJ string.</source>
      <translation>Opublikowane parametry Helmerta, które łączą stary układ odniesienia z nowym. Zostaw puste, a zostaną wybrane najlepsze. Albo wpisz G-1.10, kod EPSG, np. EPSG:15865, lub ciąg PROJ.</translation>
    </message>
    <message>
      <source>Operation used</source>
      <translation>Użyta transformacja</translation>
    </message>
    <message>
      <source>Accuracy: {accuracy}.</source>
      <translation>Dokładność: {accuracy}.</translation>
    </message>
    <message>
      <source>'{text}' has both a sign and a hemisphere. Keep one.</source>
      <translation>„{text}” ma zarówno znak, jak i półkulę. Zostaw jedno.</translation>
    </message>
    <message>
      <source>'{text}' is not a latitude from -90° to 90°.</source>
      <translation>„{text}” nie jest szerokością od -90° do 90°.</translation>
    </message>
    <message>
      <source>'{text}' is not a longitude from -360° to 360°.</source>
      <translation>„{text}” nie jest długością od -360° do 360°.</translation>
    </message>
    <message>
      <source>'{text}' has minutes or seconds of 60 or more.</source>
      <translation>„{text}” ma 60 lub więcej minut albo sekund.</translation>
    </message>
    <message>
      <source>'{text}' is not an angle.</source>
      <translation>„{text}” nie jest kątem.</translation>
    </message>
    <message>
      <source>'{text}' does not define an ellipsoid. Give +a with one of +rf, +b, +f and +es, or +R for a sphere.</source>
      <translation>„{text}” nie definiuje elipsoidy. Podaj +a z jednym z +rf, +b, +f i +es albo +R dla kuli.</translation>
    </message>
    <message>
      <source>Zonal harmonic of degree {degree}</source>
      <translation>Harmonika strefowa stopnia {degree}</translation>
    </message>
    <message>
      <source>Semi-major axis</source>
      <translation>Duża półoś</translation>
    </message>
    <message>
      <source>Semi-minor axis</source>
      <translation>Mała półoś</translation>
    </message>
    <message>
      <source>Flattening</source>
      <translation>Spłaszczenie</translation>
    </message>
    <message>
      <source>Inverse flattening</source>
      <translation>Odwrotność spłaszczenia</translation>
    </message>
    <message>
      <source>Linear eccentricity</source>
      <translation>Mimośród liniowy</translation>
    </message>
    <message>
      <source>Polar radius of curvature</source>
      <translation>Biegunowy promień krzywizny</translation>
    </message>
    <message>
      <source>First eccentricity</source>
      <translation>Pierwszy mimośród</translation>
    </message>
    <message>
      <source>Second eccentricity</source>
      <translation>Drugi mimośród</translation>
    </message>
    <message>
      <source>Second eccentricity squared</source>
      <translation>Kwadrat drugiego mimośrodu</translation>
    </message>
    <message>
      <source>Meridian quadrant</source>
      <translation>Ćwiartka południka</translation>
    </message>
    <message>
      <source>Mean of the semi-axes</source>
      <translation>Średnia arytmetyczna półosi</translation>
    </message>
    <message>
      <source>Radius of the sphere of equal area</source>
      <translation>Promień kuli o tym samym polu powierzchni</translation>
    </message>
    <message>
      <source>Radius of the sphere of equal volume</source>
      <translation>Promień kuli o tej samej objętości</translation>
    </message>
    <message>
      <source>Surface area</source>
      <translation>Pole powierzchni</translation>
    </message>
    <message>
      <source>Volume</source>
      <translation>Objętość</translation>
    </message>
    <message>
      <source>Geocentric gravitational constant</source>
      <translation>Geocentryczna stała grawitacyjna</translation>
    </message>
    <message>
      <source>Angular velocity</source>
      <translation>Prędkość kątowa</translation>
    </message>
    <message>
      <source>Normal potential on the ellipsoid</source>
      <translation>Potencjał normalny na elipsoidzie</translation>
    </message>
    <message>
      <source>Ratio ω²a²b/GM</source>
      <translation>Stosunek ω²a²b/GM</translation>
    </message>
    <message>
      <source>Normal gravity at the equator</source>
      <translation>Przyspieszenie normalne na równiku</translation>
    </message>
    <message>
      <source>Normal gravity at the poles</source>
      <translation>Przyspieszenie normalne na biegunach</translation>
    </message>
    <message>
      <source>Gravity flattening</source>
      <translation>Spłaszczenie grawimetryczne</translation>
    </message>
    <message>
      <source>Somigliana's constant</source>
      <translation>Stała Somigliany</translation>
    </message>
    <message>
      <source>Normal gravity at latitude 45°</source>
      <translation>Przyspieszenie normalne na szerokości 45°</translation>
    </message>
    <message>
      <source>Mean normal gravity</source>
      <translation>Średnie przyspieszenie normalne</translation>
    </message>
    <message>
      <source>Normalised zonal coefficient</source>
      <translation>Unormowany współczynnik strefowy</translation>
    </message>
    <message>
      <source>Auxiliary quantity q₀</source>
      <translation>Wielkość pomocnicza q₀</translation>
    </message>
    <message>
      <source>Auxiliary quantity q₀′</source>
      <translation>Wielkość pomocnicza q₀′</translation>
    </message>
    <message>
      <source>Its numbers are not those that were published.</source>
      <translation>Jego liczby nie są tymi, które opublikowano.</translation>
    </message>
    <message>
      <source>Układ 1965 has the zones 1 to 5.</source>
      <translation>Układ 1965 ma strefy od 1 do 5.</translation>
    </message>
    <message>
      <source>Some X and Y values look like degrees. Geocentric X, Y, Z are in metres.</source>
      <translation>Niektóre wartości X i Y wyglądają na stopnie. Geocentryczne X, Y, Z są w metrach.</translation>
    </message>
    <message>
      <source>Some X, Y, Z values look like kilometres. They must be in metres.</source>
      <translation>Niektóre wartości X, Y, Z wyglądają na kilometry. Muszą być w metrach.</translation>
    </message>
    <message>
      <source>Some points lie more than 100 km below the surface. Check that X, Y, Z are geocentric, and not map coordinates with a height.</source>
      <translation>Niektóre punkty leżą ponad 100 km pod powierzchnią. Sprawdź, czy X, Y, Z są geocentryczne, a nie płaskie z wysokością.</translation>
    </message>
    <message>
      <source>The semi-major axis must be from 0.001 to 1e12 m, not {value}.</source>
      <translation>Duża półoś musi wynosić od 0.001 do 1e12 m, a nie {value}.</translation>
    </message>
    <message>
      <source>The flattening must be from 0 (a sphere) to 0.9, not {value}.</source>
      <translation>Spłaszczenie musi wynosić od 0 (kula) do 0.9, a nie {value}.</translation>
    </message>
    <message>
      <source>GM must be above 0, not {value}.</source>
      <translation>GM musi być większe od 0, a nie {value}.</translation>
    </message>
    <message>
      <source>OMEGA must be from 0 to 1 rad/s, not {value}.</source>
      <translation>OMEGA musi wynosić od 0 do 1 rad/s, a nie {value}.</translation>
    </message>
    <message>
      <source>Too few common points: the fit needs {needed} and has {count}. Add points, or exclude fewer.</source>
      <translation>Za mało punktów dostosowania: potrzeba {needed}, a jest {count}. Dodaj punkty albo wyklucz ich mniej.</translation>
    </message>
    <message>
      <source>Coordinates must be finite, and weights above 0.</source>
      <translation>Współrzędne muszą być skończone, a wagi większe od 0.</translation>
    </message>
    <message>
      <source>The common points coincide. Use points at different places.</source>
      <translation>Punkty dostosowania pokrywają się. Użyj punktów w różnych miejscach.</translation>
    </message>
    <message>
      <source>The common points are collinear, or some coincide, so the rotation about their line is unknown. Add a point off the line, or fit three parameters.</source>
      <translation>Punkty dostosowania są współliniowe lub niektóre się pokrywają, więc obrót wokół ich prostej jest nieznany. Dodaj punkt poza prostą albo wyznacz trzy parametry.</translation>
    </message>
    <message>
      <source>A mirror image fits far better than a rotation, so the axes of one layer are swapped. Run 'Swap X and Y coordinates' on it: in QGIS, x is the easting.</source>
      <translation>Odbicie lustrzane pasuje o wiele lepiej niż obrót, więc osie jednej z warstw są zamienione. Uruchom dla niej „Swap X and Y coordinates”: w QGIS x to współrzędna wschodnia.</translation>
    </message>
    <message>
      <source>The spline takes at most {limit} points, and there are {count}. Choose the triangulation.</source>
      <translation>Funkcja sklejana przyjmuje najwyżej {limit} punktów, a jest ich {count}. Wybierz triangulację.</translation>
    </message>
    <message>
      <source>The spline needs three points or more that are not on one line. Add points, or choose Hausbrandt's correction.</source>
      <translation>Funkcja sklejana wymaga co najmniej trzech punktów nieleżących na jednej prostej. Dodaj punkty albo wybierz korektę Hausbrandta.</translation>
    </message>
    <message>
      <source>{name} must be from 1e-9° to 360°.</source>
      <translation>{name} musi wynosić od 1e-9° do 360°.</translation>
    </message>
    <message>
      <source>EXTENT covers no area. Give it as west,east,south,north.</source>
      <translation>EXTENT nie obejmuje żadnego obszaru. Podaj go jako zachód,wschód,południe,północ.</translation>
    </message>
    <message>
      <source>That makes {count} cells, and the limit is 10 million. Use a larger LAT_STEP or LON_STEP, or a smaller EXTENT.</source>
      <translation>Liczba oczek wyniosłaby {count}, a limit to 10 milionów. Zwiększ LAT_STEP lub LON_STEP albo zmniejsz EXTENT.</translation>
    </message>
    <message>
      <source>Helmert parameters must be finite and no larger than 1e12.</source>
      <translation>Parametry Helmerta muszą być skończone i nie większe niż 1e12.</translation>
    </message>
    <message>
      <source>SCALE must be above -1000000 ppm, not {value}.</source>
      <translation>SCALE musi być większe niż -1000000 ppm, a nie {value}.</translation>
    </message>
    <message>
      <source>Rotations need a convention. Position vector (EPSG method 9606, +towgs84) turns the point; coordinate frame (EPSG method 9607, G-1.10) turns the axes, so its angles have the opposite signs. The wrong one moves points by tens of metres. Look it up in the source of your parameters, and set CONVENTION, or +convention=position_vector or +convention=coordinate_frame in a PROJ string.</source>
      <translation>Obroty wymagają konwencji. Position vector (metoda EPSG 9606, +towgs84) obraca punkt; coordinate frame (metoda EPSG 9607, G-1.10) obraca osie, więc kąty mają przeciwne znaki. Błędna konwencja przesuwa punkty o dziesiątki metrów. Sprawdź ją w źródle parametrów i ustaw CONVENTION albo, w ciągu PROJ, +convention=position_vector lub +convention=coordinate_frame.</translation>
    </message>
    <message>
      <source>Rates need the epoch that they count from. Add +t_epoch.</source>
      <translation>Prędkości zmian wymagają epoki, od której są liczone. Dodaj +t_epoch.</translation>
    </message>
    <message>
      <source>This set changes with time. Set EPOCH to the date of the coordinates, as a decimal year such as 2024.5.</source>
      <translation>Ten zestaw zmienia się w czasie. Ustaw EPOCH na datę współrzędnych, jako rok dziesiętny, np. 2024.5.</translation>
    </message>
    <message>
      <source>SCALE is {value} ppm, which looks like a scale factor. If it is one, give {ppm}.</source>
      <translation>SCALE wynosi {value} ppm, co wygląda na współczynnik skali. Jeśli nim jest, podaj {ppm}.</translation>
    </message>
    <message>
      <source>SCALE is {value} ppm, which looks like a plain ratio. If it is one, give {ppm}.</source>
      <translation>SCALE wynosi {value} ppm, co wygląda na zwykły ułamek. Jeśli nim jest, podaj {ppm}.</translation>
    </message>
    <message>
      <source>The rotations are so small that they look like radians. RX, RY and RZ are in arc-seconds: multiply radians by 206264.806.</source>
      <translation>Obroty są tak małe, że wyglądają na radiany. RX, RY i RZ są w sekundach łuku: pomnóż radiany przez 206264.806.</translation>
    </message>
    <message>
      <source>With rotations this large, the small-angle matrix is {error} m from the exact one. Use the matrix that the parameters were estimated with: MATRIX, or +exact.</source>
      <translation>Przy tak dużych obrotach macierz dla małych kątów różni się od ścisłej o {error} m. Użyj macierzy, z którą wyznaczono parametry: MATRIX lub +exact.</translation>
    </message>
    <message>
      <source>They would fit in the other direction: check REVERSE.</source>
      <translation>Pasowałyby w przeciwnym kierunku: sprawdź REVERSE.</translation>
    </message>
    <message>
      <source>They would fit in the other convention: check CONVENTION.</source>
      <translation>Pasowałyby w drugiej konwencji: sprawdź CONVENTION.</translation>
    </message>
    <message>
      <source>Check their units, and that they are for these two datums.</source>
      <translation>Sprawdź ich jednostki oraz czy dotyczą tych dwóch układów odniesienia.</translation>
    </message>
    <message>
      <source>These parameters put the data {miss} m from where EPSG's sets for the same datums do. {cause}</source>
      <translation>Te parametry umieszczają dane {miss} m od wyniku zestawów EPSG dla tych samych układów. {cause}</translation>
    </message>
    <message>
      <source>This names a grid, and not a Helmert transformation. Give the grid's file in SHIFT_GRID, as in 'Migrate layer'.</source>
      <translation>To wskazuje siatkę, a nie transformację Helmerta. Podaj plik siatki w SHIFT_GRID, np. w „Przenieś warstwę”.</translation>
    </message>
    <message>
      <source>Parameters given as {text}</source>
      <translation>Parametry podane jako {text}</translation>
    </message>
    <message>
      <source>'{text}' is not a Helmert transformation. Give G-1.10, an EPSG code, +proj=helmert …, +proj=molobadekas … or +towgs84=….</source>
      <translation>„{text}” nie jest transformacją Helmerta. Podaj G-1.10, kod EPSG, +proj=helmert …, +proj=molobadekas … lub +towgs84=….</translation>
    </message>
    <message>
      <source>+{key} is not a parameter of +proj={method} here. Remove or correct it.</source>
      <translation>+{key} nie jest tu parametrem +proj={method}. Usuń go lub popraw.</translation>
    </message>
    <message>
      <source>+towgs84 takes 3 or 7 numbers with decimal points, not {count}.</source>
      <translation>+towgs84 przyjmuje 3 lub 7 liczb z kropką dziesiętną, a nie {count}.</translation>
    </message>
    <message>
      <source>With this GM and OMEGA, the equator would fly apart. GM is in m³/s² (the Earth's is 3.986e14) and OMEGA in rad/s (7.292e-5).</source>
      <translation>Przy takich GM i OMEGA równik by się rozpadł. GM jest w m³/s² (dla Ziemi 3.986e14), a OMEGA w rad/s (7.292e-5).</translation>
    </message>
    <message>
      <source>No ellipsoid with a flattening from 0 to 0.9 has J2 = {value}. The Earth's is 0.00108263.</source>
      <translation>Żadna elipsoida o spłaszczeniu od 0 do 0.9 nie ma J2 = {value}. Dla Ziemi jest to 0.00108263.</translation>
    </message>
    <message>
      <source>0.5</source>
      <translation>0,5</translation>
    </message>
    <message>
      <source>km</source>
      <translation>km</translation>
    </message>
    <message>
      <source>m</source>
      <translation>m</translation>
    </message>
    <message>
      <source>cm</source>
      <translation>cm</translation>
    </message>
    <message>
      <source>mm</source>
      <translation>mm</translation>
    </message>
    <message>
      <source>s</source>
      <translation>s</translation>
    </message>
    <message>
      <source>rad</source>
      <translation>rad</translation>
    </message>
    <message>
      <source>gon</source>
      <translation>grad</translation>
    </message>
    <message>
      <source>the result is not a finite number</source>
      <translation>wynik nie jest liczbą skończoną</translation>
    </message>
    <message>
      <source>Could not read {path}: {reason}.</source>
      <translation>Nie można odczytać {path}: {reason}.</translation>
    </message>
    <message>
      <source>'{text}' is not a number.</source>
      <translation>„{text}” nie jest liczbą.</translation>
    </message>
    <message>
      <source>{origin}, {direction}. Translation {t} m, rotation {r} arc-seconds ({convention}, {matrix}), scale {scale} ppm{pivot}.</source>
      <translation>{origin}, {direction}. Przesunięcie {t} m, obrót {r} sekund łuku ({convention}, {matrix}), skala {scale} ppm{pivot}.</translation>
    </message>
    <message>
      <source>no convention needed</source>
      <translation>konwencja zbędna</translation>
    </message>
    <message>
      <source>official matrices</source>
      <translation>macierze urzędowe</translation>
    </message>
    <message>
      <source>, pivot {p} m</source>
      <translation>, środek obrotu {p} m</translation>
    </message>
    <message>
      <source>applied forwards</source>
      <translation>zastosowano w kierunku prostym</translation>
    </message>
    <message>
      <source>applied as its true inverse</source>
      <translation>zastosowano jako ścisłą odwrotność</translation>
    </message>
    <message>
      <source>applied as its true inverse, from {start} to {end}</source>
      <translation>zastosowano jako ścisłą odwrotność, z {start} do {end}</translation>
    </message>
    <message>
      <source>position vector</source>
      <translation>wektor wodzący, position vector</translation>
    </message>
    <message>
      <source>coordinate frame</source>
      <translation>obrót osi, coordinate frame</translation>
    </message>
    <message>
      <source>small-angle matrix</source>
      <translation>macierz dla małych kątów</translation>
    </message>
    <message>
      <source>exact matrix, as in PROJ</source>
      <translation>macierz ścisła, jak w PROJ</translation>
    </message>
    <message>
      <source>exact matrix Rx·Ry·Rz</source>
      <translation>macierz ścisła Rx·Ry·Rz</translation>
    </message>
    <message>
      <source>G-1.10 (GUGiK), published from GRS80 to Krasowski</source>
      <translation>G-1.10 (GUGiK), zestaw opublikowany dla kierunku z GRS80 na elipsoidę Krasowskiego</translation>
    </message>
    <message>
      <source>UCS2000-ETRS89, Ukraine's published set from UCS-2000 to ETRS89</source>
      <translation>UCS2000-ETRS89, opublikowany ukraiński zestaw z UCS-2000 do ETRS89</translation>
    </message>
    <message>
      <source>The text is longer than {limit} characters.</source>
      <translation>Tekst jest dłuższy niż {limit} znaków.</translation>
    </message>
    <message>
      <source>+{key} is given twice. Give it once.</source>
      <translation>+{key} podano dwa razy. Podaj go raz.</translation>
    </message>
    <message>
      <source>{crs} without the zone's leading digit</source>
      <translation>{crs} bez cyfry strefy</translation>
    </message>
    <message>
      <source>{crs} with X and Y swapped</source>
      <translation>{crs} z zamienionymi X i Y</translation>
    </message>
    <message>
      <source>The numbers fit {others}.</source>
      <translation>Liczby pasują do {others}.</translation>
    </message>
    <message>
      <source>The layer '{layer}' has no CRS. Assign the one that its coordinates are in, with 'Assign projection' or in Layer Properties &gt; Source, and run this again. {others}</source>
      <translation>Warstwa „{layer}” nie ma układu współrzędnych. Przypisz ten, w którym są jej współrzędne, przez „Assign projection” lub we Właściwościach warstwy &gt; Źródło, i uruchom ponownie. {others}</translation>
    </message>
    <message>
      <source>NEAR is over {limit}° across. Give a smaller extent, or none.</source>
      <translation>NEAR ma ponad {limit}° rozpiętości. Podaj mniejszy zasięg albo żaden.</translation>
    </message>
    <message>
      <source>The CRS {crs} is not tied to an ellipsoid. Use a geographic, projected or geocentric CRS.</source>
      <translation>Układ {crs} nie jest związany z elipsoidą. Użyj układu geograficznego, płaskiego lub geocentrycznego.</translation>
    </message>
    <message>
      <source>A fit works in the plane, and '{layer}' is in a geographic or geocentric CRS. Use a projected one, or 'Estimate Helmert parameters'.</source>
      <translation>Wpasowanie działa na płaszczyźnie, a „{layer}” jest w układzie geograficznym lub geocentrycznym. Użyj układu płaskiego albo „Wyznacz parametry Helmerta”.</translation>
    </message>
    <message>
      <source>'{text}' is not a known ellipsoid. Give a name such as GRS80, WGS84, Krasowski or Bessel, a code such as EPSG:7024, or +a=… +rf=….</source>
      <translation>„{text}” nie jest znaną elipsoidą. Podaj nazwę, np. GRS80, WGS84, Krasowski lub Bessel, kod, np. EPSG:7024, albo +a=… +rf=….</translation>
    </message>
    <message>
      <source>PROJ's database proj.db was not found. Repair the QGIS installation.</source>
      <translation>Nie znaleziono bazy PROJ, proj.db. Napraw instalację QGIS.</translation>
    </message>
    <message>
      <source>EPSG:{code} is a grid, and not a Helmert transformation. Get its file, {file}, and give that in SHIFT_GRID, as in 'Migrate layer'.</source>
      <translation>EPSG:{code} to siatka, a nie transformacja Helmerta. Zdobądź jej plik, {file}, i podaj go w SHIFT_GRID, np. w „Przenieś warstwę”.</translation>
    </message>
    <message>
      <source>EPSG:{code} is '{name}' ({method}), which is not a Helmert transformation. Apply it with 'Reproject layer'.</source>
      <translation>EPSG:{code} to „{name}” ({method}), co nie jest transformacją Helmerta. Zastosuj ją przez „Reproject layer”.</translation>
    </message>
    <message>
      <source>a chain of operations</source>
      <translation>ciąg operacji</translation>
    </message>
    <message>
      <source>There is no EPSG transformation {code}. Give the code of a transformation, such as EPSG:3963, not that of a CRS.</source>
      <translation>Nie ma transformacji EPSG {code}. Podaj kod transformacji, np. EPSG:3963, a nie układu współrzędnych.</translation>
    </message>
    <message>
      <source>EPSG has deprecated {code}, whose scale is in the wrong unit. Use its successor.</source>
      <translation>EPSG wycofało {code}, którego skala jest w błędnej jednostce. Użyj jego następcy.</translation>
    </message>
    <message>
      <source>{code} is '{name}', which does not lead from one geodetic datum to another. Apply it with 'Reproject layer'.</source>
      <translation>{code} to „{name}”, co nie prowadzi z jednego geodezyjnego układu odniesienia do innego. Zastosuj ją przez „Reproject layer”.</translation>
    </message>
    <message>
      <source>{code}, {name}</source>
      <translation>{code}, {name}</translation>
    </message>
    <message>
      <source>it is outside the geoid grid, or on NoData</source>
      <translation>leży poza siatką geoidy lub na NoData</translation>
    </message>
    <message>
      <source>GEOID has values beyond ±250 m. Check that it holds geoid heights in metres, not terrain, and that its NoData value is set.</source>
      <translation>GEOID ma wartości poza ±250 m. Sprawdź, czy zawiera wysokości geoidy w metrach, a nie teren, i czy ma ustawioną wartość NoData.</translation>
    </message>
    <message>
      <source>GEOID: '{layer}' holds the differences between two height systems, and not geoid heights. Use it only if you mean to.</source>
      <translation>GEOID: „{layer}” zawiera różnice między dwoma układami wysokości, a nie wysokości geoidy. Użyj jej tylko świadomie.</translation>
    </message>
    <message>
      <source>GEOID: '{layer}' is a grid of horizontal shifts or velocities, not of geoid heights. Choose a geoid model.</source>
      <translation>GEOID: „{layer}” to siatka przesunięć poziomych lub prędkości, a nie wysokości geoidy. Wybierz model geoidy.</translation>
    </message>
    <message>
      <source>GEOID: '{layer}' has its values in '{unit}', which is not a known length. Set the band's unit to metre, centimetre, millimetre, foot or US survey foot.</source>
      <translation>GEOID: „{layer}” ma wartości w „{unit}”, co nie jest znaną jednostką długości. Ustaw jednostkę kanału na metre, centimetre, millimetre, foot lub US survey foot.</translation>
    </message>
    <message>
      <source>GEOID: GDAL cannot read '{layer}'. Use a raster file such as GeoTIFF or GTX.</source>
      <translation>GEOID: GDAL nie może odczytać „{layer}”. Użyj pliku rastrowego, np. GeoTIFF lub GTX.</translation>
    </message>
    <message>
      <source>its first two columns are not degrees</source>
      <translation>jego pierwsze dwie kolumny nie są stopniami</translation>
    </message>
    <message>
      <source>its points are not on a regular grid</source>
      <translation>jego punkty nie leżą na regularnej siatce</translation>
    </message>
    <message>
      <source>it gives two values for one node</source>
      <translation>podaje dwie wartości dla jednego węzła</translation>
    </message>
    <message>
      <source>GEOID is read as text, on GRS80: latitudes {south}° to {north}°, longitudes {west}° to {east}°.</source>
      <translation>Plik w GEOID jest czytany jako tekst, na GRS80: szerokości od {south}° do {north}°, długości od {west}° do {east}°.</translation>
    </message>
    <message>
      <source>it is larger than 500 MB</source>
      <translation>jest większy niż 500 MB</translation>
    </message>
    <message>
      <source>line {line} is '{text}'</source>
      <translation>wiersz {line} to „{text}”</translation>
    </message>
    <message>
      <source>it has no rows of three numbers</source>
      <translation>nie ma wierszy z trzema liczbami</translation>
    </message>
    <message>
      <source>GEOID: '{file}' is neither a raster with a CRS nor a text grid: {cause}. Give a raster, or rows of latitude, longitude and N.</source>
      <translation>GEOID: „{file}” nie jest ani rastrem z układem współrzędnych, ani siatką tekstową: {cause}. Podaj raster albo wiersze szerokości, długości i N.</translation>
    </message>
    <message>
      <source>'{name}' is over 2 GB. Cut the grid down to the area of the data.</source>
      <translation>„{name}” ma ponad 2 GB. Przytnij siatkę do obszaru danych.</translation>
    </message>
    <message>
      <source>'{name}' is damaged, or is no grid of shifts in latitude and longitude. Choose an NTv2 file (.gsb), or such a GeoTIFF of PROJ's.</source>
      <translation>Plik „{name}” jest uszkodzony albo nie jest siatką przesunięć szerokości i długości. Wybierz plik NTv2 (.gsb) lub taki GeoTIFF biblioteki PROJ.</translation>
    </message>
    <message>
      <source>PROJ cannot open a grid whose path has a comma, a semicolon or #. Choose another folder or name for OUTPUT.</source>
      <translation>PROJ nie otworzy siatki, której ścieżka zawiera przecinek, średnik lub #. Wybierz inny folder lub nazwę dla OUTPUT.</translation>
    </message>
    <message>
      <source>EPSG:2171 is a deprecated zone I of układ 1965, with a false northing that is wrong by 180 km. Zone I is EPSG:3120.</source>
      <translation>EPSG:2171 to wycofana strefa I układu 1965, ze współrzędną północną początku błędną o 180 km. Strefa I to EPSG:3120.</translation>
    </message>
    <message>
      <source>The CRS has the numbers of układ 1965 with the projection Stereographic, where Double_Stereographic belongs. That is metres off. Use {code} instead.</source>
      <translation>Układ ma parametry układu 1965 z odwzorowaniem Stereographic zamiast Double_Stereographic. Daje to błąd rzędu metrów. Użyj {code}.</translation>
    </message>
    <message>
      <source>{crs} has the numbers of a national grid on another datum, as a MapInfo file often has. That is over 100 m off. If the data is in {meant}, assign that CRS, or set SOURCE_CRS.</source>
      <translation>{crs} ma parametry układu państwowego, ale inny układ odniesienia, co zdarza się w plikach MapInfo. Daje to ponad 100 m błędu. Jeśli dane są w {meant}, przypisz ten układ albo ustaw SOURCE_CRS.</translation>
    </message>
    <message>
      <source>The CRS of '{layer}' has the numbers of {crs} on another datum, as a MapInfo file often has. The data is taken as in {crs}. Set SOURCE_CRS to confirm that, or to correct it.</source>
      <translation>Układ warstwy „{layer}” ma parametry {crs}, ale inny układ odniesienia, co zdarza się w plikach MapInfo. Przyjęto, że dane są w {crs}. Ustaw SOURCE_CRS, aby to potwierdzić lub poprawić.</translation>
    </message>
    <message>
      <source>PROJ cannot convert between {crs} and latitude and longitude. Use another CRS.</source>
      <translation>PROJ nie potrafi przeliczać między {crs} a szerokością i długością. Użyj innego układu.</translation>
    </message>
    <message>
      <source>Scale and convergence belong to a map projection, and {crs} has none. Run 'Reproject layer' to the projected CRS that they are wanted for.</source>
      <translation>Skala i zbieżność dotyczą odwzorowania, a {crs} go nie ma. Uruchom „Reproject layer” do układu współrzędnych płaskich, dla którego są potrzebne.</translation>
    </message>
    <message>
      <source>Some features lie outside the area of use of {crs}, where it distorts lengths. {remedy}</source>
      <translation>Część obiektów leży poza obszarem stosowania {crs}, gdzie układ zniekształca długości. {remedy}</translation>
    </message>
    <message>
      <source>Their zone is {others}.</source>
      <translation>Ich strefa to {others}.</translation>
    </message>
    <message>
      <source>Check TARGET_CRS.</source>
      <translation>Sprawdź TARGET_CRS.</translation>
    </message>
    <message>
      <source>Some coordinates lie outside the area of use of {crs}, but they fit {others}. If that is their CRS, give it to the layer in Layer Properties &gt; Source, or with 'Assign projection'.</source>
      <translation>Część współrzędnych leży poza obszarem stosowania {crs}, ale pasuje do {others}. Jeśli to ich układ, nadaj go warstwie we Właściwościach warstwy &gt; Źródło albo przez „Assign projection”.</translation>
    </message>
    <message>
      <source>Some features lie outside the area of use of {crs}. Check the CRS, and that easting and northing are not swapped.</source>
      <translation>Część obiektów leży poza obszarem stosowania {crs}. Sprawdź układ oraz czy współrzędne wschodnia i północna nie są zamienione.</translation>
    </message>
    <message>
      <source>The field {name} is too narrow for {value}. Widen it with 'Refactor fields'.</source>
      <translation>Pole {name} jest za wąskie na {value}. Poszerz je przez „Refactor fields”.</translation>
    </message>
    <message>
      <source>{type} on the layer '{layer}' (handle '{handle}', line {line})</source>
      <translation>Element {type} na warstwie „{layer}” (uchwyt „{handle}”, wiersz {line})</translation>
    </message>
    <message>
      <source>'{name}' is cut short: it does not end with EOF. Copy or export the drawing again.</source>
      <translation>Plik „{name}” jest ucięty: nie kończy się znacznikiem EOF. Skopiuj lub wyeksportuj rysunek ponownie.</translation>
    </message>
    <message>
      <source>'{name}' has an entity of over {limit} MB, which is past the limit. Split or remove it in a CAD program.</source>
      <translation>Plik „{name}” ma element większy niż {limit} MB, co przekracza limit. Podziel go lub usuń w programie CAD.</translation>
    </message>
    <message>
      <source>'{name}' is damaged: line {line} should be a group code, and is '{text}'. Recover the drawing in a CAD program, and save it again.</source>
      <translation>Plik „{name}” jest uszkodzony: wiersz {line} powinien być kodem grupy, a zawiera „{text}”. Napraw rysunek w programie CAD i zapisz go ponownie.</translation>
    </message>
    <message>
      <source>not a DXF drawing</source>
      <translation>nie jest rysunkiem DXF</translation>
    </message>
    <message>
      <source>a binary DXF</source>
      <translation>jest binarnym plikiem DXF</translation>
    </message>
    <message>
      <source>a DWG drawing</source>
      <translation>jest rysunkiem DWG</translation>
    </message>
    <message>
      <source>'{name}' is {form}. Save the drawing as an ASCII DXF from a CAD program, and give that as INPUT.</source>
      <translation>Plik „{name}” {form}. Zapisz rysunek w programie CAD jako tekstowy DXF i podaj go jako INPUT.</translation>
    </message>
    <message>
      <source>its plane is not level</source>
      <translation>jego płaszczyzna nie jest pozioma</translation>
    </message>
    <message>
      <source>its type has no coordinates that can be rewritten</source>
      <translation>jego typ nie ma współrzędnych, które można przepisać</translation>
    </message>
    <message>
      <source>one of its numbers is missing or damaged</source>
      <translation>brakuje jednej z jego liczb albo jest ona uszkodzona</translation>
    </message>
    <message>
      <source>COLUMNS: '{text}' is not a full list of columns. Name each once, in order, from {roles}, with - for any other.</source>
      <translation>COLUMNS: „{text}” nie jest pełną listą kolumn. Wymień każdą raz, po kolei, spośród {roles}, a pozostałe oznacz -.</translation>
    </message>
    <message>
      <source>COLUMNS names more columns than the table has. Correct it.</source>
      <translation>COLUMNS wymienia więcej kolumn, niż ma tabela. Popraw to.</translation>
    </message>
    <message>
      <source>Each line needs an id, two old coordinates and two new ones, as in: nr x_old y_old x_new y_new.</source>
      <translation>Każdy wiersz wymaga numeru, dwóch współrzędnych pierwotnych i dwóch wtórnych, np.: nr x_old y_old x_new y_new.</translation>
    </message>
    <message>
      <source>In a local grid, any two columns could be the new coordinates. Head them x_old, y_old, x_new and y_new, or set COLUMNS.</source>
      <translation>W układzie lokalnym współrzędnymi wtórnymi mogą być dowolne dwie kolumny. Nadaj kolumnom nagłówki Xp, Yp, Xw i Yw albo ustaw COLUMNS.</translation>
    </message>
    <message>
      <source>The control points fit with either order of the axes. Set AXIS_ORDER. In Polish and Ukrainian lists, X is the northing.</source>
      <translation>Punkty dostosowania pasują przy obu kolejnościach osi. Ustaw AXIS_ORDER. W wykazach polskich i ukraińskich X to współrzędna północna.</translation>
    </message>
    <message>
      <source>The pairs look swapped: they fit the two CRSs only if the columns {old} are the old coordinates, those of the layer, and {new} the new ones. If so, say it in COLUMNS, such as id,new_north,new_east,old_north,old_east. With no headings, the old coordinates must come before the new ones.</source>
      <translation>Pary wyglądają na zamienione: pasują do obu układów tylko wtedy, gdy kolumny {old} to współrzędne pierwotne, czyli warstwy, a {new} wtórne. Jeśli tak jest, podaj to w COLUMNS, np. id,new_north,new_east,old_north,old_east. Bez nagłówków współrzędne pierwotne muszą stać przed wtórnymi.</translation>
    </message>
    <message>
      <source>The headings say the opposite, but the pairs fit the CRSs only this way.</source>
      <translation>Nagłówki mówią odwrotnie, ale pary pasują do układów tylko w ten sposób.</translation>
    </message>
    <message>
      <source>Either pair fits either CRS, and no heading tells them apart, so the first is taken as the old one. If it is not, set COLUMNS.</source>
      <translation>Każda para pasuje do obu układów, a nagłówki ich nie rozróżniają, więc pierwszą przyjęto za pierwotną. Jeśli nią nie jest, ustaw COLUMNS.</translation>
    </message>
    <message>
      <source>The old coordinates do not lie in the area of {crs}, the CRS of the layer. Check the layer's CRS, AXIS_ORDER and COLUMNS. {others}</source>
      <translation>Współrzędne pierwotne nie leżą w obszarze {crs}, czyli układu warstwy. Sprawdź układ warstwy, AXIS_ORDER i COLUMNS. {others}</translation>
    </message>
    <message>
      <source>The new coordinates do not lie in the area of {crs}. Check TARGET_CRS and AXIS_ORDER. {others}</source>
      <translation>Współrzędne wtórne nie leżą w obszarze {crs}. Sprawdź TARGET_CRS i AXIS_ORDER. {others}</translation>
    </message>
    <message>
      <source>The columns {names} are in degrees, and a fit works in the plane. Make a layer of each pair with 'Import coordinate list', where COLUMNS such as id,north,east,-,- and id,-,-,lat,lon choose the pair. Bring the one in degrees into a projected CRS with 'Migrate layer'. Then give the two as SOURCE and TARGET, in place of CONTROL.</source>
      <translation>Kolumny {names} są w stopniach, a wpasowanie działa na płaszczyźnie. Z każdej pary utwórz warstwę przez „Importuj wykaz współrzędnych”, gdzie parę wybiera COLUMNS, np. id,north,east,-,- oraz id,-,-,lat,lon. Tę w stopniach przelicz do układu płaskiego przez „Przenieś warstwę”. Potem podaj obie jako SOURCE i TARGET zamiast CONTROL.</translation>
    </message>
    <message>
      <source>In the columns {names}, only some points lie in the area of {crs}. The rows that begin with {rows} do not. {others} Delete the rows of the other zones, or convert their coordinates. For a project or a folder, ALL_ZONES takes old points in several zones.</source>
      <translation>W kolumnach {names} tylko część punktów leży w obszarze {crs}. Nie leżą w nim wiersze zaczynające się od {rows}. {others} Usuń wiersze z pozostałych stref albo przelicz ich współrzędne. Dla projektu lub folderu ALL_ZONES przyjmuje punkty pierwotne w kilku strefach.</translation>
    </message>
    <message>
      <source>Line {line} of the control points has '{text}' in the column use, and is used. Write 0 to exclude it, or 1.</source>
      <translation>Wiersz {line} punktów dostosowania ma „{text}” w kolumnie use i zostaje użyty. Wpisz 0, aby go wykluczyć, albo 1.</translation>
    </message>
    <message>
      <source>The table has more than {limit} rows.</source>
      <translation>Tabela ma więcej niż {limit} wierszy.</translation>
    </message>
    <message>
      <source>Control points, in {encoding}: the old northing and easting are the columns {old}, and the new ones {new}. {ids} {remark}</source>
      <translation>Punkty dostosowania, w kodowaniu {encoding}: pierwotne współrzędne północna i wschodnia to kolumny {old}, a wtórne {new}. {ids} {remark}</translation>
    </message>
    <message>
      <source>The points have no ids, and are numbered from 1.</source>
      <translation>Punkty nie mają numerów i są numerowane od 1.</translation>
    </message>
    <message>
      <source>The ids are in the column {column}.</source>
      <translation>Numery są w kolumnie {column}.</translation>
    </message>
    <message>
      <source>The table has blocks with different headers. Give it just one.</source>
      <translation>Tabela ma bloki o różnych nagłówkach. Zostaw tylko jeden.</translation>
    </message>
    <message>
      <source>Line {line}: the id '{id}' is empty or a duplicate. Give each point its own id.</source>
      <translation>Wiersz {line}: numer „{id}” jest pusty lub powtórzony. Nadaj każdemu punktowi własny numer.</translation>
    </message>
    <message>
      <source>'{path}' is not a file. Check the path.</source>
      <translation>„{path}” nie jest plikiem. Sprawdź ścieżkę.</translation>
    </message>
    <message>
      <source>This is an archive, or a workbook whose name does not end in .xlsx or .ods. Save the sheet as CSV.</source>
      <translation>To archiwum albo skoroszyt, którego nazwa nie kończy się na .xlsx ani .ods. Zapisz arkusz jako CSV.</translation>
    </message>
    <message>
      <source>ENCODING: '{name}' is unknown. Try utf-8, utf-16, cp1250 or cp1251.</source>
      <translation>ENCODING: „{name}” jest nieznane. Spróbuj utf-8, utf-16, cp1250 lub cp1251.</translation>
    </message>
    <message>
      <source>Line {line} is longer than 64 KB. A list has one point on each line.</source>
      <translation>Wiersz {line} jest dłuższy niż 64 KB. Wykaz ma jeden punkt w każdym wierszu.</translation>
    </message>
    <message>
      <source>The file is not UTF-8, and its code page is unclear. Set ENCODING, for instance to cp1250 (Polish, Croatian), cp1251 (Ukrainian), cp1252 or iso-8859-2.</source>
      <translation>Plik nie jest w UTF-8, a jego strona kodowa jest niejasna. Ustaw ENCODING, np. na cp1250 (polski, chorwacki), cp1251 (ukraiński), cp1252 lub iso-8859-2.</translation>
    </message>
    <message>
      <source>This is a binary file, not a text list. If it is a GIS layer, add it to QGIS instead.</source>
      <translation>To plik binarny, a nie wykaz tekstowy. Jeśli to warstwa GIS, dodaj ją do QGIS.</translation>
    </message>
    <message>
      <source>The file is not valid {name}. Set ENCODING to its own.</source>
      <translation>Plik nie jest poprawnym {name}. Ustaw w ENCODING jego właściwe kodowanie.</translation>
    </message>
    <message>
      <source>The list states feet, so its heights are converted.</source>
      <translation>Wykaz podaje stopy, więc wysokości są przeliczane.</translation>
    </message>
    <message>
      <source>The list has latitudes and longitudes, which need a CRS. Set CRS to theirs, such as EPSG:4326 for WGS84 or EPSG:4258 for ETRS89.</source>
      <translation>Wykaz zawiera szerokości i długości, które wymagają układu. Ustaw go w CRS, np. EPSG:4326 dla WGS84 albo EPSG:4258 dla ETRS89.</translation>
    </message>
    <message>
      <source>The list has latitudes and longitudes, but {crs} is projected. Set CRS to the geographic CRS of the list.</source>
      <translation>Wykaz zawiera szerokości i długości, ale {crs} jest układem płaskim. Ustaw w CRS układ geograficzny wykazu.</translation>
    </message>
    <message>
      <source>The header says that the angles are packed. Set ANGLE_FORMAT.</source>
      <translation>Według nagłówka kąty są zapisane bez separatorów. Ustaw ANGLE_FORMAT.</translation>
    </message>
    <message>
      <source>The decimal degrees all look like DD.MMSS: no minutes or seconds reach 60. If that is what they are, set ANGLE_FORMAT, or points will be up to 40 km off.</source>
      <translation>Wszystkie stopnie dziesiętne wyglądają jak DD.MMSS: minuty ani sekundy nie osiągają 60. Jeśli nimi są, ustaw ANGLE_FORMAT, inaczej punkty będą przesunięte nawet o 40 km.</translation>
    </message>
    <message>
      <source>COLUMNS: X and Y can be read in two ways. Write {first} if X is the northing, as in Polish and Ukrainian lists, or {second} if it is the easting.</source>
      <translation>COLUMNS: X i Y można odczytać na dwa sposoby. Wpisz {first}, jeśli X wskazuje północ, jak w wykazach polskich i ukraińskich, albo {second}, jeśli wschód.</translation>
    </message>
    <message>
      <source>COLUMNS: '{text}' is not a full list of columns. Name each once, in order, from {roles}, with - for any other: for instance id,north,east,h. x, y, z are geocentric.</source>
      <translation>COLUMNS: „{text}” nie jest pełną listą kolumn. Wymień każdą raz, po kolei, spośród {roles}, a pozostałe oznacz -: np. id,north,east,h. x, y, z są geocentryczne.</translation>
    </message>
    <message>
      <source>Its coordinates are not plain eastings and northings, or decimal degrees. Use 'Import coordinate list', 'Migrate layer' and 'Export coordinate list'.</source>
      <translation>Jego współrzędne nie są zwykłymi współrzędnymi płaskimi ani stopniami dziesiętnymi. Użyj „Importuj wykaz współrzędnych”, „Przenieś warstwę” i „Eksportuj wykaz współrzędnych”.</translation>
    </message>
    <message>
      <source>Its numbers are unlike the list's coordinates: observations or velocities?</source>
      <translation>Jego liczby nie przypominają współrzędnych z wykazu: obserwacje lub prędkości?</translation>
    </message>
    <message>
      <source>It stands before the header.</source>
      <translation>Stoi przed nagłówkiem.</translation>
    </message>
    <message>
      <source>Encoding: {encoding}. Separator: {separator}. Columns, and so the axis order: {columns}. Data starts after line {line}.</source>
      <translation>Kodowanie: {encoding}. Separator: {separator}. Kolumny, a więc i kolejność osi: {columns}. Dane zaczynają się po wierszu {line}.</translation>
    </message>
    <message>
      <source>The block under '{header}' does not hold coordinates.</source>
      <translation>Blok pod „{header}” nie zawiera współrzędnych.</translation>
    </message>
    <message>
      <source>The block has another kind of coordinates than the first. Import it by itself.</source>
      <translation>Blok ma inny rodzaj współrzędnych niż pierwszy. Zaimportuj go osobno.</translation>
    </message>
    <message>
      <source>It lies outside the area of {crs}, and fits {others}.</source>
      <translation>Leży poza obszarem {crs}, a pasuje do {others}.</translation>
    </message>
    <message>
      <source>Some points, the first on line {line}, lie outside the area of {crs}. Check the CRS and the order of the axes. {others}</source>
      <translation>Niektóre punkty, pierwszy w wierszu {line}, leżą poza obszarem {crs}. Sprawdź układ i kolejność osi. {others}</translation>
    </message>
    <message>
      <source>Some heights are over 20 km. Check their column and their unit.</source>
      <translation>Niektóre wysokości przekraczają 20 km. Sprawdź ich kolumnę i jednostkę.</translation>
    </message>
    <message>
      <source>Line {line} looks like a point, but is a comment.</source>
      <translation>Wiersz {line} wygląda na punkt, ale jest komentarzem.</translation>
    </message>
    <message>
      <source>The heights are those of '{name}'.</source>
      <translation>Wysokości pochodzą z „{name}”.</translation>
    </message>
    <message>
      <source>The columns {names} mean the same. Say which to use in COLUMNS.</source>
      <translation>Kolumny {names} znaczą to samo. Wskaż w COLUMNS, której użyć.</translation>
    </message>
    <message>
      <source>The column {name} holds numbers, and is not read as the height. If it is, name it h in COLUMNS; if not, put - for it there.</source>
      <translation>Kolumna {name} zawiera liczby i nie jest czytana jako wysokość. Jeśli nią jest, nazwij ją h w COLUMNS; jeśli nie, wpisz tam dla niej -.</translation>
    </message>
    <message>
      <source>The column {name} holds whole numbers, and is read as the height. If they are codes, put - for it in COLUMNS to keep them as a field; if not, name it h there.</source>
      <translation>Kolumna {name} zawiera liczby całkowite i jest czytana jako wysokość. Jeśli to kody, wpisz dla niej - w COLUMNS, aby zachować je jako pole; jeśli nie, nazwij ją tam h.</translation>
    </message>
    <message>
      <source>The coordinates are those of {names}.</source>
      <translation>Współrzędne pochodzą z {names}.</translation>
    </message>
    <message>
      <source>The header names the axes, so AXIS_ORDER is not used.</source>
      <translation>Nagłówek nazywa osie, więc parametr AXIS_ORDER nie jest używany.</translation>
    </message>
    <message>
      <source>The columns {names} hold metres, and are read as northing and easting. Check the result on a map.</source>
      <translation>Kolumny {names} zawierają metry i są czytane jako współrzędna północna i wschodnia. Sprawdź wynik na mapie.</translation>
    </message>
    <message>
      <source>Either order of the axes puts the points in the area of {crs}. Set AXIS_ORDER, or COLUMNS. In Polish and Ukrainian lists, X is the northing.</source>
      <translation>Przy każdej kolejności osi punkty leżą w obszarze {crs}. Ustaw AXIS_ORDER albo COLUMNS. W wykazach polskich i ukraińskich X wskazuje północ.</translation>
    </message>
    <message>
      <source>Two pairs of columns could be the coordinates: {first}; and {second}. Name one in COLUMNS, with - for the other, such as id,north,east,-,-.</source>
      <translation>Współrzędnymi mogą być dwie pary kolumn: {first}; oraz {second}. Wskaż jedną w COLUMNS, z - dla drugiej, np. id,north,east,-,-.</translation>
    </message>
    <message>
      <source>It is unclear which columns are the coordinates. Set COLUMNS, such as id,north,east,h or id,lat,lon,h.</source>
      <translation>Nie wiadomo, które kolumny są współrzędnymi. Ustaw COLUMNS, np. id,north,east,h lub id,lat,lon,h.</translation>
    </message>
    <message>
      <source>The coordinates lie outside the area of {crs}, in either order. {remedy}</source>
      <translation>Współrzędne leżą poza obszarem {crs}, przy każdej kolejności. {remedy}</translation>
    </message>
    <message>
      <source>The numbers fit {others}. Correct CRS, or set COLUMNS.</source>
      <translation>Liczby pasują do {others}. Popraw CRS albo ustaw COLUMNS.</translation>
    </message>
    <message>
      <source>For a local grid, leave CRS empty and set AXIS_ORDER. Packed angles such as 510643.78 need ANGLE_FORMAT. Otherwise check CRS, or set COLUMNS.</source>
      <translation>Dla układu lokalnego zostaw CRS pusty i ustaw AXIS_ORDER. Kąty zapisane łącznie, jak 510643.78, wymagają ANGLE_FORMAT. W innym razie sprawdź CRS albo ustaw COLUMNS.</translation>
    </message>
    <message>
      <source>This is a row of totals. If it is a point, give it another id.</source>
      <translation>To wiersz podsumowania. Jeśli jest punktem, nadaj mu inny numer.</translation>
    </message>
    <message>
      <source>'{text}' may have a thousands mark. Write it with the list's decimal mark.</source>
      <translation>„{text}” może zawierać separator tysięcy. Zapisz tę liczbę ze znakiem dziesiętnym używanym w wykazie.</translation>
    </message>
    <message>
      <source>The row has too many or too few values. Check its separators and decimal marks, and put text with spaces in quotes.</source>
      <translation>Wiersz ma za dużo lub za mało wartości. Sprawdź separatory i znaki dziesiętne, a tekst ze spacjami ujmij w cudzysłów.</translation>
    </message>
    <message>
      <source>The height is missing. To do without heights, put - for h in COLUMNS.</source>
      <translation>Brak wysokości. Aby pominąć wysokości, wpisz w COLUMNS - zamiast h.</translation>
    </message>
    <message>
      <source>The value of {role} is missing.</source>
      <translation>Brak wartości {role}.</translation>
    </message>
    <message>
      <source>The file has over {limit} different headers. Split it.</source>
      <translation>Plik ma ponad {limit} różnych nagłówków. Podziel go.</translation>
    </message>
    <message>
      <source>This file is in the format {name}, which is not a plain list and is not read here. Export its points as text from the program that made it.</source>
      <translation>Ten plik jest w formacie {name}, który nie jest zwykłym wykazem i nie jest tu czytany. Wyeksportuj jego punkty jako tekst z programu, który go utworzył.</translation>
    </message>
    <message>
      <source>No usable row: none of the first lines has two numbers. A list has one point on each line, with its values separated by tabs, semicolons, commas, pipes or spaces.</source>
      <translation>Brak użytecznych wierszy: żaden z pierwszych nie zawiera dwóch liczb. Wykaz ma jeden punkt w wierszu, z wartościami oddzielonymi tabulatorami, średnikami, przecinkami, kreskami pionowymi lub spacjami.</translation>
    </message>
    <message>
      <source>The list has more than {limit} columns.</source>
      <translation>Wykaz ma więcej niż {limit} kolumn.</translation>
    </message>
    <message>
      <source>The server sent nothing for {seconds} s. Check the connection, and the proxy and the timeout in Settings &gt; Options &gt; Network.</source>
      <translation>Serwer niczego nie przesłał przez {seconds} s. Sprawdź połączenie oraz serwer pośredniczący i limit czasu w Ustawienia &gt; Opcje &gt; Sieć.</translation>
    </message>
    <message>
      <source>The download failed: {reason}.</source>
      <translation>Pobieranie nie powiodło się: {reason}.</translation>
    </message>
    <message>
      <source>{warning} The layers concerned ({count}): {names}.</source>
      <translation>{warning} Dotyczy warstw ({count}): {names}.</translation>
    </message>
    <message>
      <source>'{layer}': {warning}</source>
      <translation>„{layer}”: {warning}</translation>
    </message>
    <message>
      <source>Further warnings, earlier in this log: {count}.</source>
      <translation>Dalsze ostrzeżenia, wcześniej w tym dzienniku: {count}.</translation>
    </message>
    <message>
      <source>“{label}”</source>
      <translation>„{label}”</translation>
    </message>
    <message>
      <source>It declares no CRS.</source>
      <translation>Nie deklaruje układu.</translation>
    </message>
    <message>
      <source>Give its CRS in INVENTORY, which 'Recognise CRS' (geodesy:identifycrs) writes.</source>
      <translation>Podaj jego układ w INVENTORY, który zapisuje „Rozpoznaj układ współrzędnych” (geodesy:identifycrs).</translation>
    </message>
    <message>
      <source>Its numbers fit both {source} and the target, {target}, so it may have been moved already. {remedy}</source>
      <translation>Jego liczby pasują zarówno do {source}, jak i do układu docelowego, {target}, więc mógł już zostać przeniesiony. {remedy}</translation>
    </message>
    <message>
      <source>Its CRS is SOURCE_CRS, which its numbers fit.</source>
      <translation>Przyjęto układ SOURCE_CRS, do którego pasują jego liczby.</translation>
    </message>
    <message>
      <source>It declares {crs}, which cannot be right, and is taken as in {source}. Check it on a map, or confirm that in INVENTORY.</source>
      <translation>Deklaruje {crs}, co nie może być prawdą, więc przyjęto {source}. Sprawdź go na mapie albo potwierdź to w INVENTORY.</translation>
    </message>
    <message>
      <source>It declares {crs}, but its numbers fit {source} too, in another region. {remedy}</source>
      <translation>Deklaruje {crs}, ale jego liczby pasują też do {source}, w innym regionie. {remedy}</translation>
    </message>
    <message>
      <source>Its CRS, {crs}, is the inventory's.</source>
      <translation>Jego układ, {crs}, pochodzi ze spisu.</translation>
    </message>
    <message>
      <source>Correct the inventory.</source>
      <translation>Popraw spis.</translation>
    </message>
    <message>
      <source>Exchange X and Y first, as with 'Swap X and Y coordinates'.</source>
      <translation>Najpierw zamień X i Y, np. przez „Swap X and Y coordinates”.</translation>
    </message>
    <message>
      <source>The inventory gives it {crs}, which would put it in the wrong place. {others} {remedy}</source>
      <translation>Spis podaje dla niego {crs}, co umieściłoby go w złym miejscu. {others} {remedy}</translation>
    </message>
    <message>
      <source>It is in a local grid. Move it with 'Migrate layer' and control points.</source>
      <translation>Jest w układzie lokalnym. Użyj „Przenieś warstwę” z punktami dostosowania.</translation>
    </message>
    <message>
      <source>It is in {crs}. To move it too, turn ALL_ZONES on.</source>
      <translation>Jest w {crs}. Aby przenieść i jego, włącz ALL_ZONES.</translation>
    </message>
    <message>
      <source>It is in {crs}, on another old datum. Run this on the new folder, with that SOURCE_CRS.</source>
      <translation>Jest w {crs}, w innym starym układzie odniesienia. Uruchom to na nowym folderze, z takim SOURCE_CRS.</translation>
    </message>
    <message>
      <source>It is a view that does not follow its tables. Save it as a table.</source>
      <translation>To widok, który nie podąża za swoimi tabelami. Zapisz go jako tabelę.</translation>
    </message>
    <message>
      <source>QGIS cannot open a path that has a | in it. Rename it.</source>
      <translation>QGIS nie otwiera ścieżki ze znakiem |. Zmień nazwę.</translation>
    </message>
    <message>
      <source>It is a raster that shares its file. Export it as a GeoTIFF.</source>
      <translation>To raster, który dzieli plik z innymi danymi. Wyeksportuj go jako GeoTIFF.</translation>
    </message>
    <message>
      <source>It cannot be read, so it may be damaged, or lack some of its files. Restore it from a backup. {reason}</source>
      <translation>Nie da się go odczytać, więc może być uszkodzony albo brakuje części jego plików. Przywróć go z kopii zapasowej. {reason}</translation>
    </message>
    <message>
      <source>Its format is not read here. Export it from the program that made it.</source>
      <translation>Ten format nie jest tu czytany. Wyeksportuj dane z programu, w którym powstały.</translation>
    </message>
    <message>
      <source>A DWG drawing is not read here. Save it as DXF beside it.</source>
      <translation>Rysunek DWG nie jest tu czytany. Zapisz go obok jako DXF.</translation>
    </message>
    <message>
      <source>It only refers to other files. Build it again from the moved ones.</source>
      <translation>Tylko odwołuje się do innych plików. Zbuduj go ponownie z przeniesionych.</translation>
    </message>
    <message>
      <source>It is an archive with datasets in it. Unpack it into the folder.</source>
      <translation>To spakowane archiwum ze zbiorami danych. Rozpakuj je do folderu.</translation>
    </message>
    <message>
      <source>It places a picture that is missing, or that GDAL does not find by its name.</source>
      <translation>Określa położenie obrazu, którego brakuje albo którego GDAL nie znajduje po nazwie.</translation>
    </message>
    <message>
      <source>These project files are copied unchanged, and still have the old CRS: {names}. Move each old one with 'Migrate a whole project' (geodesy:migrateproject), and give it this run's transformation.json in TRANSFORMATION.</source>
      <translation>Te pliki projektów skopiowano bez zmian i nadal mają stary układ: {names}. Przenieś każdy stary przez „Przenieś cały projekt” (geodesy:migrateproject), podając w TRANSFORMATION plik transformation.json z tego przebiegu.</translation>
    </message>
    <message>
      <source>It is copied unchanged. {cause}</source>
      <translation>Skopiowano bez zmian. {cause}</translation>
    </message>
    <message>
      <source>It is in {crs}.</source>
      <translation>Jest w {crs}.</translation>
    </message>
    <message>
      <source>It is not in the new folder. {cause}</source>
      <translation>Nie ma go w nowym folderze. {cause}</translation>
    </message>
    <message>
      <source>It is a link to {name}. Make it again.</source>
      <translation>To dowiązanie do {name}. Utwórz je ponownie.</translation>
    </message>
    <message>
      <source>It is a link that leads out of the folder, or nowhere, and is not followed. If its data belongs here, put that in its place.</source>
      <translation>To dowiązanie prowadzące poza folder albo donikąd, więc jest pomijane. Jeśli jego dane tu należą, umieść je w jego miejscu.</translation>
    </message>
    <message>
      <source>It is neither a file nor a folder.</source>
      <translation>To ani plik, ani folder.</translation>
    </message>
    <message>
      <source>'{path}' is not a folder. Check the path.</source>
      <translation>„{path}” nie jest folderem. Sprawdź ścieżkę.</translation>
    </message>
    <message>
      <source>The folder holds over {limit} files. Take its sub-folders one at a time. A saved transformation keeps such runs alike.</source>
      <translation>Folder zawiera ponad {limit} plików. Przetwórz jego podfoldery po kolei. Zapisana transformacja zapewni zgodność tych przebiegów.</translation>
    </message>
    <message>
      <source>Give NEAR, to rule out those that would put it elsewhere.</source>
      <translation>Podaj NEAR, aby wykluczyć te, które umieściłyby dane gdzie indziej.</translation>
    </message>
    <message>
      <source>A smaller NEAR may rule some out.</source>
      <translation>Mniejszy NEAR może niektóre wykluczyć.</translation>
    </message>
    <message>
      <source>These have the same definition, so any of them will do.</source>
      <translation>Mają tę samą definicję, więc wystarczy dowolny z nich.</translation>
    </message>
    <message>
      <source>Some differ only in their datum, by up to a few hundred metres, which numbers cannot tell. Look it up in the records, or lay the data over an orthophoto in each of them.</source>
      <translation>Niektóre różnią się tylko układem odniesienia, o najwyżej kilkaset metrów, czego liczby nie zdradzą. Sprawdź to w dokumentacji albo nałóż dane na ortofotomapę w każdym z nich.</translation>
    </message>
    <message>
      <source>It declares {crs}, which would put it in the wrong place. {others}</source>
      <translation>Deklaruje {crs}, co umieściłoby go w złym miejscu. {others}</translation>
    </message>
    <message>
      <source>The numbers fit the CRS that it declares.</source>
      <translation>Liczby pasują do deklarowanego układu.</translation>
    </message>
    <message>
      <source>It has no coordinates to judge by.</source>
      <translation>Nie ma współrzędnych, które można by ocenić.</translation>
    </message>
    <message>
      <source>The numbers fit the CRS that it declares, but it lies outside NEAR.</source>
      <translation>Liczby pasują do deklarowanego układu, ale dane leżą poza NEAR.</translation>
    </message>
    <message>
      <source>It has several pairs of coordinates, as a table of control points does. They fit {others}. Only if one pair is to be replaced by new numbers, give its CRS.</source>
      <translation>Ma kilka par współrzędnych, jak tabela punktów dostosowania. Pasują one do {others}. Podaj układ tylko wtedy, gdy jedna para ma zostać zastąpiona nowymi liczbami.</translation>
    </message>
    <message>
      <source>The numbers fit only {crs}.</source>
      <translation>Liczby pasują tylko do {crs}.</translation>
    </message>
    <message>
      <source>The numbers, around {x} and {y}, fit no CRS that was tried.</source>
      <translation>Liczby, około {x} i {y}, nie pasują do żadnego ze sprawdzonych układów.</translation>
    </message>
    <message>
      <source>If it is in another country, give NEAR.</source>
      <translation>Jeśli dane leżą w innym kraju, podaj NEAR.</translation>
    </message>
    <message>
      <source>Check NEAR, or leave it empty.</source>
      <translation>Sprawdź NEAR albo zostaw go pustym.</translation>
    </message>
    <message>
      <source>If they are of a local grid, only control points can place them.</source>
      <translation>Jeśli są w układzie lokalnym, umiejscowią je tylko punkty dostosowania.</translation>
    </message>
    <message>
      <source>It cannot be read as a table: {reason}.</source>
      <translation>Nie da się go odczytać jako tabeli: {reason}.</translation>
    </message>
    <message>
      <source>The lines {first} and {second} give '{layer}' two CRSs. Delete one of them.</source>
      <translation>Wiersze {first} i {second} podają dla „{layer}” dwa układy. Usuń jeden z nich.</translation>
    </message>
    <message>
      <source>None of its rows names a dataset of this folder. They begin with {rows}. Give the inventory of this very folder.</source>
      <translation>Żaden z jego wierszy nie wskazuje zbioru danych z tego folderu. Zaczynają się od {rows}. Podaj spis tego właśnie folderu.</translation>
    </message>
    <message>
      <source>These lines of the inventory name no dataset of the folder, so their CRS is not used: {rows}. Correct their path and layer, or delete them.</source>
      <translation>Te wiersze spisu nie wskazują żadnego zbioru danych w folderze, więc ich układ nie jest użyty: {rows}. Popraw w nich path i layer albo je usuń.</translation>
    </message>
    <message>
      <source>Line {line}: '{text}' is not one CRS. In the column crs, write one code such as EPSG:2174, or nothing.</source>
      <translation>Wiersz {line}: „{text}” nie jest jednym układem. W kolumnie crs wpisz jeden kod, np. EPSG:2174, albo nic.</translation>
    </message>
    <message>
      <source>It has no header with the columns path and crs. Give the table that 'Recognise CRS' (geodesy:identifycrs) has written, with its header.</source>
      <translation>Nie ma nagłówka z kolumnami path i crs. Podaj tabelę, którą zapisał algorytm „Rozpoznaj układ współrzędnych” (geodesy:identifycrs), razem z nagłówkiem.</translation>
    </message>
    <message>
      <source>{old} is copied as {new}, since the run needs its name.</source>
      <translation>{old} skopiowano jako {new}, bo ten przebieg potrzebuje jego nazwy.</translation>
    </message>
    <message>
      <source>Another file has its name there. Rename one of the two.</source>
      <translation>Inny plik ma tam jego nazwę. Zmień nazwę jednego z nich.</translation>
    </message>
    <message>
      <source>it does not read back whole</source>
      <translation>nie daje się odczytać w całości</translation>
    </message>
    <message>
      <source>The new folder needs at least {needed} MB, and its disk has {free} MB free. Make room there, or choose another place.</source>
      <translation>Nowy folder potrzebuje co najmniej {needed} MB, a na jego dysku jest wolne {free} MB. Zwolnij tam miejsce albo wybierz inne.</translation>
    </message>
    <message>
      <source>No difference was found in {count} features.</source>
      <translation>Nie znaleziono różnic. Porównane obiekty: {count}.</translation>
    </message>
    <message>
      <source>The layers differ. Features compared: {count}; changed: {changed}; missing: {missing}; extra: {extra}.</source>
      <translation>Warstwy się różnią. Obiekty porównane: {count}; zmienione: {changed}; brakujące: {missing}; dodatkowe: {extra}.</translation>
    </message>
    <message>
      <source>The field {name} has the same value in several features, which may be paired wrongly. Set KEY to a field that tells them apart.</source>
      <translation>Pole {name} ma tę samą wartość w kilku obiektach, więc pary mogą być błędne. Ustaw KEY na pole, które je rozróżnia.</translation>
    </message>
    <message>
      <source>Features are paired by the field {name}.</source>
      <translation>Obiekty są łączone w pary według pola {name}.</translation>
    </message>
    <message>
      <source>Features are paired by their order, since no key is in both layers.</source>
      <translation>Obiekty są łączone w pary według kolejności, bo warstwy nie mają wspólnego klucza.</translation>
    </message>
    <message>
      <source>The row numbers in {name} are not compared.</source>
      <translation>Numery wierszy w polu {name} nie są porównywane.</translation>
    </message>
    <message>
      <source>'{layer}' lacks these fields, so their values count as lost: {names}.</source>
      <translation>W warstwie '{layer}' brakuje tych pól, więc ich wartości uznaje się za utracone: {names}.</translation>
    </message>
    <message>
      <source>Only '{layer}' has these fields, so they are not compared: {names}.</source>
      <translation>Te pola ma tylko warstwa '{layer}', więc nie są porównywane: {names}.</translation>
    </message>
    <message>
      <source>The layers are in {first} and in {second}, so positions were not compared. Parts, vertices and attributes were. To compare positions too, give TRANSFORMATION.</source>
      <translation>Warstwy są w układach {first} i {second}, więc położeń nie porównano. Porównano części, wierzchołki i atrybuty. Aby porównać też położenia, podaj TRANSFORMATION.</translation>
    </message>
    <message>
      <source>'{layer}' cannot be opened, so it is not in the copy. Keep the old file.</source>
      <translation>Nie można otworzyć „{layer}”, więc nie ma tego w kopii. Zachowaj stary plik.</translation>
    </message>
    <message>
      <source>'{layer}' has further geometries, which are not in the copy: {names}. Save each as a layer of its own, and add those to the project.</source>
      <translation>„{layer}” ma dodatkowe geometrie, których nie ma w kopii: {names}. Zapisz każdą jako osobną warstwę i dodaj je do projektu.</translation>
    </message>
    <message>
      <source>Stored in a GeoPackage, in place of its own format.</source>
      <translation>Zapisano w GeoPackage zamiast we własnym formacie.</translation>
    </message>
    <message>
      <source>The filter of '{layer}' does not work alike in a GeoPackage, so the layer shows all its features. Write it again in SQLite's SQL: '{filter}'</source>
      <translation>Filtr warstwy „{layer}” działa w GeoPackage inaczej, więc warstwa pokazuje wszystkie obiekty. Zapisz go ponownie w SQL bazy SQLite: „{filter}”</translation>
    </message>
    <message>
      <source>row {row} is not that of the source</source>
      <translation>wiersz {row} jest inny niż w źródle</translation>
    </message>
    <message>
      <source>HEIGHT_FIELDS: no layer that moves has a field '{name}'. Check the spelling.</source>
      <translation>HEIGHT_FIELDS: żadna z przenoszonych warstw nie ma pola „{name}”. Sprawdź pisownię.</translation>
    </message>
    <message>
      <source>TERRAINS: '{name}' is none of the raster layers that move: {names}.</source>
      <translation>TERRAINS: „{name}” nie jest żadną z przenoszonych warstw rastrowych: {names}.</translation>
    </message>
    <message>
      <source>These rasters may hold heights, which are not converted: {names}. If they do, name them in TERRAINS.</source>
      <translation>Te rastry mogą zawierać wysokości, które nie są przeliczane: {names}. Jeśli tak, podaj je w TERRAINS.</translation>
    </message>
    <message>
      <source>'{layer}' is left as it is. {cause}</source>
      <translation>„{layer}” pozostaje bez zmian. {cause}</translation>
    </message>
    <message>
      <source>These tables of {file} are on another old datum, or have no CRS, and are copied unchanged: {names}. To move one, add it to the project, in the source CRS.</source>
      <translation>Te tabele pliku {file} są w innym starym układzie odniesienia albo nie mają układu i są kopiowane bez zmian: {names}. Aby którąś przenieść, dodaj ją do projektu w układzie pierwotnym.</translation>
    </message>
    <message>
      <source>The rasters and projects within {file} are copied unchanged: {names}. Do not use them with the moved tables.</source>
      <translation>Rastry i projekty wewnątrz {file} są kopiowane bez zmian: {names}. Nie używaj ich z przeniesionymi tabelami.</translation>
    </message>
    <message>
      <source>it does not take the new CRS</source>
      <translation>nie przyjmuje nowego układu</translation>
    </message>
    <message>
      <source>A workbook cannot be rewritten. Save its sheet as CSV beside it.</source>
      <translation>Skoroszytu nie da się przepisać. Zapisz jego arkusz obok jako CSV.</translation>
    </message>
    <message>
      <source>MapInfo's texts and styles are kept in fields.</source>
      <translation>Teksty i style MapInfo są zachowane w polach.</translation>
    </message>
    <message>
      <source>Something here is still of the old system: {signs}. Correct it in the new copy, unless it is meant to stay.</source>
      <translation>Coś tutaj nadal należy do starego układu: {signs}. Popraw to w nowej kopii, chyba że ma tak zostać.</translation>
    </message>
    <message>
      <source>its fields are not those that were written</source>
      <translation>pola są inne niż zapisane</translation>
    </message>
    <message>
      <source>As many layers are in one of {crss} as in another. Choose one in SOURCE_CRS.</source>
      <translation>W każdym z układów {crss} jest tyle samo warstw. Wybierz jeden w SOURCE_CRS.</translation>
    </message>
    <message>
      <source>These layers are missing or cannot be opened, and stay as they are: {names}. Repair their data sources, or close any program that locks them, and run this again.</source>
      <translation>Tych warstw brakuje albo nie można ich otworzyć, więc zostają bez zmian: {names}. Napraw ich źródła danych albo zamknij program, który je blokuje, i uruchom ponownie.</translation>
    </message>
    <message>
      <source>Angles turned: {names}.</source>
      <translation>Obrócono kąty: {names}.</translation>
    </message>
    <message>
      <source>Positions moved: {names}.</source>
      <translation>Przeniesiono położenia: {names}.</translation>
    </message>
    <message>
      <source>These fields of '{layer}' look like old coordinates or areas, and are not changed: {names}. Compute them again if they should be the new ones.</source>
      <translation>Te pola warstwy „{layer}” wyglądają na stare współrzędne lub pola powierzchni i nie są zmieniane: {names}. Oblicz je ponownie, jeśli mają zawierać nowe.</translation>
    </message>
    <message>
      <source>Its labels show the old heights, from {names}. Label it with the new fields.</source>
      <translation>Jej etykiety pokazują stare wysokości, z {names}. Użyj w etykietach nowych pól.</translation>
    </message>
    <message>
      <source>it does not end as its source does</source>
      <translation>plik kończy się inaczej niż źródło</translation>
    </message>
    <message>
      <source>line {line} of the source is not in it as it should be</source>
      <translation>wiersz {line} źródła nie został zapisany tak, jak powinien</translation>
    </message>
    <message>
      <source>'{name}' does not lie in {crs}: it is around X = {x}, Y = {y}. {remedy}</source>
      <translation>Rysunek „{name}” nie leży w {crs}: znajduje się około X = {x}, Y = {y}. {remedy}</translation>
    </message>
    <message>
      <source>That fits {others}. Check SOURCE_CRS.</source>
      <translation>To pasuje do {others}. Sprawdź SOURCE_CRS.</translation>
    </message>
    <message>
      <source>For a local grid, leave SOURCE_CRS empty and give CONTROL.</source>
      <translation>Dla układu lokalnego zostaw SOURCE_CRS puste i podaj CONTROL.</translation>
    </message>
    <message>
      <source>the control points</source>
      <translation>punktów dostosowania</translation>
    </message>
    <message>
      <source>with X and Y swapped</source>
      <translation>po zamianie X i Y</translation>
    </message>
    <message>
      <source>Exchange them in a CAD program, so that X is the easting.</source>
      <translation>Zamień je w programie CAD, tak aby X było współrzędną wschodnią.</translation>
    </message>
    <message>
      <source>if it is in millimetres</source>
      <translation>wtedy, gdy jest w milimetrach</translation>
    </message>
    <message>
      <source>Scale it by 0.001 about 0,0 in a CAD program.</source>
      <translation>Przeskaluj go przez 0.001 względem 0,0 w programie CAD.</translation>
    </message>
    <message>
      <source>if it is in centimetres</source>
      <translation>wtedy, gdy jest w centymetrach</translation>
    </message>
    <message>
      <source>Scale it by 0.01 about 0,0 in a CAD program.</source>
      <translation>Przeskaluj go przez 0.01 względem 0,0 w programie CAD.</translation>
    </message>
    <message>
      <source>'{name}' fits {what} only {condition}. {remedy}</source>
      <translation>Rysunek „{name}” pasuje do {what} tylko {condition}. {remedy}</translation>
    </message>
    <message>
      <source>it lies far from the rest of the map, where the transformation does not hold</source>
      <translation>leży daleko od reszty mapy, tam, gdzie transformacja nie obowiązuje</translation>
    </message>
    <message>
      <source>A drawing lies in a plane, and {name} is {crs}, which is not projected. Choose a projected CRS, or use 'Migrate layer' for the bare geometry.</source>
      <translation>Rysunek leży na płaszczyźnie, a {name} to {crs}, który nie jest układem płaskim. Wybierz układ płaski albo przenieś samą geometrię przez „Przenieś warstwę”.</translation>
    </message>
    <message>
      <source>{target} was read back. Its {count} entities have their types and layers, and only the numbers that were moved differ from the source.</source>
      <translation>Odczytano ponownie {target}. Elementy ({count}) mają swoje typy i warstwy, a od źródła różnią się tylko przeliczone liczby.</translation>
    </message>
    <message>
      <source>The axes of the two CRSs are mirror images, so the drawing's text and symbols would be too. Choose CRSs whose axes point east and north.</source>
      <translation>Osie obu układów są swoimi odbiciami lustrzanymi, więc odbite byłyby też teksty i symbole rysunku. Wybierz układy o osiach skierowanych na wschód i północ.</translation>
    </message>
    <message>
      <source>The drawing is scaled by {scale}. Its unit, and the sizes in its line types, styles and text formatting, are kept. Adjust them in a CAD program.</source>
      <translation>Rysunek jest skalowany przez {scale}. Jego jednostka oraz wielkości w rodzajach linii, stylach i formatowaniu tekstu pozostają bez zmian. Popraw je w programie CAD.</translation>
    </message>
    <message>
      <source>Entities that stay where they were: {count} ({types}). REPORT lists them.</source>
      <translation>Elementy pozostawione na miejscu: {count} ({types}). Wymienia je REPORT.</translation>
    </message>
    <message>
      <source>{entity} stays where it was: {cause}.</source>
      <translation>{entity} zostaje na miejscu: {cause}.</translation>
    </message>
    <message>
      <source>'{name}' has nothing in its model space.</source>
      <translation>Rysunek „{name}” nie ma niczego w obszarze modelu.</translation>
    </message>
    <message>
      <source>{entity} is so large that moving it as one piece leaves parts of it {distance} off. {remedy}</source>
      <translation>{entity} jest tak duży, że po przeniesieniu w całości jego części odbiegają o {distance}. {remedy}</translation>
    </message>
    <message>
      <source>far</source>
      <translation>dużą odległość</translation>
    </message>
    <message>
      <source>Move its file with 'Migrate raster', and attach that instead.</source>
      <translation>Przenieś jego plik przez „Przenieś warstwę rastrową” i dołącz wynik w jego miejsce.</translation>
    </message>
    <message>
      <source>Explode it in a CAD program first.</source>
      <translation>Najpierw rozbij go w programie CAD.</translation>
    </message>
    <message>
      <source>The drawing's geographic location still names the old place and CRS. Set it again in the CAD program.</source>
      <translation>Położenie geograficzne rysunku nadal wskazuje dawne miejsce i układ. Ustaw je ponownie w programie CAD.</translation>
    </message>
    <message>
      <source>The drawing keeps places for its annotation scales, which are not moved. If annotative text or symbols show at the old place, run ANNORESET on them.</source>
      <translation>Rysunek przechowuje położenia dla skal opisu, które nie są przenoszone. Jeśli opisowe teksty lub symbole pojawią się w dawnym miejscu, użyj na nich polecenia ANNORESET.</translation>
    </message>
    <message>
      <source>The drawing seems to have grid crosses at each round 50 m. They have moved with the map, and so do not mark the new grid. Delete them in a CAD program, and draw new ones.</source>
      <translation>Rysunek ma zapewne krzyże siatki co okrągłe 50 m. Przeniosły się razem z mapą, więc nie oznaczają nowej siatki. Usuń je w programie CAD i narysuj nowe.</translation>
    </message>
    <message>
      <source>{entity} stands at Z = 0, and the heights within its block are not converted. Explode it in a CAD program first.</source>
      <translation>{entity} stoi na Z = 0, a wysokości w jego bloku nie są przeliczane. Najpierw rozbij go w programie CAD.</translation>
    </message>
    <message>
      <source>Z values are converted. Heights that are written as text or attributes are not, and the file cannot record its height system.</source>
      <translation>Wartości Z są przeliczone. Wysokości zapisane jako teksty lub atrybuty nie są, a plik nie może zapisać swojego układu wysokości.</translation>
    </message>
    <message>
      <source>Hausbrandt's correction has a bump at each control point</source>
      <translation>korekta Hausbrandta ma garb przy każdym punkcie dostosowania</translation>
    </message>
    <message>
      <source>the triangulation has a crease along each edge</source>
      <translation>triangulacja ma załamanie wzdłuż każdego boku</translation>
    </message>
    <message>
      <source>the spline bends sharply between these points</source>
      <translation>funkcja sklejana ostro się wygina między tymi punktami</translation>
    </message>
    <message>
      <source>{refusal} The cause is the interpolation: {roughness}. The error can be met with INTERPOLATION set to {methods}. Migrate the layers with that too, or they will differ from the grid.</source>
      <translation>{refusal} Przyczyną jest interpolacja: {roughness}. Ten błąd można osiągnąć, ustawiając INTERPOLATION na {methods}. Warstwy przenieś tą samą metodą, inaczej będą się różnić od siatki.</translation>
    </message>
    <message>
      <source>its nodes are not those that were computed</source>
      <translation>węzły są inne niż obliczone</translation>
    </message>
    <message>
      <source>{target} was read back, and all its {count} nodes were compared.</source>
      <translation>Odczytano ponownie {target} i porównano wszystkie węzły ({count}).</translation>
    </message>
    <message>
      <source>transformed value of a field of ellipsoidal heights</source>
      <translation>przetransformowana wartość pola wysokości elipsoidalnych</translation>
    </message>
    <message>
      <source>new X minus old X</source>
      <translation>nowe X minus stare X</translation>
    </message>
    <message>
      <source>new Y minus old Y</source>
      <translation>nowe Y minus stare Y</translation>
    </message>
    <message>
      <source>new Z minus old Z</source>
      <translation>nowe Z minus stare Z</translation>
    </message>
    <message>
      <source>length of the geocentric shift</source>
      <translation>długość przemieszczenia geocentrycznego</translation>
    </message>
    <message>
      <source>change of latitude</source>
      <translation>zmiana szerokości</translation>
    </message>
    <message>
      <source>change of longitude</source>
      <translation>zmiana długości</translation>
    </message>
    <message>
      <source>change of ellipsoidal height</source>
      <translation>zmiana wysokości elipsoidalnej</translation>
    </message>
    <message>
      <source>A DXF drawing that is read or written as a layer may lose symbols, text and colours. To move one whole, use 'Migrate whole CAD drawing' (geodesy:migratedxf).</source>
      <translation>Rysunek DXF czytany lub zapisywany jako warstwa może stracić symbole, teksty i kolory. Aby przenieść go w całości, użyj „Przenieś zawartość rysunku CAD” (geodesy:migratedxf).</translation>
    </message>
    <message>
      <source>a height field in the new system</source>
      <translation>pole wysokości w nowym układzie</translation>
    </message>
    <message>
      <source>Only the selected features were taken.</source>
      <translation>Wzięto tylko zaznaczone obiekty.</translation>
    </message>
    <message>
      <source>Circular arcs are replaced by short segments, within 1 mm of them, since a circle on the map is not a circle in degrees. To keep arcs, stay in projected CRSs.</source>
      <translation>Łuki kołowe zastąpiono krótkimi odcinkami, odległymi od nich o najwyżej 1 mm, ponieważ okrąg na mapie nie jest okręgiem w stopniach. Aby zachować łuki, pozostań w układach płaskich.</translation>
    </message>
    <message>
      <source>Heights of '{old}' converted into '{new}'.</source>
      <translation>Wysokości z „{old}” przeliczono do „{new}”.</translation>
    </message>
    <message>
      <source>Every Z in '{layer}' is 0, so it seems to be flat, yet VERTICAL has converted the zeros. If they are not heights, turn it off, or run 'Drop M/Z values' first.</source>
      <translation>Każde Z w „{layer}” wynosi 0, więc warstwa wygląda na płaską, a mimo to VERTICAL przeliczył zera. Jeśli to nie są wysokości, wyłącz tę opcję albo uruchom najpierw „Drop M/Z values”.</translation>
    </message>
    <message>
      <source>The field {name} seems to be in {system} already, and is converted again. Check HEIGHT_FIELDS and VERTICAL.</source>
      <translation>Pole {name} wygląda na będące już w układzie {system}, a jest przeliczane ponownie. Sprawdź HEIGHT_FIELDS i VERTICAL.</translation>
    </message>
    <message>
      <source>Its columns would change between degrees and metres. Use 'Import coordinate list', 'Migrate layer' and 'Export coordinate list'.</source>
      <translation>Jego kolumny zmieniłyby się między stopniami a metrami. Użyj „Importuj wykaz współrzędnych”, „Przenieś warstwę” i „Eksportuj wykaz współrzędnych”.</translation>
    </message>
    <message>
      <source>None of its points can be moved. {cause}</source>
      <translation>Żadnego z jego punktów nie da się przenieść. {cause}</translation>
    </message>
    <message>
      <source>Lines that keep their old coordinates ({count}): {lines}. The first stays for this reason: {cause} Correct them, and run this again.</source>
      <translation>Wiersze, które zachowują stare współrzędne ({count}): {lines}. Pierwszy zostaje z tego powodu: {cause} Popraw je i uruchom ponownie.</translation>
    </message>
    <message>
      <source>Heights converted.</source>
      <translation>Przeliczono wysokości.</translation>
    </message>
    <message>
      <source>Its heights are ellipsoidal, and are kept.</source>
      <translation>Jej wysokości są elipsoidalne i zostają bez zmian.</translation>
    </message>
    <message>
      <source>It lies outside the area of {crs}.</source>
      <translation>Leży poza obszarem {crs}.</translation>
    </message>
    <message>
      <source>The point failed: {cause}.</source>
      <translation>Punktu nie przeliczono: {cause}.</translation>
    </message>
    <message>
      <source>line {line}</source>
      <translation>wiersz {line}</translation>
    </message>
    <message>
      <source>Its columns are in doubt. Give it a header such as nr, north, east, h. 'Import coordinate list' says of it: {cause}</source>
      <translation>Jego kolumny są wątpliwe. Dodaj nagłówek, np. nr, north, east, h. „Importuj wykaz współrzędnych” mówi o nim: {cause}</translation>
    </message>
    <message>
      <source>Moved.</source>
      <translation>Przeniesiono.</translation>
    </message>
    <message>
      <source>Copied unchanged.</source>
      <translation>Skopiowano bez zmian.</translation>
    </message>
    <message>
      <source>A view: it follows its tables.</source>
      <translation>Widok: podąża za swoimi tabelami.</translation>
    </message>
    <message>
      <source>Z converted.</source>
      <translation>Przeliczono Z.</translation>
    </message>
    <message>
      <source>Features that lost their geometry: {count}, since {cause}.</source>
      <translation>Obiekty, które utraciły geometrię: {count}; przyczyna: {cause}.</translation>
    </message>
    <message>
      <source>It was in {crs}.</source>
      <translation>Układ pierwotny: {crs}.</translation>
    </message>
    <message>
      <source>The project's auxiliary storage cannot be read: {reason}. Restore it from a backup, or delete it in Layer Properties &gt; Auxiliary Storage.</source>
      <translation>Nie można odczytać danych pomocniczych projektu: {reason}. Przywróć je z kopii albo usuń we Właściwościach warstwy &gt; Dane pomocnicze.</translation>
    </message>
    <message>
      <source>Its extent comes from values that could not be moved. Give it new ones, and then the project's CRS.</source>
      <translation>Zasięg pochodzi z wartości, których nie udało się przenieść. Podaj nowe, a potem ustaw układ projektu.</translation>
    </message>
    <message>
      <source>Its rotation comes from fields that could not be turned with the grid. Check it.</source>
      <translation>Obrót pochodzi z pól, których nie udało się obrócić z siatką. Sprawdź go.</translation>
    </message>
    <message>
      <source>It keeps its width, and so no longer shows some data at its top or bottom, since a map in degrees is squeezed from north to south. Make it taller, or change its scale.</source>
      <translation>Mapa zachowuje szerokość, więc u góry lub u dołu nie pokazuje już części danych, bo mapa w stopniach jest ściśnięta z północy na południe. Zwiększ jej wysokość albo zmień skalę.</translation>
    </message>
    <message>
      <source>The name of the layer '{layer}'</source>
      <translation>Nazwa warstwy „{layer}”</translation>
    </message>
    <message>
      <source>The filter or query of the layer '{layer}'</source>
      <translation>Filtr lub zapytanie warstwy „{layer}”</translation>
    </message>
    <message>
      <source>The labels of the layer '{layer}'</source>
      <translation>Etykiety warstwy „{layer}”</translation>
    </message>
    <message>
      <source>The symbols of the layer '{layer}'</source>
      <translation>Symbole warstwy „{layer}”</translation>
    </message>
    <message>
      <source>The metadata of the layer '{layer}'</source>
      <translation>Metadane warstwy „{layer}”</translation>
    </message>
    <message>
      <source>The properties of the layer '{layer}'</source>
      <translation>Właściwości warstwy „{layer}”</translation>
    </message>
    <message>
      <source>The 3D view '{name}'</source>
      <translation>Widok 3D „{name}”</translation>
    </message>
    <message>
      <source>The bookmark '{name}'</source>
      <translation>Zakładka „{name}”</translation>
    </message>
    <message>
      <source>The group '{name}'</source>
      <translation>Grupa „{name}”</translation>
    </message>
    <message>
      <source>An annotation</source>
      <translation>Adnotacja</translation>
    </message>
    <message>
      <source>The project's title or metadata</source>
      <translation>Tytuł lub metadane projektu</translation>
    </message>
    <message>
      <source>The project's properties ({name})</source>
      <translation>Właściwości projektu ({name})</translation>
    </message>
    <message>
      <source>The field {field} of the layer '{layer}'</source>
      <translation>Pole {field} warstwy „{layer}”</translation>
    </message>
    <message>
      <source>The layout '{layout}'</source>
      <translation>Wydruk „{layout}”</translation>
    </message>
    <message>
      <source>The item '{item}' of the layout '{layout}'</source>
      <translation>Element „{item}” wydruku „{layout}”</translation>
    </message>
    <message>
      <source>An item of the layout '{layout}'</source>
      <translation>Jeden z elementów wydruku „{layout}”</translation>
    </message>
    <message>
      <source>Map {number} of the layout '{layout}'</source>
      <translation>Mapa {number} wydruku „{layout}”</translation>
    </message>
    <message>
      <source>Layers</source>
      <translation>Warstwy</translation>
    </message>
    <message>
      <source>Relations</source>
      <translation>Relacje</translation>
    </message>
    <message>
      <source>Joins</source>
      <translation>Złączenia</translation>
    </message>
    <message>
      <source>Layouts</source>
      <translation>Wydruki</translation>
    </message>
    <message>
      <source>'{name}' is not a QGIS project, or is damaged. Choose a .qgs or .qgz file.</source>
      <translation>„{name}” nie jest projektem QGIS albo jest uszkodzony. Wybierz plik .qgs lub .qgz.</translation>
    </message>
    <message>
      <source>'{name}' and its attachments are over 1 GB. Take the attachments out of it.</source>
      <translation>„{name}” z załącznikami ma ponad 1 GB. Wyjmij z niego załączniki.</translation>
    </message>
    <message>
      <source>The metadata of {file}</source>
      <translation>Metadane pliku {file}</translation>
    </message>
    <message>
      <source>The project has no data in {crs} that can be moved. Set SOURCE_CRS to that of its layers: {others}.</source>
      <translation>Projekt nie ma danych w {crs}, które da się przenieść. Ustaw SOURCE_CRS na układ jego warstw: {others}.</translation>
    </message>
    <message>
      <source>it lacks some of its layers, relations, joins or layouts</source>
      <translation>brakuje niektórych warstw, relacji, złączeń lub wydruków</translation>
    </message>
    <message>
      <source>A project's file holds no features of temporary layers, so these are empty: {names}. To keep what they show, run this on the open project.</source>
      <translation>Plik projektu nie zawiera obiektów warstw tymczasowych, więc te są puste: {names}. Aby zachować ich zawartość, uruchom to na otwartym projekcie.</translation>
    </message>
    <message>
      <source>Layers that are embedded from another project stay as they are. If they are in the source CRS, migrate that project, and embed them again.</source>
      <translation>Warstwy osadzone z innego projektu zostają bez zmian. Jeśli są w układzie pierwotnym, przenieś tamten projekt i osadź je ponownie.</translation>
    </message>
    <message>
      <source>A form or an expression finds files by the project's folder, as for photos. Copy those files into the new folder.</source>
      <translation>Formularz lub wyrażenie szuka plików, np. zdjęć, według folderu projektu. Skopiuj te pliki do nowego folderu.</translation>
    </message>
    <message>
      <source>These layers have Z and stay, so their heights are not converted: {names}. If they should be, use 'Migrate layer'.</source>
      <translation>Te warstwy mają Z i zostają, więc ich wysokości nie są przeliczane: {names}. Jeśli powinny być, użyj „Przenieś warstwę”.</translation>
    </message>
    <message>
      <source>The style of '{layer}' takes angles or positions from fields that are joined, virtual, or in a formula that cannot be followed: {names}. They are not changed, so check its labels and symbols.</source>
      <translation>Styl warstwy „{layer}” pobiera kąty lub położenia z pól dołączonych, wirtualnych albo użytych we wzorze, którego nie da się prześledzić: {names}. Nie są zmieniane, więc sprawdź jej etykiety i symbole.</translation>
    </message>
    <message>
      <source>Some views, bookmarks, layout maps or annotations lie where the transformation does not hold, and keep their old coordinates. Set them again.</source>
      <translation>Niektóre widoki, zakładki, mapy wydruków lub adnotacje leżą tam, gdzie transformacja nie obowiązuje, i zachowują stare współrzędne. Ustaw je ponownie.</translation>
    </message>
    <message>
      <source>It is missing, or cannot be opened.</source>
      <translation>Brakuje jej albo nie można jej otworzyć.</translation>
    </message>
    <message>
      <source>They are virtual layers that may not follow the moved ones. Check their queries and their CRS.</source>
      <translation>To warstwy wirtualne, które mogą nie podążać za przeniesionymi. Sprawdź ich zapytania i układ.</translation>
    </message>
    <message>
      <source>They are services, meshes or the like, which cannot be copied. QGIS draws them by its own transformation, which may be a metre or more off.</source>
      <translation>To usługi, siatki lub podobne dane, których nie da się skopiować. QGIS rysuje je własną transformacją, która może się mylić o metr lub więcej.</translation>
    </message>
    <message>
      <source>They have no CRS, or a local one. If they are in the source CRS, assign it to them and run this again.</source>
      <translation>Nie mają układu albo mają lokalny. Jeśli są w układzie pierwotnym, przypisz im go i uruchom ponownie.</translation>
    </message>
    <message>
      <source>They are on an old datum, in another zone or CRS than the source. To move them too, turn ALL_ZONES on and run this again.</source>
      <translation>Są w starym układzie odniesienia, w innej strefie lub układzie niż pierwotny. Aby przenieść i je, włącz ALL_ZONES i uruchom ponownie.</translation>
    </message>
    <message>
      <source>They are on an old datum, in another CRS. Run this on the new project, with that SOURCE_CRS.</source>
      <translation>Są w starym układzie odniesienia, ale w innym układzie współrzędnych. Uruchom to na nowym projekcie, podając ten układ w SOURCE_CRS.</translation>
    </message>
    <message>
      <source>Nothing in the project can be moved. {cause}</source>
      <translation>Niczego w projekcie nie da się przenieść. {cause}</translation>
    </message>
    <message>
      <source>These layers stay: {names}. {why}</source>
      <translation>Te warstwy zostają: {names}. {why}</translation>
    </message>
    <message>
      <source>Stays where it is, in {crs}.</source>
      <translation>Zostaje na miejscu, w {crs}.</translation>
    </message>
    <message>
      <source>Stays where it is.</source>
      <translation>Zostaje na miejscu.</translation>
    </message>
    <message>
      <source>The control points of '{layer}' fold it over. Correct them in the Georeferencer.</source>
      <translation>Punkty kontrolne rastra „{layer}” zawijają go. Popraw je w Georeferencerze.</translation>
    </message>
    <message>
      <source>Moved, as a GeoTIFF of {width} × {height} pixels.</source>
      <translation>Przeniesiono jako GeoTIFF o {width} × {height} pikselach.</translation>
    </message>
    <message>
      <source>{crs} declares ellipsoidal heights, and the raster's values are not converted. If they are heights above sea level, choose a TARGET_CRS without heights.</source>
      <translation>{crs} deklaruje wysokości elipsoidalne, a wartości rastra nie są przeliczane. Jeśli to wysokości nad poziomem morza, wybierz TARGET_CRS bez wysokości.</translation>
    </message>
    <message>
      <source>In places the transformation bends so sharply that pixels are over 0.1 pixel off. Check control points that are close together, or choose the spline.</source>
      <translation>Miejscami transformacja zmienia się tak gwałtownie, że piksele odbiegają o ponad 0,1 piksela. Sprawdź punkty dostosowania leżące blisko siebie albo wybierz funkcję sklejaną.</translation>
    </message>
    <message>
      <source>The result would have {width} × {height} pixels, which is past the limit. Set a larger RESOLUTION, in the units of the target CRS.</source>
      <translation>Wynik miałby {width} × {height} pikseli, co przekracza limit. Ustaw większą wartość RESOLUTION, w jednostkach układu wtórnego.</translation>
    </message>
    <message>
      <source>VERTICAL has nothing to convert: '{layer}' is a picture, and not one band of heights. Its values are kept.</source>
      <translation>VERTICAL nie ma czego przeliczać: „{layer}” jest obrazem, a nie jednym kanałem wysokości. Jego wartości pozostają bez zmian.</translation>
    </message>
    <message>
      <source>VERTICAL is for one band of heights in metres, which '{layer}' is not. Turn it off.</source>
      <translation>VERTICAL dotyczy jednego kanału wysokości w metrach, a „{layer}” nim nie jest. Wyłącz tę opcję.</translation>
    </message>
    <message>
      <source>Complete: everything has moved, and reads back as it should.</source>
      <translation>Kompletna: wszystko przeniesiono, a odczyt wyniku jest zgodny.</translation>
    </message>
    <message>
      <source>Complete, with remarks: everything has moved, but there are warnings.</source>
      <translation>Kompletna, z uwagami: wszystko przeniesiono, ale są ostrzeżenia.</translation>
    </message>
    <message>
      <source>Incomplete: do not use the result in place of the old data yet.</source>
      <translation>Niekompletna: nie zastępuj jeszcze starych danych wynikiem.</translation>
    </message>
    <message>
      <source>Read the warnings, and do what each of them advises.</source>
      <translation>Przeczytaj ostrzeżenia i zastosuj się do każdego z nich.</translation>
    </message>
    <message>
      <source>The run was cancelled. Run it again.</source>
      <translation>Działanie przerwano. Uruchom je ponownie.</translation>
    </message>
    <message>
      <source>The fit is outside its tolerance. Check the control points, exclude any that are wrong, and run this again.</source>
      <translation>Wpasowanie przekracza odchyłkę dopuszczalną. Sprawdź punkty dostosowania, wyklucz błędne i uruchom ponownie.</translation>
    </message>
    <message>
      <source>Some or all of this data is not in the result as it should be: {names}. Remove the cause and run this again, or keep the old data for what stayed behind.</source>
      <translation>Całość lub część tych danych nie trafiła do wyniku tak, jak powinna: {names}. Usuń przyczynę i uruchom ponownie albo zachowaj stare dane dla tego, co nie zostało przeniesione.</translation>
    </message>
    <message>
      <source>Some old data stayed behind. Move it separately, or keep the old files.</source>
      <translation>Części starych danych nie przeniesiono. Przenieś je osobno albo zachowaj stare pliki.</translation>
    </message>
    <message>
      <source>This data could not be read back, so check it yourself: {names}.</source>
      <translation>Tych danych nie udało się odczytać ponownie, więc sprawdź je samodzielnie: {names}.</translation>
    </message>
    <message>
      <source>it has no geometry</source>
      <translation>nie ma geometrii</translation>
    </message>
    <message>
      <source>{name} is NULL or not a number</source>
      <translation>{name} ma wartość NULL lub nie jest liczbą</translation>
    </message>
    <message>
      <source>Feature {id} failed: {cause}.</source>
      <translation>Nie obliczono obiektu {id}: {cause}.</translation>
    </message>
    <message>
      <source>Features that could not be computed: {count}. They stay in the output, without a result.</source>
      <translation>Obiekty, których nie udało się obliczyć: {count}. Pozostają w warstwie wynikowej, bez wyniku.</translation>
    </message>
    <message>
      <source>it has no id</source>
      <translation>nie ma numeru</translation>
    </message>
    <message>
      <source>The id '{id}' is a duplicate in '{layer}'. Give each point its own id.</source>
      <translation>Numer „{id}” powtarza się w „{layer}”. Nadaj każdemu punktowi własny numer.</translation>
    </message>
    <message>
      <source>'{layer}' has more than {limit} points. Select the common points only.</source>
      <translation>„{layer}” ma więcej niż {limit} punktów. Zaznacz tylko punkty dostosowania.</translation>
    </message>
    <message>
      <source>The layers have no ids in common. SOURCE has [{source}] and TARGET has [{target}]. Check SOURCE_ID and TARGET_ID.</source>
      <translation>Warstwy nie mają wspólnych numerów. SOURCE ma [{source}], a TARGET ma [{target}]. Sprawdź SOURCE_ID i TARGET_ID.</translation>
    </message>
    <message>
      <source>Only in '{layer}', so not used: {ids}.</source>
      <translation>Tylko w „{layer}”, więc nieużyte: {ids}.</translation>
    </message>
    <message>
      <source>EXCLUDE: no usable point has the id {ids}. Check the spelling.</source>
      <translation>EXCLUDE: żaden użyteczny punkt nie ma numeru {ids}. Sprawdź pisownię.</translation>
    </message>
    <message>
      <source>it cannot be opened, or read to its end</source>
      <translation>nie można go otworzyć lub odczytać do końca</translation>
    </message>
    <message>
      <source>Could not write to {target}: it does not read back as it was written, so the run is taken back. What differs: {what}. Try another format or another place, and tell the plugin's authors.</source>
      <translation>Nie można zapisać do {target}: odczyt nie zgadza się z zapisem, więc działanie wycofano. Różnica: {what}. Spróbuj innego formatu lub miejsca i powiadom autorów wtyczki.</translation>
    </message>
    <message>
      <source>it has {stored} rows for {count} features</source>
      <translation>liczba wierszy to {stored}, a obiektów {count}</translation>
    </message>
    <message>
      <source>{first}; {second}</source>
      <translation>{first}; {second}</translation>
    </message>
    <message>
      <source>it cannot be read: {reason}</source>
      <translation>nie można go odczytać: {reason}</translation>
    </message>
    <message>
      <source>{target} cannot be read back, so it was not compared with its source. Check it yourself, or write a GeoPackage.</source>
      <translation>Nie można ponownie odczytać {target}, więc nie porównano wyniku ze źródłem. Sprawdź go samodzielnie lub zapisz GeoPackage.</translation>
    </message>
    <message>
      <source>{target} has no features.</source>
      <translation>{target} nie ma obiektów.</translation>
    </message>
    <message>
      <source>{target} was read back, and all its {count} features were compared.</source>
      <translation>Odczytano ponownie {target} i porównano wszystkie obiekty ({count}).</translation>
    </message>
    <message>
      <source>{target} was read back, and an even sample of {compared} of its {count} features, with the first and the last, was compared.</source>
      <translation>Odczytano ponownie {target} i porównano równomierną próbę obiektów ({compared} z {count}), z pierwszym i ostatnim.</translation>
    </message>
    <message>
      <source>feature {id} is missing</source>
      <translation>brakuje obiektu {id}</translation>
    </message>
    <message>
      <source>in feature {id}, {name} should be {before} and is {after}</source>
      <translation>w obiekcie {id} pole {name} powinno mieć wartość {before}, a ma {after}</translation>
    </message>
    <message>
      <source>in feature {id}, the geometry should have {before} and has {after}</source>
      <translation>w obiekcie {id} geometria powinna mieć {before}, a ma {after}</translation>
    </message>
    <message>
      <source>Points written: {count}. Columns: {axes}.</source>
      <translation>Zapisane punkty: {count}. Kolumny: {axes}.</translation>
    </message>
    <message>
      <source>Some points have no height, so their last coordinate is empty.</source>
      <translation>Niektóre punkty nie mają wysokości, więc ich ostatnia współrzędna jest pusta.</translation>
    </message>
    <message>
      <source>The layer has over {limit} vertices. Export a selection.</source>
      <translation>Warstwa ma ponad {limit} wierzchołków. Wyeksportuj zaznaczenie.</translation>
    </message>
    <message>
      <source>The list is geocentric. Set CRS to say on which datum.</source>
      <translation>Wykaz jest geocentryczny. Ustaw CRS, aby wskazać układ odniesienia.</translation>
    </message>
    <message>
      <source>{crs} is not in degrees. Set ANGLE_FORMAT.</source>
      <translation>{crs} nie jest w stopniach. Ustaw ANGLE_FORMAT.</translation>
    </message>
    <message>
      <source>Points read: {read}. Rows rejected: {failed}.</source>
      <translation>Wczytane punkty: {read}. Odrzucone wiersze: {failed}.</translation>
    </message>
    <message>
      <source>Line {line}: {reason}</source>
      <translation>Wiersz {line}: {reason}</translation>
    </message>
    <message>
      <source>No usable row. {first} Check CRS, COLUMNS and ANGLE_FORMAT.</source>
      <translation>Brak użytecznych wierszy. {first} Sprawdź CRS, COLUMNS i ANGLE_FORMAT.</translation>
    </message>
    <message>
      <source>A block of the list has no heights, so its points have no Z.</source>
      <translation>Jeden z bloków wykazu nie ma wysokości, więc jego punkty nie mają Z.</translation>
    </message>
    <message>
      <source>SHEET has no effect: the list is not a workbook.</source>
      <translation>SHEET nie działa: wykaz nie jest skoroszytem.</translation>
    </message>
    <message>
      <source>The workbook cannot be read. Save the sheet as CSV.</source>
      <translation>Nie można odczytać skoroszytu. Zapisz arkusz jako CSV.</translation>
    </message>
    <message>
      <source>SHEET: there is no '{name}'. The sheets are {names}.</source>
      <translation>SHEET: nie ma arkusza „{name}”. Arkusze to {names}.</translation>
    </message>
    <message>
      <source>Only the sheet '{name}' is read.</source>
      <translation>Czytany jest tylko arkusz „{name}”.</translation>
    </message>
    <message>
      <source>Only the sheet '{name}' is read. Set SHEET for {others}.</source>
      <translation>Czytany jest tylko arkusz „{name}”. Ustaw SHEET dla {others}.</translation>
    </message>
    <message>
      <source>{vector}: {axis}</source>
      <translation>{vector}: {axis}</translation>
    </message>
    <message>
      <source>The field name {wanted} is taken or too long, so the new field is {name}.</source>
      <translation>Nazwa pola {wanted} jest zajęta lub za długa, więc nowe pole to {name}.</translation>
    </message>
    <message>
      <source>EPSG has withdrawn {crs}. Use its successor, {others}.</source>
      <translation>Układ {crs} wycofano z rejestru EPSG. Użyj jego następcy, {others}.</translation>
    </message>
    <message>
      <source>The layer has no coordinates that {crs} can place.</source>
      <translation>Warstwa nie ma współrzędnych, które {crs} potrafi umiejscowić.</translation>
    </message>
    <message>
      <source>It lies at latitude {lat}°, longitude {lon}°. If it should not, check its CRS.</source>
      <translation>Dane leżą na szerokości {lat}° i długości {lon}°. Jeśli nie powinny, sprawdź ich układ.</translation>
    </message>
    <message>
      <source>Polygons that became invalid: {count}, with the input's feature ids {ids}. Only vertices move, so one that lay on an edge can end up across it. Give the input a vertex wherever its rings touch, or run 'Fix geometries' on the result.</source>
      <translation>Poligony, które stały się niepoprawne: {count}; identyfikatory obiektów wejściowych: {ids}. Przesuwane są tylko wierzchołki, więc ten, który leżał na krawędzi, może znaleźć się po jej drugiej stronie. Dodaj w danych wejściowych wierzchołki tam, gdzie stykają się pierścienie, albo uruchom na wyniku „Fix geometries”.</translation>
    </message>
    <message>
      <source>A geometry has the unknown WKB type {code}. Convert the layer with 'Convert geometry type'.</source>
      <translation>Geometria ma nieznany typ WKB {code}. Przekształć warstwę przez „Convert geometry type”.</translation>
    </message>
    <message>
      <source>A geometry is damaged, and cannot be read. Repair or delete it.</source>
      <translation>Jedna z geometrii jest uszkodzona i nie da się jej odczytać. Napraw ją albo usuń.</translation>
    </message>
    <message>
      <source>The field {name} loses its domain {domain}, which a GeoPackage cannot hold. Its values are kept. Set its limits in the layer's form.</source>
      <translation>Pole {name} traci domenę {domain}, której GeoPackage nie może przechować. Wartości zostają zachowane. Ustaw ograniczenia pola w formularzu warstwy.</translation>
    </message>
    <message>
      <source>'{layer}' cannot be read: {reason}. Repair it, or close the program that uses it.</source>
      <translation>Nie można odczytać „{layer}”: {reason}. Napraw dane albo zamknij program, który ich używa.</translation>
    </message>
    <message>
      <source>above sea level</source>
      <translation>nad poziomem morza</translation>
    </message>
    <message>
      <source>ellipsoidal</source>
      <translation>elipsoidalne</translation>
    </message>
    <message>
      <source>The layer '{layer}' has no geometry. Make points of it with 'Import coordinate list' or 'Create points layer from table'.</source>
      <translation>Warstwa „{layer}” nie ma geometrii. Utwórz z niej punkty przez „Importuj wykaz współrzędnych” lub „Create points layer from table”.</translation>
    </message>
    <message>
      <source>Feature {id} has more than one point. Run 'Multipart to singleparts' first.</source>
      <translation>Obiekt {id} ma więcej niż jeden punkt. Najpierw uruchom „Multipart to singleparts”.</translation>
    </message>
    <message>
      <source>This algorithm takes points, and '{layer}' has other geometry. Run 'Extract vertices' or 'Centroids' first.</source>
      <translation>Ten algorytm przyjmuje punkty, a „{layer}” ma inną geometrię. Najpierw uruchom „Extract vertices” lub „Centroids”.</translation>
    </message>
    <message>
      <source>This algorithm takes lines, and '{layer}' has other geometry. Run 'Points to path' or 'Polygons to lines' first.</source>
      <translation>Ten algorytm przyjmuje linie, a „{layer}” ma inną geometrię. Najpierw uruchom „Points to path” lub „Polygons to lines”.</translation>
    </message>
    <message>
      <source>This algorithm takes polygons, and '{layer}' has other geometry. Run 'Lines to polygons' first, and for points 'Points to path' before that.</source>
      <translation>Ten algorytm przyjmuje poligony, a „{layer}” ma inną geometrię. Najpierw uruchom „Lines to polygons”, a dla punktów jeszcze wcześniej „Points to path”.</translation>
    </message>
    <message>
      <source>The CRS of '{layer}' has an Affine clause, which QGIS ignores, so its coordinates are not in the CRS that QGIS shows, and can be kilometres off. Save it from MapInfo in a plain CRS, or clear its CRS and fit it to control points.</source>
      <translation>Układ warstwy „{layer}” ma klauzulę Affine, którą QGIS pomija, więc jej współrzędne nie są w układzie pokazywanym przez QGIS i mogą odbiegać o kilometry. Zapisz ją w MapInfo w zwykłym układzie albo usuń jej układ i wpasuj ją na punkty dostosowania.</translation>
    </message>
    <message>
      <source>Make room on the disk, or choose another place.</source>
      <translation>Zwolnij miejsce na dysku albo wybierz inną lokalizację.</translation>
    </message>
    <message>
      <source>Choose a place where you may write.</source>
      <translation>Wybierz lokalizację, w której masz prawo zapisu.</translation>
    </message>
    <message>
      <source>A folder has that name. Choose another.</source>
      <translation>Tę nazwę ma folder. Wybierz inną.</translation>
    </message>
    <message>
      <source>Create its folder or schema first, or correct the name.</source>
      <translation>Najpierw utwórz jego folder lub schemat albo popraw nazwę.</translation>
    </message>
    <message>
      <source>That format or table does not take this data. Write to a new GeoPackage.</source>
      <translation>Ten format lub tabela nie przyjmuje tych danych. Zapisz do nowego pliku GeoPackage.</translation>
    </message>
    <message>
      <source>Try another format, or another place.</source>
      <translation>Spróbuj innego formatu albo innej lokalizacji.</translation>
    </message>
    <message>
      <source>Could not write to {target}: {reason}. {remedy}</source>
      <translation>Nie można zapisać do {target}: {reason}. {remedy}</translation>
    </message>
    <message>
      <source>Could not write to {target}: another run or program is using it. Wait until that has finished, or choose another name.</source>
      <translation>Nie można zapisać do {target}: korzysta z tego inne zadanie lub program. Poczekaj na jego zakończenie albo wybierz inną nazwę.</translation>
    </message>
    <message>
      <source>'{name}' changed during the run. Run it again.</source>
      <translation>„{name}” zmienił się w trakcie działania. Uruchom ponownie.</translation>
    </message>
    <message>
      <source>Could not replace {target}: it is open in QGIS or in another program, or is protected. Remove its layer from the project, or choose another name.</source>
      <translation>Nie można zastąpić {target}: plik jest otwarty w QGIS lub w innym programie albo jest chroniony. Usuń jego warstwę z projektu albo wybierz inną nazwę.</translation>
    </message>
    <message>
      <source>Some text in the field {name} is too long for {target}, which cuts it short.</source>
      <translation>Niektóre teksty w polu {name} są za długie dla {target} i zostają ucięte.</translation>
    </message>
    <message>
      <source>Some letters in the field {name} do not exist in the encoding {encoding}, and are lost.</source>
      <translation>Niektórych liter z pola {name} nie ma w kodowaniu {encoding}, więc przepadają.</translation>
    </message>
    <message>
      <source>{target} has put a value in the place of NULL in the field {name}.</source>
      <translation>{target} ma wartość w miejscu NULL w polu {name}.</translation>
    </message>
    <message>
      <source>{target} does not keep all the digits in the field {name}.</source>
      <translation>{target} nie zachowuje wszystkich cyfr w polu {name}.</translation>
    </message>
    <message>
      <source>{target} does not keep the exact time, or its zone, in the field {name}.</source>
      <translation>{target} nie zachowuje dokładnego czasu lub jego strefy w polu {name}.</translation>
    </message>
    <message>
      <source>{target} cannot hold some values of the field {name}.</source>
      <translation>{target} nie może przechować niektórych wartości pola {name}.</translation>
    </message>
    <message>
      <source>{target} has no place for these fields, so they are left out: {name}.</source>
      <translation>{target} nie ma miejsca na te pola, więc są pomijane: {name}.</translation>
    </message>
    <message>
      <source>Features without geometry are left out of {target}.</source>
      <translation>W {target} obiekty bez geometrii są pomijane.</translation>
    </message>
    <message>
      <source>{target} cannot hold some geometries, so those features have a missing geometry there.</source>
      <translation>{target} nie może przechować niektórych geometrii, więc te obiekty są tam bez geometrii.</translation>
    </message>
    <message>
      <source>{target} puts points with a missing geometry at (0, 0).</source>
      <translation>{target} umieszcza punkty bez geometrii w (0, 0).</translation>
    </message>
    <message>
      <source>{target} does not keep these parts of the geometry: {name}.</source>
      <translation>{target} nie zachowuje tych składników geometrii: {name}.</translation>
    </message>
    <message>
      <source>{target} changes the kind of geometry, its parts or its number of vertices.</source>
      <translation>{target} zmienia rodzaj geometrii, jej części lub liczbę wierzchołków.</translation>
    </message>
    <message>
      <source>{target} has gained rows, since it keeps each part in a row of its own.</source>
      <translation>W {target} przybyło wierszy, bo każda część trafia do osobnego wiersza.</translation>
    </message>
    <message>
      <source>{target} rounds the coordinates: some have moved by {mm} mm.</source>
      <translation>{target} zaokrągla współrzędne: niektóre przesunęły się o {mm} mm.</translation>
    </message>
    <message>
      <source>Write to a new GeoPackage file.</source>
      <translation>Zapisz do nowego pliku GeoPackage.</translation>
    </message>
    <message>
      <source>Write to a new GeoPackage file, or choose UTF-8.</source>
      <translation>Zapisz do nowego pliku GeoPackage lub wybierz UTF-8.</translation>
    </message>
    <message>
      <source>Check those features, and correct them in the input if that matters.</source>
      <translation>Sprawdź te obiekty i, jeśli to istotne, popraw je w danych wejściowych.</translation>
    </message>
    <message>
      <source>{target} is sorted for its spatial index, so the features are in another order. Write a GeoPackage if the order matters.</source>
      <translation>{target} jest posortowany według indeksu przestrzennego, więc obiekty mają inną kolejność. Jeśli ma ona znaczenie, zapisz GeoPackage.</translation>
    </message>
    <message>
      <source>{loss} This affects {count} of the {total} features compared: for example, {example}. {remedy}</source>
      <translation>{loss} Dotyczy to {count} z {total} porównanych obiektów, na przykład: {example}. {remedy}</translation>
    </message>
    <message>
      <source>The result is in {own}, and the layer that it is appended to is not. QGIS reprojects it by its own transformation, if that layer has a CRS. Append to a layer in the same CRS to keep the accuracy.</source>
      <translation>Wynik jest w układzie {own}, a warstwa, do której jest dopisywany, nie. Jeśli ma ona układ współrzędnych, QGIS przeliczy wynik własną transformacją. Aby zachować dokładność, dopisz do warstwy w tym samym układzie.</translation>
    </message>
    <message>
      <source>{target} can hold only WGS84, so QGIS has reprojected it from {own} by its own transformation. Write a GeoPackage to keep the result.</source>
      <translation>{target} mieści tylko WGS84, więc QGIS przeliczył dane z {own} własną transformacją. Aby zachować wynik, zapisz GeoPackage.</translation>
    </message>
    <message>
      <source>{target} does not keep its CRS: it is in {own}, but reads back in {read}. Assign the right CRS whenever you open it, or write a GeoPackage.</source>
      <translation>{target} nie zachowuje układu współrzędnych: dane są w {own}, a odczyt daje {read}. Przypisuj właściwy układ przy każdym otwarciu albo zapisz GeoPackage.</translation>
    </message>
    <message>
      <source>no CRS</source>
      <translation>brak układu współrzędnych</translation>
    </message>
    <message>
      <source>{path} holds the hidden folder {name}, from a run that was stopped or is still at work. If none is, delete that folder. Or choose another place.</source>
      <translation>{path} zawiera ukryty folder {name} z uruchomienia, które przerwano albo które wciąż trwa. Jeśli żadne nie trwa, usuń ten folder. Możesz też wybrać inne miejsce.</translation>
    </message>
    <message>
      <source>{path} is not an empty folder. Choose a new or an empty one.</source>
      <translation>{path} nie jest pustym folderem. Wybierz nowy albo pusty.</translation>
    </message>
    <message>
      <source>there is no layer to append to</source>
      <translation>nie ma warstwy, do której można dopisać</translation>
    </message>
    <message>
      <source>the file is locked or read-only</source>
      <translation>plik jest zablokowany lub tylko do odczytu</translation>
    </message>
    <message>
      <source>Could not replace {target}: {reason}. Drop what depends on it, or choose another name.</source>
      <translation>Nie można zastąpić {target}: {reason}. Usuń zależne obiekty albo wybierz inną nazwę.</translation>
    </message>
    <message>
      <source>QGIS cannot open a file with | in its name. For a table of a GeoPackage, write ogr:dbname='file.gpkg' table="name" (geom).</source>
      <translation>QGIS nie otworzy pliku ze znakiem | w nazwie. Dla tabeli w GeoPackage wpisz ogr:dbname='file.gpkg' table="name" (geom).</translation>
    </message>
    <message>
      <source>the geometry</source>
      <translation>geometria</translation>
    </message>
    <message>
      <source>This format needs the field name {name} for itself, or has it already. The values are kept in the field {new}.</source>
      <translation>Ten format sam potrzebuje nazwy pola {name} albo już ją ma. Wartości zachowano w polu {new}.</translation>
    </message>
    <message>
      <source>This format lists features in the order of {name}.</source>
      <translation>Ten format podaje obiekty w kolejności pola {name}.</translation>
    </message>
    <message>
      <source>This format has no geometry, so it is written as fields, in {crs}.</source>
      <translation>Ten format nie ma geometrii, więc jest ona zapisywana w polach, w układzie {crs}.</translation>
    </message>
    <message>
      <source>These fields look like the old coordinates, and are not transformed: {names}. Use the new coordinate fields at the end of the table.</source>
      <translation>Te pola wyglądają na stare współrzędne i nie są przeliczane: {names}. Użyj nowych pól współrzędnych na końcu tabeli.</translation>
    </message>
    <message>
      <source>its spatial index is missing</source>
      <translation>brakuje indeksu przestrzennego</translation>
    </message>
    <message>
      <source>The heights in {target} are in {system}, which it cannot record. Do not convert them to that system again.</source>
      <translation>Wysokości w {target} są w układzie {system}, czego nie da się tam zapisać. Nie przeliczaj ich ponownie do tego układu.</translation>
    </message>
    <message>
      <source>The heights in {target} are {kind}, which its CRS does not suggest and its format cannot record. Set HEIGHT_TYPE when you work on it, or write a GeoPackage.</source>
      <translation>Wysokości w {target} są {kind}, na co nie wskazuje układ współrzędnych i czego format nie może zapisać. Pracując z tą warstwą, ustawiaj HEIGHT_TYPE albo zapisz GeoPackage.</translation>
    </message>
    <message>
      <source>the format cannot hold features without geometry</source>
      <translation>format nie mieści obiektów bez geometrii</translation>
    </message>
    <message>
      <source>This format cannot hold the field name {name}. The values are kept in the field {new}. Write a GeoPackage to keep the name.</source>
      <translation>Ten format nie może zapisać nazwy pola {name}. Wartości zachowano w polu {new}. Aby zachować nazwę, zapisz GeoPackage.</translation>
    </message>
    <message>
      <source>it cannot be read back</source>
      <translation>nie da się go ponownie odczytać</translation>
    </message>
    <message>
      <source>QGIS will draw the result with the older style {path}. Delete that file if it does not suit.</source>
      <translation>QGIS wyświetli wynik w starszym stylu {path}. Usuń ten plik, jeśli styl nie pasuje.</translation>
    </message>
    <message>
      <source>'{layer}' has cells of {values}, which it does not declare as NoData. They are taken as NoData. If that is right, say so in Layer Properties &gt; Transparency.</source>
      <translation>„{layer}” ma komórki o wartości {values}, której nie deklaruje jako braku danych. Przyjęto je za brak danych. Jeśli tak jest, podaj to we Właściwościach warstwy &gt; Przezroczystość.</translation>
    </message>
    <message>
      <source>{target} was read back, and an even sample of {count} pixels was compared.</source>
      <translation>Odczytano ponownie {target} i porównano równomierną próbę pikseli ({count}).</translation>
    </message>
    <message>
      <source>its size, place, bands or NoData are not those that were written</source>
      <translation>rozmiar, położenie, kanały lub NoData są inne niż zapisane</translation>
    </message>
    <message>
      <source>the pixel in column {column}, row {row} should show {before} and has {after}</source>
      <translation>piksel w kolumnie {column}, wierszu {row} powinien mieć {before}, a ma {after}</translation>
    </message>
    <message>
      <source>'{layer}' is not a raster file. Export it as a GeoTIFF first.</source>
      <translation>„{layer}” nie jest plikiem rastrowym. Najpierw wyeksportuj go jako GeoTIFF.</translation>
    </message>
    <message>
      <source>'{layer}' is not georeferenced. Put its world file beside it, or use the Georeferencer first.</source>
      <translation>„{layer}” nie ma georeferencji. Umieść obok plik georeferencji albo najpierw użyj Georeferencera.</translation>
    </message>
    <message>
      <source>The bands of '{layer}' differ in their type or NoData value, which a GeoTIFF cannot keep. Migrate them one at a time.</source>
      <translation>Kanały „{layer}” różnią się typem lub wartością NoData, czego GeoTIFF nie zachowa. Przenieś je po kolei.</translation>
    </message>
    <message>
      <source>'{layer}' could not be read: {reason}. Check that the file is whole.</source>
      <translation>Nie udało się odczytać „{layer}”: {reason}. Sprawdź, czy plik jest kompletny.</translation>
    </message>
    <message>
      <source>{parameter}: the layer has no field '{name}'. Its fields are: {names}.</source>
      <translation>{parameter}: warstwa nie ma pola „{name}”. Jej pola to: {names}.</translation>
    </message>
    <message>
      <source>The field {name} holds letters that could not be read (U+FFFD). {remedy}</source>
      <translation>Pole {name} zawiera litery, których nie udało się odczytać (U+FFFD). {remedy}</translation>
    </message>
    <message>
      <source>Set the encoding of the original layer, such as windows-1250, in Layer Properties &gt; Source or in a .cpg file, and run this again.</source>
      <translation>Ustaw kodowanie pierwotnej warstwy, np. windows-1250, we Właściwościach warstwy &gt; Źródło lub w pliku .cpg, i uruchom ponownie.</translation>
    </message>
    <message>
      <source>They read as words in the code page {encoding}. Choose that encoding in Layer Properties &gt; Source, or write {encoding} into the file {file}, and run this again.</source>
      <translation>W stronie kodowej {encoding} układają się w słowa. Wybierz to kodowanie we Właściwościach warstwy &gt; Źródło albo wpisz {encoding} do pliku {file}, i uruchom ponownie.</translation>
    </message>
    <message>
      <source>'{layer}' reports {count} features, but only {done} could be read. It may be damaged. Repair it, or export what can be read and use that.</source>
      <translation>„{layer}” podaje liczbę obiektów {count}, ale udało się odczytać tylko {done}. Warstwa może być uszkodzona. Napraw ją albo wyeksportuj to, co daje się odczytać, i użyj eksportu.</translation>
    </message>
    <message>
      <source>The field {name} holds values that are not of its type. They become NULL. Correct them in the input.</source>
      <translation>Pole {name} zawiera wartości niezgodne z jego typem. Stają się NULL. Popraw je w danych wejściowych.</translation>
    </message>
    <message>
      <source>{name} is damaged or cut short: {count} of its shapes cannot be read. Restore it from a backup.</source>
      <translation>Plik {name} jest uszkodzony lub ucięty; liczba kształtów, których nie da się odczytać: {count}. Przywróć go z kopii zapasowej.</translation>
    </message>
    <message>
      <source>QGIS does not write {asked} under that name, so the result is {path}. Choose another ending, or export the result.</source>
      <translation>QGIS nie zapisuje {asked} pod tą nazwą, więc wynikiem jest {path}. Wybierz inne rozszerzenie albo wyeksportuj wynik.</translation>
    </message>
    <message>
      <source>The file was copied into the GeoPackage, with its attributes as they are stored.</source>
      <translation>Plik skopiowano do GeoPackage, z atrybutami w takiej postaci, w jakiej są zapisane.</translation>
    </message>
    <message>
      <source>Geocentric {axis} in metres, for an ellipsoidal height h.</source>
      <translation>Geocentryczne {axis} w metrach, dla wysokości elipsoidalnej h.</translation>
    </message>
    <message>
      <source>A radius in metres: {meaning}.</source>
      <translation>Promień w metrach: {meaning}.</translation>
    </message>
    <message>
      <source>At a point or a centroid: {meaning}.</source>
      <translation>W punkcie lub centroidzie: {meaning}.</translation>
    </message>
    <message>
      <source>A polygon's area in m², {meaning}.</source>
      <translation>Pole poligonu w m², {meaning}.</translation>
    </message>
    <message>
      <source>The radius of the normal section in an azimuth, in metres.</source>
      <translation>Promień przekroju normalnego w danym azymucie, w metrach.</translation>
    </message>
    <message>
      <source>Metres along the meridian, positive northwards.</source>
      <translation>Metry wzdłuż południka, dodatnio na północ.</translation>
    </message>
    <message>
      <source>Metres along the parallel the short way, positive eastwards.</source>
      <translation>Metry wzdłuż równoleżnika krótszą drogą, dodatnio na wschód.</translation>
    </message>
    <message>
      <source>Normal gravity in m/s², at an ellipsoidal height h.</source>
      <translation>Przyspieszenie normalne w m/s², na wysokości elipsoidalnej h.</translation>
    </message>
    <message>
      <source>The degrees in a text. Formats: 0 automatic (decimal degrees or DMS), 1 decimal degrees, 2 DDMMSS.s, 3 DD.MMSS, 4 gon, 5 radians.</source>
      <translation>Stopnie zapisane w tekście. Formaty: 0 automatyczny (stopnie dziesiętne lub DMS), 1 stopnie dziesiętne, 2 DDMMSS.s, 3 DD.MMSS, 4 grady, 5 radiany.</translation>
    </message>
    <message>
      <source>The latitude of a point, or of a centroid, on the datum of its own CRS: by default, the layer's.</source>
      <translation>Szerokość punktu lub centroidu, w układzie odniesienia jego własnego układu współrzędnych: domyślnie układu warstwy.</translation>
    </message>
    <message>
      <source>The longitude, from Greenwich, to go with geodesy_latitude.</source>
      <translation>Długość od Greenwich, do pary z geodesy_latitude.</translation>
    </message>
    <message>
      <source>the geometric mean of the projection's two scales</source>
      <translation>średnia geometryczna obu skal odwzorowania</translation>
    </message>
    <message>
      <source>the scale factor less 1, in cm/km</source>
      <translation>skala minus 1, w cm/km</translation>
    </message>
    <message>
      <source>degrees clockwise from true north to grid north</source>
      <translation>stopnie w prawo od północy geograficznej do topograficznej</translation>
    </message>
    <message>
      <source>Grid length over ground length, at an ellipsoidal height h.</source>
      <translation>Stosunek długości na płaszczyźnie do długości w terenie, na wysokości elipsoidalnej h.</translation>
    </message>
    <message>
      <source>Angles are in degrees, or DMS text. The ellipsoid is a name or an EPSG code; by default, that of the layer's CRS.</source>
      <translation>Kąty są w stopniach lub jako tekst DMS. Elipsoida to nazwa lub kod EPSG; domyślnie ta z układu warstwy.</translation>
    </message>
    <message>
      <source>The CRS is a code such as 'EPSG:2177'; by default, the layer's.</source>
      <translation>Układ współrzędnych podaje się kodem, np. 'EPSG:2177'; domyślnie jest to układ warstwy.</translation>
    </message>
    <message>
      <source>Syntax</source>
      <translation>Składnia</translation>
    </message>
    <message>
      <source>Example</source>
      <translation>Przykład</translation>
    </message>
    <message>
      <source>Geodesy</source>
      <translation>Geodezja</translation>
    </message>
    <message>
      <source>The first argument must be a geometry, such as $geometry.</source>
      <translation>Pierwszy argument musi być geometrią, np. $geometry.</translation>
    </message>
    <message>
      <source>There is no layer with a CRS here, so name the ellipsoid.</source>
      <translation>Nie ma tu warstwy z układem współrzędnych, więc podaj elipsoidę.</translation>
    </message>
    <message>
      <source>There is no layer with a CRS here, so name the CRS.</source>
      <translation>Nie ma tu warstwy z układem współrzędnych, więc podaj układ.</translation>
    </message>
    <message>
      <source>Only a polygon has an area. For a closed line, use make_polygon().</source>
      <translation>Pole ma tylko poligon. Dla linii zamkniętej użyj make_polygon().</translation>
    </message>
    <message>
      <source>Geodesy Toolbox: example models</source>
      <translation>Geodesy Toolbox: przykładowe modele</translation>
    </message>
    <message>
      <source>not compared</source>
      <translation>nie porównano</translation>
    </message>
    <message>
      <source>Features are paired by</source>
      <translation>Obiekty łączone w pary według</translation>
    </message>
    <message>
      <source>their order</source>
      <translation>kolejności</translation>
    </message>
    <message>
      <source>Tolerance of positions</source>
      <translation>Tolerancja położenia</translation>
    </message>
    <message>
      <source>Features before</source>
      <translation>Obiekty przed</translation>
    </message>
    <message>
      <source>Features after</source>
      <translation>Obiekty po</translation>
    </message>
    <message>
      <source>Missing features</source>
      <translation>Obiekty brakujące</translation>
    </message>
    <message>
      <source>Extra features</source>
      <translation>Obiekty dodatkowe</translation>
    </message>
    <message>
      <source>Values compared</source>
      <translation>Wartości porównane</translation>
    </message>
    <message>
      <source>Values changed</source>
      <translation>Wartości zmienione</translation>
    </message>
    <message>
      <source>Report of a comparison of two layers</source>
      <translation>Raport z porównania dwóch warstw</translation>
    </message>
    <message>
      <source>Results</source>
      <translation>Wyniki</translation>
    </message>
    <message>
      <source>The first {limit} are listed; the output table has them all.</source>
      <translation>Wymieniono pierwsze {limit}; tabela wynikowa zawiera wszystkie.</translation>
    </message>
    <message>
      <source>Feature</source>
      <translation>Obiekt</translation>
    </message>
    <message>
      <source>Field</source>
      <translation>Pole</translation>
    </message>
    <message>
      <source>Before</source>
      <translation>Przed</translation>
    </message>
    <message>
      <source>After</source>
      <translation>Po</translation>
    </message>
    <message>
      <source>There is nothing more to do.</source>
      <translation>Nie trzeba nic więcej robić.</translation>
    </message>
    <message>
      <source>What to do next:</source>
      <translation>Co zrobić dalej:</translation>
    </message>
    <message>
      <source>Input</source>
      <translation>Wejście</translation>
    </message>
    <message>
      <source>Features</source>
      <translation>Obiekty</translation>
    </message>
    <message>
      <source>Failed</source>
      <translation>Nieudane</translation>
    </message>
    <message>
      <source>What was done</source>
      <translation>Co zrobiono</translation>
    </message>
    <message>
      <source>Each result was opened afresh, and compared with its source and with what was computed. A geometry counts as one value, and so does a raster's sample pixel in each band. The changes that were asked for are listed under Results, and do not count as changed.</source>
      <translation>Każdy wynik otwarto na nowo i porównano ze źródłem oraz z tym, co obliczono. Geometria liczy się jako jedna wartość, tak samo jak piksel próby rastra w każdym kanale. Zmiany zlecone są wymienione w wynikach i nie liczą się jako zmienione wartości.</translation>
    </message>
    <message>
      <source>Had no geometry</source>
      <translation>Były bez geometrii</translation>
    </message>
    <message>
      <source>Compared</source>
      <translation>Porównane</translation>
    </message>
    <message>
      <source>Changed</source>
      <translation>Zmienione</translation>
    </message>
    <message>
      <source>Values</source>
      <translation>Wartości</translation>
    </message>
    <message>
      <source>Comparison with the source</source>
      <translation>Porównanie ze źródłem</translation>
    </message>
    <message>
      <source>Cause</source>
      <translation>Przyczyna</translation>
    </message>
    <message>
      <source>What stayed behind</source>
      <translation>Czego nie przeniesiono</translation>
    </message>
    <message>
      <source>Nothing.</source>
      <translation>Wszystko przeniesiono.</translation>
    </message>
    <message>
      <source>Least</source>
      <translation>Najmniej</translation>
    </message>
    <message>
      <source>Mean</source>
      <translation>Średnio</translation>
    </message>
    <message>
      <source>Most</source>
      <translation>Najwięcej</translation>
    </message>
    <message>
      <source>One vertex before</source>
      <translation>Jeden wierzchołek przed</translation>
    </message>
    <message>
      <source>The same vertex after</source>
      <translation>Ten sam wierzchołek po</translation>
    </message>
    <message>
      <source>Moved by the fit (m)</source>
      <translation>Przesunięcie z wpasowania (m)</translation>
    </message>
    <message>
      <source>Movement</source>
      <translation>Przesunięcia</translation>
    </message>
    <message>
      <source>Areas change, though the ground does not, because each projection has its own scale at each place, and a fit corrects the scale of the old network. These are areas on the map; in a geographic CRS they are on the ellipsoid.</source>
      <translation>Pola powierzchni zmieniają się, choć teren pozostaje ten sam, bo każde odwzorowanie ma w każdym miejscu własną skalę, a wpasowanie poprawia skalę starej osnowy. Są to pola na mapie; w układzie geograficznym są to pola na elipsoidzie.</translation>
    </message>
    <message>
      <source>Polygons</source>
      <translation>Poligony</translation>
    </message>
    <message>
      <source>Before (m²)</source>
      <translation>Przed (m²)</translation>
    </message>
    <message>
      <source>After (m²)</source>
      <translation>Po (m²)</translation>
    </message>
    <message>
      <source>Difference (m²)</source>
      <translation>Różnica (m²)</translation>
    </message>
    <message>
      <source>Polygons that change in whole m²</source>
      <translation>Poligony ze zmianą w pełnych m²</translation>
    </message>
    <message>
      <source>Areas</source>
      <translation>Pola powierzchni</translation>
    </message>
    <message>
      <source>Source</source>
      <translation>Źródło</translation>
    </message>
    <message>
      <source>Result</source>
      <translation>Wynik</translation>
    </message>
    <message>
      <source>A checksum is that of the file at the end of this run. QGIS may change a few bytes of a GeoPackage whenever it opens or closes one, so archive a copy before you open the result.</source>
      <translation>Suma kontrolna dotyczy pliku z końca tego działania. QGIS może zmienić kilka bajtów pliku GeoPackage przy każdym otwarciu lub zamknięciu, więc zarchiwizuj kopię, zanim otworzysz wynik.</translation>
    </message>
    <message>
      <source>Files</source>
      <translation>Pliki</translation>
    </message>
    <message>
      <source>mx, to the north (m)</source>
      <translation>mx, na północ (m)</translation>
    </message>
    <message>
      <source>my, to the east (m)</source>
      <translation>my, na wschód (m)</translation>
    </message>
    <message>
      <source>mh, upwards (m)</source>
      <translation>mh, w górę (m)</translation>
    </message>
    <message>
      <source>Points in the fit</source>
      <translation>Punkty we wpasowaniu</translation>
    </message>
    <message>
      <source>Check points</source>
      <translation>Punkty kontrolne</translation>
    </message>
    <message>
      <source>Rejected points</source>
      <translation>Punkty odrzucone</translation>
    </message>
    <message>
      <source>Mean position error mp = √(mx² + my²) (m)</source>
      <translation>Średni błąd położenia mp = √(mx² + my²) (m)</translation>
    </message>
    <message>
      <source>Largest residual, at {id} (m)</source>
      <translation>Największa odchyłka, na punkcie {id} (m)</translation>
    </message>
    <message>
      <source>RMS of the errors at check points (m)</source>
      <translation>Błąd średni na punktach kontrolnych (m)</translation>
    </message>
    <message>
      <source>There are too few points to test for blunders.</source>
      <translation>Punktów jest za mało, by testować błędy grube.</translation>
    </message>
    <message>
      <source>Blunder test: a robust fit, then Pope's τ on whole points, repeated, at a level of {level} % for the fit as a whole. Critical value in the first round: {tau}. Suspect points: {count}.</source>
      <translation>Test błędów grubych: wpasowanie odporne, potem τ Pope'a dla całych punktów, powtarzany, na poziomie {level} % dla całego wpasowania. Wartość krytyczna w pierwszym kroku: {tau}. Punkty podejrzane: {count}.</translation>
    </message>
    <message>
      <source>Accuracy of the fit</source>
      <translation>Dokładność wpasowania</translation>
    </message>
    <message>
      <source>mx and my are the root mean squares of the residuals.</source>
      <translation>mx i my to średnie kwadratowe odchyłek.</translation>
    </message>
    <message>
      <source>No tolerance was set, so the fit is not judged.</source>
      <translation>Nie podano odchyłki dopuszczalnej, więc wpasowanie nie jest oceniane.</translation>
    </message>
    <message>
      <source>The fit is not judged: nothing checks these points.</source>
      <translation>Wpasowanie nie jest oceniane: tych punktów nic nie kontroluje.</translation>
    </message>
    <message>
      <source>The fit is accepted: the largest residual, {largest} m, is within {tolerance} m.</source>
      <translation>Wpasowanie przyjęto: największa odchyłka, {largest} m, nie przekracza {tolerance} m.</translation>
    </message>
    <message>
      <source>The fit is not accepted: the largest residual, {largest} m, is over {tolerance} m.</source>
      <translation>Wpasowania nie przyjęto: największa odchyłka, {largest} m, przekracza {tolerance} m.</translation>
    </message>
    <message>
      <source>Rejected as blunders, and in none of these figures: {ids}.</source>
      <translation>Odrzucone z powodu błędów grubych i nieujęte w tych liczbach: {ids}.</translation>
    </message>
    <message>
      <source>Check points over the tolerance: {ids}.</source>
      <translation>Punkty kontrolne poza tolerancją: {ids}.</translation>
    </message>
    <message>
      <source>used</source>
      <translation>zastosowana</translation>
    </message>
    <message>
      <source>Each point is left out in turn, and found from the others. The best here: {method}.</source>
      <translation>Każdy punkt jest kolejno pomijany i wyznaczany z pozostałych. Najlepsza metoda: {method}.</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Metoda</translation>
    </message>
    <message>
      <source>Methods compared</source>
      <translation>Porównanie metod</translation>
    </message>
    <message>
      <source>Standard deviation</source>
      <translation>Odchylenie standardowe</translation>
    </message>
    <message>
      <source>The fit, about its centroids</source>
      <translation>Parametry wpasowania, względem środków ciężkości</translation>
    </message>
    <message>
      <source>Length (m)</source>
      <translation>Długość (m)</translation>
    </message>
    <message>
      <source>Left out (m)</source>
      <translation>Walidacja (m)</translation>
    </message>
    <message>
      <source>Residuals are those of the fit, before any interpolation. 'Left out' is the error of a point when it is found from the other points alone.</source>
      <translation>Odchyłki pochodzą z wpasowania, sprzed interpolacji. „Walidacja” to błąd punktu wyznaczonego wyłącznie z pozostałych punktów.</translation>
    </message>
    <message>
      <source>Error in the result (m)</source>
      <translation>Błąd w wyniku (m)</translation>
    </message>
    <message>
      <source>Each point of the fit lands exactly on its given place, so its error in the result is 0. That says nothing of the accuracy between the points.</source>
      <translation>Każdy punkt wpasowania trafia dokładnie w podane miejsce, więc jego błąd w wyniku wynosi 0. Nie mówi to nic o dokładności między punktami.</translation>
    </message>
    <message>
      <source>North (m)</source>
      <translation>Północ (m)</translation>
    </message>
    <message>
      <source>East (m)</source>
      <translation>Wschód (m)</translation>
    </message>
    <message>
      <source>Up (m)</source>
      <translation>W górę (m)</translation>
    </message>
    <message>
      <source>Point</source>
      <translation>Punkt</translation>
    </message>
    <message>
      <source>Only in '{layer}'</source>
      <translation>Tylko w „{layer}”</translation>
    </message>
    <message>
      <source>Residuals, given minus fitted</source>
      <translation>Odchyłki: dane minus wpasowane</translation>
    </message>
    <message>
      <source>Centroid before the fit, north</source>
      <translation>Środek ciężkości przed wpasowaniem, północ</translation>
    </message>
    <message>
      <source>Centroid before the fit, east</source>
      <translation>Środek ciężkości przed wpasowaniem, wschód</translation>
    </message>
    <message>
      <source>Centroid after the fit, north</source>
      <translation>Środek ciężkości po wpasowaniu, północ</translation>
    </message>
    <message>
      <source>Centroid after the fit, east</source>
      <translation>Środek ciężkości po wpasowaniu, wschód</translation>
    </message>
    <message>
      <source>Scale factor</source>
      <translation>Współczynnik skali</translation>
    </message>
    <message>
      <source>Scale change</source>
      <translation>Zmiana skali</translation>
    </message>
    <message>
      <source>Rotation, anticlockwise</source>
      <translation>Obrót, przeciwnie do ruchu wskazówek zegara</translation>
    </message>
    <message>
      <source>A point, as any earlier steps leave it, is counted from the first centroid, turned, scaled, and added to the second.</source>
      <translation>Punkt, po ewentualnych wcześniejszych etapach, liczy się od pierwszego środka ciężkości, obraca, skaluje i dodaje do drugiego.</translation>
    </message>
    <message>
      <source>Over a county, no NTv2 grid can follow Hausbrandt's correction to 1 mm. If others will need a grid of this transformation, choose the spline before you move any data.</source>
      <translation>Na obszarze powiatu żadna siatka NTv2 nie odda korekty Hausbrandta z dokładnością 1 mm. Jeśli inni będą potrzebować siatki tej transformacji, wybierz funkcję sklejaną, zanim przeniesiesz jakiekolwiek dane.</translation>
    </message>
    <message>
      <source>The PROJ pipeline below does the same, from the old points to the new, with the easting first.</source>
      <translation>Poniższy potok PROJ robi to samo, od starych punktów do nowych, ze współrzędną wschodnią na początku.</translation>
    </message>
    <message>
      <source>Centroid C, {axis}</source>
      <translation>Środek ciężkości C, {axis}</translation>
    </message>
    <message>
      <source>Shift C′ − C, {axis}</source>
      <translation>Przesunięcie C′ − C, {axis}</translation>
    </message>
    <message>
      <source>Rotation about {axis}</source>
      <translation>Obrót wokół osi {axis}</translation>
    </message>
    <message>
      <source>First rename the grid to {name}: its own name is not safe in a command.</source>
      <translation>Najpierw zmień nazwę siatki na {name}: jej własna nazwa nie jest bezpieczna w poleceniu.</translation>
    </message>
    <message>
      <source>The PROJ pipeline takes and gives the easting or the longitude first:</source>
      <translation>Potok PROJ przyjmuje i zwraca najpierw współrzędną wschodnią lub długość:</translation>
    </message>
    <message>
      <source>For a text file with those two columns:</source>
      <translation>Dla pliku tekstowego z tymi dwiema kolumnami:</translation>
    </message>
    <message>
      <source>For a layer:</source>
      <translation>Dla warstwy:</translation>
    </message>
    <message>
      <source>For a raster:</source>
      <translation>Dla rastra:</translation>
    </message>
    <message>
      <source>In PostGIS, with the grid in the server's data directory:</source>
      <translation>W PostGIS, z siatką w katalogu danych serwera:</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Nazwa</translation>
    </message>
    <message>
      <source>The grid in other programs</source>
      <translation>Siatka w innych programach</translation>
    </message>
    <message>
      <source>Run these in the grid's folder, with the names of your own data.</source>
      <translation>Uruchamiaj je w folderze siatki, z nazwami własnych danych.</translation>
    </message>
    <message>
      <source>Latitude</source>
      <translation>Szerokość</translation>
    </message>
    <message>
      <source>Longitude</source>
      <translation>Długość</translation>
    </message>
    <message>
      <source>Northing</source>
      <translation>X (północ)</translation>
    </message>
    <message>
      <source>Easting</source>
      <translation>Y (wschód)</translation>
    </message>
    <message>
      <source>Source system</source>
      <translation>Układ pierwotny</translation>
    </message>
    <message>
      <source>Target system</source>
      <translation>Układ wtórny</translation>
    </message>
    <message>
      <source>The first {limit} points are listed; the layer has them all.</source>
      <translation>Wykaz obejmuje pierwsze punkty ({limit}); warstwa zawiera wszystkie.</translation>
    </message>
    <message>
      <source>Transformed points</source>
      <translation>Wykaz punktów transformowanych</translation>
    </message>
    <message>
      <source>Positions</source>
      <translation>Położenia</translation>
    </message>
    <message>
      <source>Models used</source>
      <translation>Użyte modele</translation>
    </message>
    <message>
      <source>none</source>
      <translation>brak</translation>
    </message>
    <message>
      <source>Accuracy of the result</source>
      <translation>Dokładność wyniku</translation>
    </message>
    <message>
      <source>Steps</source>
      <translation>Etapy</translation>
    </message>
    <message>
      <source>Job number</source>
      <translation>Identyfikator pracy</translation>
    </message>
    <message>
      <source>Site</source>
      <translation>Obiekt</translation>
    </message>
    <message>
      <source>Date</source>
      <translation>Data</translation>
    </message>
    <message>
      <source>Software</source>
      <translation>Oprogramowanie</translation>
    </message>
    <message>
      <source>Inputs</source>
      <translation>Dane wejściowe</translation>
    </message>
    <message>
      <source>Prepared by</source>
      <translation>Sporządził(a)</translation>
    </message>
    <message>
      <source>Date and signature</source>
      <translation>Data i podpis</translation>
    </message>
    <message>
      <source>Data in {crs}</source>
      <translation>Dane w {crs}</translation>
    </message>
    <message>
      <source>Control points in {crs}</source>
      <translation>Punkty dostosowania w {crs}</translation>
    </message>
    <message>
      <source>Entities</source>
      <translation>Elementy</translation>
    </message>
    <message>
      <source>Type</source>
      <translation>Typ</translation>
    </message>
    <message>
      <source>Moved</source>
      <translation>Przeniesione</translation>
    </message>
    <message>
      <source>Left where they were</source>
      <translation>Pozostawione na miejscu</translation>
    </message>
    <message>
      <source>Entities in both files, by layer</source>
      <translation>Elementy w obu plikach, według warstw</translation>
    </message>
    <message>
      <source>Layer</source>
      <translation>Warstwa</translation>
    </message>
    <message>
      <source>Handle</source>
      <translation>Uchwyt</translation>
    </message>
    <message>
      <source>Line of the input</source>
      <translation>Wiersz pliku wejściowego</translation>
    </message>
    <message>
      <source>The first {limit} are listed for each cause.</source>
      <translation>Dla każdej przyczyny wymieniono pierwsze {limit}.</translation>
    </message>
    <message>
      <source>as published for the global correction</source>
      <translation>według publikacji korekty globalnej</translation>
    </message>
    <message>
      <source>that of the input: the datum does not change</source>
      <translation>jak danych wejściowych: układ odniesienia się nie zmienia</translation>
    </message>
    <message>
      <source>not stated</source>
      <translation>nie podano</translation>
    </message>
    <message>
      <source>as published for {code}</source>
      <translation>według publikacji {code}</translation>
    </message>
    <message>
      <source>unknown: nothing checks the control points</source>
      <translation>nieznana: nic nie kontroluje punktów dostosowania</translation>
    </message>
    <message>
      <source>the RMS of the leave-one-out errors</source>
      <translation>błąd średni z walidacji krzyżowej</translation>
    </message>
    <message>
      <source>{accuracy}, {basis}</source>
      <translation>{accuracy}, {basis}</translation>
    </message>
    <message>
      <source>Accuracy of the result: {accuracy}.</source>
      <translation>Dokładność wyniku: {accuracy}.</translation>
    </message>
    <message>
      <source>{metres} m</source>
      <translation>{metres} m</translation>
    </message>
    <message>
      <source>The true inverse of this step: {step}</source>
      <translation>Ścisła odwrotność tego kroku: {step}</translation>
    </message>
    <message>
      <source>The grid was saved by this plugin. It holds the official projection of układ 1965 and any correction, so those are not applied again.</source>
      <translation>Siatkę zapisała ta wtyczka. Zawiera ona urzędowe odwzorowanie układu 1965 i ewentualną korektę, więc nie są one stosowane ponownie.</translation>
    </message>
    <message>
      <source>The global correction of układ 1965 is applied as well as the grid. If the grid holds it already, the result is up to 1 m off. Set CORRECTION to Off or to On.</source>
      <translation>Oprócz siatki stosowana jest korekta globalna układu 1965. Jeśli siatka już ją zawiera, wynik odbiega do 1 m. Wyłącz albo włącz CORRECTION jawnie.</translation>
    </message>
    <message>
      <source>There are no more coordinates than parameters, so the points fit exactly and nothing checks them. Sigma0 and the standard deviations are unknown. Add common points.</source>
      <translation>Współrzędnych nie jest więcej niż parametrów, więc punkty pasują dokładnie i nic ich nie kontroluje. Błąd średni m₀ i odchylenia standardowe są nieznane. Dodaj punkty dostosowania.</translation>
    </message>
    <message>
      <source>There are too few points to test for blunders, so a wrong one can pass unseen. Add common points.</source>
      <translation>Punktów jest za mało na test błędów grubych, więc błędny może pozostać niezauważony. Dodaj punkty dostosowania.</translation>
    </message>
    <message>
      <source>The residual at '{id}', {largest} m, is over TOLERANCE. Check the points.</source>
      <translation>Odchyłka na punkcie „{id}”, {largest} m, przekracza TOLERANCE. Sprawdź punkty.</translation>
    </message>
    <message>
      <source>Suspected blunders: {ids}. They are still in the fit. Check them, and list those that are wrong in EXCLUDE.</source>
      <translation>Podejrzenie błędów grubych: {ids}. Te punkty pozostają we wpasowaniu. Sprawdź je, a błędne wpisz do EXCLUDE.</translation>
    </message>
    <message>
      <source>The fit is far worse than sound points give: sigma0 is {sigma0} m and the largest residual {largest} m, where a sigma0 of up to {limit} m is plausible. Check the points' digits, their ids, and both CRSs. If the points are that rough, set TOLERANCE.</source>
      <translation>Wpasowanie jest znacznie gorsze, niż dają poprawne punkty: błąd średni m₀ wynosi {sigma0} m, a największa odchyłka {largest} m, podczas gdy wiarygodny jest m₀ do {limit} m. Sprawdź cyfry współrzędnych, numery punktów i oba układy. Jeśli punkty są aż tak niedokładne, ustaw TOLERANCE.</translation>
    </message>
    <message>
      <source>The interpolation folds the plane over between the points {ids}, so shapes there will cross. Check those points, or choose the spline.</source>
      <translation>Interpolacja zawija płaszczyznę między punktami {ids}, więc kształty będą się tam przecinać. Sprawdź te punkty albo wybierz funkcję sklejaną.</translation>
    </message>
    <message>
      <source>The projections of the two CRSs differ by up to {mm} mm more than a plane fit can absorb. Use 'Migrate layer' (geodesy:migrate), which converts them first.</source>
      <translation>Odwzorowania obu układów różnią się nawet o {mm} mm więcej, niż wpasowanie płaskie potrafi wchłonąć. Użyj „Przenieś warstwę” (geodesy:migrate), które najpierw je przelicza.</translation>
    </message>
    <message>
      <source>The pairs look swapped: the control points lie {metres} m from where the two CRSs put them, and agree if the old and the new coordinates change places. The result is then that far off. Head the columns x_old, y_old, x_new and y_new, or set COLUMNS, such as id,new_north,new_east,old_north,old_east.</source>
      <translation>Pary wyglądają na zamienione: punkty dostosowania leżą {metres} m od miejsca, które wynika z obu układów, a zgadzają się po zamianie współrzędnych pierwotnych z wtórnymi. Wynik jest wtedy o tyle przesunięty. Nadaj kolumnom nagłówki x_old, y_old, x_new i y_new albo ustaw COLUMNS, np. id,new_north,new_east,old_north,old_east.</translation>
    </message>
    <message>
      <source>The control points lie {metres} m from where the two CRSs put them. Check both CRSs, and the order of the axes.</source>
      <translation>Punkty dostosowania leżą {metres} m od miejsca, które wynika z obu układów. Sprawdź oba układy i kolejność osi.</translation>
    </message>
    <message>
      <source>The control point '{id}' failed: {cause}. Correct it, or list it in EXCLUDE.</source>
      <translation>Punktu dostosowania „{id}” nie udało się przeliczyć: {cause}. Popraw go albo wpisz do EXCLUDE.</translation>
    </message>
    <message>
      <source>The points '{first}' and '{second}' coincide in SOURCE but not in TARGET. List one of them in EXCLUDE.</source>
      <translation>Punkty „{first}” i „{second}” pokrywają się w SOURCE, ale nie w TARGET. Wpisz jeden z nich do EXCLUDE.</translation>
    </message>
    <message>
      <source>Line {line} of the control points is not used: {reason}</source>
      <translation>Wiersz {line} punktów dostosowania nie jest używany: {reason}</translation>
    </message>
    <message>
      <source>INPUT and SOURCE are in different CRSs: {first} and {second}. Bring them into the same.</source>
      <translation>INPUT i SOURCE są w różnych układach: {first} i {second}. Sprowadź je do tego samego.</translation>
    </message>
    <message>
      <source>A fit works in the plane, and the points of '{layer}' are in {crs}, which is geographic, in degrees, or geocentric. Bring them into the projected CRS of the result with 'Migrate layer', and give that layer as TARGET.</source>
      <translation>Wpasowanie działa na płaszczyźnie, a punkty „{layer}” są w {crs}, w stopniach lub geocentryczne. Przelicz je do płaskiego układu wyniku przez „Przenieś warstwę” i podaj tę warstwę jako TARGET.</translation>
    </message>
    <message>
      <source>TARGET is in {first}, and TARGET_CRS is {second}. Leave TARGET_CRS empty.</source>
      <translation>TARGET jest w układzie {first}, a TARGET_CRS to {second}. Zostaw TARGET_CRS pusty.</translation>
    </message>
    <message>
      <source>The new coordinates are not in the national grid that is the default target. {remedy}</source>
      <translation>Współrzędne wtórne nie są w układzie państwowym, który jest celem domyślnym. {remedy}</translation>
    </message>
    <message>
      <source>They fit {others}. Set TARGET_CRS to their CRS.</source>
      <translation>Pasują do {others}. Ustaw TARGET_CRS na ich układ.</translation>
    </message>
    <message>
      <source>Set TARGET_CRS to their CRS. If they are in a local grid that has none, use 'Local fit to common points'.</source>
      <translation>Ustaw TARGET_CRS na ich układ. Jeśli są w układzie lokalnym bez definicji, użyj „Wpasowanie lokalne do punktów dostosowania”.</translation>
    </message>
    <message>
      <source>Control points with old coordinates in {crs}: {count}.</source>
      <translation>Punkty dostosowania o współrzędnych pierwotnych w {crs}: {count}.</translation>
    </message>
    <message>
      <source>'{layer}' would land far outside the area of {crs}, around {east}, {north}. So it is not in the system of the old control points. {remedy}</source>
      <translation>„{layer}” trafiłaby daleko poza obszar {crs}, w okolice {east}, {north}. Nie jest więc w układzie pierwotnym punktów dostosowania. {remedy}</translation>
    </message>
    <message>
      <source>Its numbers fit {others}. If that is its CRS, assign it, and leave out these control points.</source>
      <translation>Jej liczby pasują do {others}. Jeśli to jej układ, przypisz go i pomiń te punkty dostosowania.</translation>
    </message>
    <message>
      <source>Give it control points of its own system.</source>
      <translation>Podaj punkty dostosowania z jej własnego układu.</translation>
    </message>
    <message>
      <source>Hausbrandt's correction</source>
      <translation>Korekta Hausbrandta</translation>
    </message>
    <message>
      <source>Triangulation</source>
      <translation>Triangulacja</translation>
    </message>
    <message>
      <source>Thin-plate spline</source>
      <translation>Funkcja sklejana (TPS)</translation>
    </message>
    <message>
      <source>No interpolation</source>
      <translation>Bez interpolacji</translation>
    </message>
    <message>
      <source>A plane Helmert fit to {count} control points: scale factor {factor}, rotation {angle}° anticlockwise. Then: {method}.</source>
      <translation>Płaska transformacja Helmerta na punktach dostosowania ({count}): współczynnik skali {factor}, obrót {angle}° przeciwnie do ruchu wskazówek zegara. Następnie: {method}.</translation>
    </message>
    <message>
      <source>Some data lies well outside the hull of the common points, where the fit is an extrapolation. Add common points around it.</source>
      <translation>Część danych leży daleko poza obwiednią punktów dostosowania, gdzie wpasowanie jest ekstrapolacją. Dodaj punkty wokół nich.</translation>
    </message>
    <message>
      <source>Z stays a height above sea level, although {crs} declares ellipsoidal heights, which differ by up to 100 m. Choose a TARGET_CRS without heights, or convert Z by giving 'Migrate layer' a GEOID and no HEIGHT_FIELD.</source>
      <translation>Z pozostaje wysokością nad poziomem morza, choć {crs} deklaruje wysokości elipsoidalne, które różnią się nawet o 100 m. Wybierz TARGET_CRS bez wysokości albo przelicz Z, podając w „Przenieś warstwę” GEOID, bez HEIGHT_FIELD.</translation>
    </message>
    <message>
      <source>The input records that its heights are in {recorded}, but its CRS says {named}, and is followed. Check which is right.</source>
      <translation>W danych wejściowych zapisano, że wysokości są w układzie {recorded}, ale ich układ współrzędnych podaje {named}, i to przyjęto. Sprawdź, co jest prawdą.</translation>
    </message>
    <message>
      <source>The heights in the result are in {system}, although {crs} declares ellipsoidal heights. Choose a TARGET_CRS without heights.</source>
      <translation>Wysokości w wyniku są w układzie {system}, choć {crs} deklaruje wysokości elipsoidalne. Wybierz TARGET_CRS bez wysokości.</translation>
    </message>
    <message>
      <source>The heights would be in {system}, but TARGET_CRS declares {declared}. {remedy}</source>
      <translation>Wysokości byłyby w układzie {system}, a TARGET_CRS deklaruje {declared}. {remedy}</translation>
    </message>
    <message>
      <source>Convert them with VERTICAL, in 'Migrate layer' or 'Migrate raster', or choose a CRS without heights.</source>
      <translation>Przelicz je opcją VERTICAL w „Przenieś warstwę” lub „Przenieś warstwę rastrową” albo wybierz układ bez wysokości.</translation>
    </message>
    <message>
      <source>Choose a CRS without heights, or one with that system.</source>
      <translation>Wybierz układ bez wysokości albo z tym układem wysokości.</translation>
    </message>
    <message>
      <source>TARGET_CRS declares heights in {declared}, and the input does not say what its own are in. They are not converted. If they are in another system, set VERTICAL.</source>
      <translation>TARGET_CRS deklaruje wysokości w układzie {declared}, a dane wejściowe nie podają swojego. Wysokości nie są przeliczane. Jeśli są w innym układzie, ustaw VERTICAL.</translation>
    </message>
    <message>
      <source>Its heights were in {system} already.</source>
      <translation>Jej wysokości były już w {system}.</translation>
    </message>
    <message>
      <source>VERTICAL is for heights above sea level, and these are ellipsoidal. Use 'Convert heights' for them. If they are not, set HEIGHT_TYPE for a layer, or SOURCE_CRS for a raster.</source>
      <translation>VERTICAL dotyczy wysokości nad poziomem morza, a te są elipsoidalne. Użyj dla nich „Przelicz wysokości”. Jeśli nie są, ustaw HEIGHT_TYPE dla warstwy albo SOURCE_CRS dla rastra.</translation>
    </message>
    <message>
      <source>The heights are in {system} already, and VERTICAL would shift them again. Turn it off. If they are not, give the input a CRS that names their system.</source>
      <translation>Wysokości są już w układzie {system}, a VERTICAL przesunąłby je ponownie. Wyłącz tę opcję. Jeśli nie są, nadaj danym układ współrzędnych, który podaje ich układ wysokości.</translation>
    </message>
    <message>
      <source>VERTICAL converts from {old}, and the input says that its heights are in {system}. Turn it off, or correct the input's CRS.</source>
      <translation>VERTICAL przelicza z układu {old}, a według danych wejściowych wysokości są w {system}. Wyłącz tę opcję albo popraw układ danych.</translation>
    </message>
    <message>
      <source>There is no Z and no height field, so the default height of {height} m is used.</source>
      <translation>Nie ma Z ani pola wysokości, więc użyto wysokości domyślnej {height} m.</translation>
    </message>
    <message>
      <source>Some heights are {value}, which is taken to mean unknown. That value is not converted, and such points are placed at the default height. Give them their true heights if you can.</source>
      <translation>Niektóre wysokości wynoszą {value}, co przyjęto za wartość nieznaną. Nie jest ona przeliczana, a takie punkty umieszczono na wysokości domyślnej. Jeśli możesz, nadaj im prawdziwe wysokości.</translation>
    </message>
    <message>
      <source>Heights above sea level are used as ellipsoidal heights, which can be up to 100 m off. Give a GEOID, or set HEIGHT_TYPE if they are ellipsoidal.</source>
      <translation>Wysokości normalnych użyto jako elipsoidalnych, co może dać błąd do 100 m. Podaj GEOID albo ustaw HEIGHT_TYPE, jeśli są elipsoidalne.</translation>
    </message>
    <message>
      <source>The geoid grid is on {grid} and the layer is on {layer}, so ellipsoidal heights can be tens of metres off. Transform the layer to the grid's datum first.</source>
      <translation>Siatka geoidy jest na elipsoidzie {grid}, a warstwa na {layer}, więc wysokości elipsoidalne mogą być błędne o dziesiątki metrów. Najpierw przenieś warstwę do układu odniesienia siatki.</translation>
    </message>
    <message>
      <source>The heights in the result are ellipsoidal, although {crs} declares heights above sea level.</source>
      <translation>Wysokości w wyniku są elipsoidalne, choć {crs} deklaruje wysokości nad poziomem morza.</translation>
    </message>
    <message>
      <source>Heights come from the field, so Z values stay as they are.</source>
      <translation>Wysokości pochodzą z pola, więc wartości Z pozostają bez zmian.</translation>
    </message>
    <message>
      <source>The target has ellipsoidal heights, so GEOID converts those above sea level.</source>
      <translation>Układ docelowy ma wysokości elipsoidalne, więc GEOID przelicza wysokości nad poziomem morza.</translation>
    </message>
    <message>
      <source>Heights above sea level do not change with the datum, and are kept.</source>
      <translation>Wysokości normalne nie zależą od układu odniesienia i pozostają bez zmian.</translation>
    </message>
    <message>
      <source>Without a GEOID, heights above sea level stand in for ellipsoidal ones. For a usual datum that moves positions by a few millimetres at most.</source>
      <translation>Bez GEOID wysokości nad poziomem morza zastępują elipsoidalne. Dla typowego układu odniesienia przesuwa to położenia najwyżej o kilka milimetrów.</translation>
    </message>
    <message>
      <source>The grid {name} was saved for one zone, and does not hold for {crs}, since each zone of układ 1965 has its own correction. Turn ALL_ZONES off, and move each zone with its own grid.</source>
      <translation>Siatkę {name} zapisano dla jednej strefy i nie obowiązuje ona dla {crs}, bo każda strefa układu 1965 ma własną korektę. Wyłącz ALL_ZONES i przenieś każdą strefę jej własną siatką.</translation>
    </message>
    <message>
      <source>{crs} is geocentric. Choose a projected or geographic CRS.</source>
      <translation>{crs} jest geocentryczny. Wybierz układ płaski lub geograficzny.</translation>
    </message>
    <message>
      <source>The old and the new coordinates of the control points are the same. Give each point in both systems.</source>
      <translation>Współrzędne pierwotne i wtórne punktów dostosowania są takie same. Podaj każdy punkt w obu układach.</translation>
    </message>
    <message>
      <source>a local grid</source>
      <translation>układu lokalnego</translation>
    </message>
    <message>
      <source>{problem} (TARGET_CRS is empty, so the target was the national grid, {crs}.)</source>
      <translation>{problem} (Nie ustawiono TARGET_CRS, więc celem był układ państwowy, {crs}.)</translation>
    </message>
    <message>
      <source>The source and the target are both {crs}, so there is nothing to do. Set TARGET_CRS to another CRS.</source>
      <translation>Układ pierwotny i wtórny to ten sam {crs}, więc nie ma nic do zrobienia. Ustaw w TARGET_CRS inny układ.</translation>
    </message>
    <message>
      <source>SHIFT_GRID shifts latitudes and longitudes, which a local grid does not have. Leave it empty, or set the CRSs.</source>
      <translation>SHIFT_GRID przesuwa szerokości i długości, których układ lokalny nie ma. Zostaw to pole puste albo ustaw układy.</translation>
    </message>
    <message>
      <source>From {source} to {target}.</source>
      <translation>Z {source} do {target}.</translation>
    </message>
    <message>
      <source>The global correction is off, so układ 1965 is taken as the mathematical system. Maps and registers hold catalogue coordinates, which are up to 1 m from it.</source>
      <translation>Korekta globalna jest wyłączona, więc układ 1965 przyjęto za matematyczny. Mapy i ewidencje zawierają współrzędne katalogowe, które odbiegają od niego nawet o 1 m.</translation>
    </message>
    <message>
      <source>The global correction of układ 1965 is not installed. Without it or control points, catalogue coordinates land up to 1 m off. Run 'Set up national models' (geodesy:installmodels) once.</source>
      <translation>Korekta globalna układu 1965 nie jest zainstalowana. Bez niej i bez punktów dostosowania współrzędne katalogowe wypadają nawet 1 m obok. Uruchom raz „Zainstaluj modele krajowe” (geodesy:installmodels).</translation>
    </message>
    <message>
      <source>The author of the correction advises checking zone V on control points.</source>
      <translation>Autor korekty zaleca sprawdzenie strefy V na punktach kontrolnych.</translation>
    </message>
    <message>
      <source>VERTICAL is for Poland's heights, which {crs} cannot hold. Choose another TARGET_CRS.</source>
      <translation>VERTICAL dotyczy polskich wysokości, których {crs} nie pomieści. Wybierz inny TARGET_CRS.</translation>
    </message>
    <message>
      <source>It is larger than 4 MB.</source>
      <translation>Jest większy niż 4 MB.</translation>
    </message>
    <message>
      <source>Its checksum is not that of the published file.</source>
      <translation>Jego suma kontrolna nie zgadza się z opublikowanym plikiem.</translation>
    </message>
    <message>
      <source>{path} is damaged. {cause} Run 'Set up national models' again.</source>
      <translation>{path} jest uszkodzony. {cause} Uruchom ponownie „Zainstaluj modele krajowe”.</translation>
    </message>
    <message>
      <source>The model {name} is not installed. Run 'Set up national models' (geodesy:installmodels) once.</source>
      <translation>Model {name} nie jest zainstalowany. Uruchom raz „Zainstaluj modele krajowe” (geodesy:installmodels).</translation>
    </message>
    <message>
      <source>{folder} holds none of these files: {names}. Check the folder.</source>
      <translation>{folder} nie zawiera żadnego z plików: {names}. Sprawdź folder.</translation>
    </message>
    <message>
      <source>{name} is installed already.</source>
      <translation>{name} jest już zainstalowany.</translation>
    </message>
    <message>
      <source>{name} is not in the folder. It is at {address}</source>
      <translation>Pliku {name} nie ma w folderze. Jest pod adresem {address}</translation>
    </message>
    <message>
      <source>{earlier}{name} was not installed. {cause} Fetch it by hand from {address}
</source>
      <translation>{earlier}Nie zainstalowano {name}. {cause} Pobierz go ręcznie z {address}
</translation>
    </message>
    <message>
      <source>{name} is installed.</source>
      <translation>Zainstalowano {name}.</translation>
    </message>
    <message>
      <source>{failures}Then give its folder in SOURCE.</source>
      <translation>{failures}Potem podaj jego folder w SOURCE.</translation>
    </message>
    <message>
      <source>Set TARGET_CRS: data with no CRS does not say where it lies.</source>
      <translation>Ustaw TARGET_CRS: dane bez układu nie mówią, gdzie leżą.</translation>
    </message>
    <message>
      <source>Set TARGET_CRS: there is a default only in Poland, Ukraine and Croatia. {cause}</source>
      <translation>Ustaw TARGET_CRS: układ domyślny jest tylko w Polsce, na Ukrainie i w Chorwacji. {cause}</translation>
    </message>
    <message>
      <source>{crs} was chosen by the meridians, but the zones of PL-2000 follow county borders, and the data is near {meridian}°E. If its county is in {other}, set TARGET_CRS.</source>
      <translation>{crs} wybrano według południków, ale strefy PL-2000 biegną granicami powiatów, a dane leżą blisko {meridian}°E. Jeśli ich powiat należy do {other}, ustaw TARGET_CRS.</translation>
    </message>
    <message>
      <source>{crs} was chosen by the meridians, and the data is near {meridian}°E, so its neighbours may go to {other}. Set TARGET_CRS to keep them in one zone.</source>
      <translation>{crs} wybrano według południków, a dane leżą blisko {meridian}°E, więc sąsiednie mogą trafić do {other}. Ustaw TARGET_CRS, aby pozostały w jednej strefie.</translation>
    </message>
    <message>
      <source>it has no Z</source>
      <translation>nie ma Z</translation>
    </message>
    <message>
      <source>Part of '{layer}' cannot be moved: {cause}.</source>
      <translation>Części „{layer}” nie da się przenieść: {cause}.</translation>
    </message>
    <message>
      <source>{setting} contradicts the saved transformation {name}, which needs no other setting. Leave it at its default, or clear TRANSFORMATION.</source>
      <translation>{setting} przeczy zapisanej transformacji {name}, która nie wymaga innych ustawień. Zostaw wartość domyślną albo wyczyść TRANSFORMATION.</translation>
    </message>
    <message>
      <source>It is damaged: the entry {place} is missing or wrong. Restore it from a copy.</source>
      <translation>Plik jest uszkodzony: brakuje pozycji {place} albo jest ona błędna. Odtwórz go z kopii.</translation>
    </message>
    <message>
      <source>It is over 32 MB, which no saved transformation is. Choose a file that SAVE_TRANSFORMATION has written.</source>
      <translation>Plik ma ponad 32 MB, a żadna zapisana transformacja tyle nie ma. Wybierz plik zapisany przez SAVE_TRANSFORMATION.</translation>
    </message>
    <message>
      <source>It is in version {number} of the format, and this Geodesy Toolbox reads up to version {own}. Update the plugin.</source>
      <translation>Plik ma wersję formatu {number}, a ten Geodesy Toolbox czyta do wersji {own}. Zaktualizuj wtyczkę.</translation>
    </message>
    <message>
      <source>It has been edited or damaged since it was saved. Restore it from a copy. To change a transformation, run it with the new settings, and save it again.</source>
      <translation>Plik zmieniono lub uszkodzono po zapisaniu. Odtwórz go z kopii. Aby zmienić transformację, uruchom ją z nowymi ustawieniami i zapisz ponownie.</translation>
    </message>
    <message>
      <source>It is damaged, or is no saved transformation. Choose a file that SAVE_TRANSFORMATION has written, or restore it from a copy.</source>
      <translation>Plik jest uszkodzony albo nie jest zapisaną transformacją. Wybierz plik zapisany przez SAVE_TRANSFORMATION lub odtwórz go z kopii.</translation>
    </message>
    <message>
      <source>This QGIS cannot read its CRS {crs}. Use the QGIS that saved it, or a later one.</source>
      <translation>Ten QGIS nie potrafi odczytać jej układu {crs}. Użyj wersji QGIS, która ją zapisała, lub nowszej.</translation>
    </message>
    <message>
      <source>The transformation cannot be saved, since it holds nowhere around this data. Check the CRSs and VERTICAL, and run it on data that it can move.</source>
      <translation>Nie można zapisać transformacji, bo nie obowiązuje nigdzie wokół tych danych. Sprawdź układy oraz VERTICAL i uruchom ją na danych, które może przenieść.</translation>
    </message>
    <message>
      <source>It cannot be repeated here: its proof points land up to {mm} mm from where they did. Use the QGIS and the Geodesy Toolbox that the file names under 'software', or restore it from a copy.</source>
      <translation>Nie da się jej tu powtórzyć: jej punkty próbne trafiają do {mm} mm od dawnych miejsc. Użyj wersji QGIS i Geodesy Toolbox podanych w pliku pod „software” albo odtwórz plik z kopii.</translation>
    </message>
    <message>
      <source>From {source} to {target}, by the saved transformation {name} (SHA-256 {sha256}).</source>
      <translation>Z {source} do {target}, zapisaną transformacją {name} (SHA-256 {sha256}).</translation>
    </message>
    <message>
      <source>Its {count} proof points were computed again, and agree within 0.1 mm.</source>
      <translation>Jej punkty próbne ({count}) obliczono ponownie i są zgodne w granicach 0,1 mm.</translation>
    </message>
    <message>
      <source>'{layer}' is not in {crs}, where {name} starts. {cause}</source>
      <translation>„{layer}” nie jest w {crs}, od którego zaczyna {name}. {cause}</translation>
    </message>
    <message>
      <source>To take it back by {name}, turn REVERSE on.</source>
      <translation>Aby cofnąć te dane według {name}, włącz REVERSE.</translation>
    </message>
    <message>
      <source>To move it by {name}, turn REVERSE off.</source>
      <translation>Aby przenieść te dane według {name}, wyłącz REVERSE.</translation>
    </message>
    <message>
      <source>'{layer}' is in {crs} already. {remedy}</source>
      <translation>„{layer}” jest już w {crs}. {remedy}</translation>
    </message>
    <message>
      <source>The transformation cannot be saved, since its file would not repeat it. Give both CRSs by their EPSG codes, if they have any. The file was refused so: {cause}</source>
      <translation>Nie można zapisać transformacji, bo jej plik by jej nie powtórzył. Podaj oba układy kodami EPSG, jeśli je mają. Plik odrzucono tak: {cause}</translation>
    </message>
    <message>
      <source>{name} does not hold the grid {grid}. Keep the two in one folder.</source>
      <translation>{name} nie zawiera siatki {grid}. Trzymaj oba pliki w jednym folderze.</translation>
    </message>
    <message>
      <source>The installed model {name} is not the one that it was saved with. Run 'Set up national models' (geodesy:installmodels) again.</source>
      <translation>Zainstalowany model {name} nie jest tym, z którym ją zapisano. Uruchom ponownie „Zainstaluj modele krajowe” (geodesy:installmodels).</translation>
    </message>
    <message>
      <source>It needs the grid {name} (SHA-256 {sha256}). {cause} Put that file into the same folder, or give it in SHIFT_GRID.</source>
      <translation>Potrzebna jest siatka {name} (SHA-256 {sha256}). {cause} Umieść ten plik w tym samym folderze albo podaj go w SHIFT_GRID.</translation>
    </message>
    <message>
      <source>The grid that is here has another checksum.</source>
      <translation>Dostępna siatka ma inną sumę kontrolną.</translation>
    </message>
    <message>
      <source>That grid is missing.</source>
      <translation>Tej siatki brakuje.</translation>
    </message>
    <message>
      <source>{crs} names no datum, and is taken to be on WGS84, to a metre or two. Use a CRS that names its datum.</source>
      <translation>{crs} nie wskazuje układu odniesienia, więc przyjęto WGS84, z dokładnością metra lub dwóch. Użyj układu, który go wskazuje.</translation>
    </message>
    <message>
      <source>The CRS names no datum, but its +towgs84 is that of {datum}.</source>
      <translation>Układ nie wskazuje układu odniesienia, ale jego +towgs84 należy do {datum}.</translation>
    </message>
    <message>
      <source>{crs} names no datum that is known, so no set can be chosen for it. Use a CRS that names its datum, or {remedy}</source>
      <translation>{crs} nie podaje znanego układu odniesienia, więc nie można wybrać zestawu. Użyj układu, który go podaje, albo {remedy}</translation>
    </message>
    <message>
      <source>EPSG has no Helmert set from the datum {old} to {new} where the data lies. {cause} Or give a set in OPERATION. {detour}</source>
      <translation>EPSG nie ma zestawu Helmerta z układu odniesienia {old} do {new} tam, gdzie leżą dane. {cause} Albo podaj zestaw w OPERATION. {detour}</translation>
    </message>
    <message>
      <source>Or go by way of WGS84 in two runs.</source>
      <translation>Albo przejdź przez WGS84 w dwóch krokach.</translation>
    </message>
    <message>
      <source>apply its own shift by setting OPERATION to {text}</source>
      <translation>zastosuj jego własne parametry, wpisując w OPERATION {text}</translation>
    </message>
    <message>
      <source>give the set for its datum in OPERATION: {choices}.</source>
      <translation>podaj w OPERATION zestaw dla jego układu odniesienia: {choices}.</translation>
    </message>
    <message>
      <source>go to WGS84 first, with TARGET_CRS set to EPSG:4326 and OPERATION to {text}</source>
      <translation>przejdź najpierw do WGS84, ustawiając TARGET_CRS na EPSG:4326, a OPERATION na {text}</translation>
    </message>
    <message>
      <source>give a set in OPERATION.</source>
      <translation>podaj zestaw w OPERATION.</translation>
    </message>
    <message>
      <source>The data is too near a border for the map to tell its country, and {code} is for {area}. If the data is in {country}, set OPERATION to {other}.</source>
      <translation>Dane leżą zbyt blisko granicy, by ustalić z mapy ich kraj, a {code} dotyczy obszaru: {area}. Jeśli krajem danych jest {country}, wpisz w OPERATION {other}.</translation>
    </message>
    <message>
      <source>EPSG has a more accurate grid here: {grid}, {quality}. To use it, get its file, {file}, and give that in SHIFT_GRID.</source>
      <translation>EPSG ma tu dokładniejszą siatkę: {grid}, {quality}. Aby jej użyć, zdobądź jej plik, {file}, i podaj go w SHIFT_GRID.</translation>
    </message>
    <message>
      <source>good to {metres} m</source>
      <translation>o dokładności {metres} m</translation>
    </message>
    <message>
      <source>which defines the link between the datums</source>
      <translation>która definiuje związek między tymi układami odniesienia</translation>
    </message>
    <message>
      <source>{code} leads from {source} to {target}, but the layer is on {layer} and the target on {other}. Choose one for these ellipsoids, or correct the CRSs.</source>
      <translation>{code} prowadzi z {source} do {target}, ale warstwa jest na {layer}, a cel na {other}. Wybierz transformację dla tych elipsoid albo popraw układy.</translation>
    </message>
    <message>
      <source>The CRSs call for {code} in its forward direction, from {source} to {target}. Turn REVERSE off.</source>
      <translation>Układy wymagają {code} w kierunku prostym, z {source} do {target}. Wyłącz REVERSE.</translation>
    </message>
    <message>
      <source>The CRSs call for the reverse direction, so that is used.</source>
      <translation>Układy wymagają kierunku odwrotnego, więc go użyto.</translation>
    </message>
    <message>
      <source>Set TARGET_CRS: these parameters do not say where they lead.</source>
      <translation>Ustaw TARGET_CRS: te parametry nie mówią, dokąd prowadzą.</translation>
    </message>
    <message>
      <source>From {source}, on the datum {old}, to {target}, on the datum {new}.</source>
      <translation>Z {source}, w układzie odniesienia {old}, do {target}, w układzie odniesienia {new}.</translation>
    </message>
    <message>
      <source>any datum</source>
      <translation>dowolny układ odniesienia</translation>
    </message>
    <message>
      <source>unknown, on {ellipsoid}</source>
      <translation>nieznanym, na elipsoidzie {ellipsoid}</translation>
    </message>
    <message>
      <source>{code} is defined for the datum {own}. {crs} is on {datum}, which is taken as the same, with no further shift. {cost}</source>
      <translation>{code} jest określony dla układu odniesienia {own}. {crs} jest w {datum}, który przyjęto za ten sam, bez dalszego przesunięcia. {cost}</translation>
    </message>
    <message>
      <source>How far apart they are here is not known.</source>
      <translation>Nie wiadomo, o ile się tu różnią.</translation>
    </message>
    <message>
      <source>The stated accuracy includes {gap} m for that.</source>
      <translation>Podana dokładność zawiera z tego tytułu {gap} m.</translation>
    </message>
    <message>
      <source>A grid holds no heights, and {crs} is geocentric. Use a parameter set.</source>
      <translation>Siatka nie zawiera wysokości, a {crs} jest układem geocentrycznym. Użyj zestawu parametrów.</translation>
    </message>
    <message>
      <source>The grid {name} was saved for {own}, and would put {crs} up to 1 m off, since each zone of układ 1965 has its own correction. Save a grid for that CRS.</source>
      <translation>Siatkę {name} zapisano dla {own}, a dla {crs} dałaby błąd do 1 m, bo każda strefa układu 1965 ma własną korektę. Zapisz siatkę dla tego układu.</translation>
    </message>
    <message>
      <source>The grid {name} does not say which datum it starts from, and is applied forwards. If it was made for the way from {target} to {source}, turn REVERSE on.</source>
      <translation>Siatka {name} nie podaje, od którego układu odniesienia zaczyna, i jest stosowana wprost. Jeśli powstała dla kierunku z {target} do {source}, włącz REVERSE.</translation>
    </message>
    <message>
      <source>{code} holds only for coordinates at the epoch {epoch}.</source>
      <translation>{code} obowiązuje tylko dla współrzędnych z epoki {epoch}.</translation>
    </message>
    <message>
      <source>This set does not change with time, so EPOCH has no effect.</source>
      <translation>Ten zestaw nie zmienia się w czasie, więc EPOCH nie ma wpływu.</translation>
    </message>
    <message>
      <source>EPOCH must be a decimal year from 1900 to 2200, such as 2024.5.</source>
      <translation>EPOCH musi być rokiem dziesiętnym od 1900 do 2200, np. 2024.5.</translation>
    </message>
    <message>
      <source>{origin}, at epoch {epoch}</source>
      <translation>{origin}, na epokę {epoch}</translation>
    </message>
    <message>
      <source>Coordinates in {crs} drift with the plates, and {code} ignores that. In Europe it is about 1 m off. Set EPOCH to the date of the coordinates, in 'Migrate layer'. If that is set, no one set links these frames: go by way of ITRF2014 or ETRF2000, with EPOCH.</source>
      <translation>Współrzędne w {crs} zmieniają się z ruchem płyt, a {code} tego nie uwzględnia. W Europie daje to około 1 m błędu. Ustaw EPOCH na datę współrzędnych, w „Przenieś warstwę”. Jeśli jest ustawiona, tych układów nie łączy żaden pojedynczy zestaw: przejdź przez ITRF2014 lub ETRF2000, podając EPOCH.</translation>
    </message>
    <message>
      <source>EPSG has deprecated {code}. Look for its successor.</source>
      <translation>EPSG wycofało {code}. Poszukaj jego następcy.</translation>
    </message>
    <message>
      <source>No known parameter set for this datum covers the data. {cause} Or name a set in OPERATION.</source>
      <translation>Żaden znany zestaw parametrów dla tego układu odniesienia nie obejmuje danych. {cause} Albo podaj zestaw w OPERATION.</translation>
    </message>
    <message>
      <source>The CRS on Krasowski names no datum that is known, and the data is not clearly in Poland. The datums lie metres apart, so find out which it is. Then assign a CRS that names it, or give its set in OPERATION: {choices}.</source>
      <translation>Układ na elipsoidzie Krasowskiego nie wskazuje znanego układu odniesienia, a nie jest pewne, że dane leżą w Polsce. Układy odniesienia różnią się o metry, więc ustal, który to jest. Potem przypisz układ, który go wskazuje, albo podaj jego zestaw w OPERATION: {choices}.</translation>
    </message>
    <message>
      <source>With no TARGET_CRS, the datum {datum} was chosen, as the one with the most accurate set here. Set TARGET_CRS if you need another.</source>
      <translation>Bez TARGET_CRS wybrano układ odniesienia {datum}, bo ma tu najdokładniejszy zestaw. Ustaw TARGET_CRS, jeśli potrzebujesz innego.</translation>
    </message>
    <message>
      <source>The same +towgs84 is in use for {datum}. If the data is on that datum, assign a CRS that names it, or set OPERATION to {code}.</source>
      <translation>Tego samego +towgs84 używa się dla {datum}. Jeśli dane są w tym układzie odniesienia, przypisz układ, który go wskazuje, albo ustaw OPERATION na {code}.</translation>
    </message>
    <message>
      <source>In Ukraine the published sets for the datum of SK-42 and SK-63 disagree by several metres. For better than that, fit to control points.</source>
      <translation>Na Ukrainie opublikowane zestawy dla układu odniesienia SK-42 i SK-63 różnią się o kilka metrów. Dla lepszego wyniku wpasuj dane w punkty dostosowania.</translation>
    </message>
    <message>
      <source>{code} is defined for {area}, and the data is in {country}, so it can be metres off. Check the layer's CRS, or fit to control points.</source>
      <translation>{code} jest określony dla obszaru {area}, a dane leżą w kraju {country}, więc błąd może sięgać metrów. Sprawdź układ warstwy albo wpasuj dane w punkty dostosowania.</translation>
    </message>
    <message>
      <source>0.03 m, at most 0.20 m</source>
      <translation>0,03 m, najwyżej 0,20 m</translation>
    </message>
    <message>
      <source>The global correction of układ 1965, zone {zone} (R. J. Kadaj, 2003), {direction}.</source>
      <translation>Korekta globalna układu 1965, strefa {zone} (R. J. Kadaj, 2003), {direction}.</translation>
    </message>
    <message>
      <source>from mathematical to catalogue coordinates</source>
      <translation>ze współrzędnych matematycznych na katalogowe</translation>
    </message>
    <message>
      <source>from catalogue to mathematical coordinates</source>
      <translation>ze współrzędnych katalogowych na matematyczne</translation>
    </message>
    <message>
      <source>Global correction</source>
      <translation>Korekta globalna</translation>
    </message>
    <message>
      <source>it lies outside the domain of the global correction of zone {zone}; check the CRS, or turn CORRECTION off</source>
      <translation>leży poza obszarem korekty globalnej strefy {zone}; sprawdź układ albo wyłącz CORRECTION</translation>
    </message>
    <message>
      <source>Both CRSs are on one datum.</source>
      <translation>Oba układy mają ten sam układ odniesienia.</translation>
    </message>
    <message>
      <source>Some features lie outside the area of use of {code} ({area}). Their coordinates can be far less accurate than stated.</source>
      <translation>Niektóre obiekty leżą poza obszarem stosowania {code} ({area}). Ich współrzędne mogą być o wiele mniej dokładne, niż podano.</translation>
    </message>
    <message>
      <source>The grid {name} (SHA-256 {sha256})</source>
      <translation>Siatka {name} (SHA-256 {sha256})</translation>
    </message>
    <message>
      <source>{origin}, {direction}.</source>
      <translation>{origin}, {direction}.</translation>
    </message>
    <message>
      <source>it lies outside the grid {name}, or the geoid's</source>
      <translation>leży poza siatką {name} lub siatką geoidy</translation>
    </message>
    <message>
      <source>it lies outside the grid {name}</source>
      <translation>leży poza siatką {name}</translation>
    </message>
    <message>
      <source>A grid holds no heights, so ellipsoidal heights stay those of the old datum, which can be tens of metres off. Use a parameter set for them. If they are above sea level, set HEIGHT_TYPE.</source>
      <translation>Siatka nie zawiera wysokości, więc wysokości elipsoidalne pozostają w starym układzie odniesienia, co może dać dziesiątki metrów błędu. Użyj dla nich zestawu parametrów. Jeśli są nad poziomem morza, ustaw HEIGHT_TYPE.</translation>
    </message>
    <message>
      <source>Heights from {old} to {new}, by the difference of GUGiK's quasigeoids of 2011.</source>
      <translation>Wysokości z {old} do {new}, z różnicy quasigeoid GUGiK z 2011 roku.</translation>
    </message>
    <message>
      <source>it has a height, and lies outside Poland's quasigeoids</source>
      <translation>ma wysokość, a leży poza polskimi quasigeoidami</translation>
    </message>
    <message>
      <source>{step} Układ 1965 is projected with the official formula of G-1.10.</source>
      <translation>{step} Układ 1965 jest odwzorowany urzędowym wzorem z G-1.10.</translation>
    </message>
    <message>
      <source>it lies where {crs} has no latitude and longitude</source>
      <translation>leży tam, gdzie {crs} nie ma szerokości i długości</translation>
    </message>
    <message>
      <source>its latitude is past 90° or its longitude past 360°</source>
      <translation>jego szerokość przekracza 90° lub długość 360°</translation>
    </message>
    <message>
      <source>From {crs} to latitude and longitude on its datum.</source>
      <translation>Z {crs} na szerokość i długość w tym samym układzie odniesienia.</translation>
    </message>
    <message>
      <source>From latitude and longitude to {crs}.</source>
      <translation>Z szerokości i długości do {crs}.</translation>
    </message>
  </context>
</TS>
