<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="hr" sourcelanguage="en">
  <context>
    <name>GeodesyToolbox</name>
    <message>
      <source>Migrate old data</source>
      <translation>Migracija starih podataka</translation>
    </message>
    <message>
      <source>Prepare and check a migration</source>
      <translation>Priprema i provjera migracije</translation>
    </message>
    <message>
      <source>Datum transformations</source>
      <translation>Transformacije datuma</translation>
    </message>
    <message>
      <source>Fitting</source>
      <translation>Uklapanje</translation>
    </message>
    <message>
      <source>Coordinates</source>
      <translation>Koordinate</translation>
    </message>
    <message>
      <source>Ellipsoid geometry and gravity</source>
      <translation>Geometrija elipsoida i sila teža</translation>
    </message>
    <message>
      <source>Fields:</source>
      <translation>Polja:</translation>
    </message>
    <message>
      <source>The run was cancelled, so the output is incomplete.</source>
      <translation>Izvođenje je prekinuto, pa je izlaz nepotpun.</translation>
    </message>
    <message>
      <source>Number of failed features</source>
      <translation>Broj neizračunanih objekata</translation>
    </message>
    <message>
      <source>Number of features that differ</source>
      <translation>Broj objekata koji se razlikuju</translation>
    </message>
    <message>
      <source>Order, attributes and M values pass through to the output.</source>
      <translation>Redoslijed, atributi i vrijednosti M prenose se u izlaz.</translation>
    </message>
    <message>
      <source>Input layer</source>
      <translation>Ulazni sloj</translation>
    </message>
    <message>
      <source>Put before the name of each new field. An existing field is never overwritten.</source>
      <translation>Stavlja se ispred naziva svakog novog polja. Postojeće se polje nikad ne prepisuje.</translation>
    </message>
    <message>
      <source>Field prefix</source>
      <translation>Prefiks polja</translation>
    </message>
    <message>
      <source>It may not overwrite an input.</source>
      <translation>Ne smije prepisati ulaz.</translation>
    </message>
    <message>
      <source>{name} is needed. Give it a value.</source>
      <translation>Parametar {name} je obvezan. Zadajte mu vrijednost.</translation>
    </message>
    <message>
      <source>{name} must be above 0, or left empty.</source>
      <translation>{name}: zadajte vrijednost veću od 0 ili ostavite prazno.</translation>
    </message>
    <message>
      <source>{name} must be a whole number from 0 to {highest}.</source>
      <translation>{name} mora biti cijeli broj od 0 do {highest}.</translation>
    </message>
    <message>
      <source>{name} must be true or false.</source>
      <translation>{name} mora biti true ili false.</translation>
    </message>
    <message>
      <source>{name}: '{value}' cannot be found or read. Check the spelling.</source>
      <translation>{name}: „{value}” nije moguće pronaći ili pročitati. Provjerite zapis.</translation>
    </message>
    <message>
      <source>a temporary layer</source>
      <translation>privremeni sloj</translation>
    </message>
    <message>
      <source>{target} is left as it was.</source>
      <translation>{target} ostaje nepromijenjen.</translation>
    </message>
    <message>
      <source>{output} would overwrite {input} ({path}). Choose another file or table.</source>
      <translation>Pisanje u {output} prepisalo bi {input} ({path}). Odaberite drugu datoteku ili tablicu.</translation>
    </message>
    <message>
      <source>{output} would replace the data of '{layer}', which is being edited. Stop editing it, or choose another file or table.</source>
      <translation>Pisanje u {output} zamijenilo bi podatke sloja „{layer}” koji se upravo uređuje. Završite uređivanje ili odaberite drugu datoteku ili tablicu.</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>Sve datoteke</translation>
    </message>
    <message>
      <source>One self-contained HTML file, fit for printing.</source>
      <translation>Jedna samostalna HTML datoteka, prikladna za ispis.</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Izvješće</translation>
    </message>
    <message>
      <source>Add degrees, minutes, seconds</source>
      <translation>Dodaj stupnjeve, minute, sekunde</translation>
    </message>
    <message>
      <source>Adds each point's latitude and longitude as text.</source>
      <translation>Dodaje širinu i dužinu svake točke kao tekst.</translation>
    </message>
    <message>
      <source>They are on the layer's own datum. Five decimals of a second are 0.3 mm.</source>
      <translation>Odnose se na datum sloja. Peta decimala sekunde iznosi 0,3 mm.</translation>
    </message>
    <message>
      <source>dms,sexagesimal,latitude,longitude,format</source>
      <translation>dms,seksagezimalno,širina,dužina,format</translation>
    </message>
    <message>
      <source>Points with DMS</source>
      <translation>Točke s DMS</translation>
    </message>
    <message>
      <source>geodetic latitude</source>
      <translation>geodetska širina</translation>
    </message>
    <message>
      <source>longitude from Greenwich</source>
      <translation>dužina od Greenwicha</translation>
    </message>
    <message>
      <source>Decimals of a second</source>
      <translation>Decimale sekunde</translation>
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
      <translation>„Uvezi popis koordinata” čita svaki od njih.</translation>
    </message>
    <message>
      <source>Add ECEF coordinates</source>
      <translation>Dodaj geocentrične koordinate (ECEF)</translation>
    </message>
    <message>
      <source>Adds the Earth-centred, Earth-fixed X, Y and Z of each point.</source>
      <translation>Dodaje geocentrične koordinate X, Y i Z svake točke.</translation>
    </message>
    <message>
      <source>The coordinates are on the layer's own datum. Heights come from the height field, else from Z, else from the default height.</source>
      <translation>Koordinate se odnose na datum sloja. Visine se uzimaju iz polja visine, inače iz Z, inače iz zadane visine.</translation>
    </message>
    <message>
      <source>ecef,xyz,geocentric,cartesian,gnss</source>
      <translation>ecef,xyz,geocentrične,kartezijeve,gnss</translation>
    </message>
    <message>
      <source>Points with ECEF</source>
      <translation>Točke s ECEF</translation>
    </message>
    <message>
      <source>towards the Greenwich meridian on the equator</source>
      <translation>prema meridijanu Greenwicha na ekvatoru</translation>
    </message>
    <message>
      <source>towards 90° east on the equator</source>
      <translation>prema 90° istočne dužine na ekvatoru</translation>
    </message>
    <message>
      <source>towards the north pole</source>
      <translation>prema sjevernom polu</translation>
    </message>
    <message>
      <source>Add local east, north, up</source>
      <translation>Dodaj topocentrične koordinate (ENU)</translation>
    </message>
    <message>
      <source>Adds each point's position as seen from an origin.</source>
      <translation>Dodaje položaj svake točke gledan iz ishodišta.</translation>
    </message>
    <message>
      <source>Up is the ellipsoid's normal at the origin. Refraction and the deflection of the vertical are not modelled. An angle that is undefined, as at the origin, is NULL.</source>
      <translation>Os prema gore normala je elipsoida u ishodištu. Refrakcija i otklon vertikale ne uzimaju se u obzir. Neodređen kut, kao u ishodištu, jest NULL.</translation>
    </message>
    <message>
      <source>enu,topocentric,local,azimuth,elevation,slant</source>
      <translation>enu,topocentrične,lokalne,azimut,visinski kut,kosa duljina</translation>
    </message>
    <message>
      <source>Points with ENU</source>
      <translation>Točke s ENU</translation>
    </message>
    <message>
      <source>east</source>
      <translation>istok</translation>
    </message>
    <message>
      <source>north</source>
      <translation>sjever</translation>
    </message>
    <message>
      <source>up</source>
      <translation>gore</translation>
    </message>
    <message>
      <source>clockwise from north</source>
      <translation>od sjevera u smjeru kazaljke na satu</translation>
    </message>
    <message>
      <source>above the horizon</source>
      <translation>iznad horizonta</translation>
    </message>
    <message>
      <source>straight distance</source>
      <translation>pravocrtna udaljenost</translation>
    </message>
    <message>
      <source>Origin</source>
      <translation>Ishodište</translation>
    </message>
    <message>
      <source>x,y in the layer's CRS, or x,y [EPSG:code].</source>
      <translation>x,y u CRS-u sloja ili x,y [EPSG:kod].</translation>
    </message>
    <message>
      <source>Height of the origin (m)</source>
      <translation>Visina ishodišta (m)</translation>
    </message>
    <message>
      <source>Of the same type as the layer's heights.</source>
      <translation>Iste vrste kao visine sloja.</translation>
    </message>
    <message>
      <source>ORIGIN is outside the geoid grid. Use a grid that covers it.</source>
      <translation>ORIGIN je izvan modela geoida. Upotrijebite model koji ga pokriva.</translation>
    </message>
    <message>
      <source>Origin: latitude {lat}°, longitude {lon}°, ellipsoidal height {h} m.</source>
      <translation>Ishodište: širina {lat}°, dužina {lon}°, elipsoidna visina {h} m.</translation>
    </message>
    <message>
      <source>Editing in place changes Z alone. Leave HEIGHT_FIELD empty.</source>
      <translation>Uređivanje na mjestu mijenja samo Z. Ostavite HEIGHT_FIELD praznim.</translation>
    </message>
    <message>
      <source>Editing in place cannot record the new type of the heights. Set HEIGHT_TYPE when you work on this layer.</source>
      <translation>Uređivanje na mjestu ne može zapisati novu vrstu visina. Pri radu s ovim slojem postavljajte HEIGHT_TYPE.</translation>
    </message>
    <message>
      <source>Feature {id} is left unchanged: {cause}.</source>
      <translation>Objekt {id} ostao je nepromijenjen: {cause}.</translation>
    </message>
    <message>
      <source>Convert heights</source>
      <translation>Preračunaj visine</translation>
    </message>
    <message>
      <source>Converts between ellipsoidal heights and heights above sea level.</source>
      <translation>Preračunava elipsoidne visine u nadmorske i obrnuto.</translation>
    </message>
    <message>
      <source>H = h - N, with N interpolated in a geoid grid. Z is converted for any geometry, and single points also get the fields below. With a height field, Z stays as it is.
A feature outside the grid or on NoData fails: it is never given N = 0.</source>
      <translation>H = h - N, gdje se N interpolira iz mreže geoida. Z se preračunava za svaku geometriju, a pojedinačne točke dobivaju i donja polja. Uz polje visine Z ostaje nepromijenjen.
Objekt izvan mreže ili na NoData ne računa se: nikad ne dobiva N = 0.</translation>
    </message>
    <message>
      <source>geoid,quasigeoid,orthometric,normal height,ellipsoidal,sea level,egm96</source>
      <translation>geoid,kvazigeoid,ortometrijska,normalna visina,elipsoidna,razina mora,egm96</translation>
    </message>
    <message>
      <source>Converted heights</source>
      <translation>Preračunane visine</translation>
    </message>
    <message>
      <source>geoid height N</source>
      <translation>undulacija geoida N</translation>
    </message>
    <message>
      <source>ellipsoidal height</source>
      <translation>elipsoidna visina</translation>
    </message>
    <message>
      <source>height above sea level</source>
      <translation>nadmorska visina</translation>
    </message>
    <message>
      <source>Direction</source>
      <translation>Smjer</translation>
    </message>
    <message>
      <source>GNSS gives ellipsoidal heights. Maps and levelling give them above sea level.</source>
      <translation>GNSS daje elipsoidne visine. Karte i nivelman daju nadmorske.</translation>
    </message>
    <message>
      <source>Ellipsoidal to above sea level</source>
      <translation>Iz elipsoidnih u nadmorske</translation>
    </message>
    <message>
      <source>Above sea level to ellipsoidal</source>
      <translation>Iz nadmorskih u elipsoidne</translation>
    </message>
    <message>
      <source>A geocentric Z is no height. Run 'Points from ECEF coordinates' first.</source>
      <translation>Geocentrični Z nije visina. Najprije pokrenite „Točke iz ECEF koordinata”.</translation>
    </message>
    <message>
      <source>Lines and polygons need their heights in Z, with no HEIGHT_FIELD. Run 'Set Z value' first.</source>
      <translation>Linije i poligoni moraju imati visine u Z, bez HEIGHT_FIELD. Najprije pokrenite „Set Z value”.</translation>
    </message>
    <message>
      <source>The layer says that Z is of the new type already. Check DIRECTION.</source>
      <translation>Prema sloju Z već ima novu vrstu visine. Provjerite DIRECTION.</translation>
    </message>
    <message>
      <source>The layer has no heights, so h_ell and h_sea are those of a height of 0 m, and only geoid_n tells of the place. Set HEIGHT_FIELD.</source>
      <translation>Sloj nema visina, pa h_ell i h_sea odgovaraju visini 0 m, a o mjestu govori samo geoid_n. Postavite HEIGHT_FIELD.</translation>
    </message>
    <message>
      <source>Export coordinate list</source>
      <translation>Izvezi popis koordinata</translation>
    </message>
    <message>
      <source>Writes a text list, nr X Y H, for a controller or a CAD program.</source>
      <translation>Zapisuje tekstni popis, br X Y H, za kontroler ili CAD program.</translation>
    </message>
    <message>
      <source>Lines and polygons give their numbered vertices, with shared ones once. 'Import coordinate list' reads the result back unchanged.</source>
      <translation>Linije i poligoni daju numerirane lomne točke, zajedničke samo jednom. Algoritam „Uvezi popis koordinata” čita rezultat nepromijenjen.</translation>
    </message>
    <message>
      <source>csv,txt,export,text,points,vertices,stakeout,controller,cad</source>
      <translation>csv,txt,izvoz,popis,točke,iskolčenje,kontroler,cad</translation>
    </message>
    <message>
      <source>spaces</source>
      <translation>razmaci</translation>
    </message>
    <message>
      <source>tab</source>
      <translation>tabulator</translation>
    </message>
    <message>
      <source>It names the axes, so that their order cannot be mistaken.</source>
      <translation>Imenuje osi, pa se njihov redoslijed ne može zamijeniti.</translation>
    </message>
    <message>
      <source>Id field</source>
      <translation>Polje s oznakom</translation>
    </message>
    <message>
      <source>Without it, the points are numbered from 1.</source>
      <translation>Bez njega se točke numeriraju od 1.</translation>
    </message>
    <message>
      <source>Automatic is the CRS's own order.</source>
      <translation>Automatski znači redoslijed samog sustava.</translation>
    </message>
    <message>
      <source>Decimals</source>
      <translation>Decimale</translation>
    </message>
    <message>
      <source>By default 3, or 9 for degrees.</source>
      <translation>Zadano 3, a za stupnjeve 9.</translation>
    </message>
    <message>
      <source>Separator</source>
      <translation>Razdjelnik</translation>
    </message>
    <message>
      <source>Between the columns.</source>
      <translation>Između stupaca.</translation>
    </message>
    <message>
      <source>Further columns</source>
      <translation>Dodatni stupci</translation>
    </message>
    <message>
      <source>They follow the coordinates.</source>
      <translation>Slijede iza koordinata.</translation>
    </message>
    <message>
      <source>Write a header</source>
      <translation>Zapiši zaglavlje</translation>
    </message>
    <message>
      <source>Coordinate list</source>
      <translation>Popis koordinata</translation>
    </message>
    <message>
      <source>A text file in UTF-8.</source>
      <translation>Tekstna datoteka u UTF-8.</translation>
    </message>
    <message>
      <source>line number in the file</source>
      <translation>broj retka u datoteci</translation>
    </message>
    <message>
      <source>the line as it stands</source>
      <translation>redak u izvornom obliku</translation>
    </message>
    <message>
      <source>what is wrong with it</source>
      <translation>što s njim nije u redu</translation>
    </message>
    <message>
      <source>Import coordinate list</source>
      <translation>Uvezi popis koordinata</translation>
    </message>
    <message>
      <source>Reads a text list of coordinates, in the forms that surveyors save.</source>
      <translation>Čita tekstni popis koordinata u oblicima u kojima ga geodeti spremaju.</translation>
    </message>
    <message>
      <source>Give the list's CRS. It may be left empty only for metres in a local grid.
The encoding, separator, columns and axis order are detected, and stated in the log. Where a file can be read in two ways, it is refused, with the parameter that settles it.
The height becomes Z, and other columns are kept as text. Geocentric X, Y, Z give points in the geographic CRS of the datum.</source>
      <translation>Zadajte CRS popisa. Smije ostati prazan samo za metre u lokalnom sustavu.
Kodiranje, razdjelnik, stupci i redoslijed osi prepoznaju se i navode u zapisniku. Datoteka koja se može pročitati na dva načina odbija se, uz parametar koji to rješava.
Visina postaje Z, a ostali stupci ostaju kao tekst. Geocentrični X, Y, Z daju točke u geografskom CRS-u datuma.</translation>
    </message>
    <message>
      <source>csv,txt,import,text,dms,points,survey</source>
      <translation>csv,txt,uvoz,tekst,dms,točke,izmjera</translation>
    </message>
    <message>
      <source>id of the point</source>
      <translation>oznaka točke</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>Automatski</translation>
    </message>
    <message>
      <source>Decimal degrees</source>
      <translation>Decimalni stupnjevi</translation>
    </message>
    <message>
      <source>Gon</source>
      <translation>Goni</translation>
    </message>
    <message>
      <source>Radians</source>
      <translation>Radijani</translation>
    </message>
    <message>
      <source>A text file or a workbook, with one point on each line.</source>
      <translation>Tekstna datoteka ili radna knjiga, s jednom točkom u retku.</translation>
    </message>
    <message>
      <source>CRS</source>
      <translation>Koordinatni sustav</translation>
    </message>
    <message>
      <source>The CRS that the coordinates are in. Latitudes and longitudes always need one, and so do geocentric coordinates.</source>
      <translation>Sustav u kojem su koordinate. Širinama i dužinama uvijek je potreban, kao i geocentričnim koordinatama.</translation>
    </message>
    <message>
      <source>Or type the points</source>
      <translation>Ili upišite točke</translation>
    </message>
    <message>
      <source>A few rows, in place of a file.</source>
      <translation>Nekoliko redaka, umjesto datoteke.</translation>
    </message>
    <message>
      <source>Sheet</source>
      <translation>List</translation>
    </message>
    <message>
      <source>Of a workbook: its name, or its number from 1.</source>
      <translation>U radnoj knjizi: njegov naziv ili broj od 1.</translation>
    </message>
    <message>
      <source>Columns</source>
      <translation>Stupci</translation>
    </message>
    <message>
      <source>In order, such as id,north,east,h. Choose from id, lat, lon, north, east, h, x, y, z (geocentric), lat_d, lat_m, lat_s, lon_d, lon_m, lon_s, and - for a plain attribute.</source>
      <translation>Redom, npr. id,north,east,h. Na izbor su id, lat, lon, north, east, h, x, y, z (geocentrični), lat_d, lat_m, lat_s, lon_d, lon_m, lon_s te - za običan atribut.</translation>
    </message>
    <message>
      <source>Angle format</source>
      <translation>Format kutova</translation>
    </message>
    <message>
      <source>Automatic reads decimal degrees, and DMS with any separators.</source>
      <translation>Automatski se čitaju decimalni stupnjevi i DMS s bilo kojim razdjelnicima.</translation>
    </message>
    <message>
      <source>Encoding</source>
      <translation>Kodiranje</translation>
    </message>
    <message>
      <source>Such as utf-8, cp1250 or iso-8859-2.</source>
      <translation>Na primjer utf-8, cp1250 ili iso-8859-2.</translation>
    </message>
    <message>
      <source>Imported points</source>
      <translation>Uvezene točke</translation>
    </message>
    <message>
      <source>Rejected rows</source>
      <translation>Odbačeni redci</translation>
    </message>
    <message>
      <source>Each bad row, with the fields line, text and reason.</source>
      <translation>Svaki neispravan redak, s poljima line, text i reason.</translation>
    </message>
    <message>
      <source>Give the list either in INPUT or in TEXT.</source>
      <translation>Zadajte popis ili u INPUT ili u TEXT.</translation>
    </message>
    <message>
      <source>Set CRS, such as EPSG:4326 for latitudes and longitudes on WGS84. Only for metres in a local grid, leave it empty and set AXIS_ORDER.</source>
      <translation>Postavite CRS, npr. EPSG:4326 za širine i dužine u WGS84. Samo za metre u lokalnom sustavu ostavite ga praznim i postavite AXIS_ORDER.</translation>
    </message>
    <message>
      <source>Points from ECEF coordinates</source>
      <translation>Točke iz ECEF koordinata</translation>
    </message>
    <message>
      <source>Turns geocentric X, Y and Z into points on the map.</source>
      <translation>Pretvara geocentrične X, Y i Z u točke na karti.</translation>
    </message>
    <message>
      <source>X, Y and Z come from three fields, else from the points of a layer in a geocentric CRS. The datum does not change. Z of the result is the ellipsoidal height.</source>
      <translation>X, Y i Z uzimaju se iz triju polja ili iz točaka sloja u geocentričnom CRS-u. Datum se ne mijenja. Z rezultata je elipsoidna visina.</translation>
    </message>
    <message>
      <source>Points from ECEF</source>
      <translation>Točke iz X, Y, Z</translation>
    </message>
    <message>
      <source>In metres. Leave all three empty for a layer in a geocentric CRS.</source>
      <translation>U metrima. Za sloj u geocentričnom CRS-u ostavite sva tri prazna.</translation>
    </message>
    <message>
      <source>{axis} field</source>
      <translation>Polje {axis}</translation>
    </message>
    <message>
      <source>Target CRS</source>
      <translation>Ciljni CRS</translation>
    </message>
    <message>
      <source>X, Y and Z must be on its datum.</source>
      <translation>X, Y i Z moraju biti u njegovu datumu.</translation>
    </message>
    <message>
      <source>it has no place in {crs}</source>
      <translation>nema položaja u {crs}</translation>
    </message>
    <message>
      <source>Choose three different fields in X_FIELD, Y_FIELD and Z_FIELD. Only a layer of points with Z in a geocentric CRS needs none.</source>
      <translation>Odaberite tri različita polja u X_FIELD, Y_FIELD i Z_FIELD. Ne treba ih samo sloj točaka sa Z u geocentričnom CRS-u.</translation>
    </message>
    <message>
      <source>The layer is on {own} and TARGET_CRS on {other}. To change the datum, use 'Helmert transformation'.</source>
      <translation>Sloj je na elipsoidu {own}, a TARGET_CRS na {other}. Za promjenu datuma upotrijebite algoritam „Helmertova transformacija”.</translation>
    </message>
    <message>
      <source>Helmert transformation</source>
      <translation>Helmertova transformacija</translation>
    </message>
    <message>
      <source>Moves a layer to another datum, by EPSG's parameters or your own.</source>
      <translation>Prenosi sloj u drugi datum, prema parametrima iz EPSG-a ili vlastitima.</translation>
    </message>
    <message>
      <source>Choose published parameters in OPERATION, or type your own seven numbers under Advanced parameters. Those from EPSG run in the direction that the two CRSs imply.
Ellipsoidal heights are transformed. Heights above sea level are kept.</source>
      <translation>Odaberite objavljene parametre u OPERATION ili upišite vlastitih sedam brojeva u naprednim parametrima. Parametri iz EPSG-a primjenjuju se u smjeru koji slijedi iz dvaju CRS-ova.
Elipsoidne se visine transformiraju. Nadmorske ostaju iste.</translation>
    </message>
    <message>
      <source>datum,transform,seven parameters,bursa-wolf,molodensky-badekas,towgs84,itrf</source>
      <translation>datum,transformacija,sedam parametara,bursa-wolf,molodenski-badekas,towgs84,itrf</translation>
    </message>
    <message>
      <source>Transformed</source>
      <translation>Transformirano</translation>
    </message>
    <message>
      <source>In metres.</source>
      <translation>U metrima.</translation>
    </message>
    <message>
      <source>In arc-seconds. Rotations need a convention.</source>
      <translation>U lučnim sekundama. Rotacije traže konvenciju.</translation>
    </message>
    <message>
      <source>Datum shift parameters</source>
      <translation>Parametri transformacije datuma</translation>
    </message>
    <message>
      <source>G-1.10, EPSG:3963, +proj=helmert …, +proj=molobadekas … or +towgs84=….</source>
      <translation>G-1.10, EPSG:3963, +proj=helmert …, +proj=molobadekas … ili +towgs84=….</translation>
    </message>
    <message>
      <source>Translation {axis} (m)</source>
      <translation>Translacija {axis} (m)</translation>
    </message>
    <message>
      <source>Rotation {axis} (″)</source>
      <translation>Rotacija {axis} (″)</translation>
    </message>
    <message>
      <source>Scale change (ppm)</source>
      <translation>Promjena mjerila (ppm)</translation>
    </message>
    <message>
      <source>In parts per million: the factor 0.99999057 is -9.43.</source>
      <translation>U milijuntim dijelovima: faktor 0.99999057 jest -9.43.</translation>
    </message>
    <message>
      <source>Rotation matrix</source>
      <translation>Matrica rotacije</translation>
    </message>
    <message>
      <source>Use the one that the parameters were estimated with.</source>
      <translation>Upotrijebite onu s kojom su parametri određeni.</translation>
    </message>
    <message>
      <source>Small-angle</source>
      <translation>Za male kutove</translation>
    </message>
    <message>
      <source>Exact, as in PROJ</source>
      <translation>Stroga, kao u PROJ-u</translation>
    </message>
    <message>
      <source>Exact, Rx·Ry·Rz</source>
      <translation>Stroga, Rx·Ry·Rz</translation>
    </message>
    <message>
      <source>Give either OPERATION or the numbers TX to SCALE: one of the two. {hint}</source>
      <translation>Zadajte ili OPERATION ili brojeve od TX do SCALE: jedno od toga. {hint}</translation>
    </message>
    <message>
      <source>Parameters as typed</source>
      <translation>Upisani parametri</translation>
    </message>
    <message>
      <source>CONVENTION and MATRIX are ignored: the set in OPERATION has its own.</source>
      <translation>CONVENTION i MATRIX se zanemaruju: skup u OPERATION ima vlastite.</translation>
    </message>
    <message>
      <source>EPSG has no Helmert set between these datums where the data lies.</source>
      <translation>EPSG nema Helmertov skup između tih datuma ondje gdje su podaci.</translation>
    </message>
    <message>
      <source>These sets fit the CRSs and the data, the best first: {sets}.</source>
      <translation>Ovi skupovi odgovaraju CRS-ovima i podacima, od najboljega: {sets}.</translation>
    </message>
    <message>
      <source>Krasowski to GRS80</source>
      <translation>S elipsoida Krasovskog na GRS80</translation>
    </message>
    <message>
      <source>Moves a layer from the Krasowski ellipsoid to GRS80 or WGS84, or back.</source>
      <translation>Prenosi sloj s elipsoida Krasovskog na GRS80 ili WGS84, ili natrag.</translation>
    </message>
    <message>
      <source>Take this for the change of datum alone, which is good to about a metre. For a real map or register in układ 1965, take 'Migrate layer'. That also applies the global correction, which is off here by default, so the two results differ by decimetres.
The parameters are chosen from the layer's datum and extent: G-1.10 in Poland, with the official projection of układ 1965; for UCS-2000, its defining link to ITRF2000 or ETRS89; elsewhere EPSG's most accurate ones for the country. The log states which.
Ellipsoidal heights are transformed. Heights above sea level are kept.</source>
      <translation>Odaberite ovaj algoritam za samu promjenu datuma, koja je točna na oko metar. Za stvarnu kartu ili evidenciju u sustavu 1965 odaberite „Migriraj sloj”. On primjenjuje i globalnu korekciju, koja je ovdje zadano isključena, pa se rezultati razlikuju za decimetre.
Parametri se biraju prema datumu i obuhvatu sloja: G-1.10 u Poljskoj, sa službenom projekcijom sustava 1965; za UCS-2000 njegova definicijska veza s ITRF2000 ili ETRS89; drugdje najtočniji EPSG-ov skup za tu državu. Zapisnik navodi koji.
Elipsoidne se visine transformiraju. Nadmorske se visine zadržavaju.</translation>
    </message>
    <message>
      <source>datum,transform,reproject,pulkovo,etrs89,1965,1942,sk-42,ucs-2000,poland,ukraine</source>
      <translation>datum,transformacija,reprojekcija,pulkovo,etrs89,1965,1942,sk-42,ucs-2000,poljska,ukrajina</translation>
    </message>
    <message>
      <source>The layer ({crs}) is on {own}, not on {wanted}. If its CRS is wrong, correct it with 'Assign projection'. To go from GRS80 to Krasowski turn REVERSE on, and otherwise off. For other datums use 'Helmert transformation'.</source>
      <translation>Sloj ({crs}) je na elipsoidu {own}, a ne {wanted}. Ako mu je CRS pogrešan, ispravite ga s „Assign projection”. Za prijelaz s GRS80 na Krasovskog uključite REVERSE, a inače ga isključite. Za druge datume upotrijebite algoritam „Helmertova transformacija”.</translation>
    </message>
    <message>
      <source>TARGET_CRS ({crs}) is on {own}. Choose one on {wanted}, or leave it empty.</source>
      <translation>TARGET_CRS ({crs}) je na elipsoidu {own}. Odaberite sustav na elipsoidu {wanted} ili ostavite prazno.</translation>
    </message>
    <message>
      <source>Any CRS on the new datum. By default, latitudes and longitudes on it.</source>
      <translation>Bilo koji CRS u novom datumu. Zadane su geodetske širine i dužine u njemu.</translation>
    </message>
    <message>
      <source>For points, in metres: d_x, d_y, d_z, d_3d, d_north, d_east and d_h.</source>
      <translation>Za točke, u metrima: d_x, d_y, d_z, d_3d, d_north, d_east i d_h.</translation>
    </message>
    <message>
      <source>Reverse</source>
      <translation>Obrnuto</translation>
    </message>
    <message>
      <source>Go the other way, by the true inverse.</source>
      <translation>Idi u suprotnom smjeru, strogom inverzijom.</translation>
    </message>
    <message>
      <source>Add the shift as fields</source>
      <translation>Dodaj pomak kao polja</translation>
    </message>
    <message>
      <source>ADD_SHIFT is for points, so no fields are added to this layer.</source>
      <translation>ADD_SHIFT vrijedi za točke, pa se ovom sloju ne dodaju polja.</translation>
    </message>
    <message>
      <source>geocentric residual</source>
      <translation>geocentrično odstupanje</translation>
    </message>
    <message>
      <source>residual upwards</source>
      <translation>odstupanje prema gore</translation>
    </message>
    <message>
      <source>'{layer}' has no heights, so its points are put at the default height. The scale, the tilts and the shifts then absorb the true heights: use the result for horizontal positions near these points only, and never for heights.</source>
      <translation>„{layer}” nema visina, pa su mu točke stavljene na zadanu visinu. Mjerilo, nagibi i translacije tada upijaju prave visine: rezultat koristite samo za položaje blizu tih točaka, a nikad za visine.</translation>
    </message>
    <message>
      <source>'{layer}' is taken as X, Y, Z.</source>
      <translation>„{layer}” se uzima kao X, Y, Z.</translation>
    </message>
    <message>
      <source>'{layer}' is converted to X, Y, Z on {ellipsoid}. Its heights are {kind}.</source>
      <translation>„{layer}” je pretvoren u X, Y, Z na elipsoidu {ellipsoid}. Visine: {kind}.</translation>
    </message>
    <message>
      <source>its weight is not above 0</source>
      <translation>težina mu nije veća od 0</translation>
    </message>
    <message>
      <source>its Z is not a number</source>
      <translation>njegov Z nije broj</translation>
    </message>
    <message>
      <source>Estimate Helmert parameters</source>
      <translation>Odredi Helmertove parametre</translation>
    </message>
    <message>
      <source>Fits a 3D transformation to common points, and looks for blunders.</source>
      <translation>Određuje 3D transformaciju iz identičnih točaka i traži grube pogreške.</translation>
    </message>
    <message>
      <source>Points in a geocentric CRS, or in none, are taken as X, Y, Z. Rotations may be of any size. Feed the output OPERATION to 'Helmert transformation' to apply the fit.
A suspect point is flagged and never dropped: exclude it yourself, and run again.</source>
      <translation>Točke u geocentričnom CRS-u ili bez njega uzimaju se kao X, Y, Z. Rotacije mogu biti bilo koje veličine. Za primjenu predajte izlaz OPERATION algoritmu „Helmertova transformacija”.
Sumnjiva se točka označava, a nikad ne izbacuje: isključite je sami i pokrenite ponovno.</translation>
    </message>
    <message>
      <source>helmert,least squares,control points,seven parameters,datum,residuals</source>
      <translation>helmert,najmanji kvadrati,identične točke,sedam parametara,datum,odstupanja</translation>
    </message>
    <message>
      <source>Model</source>
      <translation>Model</translation>
    </message>
    <message>
      <source>Seven parameters need three points. A translation alone needs one.</source>
      <translation>Za sedam parametara trebaju tri točke. Za samu translaciju treba jedna.</translation>
    </message>
    <message>
      <source>Seven parameters</source>
      <translation>Sedam parametara</translation>
    </message>
    <message>
      <source>Three parameters</source>
      <translation>Tri parametra</translation>
    </message>
    <message>
      <source>Weight field</source>
      <translation>Polje težine</translation>
    </message>
    <message>
      <source>A weight such as 1/σ² for each point. A script may name a target field.</source>
      <translation>Težina svake točke, npr. 1/σ². Skripta može navesti polje ciljnog sloja.</translation>
    </message>
    <message>
      <source>Target height field</source>
      <translation>Polje visine ciljnih točaka</translation>
    </message>
    <message>
      <source>Standard deviation of {name}</source>
      <translation>Standardno odstupanje za {name}</translation>
    </message>
    <message>
      <source>Fitted: {operation}</source>
      <translation>Određeno: {operation}</translation>
    </message>
    <message>
      <source>X′ = C′ + factor·R·(X − C), where C and C′ are the centroids.</source>
      <translation>X′ = C′ + faktor·R·(X − C), gdje su C i C′ težišta.</translation>
    </message>
    <message>
      <source>Report of an estimate of Helmert parameters</source>
      <translation>Izvješće o određivanju Helmertovih parametara</translation>
    </message>
    <message>
      <source>The common points are nearly on a line, so the fit is weak away from it.</source>
      <translation>Identične točke gotovo su na pravcu, pa je rješenje dalje od njega slabo.</translation>
    </message>
    <message>
      <source>The rotation or the scale is far too large for a change of datum. If that is what this is, check the ids, the CRSs, and that no axes are swapped.</source>
      <translation>Rotacija ili mjerilo preveliki su za promjenu datuma. Ako je o njoj riječ, provjerite oznake, CRS-ove i redoslijed osi.</translation>
    </message>
    <message>
      <source>A translation, by least squares.</source>
      <translation>Translacija, metodom najmanjih kvadrata.</translation>
    </message>
    <message>
      <source>Seven parameters, by least squares. Convention: {convention}. R is the exact matrix, as in PROJ.</source>
      <translation>Sedam parametara, metodom najmanjih kvadrata. Konvencija: {convention}. R je stroga matrica, kao u PROJ-u.</translation>
    </message>
    <message>
      <source>Weights: {field}.</source>
      <translation>Težine: {field}.</translation>
    </message>
    <message>
      <source>Local fit to common points</source>
      <translation>Lokalno uklapanje na identične točke</translation>
    </message>
    <message>
      <source>Moves a layer by a plane Helmert fit, and spreads its residuals.</source>
      <translation>Pomiče sloj ravninskom Helmertovom transformacijom i raspodjeljuje njezina odstupanja.</translation>
    </message>
    <message>
      <source>The input is in the CRS of the source points, and the output in that of the target points. Z and M stay as they are. The fields below are those of the residual layer.
A suspect point is flagged and never dropped: exclude it yourself, and run again.</source>
      <translation>Ulaz je u CRS-u izvornih točaka, a izlaz u CRS-u ciljnih. Z i M ostaju nepromijenjeni. Donja polja pripadaju sloju odstupanja.
Sumnjiva se točka označava, a nikad ne izbacuje: isključite je sami i pokrenite ponovno.</translation>
    </message>
    <message>
      <source>helmert,hausbrandt,control points,similarity,1965,2000,cadastre,residuals</source>
      <translation>helmert,hausbrandt,identične točke,sličnost,1965,2000,katastar,odstupanja</translation>
    </message>
    <message>
      <source>Decides between Hausbrandt's correction and none, if INTERPOLATION is empty.</source>
      <translation>Bira između Hausbrandtove korekcije i nikakve, ako je INTERPOLATION prazno.</translation>
    </message>
    <message>
      <source>Of a table's new coordinates. By default, a CRS that they fit.</source>
      <translation>Sustav novih koordinata u tablici. Zadano onaj kojemu odgovaraju.</translation>
    </message>
    <message>
      <source>Apply Hausbrandt's correction</source>
      <translation>Primijeni Hausbrandtovu korekciju</translation>
    </message>
    <message>
      <source>Fitted</source>
      <translation>Uklopljeno</translation>
    </message>
    <message>
      <source>Rotation, anticlockwise (°)</source>
      <translation>Rotacija, suprotno od kazaljke na satu (°)</translation>
    </message>
    <message>
      <source>Report of a local fit</source>
      <translation>Izvješće o lokalnom uklapanju</translation>
    </message>
    <message>
      <source>The result has no CRS. Set TARGET_CRS to give it one.</source>
      <translation>Rezultat nema koordinatni sustav. Postavite TARGET_CRS da ga dobije.</translation>
    </message>
    <message>
      <source>Add meridian and parallel arcs</source>
      <translation>Dodaj lukove meridijana i paralele</translation>
    </message>
    <message>
      <source>Adds each point's distance along its meridian and along its parallel.</source>
      <translation>Dodaje udaljenost svake točke duž njezina meridijana i paralele.</translation>
    </message>
    <message>
      <source>The arcs lie on the ellipsoid. They start at the equator and at Greenwich, unless you give another latitude or longitude.</source>
      <translation>Lukovi leže na elipsoidu. Počinju na ekvatoru i u Greenwichu, osim ako zadate drugu širinu ili dužinu.</translation>
    </message>
    <message>
      <source>arc,length,meridian,parallel,degree,distance</source>
      <translation>luk,duljina,meridijan,paralela,stupanj,udaljenost</translation>
    </message>
    <message>
      <source>Points with arcs</source>
      <translation>Točke s lukovima</translation>
    </message>
    <message>
      <source>along the meridian, positive northwards</source>
      <translation>duž meridijana, pozitivno prema sjeveru</translation>
    </message>
    <message>
      <source>along the parallel the short way, positive eastwards</source>
      <translation>duž paralele kraćim putem, pozitivno prema istoku</translation>
    </message>
    <message>
      <source>length of a degree of latitude here</source>
      <translation>duljina stupnja širine na ovome mjestu</translation>
    </message>
    <message>
      <source>length of a degree of longitude here</source>
      <translation>duljina stupnja dužine na ovome mjestu</translation>
    </message>
    <message>
      <source>From latitude (°)</source>
      <translation>Od širine (°)</translation>
    </message>
    <message>
      <source>Where the meridian arc starts.</source>
      <translation>Početak luka meridijana.</translation>
    </message>
    <message>
      <source>From longitude (°)</source>
      <translation>Od dužine (°)</translation>
    </message>
    <message>
      <source>Where the parallel arc starts, counted from Greenwich.</source>
      <translation>Početak luka paralele, računan od Greenwicha.</translation>
    </message>
    <message>
      <source>FROM_LATITUDE is past 90°</source>
      <translation>FROM_LATITUDE prelazi 90°</translation>
    </message>
    <message>
      <source>its rings cross or overlap, so it has no one area. Run 'Fix geometries'</source>
      <translation>prstenovi mu se sijeku ili preklapaju, pa površina nije jednoznačna. Pokrenite „Fix geometries”</translation>
    </message>
    <message>
      <source>Add areas</source>
      <translation>Dodaj površine</translation>
    </message>
    <message>
      <source>Adds each polygon's area on the map and on the ellipsoid.</source>
      <translation>Dodaje površinu svakog poligona u ravnini projekcije i na elipsoidu.</translation>
    </message>
    <message>
      <source>Holes, parts and circular arcs count. On the ellipsoid an edge is the geodesic between its two vertices, so densify a long edge that should follow a parallel or a grid line. The project's own ellipsoid and units play no part.</source>
      <translation>Uzimaju se u obzir rupe, dijelovi i kružni lukovi. Na elipsoidu je stranica geodetska linija između dviju lomnih točaka, pa progustite dugu stranicu koja treba pratiti paralelu ili liniju mreže. Elipsoid i jedinice projekta nemaju utjecaja.</translation>
    </message>
    <message>
      <source>area,parcel,cadastre,geodesic,ellipsoidal,reduction</source>
      <translation>površina,čestica,katastar,geodetska,elipsoid,redukcija</translation>
    </message>
    <message>
      <source>Polygons with areas</source>
      <translation>Poligoni s površinama</translation>
    </message>
    <message>
      <source>on the projection's plane; NULL if there is none</source>
      <translation>u ravnini projekcije; NULL ako je nema</translation>
    </message>
    <message>
      <source>on the ellipsoid</source>
      <translation>na elipsoidu</translation>
    </message>
    <message>
      <source>by Poland's cadastral formula; only in PL-2000</source>
      <translation>po poljskoj katastarskoj formuli; samo u PL-2000</translation>
    </message>
    <message>
      <source>Add normal gravity</source>
      <translation>Dodaj normalno ubrzanje sile teže</translation>
    </message>
    <message>
      <source>Adds the gravity and the potential of the level ellipsoid at each point.</source>
      <translation>Dodaje ubrzanje sile teže i potencijal nivo-elipsoida u svakoj točki.</translation>
    </message>
    <message>
      <source>The centrifugal part is included. Below the ellipsoid the outer field is continued, with no correction for the rock above. 1 m/s² is 100 000 mGal.</source>
      <translation>Centrifugalni dio je uključen. Ispod elipsoida vanjsko se polje nastavlja, bez popravke za stijene iznad. 1 m/s² iznosi 100 000 mGal.</translation>
    </message>
    <message>
      <source>gravity,somigliana,potential,level ellipsoid,gravimetry</source>
      <translation>sila teža,somigliana,potencijal,nivo-elipsoid,gravimetrija</translation>
    </message>
    <message>
      <source>Points with gravity</source>
      <translation>Točke s ubrzanjem sile teže</translation>
    </message>
    <message>
      <source>on the ellipsoid (Somigliana)</source>
      <translation>na elipsoidu (Somigliana)</translation>
    </message>
    <message>
      <source>at the point's height, from both components</source>
      <translation>na visini točke, iz obiju komponenata</translation>
    </message>
    <message>
      <source>normal potential at that height</source>
      <translation>normalni potencijal na toj visini</translation>
    </message>
    <message>
      <source>Add auxiliary latitudes</source>
      <translation>Dodaj pomoćne širine</translation>
    </message>
    <message>
      <source>Adds the reduced, geocentric and other latitudes of each point.</source>
      <translation>Dodaje reduciranu, geocentričnu i druge širine svake točke.</translation>
    </message>
    <message>
      <source>They depend on the latitude alone. Heights play no part.</source>
      <translation>Ovise samo o širini. Visine nemaju utjecaja.</translation>
    </message>
    <message>
      <source>latitude,reduced,parametric,geocentric,authalic,conformal,rectifying,isometric</source>
      <translation>širina,reducirana,parametarska,geocentrična,autalična,konformna,rektificirajuća,izometrijska</translation>
    </message>
    <message>
      <source>Points with latitudes</source>
      <translation>Točke sa širinama</translation>
    </message>
    <message>
      <source>reduced latitude</source>
      <translation>reducirana širina</translation>
    </message>
    <message>
      <source>geocentric latitude</source>
      <translation>geocentrična širina</translation>
    </message>
    <message>
      <source>authalic latitude</source>
      <translation>autalična širina</translation>
    </message>
    <message>
      <source>conformal latitude</source>
      <translation>konformna širina</translation>
    </message>
    <message>
      <source>rectifying latitude</source>
      <translation>rektificirajuća širina</translation>
    </message>
    <message>
      <source>isometric latitude; NULL at the poles</source>
      <translation>izometrijska širina; NULL na polovima</translation>
    </message>
    <message>
      <source>Add line metrics</source>
      <translation>Dodaj mjere linija</translation>
    </message>
    <message>
      <source>Adds the chord, the line element and the geodesic length of each line.</source>
      <translation>Dodaje tetivu, linijski element i geodetsku duljinu svake linije.</translation>
    </message>
    <message>
      <source>The chord runs in space from the first vertex to the last. The line element ds lies in the tangent plane at the first vertex, and stands for the distance on short lines only. The geodesic length follows every vertex, on the ellipsoid.</source>
      <translation>Tetiva ide prostorom od prvog do posljednjeg vrha. Linijski element ds leži u tangencijalnoj ravnini prvog vrha i zamjenjuje udaljenost samo na kratkim linijama. Geodetska duljina prati svaki vrh, po elipsoidu.</translation>
    </message>
    <message>
      <source>chord,length,geodesic,azimuth,baseline,distance</source>
      <translation>tetiva,duljina,geodetska linija,azimut,baza,udaljenost</translation>
    </message>
    <message>
      <source>Lines with metrics</source>
      <translation>Linije s mjerama</translation>
    </message>
    <message>
      <source>last vertex minus first</source>
      <translation>posljednji vrh minus prvi</translation>
    </message>
    <message>
      <source>length of the line element</source>
      <translation>duljina linijskog elementa</translation>
    </message>
    <message>
      <source>its azimuth; NULL for a closed line</source>
      <translation>njegov azimut; NULL za zatvorenu liniju</translation>
    </message>
    <message>
      <source>geodesic length of the whole line</source>
      <translation>geodetska duljina cijele linije</translation>
    </message>
    <message>
      <source>line element</source>
      <translation>linijski element</translation>
    </message>
    <message>
      <source>Add radii of curvature</source>
      <translation>Dodaj radijuse zakrivljenosti</translation>
    </message>
    <message>
      <source>Adds the ellipsoid's radii and its Gaussian curvature at each point.</source>
      <translation>Dodaje radijuse elipsoida i njegovu Gaussovu zakrivljenost u svakoj točki.</translation>
    </message>
    <message>
      <source>radius,curvature,meridian,prime vertical,gauss,euler</source>
      <translation>radijus,zakrivljenost,meridijan,prvi vertikal,gauss,euler</translation>
    </message>
    <message>
      <source>Points with radii</source>
      <translation>Točke s radijusima</translation>
    </message>
    <message>
      <source>M, in the meridian</source>
      <translation>M, u meridijanu</translation>
    </message>
    <message>
      <source>N, in the prime vertical</source>
      <translation>N, u prvom vertikalu</translation>
    </message>
    <message>
      <source>√(MN), the mean radius of curvature</source>
      <translation>√(MN), srednji radijus zakrivljenosti</translation>
    </message>
    <message>
      <source>N cos φ, the radius of the parallel</source>
      <translation>N cos φ, radijus paralele</translation>
    </message>
    <message>
      <source>radius vector, from the centre to the surface</source>
      <translation>radijvektor, od središta do plohe</translation>
    </message>
    <message>
      <source>1/(MN), the Gaussian curvature</source>
      <translation>1/(MN), Gaussova zakrivljenost</translation>
    </message>
    <message>
      <source>in the normal section, if an azimuth is given</source>
      <translation>u normalnom presjeku, ako je zadan azimut</translation>
    </message>
    <message>
      <source>Clockwise from north. Adds the radius of the normal section in this direction.</source>
      <translation>Od sjevera u smjeru kazaljke na satu. Dodaje radijus normalnog presjeka u tom smjeru.</translation>
    </message>
    <message>
      <source>Azimuth (°)</source>
      <translation>Azimut (°)</translation>
    </message>
    <message>
      <source>Add scale factor and convergence</source>
      <translation>Dodaj mjerilo i konvergenciju meridijana</translation>
    </message>
    <message>
      <source>Adds how the layer's projection stretches and turns lengths at each point.</source>
      <translation>Dodaje deformaciju duljina i zakret koje projekcija sloja daje u svakoj točki.</translation>
    </message>
    <message>
      <source>The layer must be in a projected CRS. Multiply a horizontal distance measured on the ground by scale_comb to get that on the grid. Subtract converge from an azimuth to get the grid bearing. Heights affect scale_comb alone.</source>
      <translation>Sloj mora biti u projekcijskom koordinatnom sustavu. Pomnožite horizontalnu duljinu izmjerenu na terenu sa scale_comb da dobijete duljinu u ravnini projekcije. Oduzmite converge od azimuta da dobijete smjerni kut. Visine utječu samo na scale_comb.</translation>
    </message>
    <message>
      <source>scale,distortion,convergence,combined factor,grid,ground,reduction</source>
      <translation>mjerilo,deformacija,konvergencija,projekcija,redukcija</translation>
    </message>
    <message>
      <source>Points with scale</source>
      <translation>Točke s mjerilom</translation>
    </message>
    <message>
      <source>scale along the meridian</source>
      <translation>mjerilo duž meridijana</translation>
    </message>
    <message>
      <source>scale along the parallel</source>
      <translation>mjerilo duž paralele</translation>
    </message>
    <message>
      <source>their geometric mean less 1</source>
      <translation>njihova geometrijska sredina umanjena za 1</translation>
    </message>
    <message>
      <source>clockwise from true north to grid north; NULL at the poles</source>
      <translation>u smjeru kazaljke na satu od pravog do projekcijskog sjevera; NULL na polovima</translation>
    </message>
    <message>
      <source>grid length over ground length at that height</source>
      <translation>omjer duljine u ravnini i duljine na terenu na toj visini</translation>
    </message>
    <message>
      <source>it lies at the edge of the projection</source>
      <translation>leži na rubu projekcije</translation>
    </message>
    <message>
      <source>Add normal and tangent vectors</source>
      <translation>Dodaj vektore normale i tangenata</translation>
    </message>
    <message>
      <source>Adds the ellipsoid's normal, tangents and first fundamental form.</source>
      <translation>Dodaje normalu, tangente i prvu osnovnu formu elipsoida.</translation>
    </message>
    <message>
      <source>They hold on the ellipsoid below each point. Components are geocentric.</source>
      <translation>Vrijede na elipsoidu ispod svake točke. Komponente su geocentrične.</translation>
    </message>
    <message>
      <source>normal,tangent,vector,first fundamental form,metric</source>
      <translation>normala,tangenta,vektor,prva osnovna forma,metrika</translation>
    </message>
    <message>
      <source>Points with vectors</source>
      <translation>Točke s vektorima</translation>
    </message>
    <message>
      <source>outward unit normal</source>
      <translation>jedinična vanjska normala</translation>
    </message>
    <message>
      <source>tangent of the meridian</source>
      <translation>tangenta meridijana</translation>
    </message>
    <message>
      <source>tangent of the parallel</source>
      <translation>tangenta paralele</translation>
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
      <translation>vektor položaja točke na elipsoidu</translation>
    </message>
    <message>
      <source>Create graticule cells</source>
      <translation>Izradi polja geografske mreže</translation>
    </message>
    <message>
      <source>Creates cells between parallels and meridians, with exact areas and sides.</source>
      <translation>Izrađuje polja između paralela i meridijana, s točnim površinama i stranicama.</translation>
    </message>
    <message>
      <source>Cells start at the extent's south-west corner, and the last ones are cut to fit. For map sheets, snap them to whole steps. The sides have a vertex every 0.1°, so that they draw properly in any projection. The limit is 10 million cells.</source>
      <translation>Polja počinju u jugozapadnom kutu obuhvata, a posljednja se režu. Za listove karata poravnajte ih na cijele korake. Stranice imaju vrh svakih 0,1°, pa se ispravno crtaju u svakoj projekciji. Granica je 10 milijuna polja.</translation>
    </message>
    <message>
      <source>grid,graticule,map sheet,trapezoid,area</source>
      <translation>mreža,geografska mreža,list karte,trapez,površina</translation>
    </message>
    <message>
      <source>area on the ellipsoid</source>
      <translation>površina na elipsoidu</translation>
    </message>
    <message>
      <source>length of the northern side</source>
      <translation>duljina sjeverne stranice</translation>
    </message>
    <message>
      <source>length of the southern side</source>
      <translation>duljina južne stranice</translation>
    </message>
    <message>
      <source>length of the eastern and the western side</source>
      <translation>duljina istočne i zapadne stranice</translation>
    </message>
    <message>
      <source>southern edge</source>
      <translation>južni rub</translation>
    </message>
    <message>
      <source>northern edge</source>
      <translation>sjeverni rub</translation>
    </message>
    <message>
      <source>western edge</source>
      <translation>zapadni rub</translation>
    </message>
    <message>
      <source>eastern edge</source>
      <translation>istočni rub</translation>
    </message>
    <message>
      <source>In degrees, or as DMS such as 0°20'.</source>
      <translation>U stupnjevima ili kao DMS, npr. 0°20'.</translation>
    </message>
    <message>
      <source>For a projected CRS, the cells are in the geographic CRS of its datum.</source>
      <translation>Za projicirani CRS polja su u geografskom CRS-u njegova datuma.</translation>
    </message>
    <message>
      <source>Extent</source>
      <translation>Obuhvat</translation>
    </message>
    <message>
      <source>By default, the globe. East may exceed 180°.</source>
      <translation>Zadano je cijela Zemlja. Istok smije prijeći 180°.</translation>
    </message>
    <message>
      <source>Latitude step</source>
      <translation>Korak širine</translation>
    </message>
    <message>
      <source>Longitude step</source>
      <translation>Korak dužine</translation>
    </message>
    <message>
      <source>Snap to whole steps</source>
      <translation>Poravnaj na cijele korake</translation>
    </message>
    <message>
      <source>Count from the equator and the prime meridian, and keep the cells whole.</source>
      <translation>Broji od ekvatora i početnog meridijana, a polja ostavi cijela.</translation>
    </message>
    <message>
      <source>Graticule</source>
      <translation>Geografska mreža</translation>
    </message>
    <message>
      <source>Ellipsoid parameters</source>
      <translation>Parametri elipsoida</translation>
    </message>
    <message>
      <source>Lists the geometric and physical constants of a level ellipsoid.</source>
      <translation>Ispisuje geometrijske i fizikalne parametre nivo-elipsoida.</translation>
    </message>
    <message>
      <source>Choose an ellipsoid, or define one under Advanced by its semi-major axis and exactly one of 1/f, b, e² and J2. With neither, it is GRS80. Each value is also an output, for models.</source>
      <translation>Odaberite elipsoid ili ga u naprednim parametrima zadajte velikom poluosi i točno jednom od veličina 1/f, b, e² i J2. Inače je to GRS80. Svaka je vrijednost ujedno izlaz, za modele.</translation>
    </message>
    <message>
      <source>level ellipsoid,constants,flattening,eccentricity,j2,normal gravity,paramet</source>
      <translation>nivo-elipsoid,konstante,spljoštenost,ekscentricitet,j2,normalno ubrzanje,paramet</translation>
    </message>
    <message>
      <source>also the name of the output</source>
      <translation>ujedno naziv izlaza</translation>
    </message>
    <message>
      <source>what it is</source>
      <translation>naziv veličine</translation>
    </message>
    <message>
      <source>NULL for the 1/f of a sphere</source>
      <translation>NULL za 1/f sfere</translation>
    </message>
    <message>
      <source>empty for a pure number</source>
      <translation>prazno za neimenovani broj</translation>
    </message>
    <message>
      <source>Give exactly one of the four, together with the semi-major axis.</source>
      <translation>Zadajte točno jednu od četiriju veličina, uz veliku poluos.</translation>
    </message>
    <message>
      <source>Ellipsoid</source>
      <translation>Elipsoid</translation>
    </message>
    <message>
      <source>Semi-major axis a (m)</source>
      <translation>Velika poluos a (m)</translation>
    </message>
    <message>
      <source>For an ellipsoid of your own.</source>
      <translation>Za vlastiti elipsoid.</translation>
    </message>
    <message>
      <source>Inverse flattening 1/f (0 is a sphere)</source>
      <translation>Recipročna spljoštenost 1/f (0 je sfera)</translation>
    </message>
    <message>
      <source>Semi-minor axis b (m)</source>
      <translation>Mala poluos b (m)</translation>
    </message>
    <message>
      <source>First eccentricity squared</source>
      <translation>Kvadrat prvog ekscentriciteta</translation>
    </message>
    <message>
      <source>Dynamic form factor</source>
      <translation>Dinamički faktor oblika</translation>
    </message>
    <message>
      <source>Symbol</source>
      <translation>Oznaka</translation>
    </message>
    <message>
      <source>Quantity</source>
      <translation>Veličina</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>Vrijednost</translation>
    </message>
    <message>
      <source>Unit</source>
      <translation>Jedinica</translation>
    </message>
    <message>
      <source>Output</source>
      <translation>Izlaz</translation>
    </message>
    <message>
      <source>Ellipsoid: {name}.</source>
      <translation>Elipsoid: {name}.</translation>
    </message>
    <message>
      <source>Give either REF_ELLIPSOID, or A with exactly one of INVERSE_FLATTENING, B, E2 and J2. Given now: {names}.</source>
      <translation>Zadajte ili REF_ELLIPSOID ili A s točno jednim od INVERSE_FLATTENING, B, E2 i J2. Sada je zadano: {names}.</translation>
    </message>
    <message>
      <source>By default the ellipsoid's own. One that has none borrows that of WGS84.</source>
      <translation>Zadana je vrijednost samog elipsoida. Ako je nema, preuzima se iz WGS84.</translation>
    </message>
    <message>
      <source>Geocentric gravitational constant GM (m³/s²)</source>
      <translation>Geocentrična gravitacijska konstanta GM (m³/s²)</translation>
    </message>
    <message>
      <source>Angular velocity ω (rad/s)</source>
      <translation>Kutna brzina rotacije ω (rad/s)</translation>
    </message>
    <message>
      <source>The ellipsoid has no {name} of its own, so it borrows {value} from WGS84.</source>
      <translation>Elipsoid nema vlastiti {name}, pa preuzima {value} iz WGS84.</translation>
    </message>
    <message>
      <source>By default the national grid where the data lies: PL-2000, UCS-2000 or HTRS96/TM.</source>
      <translation>Zadano državni sustav ondje gdje su podaci: PL-2000, UCS-2000 ili HTRS96/TM.</translation>
    </message>
    <message>
      <source>A file from SAVE_TRANSFORMATION, such as transformation.json in a migrated project. No other setting is then needed.</source>
      <translation>Datoteka iz SAVE_TRANSFORMATION, npr. transformation.json u migriranom projektu. Tada nije potrebna nijedna druga postavka.</translation>
    </message>
    <message>
      <source>Go back to the old CRS, by the saved transformation. It also turns OPERATION or SHIFT_GRID round, where the two CRSs do not tell the direction.</source>
      <translation>Povratak u stari CRS prema spremljenoj transformaciji. Okreće i OPERATION ili SHIFT_GRID, kad sustavi ne određuju smjer.</translation>
    </message>
    <message>
      <source>Saved transformation</source>
      <translation>Spremljena transformacija</translation>
    </message>
    <message>
      <source>A small file that repeats or undoes this transformation later, in TRANSFORMATION.</source>
      <translation>Mala datoteka kojom se ova transformacija poslije ponavlja ili poništava, u TRANSFORMATION.</translation>
    </message>
    <message>
      <source>Save the transformation as</source>
      <translation>Spremi transformaciju kao</translation>
    </message>
    <message>
      <source>An NTv2 file, or a GeoTIFF of PROJ's, to use in the place of OPERATION.</source>
      <translation>Datoteka NTv2 ili GeoTIFF biblioteke PROJ, umjesto OPERATION.</translation>
    </message>
    <message>
      <source>Grids</source>
      <translation>Mreže</translation>
    </message>
    <message>
      <source>Grid of datum shifts</source>
      <translation>Mreža pomaka datuma</translation>
    </message>
    <message>
      <source>For data that has none, or a wrong one. The input itself is not changed.</source>
      <translation>Za podatke koji ga nemaju ili imaju pogrešan. Sam se ulaz ne mijenja.</translation>
    </message>
    <message>
      <source>Source CRS</source>
      <translation>Izvorni koordinatni sustav</translation>
    </message>
    <message>
      <source>By default the old CRS that most of the project's layers are in.</source>
      <translation>Zadano je stari CRS u kojem je najviše slojeva projekta.</translation>
    </message>
    <message>
      <source>'{layer}' is taken as in {crs}.</source>
      <translation>Uzima se da je „{layer}” u {crs}.</translation>
    </message>
    <message>
      <source>For Poland's normal heights. It needs 'Set up national models'.</source>
      <translation>Za poljske normalne visine. Traži „Postavi državne modele”.</translation>
    </message>
    <message>
      <source>Keep</source>
      <translation>Bez promjene</translation>
    </message>
    <message>
      <source>Polish height system</source>
      <translation>Poljski visinski sustav</translation>
    </message>
    <message>
      <source>Give a set in OPERATION or a grid in SHIFT_GRID, and not both.</source>
      <translation>Zadajte skup u OPERATION ili mrežu u SHIFT_GRID, ali ne oboje.</translation>
    </message>
    <message>
      <source>Compare two layers</source>
      <translation>Usporedi dva sloja</translation>
    </message>
    <message>
      <source>Lists every feature, value and vertex that differs between two layers.</source>
      <translation>Navodi svaki objekt, vrijednost i vrh po kojima se dva sloja razlikuju.</translation>
    </message>
    <message>
      <source>Use it to check a delivery against the data that you sent out. The layers may be in different formats.
Positions are compared if both layers are in one CRS, or if a saved transformation links their two. If not, only the attributes and the numbers of parts and vertices are.</source>
      <translation>Služi za provjeru isporuke prema podacima koje ste poslali. Slojevi mogu biti u različitim formatima.
Položaji se uspoređuju ako su oba sloja u istom sustavu ili ako njihove sustave povezuje spremljena transformacija. Inače se uspoređuju samo atributi te broj dijelova i lomnih točaka.</translation>
    </message>
    <message>
      <source>compare,difference,diff,check,verify,delivery,contractor,changes,audit</source>
      <translation>usporedi,razlike,kontrola,provjeri,isporuka,izvođač,promjene</translation>
    </message>
    <message>
      <source>the feature's key, else its id</source>
      <translation>ključ objekta, a bez njega njegov identifikator</translation>
    </message>
    <message>
      <source>the field, $geometry, or NULL for a whole feature</source>
      <translation>polje, $geometry ili NULL za cijeli objekt</translation>
    </message>
    <message>
      <source>the value in the first layer</source>
      <translation>vrijednost u prvom sloju</translation>
    </message>
    <message>
      <source>the value in the second layer</source>
      <translation>vrijednost u drugom sloju</translation>
    </message>
    <message>
      <source>By default a key that both layers have, else the order of the features.</source>
      <translation>Zadano je ključ koji imaju oba sloja, a bez njega redoslijed objekata.</translation>
    </message>
    <message>
      <source>A vertex or a height that differs by no more counts as the same.</source>
      <translation>Vrh ili visina koji se ne razlikuju više od toga smatraju se jednakima.</translation>
    </message>
    <message>
      <source>A row for each difference.</source>
      <translation>Jedan redak za svaku razliku.</translation>
    </message>
    <message>
      <source>For layers in two CRSs. The first is moved by it, and then compared.</source>
      <translation>Za slojeve u dva sustava. Prvi se njome prevodi i zatim uspoređuje.</translation>
    </message>
    <message>
      <source>Layer before</source>
      <translation>Sloj prije</translation>
    </message>
    <message>
      <source>The original data.</source>
      <translation>Izvorni podaci.</translation>
    </message>
    <message>
      <source>Layer after</source>
      <translation>Sloj poslije</translation>
    </message>
    <message>
      <source>The data to check.</source>
      <translation>Podaci koje treba provjeriti.</translation>
    </message>
    <message>
      <source>Field that pairs the features</source>
      <translation>Polje za uparivanje objekata</translation>
    </message>
    <message>
      <source>Tolerance (m)</source>
      <translation>Dopušteno odstupanje (m)</translation>
    </message>
    <message>
      <source>Differences</source>
      <translation>Razlike</translation>
    </message>
    <message>
      <source>MAX_ERROR is negative. Give 0 or more.</source>
      <translation>MAX_ERROR je negativan. Zadajte 0 ili više.</translation>
    </message>
    <message>
      <source>SHIFT_GRID is for the grid of TRANSFORMATION here. Give that too.</source>
      <translation>SHIFT_GRID ovdje služi za mrežu koju treba TRANSFORMATION. Zadajte i nju.</translation>
    </message>
    <message>
      <source>{name} links {source} and {target}, and the layers are in {first} and {second}. Correct their CRSs, or clear TRANSFORMATION.</source>
      <translation>{name} povezuje {source} i {target}, a slojevi su u {first} i {second}. Ispravite njihove sustave ili ispraznite TRANSFORMATION.</translation>
    </message>
    <message>
      <source>The project is migrated</source>
      <translation>Projekt je migriran</translation>
    </message>
    <message>
      <source>Open the new project</source>
      <translation>Otvori novi projekt</translation>
    </message>
    <message>
      <source>The folder is migrated</source>
      <translation>Mapa je migrirana</translation>
    </message>
    <message>
      <source>Open the new folder</source>
      <translation>Otvori novu mapu</translation>
    </message>
    <message>
      <source>Migrated with warnings; read the report</source>
      <translation>Migriran uz upozorenja; pročitajte izvješće</translation>
    </message>
    <message>
      <source>The migration is incomplete; read the report</source>
      <translation>Migracija je nepotpuna; pročitajte izvješće</translation>
    </message>
    <message>
      <source>Save migration as NTv2 grid</source>
      <translation>Spremi transformaciju kao mrežu NTv2</translation>
    </message>
    <message>
      <source>Writes what 'Migrate layer' does as a grid that other programs can use.</source>
      <translation>Zapisuje ono što radi „Migriraj sloj” kao mrežu za druge programe.</translation>
    </message>
    <message>
      <source>The grid holds the datum shift, the corrections and the fit. CAD programs, PostGIS, GDAL and field controllers get the same result with it, within the error that is reported.</source>
      <translation>Mreža sadrži promjenu datuma, korekcije i uklapanje. CAD programi, PostGIS, GDAL i terenski kontroleri s njom daju isti rezultat, unutar navedene pogreške.</translation>
    </message>
    <message>
      <source>ntv2,gsb,grid,export,proj,pipeline,cad,postgis,on the fly,1965,2000</source>
      <translation>ntv2,gsb,mreža,grid,izvoz,proj,cad,postgis,u letu</translation>
    </message>
    <message>
      <source>How far the grid may depart from the transformation. It decides the spacing.</source>
      <translation>Koliko mreža smije odstupati od transformacije. To određuje njezin korak.</translation>
    </message>
    <message>
      <source>What the grid must cover. By default, the project's layers in the source CRS.</source>
      <translation>Područje koje mreža mora pokriti. Zadano su to slojevi projekta u izvornom CRS-u.</translation>
    </message>
    <message>
      <source>The project then draws and reprojects the old layers through the grid.</source>
      <translation>Projekt tada crta i reprojicira stare slojeve preko mreže.</translation>
    </message>
    <message>
      <source>Error of the grid (m)</source>
      <translation>Pogreška mreže (m)</translation>
    </message>
    <message>
      <source>Use the grid in this project</source>
      <translation>Upotrijebi mrežu u ovom projektu</translation>
    </message>
    <message>
      <source>Grid</source>
      <translation>Mreža</translation>
    </message>
    <message>
      <source>An NTv2 file.</source>
      <translation>Datoteka NTv2.</translation>
    </message>
    <message>
      <source>Largest error of the grid (m)</source>
      <translation>Najveća pogreška mreže (m)</translation>
    </message>
    <message>
      <source>PROJ string</source>
      <translation>PROJ zapis</translation>
    </message>
    <message>
      <source>There is no project, so USE_IN_PROJECT has no effect.</source>
      <translation>Nema projekta, pa USE_IN_PROJECT nema učinka.</translation>
    </message>
    <message>
      <source>The grid has {nodes} nodes, {spacing} apart. It departs from the transformation by at most {mm} mm.</source>
      <translation>Mreža ima {nodes} čvorova, na razmaku {spacing}. Od transformacije odstupa najviše {mm} mm.</translation>
    </message>
    <message>
      <source>A grid shifts latitudes and longitudes, and {name} is for a local grid, which has none. Hand on that file itself, or the report of its fit.</source>
      <translation>Mreža pomiče širine i dužine, a {name} je za lokalni sustav, koji ih nema. Predajte samu tu datoteku ili izvješće o uklapanju.</translation>
    </message>
    <message>
      <source>The project has no layer on an old datum. Set SOURCE_CRS.</source>
      <translation>Projekt nema sloja na starom datumu. Postavite SOURCE_CRS.</translation>
    </message>
    <message>
      <source>EXTENT is that of these layers: {names}.</source>
      <translation>Za EXTENT uzete su granice ovih slojeva: {names}.</translation>
    </message>
    <message>
      <source>EXTENT takes in the proof points of {name}.</source>
      <translation>EXTENT obuhvaća probne točke iz {name}.</translation>
    </message>
    <message>
      <source>The project has no data in {crs}. Set EXTENT.</source>
      <translation>Projekt nema podataka u {crs}. Postavite EXTENT.</translation>
    </message>
    <message>
      <source>The grid is a temporary file, which the project will lose. Save it.</source>
      <translation>Mreža je privremena datoteka koju će projekt izgubiti. Spremite je.</translation>
    </message>
    <message>
      <source>Set the project's CRS to {crs} to draw through the grid.</source>
      <translation>Postavite sustav projekta na {crs} za crtanje preko mreže.</translation>
    </message>
    <message>
      <source>QGIS cannot use a grid at {path}, so nothing was changed. Choose a folder and a name for OUTPUT with plain Latin letters and digits, and no spaces.</source>
      <translation>QGIS ne može upotrijebiti mrežu {path}, pa ništa nije promijenjeno. Za OUTPUT odaberite mapu i naziv od običnih latiničnih slova i znamenki, bez razmaka.</translation>
    </message>
    <message>
      <source>Also move the data in other CRSs on the source's datum, such as both zones of HDKS. All of it goes to the one target, by one fit. Old control points may be in several zones.</source>
      <translation>Premjesti i podatke u drugim CRS-ovima na istom datumu, npr. obje zone HDKS-a. Sve ide u jedan ciljni sustav, jednim uklapanjem. Stare identične točke mogu biti u više zona.</translation>
    </message>
    <message>
      <source>All zones of the datum</source>
      <translation>Sve zone datuma</translation>
    </message>
    <message>
      <source>Names of attributes with heights for VERTICAL to convert, in any layer, separated by commas. Each gets a new field, NAME_new.</source>
      <translation>Nazivi atributa s visinama koje treba preračunati parametar VERTICAL, u bilo kojem sloju, odvojeni zarezima. Svaki dobiva novo polje, NAME_new.</translation>
    </message>
    <message>
      <source>Another place for the report</source>
      <translation>Drugo mjesto za izvješće</translation>
    </message>
    <message>
      <source>Leave it empty to have the report in the new folder, as report.html.</source>
      <translation>Ostavite prazno, i izvješće će biti u novoj mapi kao report.html.</translation>
    </message>
    <message>
      <source>Another copy of the transformation</source>
      <translation>Dodatna kopija transformacije</translation>
    </message>
    <message>
      <source>The new folder always holds one, as transformation.json.</source>
      <translation>Nova mapa uvijek sadrži transformation.json.</translation>
    </message>
    <message>
      <source>Height fields to convert</source>
      <translation>Polja visina za preračun</translation>
    </message>
    <message>
      <source>Terrain models to convert</source>
      <translation>Modeli terena za preračun</translation>
    </message>
    <message>
      <source>New folder</source>
      <translation>Nova mapa</translation>
    </message>
    <message>
      <source>Choose a new or empty folder for the result, in “{label}”. A temporary one would be deleted when QGIS closes, and the whole migration with it.</source>
      <translation>Odaberite novu ili praznu mapu za rezultat, u polju „{label}”. Privremena bi se mapa izbrisala pri zatvaranju QGIS-a, a s njom i cijela migracija.</translation>
    </message>
    <message>
      <source>OUTPUT is temporary, and is deleted when QGIS closes. Copy it elsewhere.</source>
      <translation>Mapa u OUTPUT privremena je i briše se kad se QGIS zatvori. Kopirajte je drugamo.</translation>
    </message>
    <message>
      <source>The new folder needs the name {name} itself. Choose another.</source>
      <translation>Naziv {name} potreban je u novoj mapi. Odaberite drugi.</translation>
    </message>
    <message>
      <source>HEIGHT_FIELDS and TERRAINS have no effect unless VERTICAL is set.</source>
      <translation>HEIGHT_FIELDS i TERRAINS nemaju učinka dok VERTICAL nije postavljen.</translation>
    </message>
    <message>
      <source>These layers have unsaved edits: {names}. Save or discard them first.</source>
      <translation>Ovi slojevi imaju nespremljene izmjene: {names}. Najprije ih spremite ili odbacite.</translation>
    </message>
    <message>
      <source>Recognise CRS</source>
      <translation>Prepoznaj koordinatni sustav</translation>
    </message>
    <message>
      <source>Lists what CRS each dataset of a folder declares, and what its numbers fit. It changes nothing.</source>
      <translation>Popisuje koji CRS navodi svaki skup podataka u mapi i čemu odgovaraju njegovi brojevi. Ništa ne mijenja.</translation>
    </message>
    <message>
      <source>Give a folder, or one layer. All the systems of Poland, Ukraine and Croatia are tried, also with swapped axes and without a zone's leading digit.
Numbers often fit several systems. The row then says so, and what would settle it. An extent in NEAR rules out most of them.
Correct the column crs, in QGIS or in a spreadsheet, and give the table to 'Migrate whole folder' (geodesy:migratefolder).</source>
      <translation>Zadajte mapu ili jedan sloj. Iskušavaju se svi sustavi Poljske, Ukrajine i Hrvatske, i sa zamijenjenim osima i bez znamenke zone.
Brojevi često odgovaraju nekolicini sustava. Redak to tada kaže, kao i što bi to razriješilo. Obuhvat u NEAR isključuje većinu njih.
Ispravite stupac crs, u QGIS-u ili u proračunskoj tablici, i predajte tablicu algoritmu „Migriraj cijelu mapu” (geodesy:migratefolder).</translation>
    </message>
    <message>
      <source>identify,find,guess,unknown,missing,projection,crs,prj,inventory,archive,folder</source>
      <translation>prepoznaj,nepoznat sustav,bez sustava,inventar,arhiva,mapa</translation>
    </message>
    <message>
      <source>the file, relative to the folder</source>
      <translation>datoteka, u odnosu na mapu</translation>
    </message>
    <message>
      <source>the layer, if the file has several</source>
      <translation>sloj, ako ih datoteka ima više</translation>
    </message>
    <message>
      <source>vector, raster, drawing or list</source>
      <translation>vector, raster, drawing ili list</translation>
    </message>
    <message>
      <source>the CRS that the file states</source>
      <translation>CRS koji datoteka navodi</translation>
    </message>
    <message>
      <source>the CRS to take it in, for you to correct</source>
      <translation>CRS koji treba uzeti; možete ga ispraviti</translation>
    </message>
    <message>
      <source>agrees, identified, contradicted, ambiguous, unknown or unreadable</source>
      <translation>agrees, identified, contradicted, ambiguous, unknown ili unreadable</translation>
    </message>
    <message>
      <source>the codes that fit, the likeliest first</source>
      <translation>kodovi koji odgovaraju, od najvjerojatnijega</translation>
    </message>
    <message>
      <source>why, and what would settle it</source>
      <translation>zašto, i što bi to razriješilo</translation>
    </message>
    <message>
      <source>Where the data should lie, such as your county. Every EPSG CRS of that place is then tried too.</source>
      <translation>Gdje bi podaci trebali ležati, npr. vaša županija. Tada se iskušava i svaki EPSG-ov CRS za to mjesto.</translation>
    </message>
    <message>
      <source>A table with a row for each layer, raster, drawing and coordinate list.</source>
      <translation>Tablica s retkom za svaki sloj, raster, crtež i popis koordinata.</translation>
    </message>
    <message>
      <source>Folder</source>
      <translation>Mapa</translation>
    </message>
    <message>
      <source>It is searched with all its sub-folders.</source>
      <translation>Pretražuje se sa svim podmapama.</translation>
    </message>
    <message>
      <source>Or one layer</source>
      <translation>Ili jedan sloj</translation>
    </message>
    <message>
      <source>A vector layer or a raster.</source>
      <translation>Vektorski sloj ili raster.</translation>
    </message>
    <message>
      <source>Where the data lies</source>
      <translation>Gdje podaci leže</translation>
    </message>
    <message>
      <source>Inventory</source>
      <translation>Inventar</translation>
    </message>
    <message>
      <source>Give either FOLDER or LAYER.</source>
      <translation>Zadajte ili FOLDER ili LAYER.</translation>
    </message>
    <message>
      <source>{name}: {problem}</source>
      <translation>{name}: {problem}</translation>
    </message>
    <message>
      <source>LAYER must be a vector layer or a raster.</source>
      <translation>LAYER mora biti vektorski sloj ili raster.</translation>
    </message>
    <message>
      <source>'{layer}': {text}</source>
      <translation>„{layer}”: {text}</translation>
    </message>
    <message>
      <source>Datasets: {count}. By status: {counts}.</source>
      <translation>Skupova podataka: {count}. Po statusu: {counts}.</translation>
    </message>
    <message>
      <source>The folder holds no layer, raster, drawing or coordinate list. Check FOLDER.</source>
      <translation>U mapi nema nijednog sloja, rastera, crteža ni popisa koordinata. Provjerite FOLDER.</translation>
    </message>
    <message>
      <source>Set up national models</source>
      <translation>Postavi državne modele</translation>
    </message>
    <message>
      <source>Installs Poland's correction of układ 1965 and its quasigeoids, once.</source>
      <translation>Jednokratno instalira poljsku korekciju sustava 1965 i kvazigeoide.</translation>
    </message>
    <message>
      <source>The files are R. J. Kadaj's kod_korekta65.txt and three quasigeoids of GUGiK (CC BY 4.0), some 3 MB in all. They are checked, and put unchanged into the folder proj of the QGIS profile.
This is the only algorithm that uses the network, and only if no folder is given.</source>
      <translation>Datoteke su kod_korekta65.txt R. J. Kadaja i tri kvazigeoida GUGiK-a (CC BY 4.0), ukupno oko 3 MB. Provjeravaju se i nepromijenjene stavljaju u mapu proj QGIS-ova profila.
To je jedini algoritam koji koristi mrežu, i samo ako mapa nije zadana.</translation>
    </message>
    <message>
      <source>install,download,correction,1965,geoid,quasigeoid,kron86,evrf2007,poland</source>
      <translation>instalacija,preuzimanje,korekcija,1965,geoid,kvazigeoid,kron86,evrf2007,poljska</translation>
    </message>
    <message>
      <source>A folder that holds the published files. Leave it empty to download them.</source>
      <translation>Mapa s objavljenim datotekama. Ostavite prazno da se preuzmu.</translation>
    </message>
    <message>
      <source>Take the files from</source>
      <translation>Uzmi datoteke iz mape</translation>
    </message>
    <message>
      <source>Folder of the models</source>
      <translation>Mapa modela</translation>
    </message>
    <message>
      <source>Migrate whole CAD drawing</source>
      <translation>Migriraj tehnički crtež (CAD)</translation>
    </message>
    <message>
      <source>Moves a DXF drawing whole, with its symbols, text, colours and layouts.</source>
      <translation>Pomiče cijeli DXF crtež, sa simbolima, tekstom, bojama i listovima za ispis.</translation>
    </message>
    <message>
      <source>Each point lands where 'Migrate layer' puts it. Text, symbols, arcs and hatches are turned and scaled with the grid. All else in the file stays as it is.
What cannot be moved stays where it was, and the log names it.</source>
      <translation>Svaka točka dolazi onamo kamo je stavlja „Migriraj sloj”. Tekst, simboli, lukovi i šrafure zakreću se i skaliraju s mrežom. Sve ostalo u datoteci ostaje isto.
Što se ne može pomaknuti ostaje na mjestu i navodi se u zapisniku.</translation>
    </message>
    <message>
      <source>migrate,dxf,dwg,cad,drawing,base map,autocad,microstation,1965,2000</source>
      <translation>dxf,dwg,cad,crtež,plan,transformacija</translation>
    </message>
    <message>
      <source>An ASCII DXF file, R12 to 2018. Save a DWG as DXF first.</source>
      <translation>Tekstna DXF datoteka, od R12 do 2018. DWG najprije spremite kao DXF.</translation>
    </message>
    <message>
      <source>A drawing names none. Leave it empty for a local grid with control points.</source>
      <translation>Crtež ga ne navodi. Ostavite prazno za lokalni sustav s identičnim točkama.</translation>
    </message>
    <message>
      <source>Drawing</source>
      <translation>Crtež</translation>
    </message>
    <message>
      <source>Migrated</source>
      <translation>Migrirano</translation>
    </message>
    <message>
      <source>A DXF file.</source>
      <translation>DXF datoteka.</translation>
    </message>
    <message>
      <source>Number of entities left where they were</source>
      <translation>Broj elemenata ostavljenih na mjestu</translation>
    </message>
    <message>
      <source>OUTPUT must be a DXF file. End its name with .dxf.</source>
      <translation>OUTPUT mora biti DXF datoteka. Završite naziv s .dxf.</translation>
    </message>
    <message>
      <source>A drawing names no CRS. Set SOURCE_CRS, or for a local grid give CONTROL and TARGET_CRS. {others}</source>
      <translation>Crtež ne navodi CRS. Postavite SOURCE_CRS, a za lokalni sustav zadajte CONTROL i TARGET_CRS. {others}</translation>
    </message>
    <message>
      <source>Entities moved: {count}. A DXF file names no CRS: assign {crs} when you open it.</source>
      <translation>Pomaknuto elemenata: {count}. DXF datoteka ne navodi CRS: pri otvaranju joj dodijelite {crs}.</translation>
    </message>
    <message>
      <source>VERTICAL has nothing to convert: every Z in '{name}' is 0. Heights that are written as text or attributes are kept.</source>
      <translation>VERTICAL nema što preračunati: svaki Z u „{name}” je 0. Visine zapisane kao tekst ili atributi ostaju iste.</translation>
    </message>
    <message>
      <source>Migrate whole folder</source>
      <translation>Migriraj cijelu mapu</translation>
    </message>
    <message>
      <source>Copies an archive into a new folder, with the same tree and names, and its old data in the new CRS.</source>
      <translation>Kopira arhivu u novu mapu, s istim stablom i nazivima, a njezine stare podatke zapisuje u novom CRS-u.</translation>
    </message>
    <message>
      <source>Choose INPUT and OUTPUT, and run. The new folder also gets the report (report.html) and the saved transformation (transformation.json). If some files have no CRS or a wrong one, run 'Recognise CRS' first, and give its table in INVENTORY.
Shapefiles, GeoPackages, DXF drawings and coordinate lists keep their format. Other vector files become GeoPackages, and scans GeoTIFFs.
A dataset's CRS comes from INVENTORY; else from the file, if its numbers agree; else from SOURCE_CRS, if its numbers fit that and not the target too.
Modern data and all other files are copied unchanged. So is data that is in doubt or cannot be read, with a warning. The old folder is not changed.</source>
      <translation>Odaberite INPUT i OUTPUT i pokrenite. U novu mapu dolaze i izvješće (report.html) i spremljena transformacija (transformation.json). Ako neke datoteke nemaju CRS ili imaju pogrešan, najprije pokrenite „Prepoznaj koordinatni sustav” i dobivenu tablicu zadajte u INVENTORY.
Datoteke shapefile i GeoPackage, DXF crteži i popisi koordinata zadržavaju format. Ostale vektorske datoteke postaju GeoPackage, a skenovi GeoTIFF.
CRS skupa podataka uzima se iz INVENTORY; inače iz datoteke, ako se njezini brojevi slažu; inače iz SOURCE_CRS, ako brojevi odgovaraju njemu, a ne i ciljnome.
Suvremeni podaci i sve ostale datoteke kopiraju se nepromijenjeni. Dvojbeni ili nečitljivi podaci također, ali uz upozorenje. Stara se mapa ne mijenja.</translation>
    </message>
    <message>
      <source>migrate,folder,archive,directory,batch,all files,1965,2000,sk-42,ucs-2000,hdks,htrs96</source>
      <translation>mapa,direktorij,arhiva,sve datoteke,transformacija</translation>
    </message>
    <message>
      <source>The table from 'Recognise CRS' (geodesy:identifycrs), with its column crs as you have corrected it: a layer, a CSV file or a workbook.</source>
      <translation>Tablica iz „Prepoznaj koordinatni sustav” (geodesy:identifycrs), sa stupcem crs kako ste ga ispravili: sloj, CSV datoteka ili radna knjiga.</translation>
    </message>
    <message>
      <source>The old CRS, which also stands for files that have none. By default the old CRS that most datasets are in, and then it stands for no other.</source>
      <translation>Stari CRS, koji vrijedi i za datoteke koje ga nemaju. Zadano je to stari CRS većine skupova podataka; tada ne vrijedi za ostale.</translation>
    </message>
    <message>
      <source>Files of rasters for VERTICAL to convert, separated by commas.</source>
      <translation>Datoteke rastera koje VERTICAL treba preračunati, odvojene zarezima.</translation>
    </message>
    <message>
      <source>A new or empty folder, outside the old one.</source>
      <translation>Nova ili prazna mapa, izvan stare.</translation>
    </message>
    <message>
      <source>Old folder</source>
      <translation>Stara mapa</translation>
    </message>
    <message>
      <source>It is copied with all its sub-folders.</source>
      <translation>Kopira se sa svim podmapama.</translation>
    </message>
    <message>
      <source>Axis order of control points and lists</source>
      <translation>Redoslijed osi identičnih točaka i popisa</translation>
    </message>
    <message>
      <source>Datasets that have moved: {moved}. Left as they were, with a warning: {left}.</source>
      <translation>Premješteni skupovi podataka: {moved}. Ostavljeni kakvi jesu, uz upozorenje: {left}.</translation>
    </message>
    <message>
      <source>No dataset of the folder is known to be on an old datum. Set SOURCE_CRS, or give INVENTORY, which 'Recognise CRS' (geodesy:identifycrs) writes. {cause}</source>
      <translation>Ni za jedan skup podataka u mapi ne zna se da je na starom datumu. Postavite SOURCE_CRS ili zadajte INVENTORY, koji zapisuje „Prepoznaj koordinatni sustav” (geodesy:identifycrs). {cause}</translation>
    </message>
    <message>
      <source>The folder has no data in {crs}. Set SOURCE_CRS to that of its data: {others}.</source>
      <translation>U mapi nema podataka u {crs}. Postavite SOURCE_CRS na CRS njezinih podataka: {others}.</translation>
    </message>
    <message>
      <source>{name} is inside the old folder, which must not change. Choose a place beside it.</source>
      <translation>{name} je unutar stare mape, koja se ne smije mijenjati. Odaberite mjesto pokraj nje.</translation>
    </message>
    <message>
      <source>Migrate layer</source>
      <translation>Migriraj sloj</translation>
    </message>
    <message>
      <source>Moves an old layer into the national grid, or any other CRS, in one step.</source>
      <translation>U jednom koraku prenosi stari sloj u državni koordinatni sustav ili bilo koji drugi.</translation>
    </message>
    <message>
      <source>With only a layer, it goes to PL-2000, UCS-2000 or HTRS96/TM, by the best published parameters and, for układ 1965, the official correction. With control points it finishes with a fit, and the layer may be in a local grid with no CRS.
Take this for real maps and registers. 'Krasowski to GRS80' makes the change of datum alone: by default it leaves out the correction of układ 1965, so its result differs by decimetres.
The result keeps the layer's name and style. The log lists every step.</source>
      <translation>Sam sloj prelazi u PL-2000, UCS-2000 ili HTRS96/TM po najboljim objavljenim parametrima, a za sustav 1965 sa službenom korekcijom. S identičnim točkama postupak završava uklapanjem, a sloj smije biti u lokalnom sustavu bez CRS-a.
Odaberite ovaj algoritam za stvarne karte i evidencije. „S elipsoida Krasovskog na GRS80” samo mijenja datum: zadano izostavlja korekciju sustava 1965, pa se njegov rezultat razlikuje za decimetre.
Rezultat zadržava naziv i stil sloja. Zapisnik navodi svaki korak.</translation>
    </message>
    <message>
      <source>migrate,transform,reproject,1965,1992,2000,pl-2000,sk-42,sk-63,ucs-2000,hdks,htrs96,control points,kron86,evrf2007</source>
      <translation>migracija,transformacija,HDKS,HTRS96,identične točke,uklapanje</translation>
    </message>
    <message>
      <source>Any attributes with heights for VERTICAL to convert, such as a manhole's cover and bottom. Each gets a new field, NAME_new. Unlike HEIGHT_FIELD, they play no part in the change of datum.</source>
      <translation>Bilo koji atributi s visinama koje treba preračunati parametar VERTICAL, npr. kote poklopca i dna okna. Svaki dobiva novo polje, NAME_new. Za razliku od parametra HEIGHT_FIELD, ne sudjeluju u promjeni datuma.</translation>
    </message>
    <message>
      <source>'{layer}' has a filter, so the features that it hides are not in the result. Clear the filter, or use 'Migrate a whole project'.</source>
      <translation>„{layer}” ima filtar, pa objekata koje on skriva nema u rezultatu. Uklonite filtar ili upotrijebite „Migriraj cijeli projekt”.</translation>
    </message>
    <message>
      <source>The style takes angles or positions from these fields, which are not turned or moved: {names}. Use 'Migrate a whole project' for that.</source>
      <translation>Stil uzima kutove ili položaje iz ovih polja, koja se ne zakreću niti premještaju: {names}. Za to upotrijebite „Migriraj cijeli projekt”.</translation>
    </message>
    <message>
      <source>These fields look like the old coordinates, and are not changed: {names}. Compute them again if they should be the new ones.</source>
      <translation>Ova polja izgledaju kao stare koordinate i ne mijenjaju se: {names}. Izračunajte ih ponovno ako trebaju biti nove.</translation>
    </message>
    <message>
      <source>HEIGHT_FIELDS has no effect unless VERTICAL is set.</source>
      <translation>HEIGHT_FIELDS nema učinka dok VERTICAL nije postavljen.</translation>
    </message>
    <message>
      <source>VERTICAL has nothing to convert: '{layer}' has no Z. If its attributes hold heights, name them in HEIGHT_FIELDS.</source>
      <translation>VERTICAL nema što preračunati: „{layer}” nema Z. Ako su visine u atributima, navedite ih u HEIGHT_FIELDS.</translation>
    </message>
    <message>
      <source>Migrate a whole project</source>
      <translation>Migriraj cijeli projekt</translation>
    </message>
    <message>
      <source>Copies a project and its data into a new folder, in the new CRS, with one fit and one report.</source>
      <translation>Kopira projekt i njegove podatke u novu mapu, u novom CRS-u, s jednim uklapanjem i jednim izvješćem.</translation>
    </message>
    <message>
      <source>Open the project, choose OUTPUT and run. For centimetres, give CONTROL too. The folder gets the new project, its data, the report (report.html) and the saved transformation (transformation.json).
Every layer, scan and drawing in the source CRS moves. Styles, joins, forms and layouts go on working, and labels turn with the grid.
Broken layers stay where they are. So do layers in other CRSs, unless ALL_ZONES takes them. Warnings name whatever is left of the old system. The old project and its data are not changed.</source>
      <translation>Otvorite projekt, odaberite OUTPUT i pokrenite. Za centimetarsku točnost zadajte i CONTROL. U mapu dolaze novi projekt, njegovi podaci, izvješće (report.html) i spremljena transformacija (transformation.json).
Premješta se svaki sloj, sken i crtež u izvornom CRS-u. Stilovi, spajanja, obrasci i ispisi i dalje rade, a oznake se zakreću s mrežom.
Slojevi u drugim CRS-ovima ostaju gdje jesu, osim ako ih obuhvati ALL_ZONES; ostaju i neispravni. Upozorenja navode sve što je ostalo od starog sustava. Stari projekt i njegovi podaci ne mijenjaju se.</translation>
    </message>
    <message>
      <source>migrate,project,all layers,batch,qgs,qgz,1965,2000,sk-42,ucs-2000,hdks,htrs96</source>
      <translation>projekt,svi slojevi,transformacija</translation>
    </message>
    <message>
      <source>QGIS projects</source>
      <translation>QGIS projekti</translation>
    </message>
    <message>
      <source>By default the open project.</source>
      <translation>Zadano je otvoreni projekt.</translation>
    </message>
    <message>
      <source>Names of raster layers for VERTICAL to convert, separated by commas.</source>
      <translation>Nazivi rasterskih slojeva koje treba preračunati parametar VERTICAL, odvojeni zarezima.</translation>
    </message>
    <message>
      <source>A new or empty folder, for the project, its data and the report.</source>
      <translation>Nova ili prazna mapa za projekt, njegove podatke i izvješće.</translation>
    </message>
    <message>
      <source>Project</source>
      <translation>Projekt</translation>
    </message>
    <message>
      <source>New project</source>
      <translation>Novi projekt</translation>
    </message>
    <message>
      <source>The new project needs a CRS. Set TARGET_CRS.</source>
      <translation>Novom projektu treba CRS. Postavite TARGET_CRS.</translation>
    </message>
    <message>
      <source>No project with layers is open. Open one, or set INPUT.</source>
      <translation>Nije otvoren nijedan projekt sa slojevima. Otvorite ga ili postavite INPUT.</translation>
    </message>
    <message>
      <source>No layer of the project is on an old datum. Set SOURCE_CRS to the CRS of those that are to move; assign it first to any that have none. {others}</source>
      <translation>Nijedan sloj projekta nije na starom datumu. Postavite SOURCE_CRS na CRS onih koje treba premjestiti; najprije ga dodijelite onima koji ga nemaju. {others}</translation>
    </message>
    <message>
      <source>Migrate raster</source>
      <translation>Migriraj sloj rastera</translation>
    </message>
    <message>
      <source>Moves a scanned map or a terrain model just as 'Migrate layer' moves a layer.</source>
      <translation>Pomiče skeniranu kartu ili model terena jednako kao što „Migriraj sloj” pomiče sloj.</translation>
    </message>
    <message>
      <source>Give it the same target and control points as the layers that lie on it. The result is a GeoTIFF with the same bands, palette and pixel size, and transparent corners.</source>
      <translation>Zadajte isti ciljni sustav i identične točke kao za slojeve koji na njemu leže. Rezultat je GeoTIFF s istim kanalima, paletom i veličinom piksela te s prozirnim kutovima.</translation>
    </message>
    <message>
      <source>migrate,raster,warp,scan,sheet,orthophoto,dem,dtm,1965,2000,kron86,evrf2007</source>
      <translation>raster,sken,list,ortofoto,dmr,transformacija</translation>
    </message>
    <message>
      <source>Nearest neighbour</source>
      <translation>Najbliži susjed</translation>
    </message>
    <message>
      <source>Bilinear</source>
      <translation>Bilinearno</translation>
    </message>
    <message>
      <source>Cubic</source>
      <translation>Kubično</translation>
    </message>
    <message>
      <source>Automatic is bilinear for heights and colour images, else nearest neighbour. A paletted or 1-bit scan always takes nearest neighbour.</source>
      <translation>Automatski je bilinearno za visine i slike u boji, inače najbliži susjed. Sken s paletom ili 1-bitni uvijek uzima najbližeg susjeda.</translation>
    </message>
    <message>
      <source>In the units of the target CRS. By default, the input's.</source>
      <translation>U jedinicama ciljnog sustava. Zadano kao na ulazu.</translation>
    </message>
    <message>
      <source>A georeferenced raster file.</source>
      <translation>Georeferencirana rasterska datoteka.</translation>
    </message>
    <message>
      <source>Resampling</source>
      <translation>Preuzorkovanje</translation>
    </message>
    <message>
      <source>Pixel size</source>
      <translation>Veličina piksela</translation>
    </message>
    <message>
      <source>A GeoTIFF.</source>
      <translation>Datoteka GeoTIFF.</translation>
    </message>
    <message>
      <source>OUTPUT must be a GeoTIFF. End its name with .tif.</source>
      <translation>OUTPUT mora biti GeoTIFF. Neka mu naziv završava na .tif.</translation>
    </message>
    <message>
      <source>A paletted or 1-bit scan is resampled by nearest neighbour.</source>
      <translation>Sken s paletom ili 1-bitni preuzorkuje se metodom najbližeg susjeda.</translation>
    </message>
    <message>
      <source>REVERSE goes back by a saved transformation. Give its file in TRANSFORMATION, or turn REVERSE off and set TARGET_CRS to the old CRS.</source>
      <translation>REVERSE se vraća po spremljenoj transformaciji. Zadajte njezinu datoteku u TRANSFORMATION ili isključite REVERSE i postavite TARGET_CRS na stari sustav.</translation>
    </message>
    <message>
      <source>It is in {crs}. Correct its CRS if that is wrong, or use another transformation.</source>
      <translation>Podaci su u {crs}. Ispravite sustav ako je pogrešan ili upotrijebite drugu transformaciju.</translation>
    </message>
    <message>
      <source>Report of a coordinate transformation</source>
      <translation>Izvješće o transformaciji koordinata</translation>
    </message>
    <message>
      <source>The project was migrated by the saved transformation {path}, which cannot be read now. Without it, this result may not line up with the project's data. Find that file, and give it in TRANSFORMATION.</source>
      <translation>Projekt je migriran spremljenom transformacijom {path}, koja se sada ne može pročitati. Bez nje se ovaj rezultat možda neće poklapati s podacima projekta. Pronađite tu datoteku i zadajte je u TRANSFORMATION.</translation>
    </message>
    <message>
      <source>The project was migrated by the saved transformation {path}, and this run does not use it. So this result may not line up with the project's data. Give that file in TRANSFORMATION.</source>
      <translation>Projekt je migriran spremljenom transformacijom {path}, a ova je obrada ne koristi. Zato se ovaj rezultat možda neće poklapati s podacima projekta. Zadajte tu datoteku u TRANSFORMATION.</translation>
    </message>
    <message>
      <source>The project has a transformation of its own from {source} to {target}, and draws this data up to {metres} m from where this run puts it. If the project is right, give its grid in SHIFT_GRID, or its set in OPERATION. If not, remove it in Project Properties &gt; Transformations.</source>
      <translation>Projekt ima vlastitu transformaciju iz {source} u {target} i crta ove podatke do {metres} m od mjesta na koje ih stavlja ova obrada. Ako je projekt u pravu, zadajte njegovu mrežu u SHIFT_GRID ili njegov skup u OPERATION. Ako nije, uklonite je u Svojstva projekta &gt; Transformacije.</translation>
    </message>
    <message>
      <source>Axis order of the control points</source>
      <translation>Redoslijed osi identičnih točaka</translation>
    </message>
    <message>
      <source>Such as utf-8, cp1250 or iso-8859-2. A layer's own encoding is set in Layer Properties &gt; Source.</source>
      <translation>Npr. utf-8, cp1250 ili iso-8859-2. Kodiranje samog sloja postavlja se u Svojstva sloja &gt; Izvor.</translation>
    </message>
    <message>
      <source>Control points</source>
      <translation>Identične točke</translation>
    </message>
    <message>
      <source>A text table or a workbook, with columns such as nr, x_old, y_old, x_new, y_new. With no headings, the old pair comes first.</source>
      <translation>Tekstna tablica ili radna knjiga sa stupcima kao što su broj, Y stari, X stari, Y novi, X novi. Bez zaglavlja prvi dolazi stari par.</translation>
    </message>
    <message>
      <source>Columns of the control points</source>
      <translation>Stupci identičnih točaka</translation>
    </message>
    <message>
      <source>In their order. Choose from id, old_north, old_east, new_north, new_east, use (0 excludes the point), and - for any other.</source>
      <translation>Redom. Birajte između id, old_north, old_east, new_north, new_east, use (0 isključuje točku), a ostale označite s -.</translation>
    </message>
    <message>
      <source>Encoding of the control points</source>
      <translation>Kodiranje identičnih točaka</translation>
    </message>
    <message>
      <source>Axis order of the list</source>
      <translation>Redoslijed osi u popisu</translation>
    </message>
    <message>
      <source>Automatic goes by the area of the CRS. In Poland and Ukraine, X is the northing.</source>
      <translation>Automatski: prema području CRS-a. U Poljskoj i Ukrajini X je sjeverna koordinata.</translation>
    </message>
    <message>
      <source>Northing or latitude first</source>
      <translation>Najprije sjeverna ili širina</translation>
    </message>
    <message>
      <source>Easting or longitude first</source>
      <translation>Najprije istočna ili dužina</translation>
    </message>
    <message>
      <source>Points with the same id are paired. The number 7 matches the text 7.</source>
      <translation>Točke s istom oznakom sparuju se. Broj 7 odgovara tekstu 7.</translation>
    </message>
    <message>
      <source>Source points</source>
      <translation>Izvorne točke</translation>
    </message>
    <message>
      <source>Common points in the old system.</source>
      <translation>Identične točke u starom sustavu.</translation>
    </message>
    <message>
      <source>Source id field</source>
      <translation>Polje oznake izvornih točaka</translation>
    </message>
    <message>
      <source>Target points</source>
      <translation>Ciljne točke</translation>
    </message>
    <message>
      <source>The same points in the new one.</source>
      <translation>Iste točke u novom sustavu.</translation>
    </message>
    <message>
      <source>Target id field</source>
      <translation>Polje oznake ciljnih točaka</translation>
    </message>
    <message>
      <source>Points to exclude</source>
      <translation>Točke koje treba isključiti</translation>
    </message>
    <message>
      <source>Ids separated by commas. They stay out of the fit, and show as check points or, if they are blunders, as rejected.</source>
      <translation>Oznake odvojene zarezima. Ne ulaze u izjednačenje i prikazuju se kao kontrolne točke ili, ako imaju grubu pogrešku, kao odbačene.</translation>
    </message>
    <message>
      <source>The largest acceptable residual, for the report's verdict.</source>
      <translation>Najveće dopušteno odstupanje, za ocjenu u izvješću.</translation>
    </message>
    <message>
      <source>How the fit's residuals are spread over the data. The default is Hausbrandt's correction, from the Polish guidelines G-1.10 and G-2. The report says which is best for these points. If others will need a grid, choose the spline: over a county, no grid can follow Hausbrandt's correction to 1 mm.</source>
      <translation>Način na koji se odstupanja uklapanja raspodjeljuju na podatke. Zadana je Hausbrandtova korekcija, iz poljskih smjernica G-1.10 i G-2. Izvješće navodi koja je metoda najbolja za ove točke. Ako će drugima trebati mreža, odaberite splajn: na području županije nijedna mreža ne može slijediti Hausbrandtovu korekciju na 1 mm.</translation>
    </message>
    <message>
      <source>Interpolation of the residuals</source>
      <translation>Interpolacija odstupanja</translation>
    </message>
    <message>
      <source>Give control points either in CONTROL, or in both SOURCE and TARGET.</source>
      <translation>Zadajte identične točke ili u CONTROL ili u oba sloja SOURCE i TARGET.</translation>
    </message>
    <message>
      <source>Ellipsoid, if not that of the CRS</source>
      <translation>Elipsoid, ako nije onaj iz CRS-a</translation>
    </message>
    <message>
      <source>In a script or a model: a name such as GRS80 or Krasowski, EPSG:7024, or +a=… +rf=….</source>
      <translation>U skripti ili modelu: naziv poput GRS80 ili Krasowski, EPSG:7024 ili +a=… +rf=….</translation>
    </message>
    <message>
      <source>Ellipsoid: {name}, a = {a} m, 1/f = {rf}.</source>
      <translation>Elipsoid: {name}, a = {a} m, 1/f = {rf}.</translation>
    </message>
    <message>
      <source>The CRS is on {own}. Its latitudes and longitudes are used on {name} as they are, which is not a datum transformation.</source>
      <translation>CRS je na elipsoidu {own}. Njegove širine i dužine koriste se na {name} nepromijenjene, što nije transformacija datuma.</translation>
    </message>
    <message>
      <source>residual to the north: given minus fitted</source>
      <translation>odstupanje prema sjeveru: zadano minus izračunano</translation>
    </message>
    <message>
      <source>residual to the east</source>
      <translation>odstupanje prema istoku</translation>
    </message>
    <message>
      <source>fails the blunder test, but is still in the fit</source>
      <translation>ne prolazi test grubih pogrešaka, ali ostaje u izjednačenju</translation>
    </message>
    <message>
      <source>left out of the fit</source>
      <translation>izostavljena iz izjednačenja</translation>
    </message>
    <message>
      <source>length of the residual</source>
      <translation>duljina odstupanja</translation>
    </message>
    <message>
      <source>error when the point is left out of the fit</source>
      <translation>pogreška kad se točka izostavi iz uklapanja</translation>
    </message>
    <message>
      <source>error in the result, after any interpolation</source>
      <translation>pogreška u rezultatu, nakon moguće interpolacije</translation>
    </message>
    <message>
      <source>the value of the blunder test</source>
      <translation>vrijednost testa grubih pogrešaka</translation>
    </message>
    <message>
      <source>excluded, and a blunder; else it is a check point</source>
      <translation>izostavljena i s grubom pogreškom; inače je kontrolna točka</translation>
    </message>
    <message>
      <source>The common points, with their residuals as arrows.</source>
      <translation>Identične točke, s odstupanjima kao strelicama.</translation>
    </message>
    <message>
      <source>Residuals</source>
      <translation>Odstupanja</translation>
    </message>
    <message>
      <source>Sigma0 (m)</source>
      <translation>Referentno standardno odstupanje s₀ (m)</translation>
    </message>
    <message>
      <source>Degrees of freedom</source>
      <translation>Stupnjevi slobode</translation>
    </message>
    <message>
      <source>Suspect points</source>
      <translation>Sumnjive točke</translation>
    </message>
    <message>
      <source>RMS of the leave-one-out errors (m)</source>
      <translation>Srednja pogreška unakrsne provjere (m)</translation>
    </message>
    <message>
      <source>Residuals: {name}</source>
      <translation>Odstupanja: {name}</translation>
    </message>
    <message>
      <source>an arrow of 1 cm is {mm} mm</source>
      <translation>strelica od 1 cm je {mm} mm</translation>
    </message>
    <message>
      <source>Common point</source>
      <translation>Identična točka</translation>
    </message>
    <message>
      <source>Check point</source>
      <translation>Kontrolna točka</translation>
    </message>
    <message>
      <source>Suspect</source>
      <translation>Sumnjiva</translation>
    </message>
    <message>
      <source>Rejected</source>
      <translation>Odbačena</translation>
    </message>
    <message>
      <source>The one attribute that holds each feature's own height, in metres.</source>
      <translation>Jedan atribut s vlastitom visinom svakog objekta, u metrima.</translation>
    </message>
    <message>
      <source>Height field, instead of Z</source>
      <translation>Polje visine, umjesto Z</translation>
    </message>
    <message>
      <source>Used where there is neither a height field nor Z.</source>
      <translation>Koristi se kad nema ni polja visine ni Z.</translation>
    </message>
    <message>
      <source>Default height (m)</source>
      <translation>Zadana visina (m)</translation>
    </message>
    <message>
      <source>A raster of geoid heights N, or text with rows of latitude, longitude and N. A height above sea level H becomes h = H + N.</source>
      <translation>Raster geoidnih visina N ili tekst s redcima širine, dužine i N. Nadmorska visina H postaje h = H + N.</translation>
    </message>
    <message>
      <source>Geoid grid</source>
      <translation>Model geoida</translation>
    </message>
    <message>
      <source>Height type</source>
      <translation>Vrsta visina</translation>
    </message>
    <message>
      <source>Automatic means the type that the layer records, else above sea level in a projected or compound CRS, else ellipsoidal.</source>
      <translation>Automatski znači vrstu zapisanu u sloju, a bez nje nadmorsku u projiciranom ili složenom CRS-u i elipsoidnu u ostalima.</translation>
    </message>
    <message>
      <source>Ellipsoidal</source>
      <translation>Elipsoidne</translation>
    </message>
    <message>
      <source>Above sea level</source>
      <translation>Nadmorske</translation>
    </message>
    <message>
      <source>'{layer}' has no heights in Z, so the result is that of a height of 0 m. These fields look like its heights: {names}. To use one, choose it in {parameter}.</source>
      <translation>„{layer}” nema visina u Z, pa rezultat odgovara visini 0 m. Ova polja izgledaju kao njegove visine: {names}. Da biste upotrijebili jedno od njih, odaberite ga u {parameter}.</translation>
    </message>
    <message>
      <source>A geocentric layer's X, Y and Z fix its heights. Leave HEIGHT_FIELD and HEIGHT_TYPE unset.</source>
      <translation>U geocentričnom sloju visine određuju X, Y i Z. Ne zadajte HEIGHT_FIELD ni HEIGHT_TYPE.</translation>
    </message>
    <message>
      <source>Heights are taken as above sea level.</source>
      <translation>Visine su uzete kao nadmorske.</translation>
    </message>
    <message>
      <source>Heights are taken as ellipsoidal.</source>
      <translation>Visine su uzete kao elipsoidne.</translation>
    </message>
    <message>
      <source>GEOID is not used, since the heights are taken as ellipsoidal. Set HEIGHT_TYPE if they are above sea level.</source>
      <translation>GEOID se ne koristi jer su visine uzete kao elipsoidne. Postavite HEIGHT_TYPE ako su nadmorske.</translation>
    </message>
    <message>
      <source>The CRS is not in metres and has no vertical unit. Z is read as metres.</source>
      <translation>CRS nije u metrima i nema visinske jedinice. Z se čita u metrima.</translation>
    </message>
    <message>
      <source>{name} is in an unknown CRS. Check the code in brackets.</source>
      <translation>{name} je u nepoznatom CRS-u. Provjerite kod u zagradama.</translation>
    </message>
    <message>
      <source>{name} is on another datum, so QGIS has transformed it, which may be good to a few metres only. For exact results give it in {crs}.</source>
      <translation>{name} je u drugom datumu, pa ga je QGIS transformirao, možda s točnošću od samo nekoliko metara. Za točne rezultate zadajte ga u {crs}.</translation>
    </message>
    <message>
      <source>{name} is not a valid position in {crs}. Give the easting or longitude first.</source>
      <translation>{name} nije valjan položaj u {crs}. Najprije navedite istočnu koordinatu ili dužinu.</translation>
    </message>
    <message>
      <source>Verdict: complete, remarks or incomplete</source>
      <translation>Ocjena: complete, remarks ili incomplete</translation>
    </message>
    <message>
      <source>Rotation convention</source>
      <translation>Konvencija rotacija</translation>
    </message>
    <message>
      <source>The two give the same rotations opposite signs. +towgs84 is position vector.</source>
      <translation>Istim rotacijama daju suprotne predznake. +towgs84 je vektor položaja.</translation>
    </message>
    <message>
      <source>Position vector</source>
      <translation>Vektor položaja (position vector)</translation>
    </message>
    <message>
      <source>Coordinate frame</source>
      <translation>Koordinatni okvir (coordinate frame)</translation>
    </message>
    <message>
      <source>When they were measured, as a decimal year such as 2024.5. It matters in a frame that drifts, such as ITRF2014.</source>
      <translation>Vrijeme mjerenja kao decimalna godina, npr. 2024.5. Važno je u okviru u kojem se koordinate pomiču, npr. ITRF2014.</translation>
    </message>
    <message>
      <source>Epoch of the coordinates</source>
      <translation>Epoha koordinata</translation>
    </message>
    <message>
      <source>Global correction of układ 1965</source>
      <translation>Globalna korekcija sustava 1965</translation>
    </message>
    <message>
      <source>Real maps and registers need it. 'Set up national models' installs it.</source>
      <translation>Stvarne karte i upisnici je trebaju. Instalira je „Postavi državne modele”.</translation>
    </message>
    <message>
      <source>Off</source>
      <translation>Isključena</translation>
    </message>
    <message>
      <source>On</source>
      <translation>Uključena</translation>
    </message>
    <message>
      <source>On, if it is installed</source>
      <translation>Uključena ako je instalirana</translation>
    </message>
    <message>
      <source>The published Helmert parameters that link the old datum to the new. Leave it empty to have the best ones chosen. Or type G-1.10, an EPSG code such as EPSG:15865, or a PROJ string.</source>
      <translation>Objavljeni Helmertovi parametri koji povezuju stari datum s novim. Ostavite prazno, i odabrat će se najbolji. Ili upišite G-1.10, EPSG kod, npr. EPSG:15865, ili PROJ niz.</translation>
    </message>
    <message>
      <source>Operation used</source>
      <translation>Upotrijebljena transformacija</translation>
    </message>
    <message>
      <source>Accuracy: {accuracy}.</source>
      <translation>Točnost: {accuracy}.</translation>
    </message>
    <message>
      <source>'{text}' has both a sign and a hemisphere. Keep one.</source>
      <translation>„{text}” ima i predznak i polutku. Ostavite jedno.</translation>
    </message>
    <message>
      <source>'{text}' is not a latitude from -90° to 90°.</source>
      <translation>„{text}” nije širina od -90° do 90°.</translation>
    </message>
    <message>
      <source>'{text}' is not a longitude from -360° to 360°.</source>
      <translation>„{text}” nije dužina od -360° do 360°.</translation>
    </message>
    <message>
      <source>'{text}' has minutes or seconds of 60 or more.</source>
      <translation>„{text}” ima 60 ili više minuta ili sekunda.</translation>
    </message>
    <message>
      <source>'{text}' is not an angle.</source>
      <translation>„{text}” nije kut.</translation>
    </message>
    <message>
      <source>'{text}' does not define an ellipsoid. Give +a with one of +rf, +b, +f and +es, or +R for a sphere.</source>
      <translation>„{text}” ne određuje elipsoid. Zadajte +a s jednim od +rf, +b, +f i +es ili +R za sferu.</translation>
    </message>
    <message>
      <source>Zonal harmonic of degree {degree}</source>
      <translation>Zonalni harmonijski koeficijent stupnja {degree}</translation>
    </message>
    <message>
      <source>Semi-major axis</source>
      <translation>Velika poluos</translation>
    </message>
    <message>
      <source>Semi-minor axis</source>
      <translation>Mala poluos</translation>
    </message>
    <message>
      <source>Flattening</source>
      <translation>Spljoštenost</translation>
    </message>
    <message>
      <source>Inverse flattening</source>
      <translation>Recipročna spljoštenost</translation>
    </message>
    <message>
      <source>Linear eccentricity</source>
      <translation>Linearni ekscentricitet</translation>
    </message>
    <message>
      <source>Polar radius of curvature</source>
      <translation>Polarni radijus zakrivljenosti</translation>
    </message>
    <message>
      <source>First eccentricity</source>
      <translation>Prvi ekscentricitet</translation>
    </message>
    <message>
      <source>Second eccentricity</source>
      <translation>Drugi ekscentricitet</translation>
    </message>
    <message>
      <source>Second eccentricity squared</source>
      <translation>Kvadrat drugog ekscentriciteta</translation>
    </message>
    <message>
      <source>Meridian quadrant</source>
      <translation>Duljina luka meridijana od ekvatora do pola</translation>
    </message>
    <message>
      <source>Mean of the semi-axes</source>
      <translation>Aritmetička sredina poluosi</translation>
    </message>
    <message>
      <source>Radius of the sphere of equal area</source>
      <translation>Radijus sfere iste površine</translation>
    </message>
    <message>
      <source>Radius of the sphere of equal volume</source>
      <translation>Radijus sfere istog volumena</translation>
    </message>
    <message>
      <source>Surface area</source>
      <translation>Površina</translation>
    </message>
    <message>
      <source>Volume</source>
      <translation>Volumen</translation>
    </message>
    <message>
      <source>Geocentric gravitational constant</source>
      <translation>Geocentrična gravitacijska konstanta</translation>
    </message>
    <message>
      <source>Angular velocity</source>
      <translation>Kutna brzina rotacije</translation>
    </message>
    <message>
      <source>Normal potential on the ellipsoid</source>
      <translation>Normalni potencijal na plohi nivo-elipsoida</translation>
    </message>
    <message>
      <source>Ratio ω²a²b/GM</source>
      <translation>Omjer ω²a²b/GM</translation>
    </message>
    <message>
      <source>Normal gravity at the equator</source>
      <translation>Normalno ubrzanje sile teže na ekvatoru</translation>
    </message>
    <message>
      <source>Normal gravity at the poles</source>
      <translation>Normalno ubrzanje sile teže na polu</translation>
    </message>
    <message>
      <source>Gravity flattening</source>
      <translation>Spljoštenost ubrzanja sile teže</translation>
    </message>
    <message>
      <source>Somigliana's constant</source>
      <translation>Somiglianina konstanta</translation>
    </message>
    <message>
      <source>Normal gravity at latitude 45°</source>
      <translation>Normalno ubrzanje sile teže na širini 45°</translation>
    </message>
    <message>
      <source>Mean normal gravity</source>
      <translation>Srednje normalno ubrzanje sile teže</translation>
    </message>
    <message>
      <source>Normalised zonal coefficient</source>
      <translation>Normirani zonalni koeficijent</translation>
    </message>
    <message>
      <source>Auxiliary quantity q₀</source>
      <translation>Pomoćna veličina q₀</translation>
    </message>
    <message>
      <source>Auxiliary quantity q₀′</source>
      <translation>Pomoćna veličina q₀′</translation>
    </message>
    <message>
      <source>Its numbers are not those that were published.</source>
      <translation>Njezini brojevi nisu oni koji su objavljeni.</translation>
    </message>
    <message>
      <source>Układ 1965 has the zones 1 to 5.</source>
      <translation>Sustav 1965 ima zone od 1 do 5.</translation>
    </message>
    <message>
      <source>Some X and Y values look like degrees. Geocentric X, Y, Z are in metres.</source>
      <translation>Neke vrijednosti X i Y izgledaju kao stupnjevi. Geocentrični X, Y, Z su u metrima.</translation>
    </message>
    <message>
      <source>Some X, Y, Z values look like kilometres. They must be in metres.</source>
      <translation>Neke vrijednosti X, Y, Z izgledaju kao kilometri. Moraju biti u metrima.</translation>
    </message>
    <message>
      <source>Some points lie more than 100 km below the surface. Check that X, Y, Z are geocentric, and not map coordinates with a height.</source>
      <translation>Neke točke leže više od 100 km ispod površine. Provjerite jesu li X, Y, Z geocentrični, a ne ravninske koordinate s visinom.</translation>
    </message>
    <message>
      <source>The semi-major axis must be from 0.001 to 1e12 m, not {value}.</source>
      <translation>Velika poluos mora biti od 0.001 do 1e12 m, a ne {value}.</translation>
    </message>
    <message>
      <source>The flattening must be from 0 (a sphere) to 0.9, not {value}.</source>
      <translation>Spljoštenost mora biti od 0 (sfera) do 0.9, a ne {value}.</translation>
    </message>
    <message>
      <source>GM must be above 0, not {value}.</source>
      <translation>GM mora biti veći od 0, a ne {value}.</translation>
    </message>
    <message>
      <source>OMEGA must be from 0 to 1 rad/s, not {value}.</source>
      <translation>OMEGA mora biti od 0 do 1 rad/s, a ne {value}.</translation>
    </message>
    <message>
      <source>Too few common points: the fit needs {needed} and has {count}. Add points, or exclude fewer.</source>
      <translation>Premalo identičnih točaka: treba ih {needed}, a ima ih {count}. Dodajte točke ili ih manje isključite.</translation>
    </message>
    <message>
      <source>Coordinates must be finite, and weights above 0.</source>
      <translation>Koordinate moraju biti konačne, a težine veće od 0.</translation>
    </message>
    <message>
      <source>The common points coincide. Use points at different places.</source>
      <translation>Identične točke padaju u isto mjesto. Upotrijebite točke na različitim mjestima.</translation>
    </message>
    <message>
      <source>The common points are collinear, or some coincide, so the rotation about their line is unknown. Add a point off the line, or fit three parameters.</source>
      <translation>Identične točke su kolinearne ili se neke podudaraju, pa je rotacija oko njihova pravca nepoznata. Dodajte točku izvan pravca ili odredite tri parametra.</translation>
    </message>
    <message>
      <source>A mirror image fits far better than a rotation, so the axes of one layer are swapped. Run 'Swap X and Y coordinates' on it: in QGIS, x is the easting.</source>
      <translation>Zrcalna slika odgovara mnogo bolje od rotacije, pa su osi jednog sloja zamijenjene. Pokrenite na njemu „Swap X and Y coordinates”: u QGIS-u je x istočna koordinata.</translation>
    </message>
    <message>
      <source>The spline takes at most {limit} points, and there are {count}. Choose the triangulation.</source>
      <translation>Splajn prima najviše {limit} točaka, a ima ih {count}. Odaberite triangulaciju.</translation>
    </message>
    <message>
      <source>The spline needs three points or more that are not on one line. Add points, or choose Hausbrandt's correction.</source>
      <translation>Splajn treba barem tri točke koje nisu na istom pravcu. Dodajte točke ili odaberite Hausbrandtovu korekciju.</translation>
    </message>
    <message>
      <source>{name} must be from 1e-9° to 360°.</source>
      <translation>{name} mora biti od 1e-9° do 360°.</translation>
    </message>
    <message>
      <source>EXTENT covers no area. Give it as west,east,south,north.</source>
      <translation>EXTENT ne pokriva nikakvu površinu. Zadajte ga kao zapad,istok,jug,sjever.</translation>
    </message>
    <message>
      <source>That makes {count} cells, and the limit is 10 million. Use a larger LAT_STEP or LON_STEP, or a smaller EXTENT.</source>
      <translation>Polja bi bilo {count}, a granica je 10 milijuna. Povećajte LAT_STEP ili LON_STEP ili smanjite EXTENT.</translation>
    </message>
    <message>
      <source>Helmert parameters must be finite and no larger than 1e12.</source>
      <translation>Helmertovi parametri moraju biti konačni i ne veći od 1e12.</translation>
    </message>
    <message>
      <source>SCALE must be above -1000000 ppm, not {value}.</source>
      <translation>SCALE mora biti veći od -1000000 ppm, a ne {value}.</translation>
    </message>
    <message>
      <source>Rotations need a convention. Position vector (EPSG method 9606, +towgs84) turns the point; coordinate frame (EPSG method 9607, G-1.10) turns the axes, so its angles have the opposite signs. The wrong one moves points by tens of metres. Look it up in the source of your parameters, and set CONVENTION, or +convention=position_vector or +convention=coordinate_frame in a PROJ string.</source>
      <translation>Rotacije traže konvenciju. Position vector (EPSG metoda 9606, +towgs84) rotira točku; coordinate frame (EPSG metoda 9607, G-1.10) rotira osi, pa kutovi imaju suprotne predznake. Pogrešna pomiče točke za desetke metara. Potražite je u izvoru parametara i postavite CONVENTION ili, u PROJ nizu, +convention=position_vector ili +convention=coordinate_frame.</translation>
    </message>
    <message>
      <source>Rates need the epoch that they count from. Add +t_epoch.</source>
      <translation>Brzine promjene traže epohu od koje se računaju. Dodajte +t_epoch.</translation>
    </message>
    <message>
      <source>This set changes with time. Set EPOCH to the date of the coordinates, as a decimal year such as 2024.5.</source>
      <translation>Ovaj se skup mijenja s vremenom. Postavite EPOCH na datum koordinata, kao decimalnu godinu, npr. 2024.5.</translation>
    </message>
    <message>
      <source>SCALE is {value} ppm, which looks like a scale factor. If it is one, give {ppm}.</source>
      <translation>SCALE je {value} ppm, što izgleda kao faktor mjerila. Ako jest, zadajte {ppm}.</translation>
    </message>
    <message>
      <source>SCALE is {value} ppm, which looks like a plain ratio. If it is one, give {ppm}.</source>
      <translation>SCALE je {value} ppm, što izgleda kao običan omjer. Ako jest, zadajte {ppm}.</translation>
    </message>
    <message>
      <source>The rotations are so small that they look like radians. RX, RY and RZ are in arc-seconds: multiply radians by 206264.806.</source>
      <translation>Rotacije su tako male da izgledaju kao radijani. RX, RY i RZ su u lučnim sekundama: pomnožite radijane s 206264.806.</translation>
    </message>
    <message>
      <source>With rotations this large, the small-angle matrix is {error} m from the exact one. Use the matrix that the parameters were estimated with: MATRIX, or +exact.</source>
      <translation>Uz ovako velike rotacije matrica malih kutova odstupa od stroge za {error} m. Upotrijebite matricu s kojom su parametri određeni: MATRIX ili +exact.</translation>
    </message>
    <message>
      <source>They would fit in the other direction: check REVERSE.</source>
      <translation>Odgovarali bi u suprotnom smjeru: provjerite REVERSE.</translation>
    </message>
    <message>
      <source>They would fit in the other convention: check CONVENTION.</source>
      <translation>Odgovarali bi u drugoj konvenciji: provjerite CONVENTION.</translation>
    </message>
    <message>
      <source>Check their units, and that they are for these two datums.</source>
      <translation>Provjerite im jedinice i jesu li za ova dva datuma.</translation>
    </message>
    <message>
      <source>These parameters put the data {miss} m from where EPSG's sets for the same datums do. {cause}</source>
      <translation>Ovi parametri smještaju podatke {miss} m od rezultata EPSG-ovih skupova za iste datume. {cause}</translation>
    </message>
    <message>
      <source>This names a grid, and not a Helmert transformation. Give the grid's file in SHIFT_GRID, as in 'Migrate layer'.</source>
      <translation>Ovo je mreža, a ne Helmertova transformacija. Zadajte datoteku mreže u SHIFT_GRID, npr. u „Migriraj sloj”.</translation>
    </message>
    <message>
      <source>Parameters given as {text}</source>
      <translation>Parametri zadani kao {text}</translation>
    </message>
    <message>
      <source>'{text}' is not a Helmert transformation. Give G-1.10, an EPSG code, +proj=helmert …, +proj=molobadekas … or +towgs84=….</source>
      <translation>„{text}” nije Helmertova transformacija. Zadajte G-1.10, EPSG kod, +proj=helmert …, +proj=molobadekas … ili +towgs84=….</translation>
    </message>
    <message>
      <source>+{key} is not a parameter of +proj={method} here. Remove or correct it.</source>
      <translation>+{key} ovdje nije parametar za +proj={method}. Uklonite ga ili ispravite.</translation>
    </message>
    <message>
      <source>+towgs84 takes 3 or 7 numbers with decimal points, not {count}.</source>
      <translation>+towgs84 prima 3 ili 7 brojeva s decimalnom točkom, a ne {count}.</translation>
    </message>
    <message>
      <source>With this GM and OMEGA, the equator would fly apart. GM is in m³/s² (the Earth's is 3.986e14) and OMEGA in rad/s (7.292e-5).</source>
      <translation>Uz ove GM i OMEGA ekvator bi se raspao. GM je u m³/s² (za Zemlju 3.986e14), a OMEGA u rad/s (7.292e-5).</translation>
    </message>
    <message>
      <source>No ellipsoid with a flattening from 0 to 0.9 has J2 = {value}. The Earth's is 0.00108263.</source>
      <translation>Nijedan elipsoid spljoštenosti od 0 do 0.9 nema J2 = {value}. Za Zemlju je to 0.00108263.</translation>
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
      <translation>gon</translation>
    </message>
    <message>
      <source>the result is not a finite number</source>
      <translation>rezultat nije konačan broj</translation>
    </message>
    <message>
      <source>Could not read {path}: {reason}.</source>
      <translation>Nije moguće pročitati {path}: {reason}.</translation>
    </message>
    <message>
      <source>'{text}' is not a number.</source>
      <translation>„{text}” nije broj.</translation>
    </message>
    <message>
      <source>{origin}, {direction}. Translation {t} m, rotation {r} arc-seconds ({convention}, {matrix}), scale {scale} ppm{pivot}.</source>
      <translation>{origin}, {direction}. Translacija {t} m, rotacija {r} lučnih sekunda ({convention}, {matrix}), mjerilo {scale} ppm{pivot}.</translation>
    </message>
    <message>
      <source>no convention needed</source>
      <translation>konvencija nije potrebna</translation>
    </message>
    <message>
      <source>official matrices</source>
      <translation>službene matrice</translation>
    </message>
    <message>
      <source>, pivot {p} m</source>
      <translation>, središte rotacije {p} m</translation>
    </message>
    <message>
      <source>applied forwards</source>
      <translation>primijenjeno u osnovnom smjeru</translation>
    </message>
    <message>
      <source>applied as its true inverse</source>
      <translation>primijenjeno kao stroga inverzija</translation>
    </message>
    <message>
      <source>applied as its true inverse, from {start} to {end}</source>
      <translation>primijenjeno kao stroga inverzija, iz {start} u {end}</translation>
    </message>
    <message>
      <source>position vector</source>
      <translation>vektor položaja, position vector</translation>
    </message>
    <message>
      <source>coordinate frame</source>
      <translation>koordinatni okvir, coordinate frame</translation>
    </message>
    <message>
      <source>small-angle matrix</source>
      <translation>matrica malih kutova</translation>
    </message>
    <message>
      <source>exact matrix, as in PROJ</source>
      <translation>stroga matrica, kao u PROJ-u</translation>
    </message>
    <message>
      <source>exact matrix Rx·Ry·Rz</source>
      <translation>stroga matrica Rx·Ry·Rz</translation>
    </message>
    <message>
      <source>G-1.10 (GUGiK), published from GRS80 to Krasowski</source>
      <translation>G-1.10 (GUGiK), skup objavljen za smjer s GRS80 na elipsoid Krasovskog</translation>
    </message>
    <message>
      <source>UCS2000-ETRS89, Ukraine's published set from UCS-2000 to ETRS89</source>
      <translation>UCS2000-ETRS89, objavljeni ukrajinski skup iz UCS-2000 u ETRS89</translation>
    </message>
    <message>
      <source>The text is longer than {limit} characters.</source>
      <translation>Tekst je dulji od {limit} znakova.</translation>
    </message>
    <message>
      <source>+{key} is given twice. Give it once.</source>
      <translation>+{key} je zadan dvaput. Zadajte ga jednom.</translation>
    </message>
    <message>
      <source>{crs} without the zone's leading digit</source>
      <translation>{crs} bez znamenke zone</translation>
    </message>
    <message>
      <source>{crs} with X and Y swapped</source>
      <translation>{crs} sa zamijenjenim X i Y</translation>
    </message>
    <message>
      <source>The numbers fit {others}.</source>
      <translation>Brojevi odgovaraju {others}.</translation>
    </message>
    <message>
      <source>The layer '{layer}' has no CRS. Assign the one that its coordinates are in, with 'Assign projection' or in Layer Properties &gt; Source, and run this again. {others}</source>
      <translation>Sloj „{layer}” nema CRS. Dodijelite onaj u kojem su mu koordinate, s „Assign projection” ili u Svojstva sloja &gt; Izvor, i pokrenite ponovno. {others}</translation>
    </message>
    <message>
      <source>NEAR is over {limit}° across. Give a smaller extent, or none.</source>
      <translation>NEAR se proteže preko {limit}°. Zadajte manji obuhvat ili nijedan.</translation>
    </message>
    <message>
      <source>The CRS {crs} is not tied to an ellipsoid. Use a geographic, projected or geocentric CRS.</source>
      <translation>CRS {crs} nije vezan uz elipsoid. Upotrijebite geografski, projicirani ili geocentrični CRS.</translation>
    </message>
    <message>
      <source>A fit works in the plane, and '{layer}' is in a geographic or geocentric CRS. Use a projected one, or 'Estimate Helmert parameters'.</source>
      <translation>Uklapanje radi u ravnini, a „{layer}” je u geografskom ili geocentričnom CRS-u. Upotrijebite projicirani CRS ili „Odredi Helmertove parametre”.</translation>
    </message>
    <message>
      <source>'{text}' is not a known ellipsoid. Give a name such as GRS80, WGS84, Krasowski or Bessel, a code such as EPSG:7024, or +a=… +rf=….</source>
      <translation>„{text}” nije poznat elipsoid. Zadajte naziv poput GRS80, WGS84, Krasowski ili Bessel, kod poput EPSG:7024 ili +a=… +rf=….</translation>
    </message>
    <message>
      <source>PROJ's database proj.db was not found. Repair the QGIS installation.</source>
      <translation>PROJ-eva baza proj.db nije pronađena. Popravite instalaciju QGIS-a.</translation>
    </message>
    <message>
      <source>EPSG:{code} is a grid, and not a Helmert transformation. Get its file, {file}, and give that in SHIFT_GRID, as in 'Migrate layer'.</source>
      <translation>EPSG:{code} je mreža, a ne Helmertova transformacija. Nabavite njezinu datoteku, {file}, i zadajte je u SHIFT_GRID, npr. u „Migriraj sloj”.</translation>
    </message>
    <message>
      <source>EPSG:{code} is '{name}' ({method}), which is not a Helmert transformation. Apply it with 'Reproject layer'.</source>
      <translation>EPSG:{code} je „{name}” ({method}), što nije Helmertova transformacija. Primijenite je s „Reproject layer”.</translation>
    </message>
    <message>
      <source>a chain of operations</source>
      <translation>niz operacija</translation>
    </message>
    <message>
      <source>There is no EPSG transformation {code}. Give the code of a transformation, such as EPSG:3963, not that of a CRS.</source>
      <translation>Ne postoji EPSG transformacija {code}. Zadajte kod transformacije, npr. EPSG:3963, a ne kod CRS-a.</translation>
    </message>
    <message>
      <source>EPSG has deprecated {code}, whose scale is in the wrong unit. Use its successor.</source>
      <translation>EPSG je povukao {code}, čije je mjerilo u pogrešnoj jedinici. Upotrijebite njegova nasljednika.</translation>
    </message>
    <message>
      <source>{code} is '{name}', which does not lead from one geodetic datum to another. Apply it with 'Reproject layer'.</source>
      <translation>{code} je „{name}”, što ne vodi iz jednoga geodetskog datuma u drugi. Primijenite je s „Reproject layer”.</translation>
    </message>
    <message>
      <source>{code}, {name}</source>
      <translation>{code}, {name}</translation>
    </message>
    <message>
      <source>it is outside the geoid grid, or on NoData</source>
      <translation>izvan je modela geoida ili na NoData</translation>
    </message>
    <message>
      <source>GEOID has values beyond ±250 m. Check that it holds geoid heights in metres, not terrain, and that its NoData value is set.</source>
      <translation>GEOID ima vrijednosti izvan ±250 m. Provjerite sadrži li undulacije geoida u metrima, a ne reljef, i je li mu postavljena vrijednost NoData.</translation>
    </message>
    <message>
      <source>GEOID: '{layer}' holds the differences between two height systems, and not geoid heights. Use it only if you mean to.</source>
      <translation>GEOID: „{layer}” sadrži razlike između dvaju visinskih sustava, a ne geoidne visine. Koristite ga samo ako to želite.</translation>
    </message>
    <message>
      <source>GEOID: '{layer}' is a grid of horizontal shifts or velocities, not of geoid heights. Choose a geoid model.</source>
      <translation>GEOID: „{layer}” je mreža horizontalnih pomaka ili brzina, a ne geoidnih visina. Odaberite model geoida.</translation>
    </message>
    <message>
      <source>GEOID: '{layer}' has its values in '{unit}', which is not a known length. Set the band's unit to metre, centimetre, millimetre, foot or US survey foot.</source>
      <translation>GEOID: „{layer}” ima vrijednosti u „{unit}”, što nije poznata jedinica duljine. Postavite jedinicu kanala na metre, centimetre, millimetre, foot ili US survey foot.</translation>
    </message>
    <message>
      <source>GEOID: GDAL cannot read '{layer}'. Use a raster file such as GeoTIFF or GTX.</source>
      <translation>GEOID: GDAL ne može pročitati „{layer}”. Upotrijebite rastersku datoteku, npr. GeoTIFF ili GTX.</translation>
    </message>
    <message>
      <source>its first two columns are not degrees</source>
      <translation>prva dva stupca nisu stupnjevi</translation>
    </message>
    <message>
      <source>its points are not on a regular grid</source>
      <translation>točke nisu u pravilnoj mreži</translation>
    </message>
    <message>
      <source>it gives two values for one node</source>
      <translation>daje dvije vrijednosti za jedan čvor</translation>
    </message>
    <message>
      <source>GEOID is read as text, on GRS80: latitudes {south}° to {north}°, longitudes {west}° to {east}°.</source>
      <translation>GEOID se čita kao tekst, na GRS80: širine od {south}° do {north}°, dužine od {west}° do {east}°.</translation>
    </message>
    <message>
      <source>it is larger than 500 MB</source>
      <translation>veća je od 500 MB</translation>
    </message>
    <message>
      <source>line {line} is '{text}'</source>
      <translation>redak {line} je „{text}”</translation>
    </message>
    <message>
      <source>it has no rows of three numbers</source>
      <translation>nema redaka s tri broja</translation>
    </message>
    <message>
      <source>GEOID: '{file}' is neither a raster with a CRS nor a text grid: {cause}. Give a raster, or rows of latitude, longitude and N.</source>
      <translation>GEOID: „{file}” nije ni raster s CRS-om ni tekstna mreža: {cause}. Zadajte raster ili retke širine, dužine i N.</translation>
    </message>
    <message>
      <source>'{name}' is over 2 GB. Cut the grid down to the area of the data.</source>
      <translation>„{name}” ima više od 2 GB. Izrežite mrežu na područje podataka.</translation>
    </message>
    <message>
      <source>'{name}' is damaged, or is no grid of shifts in latitude and longitude. Choose an NTv2 file (.gsb), or such a GeoTIFF of PROJ's.</source>
      <translation>„{name}” je oštećena ili nije mreža pomaka širine i dužine. Odaberite datoteku NTv2 (.gsb) ili takav GeoTIFF biblioteke PROJ.</translation>
    </message>
    <message>
      <source>PROJ cannot open a grid whose path has a comma, a semicolon or #. Choose another folder or name for OUTPUT.</source>
      <translation>PROJ ne može otvoriti mrežu čija putanja sadrži zarez, točku sa zarezom ili #. Odaberite drugu mapu ili naziv za OUTPUT.</translation>
    </message>
    <message>
      <source>EPSG:2171 is a deprecated zone I of układ 1965, with a false northing that is wrong by 180 km. Zone I is EPSG:3120.</source>
      <translation>EPSG:2171 je povučena zona I sustava 1965, s pomakom prema sjeveru pogrešnim za 180 km. Zona I je EPSG:3120.</translation>
    </message>
    <message>
      <source>The CRS has the numbers of układ 1965 with the projection Stereographic, where Double_Stereographic belongs. That is metres off. Use {code} instead.</source>
      <translation>CRS ima parametre sustava 1965 s projekcijom Stereographic umjesto Double_Stereographic. To odstupa više metara. Upotrijebite {code}.</translation>
    </message>
    <message>
      <source>{crs} has the numbers of a national grid on another datum, as a MapInfo file often has. That is over 100 m off. If the data is in {meant}, assign that CRS, or set SOURCE_CRS.</source>
      <translation>{crs} ima parametre državnog sustava na drugom datumu, što je često u datotekama MapInfo. To je odstupanje od preko 100 m. Ako su podaci u {meant}, dodijelite taj CRS ili postavite SOURCE_CRS.</translation>
    </message>
    <message>
      <source>The CRS of '{layer}' has the numbers of {crs} on another datum, as a MapInfo file often has. The data is taken as in {crs}. Set SOURCE_CRS to confirm that, or to correct it.</source>
      <translation>CRS sloja „{layer}” ima parametre sustava {crs} na drugom datumu, što je često u datotekama MapInfo. Uzima se da su podaci u {crs}. Postavite SOURCE_CRS da to potvrdite ili ispravite.</translation>
    </message>
    <message>
      <source>PROJ cannot convert between {crs} and latitude and longitude. Use another CRS.</source>
      <translation>PROJ ne može preračunavati između {crs} te širine i dužine. Upotrijebite drugi CRS.</translation>
    </message>
    <message>
      <source>Scale and convergence belong to a map projection, and {crs} has none. Run 'Reproject layer' to the projected CRS that they are wanted for.</source>
      <translation>Mjerilo i konvergencija pripadaju kartografskoj projekciji, a {crs} je nema. Pokrenite „Reproject layer” u projekcijski koordinatni sustav za koji ih trebate.</translation>
    </message>
    <message>
      <source>Some features lie outside the area of use of {crs}, where it distorts lengths. {remedy}</source>
      <translation>Neki objekti leže izvan područja primjene {crs}, gdje on deformira duljine. {remedy}</translation>
    </message>
    <message>
      <source>Their zone is {others}.</source>
      <translation>Njihova je zona {others}.</translation>
    </message>
    <message>
      <source>Check TARGET_CRS.</source>
      <translation>Provjerite TARGET_CRS.</translation>
    </message>
    <message>
      <source>Some coordinates lie outside the area of use of {crs}, but they fit {others}. If that is their CRS, give it to the layer in Layer Properties &gt; Source, or with 'Assign projection'.</source>
      <translation>Neke koordinate leže izvan područja primjene {crs}, ali odgovaraju {others}. Ako je to njihov CRS, dodijelite ga sloju u Svojstva sloja &gt; Izvor ili s „Assign projection”.</translation>
    </message>
    <message>
      <source>Some features lie outside the area of use of {crs}. Check the CRS, and that easting and northing are not swapped.</source>
      <translation>Neki objekti leže izvan područja primjene {crs}. Provjerite CRS i nisu li istočna i sjeverna koordinata zamijenjene.</translation>
    </message>
    <message>
      <source>The field {name} is too narrow for {value}. Widen it with 'Refactor fields'.</source>
      <translation>Polje {name} preusko je za {value}. Proširite ga s „Refactor fields”.</translation>
    </message>
    <message>
      <source>{type} on the layer '{layer}' (handle '{handle}', line {line})</source>
      <translation>Element {type} na sloju „{layer}” (oznaka „{handle}”, redak {line})</translation>
    </message>
    <message>
      <source>'{name}' is cut short: it does not end with EOF. Copy or export the drawing again.</source>
      <translation>Datoteka „{name}” je odrezana: ne završava oznakom EOF. Ponovno kopirajte ili izvezite crtež.</translation>
    </message>
    <message>
      <source>'{name}' has an entity of over {limit} MB, which is past the limit. Split or remove it in a CAD program.</source>
      <translation>Datoteka „{name}” ima element veći od {limit} MB, što prelazi ograničenje. Podijelite ga ili uklonite u CAD programu.</translation>
    </message>
    <message>
      <source>'{name}' is damaged: line {line} should be a group code, and is '{text}'. Recover the drawing in a CAD program, and save it again.</source>
      <translation>Datoteka „{name}” je oštećena: redak {line} trebao bi biti kod grupe, a glasi „{text}”. Oporavite crtež u CAD programu i ponovno ga spremite.</translation>
    </message>
    <message>
      <source>not a DXF drawing</source>
      <translation>nije DXF crtež</translation>
    </message>
    <message>
      <source>a binary DXF</source>
      <translation>je binarni DXF</translation>
    </message>
    <message>
      <source>a DWG drawing</source>
      <translation>je DWG crtež</translation>
    </message>
    <message>
      <source>'{name}' is {form}. Save the drawing as an ASCII DXF from a CAD program, and give that as INPUT.</source>
      <translation>Datoteka „{name}” {form}. Spremite crtež u CAD programu kao tekstni DXF i zadajte ga kao INPUT.</translation>
    </message>
    <message>
      <source>its plane is not level</source>
      <translation>njegova ravnina nije vodoravna</translation>
    </message>
    <message>
      <source>its type has no coordinates that can be rewritten</source>
      <translation>njegova vrsta nema koordinata koje se mogu prepisati</translation>
    </message>
    <message>
      <source>one of its numbers is missing or damaged</source>
      <translation>jedan od njegovih brojeva nedostaje ili je oštećen</translation>
    </message>
    <message>
      <source>COLUMNS: '{text}' is not a full list of columns. Name each once, in order, from {roles}, with - for any other.</source>
      <translation>COLUMNS: „{text}” nije potpun popis stupaca. Navedite svaki jednom, redom, između {roles}, a ostale označite s -.</translation>
    </message>
    <message>
      <source>COLUMNS names more columns than the table has. Correct it.</source>
      <translation>COLUMNS navodi više stupaca nego što ih tablica ima. Ispravite to.</translation>
    </message>
    <message>
      <source>Each line needs an id, two old coordinates and two new ones, as in: nr x_old y_old x_new y_new.</source>
      <translation>Svaki redak treba broj, dvije stare i dvije nove koordinate, npr.: nr x_old y_old x_new y_new.</translation>
    </message>
    <message>
      <source>In a local grid, any two columns could be the new coordinates. Head them x_old, y_old, x_new and y_new, or set COLUMNS.</source>
      <translation>U lokalnom sustavu nove koordinate mogu biti bilo koja dva stupca. Nazovite stupce x_old, y_old, x_new i y_new ili postavite COLUMNS.</translation>
    </message>
    <message>
      <source>The control points fit with either order of the axes. Set AXIS_ORDER. In Polish and Ukrainian lists, X is the northing.</source>
      <translation>Identične točke odgovaraju uz oba redoslijeda osi. Postavite AXIS_ORDER. U poljskim i ukrajinskim popisima X je sjeverna koordinata.</translation>
    </message>
    <message>
      <source>The pairs look swapped: they fit the two CRSs only if the columns {old} are the old coordinates, those of the layer, and {new} the new ones. If so, say it in COLUMNS, such as id,new_north,new_east,old_north,old_east. With no headings, the old coordinates must come before the new ones.</source>
      <translation>Čini se da su parovi zamijenjeni: odgovaraju obama CRS-ovima samo ako su stupci {old} stare koordinate, one sloja, a {new} nove. Ako je tako, navedite to u COLUMNS, npr. id,new_north,new_east,old_north,old_east. Bez zaglavlja stare koordinate moraju stajati ispred novih.</translation>
    </message>
    <message>
      <source>The headings say the opposite, but the pairs fit the CRSs only this way.</source>
      <translation>Zaglavlja kažu suprotno, ali parovi odgovaraju CRS-ovima samo ovako.</translation>
    </message>
    <message>
      <source>Either pair fits either CRS, and no heading tells them apart, so the first is taken as the old one. If it is not, set COLUMNS.</source>
      <translation>Svaki par odgovara obama CRS-ovima, a zaglavlja ih ne razlikuju, pa je prvi uzet kao stari. Ako nije, postavite COLUMNS.</translation>
    </message>
    <message>
      <source>The old coordinates do not lie in the area of {crs}, the CRS of the layer. Check the layer's CRS, AXIS_ORDER and COLUMNS. {others}</source>
      <translation>Stare koordinate ne leže u području {crs}, CRS-a sloja. Provjerite CRS sloja, AXIS_ORDER i COLUMNS. {others}</translation>
    </message>
    <message>
      <source>The new coordinates do not lie in the area of {crs}. Check TARGET_CRS and AXIS_ORDER. {others}</source>
      <translation>Nove koordinate ne leže u području {crs}. Provjerite TARGET_CRS i AXIS_ORDER. {others}</translation>
    </message>
    <message>
      <source>The columns {names} are in degrees, and a fit works in the plane. Make a layer of each pair with 'Import coordinate list', where COLUMNS such as id,north,east,-,- and id,-,-,lat,lon choose the pair. Bring the one in degrees into a projected CRS with 'Migrate layer'. Then give the two as SOURCE and TARGET, in place of CONTROL.</source>
      <translation>Stupci {names} su u stupnjevima, a uklapanje radi u ravnini. Od svakog para načinite sloj s „Uvezi popis koordinata”, gdje par bira COLUMNS, npr. id,north,east,-,- i id,-,-,lat,lon. Onaj u stupnjevima prevedite u projicirani CRS s „Migriraj sloj”. Zatim oba zadajte kao SOURCE i TARGET umjesto CONTROL.</translation>
    </message>
    <message>
      <source>In the columns {names}, only some points lie in the area of {crs}. The rows that begin with {rows} do not. {others} Delete the rows of the other zones, or convert their coordinates. For a project or a folder, ALL_ZONES takes old points in several zones.</source>
      <translation>U stupcima {names} samo neke točke leže u području {crs}. Ne leže redci koji počinju s {rows}. {others} Izbrišite retke ostalih zona ili preračunajte njihove koordinate. Za projekt ili mapu ALL_ZONES prima stare točke u više zona.</translation>
    </message>
    <message>
      <source>Line {line} of the control points has '{text}' in the column use, and is used. Write 0 to exclude it, or 1.</source>
      <translation>Redak {line} identičnih točaka ima „{text}” u stupcu use i upotrijebljen je. Upišite 0 da ga isključite, ili 1.</translation>
    </message>
    <message>
      <source>The table has more than {limit} rows.</source>
      <translation>Tablica ima više od {limit} redaka.</translation>
    </message>
    <message>
      <source>Control points, in {encoding}: the old northing and easting are the columns {old}, and the new ones {new}. {ids} {remark}</source>
      <translation>Identične točke, u kodiranju {encoding}: stara sjeverna i istočna koordinata su stupci {old}, a nove {new}. {ids} {remark}</translation>
    </message>
    <message>
      <source>The points have no ids, and are numbered from 1.</source>
      <translation>Točke nemaju oznaka i numerirane su od 1.</translation>
    </message>
    <message>
      <source>The ids are in the column {column}.</source>
      <translation>Oznake su u stupcu {column}.</translation>
    </message>
    <message>
      <source>The table has blocks with different headers. Give it just one.</source>
      <translation>Tablica ima blokove s različitim zaglavljima. Ostavite samo jedno.</translation>
    </message>
    <message>
      <source>Line {line}: the id '{id}' is empty or a duplicate. Give each point its own id.</source>
      <translation>Redak {line}: oznaka „{id}” prazna je ili se ponavlja. Dajte svakoj točki vlastitu oznaku.</translation>
    </message>
    <message>
      <source>'{path}' is not a file. Check the path.</source>
      <translation>„{path}” nije datoteka. Provjerite putanju.</translation>
    </message>
    <message>
      <source>This is an archive, or a workbook whose name does not end in .xlsx or .ods. Save the sheet as CSV.</source>
      <translation>Ovo je arhiva ili radna knjiga čiji naziv ne završava na .xlsx ili .ods. Spremite list kao CSV.</translation>
    </message>
    <message>
      <source>ENCODING: '{name}' is unknown. Try utf-8, utf-16, cp1250 or cp1251.</source>
      <translation>ENCODING: „{name}” je nepoznato. Pokušajte utf-8, utf-16, cp1250 ili cp1251.</translation>
    </message>
    <message>
      <source>Line {line} is longer than 64 KB. A list has one point on each line.</source>
      <translation>Redak {line} dulji je od 64 KB. Popis ima jednu točku u svakom retku.</translation>
    </message>
    <message>
      <source>The file is not UTF-8, and its code page is unclear. Set ENCODING, for instance to cp1250 (Polish, Croatian), cp1251 (Ukrainian), cp1252 or iso-8859-2.</source>
      <translation>Datoteka nije u UTF-8, a kodna stranica joj je nejasna. Postavite ENCODING, npr. na cp1250 (poljski, hrvatski), cp1251 (ukrajinski), cp1252 ili iso-8859-2.</translation>
    </message>
    <message>
      <source>This is a binary file, not a text list. If it is a GIS layer, add it to QGIS instead.</source>
      <translation>Ovo je binarna datoteka, a ne tekstni popis. Ako je GIS sloj, dodajte ga u QGIS.</translation>
    </message>
    <message>
      <source>The file is not valid {name}. Set ENCODING to its own.</source>
      <translation>Datoteka nije valjani {name}. Postavite ENCODING na njezino kodiranje.</translation>
    </message>
    <message>
      <source>The list states feet, so its heights are converted.</source>
      <translation>Popis navodi stope, pa se visine preračunavaju.</translation>
    </message>
    <message>
      <source>The list has latitudes and longitudes, which need a CRS. Set CRS to theirs, such as EPSG:4326 for WGS84 or EPSG:4258 for ETRS89.</source>
      <translation>Popis sadrži širine i dužine, kojima treba sustav. Postavite CRS na njihov, npr. EPSG:4326 za WGS84 ili EPSG:4258 za ETRS89.</translation>
    </message>
    <message>
      <source>The list has latitudes and longitudes, but {crs} is projected. Set CRS to the geographic CRS of the list.</source>
      <translation>Popis sadrži širine i dužine, ali {crs} je projiciran. Postavite CRS na geografski sustav popisa.</translation>
    </message>
    <message>
      <source>The header says that the angles are packed. Set ANGLE_FORMAT.</source>
      <translation>Prema zaglavlju kutovi su zapisani bez razdjelnika. Postavite ANGLE_FORMAT.</translation>
    </message>
    <message>
      <source>The decimal degrees all look like DD.MMSS: no minutes or seconds reach 60. If that is what they are, set ANGLE_FORMAT, or points will be up to 40 km off.</source>
      <translation>Svi decimalni stupnjevi izgledaju kao DD.MMSS: ni minute ni sekunde ne dosežu 60. Ako to jesu, postavite ANGLE_FORMAT, inače će točke odstupati do 40 km.</translation>
    </message>
    <message>
      <source>COLUMNS: X and Y can be read in two ways. Write {first} if X is the northing, as in Polish and Ukrainian lists, or {second} if it is the easting.</source>
      <translation>COLUMNS: X i Y mogu se čitati na dva načina. Napišite {first} ako je X sjever, kao u poljskim i ukrajinskim popisima, ili {second} ako je istok.</translation>
    </message>
    <message>
      <source>COLUMNS: '{text}' is not a full list of columns. Name each once, in order, from {roles}, with - for any other: for instance id,north,east,h. x, y, z are geocentric.</source>
      <translation>COLUMNS: „{text}” nije potpun popis stupaca. Navedite svaki jednom, redom, između {roles}, a ostale označite s -: npr. id,north,east,h. x, y, z su geocentrični.</translation>
    </message>
    <message>
      <source>Its coordinates are not plain eastings and northings, or decimal degrees. Use 'Import coordinate list', 'Migrate layer' and 'Export coordinate list'.</source>
      <translation>Njegove koordinate nisu obične ravninske koordinate ni decimalni stupnjevi. Upotrijebite „Uvezi popis koordinata”, „Migriraj sloj” i „Izvezi popis koordinata”.</translation>
    </message>
    <message>
      <source>Its numbers are unlike the list's coordinates: observations or velocities?</source>
      <translation>Njegovi brojevi ne nalikuju koordinatama iz popisa: mjerenja ili brzine?</translation>
    </message>
    <message>
      <source>It stands before the header.</source>
      <translation>Stoji ispred zaglavlja.</translation>
    </message>
    <message>
      <source>Encoding: {encoding}. Separator: {separator}. Columns, and so the axis order: {columns}. Data starts after line {line}.</source>
      <translation>Kodiranje: {encoding}. Razdjelnik: {separator}. Stupci, a time i redoslijed osi: {columns}. Podaci počinju nakon retka {line}.</translation>
    </message>
    <message>
      <source>The block under '{header}' does not hold coordinates.</source>
      <translation>Blok ispod „{header}” ne sadrži koordinate.</translation>
    </message>
    <message>
      <source>The block has another kind of coordinates than the first. Import it by itself.</source>
      <translation>Blok ima drugu vrstu koordinata nego prvi. Uvezite ga zasebno.</translation>
    </message>
    <message>
      <source>It lies outside the area of {crs}, and fits {others}.</source>
      <translation>Leži izvan područja {crs}, a odgovara {others}.</translation>
    </message>
    <message>
      <source>Some points, the first on line {line}, lie outside the area of {crs}. Check the CRS and the order of the axes. {others}</source>
      <translation>Neke točke, prva u retku {line}, leže izvan područja {crs}. Provjerite sustav i redoslijed osi. {others}</translation>
    </message>
    <message>
      <source>Some heights are over 20 km. Check their column and their unit.</source>
      <translation>Neke visine prelaze 20 km. Provjerite njihov stupac i jedinicu.</translation>
    </message>
    <message>
      <source>Line {line} looks like a point, but is a comment.</source>
      <translation>Redak {line} izgleda kao točka, ali je komentar.</translation>
    </message>
    <message>
      <source>The heights are those of '{name}'.</source>
      <translation>Visine su uzete iz „{name}”.</translation>
    </message>
    <message>
      <source>The columns {names} mean the same. Say which to use in COLUMNS.</source>
      <translation>Stupci {names} znače isto. Navedite u COLUMNS koji treba upotrijebiti.</translation>
    </message>
    <message>
      <source>The column {name} holds numbers, and is not read as the height. If it is, name it h in COLUMNS; if not, put - for it there.</source>
      <translation>Stupac {name} sadrži brojeve i ne čita se kao visina. Ako jest visina, nazovite ga h u COLUMNS; ako nije, ondje za njega stavite -.</translation>
    </message>
    <message>
      <source>The column {name} holds whole numbers, and is read as the height. If they are codes, put - for it in COLUMNS to keep them as a field; if not, name it h there.</source>
      <translation>Stupac {name} sadrži cijele brojeve i čita se kao visina. Ako su to kodovi, za njega u COLUMNS stavite - da ostanu kao polje; ako nisu, ondje ga nazovite h.</translation>
    </message>
    <message>
      <source>The coordinates are those of {names}.</source>
      <translation>Koordinate su uzete iz {names}.</translation>
    </message>
    <message>
      <source>The header names the axes, so AXIS_ORDER is not used.</source>
      <translation>Zaglavlje imenuje osi, pa se AXIS_ORDER ne upotrebljava.</translation>
    </message>
    <message>
      <source>The columns {names} hold metres, and are read as northing and easting. Check the result on a map.</source>
      <translation>Stupci {names} sadrže metre i čitaju se kao sjeverna i istočna koordinata. Provjerite rezultat na karti.</translation>
    </message>
    <message>
      <source>Either order of the axes puts the points in the area of {crs}. Set AXIS_ORDER, or COLUMNS. In Polish and Ukrainian lists, X is the northing.</source>
      <translation>Uz oba redoslijeda osi točke leže u području {crs}. Postavite AXIS_ORDER ili COLUMNS. U poljskim i ukrajinskim popisima X je sjever.</translation>
    </message>
    <message>
      <source>Two pairs of columns could be the coordinates: {first}; and {second}. Name one in COLUMNS, with - for the other, such as id,north,east,-,-.</source>
      <translation>Koordinate mogu biti dva para stupaca: {first}; i {second}. Navedite jedan u COLUMNS, s - za drugi, npr. id,north,east,-,-.</translation>
    </message>
    <message>
      <source>It is unclear which columns are the coordinates. Set COLUMNS, such as id,north,east,h or id,lat,lon,h.</source>
      <translation>Nije jasno koji su stupci koordinate. Postavite COLUMNS, npr. id,north,east,h ili id,lat,lon,h.</translation>
    </message>
    <message>
      <source>The coordinates lie outside the area of {crs}, in either order. {remedy}</source>
      <translation>Koordinate leže izvan područja {crs}, uz oba redoslijeda. {remedy}</translation>
    </message>
    <message>
      <source>The numbers fit {others}. Correct CRS, or set COLUMNS.</source>
      <translation>Brojevi odgovaraju {others}. Ispravite CRS ili postavite COLUMNS.</translation>
    </message>
    <message>
      <source>For a local grid, leave CRS empty and set AXIS_ORDER. Packed angles such as 510643.78 need ANGLE_FORMAT. Otherwise check CRS, or set COLUMNS.</source>
      <translation>Za lokalni sustav ostavite CRS praznim i postavite AXIS_ORDER. Sažeti kutovi poput 510643.78 traže ANGLE_FORMAT. Inače provjerite CRS ili postavite COLUMNS.</translation>
    </message>
    <message>
      <source>This is a row of totals. If it is a point, give it another id.</source>
      <translation>Ovo je redak zbroja. Ako je točka, dajte joj drugu oznaku.</translation>
    </message>
    <message>
      <source>'{text}' may have a thousands mark. Write it with the list's decimal mark.</source>
      <translation>„{text}” možda sadrži razdjelnik tisućica. Zapišite broj s decimalnim znakom popisa.</translation>
    </message>
    <message>
      <source>The row has too many or too few values. Check its separators and decimal marks, and put text with spaces in quotes.</source>
      <translation>Redak ima previše ili premalo vrijednosti. Provjerite razdjelnike i decimalne znakove, a tekst s razmacima stavite u navodnike.</translation>
    </message>
    <message>
      <source>The height is missing. To do without heights, put - for h in COLUMNS.</source>
      <translation>Nedostaje visina. Za uvoz bez visina stavite u COLUMNS - umjesto h.</translation>
    </message>
    <message>
      <source>The value of {role} is missing.</source>
      <translation>Nedostaje vrijednost {role}.</translation>
    </message>
    <message>
      <source>The file has over {limit} different headers. Split it.</source>
      <translation>Datoteka ima više od {limit} različitih zaglavlja. Podijelite je.</translation>
    </message>
    <message>
      <source>This file is in the format {name}, which is not a plain list and is not read here. Export its points as text from the program that made it.</source>
      <translation>Ova je datoteka u formatu {name}, koji nije običan popis i ovdje se ne čita. Izvezite njezine točke kao tekst iz programa koji ju je izradio.</translation>
    </message>
    <message>
      <source>No usable row: none of the first lines has two numbers. A list has one point on each line, with its values separated by tabs, semicolons, commas, pipes or spaces.</source>
      <translation>Nema upotrebljivog retka: nijedan od prvih nema dva broja. Popis ima jednu točku u retku, s vrijednostima odvojenima tabulatorima, točkama sa zarezom, zarezima, okomitim crtama ili razmacima.</translation>
    </message>
    <message>
      <source>The list has more than {limit} columns.</source>
      <translation>Popis ima više od {limit} stupaca.</translation>
    </message>
    <message>
      <source>The server sent nothing for {seconds} s. Check the connection, and the proxy and the timeout in Settings &gt; Options &gt; Network.</source>
      <translation>Poslužitelj nije ništa poslao {seconds} s. Provjerite vezu te proxy i vremensko ograničenje u Postavke &gt; Opcije &gt; Mreža.</translation>
    </message>
    <message>
      <source>The download failed: {reason}.</source>
      <translation>Preuzimanje nije uspjelo: {reason}.</translation>
    </message>
    <message>
      <source>{warning} The layers concerned ({count}): {names}.</source>
      <translation>{warning} Odnosi se na slojeve ({count}): {names}.</translation>
    </message>
    <message>
      <source>'{layer}': {warning}</source>
      <translation>„{layer}”: {warning}</translation>
    </message>
    <message>
      <source>Further warnings, earlier in this log: {count}.</source>
      <translation>Ostala upozorenja, ranije u ovom zapisniku: {count}.</translation>
    </message>
    <message>
      <source>“{label}”</source>
      <translation>„{label}”</translation>
    </message>
    <message>
      <source>It declares no CRS.</source>
      <translation>Ne navodi CRS.</translation>
    </message>
    <message>
      <source>Give its CRS in INVENTORY, which 'Recognise CRS' (geodesy:identifycrs) writes.</source>
      <translation>Zadajte njegov CRS u INVENTORY, koji zapisuje „Prepoznaj koordinatni sustav” (geodesy:identifycrs).</translation>
    </message>
    <message>
      <source>Its numbers fit both {source} and the target, {target}, so it may have been moved already. {remedy}</source>
      <translation>Njegovi brojevi odgovaraju i {source} i ciljnom sustavu, {target}, pa je možda već premješten. {remedy}</translation>
    </message>
    <message>
      <source>Its CRS is SOURCE_CRS, which its numbers fit.</source>
      <translation>Uzet je SOURCE_CRS, kojemu njegovi brojevi odgovaraju.</translation>
    </message>
    <message>
      <source>It declares {crs}, which cannot be right, and is taken as in {source}. Check it on a map, or confirm that in INVENTORY.</source>
      <translation>Navodi {crs}, što ne može biti točno, pa je uzet {source}. Provjerite ga na karti ili to potvrdite u INVENTORY.</translation>
    </message>
    <message>
      <source>It declares {crs}, but its numbers fit {source} too, in another region. {remedy}</source>
      <translation>Navodi {crs}, ali njegovi brojevi odgovaraju i {source}, u drugom kraju. {remedy}</translation>
    </message>
    <message>
      <source>Its CRS, {crs}, is the inventory's.</source>
      <translation>Njegov CRS, {crs}, uzet je iz inventara.</translation>
    </message>
    <message>
      <source>Correct the inventory.</source>
      <translation>Ispravite inventar.</translation>
    </message>
    <message>
      <source>Exchange X and Y first, as with 'Swap X and Y coordinates'.</source>
      <translation>Najprije zamijenite X i Y, npr. sa „Swap X and Y coordinates”.</translation>
    </message>
    <message>
      <source>The inventory gives it {crs}, which would put it in the wrong place. {others} {remedy}</source>
      <translation>Inventar mu daje {crs}, što bi ga smjestilo na krivo mjesto. {others} {remedy}</translation>
    </message>
    <message>
      <source>It is in a local grid. Move it with 'Migrate layer' and control points.</source>
      <translation>U lokalnom je sustavu. Upotrijebite „Migriraj sloj” s identičnim točkama.</translation>
    </message>
    <message>
      <source>It is in {crs}. To move it too, turn ALL_ZONES on.</source>
      <translation>U sustavu je {crs}. Da biste i njega premjestili, uključite ALL_ZONES.</translation>
    </message>
    <message>
      <source>It is in {crs}, on another old datum. Run this on the new folder, with that SOURCE_CRS.</source>
      <translation>U sustavu je {crs}, na drugom starom datumu. Pokrenite ovo na novoj mapi, s tim SOURCE_CRS.</translation>
    </message>
    <message>
      <source>It is a view that does not follow its tables. Save it as a table.</source>
      <translation>To je pogled koji ne prati svoje tablice. Spremite ga kao tablicu.</translation>
    </message>
    <message>
      <source>QGIS cannot open a path that has a | in it. Rename it.</source>
      <translation>QGIS ne otvara putanju sa znakom |. Preimenujte je.</translation>
    </message>
    <message>
      <source>It is a raster that shares its file. Export it as a GeoTIFF.</source>
      <translation>To je raster koji dijeli datoteku s drugim podacima. Izvezite ga kao GeoTIFF.</translation>
    </message>
    <message>
      <source>It cannot be read, so it may be damaged, or lack some of its files. Restore it from a backup. {reason}</source>
      <translation>Ne može se pročitati, pa je možda oštećen ili mu nedostaju neke datoteke. Vratite ga iz sigurnosne kopije. {reason}</translation>
    </message>
    <message>
      <source>Its format is not read here. Export it from the program that made it.</source>
      <translation>Taj se format ovdje ne čita. Izvezite podatke iz programa u kojem su nastali.</translation>
    </message>
    <message>
      <source>A DWG drawing is not read here. Save it as DXF beside it.</source>
      <translation>DWG crtež ovdje se ne čita. Spremite ga pokraj njega kao DXF.</translation>
    </message>
    <message>
      <source>It only refers to other files. Build it again from the moved ones.</source>
      <translation>Samo upućuje na druge datoteke. Izradite ga ponovno od premještenih.</translation>
    </message>
    <message>
      <source>It is an archive with datasets in it. Unpack it into the folder.</source>
      <translation>To je sažeta arhiva sa skupovima podataka. Raspakirajte je u mapu.</translation>
    </message>
    <message>
      <source>It places a picture that is missing, or that GDAL does not find by its name.</source>
      <translation>Smješta sliku koje nema ili koju GDAL ne nalazi po nazivu.</translation>
    </message>
    <message>
      <source>These project files are copied unchanged, and still have the old CRS: {names}. Move each old one with 'Migrate a whole project' (geodesy:migrateproject), and give it this run's transformation.json in TRANSFORMATION.</source>
      <translation>Ove su datoteke projekata kopirane nepromijenjene i još imaju stari CRS: {names}. Svaki stari premjestite s „Migriraj cijeli projekt” (geodesy:migrateproject) i u TRANSFORMATION zadajte transformation.json iz ovog izvođenja.</translation>
    </message>
    <message>
      <source>It is copied unchanged. {cause}</source>
      <translation>Kopirano nepromijenjeno. {cause}</translation>
    </message>
    <message>
      <source>It is in {crs}.</source>
      <translation>U sustavu je {crs}.</translation>
    </message>
    <message>
      <source>It is not in the new folder. {cause}</source>
      <translation>Nema ga u novoj mapi. {cause}</translation>
    </message>
    <message>
      <source>It is a link to {name}. Make it again.</source>
      <translation>To je poveznica na {name}. Izradite je ponovno.</translation>
    </message>
    <message>
      <source>It is a link that leads out of the folder, or nowhere, and is not followed. If its data belongs here, put that in its place.</source>
      <translation>To je poveznica koja vodi izvan mape ili nikamo, pa se ne slijedi. Ako njezini podaci pripadaju ovamo, stavite ih na njezino mjesto.</translation>
    </message>
    <message>
      <source>It is neither a file nor a folder.</source>
      <translation>To nije ni datoteka ni mapa.</translation>
    </message>
    <message>
      <source>'{path}' is not a folder. Check the path.</source>
      <translation>„{path}” nije mapa. Provjerite putanju.</translation>
    </message>
    <message>
      <source>The folder holds over {limit} files. Take its sub-folders one at a time. A saved transformation keeps such runs alike.</source>
      <translation>Mapa sadrži više od {limit} datoteka. Obradite njezine podmape jednu po jednu. Spremljena transformacija održava ta izvođenja jednakima.</translation>
    </message>
    <message>
      <source>Give NEAR, to rule out those that would put it elsewhere.</source>
      <translation>Zadajte NEAR da isključite one koji bi podatke smjestili drugamo.</translation>
    </message>
    <message>
      <source>A smaller NEAR may rule some out.</source>
      <translation>Manji NEAR mogao bi neke isključiti.</translation>
    </message>
    <message>
      <source>These have the same definition, so any of them will do.</source>
      <translation>Imaju istu definiciju, pa će poslužiti bilo koji od njih.</translation>
    </message>
    <message>
      <source>Some differ only in their datum, by up to a few hundred metres, which numbers cannot tell. Look it up in the records, or lay the data over an orthophoto in each of them.</source>
      <translation>Neki se razlikuju samo po datumu, do nekoliko stotina metara, što se iz brojeva ne vidi. Potražite to u dokumentaciji ili preklopite podatke s ortofotom u svakome od njih.</translation>
    </message>
    <message>
      <source>It declares {crs}, which would put it in the wrong place. {others}</source>
      <translation>Navodi {crs}, što bi ga smjestilo na krivo mjesto. {others}</translation>
    </message>
    <message>
      <source>The numbers fit the CRS that it declares.</source>
      <translation>Brojevi odgovaraju navedenom CRS-u.</translation>
    </message>
    <message>
      <source>It has no coordinates to judge by.</source>
      <translation>Nema koordinata po kojima bi se sudilo.</translation>
    </message>
    <message>
      <source>The numbers fit the CRS that it declares, but it lies outside NEAR.</source>
      <translation>Brojevi odgovaraju navedenom CRS-u, ali podaci leže izvan NEAR.</translation>
    </message>
    <message>
      <source>It has several pairs of coordinates, as a table of control points does. They fit {others}. Only if one pair is to be replaced by new numbers, give its CRS.</source>
      <translation>Ima više parova koordinata, kao tablica identičnih točaka. Odgovaraju sustavima {others}. Zadajte CRS samo ako jedan par treba zamijeniti novim brojevima.</translation>
    </message>
    <message>
      <source>The numbers fit only {crs}.</source>
      <translation>Brojevi odgovaraju samo sustavu {crs}.</translation>
    </message>
    <message>
      <source>The numbers, around {x} and {y}, fit no CRS that was tried.</source>
      <translation>Brojevi, oko {x} i {y}, ne odgovaraju nijednom iskušanom CRS-u.</translation>
    </message>
    <message>
      <source>If it is in another country, give NEAR.</source>
      <translation>Ako su podaci u drugoj zemlji, zadajte NEAR.</translation>
    </message>
    <message>
      <source>Check NEAR, or leave it empty.</source>
      <translation>Provjerite NEAR ili ga ostavite praznim.</translation>
    </message>
    <message>
      <source>If they are of a local grid, only control points can place them.</source>
      <translation>Ako su u lokalnom sustavu, mogu ih smjestiti samo identične točke.</translation>
    </message>
    <message>
      <source>It cannot be read as a table: {reason}.</source>
      <translation>Ne može se pročitati kao tablica: {reason}.</translation>
    </message>
    <message>
      <source>The lines {first} and {second} give '{layer}' two CRSs. Delete one of them.</source>
      <translation>Redci {first} i {second} daju za „{layer}” dva CRS-a. Izbrišite jedan od njih.</translation>
    </message>
    <message>
      <source>None of its rows names a dataset of this folder. They begin with {rows}. Give the inventory of this very folder.</source>
      <translation>Nijedan njegov redak ne navodi skup podataka iz ove mape. Počinju s {rows}. Zadajte inventar upravo ove mape.</translation>
    </message>
    <message>
      <source>These lines of the inventory name no dataset of the folder, so their CRS is not used: {rows}. Correct their path and layer, or delete them.</source>
      <translation>Ovi redci inventara ne navode nijedan skup podataka u mapi, pa se njihov CRS ne koristi: {rows}. Ispravite im path i layer ili ih izbrišite.</translation>
    </message>
    <message>
      <source>Line {line}: '{text}' is not one CRS. In the column crs, write one code such as EPSG:2174, or nothing.</source>
      <translation>Redak {line}: „{text}” nije jedan CRS. U stupac crs upišite jedan kod, npr. EPSG:2174, ili ništa.</translation>
    </message>
    <message>
      <source>It has no header with the columns path and crs. Give the table that 'Recognise CRS' (geodesy:identifycrs) has written, with its header.</source>
      <translation>Nema zaglavlja sa stupcima path i crs. Zadajte tablicu koju je zapisao algoritam „Prepoznaj koordinatni sustav” (geodesy:identifycrs), sa zaglavljem.</translation>
    </message>
    <message>
      <source>{old} is copied as {new}, since the run needs its name.</source>
      <translation>{old} je kopiran kao {new}, jer izvođenje treba njegov naziv.</translation>
    </message>
    <message>
      <source>Another file has its name there. Rename one of the two.</source>
      <translation>Ondje druga datoteka ima njegov naziv. Preimenujte jednu od njih.</translation>
    </message>
    <message>
      <source>it does not read back whole</source>
      <translation>ne može se pročitati u cijelosti</translation>
    </message>
    <message>
      <source>The new folder needs at least {needed} MB, and its disk has {free} MB free. Make room there, or choose another place.</source>
      <translation>Nova mapa treba najmanje {needed} MB, a na njezinu je disku slobodno {free} MB. Oslobodite ondje prostor ili odaberite drugo mjesto.</translation>
    </message>
    <message>
      <source>No difference was found in {count} features.</source>
      <translation>Razlike nisu pronađene. Uspoređeno objekata: {count}.</translation>
    </message>
    <message>
      <source>The layers differ. Features compared: {count}; changed: {changed}; missing: {missing}; extra: {extra}.</source>
      <translation>Slojevi se razlikuju. Uspoređeno objekata: {count}; promijenjenih: {changed}; nedostaje: {missing}; dodatnih: {extra}.</translation>
    </message>
    <message>
      <source>The field {name} has the same value in several features, which may be paired wrongly. Set KEY to a field that tells them apart.</source>
      <translation>Polje {name} ima istu vrijednost u više objekata, pa mogu biti pogrešno upareni. Postavite KEY na polje koje ih razlikuje.</translation>
    </message>
    <message>
      <source>Features are paired by the field {name}.</source>
      <translation>Objekti se uparuju prema polju {name}.</translation>
    </message>
    <message>
      <source>Features are paired by their order, since no key is in both layers.</source>
      <translation>Objekti se uparuju prema redoslijedu jer slojevi nemaju zajednički ključ.</translation>
    </message>
    <message>
      <source>The row numbers in {name} are not compared.</source>
      <translation>Brojevi redaka u polju {name} ne uspoređuju se.</translation>
    </message>
    <message>
      <source>'{layer}' lacks these fields, so their values count as lost: {names}.</source>
      <translation>U sloju '{layer}' nema ovih polja, pa se njihove vrijednosti smatraju izgubljenima: {names}.</translation>
    </message>
    <message>
      <source>Only '{layer}' has these fields, so they are not compared: {names}.</source>
      <translation>Ova polja ima samo sloj '{layer}', pa se ne uspoređuju: {names}.</translation>
    </message>
    <message>
      <source>The layers are in {first} and in {second}, so positions were not compared. Parts, vertices and attributes were. To compare positions too, give TRANSFORMATION.</source>
      <translation>Slojevi su u {first} i u {second}, pa položaji nisu uspoređeni. Dijelovi, lomne točke i atributi jesu. Za usporedbu položaja zadajte TRANSFORMATION.</translation>
    </message>
    <message>
      <source>'{layer}' cannot be opened, so it is not in the copy. Keep the old file.</source>
      <translation>„{layer}” se ne može otvoriti, pa toga nema u kopiji. Sačuvajte staru datoteku.</translation>
    </message>
    <message>
      <source>'{layer}' has further geometries, which are not in the copy: {names}. Save each as a layer of its own, and add those to the project.</source>
      <translation>„{layer}” ima dodatne geometrije kojih nema u kopiji: {names}. Spremite svaku kao zaseban sloj i dodajte ih u projekt.</translation>
    </message>
    <message>
      <source>Stored in a GeoPackage, in place of its own format.</source>
      <translation>Spremljeno u GeoPackage umjesto u vlastiti format.</translation>
    </message>
    <message>
      <source>The filter of '{layer}' does not work alike in a GeoPackage, so the layer shows all its features. Write it again in SQLite's SQL: '{filter}'</source>
      <translation>Filtar sloja „{layer}” u GeoPackageu ne radi jednako, pa sloj prikazuje sve objekte. Napišite ga ponovno u SQLiteovu SQL-u: „{filter}”</translation>
    </message>
    <message>
      <source>row {row} is not that of the source</source>
      <translation>redak {row} nije kao u izvoru</translation>
    </message>
    <message>
      <source>HEIGHT_FIELDS: no layer that moves has a field '{name}'. Check the spelling.</source>
      <translation>HEIGHT_FIELDS: nijedan sloj koji se premješta nema polje „{name}”. Provjerite naziv.</translation>
    </message>
    <message>
      <source>TERRAINS: '{name}' is none of the raster layers that move: {names}.</source>
      <translation>TERRAINS: „{name}” nije nijedan od rasterskih slojeva koji se premještaju: {names}.</translation>
    </message>
    <message>
      <source>These rasters may hold heights, which are not converted: {names}. If they do, name them in TERRAINS.</source>
      <translation>Ovi rasteri možda sadrže visine, koje se ne preračunavaju: {names}. Ako je tako, navedite ih u TERRAINS.</translation>
    </message>
    <message>
      <source>'{layer}' is left as it is. {cause}</source>
      <translation>„{layer}” ostaje kakav jest. {cause}</translation>
    </message>
    <message>
      <source>These tables of {file} are on another old datum, or have no CRS, and are copied unchanged: {names}. To move one, add it to the project, in the source CRS.</source>
      <translation>Ove su tablice datoteke {file} na drugom starom datumu ili nemaju CRS i kopiraju se bez izmjena: {names}. Da biste neku premjestili, dodajte je u projekt u izvornom CRS-u.</translation>
    </message>
    <message>
      <source>The rasters and projects within {file} are copied unchanged: {names}. Do not use them with the moved tables.</source>
      <translation>Rasteri i projekti unutar {file} kopiraju se bez izmjena: {names}. Ne koristite ih s premještenim tablicama.</translation>
    </message>
    <message>
      <source>it does not take the new CRS</source>
      <translation>ne prihvaća novi CRS</translation>
    </message>
    <message>
      <source>A workbook cannot be rewritten. Save its sheet as CSV beside it.</source>
      <translation>Radna se knjiga ne može prepisati. Spremite njezin list pokraj nje kao CSV.</translation>
    </message>
    <message>
      <source>MapInfo's texts and styles are kept in fields.</source>
      <translation>Tekstovi i stilovi iz MapInfa sačuvani su u poljima.</translation>
    </message>
    <message>
      <source>Something here is still of the old system: {signs}. Correct it in the new copy, unless it is meant to stay.</source>
      <translation>Ovdje je nešto još iz starog sustava: {signs}. Ispravite to u novoj kopiji, osim ako treba ostati.</translation>
    </message>
    <message>
      <source>its fields are not those that were written</source>
      <translation>polja nisu ona koja su zapisana</translation>
    </message>
    <message>
      <source>As many layers are in one of {crss} as in another. Choose one in SOURCE_CRS.</source>
      <translation>U svakom od CRS-ova {crss} jednako je slojeva. Odaberite jedan u SOURCE_CRS.</translation>
    </message>
    <message>
      <source>These layers are missing or cannot be opened, and stay as they are: {names}. Repair their data sources, or close any program that locks them, and run this again.</source>
      <translation>Ovi slojevi nedostaju ili se ne mogu otvoriti, pa ostaju kakvi jesu: {names}. Popravite im izvore podataka ili zatvorite program koji ih zaključava, pa pokrenite ponovno.</translation>
    </message>
    <message>
      <source>Angles turned: {names}.</source>
      <translation>Zakrenuti kutovi: {names}.</translation>
    </message>
    <message>
      <source>Positions moved: {names}.</source>
      <translation>Premješteni položaji: {names}.</translation>
    </message>
    <message>
      <source>These fields of '{layer}' look like old coordinates or areas, and are not changed: {names}. Compute them again if they should be the new ones.</source>
      <translation>Ova polja sloja „{layer}” izgledaju kao stare koordinate ili površine i ne mijenjaju se: {names}. Izračunajte ih ponovno ako trebaju biti nove.</translation>
    </message>
    <message>
      <source>Its labels show the old heights, from {names}. Label it with the new fields.</source>
      <translation>Natpisi mu prikazuju stare visine, iz {names}. Za natpise upotrijebite nova polja.</translation>
    </message>
    <message>
      <source>it does not end as its source does</source>
      <translation>datoteka ne završava kao izvor</translation>
    </message>
    <message>
      <source>line {line} of the source is not in it as it should be</source>
      <translation>redak {line} izvora nije zapisan kako treba</translation>
    </message>
    <message>
      <source>'{name}' does not lie in {crs}: it is around X = {x}, Y = {y}. {remedy}</source>
      <translation>Crtež „{name}” ne leži u {crs}: nalazi se oko X = {x}, Y = {y}. {remedy}</translation>
    </message>
    <message>
      <source>That fits {others}. Check SOURCE_CRS.</source>
      <translation>To odgovara sustavu {others}. Provjerite SOURCE_CRS.</translation>
    </message>
    <message>
      <source>For a local grid, leave SOURCE_CRS empty and give CONTROL.</source>
      <translation>Za lokalni sustav ostavite SOURCE_CRS praznim i zadajte CONTROL.</translation>
    </message>
    <message>
      <source>the control points</source>
      <translation>identičnim točkama</translation>
    </message>
    <message>
      <source>with X and Y swapped</source>
      <translation>uz zamijenjene X i Y</translation>
    </message>
    <message>
      <source>Exchange them in a CAD program, so that X is the easting.</source>
      <translation>Zamijenite ih u CAD programu tako da X bude istočna koordinata.</translation>
    </message>
    <message>
      <source>if it is in millimetres</source>
      <translation>ako je u milimetrima</translation>
    </message>
    <message>
      <source>Scale it by 0.001 about 0,0 in a CAD program.</source>
      <translation>Skalirajte ga u CAD programu faktorom 0.001 oko 0,0.</translation>
    </message>
    <message>
      <source>if it is in centimetres</source>
      <translation>ako je u centimetrima</translation>
    </message>
    <message>
      <source>Scale it by 0.01 about 0,0 in a CAD program.</source>
      <translation>Skalirajte ga u CAD programu faktorom 0.01 oko 0,0.</translation>
    </message>
    <message>
      <source>'{name}' fits {what} only {condition}. {remedy}</source>
      <translation>Crtež „{name}” odgovara {what} samo {condition}. {remedy}</translation>
    </message>
    <message>
      <source>it lies far from the rest of the map, where the transformation does not hold</source>
      <translation>leži daleko od ostatka karte, gdje transformacija ne vrijedi</translation>
    </message>
    <message>
      <source>A drawing lies in a plane, and {name} is {crs}, which is not projected. Choose a projected CRS, or use 'Migrate layer' for the bare geometry.</source>
      <translation>Crtež leži u ravnini, a {name} je {crs}, koji nije projekcijski. Odaberite projekcijski CRS ili samu geometriju pomaknite s „Migriraj sloj”.</translation>
    </message>
    <message>
      <source>{target} was read back. Its {count} entities have their types and layers, and only the numbers that were moved differ from the source.</source>
      <translation>Ponovno je pročitano: {target}. Elementi ({count}) imaju svoje vrste i slojeve, a od izvora se razlikuju samo preračunani brojevi.</translation>
    </message>
    <message>
      <source>The axes of the two CRSs are mirror images, so the drawing's text and symbols would be too. Choose CRSs whose axes point east and north.</source>
      <translation>Osi dvaju CRS-ova zrcalne su, pa bi zrcalni bili i tekst i simboli crteža. Odaberite CRS-ove s osima prema istoku i sjeveru.</translation>
    </message>
    <message>
      <source>The drawing is scaled by {scale}. Its unit, and the sizes in its line types, styles and text formatting, are kept. Adjust them in a CAD program.</source>
      <translation>Crtež je skaliran faktorom {scale}. Njegova jedinica te veličine u vrstama linija, stilovima i oblikovanju teksta ostaju iste. Prilagodite ih u CAD programu.</translation>
    </message>
    <message>
      <source>Entities that stay where they were: {count} ({types}). REPORT lists them.</source>
      <translation>Elementi koji ostaju na mjestu: {count} ({types}). Navodi ih REPORT.</translation>
    </message>
    <message>
      <source>{entity} stays where it was: {cause}.</source>
      <translation>{entity} ostaje na mjestu: {cause}.</translation>
    </message>
    <message>
      <source>'{name}' has nothing in its model space.</source>
      <translation>Crtež „{name}” nema ničega u prostoru modela.</translation>
    </message>
    <message>
      <source>{entity} is so large that moving it as one piece leaves parts of it {distance} off. {remedy}</source>
      <translation>{entity} toliko je velik da nakon pomicanja u komadu njegovi dijelovi odstupaju za {distance}. {remedy}</translation>
    </message>
    <message>
      <source>far</source>
      <translation>veliku udaljenost</translation>
    </message>
    <message>
      <source>Move its file with 'Migrate raster', and attach that instead.</source>
      <translation>Pomaknite njegovu datoteku s „Migriraj sloj rastera” i priložite rezultat umjesto nje.</translation>
    </message>
    <message>
      <source>Explode it in a CAD program first.</source>
      <translation>Najprije ga rastavite u CAD programu.</translation>
    </message>
    <message>
      <source>The drawing's geographic location still names the old place and CRS. Set it again in the CAD program.</source>
      <translation>Geografski položaj crteža i dalje navodi staro mjesto i CRS. Ponovno ga postavite u CAD programu.</translation>
    </message>
    <message>
      <source>The drawing keeps places for its annotation scales, which are not moved. If annotative text or symbols show at the old place, run ANNORESET on them.</source>
      <translation>Crtež čuva položaje za mjerila oznaka, koji se ne pomiču. Ako se anotativni tekst ili simboli pojave na starom mjestu, primijenite na njih ANNORESET.</translation>
    </message>
    <message>
      <source>The drawing seems to have grid crosses at each round 50 m. They have moved with the map, and so do not mark the new grid. Delete them in a CAD program, and draw new ones.</source>
      <translation>Čini se da crtež ima križeve mreže na svakih okruglih 50 m. Pomaknuli su se s kartom, pa ne označuju novu mrežu. Izbrišite ih u CAD programu i nacrtajte nove.</translation>
    </message>
    <message>
      <source>{entity} stands at Z = 0, and the heights within its block are not converted. Explode it in a CAD program first.</source>
      <translation>{entity} stoji na Z = 0, a visine u njegovu bloku ne preračunavaju se. Najprije ga rastavite u CAD programu.</translation>
    </message>
    <message>
      <source>Z values are converted. Heights that are written as text or attributes are not, and the file cannot record its height system.</source>
      <translation>Vrijednosti Z su preračunate. Visine zapisane kao tekst ili atributi nisu, a datoteka ne može zabilježiti svoj visinski sustav.</translation>
    </message>
    <message>
      <source>Hausbrandt's correction has a bump at each control point</source>
      <translation>Hausbrandtova korekcija ima izbočinu kod svake identične točke</translation>
    </message>
    <message>
      <source>the triangulation has a crease along each edge</source>
      <translation>triangulacija ima lom duž svakog brida</translation>
    </message>
    <message>
      <source>the spline bends sharply between these points</source>
      <translation>splajn se oštro savija između tih točaka</translation>
    </message>
    <message>
      <source>{refusal} The cause is the interpolation: {roughness}. The error can be met with INTERPOLATION set to {methods}. Migrate the layers with that too, or they will differ from the grid.</source>
      <translation>{refusal} Uzrok je interpolacija: {roughness}. Ta se pogreška može postići ako se INTERPOLATION postavi na {methods}. Slojeve prenesite istom metodom, inače će se razlikovati od mreže.</translation>
    </message>
    <message>
      <source>its nodes are not those that were computed</source>
      <translation>čvorovi nisu oni koji su izračunani</translation>
    </message>
    <message>
      <source>{target} was read back, and all its {count} nodes were compared.</source>
      <translation>Ponovno je pročitano: {target}. Uspoređeni su svi čvorovi ({count}).</translation>
    </message>
    <message>
      <source>transformed value of a field of ellipsoidal heights</source>
      <translation>transformirana vrijednost polja elipsoidnih visina</translation>
    </message>
    <message>
      <source>new X minus old X</source>
      <translation>novi X minus stari X</translation>
    </message>
    <message>
      <source>new Y minus old Y</source>
      <translation>novi Y minus stari Y</translation>
    </message>
    <message>
      <source>new Z minus old Z</source>
      <translation>novi Z minus stari Z</translation>
    </message>
    <message>
      <source>length of the geocentric shift</source>
      <translation>duljina geocentričnog pomaka</translation>
    </message>
    <message>
      <source>change of latitude</source>
      <translation>promjena širine</translation>
    </message>
    <message>
      <source>change of longitude</source>
      <translation>promjena dužine</translation>
    </message>
    <message>
      <source>change of ellipsoidal height</source>
      <translation>promjena elipsoidne visine</translation>
    </message>
    <message>
      <source>A DXF drawing that is read or written as a layer may lose symbols, text and colours. To move one whole, use 'Migrate whole CAD drawing' (geodesy:migratedxf).</source>
      <translation>DXF crtež koji se čita ili piše kao sloj može izgubiti simbole, tekst i boje. Da ga pomaknete cijelog, upotrijebite „Migriraj tehnički crtež (CAD)” (geodesy:migratedxf).</translation>
    </message>
    <message>
      <source>a height field in the new system</source>
      <translation>polje visine u novom sustavu</translation>
    </message>
    <message>
      <source>Only the selected features were taken.</source>
      <translation>Uzeti su samo odabrani objekti.</translation>
    </message>
    <message>
      <source>Circular arcs are replaced by short segments, within 1 mm of them, since a circle on the map is not a circle in degrees. To keep arcs, stay in projected CRSs.</source>
      <translation>Kružni lukovi zamijenjeni su kratkim dužinama, najviše 1 mm od njih, jer kružnica na karti nije kružnica u stupnjevima. Da biste zadržali lukove, ostanite u projiciranim CRS-ovima.</translation>
    </message>
    <message>
      <source>Heights of '{old}' converted into '{new}'.</source>
      <translation>Visine iz „{old}” preračunate su u „{new}”.</translation>
    </message>
    <message>
      <source>Every Z in '{layer}' is 0, so it seems to be flat, yet VERTICAL has converted the zeros. If they are not heights, turn it off, or run 'Drop M/Z values' first.</source>
      <translation>Svaki je Z u „{layer}” 0, pa se sloj čini ravnim, a VERTICAL je ipak preračunao nule. Ako to nisu visine, isključite tu mogućnost ili najprije pokrenite „Drop M/Z values”.</translation>
    </message>
    <message>
      <source>The field {name} seems to be in {system} already, and is converted again. Check HEIGHT_FIELDS and VERTICAL.</source>
      <translation>Čini se da je polje {name} već u sustavu {system}, a preračunava se ponovno. Provjerite HEIGHT_FIELDS i VERTICAL.</translation>
    </message>
    <message>
      <source>Its columns would change between degrees and metres. Use 'Import coordinate list', 'Migrate layer' and 'Export coordinate list'.</source>
      <translation>Njegovi bi se stupci promijenili između stupnjeva i metara. Upotrijebite „Uvezi popis koordinata”, „Migriraj sloj” i „Izvezi popis koordinata”.</translation>
    </message>
    <message>
      <source>None of its points can be moved. {cause}</source>
      <translation>Nijedna se njegova točka ne može premjestiti. {cause}</translation>
    </message>
    <message>
      <source>Lines that keep their old coordinates ({count}): {lines}. The first stays for this reason: {cause} Correct them, and run this again.</source>
      <translation>Redci koji zadržavaju stare koordinate ({count}): {lines}. Prvi ostaje iz ovog razloga: {cause} Ispravite ih i pokrenite ponovno.</translation>
    </message>
    <message>
      <source>Heights converted.</source>
      <translation>Visine su preračunate.</translation>
    </message>
    <message>
      <source>Its heights are ellipsoidal, and are kept.</source>
      <translation>Visine su mu elipsoidne i ostaju iste.</translation>
    </message>
    <message>
      <source>It lies outside the area of {crs}.</source>
      <translation>Leži izvan područja {crs}.</translation>
    </message>
    <message>
      <source>The point failed: {cause}.</source>
      <translation>Točka nije preračunata: {cause}.</translation>
    </message>
    <message>
      <source>line {line}</source>
      <translation>redak {line}</translation>
    </message>
    <message>
      <source>Its columns are in doubt. Give it a header such as nr, north, east, h. 'Import coordinate list' says of it: {cause}</source>
      <translation>Njegovi su stupci dvojbeni. Dodajte zaglavlje, npr. nr, north, east, h. „Uvezi popis koordinata” o njemu kaže: {cause}</translation>
    </message>
    <message>
      <source>Moved.</source>
      <translation>Premješteno.</translation>
    </message>
    <message>
      <source>Copied unchanged.</source>
      <translation>Kopirano bez izmjena.</translation>
    </message>
    <message>
      <source>A view: it follows its tables.</source>
      <translation>Pogled: prati svoje tablice.</translation>
    </message>
    <message>
      <source>Z converted.</source>
      <translation>Z je preračunat.</translation>
    </message>
    <message>
      <source>Features that lost their geometry: {count}, since {cause}.</source>
      <translation>Objekata koji su izgubili geometriju: {count}; uzrok: {cause}.</translation>
    </message>
    <message>
      <source>It was in {crs}.</source>
      <translation>Izvorni sustav: {crs}.</translation>
    </message>
    <message>
      <source>The project's auxiliary storage cannot be read: {reason}. Restore it from a backup, or delete it in Layer Properties &gt; Auxiliary Storage.</source>
      <translation>Pomoćna pohrana projekta ne može se pročitati: {reason}. Vratite je iz pričuvne kopije ili izbrišite u Svojstva sloja &gt; Pomoćna pohrana.</translation>
    </message>
    <message>
      <source>Its extent comes from values that could not be moved. Give it new ones, and then the project's CRS.</source>
      <translation>Obuhvat dolazi iz vrijednosti koje se nisu mogle premjestiti. Zadajte nove, a zatim CRS projekta.</translation>
    </message>
    <message>
      <source>Its rotation comes from fields that could not be turned with the grid. Check it.</source>
      <translation>Zakretanje dolazi iz polja koja se nisu mogla zakrenuti s mrežom. Provjerite ga.</translation>
    </message>
    <message>
      <source>It keeps its width, and so no longer shows some data at its top or bottom, since a map in degrees is squeezed from north to south. Make it taller, or change its scale.</source>
      <translation>Karta zadržava širinu, pa pri vrhu ili dnu više ne prikazuje neke podatke, jer je karta u stupnjevima stisnuta od sjevera prema jugu. Povećajte joj visinu ili promijenite mjerilo.</translation>
    </message>
    <message>
      <source>The name of the layer '{layer}'</source>
      <translation>Naziv sloja „{layer}”</translation>
    </message>
    <message>
      <source>The filter or query of the layer '{layer}'</source>
      <translation>Filtar ili upit sloja „{layer}”</translation>
    </message>
    <message>
      <source>The labels of the layer '{layer}'</source>
      <translation>Natpisi sloja „{layer}”</translation>
    </message>
    <message>
      <source>The symbols of the layer '{layer}'</source>
      <translation>Simboli sloja „{layer}”</translation>
    </message>
    <message>
      <source>The metadata of the layer '{layer}'</source>
      <translation>Metapodaci sloja „{layer}”</translation>
    </message>
    <message>
      <source>The properties of the layer '{layer}'</source>
      <translation>Svojstva sloja „{layer}”</translation>
    </message>
    <message>
      <source>The 3D view '{name}'</source>
      <translation>3D prikaz „{name}”</translation>
    </message>
    <message>
      <source>The bookmark '{name}'</source>
      <translation>Knjižna oznaka „{name}”</translation>
    </message>
    <message>
      <source>The group '{name}'</source>
      <translation>Grupa „{name}”</translation>
    </message>
    <message>
      <source>An annotation</source>
      <translation>Bilješka</translation>
    </message>
    <message>
      <source>The project's title or metadata</source>
      <translation>Naslov ili metapodaci projekta</translation>
    </message>
    <message>
      <source>The project's properties ({name})</source>
      <translation>Svojstva projekta ({name})</translation>
    </message>
    <message>
      <source>The field {field} of the layer '{layer}'</source>
      <translation>Polje {field} sloja „{layer}”</translation>
    </message>
    <message>
      <source>The layout '{layout}'</source>
      <translation>Ispis „{layout}”</translation>
    </message>
    <message>
      <source>The item '{item}' of the layout '{layout}'</source>
      <translation>Element „{item}” ispisa „{layout}”</translation>
    </message>
    <message>
      <source>An item of the layout '{layout}'</source>
      <translation>Jedan element ispisa „{layout}”</translation>
    </message>
    <message>
      <source>Map {number} of the layout '{layout}'</source>
      <translation>Karta {number} ispisa „{layout}”</translation>
    </message>
    <message>
      <source>Layers</source>
      <translation>Slojevi</translation>
    </message>
    <message>
      <source>Relations</source>
      <translation>Relacije</translation>
    </message>
    <message>
      <source>Joins</source>
      <translation>Spajanja</translation>
    </message>
    <message>
      <source>Layouts</source>
      <translation>Ispisi</translation>
    </message>
    <message>
      <source>'{name}' is not a QGIS project, or is damaged. Choose a .qgs or .qgz file.</source>
      <translation>„{name}” nije QGIS projekt ili je oštećen. Odaberite datoteku .qgs ili .qgz.</translation>
    </message>
    <message>
      <source>'{name}' and its attachments are over 1 GB. Take the attachments out of it.</source>
      <translation>„{name}” s privicima ima više od 1 GB. Izvadite privitke iz njega.</translation>
    </message>
    <message>
      <source>The metadata of {file}</source>
      <translation>Metapodaci datoteke {file}</translation>
    </message>
    <message>
      <source>The project has no data in {crs} that can be moved. Set SOURCE_CRS to that of its layers: {others}.</source>
      <translation>Projekt nema podataka u {crs} koji se mogu premjestiti. Postavite SOURCE_CRS na CRS njegovih slojeva: {others}.</translation>
    </message>
    <message>
      <source>it lacks some of its layers, relations, joins or layouts</source>
      <translation>nedostaju neki slojevi, relacije, spajanja ili ispisi</translation>
    </message>
    <message>
      <source>A project's file holds no features of temporary layers, so these are empty: {names}. To keep what they show, run this on the open project.</source>
      <translation>Datoteka projekta ne sadrži objekte privremenih slojeva, pa su ovi prazni: {names}. Da biste im zadržali sadržaj, pokrenite ovo na otvorenom projektu.</translation>
    </message>
    <message>
      <source>Layers that are embedded from another project stay as they are. If they are in the source CRS, migrate that project, and embed them again.</source>
      <translation>Slojevi ugrađeni iz drugog projekta ostaju kakvi jesu. Ako su u izvornom CRS-u, migrirajte taj projekt i ponovno ih ugradite.</translation>
    </message>
    <message>
      <source>A form or an expression finds files by the project's folder, as for photos. Copy those files into the new folder.</source>
      <translation>Obrazac ili izraz traži datoteke, npr. fotografije, prema mapi projekta. Kopirajte te datoteke u novu mapu.</translation>
    </message>
    <message>
      <source>These layers have Z and stay, so their heights are not converted: {names}. If they should be, use 'Migrate layer'.</source>
      <translation>Ovi slojevi imaju Z i ostaju, pa im se visine ne preračunavaju: {names}. Ako bi trebale, upotrijebite „Migriraj sloj”.</translation>
    </message>
    <message>
      <source>The style of '{layer}' takes angles or positions from fields that are joined, virtual, or in a formula that cannot be followed: {names}. They are not changed, so check its labels and symbols.</source>
      <translation>Stil sloja „{layer}” uzima kutove ili položaje iz polja koja su spojena, virtualna ili u formuli koja se ne može pratiti: {names}. Ne mijenjaju se, pa mu provjerite natpise i simbole.</translation>
    </message>
    <message>
      <source>Some views, bookmarks, layout maps or annotations lie where the transformation does not hold, and keep their old coordinates. Set them again.</source>
      <translation>Neki prikazi, knjižne oznake, karte ispisa ili bilješke leže ondje gdje transformacija ne vrijedi i zadržavaju stare koordinate. Postavite ih ponovno.</translation>
    </message>
    <message>
      <source>It is missing, or cannot be opened.</source>
      <translation>Nedostaje ili se ne može otvoriti.</translation>
    </message>
    <message>
      <source>They are virtual layers that may not follow the moved ones. Check their queries and their CRS.</source>
      <translation>To su virtualni slojevi koji možda ne prate premještene. Provjerite im upite i CRS.</translation>
    </message>
    <message>
      <source>They are services, meshes or the like, which cannot be copied. QGIS draws them by its own transformation, which may be a metre or more off.</source>
      <translation>To su usluge, mreže ili slično, što se ne može kopirati. QGIS ih crta vlastitom transformacijom, koja može odstupati metar ili više.</translation>
    </message>
    <message>
      <source>They have no CRS, or a local one. If they are in the source CRS, assign it to them and run this again.</source>
      <translation>Nemaju CRS ili imaju lokalni. Ako su u izvornom CRS-u, dodijelite im ga i pokrenite ponovno.</translation>
    </message>
    <message>
      <source>They are on an old datum, in another zone or CRS than the source. To move them too, turn ALL_ZONES on and run this again.</source>
      <translation>Na starom su datumu, u drugoj zoni ili CRS-u od izvornoga. Da biste i njih premjestili, uključite ALL_ZONES i pokrenite ponovno.</translation>
    </message>
    <message>
      <source>They are on an old datum, in another CRS. Run this on the new project, with that SOURCE_CRS.</source>
      <translation>Na starom su datumu, ali u drugom CRS-u. Pokrenite ovo na novom projektu, s tim CRS-om u SOURCE_CRS.</translation>
    </message>
    <message>
      <source>Nothing in the project can be moved. {cause}</source>
      <translation>Ništa se u projektu ne može premjestiti. {cause}</translation>
    </message>
    <message>
      <source>These layers stay: {names}. {why}</source>
      <translation>Ovi slojevi ostaju: {names}. {why}</translation>
    </message>
    <message>
      <source>Stays where it is, in {crs}.</source>
      <translation>Ostaje gdje jest, u {crs}.</translation>
    </message>
    <message>
      <source>Stays where it is.</source>
      <translation>Ostaje gdje jest.</translation>
    </message>
    <message>
      <source>The control points of '{layer}' fold it over. Correct them in the Georeferencer.</source>
      <translation>Kontrolne točke rastera „{layer}” preklapaju ga. Ispravite ih u alatu za georeferenciranje.</translation>
    </message>
    <message>
      <source>Moved, as a GeoTIFF of {width} × {height} pixels.</source>
      <translation>Premješteno kao GeoTIFF od {width} × {height} piksela.</translation>
    </message>
    <message>
      <source>{crs} declares ellipsoidal heights, and the raster's values are not converted. If they are heights above sea level, choose a TARGET_CRS without heights.</source>
      <translation>{crs} navodi elipsoidne visine, a vrijednosti rastera se ne pretvaraju. Ako su to nadmorske visine, odaberite TARGET_CRS bez visina.</translation>
    </message>
    <message>
      <source>In places the transformation bends so sharply that pixels are over 0.1 pixel off. Check control points that are close together, or choose the spline.</source>
      <translation>Mjestimice se transformacija mijenja tako naglo da pikseli odstupaju više od 0,1 piksela. Provjerite bliske identične točke ili odaberite splajn.</translation>
    </message>
    <message>
      <source>The result would have {width} × {height} pixels, which is past the limit. Set a larger RESOLUTION, in the units of the target CRS.</source>
      <translation>Rezultat bi imao {width} × {height} piksela, što prelazi granicu. Postavite veći RESOLUTION, u jedinicama ciljnog sustava.</translation>
    </message>
    <message>
      <source>VERTICAL has nothing to convert: '{layer}' is a picture, and not one band of heights. Its values are kept.</source>
      <translation>VERTICAL nema što preračunati: „{layer}” je slika, a ne jedan kanal visina. Njezine vrijednosti ostaju iste.</translation>
    </message>
    <message>
      <source>VERTICAL is for one band of heights in metres, which '{layer}' is not. Turn it off.</source>
      <translation>VERTICAL je za jedan kanal visina u metrima, a „{layer}” to nije. Isključite tu mogućnost.</translation>
    </message>
    <message>
      <source>Complete: everything has moved, and reads back as it should.</source>
      <translation>Potpuno: sve je preneseno i rezultat se ispravno čita.</translation>
    </message>
    <message>
      <source>Complete, with remarks: everything has moved, but there are warnings.</source>
      <translation>Potpuno, uz napomene: sve je preneseno, ali ima upozorenja.</translation>
    </message>
    <message>
      <source>Incomplete: do not use the result in place of the old data yet.</source>
      <translation>Nepotpuno: još nemojte rezultatom zamijeniti stare podatke.</translation>
    </message>
    <message>
      <source>Read the warnings, and do what each of them advises.</source>
      <translation>Pročitajte upozorenja i postupite po svakome od njih.</translation>
    </message>
    <message>
      <source>The run was cancelled. Run it again.</source>
      <translation>Izvođenje je prekinuto. Pokrenite ga ponovno.</translation>
    </message>
    <message>
      <source>The fit is outside its tolerance. Check the control points, exclude any that are wrong, and run this again.</source>
      <translation>Uklapanje prelazi dopušteno odstupanje. Provjerite identične točke, isključite pogrešne i pokrenite ponovno.</translation>
    </message>
    <message>
      <source>Some or all of this data is not in the result as it should be: {names}. Remove the cause and run this again, or keep the old data for what stayed behind.</source>
      <translation>Svi ovi podaci ili njihov dio nisu u rezultatu kako treba: {names}. Uklonite uzrok i pokrenite ponovno ili zadržite stare podatke za ono što nije preneseno.</translation>
    </message>
    <message>
      <source>Some old data stayed behind. Move it separately, or keep the old files.</source>
      <translation>Dio starih podataka nije prenesen. Prenesite ih zasebno ili zadržite stare datoteke.</translation>
    </message>
    <message>
      <source>This data could not be read back, so check it yourself: {names}.</source>
      <translation>Ove podatke nije bilo moguće ponovno pročitati, pa ih provjerite sami: {names}.</translation>
    </message>
    <message>
      <source>it has no geometry</source>
      <translation>nema geometrije</translation>
    </message>
    <message>
      <source>{name} is NULL or not a number</source>
      <translation>{name} je NULL ili nije broj</translation>
    </message>
    <message>
      <source>Feature {id} failed: {cause}.</source>
      <translation>Objekt {id} nije izračunan: {cause}.</translation>
    </message>
    <message>
      <source>Features that could not be computed: {count}. They stay in the output, without a result.</source>
      <translation>Objekata koje nije bilo moguće izračunati: {count}. Ostaju u izlazu, bez rezultata.</translation>
    </message>
    <message>
      <source>it has no id</source>
      <translation>nema oznake</translation>
    </message>
    <message>
      <source>The id '{id}' is a duplicate in '{layer}'. Give each point its own id.</source>
      <translation>Oznaka „{id}” ponavlja se u „{layer}”. Dajte svakoj točki vlastitu oznaku.</translation>
    </message>
    <message>
      <source>'{layer}' has more than {limit} points. Select the common points only.</source>
      <translation>„{layer}” ima više od {limit} točaka. Odaberite samo identične točke.</translation>
    </message>
    <message>
      <source>The layers have no ids in common. SOURCE has [{source}] and TARGET has [{target}]. Check SOURCE_ID and TARGET_ID.</source>
      <translation>Slojevi nemaju zajedničkih oznaka. SOURCE ima [{source}], a TARGET [{target}]. Provjerite SOURCE_ID i TARGET_ID.</translation>
    </message>
    <message>
      <source>Only in '{layer}', so not used: {ids}.</source>
      <translation>Samo u „{layer}”, pa se ne koriste: {ids}.</translation>
    </message>
    <message>
      <source>EXCLUDE: no usable point has the id {ids}. Check the spelling.</source>
      <translation>EXCLUDE: nijedna upotrebljiva točka nema oznaku {ids}. Provjerite zapis.</translation>
    </message>
    <message>
      <source>it cannot be opened, or read to its end</source>
      <translation>ne može se otvoriti ili pročitati do kraja</translation>
    </message>
    <message>
      <source>Could not write to {target}: it does not read back as it was written, so the run is taken back. What differs: {what}. Try another format or another place, and tell the plugin's authors.</source>
      <translation>Nije moguće pisati u {target}: pročitano se ne slaže sa zapisanim, pa je izvođenje poništeno. Razlika: {what}. Pokušajte s drugim formatom ili mjestom i javite autorima dodatka.</translation>
    </message>
    <message>
      <source>it has {stored} rows for {count} features</source>
      <translation>redaka je {stored}, a objekata {count}</translation>
    </message>
    <message>
      <source>{first}; {second}</source>
      <translation>{first}; {second}</translation>
    </message>
    <message>
      <source>it cannot be read: {reason}</source>
      <translation>ne može se pročitati: {reason}</translation>
    </message>
    <message>
      <source>{target} cannot be read back, so it was not compared with its source. Check it yourself, or write a GeoPackage.</source>
      <translation>{target} se ne može ponovno pročitati, pa rezultat nije uspoređen s izvorom. Provjerite ga sami ili zapišite GeoPackage.</translation>
    </message>
    <message>
      <source>{target} has no features.</source>
      <translation>{target} nema objekata.</translation>
    </message>
    <message>
      <source>{target} was read back, and all its {count} features were compared.</source>
      <translation>Ponovno je pročitano: {target}. Uspoređeni su svi objekti ({count}).</translation>
    </message>
    <message>
      <source>{target} was read back, and an even sample of {compared} of its {count} features, with the first and the last, was compared.</source>
      <translation>Ponovno je pročitano: {target}. Uspoređen je ravnomjeran uzorak objekata ({compared} od {count}), s prvim i posljednjim.</translation>
    </message>
    <message>
      <source>feature {id} is missing</source>
      <translation>nedostaje objekt {id}</translation>
    </message>
    <message>
      <source>in feature {id}, {name} should be {before} and is {after}</source>
      <translation>u objektu {id} polje {name} treba biti {before}, a jest {after}</translation>
    </message>
    <message>
      <source>in feature {id}, the geometry should have {before} and has {after}</source>
      <translation>u objektu {id} geometrija treba imati {before}, a ima {after}</translation>
    </message>
    <message>
      <source>Points written: {count}. Columns: {axes}.</source>
      <translation>Zapisano točaka: {count}. Stupci: {axes}.</translation>
    </message>
    <message>
      <source>Some points have no height, so their last coordinate is empty.</source>
      <translation>Neke točke nemaju visinu, pa im je posljednja koordinata prazna.</translation>
    </message>
    <message>
      <source>The layer has over {limit} vertices. Export a selection.</source>
      <translation>Sloj ima više od {limit} lomnih točaka. Izvezite odabir.</translation>
    </message>
    <message>
      <source>The list is geocentric. Set CRS to say on which datum.</source>
      <translation>Popis je geocentrični. Postavite CRS da odredite datum.</translation>
    </message>
    <message>
      <source>{crs} is not in degrees. Set ANGLE_FORMAT.</source>
      <translation>{crs} nije u stupnjevima. Postavite ANGLE_FORMAT.</translation>
    </message>
    <message>
      <source>Points read: {read}. Rows rejected: {failed}.</source>
      <translation>Pročitano točaka: {read}. Odbačeno redaka: {failed}.</translation>
    </message>
    <message>
      <source>Line {line}: {reason}</source>
      <translation>Redak {line}: {reason}</translation>
    </message>
    <message>
      <source>No usable row. {first} Check CRS, COLUMNS and ANGLE_FORMAT.</source>
      <translation>Nema upotrebljivog retka. {first} Provjerite CRS, COLUMNS i ANGLE_FORMAT.</translation>
    </message>
    <message>
      <source>A block of the list has no heights, so its points have no Z.</source>
      <translation>Jedan blok popisa nema visina, pa njegove točke nemaju Z.</translation>
    </message>
    <message>
      <source>SHEET has no effect: the list is not a workbook.</source>
      <translation>SHEET nema učinka: popis nije radna knjiga.</translation>
    </message>
    <message>
      <source>The workbook cannot be read. Save the sheet as CSV.</source>
      <translation>Radna se knjiga ne može pročitati. Spremite list kao CSV.</translation>
    </message>
    <message>
      <source>SHEET: there is no '{name}'. The sheets are {names}.</source>
      <translation>SHEET: nema lista „{name}”. Listovi su {names}.</translation>
    </message>
    <message>
      <source>Only the sheet '{name}' is read.</source>
      <translation>Čita se samo list „{name}”.</translation>
    </message>
    <message>
      <source>Only the sheet '{name}' is read. Set SHEET for {others}.</source>
      <translation>Čita se samo list „{name}”. Postavite SHEET za {others}.</translation>
    </message>
    <message>
      <source>{vector}: {axis}</source>
      <translation>{vector}: {axis}</translation>
    </message>
    <message>
      <source>The field name {wanted} is taken or too long, so the new field is {name}.</source>
      <translation>Naziv polja {wanted} zauzet je ili predug, pa je novo polje {name}.</translation>
    </message>
    <message>
      <source>EPSG has withdrawn {crs}. Use its successor, {others}.</source>
      <translation>EPSG je povukao {crs}. Upotrijebite njegova nasljednika, {others}.</translation>
    </message>
    <message>
      <source>The layer has no coordinates that {crs} can place.</source>
      <translation>Sloj nema koordinata koje {crs} može smjestiti.</translation>
    </message>
    <message>
      <source>It lies at latitude {lat}°, longitude {lon}°. If it should not, check its CRS.</source>
      <translation>Podaci leže na širini {lat}° i dužini {lon}°. Ako ne bi smjeli, provjerite njihov CRS.</translation>
    </message>
    <message>
      <source>Polygons that became invalid: {count}, with the input's feature ids {ids}. Only vertices move, so one that lay on an edge can end up across it. Give the input a vertex wherever its rings touch, or run 'Fix geometries' on the result.</source>
      <translation>Poligoni koji su postali neispravni: {count}; oznake ulaznih objekata: {ids}. Pomiču se samo lomne točke, pa ona koja je ležala na bridu može završiti s njegove druge strane. Dodajte u ulazu lomnu točku gdje god se prstenovi dodiruju ili na rezultatu pokrenite „Fix geometries”.</translation>
    </message>
    <message>
      <source>A geometry has the unknown WKB type {code}. Convert the layer with 'Convert geometry type'.</source>
      <translation>Geometrija ima nepoznatu WKB vrstu {code}. Pretvorite sloj s „Convert geometry type”.</translation>
    </message>
    <message>
      <source>A geometry is damaged, and cannot be read. Repair or delete it.</source>
      <translation>Jedna je geometrija oštećena i ne može se pročitati. Popravite je ili izbrišite.</translation>
    </message>
    <message>
      <source>The field {name} loses its domain {domain}, which a GeoPackage cannot hold. Its values are kept. Set its limits in the layer's form.</source>
      <translation>Polje {name} gubi domenu {domain}, koju GeoPackage ne može pohraniti. Vrijednosti su sačuvane. Postavite ograničenja polja u obrascu sloja.</translation>
    </message>
    <message>
      <source>'{layer}' cannot be read: {reason}. Repair it, or close the program that uses it.</source>
      <translation>„{layer}” se ne može pročitati: {reason}. Popravite podatke ili zatvorite program koji ih koristi.</translation>
    </message>
    <message>
      <source>above sea level</source>
      <translation>nadmorske</translation>
    </message>
    <message>
      <source>ellipsoidal</source>
      <translation>elipsoidne</translation>
    </message>
    <message>
      <source>The layer '{layer}' has no geometry. Make points of it with 'Import coordinate list' or 'Create points layer from table'.</source>
      <translation>Sloj „{layer}” nema geometrije. Izradite od njega točke s „Uvezi popis koordinata” ili „Create points layer from table”.</translation>
    </message>
    <message>
      <source>Feature {id} has more than one point. Run 'Multipart to singleparts' first.</source>
      <translation>Objekt {id} ima više od jedne točke. Najprije pokrenite „Multipart to singleparts”.</translation>
    </message>
    <message>
      <source>This algorithm takes points, and '{layer}' has other geometry. Run 'Extract vertices' or 'Centroids' first.</source>
      <translation>Ovaj algoritam prima točke, a „{layer}” ima drugu geometriju. Najprije pokrenite „Extract vertices” ili „Centroids”.</translation>
    </message>
    <message>
      <source>This algorithm takes lines, and '{layer}' has other geometry. Run 'Points to path' or 'Polygons to lines' first.</source>
      <translation>Ovaj algoritam prima linije, a „{layer}” ima drugu geometriju. Najprije pokrenite „Points to path” ili „Polygons to lines”.</translation>
    </message>
    <message>
      <source>This algorithm takes polygons, and '{layer}' has other geometry. Run 'Lines to polygons' first, and for points 'Points to path' before that.</source>
      <translation>Ovaj algoritam prima poligone, a „{layer}” ima drugu geometriju. Najprije pokrenite „Lines to polygons”, a za točke prije toga „Points to path”.</translation>
    </message>
    <message>
      <source>The CRS of '{layer}' has an Affine clause, which QGIS ignores, so its coordinates are not in the CRS that QGIS shows, and can be kilometres off. Save it from MapInfo in a plain CRS, or clear its CRS and fit it to control points.</source>
      <translation>CRS sloja „{layer}” ima dio Affine, koji QGIS zanemaruje, pa njegove koordinate nisu u CRS-u koji QGIS prikazuje i mogu odstupati kilometrima. Spremite ga iz MapInfa u običnom CRS-u ili mu uklonite CRS i uklopite ga na identične točke.</translation>
    </message>
    <message>
      <source>Make room on the disk, or choose another place.</source>
      <translation>Oslobodite prostor na disku ili odaberite drugo mjesto.</translation>
    </message>
    <message>
      <source>Choose a place where you may write.</source>
      <translation>Odaberite mjesto na koje smijete pisati.</translation>
    </message>
    <message>
      <source>A folder has that name. Choose another.</source>
      <translation>Taj naziv ima mapa. Odaberite drugi.</translation>
    </message>
    <message>
      <source>Create its folder or schema first, or correct the name.</source>
      <translation>Najprije stvorite njegovu mapu ili shemu ili ispravite naziv.</translation>
    </message>
    <message>
      <source>That format or table does not take this data. Write to a new GeoPackage.</source>
      <translation>Taj format ili tablica ne prima ove podatke. Zapišite u novi GeoPackage.</translation>
    </message>
    <message>
      <source>Try another format, or another place.</source>
      <translation>Pokušajte s drugim formatom ili drugim mjestom.</translation>
    </message>
    <message>
      <source>Could not write to {target}: {reason}. {remedy}</source>
      <translation>Nije moguće pisati u {target}: {reason}. {remedy}</translation>
    </message>
    <message>
      <source>Could not write to {target}: another run or program is using it. Wait until that has finished, or choose another name.</source>
      <translation>Nije moguće pisati u {target}: time se služi drugi zadatak ili program. Pričekajte da završi ili odaberite drugi naziv.</translation>
    </message>
    <message>
      <source>'{name}' changed during the run. Run it again.</source>
      <translation>„{name}” se promijenio tijekom izvođenja. Pokrenite ponovno.</translation>
    </message>
    <message>
      <source>Could not replace {target}: it is open in QGIS or in another program, or is protected. Remove its layer from the project, or choose another name.</source>
      <translation>Nije moguće zamijeniti {target}: datoteka je otvorena u QGIS-u ili drugom programu ili je zaštićena. Uklonite njezin sloj iz projekta ili odaberite drugi naziv.</translation>
    </message>
    <message>
      <source>Some text in the field {name} is too long for {target}, which cuts it short.</source>
      <translation>Neki su tekstovi u polju {name} predugi za {target}, pa su odrezani.</translation>
    </message>
    <message>
      <source>Some letters in the field {name} do not exist in the encoding {encoding}, and are lost.</source>
      <translation>Neka slova u polju {name} ne postoje u kodiranju {encoding}, pa se gube.</translation>
    </message>
    <message>
      <source>{target} has put a value in the place of NULL in the field {name}.</source>
      <translation>{target} ima vrijednost umjesto NULL u polju {name}.</translation>
    </message>
    <message>
      <source>{target} does not keep all the digits in the field {name}.</source>
      <translation>{target} ne čuva sve znamenke u polju {name}.</translation>
    </message>
    <message>
      <source>{target} does not keep the exact time, or its zone, in the field {name}.</source>
      <translation>{target} ne čuva točno vrijeme ili njegovu zonu u polju {name}.</translation>
    </message>
    <message>
      <source>{target} cannot hold some values of the field {name}.</source>
      <translation>{target} ne može pohraniti neke vrijednosti polja {name}.</translation>
    </message>
    <message>
      <source>{target} has no place for these fields, so they are left out: {name}.</source>
      <translation>{target} nema mjesta za ova polja, pa se izostavljaju: {name}.</translation>
    </message>
    <message>
      <source>Features without geometry are left out of {target}.</source>
      <translation>U {target} se objekti bez geometrije izostavljaju.</translation>
    </message>
    <message>
      <source>{target} cannot hold some geometries, so those features have a missing geometry there.</source>
      <translation>{target} ne može pohraniti neke geometrije, pa su ti objekti ondje bez geometrije.</translation>
    </message>
    <message>
      <source>{target} puts points with a missing geometry at (0, 0).</source>
      <translation>{target} smješta točke bez geometrije u (0, 0).</translation>
    </message>
    <message>
      <source>{target} does not keep these parts of the geometry: {name}.</source>
      <translation>{target} ne čuva ove dijelove geometrije: {name}.</translation>
    </message>
    <message>
      <source>{target} changes the kind of geometry, its parts or its number of vertices.</source>
      <translation>{target} mijenja vrstu geometrije, njezine dijelove ili broj vrhova.</translation>
    </message>
    <message>
      <source>{target} has gained rows, since it keeps each part in a row of its own.</source>
      <translation>{target} ima više redaka jer se svaki dio sprema u zaseban redak.</translation>
    </message>
    <message>
      <source>{target} rounds the coordinates: some have moved by {mm} mm.</source>
      <translation>{target} zaokružuje koordinate: neke su se pomaknule za {mm} mm.</translation>
    </message>
    <message>
      <source>Write to a new GeoPackage file.</source>
      <translation>Zapišite u novu datoteku GeoPackage.</translation>
    </message>
    <message>
      <source>Write to a new GeoPackage file, or choose UTF-8.</source>
      <translation>Zapišite u novu datoteku GeoPackage ili odaberite UTF-8.</translation>
    </message>
    <message>
      <source>Check those features, and correct them in the input if that matters.</source>
      <translation>Provjerite te objekte i, ako je važno, ispravite ih u ulaznim podacima.</translation>
    </message>
    <message>
      <source>{target} is sorted for its spatial index, so the features are in another order. Write a GeoPackage if the order matters.</source>
      <translation>{target} je razvrstan prema prostornom indeksu, pa su objekti u drugom redoslijedu. Ako je redoslijed važan, zapišite GeoPackage.</translation>
    </message>
    <message>
      <source>{loss} This affects {count} of the {total} features compared: for example, {example}. {remedy}</source>
      <translation>{loss} To se odnosi na {count} od {total} uspoređenih objekata, na primjer: {example}. {remedy}</translation>
    </message>
    <message>
      <source>The result is in {own}, and the layer that it is appended to is not. QGIS reprojects it by its own transformation, if that layer has a CRS. Append to a layer in the same CRS to keep the accuracy.</source>
      <translation>Rezultat je u {own}, a sloj kojemu se dodaje nije. Ako taj sloj ima CRS, QGIS će rezultat reprojicirati vlastitom transformacijom. Da biste sačuvali točnost, dodajte ga sloju u istom CRS-u.</translation>
    </message>
    <message>
      <source>{target} can hold only WGS84, so QGIS has reprojected it from {own} by its own transformation. Write a GeoPackage to keep the result.</source>
      <translation>{target} prima samo WGS84, pa ga je QGIS reprojicirao iz {own} vlastitom transformacijom. Da biste sačuvali rezultat, zapišite GeoPackage.</translation>
    </message>
    <message>
      <source>{target} does not keep its CRS: it is in {own}, but reads back in {read}. Assign the right CRS whenever you open it, or write a GeoPackage.</source>
      <translation>{target} ne čuva svoj CRS: podaci su u {own}, a čitanje daje {read}. Dodijelite ispravan CRS pri svakom otvaranju ili zapišite GeoPackage.</translation>
    </message>
    <message>
      <source>no CRS</source>
      <translation>bez CRS-a</translation>
    </message>
    <message>
      <source>{path} holds the hidden folder {name}, from a run that was stopped or is still at work. If none is, delete that folder. Or choose another place.</source>
      <translation>{path} sadrži skrivenu mapu {name} iz izvođenja koje je prekinuto ili još traje. Ako nijedno ne traje, izbrišite tu mapu. Ili odaberite drugo mjesto.</translation>
    </message>
    <message>
      <source>{path} is not an empty folder. Choose a new or an empty one.</source>
      <translation>{path} nije prazna mapa. Odaberite novu ili praznu.</translation>
    </message>
    <message>
      <source>there is no layer to append to</source>
      <translation>nema sloja kojemu bi se dodavalo</translation>
    </message>
    <message>
      <source>the file is locked or read-only</source>
      <translation>datoteka je zaključana ili samo za čitanje</translation>
    </message>
    <message>
      <source>Could not replace {target}: {reason}. Drop what depends on it, or choose another name.</source>
      <translation>Nije moguće zamijeniti {target}: {reason}. Izbrišite ovisne objekte ili odaberite drugi naziv.</translation>
    </message>
    <message>
      <source>QGIS cannot open a file with | in its name. For a table of a GeoPackage, write ogr:dbname='file.gpkg' table="name" (geom).</source>
      <translation>QGIS ne može otvoriti datoteku sa znakom | u nazivu. Za tablicu u GeoPackageu napišite ogr:dbname='file.gpkg' table="name" (geom).</translation>
    </message>
    <message>
      <source>the geometry</source>
      <translation>geometrija</translation>
    </message>
    <message>
      <source>This format needs the field name {name} for itself, or has it already. The values are kept in the field {new}.</source>
      <translation>Ovaj format sam treba naziv polja {name} ili ga već ima. Vrijednosti su sačuvane u polju {new}.</translation>
    </message>
    <message>
      <source>This format lists features in the order of {name}.</source>
      <translation>Ovaj format navodi objekte redom prema polju {name}.</translation>
    </message>
    <message>
      <source>This format has no geometry, so it is written as fields, in {crs}.</source>
      <translation>Ovaj format nema geometriju, pa se ona zapisuje u polja, u {crs}.</translation>
    </message>
    <message>
      <source>These fields look like the old coordinates, and are not transformed: {names}. Use the new coordinate fields at the end of the table.</source>
      <translation>Ova polja izgledaju kao stare koordinate i ne transformiraju se: {names}. Koristite nova polja koordinata na kraju tablice.</translation>
    </message>
    <message>
      <source>its spatial index is missing</source>
      <translation>nedostaje prostorni indeks</translation>
    </message>
    <message>
      <source>The heights in {target} are in {system}, which it cannot record. Do not convert them to that system again.</source>
      <translation>Visine u {target} su u sustavu {system}, što se ondje ne može zapisati. Nemojte ih ponovno preračunavati u taj sustav.</translation>
    </message>
    <message>
      <source>The heights in {target} are {kind}, which its CRS does not suggest and its format cannot record. Set HEIGHT_TYPE when you work on it, or write a GeoPackage.</source>
      <translation>Visine u {target} su {kind}, na što CRS ne upućuje i što format ne može zapisati. Pri radu s tim slojem postavljajte HEIGHT_TYPE ili zapišite GeoPackage.</translation>
    </message>
    <message>
      <source>the format cannot hold features without geometry</source>
      <translation>format ne prima objekte bez geometrije</translation>
    </message>
    <message>
      <source>This format cannot hold the field name {name}. The values are kept in the field {new}. Write a GeoPackage to keep the name.</source>
      <translation>Ovaj format ne može sačuvati naziv polja {name}. Vrijednosti su sačuvane u polju {new}. Da biste sačuvali naziv, zapišite GeoPackage.</translation>
    </message>
    <message>
      <source>it cannot be read back</source>
      <translation>ne može se ponovno pročitati</translation>
    </message>
    <message>
      <source>QGIS will draw the result with the older style {path}. Delete that file if it does not suit.</source>
      <translation>QGIS će rezultat prikazati starijim stilom {path}. Izbrišite tu datoteku ako stil ne odgovara.</translation>
    </message>
    <message>
      <source>'{layer}' has cells of {values}, which it does not declare as NoData. They are taken as NoData. If that is right, say so in Layer Properties &gt; Transparency.</source>
      <translation>„{layer}” ima ćelije s vrijednošću {values}, koju ne navodi kao „bez podataka”. Uzete su kao ćelije bez podataka. Ako je to točno, navedite to u Svojstvima sloja &gt; Prozirnost.</translation>
    </message>
    <message>
      <source>{target} was read back, and an even sample of {count} pixels was compared.</source>
      <translation>Ponovno je pročitano: {target}. Uspoređen je ravnomjeran uzorak piksela ({count}).</translation>
    </message>
    <message>
      <source>its size, place, bands or NoData are not those that were written</source>
      <translation>veličina, položaj, kanali ili NoData nisu oni koji su zapisani</translation>
    </message>
    <message>
      <source>the pixel in column {column}, row {row} should show {before} and has {after}</source>
      <translation>piksel u stupcu {column}, retku {row} treba imati {before}, a ima {after}</translation>
    </message>
    <message>
      <source>'{layer}' is not a raster file. Export it as a GeoTIFF first.</source>
      <translation>„{layer}” nije rasterska datoteka. Najprije ga izvezite kao GeoTIFF.</translation>
    </message>
    <message>
      <source>'{layer}' is not georeferenced. Put its world file beside it, or use the Georeferencer first.</source>
      <translation>„{layer}” nije georeferenciran. Stavite uz njega datoteku georeference ili ga najprije georeferencirajte.</translation>
    </message>
    <message>
      <source>The bands of '{layer}' differ in their type or NoData value, which a GeoTIFF cannot keep. Migrate them one at a time.</source>
      <translation>Kanali rastera „{layer}” razlikuju se po tipu ili vrijednosti NoData, što GeoTIFF ne može sačuvati. Migrirajte ih jedan po jedan.</translation>
    </message>
    <message>
      <source>'{layer}' could not be read: {reason}. Check that the file is whole.</source>
      <translation>„{layer}” se ne može pročitati: {reason}. Provjerite je li datoteka cijela.</translation>
    </message>
    <message>
      <source>{parameter}: the layer has no field '{name}'. Its fields are: {names}.</source>
      <translation>{parameter}: sloj nema polje „{name}”. Njegova su polja: {names}.</translation>
    </message>
    <message>
      <source>The field {name} holds letters that could not be read (U+FFFD). {remedy}</source>
      <translation>Polje {name} sadrži slova koja nije bilo moguće pročitati (U+FFFD). {remedy}</translation>
    </message>
    <message>
      <source>Set the encoding of the original layer, such as windows-1250, in Layer Properties &gt; Source or in a .cpg file, and run this again.</source>
      <translation>Postavite kodiranje izvornog sloja, npr. windows-1250, u Svojstva sloja &gt; Izvor ili u datoteci .cpg, i pokrenite ponovno.</translation>
    </message>
    <message>
      <source>They read as words in the code page {encoding}. Choose that encoding in Layer Properties &gt; Source, or write {encoding} into the file {file}, and run this again.</source>
      <translation>U kodnoj stranici {encoding} ona tvore riječi. Odaberite to kodiranje u Svojstva sloja &gt; Izvor ili upišite {encoding} u datoteku {file}, i pokrenite ponovno.</translation>
    </message>
    <message>
      <source>'{layer}' reports {count} features, but only {done} could be read. It may be damaged. Repair it, or export what can be read and use that.</source>
      <translation>„{layer}” navodi broj objekata {count}, ali pročitano ih je samo {done}. Sloj je možda oštećen. Popravite ga ili izvezite ono što se može pročitati i radite s time.</translation>
    </message>
    <message>
      <source>The field {name} holds values that are not of its type. They become NULL. Correct them in the input.</source>
      <translation>Polje {name} sadrži vrijednosti koje nisu njegova tipa. One postaju NULL. Ispravite ih u ulazu.</translation>
    </message>
    <message>
      <source>{name} is damaged or cut short: {count} of its shapes cannot be read. Restore it from a backup.</source>
      <translation>Datoteka {name} je oštećena ili odrezana; oblika koje nije moguće pročitati: {count}. Vratite je iz sigurnosne kopije.</translation>
    </message>
    <message>
      <source>QGIS does not write {asked} under that name, so the result is {path}. Choose another ending, or export the result.</source>
      <translation>QGIS ne zapisuje {asked} pod tim nazivom, pa je rezultat {path}. Odaberite drugi nastavak ili izvezite rezultat.</translation>
    </message>
    <message>
      <source>The file was copied into the GeoPackage, with its attributes as they are stored.</source>
      <translation>Datoteka je kopirana u GeoPackage, s atributima kako su pohranjeni.</translation>
    </message>
    <message>
      <source>Geocentric {axis} in metres, for an ellipsoidal height h.</source>
      <translation>Geocentrični {axis} u metrima, za elipsoidnu visinu h.</translation>
    </message>
    <message>
      <source>A radius in metres: {meaning}.</source>
      <translation>Radijus u metrima: {meaning}.</translation>
    </message>
    <message>
      <source>At a point or a centroid: {meaning}.</source>
      <translation>U točki ili centroidu: {meaning}.</translation>
    </message>
    <message>
      <source>A polygon's area in m², {meaning}.</source>
      <translation>Površina poligona u m², {meaning}.</translation>
    </message>
    <message>
      <source>The radius of the normal section in an azimuth, in metres.</source>
      <translation>Radijus normalnog presjeka u zadanom azimutu, u metrima.</translation>
    </message>
    <message>
      <source>Metres along the meridian, positive northwards.</source>
      <translation>Metri duž meridijana, pozitivno prema sjeveru.</translation>
    </message>
    <message>
      <source>Metres along the parallel the short way, positive eastwards.</source>
      <translation>Metri duž paralele kraćim putem, pozitivno prema istoku.</translation>
    </message>
    <message>
      <source>Normal gravity in m/s², at an ellipsoidal height h.</source>
      <translation>Normalno ubrzanje sile teže u m/s², na elipsoidnoj visini h.</translation>
    </message>
    <message>
      <source>The degrees in a text. Formats: 0 automatic (decimal degrees or DMS), 1 decimal degrees, 2 DDMMSS.s, 3 DD.MMSS, 4 gon, 5 radians.</source>
      <translation>Stupnjevi zapisani u tekstu. Formati: 0 automatski (decimalni stupnjevi ili DMS), 1 decimalni stupnjevi, 2 DDMMSS.s, 3 DD.MMSS, 4 goni, 5 radijani.</translation>
    </message>
    <message>
      <source>The latitude of a point, or of a centroid, on the datum of its own CRS: by default, the layer's.</source>
      <translation>Širina točke ili centroida, u datumu njezina koordinatnog sustava: zadano sustava sloja.</translation>
    </message>
    <message>
      <source>The longitude, from Greenwich, to go with geodesy_latitude.</source>
      <translation>Dužina od Greenwicha, uz geodesy_latitude.</translation>
    </message>
    <message>
      <source>the geometric mean of the projection's two scales</source>
      <translation>geometrijska sredina obaju mjerila projekcije</translation>
    </message>
    <message>
      <source>the scale factor less 1, in cm/km</source>
      <translation>mjerilo umanjeno za 1, u cm/km</translation>
    </message>
    <message>
      <source>degrees clockwise from true north to grid north</source>
      <translation>stupnjevi u smjeru kazaljke na satu od pravog do projekcijskog sjevera</translation>
    </message>
    <message>
      <source>Grid length over ground length, at an ellipsoidal height h.</source>
      <translation>Omjer duljine u ravnini i duljine na terenu, na elipsoidnoj visini h.</translation>
    </message>
    <message>
      <source>Angles are in degrees, or DMS text. The ellipsoid is a name or an EPSG code; by default, that of the layer's CRS.</source>
      <translation>Kutovi su u stupnjevima ili kao DMS tekst. Elipsoid je naziv ili EPSG kod; zadan je onaj iz CRS-a sloja.</translation>
    </message>
    <message>
      <source>The CRS is a code such as 'EPSG:2177'; by default, the layer's.</source>
      <translation>Koordinatni sustav zadaje se kodom, npr. 'EPSG:2177'; zadano je to sustav sloja.</translation>
    </message>
    <message>
      <source>Syntax</source>
      <translation>Sintaksa</translation>
    </message>
    <message>
      <source>Example</source>
      <translation>Primjer</translation>
    </message>
    <message>
      <source>Geodesy</source>
      <translation>Geodezija</translation>
    </message>
    <message>
      <source>The first argument must be a geometry, such as $geometry.</source>
      <translation>Prvi argument mora biti geometrija, npr. $geometry.</translation>
    </message>
    <message>
      <source>There is no layer with a CRS here, so name the ellipsoid.</source>
      <translation>Ovdje nema sloja s CRS-om, pa navedite elipsoid.</translation>
    </message>
    <message>
      <source>There is no layer with a CRS here, so name the CRS.</source>
      <translation>Ovdje nema sloja s koordinatnim sustavom, pa ga navedite.</translation>
    </message>
    <message>
      <source>Only a polygon has an area. For a closed line, use make_polygon().</source>
      <translation>Površinu ima samo poligon. Za zatvorenu liniju upotrijebite make_polygon().</translation>
    </message>
    <message>
      <source>Geodesy Toolbox: example models</source>
      <translation>Geodesy Toolbox: primjeri modela</translation>
    </message>
    <message>
      <source>not compared</source>
      <translation>nije uspoređeno</translation>
    </message>
    <message>
      <source>Features are paired by</source>
      <translation>Objekti su upareni prema</translation>
    </message>
    <message>
      <source>their order</source>
      <translation>redoslijedu</translation>
    </message>
    <message>
      <source>Tolerance of positions</source>
      <translation>Dopušteno odstupanje položaja</translation>
    </message>
    <message>
      <source>Features before</source>
      <translation>Objekata prije</translation>
    </message>
    <message>
      <source>Features after</source>
      <translation>Objekata poslije</translation>
    </message>
    <message>
      <source>Missing features</source>
      <translation>Objekti koji nedostaju</translation>
    </message>
    <message>
      <source>Extra features</source>
      <translation>Dodatni objekti</translation>
    </message>
    <message>
      <source>Values compared</source>
      <translation>Uspoređene vrijednosti</translation>
    </message>
    <message>
      <source>Values changed</source>
      <translation>Promijenjene vrijednosti</translation>
    </message>
    <message>
      <source>Report of a comparison of two layers</source>
      <translation>Izvješće o usporedbi dvaju slojeva</translation>
    </message>
    <message>
      <source>Results</source>
      <translation>Rezultati</translation>
    </message>
    <message>
      <source>The first {limit} are listed; the output table has them all.</source>
      <translation>Navedeno je prvih {limit}; izlazna tablica sadrži sve.</translation>
    </message>
    <message>
      <source>Feature</source>
      <translation>Objekt</translation>
    </message>
    <message>
      <source>Field</source>
      <translation>Polje</translation>
    </message>
    <message>
      <source>Before</source>
      <translation>Prije</translation>
    </message>
    <message>
      <source>After</source>
      <translation>Poslije</translation>
    </message>
    <message>
      <source>There is nothing more to do.</source>
      <translation>Ništa više ne treba učiniti.</translation>
    </message>
    <message>
      <source>What to do next:</source>
      <translation>Što dalje:</translation>
    </message>
    <message>
      <source>Input</source>
      <translation>Ulaz</translation>
    </message>
    <message>
      <source>Features</source>
      <translation>Objekti</translation>
    </message>
    <message>
      <source>Failed</source>
      <translation>Neuspjeli</translation>
    </message>
    <message>
      <source>What was done</source>
      <translation>Što je učinjeno</translation>
    </message>
    <message>
      <source>Each result was opened afresh, and compared with its source and with what was computed. A geometry counts as one value, and so does a raster's sample pixel in each band. The changes that were asked for are listed under Results, and do not count as changed.</source>
      <translation>Svaki je rezultat iznova otvoren i uspoređen s izvorom i s izračunanim. Geometrija se broji kao jedna vrijednost, kao i piksel uzorka rastera u svakom kanalu. Zatražene promjene navedene su u rezultatima i ne broje se kao promijenjene vrijednosti.</translation>
    </message>
    <message>
      <source>Had no geometry</source>
      <translation>Bili bez geometrije</translation>
    </message>
    <message>
      <source>Compared</source>
      <translation>Uspoređeno</translation>
    </message>
    <message>
      <source>Changed</source>
      <translation>Promijenjeno</translation>
    </message>
    <message>
      <source>Values</source>
      <translation>Vrijednosti</translation>
    </message>
    <message>
      <source>Comparison with the source</source>
      <translation>Usporedba s izvorom</translation>
    </message>
    <message>
      <source>Cause</source>
      <translation>Uzrok</translation>
    </message>
    <message>
      <source>What stayed behind</source>
      <translation>Što nije preneseno</translation>
    </message>
    <message>
      <source>Nothing.</source>
      <translation>Sve je preneseno.</translation>
    </message>
    <message>
      <source>Least</source>
      <translation>Najmanje</translation>
    </message>
    <message>
      <source>Mean</source>
      <translation>Prosječno</translation>
    </message>
    <message>
      <source>Most</source>
      <translation>Najviše</translation>
    </message>
    <message>
      <source>One vertex before</source>
      <translation>Jedan vrh prije</translation>
    </message>
    <message>
      <source>The same vertex after</source>
      <translation>Isti vrh poslije</translation>
    </message>
    <message>
      <source>Moved by the fit (m)</source>
      <translation>Pomak zbog uklapanja (m)</translation>
    </message>
    <message>
      <source>Movement</source>
      <translation>Pomaci</translation>
    </message>
    <message>
      <source>Areas change, though the ground does not, because each projection has its own scale at each place, and a fit corrects the scale of the old network. These are areas on the map; in a geographic CRS they are on the ellipsoid.</source>
      <translation>Površine se mijenjaju iako je teren isti, jer svaka projekcija na svakom mjestu ima svoje mjerilo, a uklapanje ispravlja mjerilo stare mreže. To su površine na karti; u geografskom sustavu to su površine na elipsoidu.</translation>
    </message>
    <message>
      <source>Polygons</source>
      <translation>Poligoni</translation>
    </message>
    <message>
      <source>Before (m²)</source>
      <translation>Prije (m²)</translation>
    </message>
    <message>
      <source>After (m²)</source>
      <translation>Poslije (m²)</translation>
    </message>
    <message>
      <source>Difference (m²)</source>
      <translation>Razlika (m²)</translation>
    </message>
    <message>
      <source>Polygons that change in whole m²</source>
      <translation>Poligoni s promjenom u cijelim m²</translation>
    </message>
    <message>
      <source>Areas</source>
      <translation>Površine</translation>
    </message>
    <message>
      <source>Source</source>
      <translation>Izvor</translation>
    </message>
    <message>
      <source>Result</source>
      <translation>Rezultat</translation>
    </message>
    <message>
      <source>A checksum is that of the file at the end of this run. QGIS may change a few bytes of a GeoPackage whenever it opens or closes one, so archive a copy before you open the result.</source>
      <translation>Kontrolni zbroj odnosi se na datoteku na kraju ovog izvođenja. QGIS može promijeniti nekoliko bajtova datoteke GeoPackage pri svakom otvaranju ili zatvaranju, pa arhivirajte kopiju prije nego što otvorite rezultat.</translation>
    </message>
    <message>
      <source>Files</source>
      <translation>Datoteke</translation>
    </message>
    <message>
      <source>mx, to the north (m)</source>
      <translation>mx, prema sjeveru (m)</translation>
    </message>
    <message>
      <source>my, to the east (m)</source>
      <translation>my, prema istoku (m)</translation>
    </message>
    <message>
      <source>mh, upwards (m)</source>
      <translation>mh, po visini (m)</translation>
    </message>
    <message>
      <source>Points in the fit</source>
      <translation>Točke u izjednačenju</translation>
    </message>
    <message>
      <source>Check points</source>
      <translation>Kontrolne točke</translation>
    </message>
    <message>
      <source>Rejected points</source>
      <translation>Odbačene točke</translation>
    </message>
    <message>
      <source>Mean position error mp = √(mx² + my²) (m)</source>
      <translation>Srednja položajna pogreška mp = √(mx² + my²) (m)</translation>
    </message>
    <message>
      <source>Largest residual, at {id} (m)</source>
      <translation>Najveće odstupanje, na točki {id} (m)</translation>
    </message>
    <message>
      <source>RMS of the errors at check points (m)</source>
      <translation>Srednja pogreška na kontrolnim točkama (m)</translation>
    </message>
    <message>
      <source>There are too few points to test for blunders.</source>
      <translation>Premalo je točaka za test grubih pogrešaka.</translation>
    </message>
    <message>
      <source>Blunder test: a robust fit, then Pope's τ on whole points, repeated, at a level of {level} % for the fit as a whole. Critical value in the first round: {tau}. Suspect points: {count}.</source>
      <translation>Test grubih pogrešaka: robusno uklapanje, zatim Popeov τ za cijele točke, ponavljan, na razini {level} % za cijelo uklapanje. Kritična vrijednost u prvoj iteraciji: {tau}. Sumnjivih točaka: {count}.</translation>
    </message>
    <message>
      <source>Accuracy of the fit</source>
      <translation>Točnost izjednačenja</translation>
    </message>
    <message>
      <source>mx and my are the root mean squares of the residuals.</source>
      <translation>mx i my su kvadratne sredine odstupanja.</translation>
    </message>
    <message>
      <source>No tolerance was set, so the fit is not judged.</source>
      <translation>Dopušteno odstupanje nije zadano, pa se uklapanje ne ocjenjuje.</translation>
    </message>
    <message>
      <source>The fit is not judged: nothing checks these points.</source>
      <translation>Uklapanje se ne ocjenjuje: ove točke ništa ne kontrolira.</translation>
    </message>
    <message>
      <source>The fit is accepted: the largest residual, {largest} m, is within {tolerance} m.</source>
      <translation>Uklapanje je prihvaćeno: najveće odstupanje, {largest} m, ne prelazi {tolerance} m.</translation>
    </message>
    <message>
      <source>The fit is not accepted: the largest residual, {largest} m, is over {tolerance} m.</source>
      <translation>Uklapanje nije prihvaćeno: najveće odstupanje, {largest} m, prelazi {tolerance} m.</translation>
    </message>
    <message>
      <source>Rejected as blunders, and in none of these figures: {ids}.</source>
      <translation>Odbačene zbog grubih pogrešaka i nisu uključene u ove brojke: {ids}.</translation>
    </message>
    <message>
      <source>Check points over the tolerance: {ids}.</source>
      <translation>Kontrolne točke izvan tolerancije: {ids}.</translation>
    </message>
    <message>
      <source>used</source>
      <translation>primijenjena</translation>
    </message>
    <message>
      <source>Each point is left out in turn, and found from the others. The best here: {method}.</source>
      <translation>Svaka se točka redom izostavlja i određuje iz ostalih. Ovdje je najbolje: {method}.</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Metoda</translation>
    </message>
    <message>
      <source>Methods compared</source>
      <translation>Usporedba metoda</translation>
    </message>
    <message>
      <source>Standard deviation</source>
      <translation>Standardno odstupanje</translation>
    </message>
    <message>
      <source>The fit, about its centroids</source>
      <translation>Parametri uklapanja, u odnosu na težišta</translation>
    </message>
    <message>
      <source>Length (m)</source>
      <translation>Duljina (m)</translation>
    </message>
    <message>
      <source>Left out (m)</source>
      <translation>Provjera (m)</translation>
    </message>
    <message>
      <source>Residuals are those of the fit, before any interpolation. 'Left out' is the error of a point when it is found from the other points alone.</source>
      <translation>Odstupanja su iz uklapanja, prije interpolacije. „Provjera” je pogreška točke određene samo iz ostalih točaka.</translation>
    </message>
    <message>
      <source>Error in the result (m)</source>
      <translation>Pogreška u rezultatu (m)</translation>
    </message>
    <message>
      <source>Each point of the fit lands exactly on its given place, so its error in the result is 0. That says nothing of the accuracy between the points.</source>
      <translation>Svaka točka uklapanja pada točno na zadano mjesto, pa je njezina pogreška u rezultatu 0. To ništa ne govori o točnosti između točaka.</translation>
    </message>
    <message>
      <source>North (m)</source>
      <translation>Sjever (m)</translation>
    </message>
    <message>
      <source>East (m)</source>
      <translation>Istok (m)</translation>
    </message>
    <message>
      <source>Up (m)</source>
      <translation>Gore (m)</translation>
    </message>
    <message>
      <source>Point</source>
      <translation>Točka</translation>
    </message>
    <message>
      <source>Only in '{layer}'</source>
      <translation>Samo u „{layer}”</translation>
    </message>
    <message>
      <source>Residuals, given minus fitted</source>
      <translation>Odstupanja: zadano minus izračunano</translation>
    </message>
    <message>
      <source>Centroid before the fit, north</source>
      <translation>Težište prije uklapanja, sjever</translation>
    </message>
    <message>
      <source>Centroid before the fit, east</source>
      <translation>Težište prije uklapanja, istok</translation>
    </message>
    <message>
      <source>Centroid after the fit, north</source>
      <translation>Težište nakon uklapanja, sjever</translation>
    </message>
    <message>
      <source>Centroid after the fit, east</source>
      <translation>Težište nakon uklapanja, istok</translation>
    </message>
    <message>
      <source>Scale factor</source>
      <translation>Faktor mjerila</translation>
    </message>
    <message>
      <source>Scale change</source>
      <translation>Promjena mjerila</translation>
    </message>
    <message>
      <source>Rotation, anticlockwise</source>
      <translation>Rotacija, suprotno od kazaljke na satu</translation>
    </message>
    <message>
      <source>A point, as any earlier steps leave it, is counted from the first centroid, turned, scaled, and added to the second.</source>
      <translation>Točka se, nakon mogućih prethodnih koraka, računa od prvog težišta, rotira, skalira i dodaje drugome.</translation>
    </message>
    <message>
      <source>Over a county, no NTv2 grid can follow Hausbrandt's correction to 1 mm. If others will need a grid of this transformation, choose the spline before you move any data.</source>
      <translation>Na području županije nijedna mreža NTv2 ne može slijediti Hausbrandtovu korekciju na 1 mm. Ako će drugima trebati mreža ove transformacije, odaberite splajn prije nego što prevedete ikakve podatke.</translation>
    </message>
    <message>
      <source>The PROJ pipeline below does the same, from the old points to the new, with the easting first.</source>
      <translation>Donji niz za PROJ čini isto, od starih točaka prema novima, s istočnom koordinatom na prvom mjestu.</translation>
    </message>
    <message>
      <source>Centroid C, {axis}</source>
      <translation>Težište C, {axis}</translation>
    </message>
    <message>
      <source>Shift C′ − C, {axis}</source>
      <translation>Pomak C′ − C, {axis}</translation>
    </message>
    <message>
      <source>Rotation about {axis}</source>
      <translation>Rotacija oko osi {axis}</translation>
    </message>
    <message>
      <source>First rename the grid to {name}: its own name is not safe in a command.</source>
      <translation>Najprije preimenujte mrežu u {name}: njezino ime nije sigurno u naredbi.</translation>
    </message>
    <message>
      <source>The PROJ pipeline takes and gives the easting or the longitude first:</source>
      <translation>Niz za PROJ prima i daje najprije istočnu koordinatu ili dužinu:</translation>
    </message>
    <message>
      <source>For a text file with those two columns:</source>
      <translation>Za tekstnu datoteku s ta dva stupca:</translation>
    </message>
    <message>
      <source>For a layer:</source>
      <translation>Za sloj:</translation>
    </message>
    <message>
      <source>For a raster:</source>
      <translation>Za raster:</translation>
    </message>
    <message>
      <source>In PostGIS, with the grid in the server's data directory:</source>
      <translation>U sustavu PostGIS, s mrežom u podatkovnom direktoriju poslužitelja:</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Naziv</translation>
    </message>
    <message>
      <source>The grid in other programs</source>
      <translation>Mreža u drugim programima</translation>
    </message>
    <message>
      <source>Run these in the grid's folder, with the names of your own data.</source>
      <translation>Pokrenite ih u mapi s mrežom, s imenima svojih podataka.</translation>
    </message>
    <message>
      <source>Latitude</source>
      <translation>Širina</translation>
    </message>
    <message>
      <source>Longitude</source>
      <translation>Dužina</translation>
    </message>
    <message>
      <source>Northing</source>
      <translation>N (sjever)</translation>
    </message>
    <message>
      <source>Easting</source>
      <translation>E (istok)</translation>
    </message>
    <message>
      <source>Source system</source>
      <translation>Izvorni sustav</translation>
    </message>
    <message>
      <source>Target system</source>
      <translation>Ciljni sustav</translation>
    </message>
    <message>
      <source>The first {limit} points are listed; the layer has them all.</source>
      <translation>Navedene su prve točke ({limit}); sloj ih sadrži sve.</translation>
    </message>
    <message>
      <source>Transformed points</source>
      <translation>Transformirane točke</translation>
    </message>
    <message>
      <source>Positions</source>
      <translation>Položaji</translation>
    </message>
    <message>
      <source>Models used</source>
      <translation>Upotrijebljeni modeli</translation>
    </message>
    <message>
      <source>none</source>
      <translation>nema</translation>
    </message>
    <message>
      <source>Accuracy of the result</source>
      <translation>Točnost rezultata</translation>
    </message>
    <message>
      <source>Steps</source>
      <translation>Koraci</translation>
    </message>
    <message>
      <source>Job number</source>
      <translation>Broj predmeta</translation>
    </message>
    <message>
      <source>Site</source>
      <translation>Lokacija</translation>
    </message>
    <message>
      <source>Date</source>
      <translation>Datum</translation>
    </message>
    <message>
      <source>Software</source>
      <translation>Programi</translation>
    </message>
    <message>
      <source>Inputs</source>
      <translation>Ulazni podaci</translation>
    </message>
    <message>
      <source>Prepared by</source>
      <translation>Izradio/la</translation>
    </message>
    <message>
      <source>Date and signature</source>
      <translation>Datum i potpis</translation>
    </message>
    <message>
      <source>Data in {crs}</source>
      <translation>Podaci u {crs}</translation>
    </message>
    <message>
      <source>Control points in {crs}</source>
      <translation>Identične točke u {crs}</translation>
    </message>
    <message>
      <source>Entities</source>
      <translation>Elementi</translation>
    </message>
    <message>
      <source>Type</source>
      <translation>Vrsta</translation>
    </message>
    <message>
      <source>Moved</source>
      <translation>Pomaknuti</translation>
    </message>
    <message>
      <source>Left where they were</source>
      <translation>Ostavljeni na mjestu</translation>
    </message>
    <message>
      <source>Entities in both files, by layer</source>
      <translation>Elementi u objema datotekama, po slojevima</translation>
    </message>
    <message>
      <source>Layer</source>
      <translation>Sloj</translation>
    </message>
    <message>
      <source>Handle</source>
      <translation>Oznaka</translation>
    </message>
    <message>
      <source>Line of the input</source>
      <translation>Redak ulazne datoteke</translation>
    </message>
    <message>
      <source>The first {limit} are listed for each cause.</source>
      <translation>Za svaki uzrok navedeno je prvih {limit}.</translation>
    </message>
    <message>
      <source>as published for the global correction</source>
      <translation>kako je objavljeno za globalnu korekciju</translation>
    </message>
    <message>
      <source>that of the input: the datum does not change</source>
      <translation>kao ulaznih podataka: datum se ne mijenja</translation>
    </message>
    <message>
      <source>not stated</source>
      <translation>nije navedena</translation>
    </message>
    <message>
      <source>as published for {code}</source>
      <translation>kako je objavljeno za {code}</translation>
    </message>
    <message>
      <source>unknown: nothing checks the control points</source>
      <translation>nepoznata: identične točke ništa ne provjerava</translation>
    </message>
    <message>
      <source>the RMS of the leave-one-out errors</source>
      <translation>srednja pogreška unakrsne provjere</translation>
    </message>
    <message>
      <source>{accuracy}, {basis}</source>
      <translation>{accuracy}, {basis}</translation>
    </message>
    <message>
      <source>Accuracy of the result: {accuracy}.</source>
      <translation>Točnost rezultata: {accuracy}.</translation>
    </message>
    <message>
      <source>{metres} m</source>
      <translation>{metres} m</translation>
    </message>
    <message>
      <source>The true inverse of this step: {step}</source>
      <translation>Pravi inverz ovog koraka: {step}</translation>
    </message>
    <message>
      <source>The grid was saved by this plugin. It holds the official projection of układ 1965 and any correction, so those are not applied again.</source>
      <translation>Mrežu je spremio ovaj dodatak. Ona sadrži službenu projekciju sustava 1965 i eventualnu korekciju, pa se one ne primjenjuju ponovno.</translation>
    </message>
    <message>
      <source>The global correction of układ 1965 is applied as well as the grid. If the grid holds it already, the result is up to 1 m off. Set CORRECTION to Off or to On.</source>
      <translation>Uz mrežu se primjenjuje i globalna korekcija sustava 1965. Ako je mreža već sadrži, rezultat odstupa do 1 m. Izričito isključite ili uključite CORRECTION.</translation>
    </message>
    <message>
      <source>There are no more coordinates than parameters, so the points fit exactly and nothing checks them. Sigma0 and the standard deviations are unknown. Add common points.</source>
      <translation>Koordinata nema više nego parametara, pa se točke uklapaju točno i ništa ih ne kontrolira. Referentno standardno odstupanje s₀ i standardna odstupanja parametara nisu poznata. Dodajte identične točke.</translation>
    </message>
    <message>
      <source>There are too few points to test for blunders, so a wrong one can pass unseen. Add common points.</source>
      <translation>Premalo je točaka za test grubih pogrešaka, pa pogrešna može proći nezapaženo. Dodajte identične točke.</translation>
    </message>
    <message>
      <source>The residual at '{id}', {largest} m, is over TOLERANCE. Check the points.</source>
      <translation>Odstupanje na točki „{id}”, {largest} m, prelazi TOLERANCE. Provjerite točke.</translation>
    </message>
    <message>
      <source>Suspected blunders: {ids}. They are still in the fit. Check them, and list those that are wrong in EXCLUDE.</source>
      <translation>Sumnja na grube pogreške: {ids}. Te su točke i dalje u izjednačenju. Provjerite ih i pogrešne navedite u EXCLUDE.</translation>
    </message>
    <message>
      <source>The fit is far worse than sound points give: sigma0 is {sigma0} m and the largest residual {largest} m, where a sigma0 of up to {limit} m is plausible. Check the points' digits, their ids, and both CRSs. If the points are that rough, set TOLERANCE.</source>
      <translation>Uklapanje je mnogo lošije nego što ga daju ispravne točke: referentno standardno odstupanje s₀ je {sigma0} m, a najveće odstupanje {largest} m, dok je vjerodostojan s₀ do {limit} m. Provjerite znamenke, oznake točaka i oba CRS-a. Ako su točke doista tako netočne, postavite TOLERANCE.</translation>
    </message>
    <message>
      <source>The interpolation folds the plane over between the points {ids}, so shapes there will cross. Check those points, or choose the spline.</source>
      <translation>Interpolacija preklapa ravninu između točaka {ids}, pa će se oblici ondje križati. Provjerite te točke ili odaberite splajn.</translation>
    </message>
    <message>
      <source>The projections of the two CRSs differ by up to {mm} mm more than a plane fit can absorb. Use 'Migrate layer' (geodesy:migrate), which converts them first.</source>
      <translation>Projekcije dvaju CRS-ova razlikuju se do {mm} mm više nego što uklapanje u ravnini može upiti. Upotrijebite „Migriraj sloj” (geodesy:migrate), koji ih najprije preračunava.</translation>
    </message>
    <message>
      <source>The pairs look swapped: the control points lie {metres} m from where the two CRSs put them, and agree if the old and the new coordinates change places. The result is then that far off. Head the columns x_old, y_old, x_new and y_new, or set COLUMNS, such as id,new_north,new_east,old_north,old_east.</source>
      <translation>Čini se da su parovi zamijenjeni: identične točke leže {metres} m od mjesta koje proizlazi iz dvaju CRS-ova, a slažu se ako stare i nove koordinate zamijene mjesta. Rezultat je tada toliko pogrešan. Dajte stupcima zaglavlja x_old, y_old, x_new i y_new ili postavite COLUMNS, npr. id,new_north,new_east,old_north,old_east.</translation>
    </message>
    <message>
      <source>The control points lie {metres} m from where the two CRSs put them. Check both CRSs, and the order of the axes.</source>
      <translation>Identične točke leže {metres} m od mjesta koje proizlazi iz dvaju CRS-ova. Provjerite oba CRS-a i redoslijed osi.</translation>
    </message>
    <message>
      <source>The control point '{id}' failed: {cause}. Correct it, or list it in EXCLUDE.</source>
      <translation>Identičnu točku „{id}” nije bilo moguće preračunati: {cause}. Ispravite je ili je navedite u EXCLUDE.</translation>
    </message>
    <message>
      <source>The points '{first}' and '{second}' coincide in SOURCE but not in TARGET. List one of them in EXCLUDE.</source>
      <translation>Točke „{first}” i „{second}” podudaraju se u SOURCE, ali ne u TARGET. Navedite jednu od njih u EXCLUDE.</translation>
    </message>
    <message>
      <source>Line {line} of the control points is not used: {reason}</source>
      <translation>Redak {line} identičnih točaka ne koristi se: {reason}</translation>
    </message>
    <message>
      <source>INPUT and SOURCE are in different CRSs: {first} and {second}. Bring them into the same.</source>
      <translation>INPUT i SOURCE su u različitim CRS-ovima: {first} i {second}. Svedite ih na isti.</translation>
    </message>
    <message>
      <source>A fit works in the plane, and the points of '{layer}' are in {crs}, which is geographic, in degrees, or geocentric. Bring them into the projected CRS of the result with 'Migrate layer', and give that layer as TARGET.</source>
      <translation>Uklapanje radi u ravnini, a točke sloja „{layer}” su u {crs}, u stupnjevima ili geocentrične. Prevedite ih u projicirani CRS rezultata s „Migriraj sloj” i zadajte taj sloj kao TARGET.</translation>
    </message>
    <message>
      <source>TARGET is in {first}, and TARGET_CRS is {second}. Leave TARGET_CRS empty.</source>
      <translation>TARGET je u {first}, a TARGET_CRS je {second}. Ostavite TARGET_CRS prazan.</translation>
    </message>
    <message>
      <source>The new coordinates are not in the national grid that is the default target. {remedy}</source>
      <translation>Nove koordinate nisu u državnom sustavu koji je zadani cilj. {remedy}</translation>
    </message>
    <message>
      <source>They fit {others}. Set TARGET_CRS to their CRS.</source>
      <translation>Odgovaraju {others}. Postavite TARGET_CRS na njihov CRS.</translation>
    </message>
    <message>
      <source>Set TARGET_CRS to their CRS. If they are in a local grid that has none, use 'Local fit to common points'.</source>
      <translation>Postavite TARGET_CRS na njihov CRS. Ako su u lokalnom sustavu koji ga nema, upotrijebite „Lokalno uklapanje na identične točke”.</translation>
    </message>
    <message>
      <source>Control points with old coordinates in {crs}: {count}.</source>
      <translation>Identične točke sa starim koordinatama u {crs}: {count}.</translation>
    </message>
    <message>
      <source>'{layer}' would land far outside the area of {crs}, around {east}, {north}. So it is not in the system of the old control points. {remedy}</source>
      <translation>„{layer}” bi završio daleko izvan područja {crs}, oko {east}, {north}. Dakle nije u sustavu starih identičnih točaka. {remedy}</translation>
    </message>
    <message>
      <source>Its numbers fit {others}. If that is its CRS, assign it, and leave out these control points.</source>
      <translation>Njegovi brojevi odgovaraju {others}. Ako je to njegov CRS, dodijelite ga i izostavite ove identične točke.</translation>
    </message>
    <message>
      <source>Give it control points of its own system.</source>
      <translation>Zadajte mu identične točke iz njegova sustava.</translation>
    </message>
    <message>
      <source>Hausbrandt's correction</source>
      <translation>Hausbrandtova korekcija</translation>
    </message>
    <message>
      <source>Triangulation</source>
      <translation>Triangulacija</translation>
    </message>
    <message>
      <source>Thin-plate spline</source>
      <translation>Splajn tanke ploče</translation>
    </message>
    <message>
      <source>No interpolation</source>
      <translation>Bez interpolacije</translation>
    </message>
    <message>
      <source>A plane Helmert fit to {count} control points: scale factor {factor}, rotation {angle}° anticlockwise. Then: {method}.</source>
      <translation>Ravninska Helmertova transformacija na identičnim točkama ({count}): faktor mjerila {factor}, rotacija {angle}° suprotno od kazaljke na satu. Zatim: {method}.</translation>
    </message>
    <message>
      <source>Some data lies well outside the hull of the common points, where the fit is an extrapolation. Add common points around it.</source>
      <translation>Dio podataka leži daleko izvan ljuske identičnih točaka, gdje je uklapanje ekstrapolacija. Dodajte identične točke oko njih.</translation>
    </message>
    <message>
      <source>Z stays a height above sea level, although {crs} declares ellipsoidal heights, which differ by up to 100 m. Choose a TARGET_CRS without heights, or convert Z by giving 'Migrate layer' a GEOID and no HEIGHT_FIELD.</source>
      <translation>Z ostaje nadmorska visina, iako {crs} navodi elipsoidne visine, koje se razlikuju i do 100 m. Odaberite TARGET_CRS bez visina ili pretvorite Z tako da u „Migriraj sloj” zadate GEOID, bez HEIGHT_FIELD.</translation>
    </message>
    <message>
      <source>The input records that its heights are in {recorded}, but its CRS says {named}, and is followed. Check which is right.</source>
      <translation>U ulazu je zapisano da su visine u sustavu {recorded}, ali njegov CRS navodi {named}, i to se uzima. Provjerite što je točno.</translation>
    </message>
    <message>
      <source>The heights in the result are in {system}, although {crs} declares ellipsoidal heights. Choose a TARGET_CRS without heights.</source>
      <translation>Visine u rezultatu su u sustavu {system}, iako {crs} navodi elipsoidne visine. Odaberite TARGET_CRS bez visina.</translation>
    </message>
    <message>
      <source>The heights would be in {system}, but TARGET_CRS declares {declared}. {remedy}</source>
      <translation>Visine bi bile u sustavu {system}, a TARGET_CRS navodi {declared}. {remedy}</translation>
    </message>
    <message>
      <source>Convert them with VERTICAL, in 'Migrate layer' or 'Migrate raster', or choose a CRS without heights.</source>
      <translation>Preračunajte ih pomoću VERTICAL u „Migriraj sloj” ili „Migriraj sloj rastera”, ili odaberite CRS bez visina.</translation>
    </message>
    <message>
      <source>Choose a CRS without heights, or one with that system.</source>
      <translation>Odaberite CRS bez visina ili s tim visinskim sustavom.</translation>
    </message>
    <message>
      <source>TARGET_CRS declares heights in {declared}, and the input does not say what its own are in. They are not converted. If they are in another system, set VERTICAL.</source>
      <translation>TARGET_CRS navodi visine u sustavu {declared}, a ulaz ne kaže u kojem su njegove. Visine se ne preračunavaju. Ako su u drugom sustavu, postavite VERTICAL.</translation>
    </message>
    <message>
      <source>Its heights were in {system} already.</source>
      <translation>Visine su mu već bile u {system}.</translation>
    </message>
    <message>
      <source>VERTICAL is for heights above sea level, and these are ellipsoidal. Use 'Convert heights' for them. If they are not, set HEIGHT_TYPE for a layer, or SOURCE_CRS for a raster.</source>
      <translation>VERTICAL je za nadmorske visine, a ove su elipsoidne. Za njih upotrijebite „Preračunaj visine”. Ako nisu, postavite HEIGHT_TYPE za sloj ili SOURCE_CRS za raster.</translation>
    </message>
    <message>
      <source>The heights are in {system} already, and VERTICAL would shift them again. Turn it off. If they are not, give the input a CRS that names their system.</source>
      <translation>Visine su već u sustavu {system} i VERTICAL bi ih ponovno pomaknuo. Isključite tu mogućnost. Ako nisu, dodijelite ulazu CRS koji navodi njihov sustav.</translation>
    </message>
    <message>
      <source>VERTICAL converts from {old}, and the input says that its heights are in {system}. Turn it off, or correct the input's CRS.</source>
      <translation>VERTICAL preračunava iz sustava {old}, a ulaz kaže da su mu visine u {system}. Isključite tu mogućnost ili ispravite CRS ulaza.</translation>
    </message>
    <message>
      <source>There is no Z and no height field, so the default height of {height} m is used.</source>
      <translation>Nema ni Z ni polja visine, pa se koristi zadana visina od {height} m.</translation>
    </message>
    <message>
      <source>Some heights are {value}, which is taken to mean unknown. That value is not converted, and such points are placed at the default height. Give them their true heights if you can.</source>
      <translation>Neke su visine {value}, što se uzima kao nepoznato. Ta se vrijednost ne preračunava, a takve se točke smještaju na zadanu visinu. Ako možete, zadajte im prave visine.</translation>
    </message>
    <message>
      <source>Heights above sea level are used as ellipsoidal heights, which can be up to 100 m off. Give a GEOID, or set HEIGHT_TYPE if they are ellipsoidal.</source>
      <translation>Nadmorske visine koriste se kao elipsoidne, što može odstupati do 100 m. Zadajte GEOID ili postavite HEIGHT_TYPE ako su elipsoidne.</translation>
    </message>
    <message>
      <source>The geoid grid is on {grid} and the layer is on {layer}, so ellipsoidal heights can be tens of metres off. Transform the layer to the grid's datum first.</source>
      <translation>Model geoida je na elipsoidu {grid}, a sloj na {layer}, pa elipsoidne visine mogu odstupati desetke metara. Najprije transformirajte sloj u datum modela.</translation>
    </message>
    <message>
      <source>The heights in the result are ellipsoidal, although {crs} declares heights above sea level.</source>
      <translation>Visine u rezultatu su elipsoidne, iako {crs} navodi nadmorske visine.</translation>
    </message>
    <message>
      <source>Heights come from the field, so Z values stay as they are.</source>
      <translation>Visine se uzimaju iz polja, pa vrijednosti Z ostaju nepromijenjene.</translation>
    </message>
    <message>
      <source>The target has ellipsoidal heights, so GEOID converts those above sea level.</source>
      <translation>Ciljni CRS ima elipsoidne visine, pa GEOID pretvara nadmorske.</translation>
    </message>
    <message>
      <source>Heights above sea level do not change with the datum, and are kept.</source>
      <translation>Nadmorske visine ne mijenjaju se s datumom i ostaju iste.</translation>
    </message>
    <message>
      <source>Without a GEOID, heights above sea level stand in for ellipsoidal ones. For a usual datum that moves positions by a few millimetres at most.</source>
      <translation>Bez GEOID nadmorske visine zamjenjuju elipsoidne. Za uobičajen datum to pomiče položaje najviše nekoliko milimetara.</translation>
    </message>
    <message>
      <source>The grid {name} was saved for one zone, and does not hold for {crs}, since each zone of układ 1965 has its own correction. Turn ALL_ZONES off, and move each zone with its own grid.</source>
      <translation>Mreža {name} spremljena je za jednu zonu i ne vrijedi za {crs}, jer svaka zona sustava 1965 ima svoju korekciju. Isključite ALL_ZONES i svaku zonu premjestite njezinom mrežom.</translation>
    </message>
    <message>
      <source>{crs} is geocentric. Choose a projected or geographic CRS.</source>
      <translation>{crs} je geocentrični sustav. Odaberite projekcijski ili geografski.</translation>
    </message>
    <message>
      <source>The old and the new coordinates of the control points are the same. Give each point in both systems.</source>
      <translation>Stare i nove koordinate identičnih točaka jednake su. Zadajte svaku točku u oba sustava.</translation>
    </message>
    <message>
      <source>a local grid</source>
      <translation>lokalnog sustava</translation>
    </message>
    <message>
      <source>{problem} (TARGET_CRS is empty, so the target was the national grid, {crs}.)</source>
      <translation>{problem} (TARGET_CRS nije postavljen, pa je cilj bio državni sustav, {crs}.)</translation>
    </message>
    <message>
      <source>The source and the target are both {crs}, so there is nothing to do. Set TARGET_CRS to another CRS.</source>
      <translation>Izvorni i ciljni CRS isti su, {crs}, pa nema posla. Postavite TARGET_CRS na drugi CRS.</translation>
    </message>
    <message>
      <source>SHIFT_GRID shifts latitudes and longitudes, which a local grid does not have. Leave it empty, or set the CRSs.</source>
      <translation>SHIFT_GRID pomiče širine i dužine, kojih lokalni sustav nema. Ostavite ga praznim ili zadajte sustave.</translation>
    </message>
    <message>
      <source>From {source} to {target}.</source>
      <translation>Od {source} do {target}.</translation>
    </message>
    <message>
      <source>The global correction is off, so układ 1965 is taken as the mathematical system. Maps and registers hold catalogue coordinates, which are up to 1 m from it.</source>
      <translation>Globalna korekcija je isključena, pa se sustav 1965 uzima kao matematički. Karte i upisnici sadrže kataloške koordinate, koje od njega odstupaju do 1 m.</translation>
    </message>
    <message>
      <source>The global correction of układ 1965 is not installed. Without it or control points, catalogue coordinates land up to 1 m off. Run 'Set up national models' (geodesy:installmodels) once.</source>
      <translation>Globalna korekcija sustava 1965 nije instalirana. Bez nje i bez identičnih točaka kataloške koordinate odstupaju do 1 m. Jednom pokrenite „Postavi državne modele” (geodesy:installmodels).</translation>
    </message>
    <message>
      <source>The author of the correction advises checking zone V on control points.</source>
      <translation>Autor korekcije savjetuje provjeru zone V na kontrolnim točkama.</translation>
    </message>
    <message>
      <source>VERTICAL is for Poland's heights, which {crs} cannot hold. Choose another TARGET_CRS.</source>
      <translation>VERTICAL je za poljske visine, koje {crs} ne može primiti. Odaberite drugi TARGET_CRS.</translation>
    </message>
    <message>
      <source>It is larger than 4 MB.</source>
      <translation>Veći je od 4 MB.</translation>
    </message>
    <message>
      <source>Its checksum is not that of the published file.</source>
      <translation>Njegov kontrolni zbroj ne odgovara objavljenoj datoteci.</translation>
    </message>
    <message>
      <source>{path} is damaged. {cause} Run 'Set up national models' again.</source>
      <translation>{path} je oštećen. {cause} Ponovno pokrenite „Postavi državne modele”.</translation>
    </message>
    <message>
      <source>The model {name} is not installed. Run 'Set up national models' (geodesy:installmodels) once.</source>
      <translation>Model {name} nije instaliran. Jednom pokrenite „Postavi državne modele” (geodesy:installmodels).</translation>
    </message>
    <message>
      <source>{folder} holds none of these files: {names}. Check the folder.</source>
      <translation>{folder} ne sadrži nijednu od datoteka: {names}. Provjerite mapu.</translation>
    </message>
    <message>
      <source>{name} is installed already.</source>
      <translation>{name} je već instaliran.</translation>
    </message>
    <message>
      <source>{name} is not in the folder. It is at {address}</source>
      <translation>Datoteke {name} nema u mapi. Nalazi se na {address}</translation>
    </message>
    <message>
      <source>{earlier}{name} was not installed. {cause} Fetch it by hand from {address}
</source>
      <translation>{earlier}{name} nije instaliran. {cause} Preuzmite ga ručno s {address}
</translation>
    </message>
    <message>
      <source>{name} is installed.</source>
      <translation>{name} je instaliran.</translation>
    </message>
    <message>
      <source>{failures}Then give its folder in SOURCE.</source>
      <translation>{failures}Zatim zadajte njegovu mapu u SOURCE.</translation>
    </message>
    <message>
      <source>Set TARGET_CRS: data with no CRS does not say where it lies.</source>
      <translation>Postavite TARGET_CRS: podaci bez CRS-a ne kazuju gdje se nalaze.</translation>
    </message>
    <message>
      <source>Set TARGET_CRS: there is a default only in Poland, Ukraine and Croatia. {cause}</source>
      <translation>Postavite TARGET_CRS: zadani postoji samo u Poljskoj, Ukrajini i Hrvatskoj. {cause}</translation>
    </message>
    <message>
      <source>{crs} was chosen by the meridians, but the zones of PL-2000 follow county borders, and the data is near {meridian}°E. If its county is in {other}, set TARGET_CRS.</source>
      <translation>{crs} je odabran prema meridijanima, ali zone sustava PL-2000 slijede granice okruga, a podaci su blizu {meridian}°E. Ako je njihov okrug u {other}, postavite TARGET_CRS.</translation>
    </message>
    <message>
      <source>{crs} was chosen by the meridians, and the data is near {meridian}°E, so its neighbours may go to {other}. Set TARGET_CRS to keep them in one zone.</source>
      <translation>{crs} je odabran prema meridijanima, a podaci su blizu {meridian}°E, pa susjedni mogu otići u {other}. Postavite TARGET_CRS da ostanu u jednoj zoni.</translation>
    </message>
    <message>
      <source>it has no Z</source>
      <translation>nema Z</translation>
    </message>
    <message>
      <source>Part of '{layer}' cannot be moved: {cause}.</source>
      <translation>Dio područja „{layer}” ne može se pomaknuti: {cause}.</translation>
    </message>
    <message>
      <source>{setting} contradicts the saved transformation {name}, which needs no other setting. Leave it at its default, or clear TRANSFORMATION.</source>
      <translation>{setting} proturječi spremljenoj transformaciji {name}, kojoj ne treba nijedna druga postavka. Ostavite zadanu vrijednost ili ispraznite TRANSFORMATION.</translation>
    </message>
    <message>
      <source>It is damaged: the entry {place} is missing or wrong. Restore it from a copy.</source>
      <translation>Datoteka je oštećena: stavka {place} nedostaje ili je pogrešna. Vratite je iz kopije.</translation>
    </message>
    <message>
      <source>It is over 32 MB, which no saved transformation is. Choose a file that SAVE_TRANSFORMATION has written.</source>
      <translation>Datoteka ima više od 32 MB, što nema nijedna spremljena transformacija. Odaberite datoteku koju je zapisao SAVE_TRANSFORMATION.</translation>
    </message>
    <message>
      <source>It is in version {number} of the format, and this Geodesy Toolbox reads up to version {own}. Update the plugin.</source>
      <translation>Datoteka je u inačici formata {number}, a ovaj Geodesy Toolbox čita do inačice {own}. Ažurirajte dodatak.</translation>
    </message>
    <message>
      <source>It has been edited or damaged since it was saved. Restore it from a copy. To change a transformation, run it with the new settings, and save it again.</source>
      <translation>Datoteka je nakon spremanja uređena ili oštećena. Vratite je iz kopije. Da biste promijenili transformaciju, pokrenite je s novim postavkama i ponovno spremite.</translation>
    </message>
    <message>
      <source>It is damaged, or is no saved transformation. Choose a file that SAVE_TRANSFORMATION has written, or restore it from a copy.</source>
      <translation>Datoteka je oštećena ili nije spremljena transformacija. Odaberite datoteku koju je zapisao SAVE_TRANSFORMATION ili je vratite iz kopije.</translation>
    </message>
    <message>
      <source>This QGIS cannot read its CRS {crs}. Use the QGIS that saved it, or a later one.</source>
      <translation>Ovaj QGIS ne može pročitati njezin sustav {crs}. Upotrijebite QGIS koji ju je spremio ili noviji.</translation>
    </message>
    <message>
      <source>The transformation cannot be saved, since it holds nowhere around this data. Check the CRSs and VERTICAL, and run it on data that it can move.</source>
      <translation>Transformacija se ne može spremiti jer ne vrijedi nigdje oko ovih podataka. Provjerite sustave i VERTICAL te je pokrenite na podacima koje može prevesti.</translation>
    </message>
    <message>
      <source>It cannot be repeated here: its proof points land up to {mm} mm from where they did. Use the QGIS and the Geodesy Toolbox that the file names under 'software', or restore it from a copy.</source>
      <translation>Ovdje se ne može ponoviti: njezine probne točke padaju do {mm} mm od prijašnjih mjesta. Upotrijebite QGIS i Geodesy Toolbox koje datoteka navodi pod „software” ili je vratite iz kopije.</translation>
    </message>
    <message>
      <source>From {source} to {target}, by the saved transformation {name} (SHA-256 {sha256}).</source>
      <translation>Iz {source} u {target}, spremljenom transformacijom {name} (SHA-256 {sha256}).</translation>
    </message>
    <message>
      <source>Its {count} proof points were computed again, and agree within 0.1 mm.</source>
      <translation>Njezine probne točke ({count}) ponovno su izračunane i slažu se unutar 0,1 mm.</translation>
    </message>
    <message>
      <source>'{layer}' is not in {crs}, where {name} starts. {cause}</source>
      <translation>„{layer}” nije u {crs}, odakle polazi {name}. {cause}</translation>
    </message>
    <message>
      <source>To take it back by {name}, turn REVERSE on.</source>
      <translation>Da biste podatke vratili pomoću {name}, uključite REVERSE.</translation>
    </message>
    <message>
      <source>To move it by {name}, turn REVERSE off.</source>
      <translation>Da biste podatke preveli pomoću {name}, isključite REVERSE.</translation>
    </message>
    <message>
      <source>'{layer}' is in {crs} already. {remedy}</source>
      <translation>„{layer}” je već u {crs}. {remedy}</translation>
    </message>
    <message>
      <source>The transformation cannot be saved, since its file would not repeat it. Give both CRSs by their EPSG codes, if they have any. The file was refused so: {cause}</source>
      <translation>Transformacija se ne može spremiti jer je njezina datoteka ne bi ponovila. Zadajte oba sustava kodovima EPSG, ako ih imaju. Datoteka je odbijena ovako: {cause}</translation>
    </message>
    <message>
      <source>{name} does not hold the grid {grid}. Keep the two in one folder.</source>
      <translation>{name} ne sadrži mrežu {grid}. Čuvajte obje datoteke u istoj mapi.</translation>
    </message>
    <message>
      <source>The installed model {name} is not the one that it was saved with. Run 'Set up national models' (geodesy:installmodels) again.</source>
      <translation>Instalirani model {name} nije onaj s kojim je spremljena. Ponovno pokrenite „Postavi državne modele” (geodesy:installmodels).</translation>
    </message>
    <message>
      <source>It needs the grid {name} (SHA-256 {sha256}). {cause} Put that file into the same folder, or give it in SHIFT_GRID.</source>
      <translation>Potrebna je mreža {name} (SHA-256 {sha256}). {cause} Stavite tu datoteku u istu mapu ili je zadajte u SHIFT_GRID.</translation>
    </message>
    <message>
      <source>The grid that is here has another checksum.</source>
      <translation>Dostupna mreža ima drugi kontrolni zbroj.</translation>
    </message>
    <message>
      <source>That grid is missing.</source>
      <translation>Te mreže nema.</translation>
    </message>
    <message>
      <source>{crs} names no datum, and is taken to be on WGS84, to a metre or two. Use a CRS that names its datum.</source>
      <translation>{crs} ne navodi datum, pa se uzima WGS84, s točnošću od metra ili dva. Upotrijebite CRS koji navodi svoj datum.</translation>
    </message>
    <message>
      <source>The CRS names no datum, but its +towgs84 is that of {datum}.</source>
      <translation>CRS ne navodi datum, ali njegov +towgs84 pripada datumu {datum}.</translation>
    </message>
    <message>
      <source>{crs} names no datum that is known, so no set can be chosen for it. Use a CRS that names its datum, or {remedy}</source>
      <translation>{crs} ne navodi poznat datum, pa se skup ne može odabrati. Upotrijebite CRS koji navodi svoj datum ili {remedy}</translation>
    </message>
    <message>
      <source>EPSG has no Helmert set from the datum {old} to {new} where the data lies. {cause} Or give a set in OPERATION. {detour}</source>
      <translation>EPSG nema Helmertov skup iz datuma {old} u {new} ondje gdje su podaci. {cause} Ili zadajte skup u OPERATION. {detour}</translation>
    </message>
    <message>
      <source>Or go by way of WGS84 in two runs.</source>
      <translation>Ili idite preko WGS84 u dva koraka.</translation>
    </message>
    <message>
      <source>apply its own shift by setting OPERATION to {text}</source>
      <translation>primijenite njegove vlastite parametre tako da u OPERATION upišete {text}</translation>
    </message>
    <message>
      <source>give the set for its datum in OPERATION: {choices}.</source>
      <translation>u OPERATION zadajte skup za njegov datum: {choices}.</translation>
    </message>
    <message>
      <source>go to WGS84 first, with TARGET_CRS set to EPSG:4326 and OPERATION to {text}</source>
      <translation>najprije prijeđite u WGS84, tako da TARGET_CRS postavite na EPSG:4326, a OPERATION na {text}</translation>
    </message>
    <message>
      <source>give a set in OPERATION.</source>
      <translation>zadajte skup u OPERATION.</translation>
    </message>
    <message>
      <source>The data is too near a border for the map to tell its country, and {code} is for {area}. If the data is in {country}, set OPERATION to {other}.</source>
      <translation>Podaci su preblizu granici da bi im se s karte odredila država, a {code} je za područje: {area}. Ako je država podataka {country}, u OPERATION upišite {other}.</translation>
    </message>
    <message>
      <source>EPSG has a more accurate grid here: {grid}, {quality}. To use it, get its file, {file}, and give that in SHIFT_GRID.</source>
      <translation>EPSG ovdje ima točniju mrežu: {grid}, {quality}. Da biste je upotrijebili, nabavite njezinu datoteku, {file}, i zadajte je u SHIFT_GRID.</translation>
    </message>
    <message>
      <source>good to {metres} m</source>
      <translation>točnosti {metres} m</translation>
    </message>
    <message>
      <source>which defines the link between the datums</source>
      <translation>koja definira vezu između tih datuma</translation>
    </message>
    <message>
      <source>{code} leads from {source} to {target}, but the layer is on {layer} and the target on {other}. Choose one for these ellipsoids, or correct the CRSs.</source>
      <translation>{code} vodi iz {source} u {target}, ali sloj je na {layer}, a cilj na {other}. Odaberite nešto za te elipsoide ili ispravite sustave.</translation>
    </message>
    <message>
      <source>The CRSs call for {code} in its forward direction, from {source} to {target}. Turn REVERSE off.</source>
      <translation>CRS-ovi traže {code} u osnovnom smjeru, iz {source} u {target}. Isključite REVERSE.</translation>
    </message>
    <message>
      <source>The CRSs call for the reverse direction, so that is used.</source>
      <translation>CRS-ovi traže obrnuti smjer, pa se on koristi.</translation>
    </message>
    <message>
      <source>Set TARGET_CRS: these parameters do not say where they lead.</source>
      <translation>Postavite TARGET_CRS: ovi parametri ne kažu kamo vode.</translation>
    </message>
    <message>
      <source>From {source}, on the datum {old}, to {target}, on the datum {new}.</source>
      <translation>Iz {source}, u datumu {old}, u {target}, u datumu {new}.</translation>
    </message>
    <message>
      <source>any datum</source>
      <translation>bilo koji datum</translation>
    </message>
    <message>
      <source>unknown, on {ellipsoid}</source>
      <translation>nepoznatom, na elipsoidu {ellipsoid}</translation>
    </message>
    <message>
      <source>{code} is defined for the datum {own}. {crs} is on {datum}, which is taken as the same, with no further shift. {cost}</source>
      <translation>{code} je određen za datum {own}. {crs} je u datumu {datum}, koji se uzima kao isti, bez daljnjeg pomaka. {cost}</translation>
    </message>
    <message>
      <source>How far apart they are here is not known.</source>
      <translation>Nije poznato koliko se ovdje razlikuju.</translation>
    </message>
    <message>
      <source>The stated accuracy includes {gap} m for that.</source>
      <translation>Navedena točnost zbog toga uključuje {gap} m.</translation>
    </message>
    <message>
      <source>A grid holds no heights, and {crs} is geocentric. Use a parameter set.</source>
      <translation>Mreža ne sadrži visine, a {crs} je geocentrični sustav. Upotrijebite skup parametara.</translation>
    </message>
    <message>
      <source>The grid {name} was saved for {own}, and would put {crs} up to 1 m off, since each zone of układ 1965 has its own correction. Save a grid for that CRS.</source>
      <translation>Mreža {name} spremljena je za {own} i pomaknula bi {crs} do 1 m, jer svaka zona sustava 1965 ima svoju korekciju. Spremite mrežu za taj sustav.</translation>
    </message>
    <message>
      <source>The grid {name} does not say which datum it starts from, and is applied forwards. If it was made for the way from {target} to {source}, turn REVERSE on.</source>
      <translation>Mreža {name} ne navodi od kojeg datuma polazi i primjenjuje se unaprijed. Ako je izrađena za smjer iz {target} u {source}, uključite REVERSE.</translation>
    </message>
    <message>
      <source>{code} holds only for coordinates at the epoch {epoch}.</source>
      <translation>{code} vrijedi samo za koordinate u epohi {epoch}.</translation>
    </message>
    <message>
      <source>This set does not change with time, so EPOCH has no effect.</source>
      <translation>Ovaj se skup ne mijenja s vremenom, pa EPOCH nema učinka.</translation>
    </message>
    <message>
      <source>EPOCH must be a decimal year from 1900 to 2200, such as 2024.5.</source>
      <translation>EPOCH mora biti decimalna godina od 1900 do 2200, npr. 2024.5.</translation>
    </message>
    <message>
      <source>{origin}, at epoch {epoch}</source>
      <translation>{origin}, u epohi {epoch}</translation>
    </message>
    <message>
      <source>Coordinates in {crs} drift with the plates, and {code} ignores that. In Europe it is about 1 m off. Set EPOCH to the date of the coordinates, in 'Migrate layer'. If that is set, no one set links these frames: go by way of ITRF2014 or ETRF2000, with EPOCH.</source>
      <translation>Koordinate u {crs} mijenjaju se s gibanjem ploča, a {code} to zanemaruje. U Europi je to odstupanje od oko 1 m. Postavite EPOCH na datum koordinata, u „Migriraj sloj”. Ako je postavljena, te okvire ne povezuje nijedan pojedinačni skup: idite preko ITRF2014 ili ETRF2000, uz EPOCH.</translation>
    </message>
    <message>
      <source>EPSG has deprecated {code}. Look for its successor.</source>
      <translation>EPSG je povukao {code}. Potražite njegova nasljednika.</translation>
    </message>
    <message>
      <source>No known parameter set for this datum covers the data. {cause} Or name a set in OPERATION.</source>
      <translation>Nijedan poznati skup parametara za ovaj datum ne pokriva podatke. {cause} Ili zadajte skup u OPERATION.</translation>
    </message>
    <message>
      <source>The CRS on Krasowski names no datum that is known, and the data is not clearly in Poland. The datums lie metres apart, so find out which it is. Then assign a CRS that names it, or give its set in OPERATION: {choices}.</source>
      <translation>CRS na elipsoidu Krasovskog ne navodi poznat datum, a nije sigurno da su podaci u Poljskoj. Datumi se razlikuju više metara, pa utvrdite o kojem je riječ. Zatim dodijelite CRS koji ga navodi ili zadajte njegov skup u OPERATION: {choices}.</translation>
    </message>
    <message>
      <source>With no TARGET_CRS, the datum {datum} was chosen, as the one with the most accurate set here. Set TARGET_CRS if you need another.</source>
      <translation>Bez TARGET_CRS odabran je datum {datum}, jer ovdje ima najtočniji skup. Postavite TARGET_CRS ako trebate drugi.</translation>
    </message>
    <message>
      <source>The same +towgs84 is in use for {datum}. If the data is on that datum, assign a CRS that names it, or set OPERATION to {code}.</source>
      <translation>Isti se +towgs84 koristi za {datum}. Ako su podaci u tom datumu, dodijelite CRS koji ga navodi ili postavite OPERATION na {code}.</translation>
    </message>
    <message>
      <source>In Ukraine the published sets for the datum of SK-42 and SK-63 disagree by several metres. For better than that, fit to control points.</source>
      <translation>U Ukrajini se objavljeni skupovi za datum sustava SK-42 i SK-63 razlikuju nekoliko metara. Za bolji rezultat uklopite podatke na identične točke.</translation>
    </message>
    <message>
      <source>{code} is defined for {area}, and the data is in {country}, so it can be metres off. Check the layer's CRS, or fit to control points.</source>
      <translation>{code} je određen za područje {area}, a podaci su u državi {country}, pa može odstupati više metara. Provjerite CRS sloja ili uklopite podatke na identične točke.</translation>
    </message>
    <message>
      <source>0.03 m, at most 0.20 m</source>
      <translation>0,03 m, najviše 0,20 m</translation>
    </message>
    <message>
      <source>The global correction of układ 1965, zone {zone} (R. J. Kadaj, 2003), {direction}.</source>
      <translation>Globalna korekcija sustava 1965, zona {zone} (R. J. Kadaj, 2003), {direction}.</translation>
    </message>
    <message>
      <source>from mathematical to catalogue coordinates</source>
      <translation>iz matematičkih u kataloške koordinate</translation>
    </message>
    <message>
      <source>from catalogue to mathematical coordinates</source>
      <translation>iz kataloških u matematičke koordinate</translation>
    </message>
    <message>
      <source>Global correction</source>
      <translation>Globalna korekcija</translation>
    </message>
    <message>
      <source>it lies outside the domain of the global correction of zone {zone}; check the CRS, or turn CORRECTION off</source>
      <translation>leži izvan područja globalne korekcije zone {zone}; provjerite CRS ili isključite CORRECTION</translation>
    </message>
    <message>
      <source>Both CRSs are on one datum.</source>
      <translation>Oba su CRS-a u istom datumu.</translation>
    </message>
    <message>
      <source>Some features lie outside the area of use of {code} ({area}). Their coordinates can be far less accurate than stated.</source>
      <translation>Neki objekti leže izvan područja uporabe {code} ({area}). Njihove koordinate mogu biti mnogo manje točne nego što je navedeno.</translation>
    </message>
    <message>
      <source>The grid {name} (SHA-256 {sha256})</source>
      <translation>Mreža {name} (SHA-256 {sha256})</translation>
    </message>
    <message>
      <source>{origin}, {direction}.</source>
      <translation>{origin}, {direction}.</translation>
    </message>
    <message>
      <source>it lies outside the grid {name}, or the geoid's</source>
      <translation>leži izvan mreže {name} ili mreže geoida</translation>
    </message>
    <message>
      <source>it lies outside the grid {name}</source>
      <translation>leži izvan mreže {name}</translation>
    </message>
    <message>
      <source>A grid holds no heights, so ellipsoidal heights stay those of the old datum, which can be tens of metres off. Use a parameter set for them. If they are above sea level, set HEIGHT_TYPE.</source>
      <translation>Mreža ne sadrži visine, pa elipsoidne visine ostaju one starog datuma, što može odstupati desetke metara. Za njih upotrijebite skup parametara. Ako su nadmorske, postavite HEIGHT_TYPE.</translation>
    </message>
    <message>
      <source>Heights from {old} to {new}, by the difference of GUGiK's quasigeoids of 2011.</source>
      <translation>Visine iz {old} u {new}, iz razlike GUGiK-ovih kvazigeoida iz 2011.</translation>
    </message>
    <message>
      <source>it has a height, and lies outside Poland's quasigeoids</source>
      <translation>ima visinu, a leži izvan poljskih kvazigeoida</translation>
    </message>
    <message>
      <source>{step} Układ 1965 is projected with the official formula of G-1.10.</source>
      <translation>{step} Sustav 1965 projiciran je službenom formulom iz G-1.10.</translation>
    </message>
    <message>
      <source>it lies where {crs} has no latitude and longitude</source>
      <translation>leži ondje gdje {crs} nema širine i dužine</translation>
    </message>
    <message>
      <source>its latitude is past 90° or its longitude past 360°</source>
      <translation>širina mu prelazi 90° ili dužina 360°</translation>
    </message>
    <message>
      <source>From {crs} to latitude and longitude on its datum.</source>
      <translation>Iz {crs} u širinu i dužinu u istom datumu.</translation>
    </message>
    <message>
      <source>From latitude and longitude to {crs}.</source>
      <translation>Iz širine i dužine u {crs}.</translation>
    </message>
  </context>
</TS>
