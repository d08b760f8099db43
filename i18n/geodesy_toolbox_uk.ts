<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="uk" sourcelanguage="en">
  <context>
    <name>GeodesyToolbox</name>
    <message>
      <source>Migrate old data</source>
      <translation>Перенесення старих даних</translation>
    </message>
    <message>
      <source>Prepare and check a migration</source>
      <translation>Підготовка й перевірка міграції</translation>
    </message>
    <message>
      <source>Datum transformations</source>
      <translation>Перетворення датумів</translation>
    </message>
    <message>
      <source>Fitting</source>
      <translation>Припасування</translation>
    </message>
    <message>
      <source>Coordinates</source>
      <translation>Координати</translation>
    </message>
    <message>
      <source>Ellipsoid geometry and gravity</source>
      <translation>Геометрія еліпсоїда та сила тяжіння</translation>
    </message>
    <message>
      <source>Fields:</source>
      <translation>Поля:</translation>
    </message>
    <message>
      <source>The run was cancelled, so the output is incomplete.</source>
      <translation>Виконання скасовано, тому результат неповний.</translation>
    </message>
    <message>
      <source>Number of failed features</source>
      <translation>Кількість необчислених об'єктів</translation>
    </message>
    <message>
      <source>Number of features that differ</source>
      <translation>Кількість об'єктів, що відрізняються</translation>
    </message>
    <message>
      <source>Order, attributes and M values pass through to the output.</source>
      <translation>Порядок, атрибути та значення M переходять у результат.</translation>
    </message>
    <message>
      <source>Input layer</source>
      <translation>Вхідний шар</translation>
    </message>
    <message>
      <source>Put before the name of each new field. An existing field is never overwritten.</source>
      <translation>Додається перед назвою кожного нового поля. Наявне поле ніколи не перезаписується.</translation>
    </message>
    <message>
      <source>Field prefix</source>
      <translation>Префікс полів</translation>
    </message>
    <message>
      <source>It may not overwrite an input.</source>
      <translation>Не може перезаписувати вхідні дані.</translation>
    </message>
    <message>
      <source>{name} is needed. Give it a value.</source>
      <translation>Потрібен параметр {name}. Задайте його значення.</translation>
    </message>
    <message>
      <source>{name} must be above 0, or left empty.</source>
      <translation>{name}: задайте значення, більше за 0, або залиште порожнім.</translation>
    </message>
    <message>
      <source>{name} must be a whole number from 0 to {highest}.</source>
      <translation>{name} має бути цілим числом від 0 до {highest}.</translation>
    </message>
    <message>
      <source>{name} must be true or false.</source>
      <translation>{name} має бути true або false.</translation>
    </message>
    <message>
      <source>{name}: '{value}' cannot be found or read. Check the spelling.</source>
      <translation>{name}: не вдалося знайти чи прочитати «{value}». Перевірте написання.</translation>
    </message>
    <message>
      <source>a temporary layer</source>
      <translation>тимчасовий шар</translation>
    </message>
    <message>
      <source>{target} is left as it was.</source>
      <translation>{target} лишається без змін.</translation>
    </message>
    <message>
      <source>{output} would overwrite {input} ({path}). Choose another file or table.</source>
      <translation>Запис у {output} знищив би {input} ({path}). Виберіть інший файл або таблицю.</translation>
    </message>
    <message>
      <source>{output} would replace the data of '{layer}', which is being edited. Stop editing it, or choose another file or table.</source>
      <translation>Запис у {output} замінив би дані шару «{layer}», який зараз редагують. Завершіть редагування або виберіть інший файл чи таблицю.</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>Усі файли</translation>
    </message>
    <message>
      <source>One self-contained HTML file, fit for printing.</source>
      <translation>Один самодостатній файл HTML, придатний до друку.</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Звіт</translation>
    </message>
    <message>
      <source>Add degrees, minutes, seconds</source>
      <translation>Додати градуси, мінути, секунди</translation>
    </message>
    <message>
      <source>Adds each point's latitude and longitude as text.</source>
      <translation>Додає широту й довготу кожної точки як текст.</translation>
    </message>
    <message>
      <source>They are on the layer's own datum. Five decimals of a second are 0.3 mm.</source>
      <translation>Вони подані в датумі шару. П'ятий десятковий знак секунди — це 0,3 мм.</translation>
    </message>
    <message>
      <source>dms,sexagesimal,latitude,longitude,format</source>
      <translation>гмс,градуси мінути секунди,широта,довгота,формат</translation>
    </message>
    <message>
      <source>Points with DMS</source>
      <translation>Точки з ГМС</translation>
    </message>
    <message>
      <source>geodetic latitude</source>
      <translation>геодезична широта</translation>
    </message>
    <message>
      <source>longitude from Greenwich</source>
      <translation>довгота від Гринвіча</translation>
    </message>
    <message>
      <source>Decimals of a second</source>
      <translation>Десяткові знаки секунди</translation>
    </message>
    <message>
      <source>From 0 to 10.</source>
      <translation>Від 0 до 10.</translation>
    </message>
    <message>
      <source>Style</source>
      <translation>Запис</translation>
    </message>
    <message>
      <source>'Import coordinate list' reads each of them back.</source>
      <translation>«Імпортувати список координат» читає кожен із них.</translation>
    </message>
    <message>
      <source>Add ECEF coordinates</source>
      <translation>Додати геоцентричні координати (ECEF)</translation>
    </message>
    <message>
      <source>Adds the Earth-centred, Earth-fixed X, Y and Z of each point.</source>
      <translation>Додає геоцентричні координати X, Y і Z кожної точки.</translation>
    </message>
    <message>
      <source>The coordinates are on the layer's own datum. Heights come from the height field, else from Z, else from the default height.</source>
      <translation>Координати подані в датумі шару. Висоти беруться з поля висоти, інакше з Z, інакше з типової висоти.</translation>
    </message>
    <message>
      <source>ecef,xyz,geocentric,cartesian,gnss</source>
      <translation>ecef,xyz,геоцентричні,декартові,gnss</translation>
    </message>
    <message>
      <source>Points with ECEF</source>
      <translation>Точки з ECEF</translation>
    </message>
    <message>
      <source>towards the Greenwich meridian on the equator</source>
      <translation>до Гринвіцького меридіана на екваторі</translation>
    </message>
    <message>
      <source>towards 90° east on the equator</source>
      <translation>до 90° східної довготи на екваторі</translation>
    </message>
    <message>
      <source>towards the north pole</source>
      <translation>до північного полюса</translation>
    </message>
    <message>
      <source>Add local east, north, up</source>
      <translation>Додати топоцентричні координати (ENU)</translation>
    </message>
    <message>
      <source>Adds each point's position as seen from an origin.</source>
      <translation>Додає положення кожної точки відносно початку координат.</translation>
    </message>
    <message>
      <source>Up is the ellipsoid's normal at the origin. Refraction and the deflection of the vertical are not modelled. An angle that is undefined, as at the origin, is NULL.</source>
      <translation>Вісь угору — нормаль до еліпсоїда в початку координат. Рефракція та відхилення прямовисної лінії не враховуються. Невизначений кут, як у початку координат, дорівнює NULL.</translation>
    </message>
    <message>
      <source>enu,topocentric,local,azimuth,elevation,slant</source>
      <translation>enu,топоцентричні,локальні,азимут,кут нахилу,похила відстань</translation>
    </message>
    <message>
      <source>Points with ENU</source>
      <translation>Точки з ENU</translation>
    </message>
    <message>
      <source>east</source>
      <translation>на схід</translation>
    </message>
    <message>
      <source>north</source>
      <translation>на північ</translation>
    </message>
    <message>
      <source>up</source>
      <translation>угору</translation>
    </message>
    <message>
      <source>clockwise from north</source>
      <translation>від півночі за годинниковою стрілкою</translation>
    </message>
    <message>
      <source>above the horizon</source>
      <translation>над горизонтом</translation>
    </message>
    <message>
      <source>straight distance</source>
      <translation>відстань по прямій</translation>
    </message>
    <message>
      <source>Origin</source>
      <translation>Початок координат</translation>
    </message>
    <message>
      <source>x,y in the layer's CRS, or x,y [EPSG:code].</source>
      <translation>x,y у СК шару або x,y [EPSG:код].</translation>
    </message>
    <message>
      <source>Height of the origin (m)</source>
      <translation>Висота початку координат (м)</translation>
    </message>
    <message>
      <source>Of the same type as the layer's heights.</source>
      <translation>Того самого типу, що й висоти шару.</translation>
    </message>
    <message>
      <source>ORIGIN is outside the geoid grid. Use a grid that covers it.</source>
      <translation>ORIGIN лежить поза сіткою геоїда. Візьміть сітку, що його охоплює.</translation>
    </message>
    <message>
      <source>Origin: latitude {lat}°, longitude {lon}°, ellipsoidal height {h} m.</source>
      <translation>Початок координат: широта {lat}°, довгота {lon}°, еліпсоїдальна висота {h} м.</translation>
    </message>
    <message>
      <source>Editing in place changes Z alone. Leave HEIGHT_FIELD empty.</source>
      <translation>Редагування на місці змінює лише Z. Залиште HEIGHT_FIELD порожнім.</translation>
    </message>
    <message>
      <source>Editing in place cannot record the new type of the heights. Set HEIGHT_TYPE when you work on this layer.</source>
      <translation>Редагування на місці не може записати новий тип висот. Працюючи з цим шаром, задавайте HEIGHT_TYPE.</translation>
    </message>
    <message>
      <source>Feature {id} is left unchanged: {cause}.</source>
      <translation>Об'єкт {id} залишено без змін: {cause}.</translation>
    </message>
    <message>
      <source>Convert heights</source>
      <translation>Перерахувати висоти</translation>
    </message>
    <message>
      <source>Converts between ellipsoidal heights and heights above sea level.</source>
      <translation>Перераховує еліпсоїдальні висоти у висоти над рівнем моря й навпаки.</translation>
    </message>
    <message>
      <source>H = h - N, with N interpolated in a geoid grid. Z is converted for any geometry, and single points also get the fields below. With a height field, Z stays as it is.
A feature outside the grid or on NoData fails: it is never given N = 0.</source>
      <translation>H = h - N, де N інтерпольовано із сітки геоїда. Z перераховується для будь-якої геометрії, а окремі точки отримують і наведені нижче поля. Якщо задано поле висоти, Z не змінюється.
Об'єкт поза сіткою або на NoData не обчислюється: він ніколи не отримує N = 0.</translation>
    </message>
    <message>
      <source>geoid,quasigeoid,orthometric,normal height,ellipsoidal,sea level,egm96</source>
      <translation>геоїд,квазігеоїд,ортометрична,нормальна висота,еліпсоїдальна,рівень моря,egm96</translation>
    </message>
    <message>
      <source>Converted heights</source>
      <translation>Перераховані висоти</translation>
    </message>
    <message>
      <source>geoid height N</source>
      <translation>висота геоїда N</translation>
    </message>
    <message>
      <source>ellipsoidal height</source>
      <translation>еліпсоїдальна висота</translation>
    </message>
    <message>
      <source>height above sea level</source>
      <translation>висота над рівнем моря</translation>
    </message>
    <message>
      <source>Direction</source>
      <translation>Напрямок</translation>
    </message>
    <message>
      <source>GNSS gives ellipsoidal heights. Maps and levelling give them above sea level.</source>
      <translation>GNSS дає еліпсоїдальні висоти. Карти й нівелювання — висоти над рівнем моря.</translation>
    </message>
    <message>
      <source>Ellipsoidal to above sea level</source>
      <translation>З еліпсоїдальних у висоти над рівнем моря</translation>
    </message>
    <message>
      <source>Above sea level to ellipsoidal</source>
      <translation>З висот над рівнем моря в еліпсоїдальні</translation>
    </message>
    <message>
      <source>A geocentric Z is no height. Run 'Points from ECEF coordinates' first.</source>
      <translation>Геоцентричне Z не є висотою. Спершу запустіть «Точки з координат ECEF».</translation>
    </message>
    <message>
      <source>Lines and polygons need their heights in Z, with no HEIGHT_FIELD. Run 'Set Z value' first.</source>
      <translation>Лінії та полігони повинні мати висоти в Z, без HEIGHT_FIELD. Спершу запустіть «Set Z value».</translation>
    </message>
    <message>
      <source>The layer says that Z is of the new type already. Check DIRECTION.</source>
      <translation>За даними шару Z уже має новий тип висоти. Перевірте DIRECTION.</translation>
    </message>
    <message>
      <source>The layer has no heights, so h_ell and h_sea are those of a height of 0 m, and only geoid_n tells of the place. Set HEIGHT_FIELD.</source>
      <translation>Шар не має висот, тому h_ell і h_sea відповідають висоті 0 м, а місце характеризує лише geoid_n. Задайте HEIGHT_FIELD.</translation>
    </message>
    <message>
      <source>Export coordinate list</source>
      <translation>Експортувати список координат</translation>
    </message>
    <message>
      <source>Writes a text list, nr X Y H, for a controller or a CAD program.</source>
      <translation>Записує текстовий список, № X Y H, для контролера або САПР.</translation>
    </message>
    <message>
      <source>Lines and polygons give their numbered vertices, with shared ones once. 'Import coordinate list' reads the result back unchanged.</source>
      <translation>Лінії й полігони дають пронумеровані вершини, спільні лише раз. Алгоритм «Імпортувати список координат» читає результат без змін.</translation>
    </message>
    <message>
      <source>csv,txt,export,text,points,vertices,stakeout,controller,cad</source>
      <translation>csv,txt,експорт,каталог,точки,вершини,розмічування,контролер</translation>
    </message>
    <message>
      <source>spaces</source>
      <translation>пробіли</translation>
    </message>
    <message>
      <source>tab</source>
      <translation>табуляція</translation>
    </message>
    <message>
      <source>It names the axes, so that their order cannot be mistaken.</source>
      <translation>Він називає осі, тож їхній порядок не сплутати.</translation>
    </message>
    <message>
      <source>Id field</source>
      <translation>Поле з номером</translation>
    </message>
    <message>
      <source>Without it, the points are numbered from 1.</source>
      <translation>Без нього точки нумеруються від 1.</translation>
    </message>
    <message>
      <source>Automatic is the CRS's own order.</source>
      <translation>Автоматично означає власний порядок системи координат.</translation>
    </message>
    <message>
      <source>Decimals</source>
      <translation>Десяткові знаки</translation>
    </message>
    <message>
      <source>By default 3, or 9 for degrees.</source>
      <translation>Типово 3, а для градусів 9.</translation>
    </message>
    <message>
      <source>Separator</source>
      <translation>Роздільник</translation>
    </message>
    <message>
      <source>Between the columns.</source>
      <translation>Між стовпцями.</translation>
    </message>
    <message>
      <source>Further columns</source>
      <translation>Додаткові стовпці</translation>
    </message>
    <message>
      <source>They follow the coordinates.</source>
      <translation>Вони йдуть після координат.</translation>
    </message>
    <message>
      <source>Write a header</source>
      <translation>Записати заголовок</translation>
    </message>
    <message>
      <source>Coordinate list</source>
      <translation>Список координат</translation>
    </message>
    <message>
      <source>A text file in UTF-8.</source>
      <translation>Текстовий файл в UTF-8.</translation>
    </message>
    <message>
      <source>line number in the file</source>
      <translation>номер рядка у файлі</translation>
    </message>
    <message>
      <source>the line as it stands</source>
      <translation>рядок у початковому вигляді</translation>
    </message>
    <message>
      <source>what is wrong with it</source>
      <translation>у чому помилка</translation>
    </message>
    <message>
      <source>Import coordinate list</source>
      <translation>Імпортувати список координат</translation>
    </message>
    <message>
      <source>Reads a text list of coordinates, in the forms that surveyors save.</source>
      <translation>Читає текстовий список координат у формах, у яких його зберігають геодезисти.</translation>
    </message>
    <message>
      <source>Give the list's CRS. It may be left empty only for metres in a local grid.
The encoding, separator, columns and axis order are detected, and stated in the log. Where a file can be read in two ways, it is refused, with the parameter that settles it.
The height becomes Z, and other columns are kept as text. Geocentric X, Y, Z give points in the geographic CRS of the datum.</source>
      <translation>Задайте систему координат списку. Її можна не задавати лише для метрів у місцевій системі.
Кодування, роздільник, стовпці та порядок осей визначаються автоматично й записуються в журнал. Файл, який можна прочитати двояко, відхиляється із зазначенням параметра, що це вирішує.
Висота стає Z, а решта стовпців зберігається як текст. Геоцентричні X, Y, Z дають точки в географічній СК датуму.</translation>
    </message>
    <message>
      <source>csv,txt,import,text,dms,points,survey</source>
      <translation>csv,txt,імпорт,текст,гмс,точки,каталог</translation>
    </message>
    <message>
      <source>id of the point</source>
      <translation>номер точки</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>Автоматично</translation>
    </message>
    <message>
      <source>Decimal degrees</source>
      <translation>Десяткові градуси</translation>
    </message>
    <message>
      <source>Gon</source>
      <translation>Гони</translation>
    </message>
    <message>
      <source>Radians</source>
      <translation>Радіани</translation>
    </message>
    <message>
      <source>A text file or a workbook, with one point on each line.</source>
      <translation>Текстовий файл або книга, з однією точкою в рядку.</translation>
    </message>
    <message>
      <source>CRS</source>
      <translation>Система координат</translation>
    </message>
    <message>
      <source>The CRS that the coordinates are in. Latitudes and longitudes always need one, and so do geocentric coordinates.</source>
      <translation>Система, в якій задано координати. Для широт і довгот вона потрібна завжди, як і для геоцентричних координат.</translation>
    </message>
    <message>
      <source>Or type the points</source>
      <translation>Або введіть точки</translation>
    </message>
    <message>
      <source>A few rows, in place of a file.</source>
      <translation>Кілька рядків замість файлу.</translation>
    </message>
    <message>
      <source>Sheet</source>
      <translation>Аркуш</translation>
    </message>
    <message>
      <source>Of a workbook: its name, or its number from 1.</source>
      <translation>У книзі: його назва або номер від 1.</translation>
    </message>
    <message>
      <source>Columns</source>
      <translation>Стовпці</translation>
    </message>
    <message>
      <source>In order, such as id,north,east,h. Choose from id, lat, lon, north, east, h, x, y, z (geocentric), lat_d, lat_m, lat_s, lon_d, lon_m, lon_s, and - for a plain attribute.</source>
      <translation>По порядку, наприклад id,north,east,h. На вибір: id, lat, lon, north, east, h, x, y, z (геоцентричні), lat_d, lat_m, lat_s, lon_d, lon_m, lon_s і - для звичайного атрибута.</translation>
    </message>
    <message>
      <source>Angle format</source>
      <translation>Формат кутів</translation>
    </message>
    <message>
      <source>Automatic reads decimal degrees, and DMS with any separators.</source>
      <translation>Автоматичний режим читає десяткові градуси та ГМС із будь-якими роздільниками.</translation>
    </message>
    <message>
      <source>Encoding</source>
      <translation>Кодування</translation>
    </message>
    <message>
      <source>Such as utf-8, cp1250 or iso-8859-2.</source>
      <translation>Наприклад utf-8, cp1250 або iso-8859-2.</translation>
    </message>
    <message>
      <source>Imported points</source>
      <translation>Імпортовані точки</translation>
    </message>
    <message>
      <source>Rejected rows</source>
      <translation>Відхилені рядки</translation>
    </message>
    <message>
      <source>Each bad row, with the fields line, text and reason.</source>
      <translation>Кожен помилковий рядок із полями line, text і reason.</translation>
    </message>
    <message>
      <source>Give the list either in INPUT or in TEXT.</source>
      <translation>Задайте список або в INPUT, або в TEXT.</translation>
    </message>
    <message>
      <source>Set CRS, such as EPSG:4326 for latitudes and longitudes on WGS84. Only for metres in a local grid, leave it empty and set AXIS_ORDER.</source>
      <translation>Задайте CRS, наприклад EPSG:4326 для широт і довгот у WGS84. Лише для метрів у місцевій системі залиште порожнім і задайте AXIS_ORDER.</translation>
    </message>
    <message>
      <source>Points from ECEF coordinates</source>
      <translation>Точки з координат ECEF</translation>
    </message>
    <message>
      <source>Turns geocentric X, Y and Z into points on the map.</source>
      <translation>Перетворює геоцентричні X, Y і Z на точки на карті.</translation>
    </message>
    <message>
      <source>X, Y and Z come from three fields, else from the points of a layer in a geocentric CRS. The datum does not change. Z of the result is the ellipsoidal height.</source>
      <translation>X, Y і Z беруться з трьох полів або з точок шару в геоцентричній СК. Датум не змінюється. Z результату — еліпсоїдальна висота.</translation>
    </message>
    <message>
      <source>Points from ECEF</source>
      <translation>Точки з X, Y, Z</translation>
    </message>
    <message>
      <source>In metres. Leave all three empty for a layer in a geocentric CRS.</source>
      <translation>У метрах. Для шару в геоцентричній СК залиште всі три порожніми.</translation>
    </message>
    <message>
      <source>{axis} field</source>
      <translation>Поле {axis}</translation>
    </message>
    <message>
      <source>Target CRS</source>
      <translation>Цільова система координат</translation>
    </message>
    <message>
      <source>X, Y and Z must be on its datum.</source>
      <translation>X, Y і Z мають бути в її датумі.</translation>
    </message>
    <message>
      <source>it has no place in {crs}</source>
      <translation>він не має положення в {crs}</translation>
    </message>
    <message>
      <source>Choose three different fields in X_FIELD, Y_FIELD and Z_FIELD. Only a layer of points with Z in a geocentric CRS needs none.</source>
      <translation>Виберіть три різні поля в X_FIELD, Y_FIELD і Z_FIELD. Їх не потребує лише шар точок із Z у геоцентричній СК.</translation>
    </message>
    <message>
      <source>The layer is on {own} and TARGET_CRS on {other}. To change the datum, use 'Helmert transformation'.</source>
      <translation>Шар на еліпсоїді {own}, а TARGET_CRS — на {other}. Щоб змінити датум, скористайтеся алгоритмом «Перетворення Гельмерта».</translation>
    </message>
    <message>
      <source>Helmert transformation</source>
      <translation>Перетворення Гельмерта</translation>
    </message>
    <message>
      <source>Moves a layer to another datum, by EPSG's parameters or your own.</source>
      <translation>Переводить шар в інший датум за параметрами EPSG або власними.</translation>
    </message>
    <message>
      <source>Choose published parameters in OPERATION, or type your own seven numbers under Advanced parameters. Those from EPSG run in the direction that the two CRSs imply.
Ellipsoidal heights are transformed. Heights above sea level are kept.</source>
      <translation>Виберіть опубліковані параметри в OPERATION або введіть власні сім чисел у додаткових параметрах. Параметри з EPSG діють у напрямку, що випливає з обох СК.
Еліпсоїдальні висоти перетворюються. Висоти над рівнем моря зберігаються.</translation>
    </message>
    <message>
      <source>datum,transform,seven parameters,bursa-wolf,molodensky-badekas,towgs84,itrf</source>
      <translation>датум,перетворення,сім параметрів,бурса-вольф,молоденський-бадекас,towgs84,itrf</translation>
    </message>
    <message>
      <source>Transformed</source>
      <translation>Перетворений шар</translation>
    </message>
    <message>
      <source>In metres.</source>
      <translation>У метрах.</translation>
    </message>
    <message>
      <source>In arc-seconds. Rotations need a convention.</source>
      <translation>У кутових секундах. Для поворотів потрібна угода про знаки.</translation>
    </message>
    <message>
      <source>Datum shift parameters</source>
      <translation>Параметри переходу між датумами</translation>
    </message>
    <message>
      <source>G-1.10, EPSG:3963, +proj=helmert …, +proj=molobadekas … or +towgs84=….</source>
      <translation>G-1.10, EPSG:3963, +proj=helmert …, +proj=molobadekas … або +towgs84=….</translation>
    </message>
    <message>
      <source>Translation {axis} (m)</source>
      <translation>Зсув {axis} (м)</translation>
    </message>
    <message>
      <source>Rotation {axis} (″)</source>
      <translation>Поворот {axis} (″)</translation>
    </message>
    <message>
      <source>Scale change (ppm)</source>
      <translation>Зміна масштабу (ppm)</translation>
    </message>
    <message>
      <source>In parts per million: the factor 0.99999057 is -9.43.</source>
      <translation>У мільйонних частках: коефіцієнт 0.99999057 — це -9.43.</translation>
    </message>
    <message>
      <source>Rotation matrix</source>
      <translation>Матриця повороту</translation>
    </message>
    <message>
      <source>Use the one that the parameters were estimated with.</source>
      <translation>Виберіть ту, з якою визначено параметри.</translation>
    </message>
    <message>
      <source>Small-angle</source>
      <translation>Для малих кутів</translation>
    </message>
    <message>
      <source>Exact, as in PROJ</source>
      <translation>Точна, як у PROJ</translation>
    </message>
    <message>
      <source>Exact, Rx·Ry·Rz</source>
      <translation>Точна, Rx·Ry·Rz</translation>
    </message>
    <message>
      <source>Give either OPERATION or the numbers TX to SCALE: one of the two. {hint}</source>
      <translation>Задайте або OPERATION, або числа від TX до SCALE: щось одне. {hint}</translation>
    </message>
    <message>
      <source>Parameters as typed</source>
      <translation>Введені параметри</translation>
    </message>
    <message>
      <source>CONVENTION and MATRIX are ignored: the set in OPERATION has its own.</source>
      <translation>CONVENTION і MATRIX не враховано: набір в OPERATION має власні.</translation>
    </message>
    <message>
      <source>EPSG has no Helmert set between these datums where the data lies.</source>
      <translation>EPSG не має набору Гельмерта між цими датумами там, де лежать дані.</translation>
    </message>
    <message>
      <source>These sets fit the CRSs and the data, the best first: {sets}.</source>
      <translation>Ці набори відповідають СК і даним, від найкращого: {sets}.</translation>
    </message>
    <message>
      <source>Krasowski to GRS80</source>
      <translation>З еліпсоїда Красовського на GRS80</translation>
    </message>
    <message>
      <source>Moves a layer from the Krasowski ellipsoid to GRS80 or WGS84, or back.</source>
      <translation>Переводить шар з еліпсоїда Красовського на GRS80 чи WGS84 або назад.</translation>
    </message>
    <message>
      <source>Take this for the change of datum alone, which is good to about a metre. For a real map or register in układ 1965, take 'Migrate layer'. That also applies the global correction, which is off here by default, so the two results differ by decimetres.
The parameters are chosen from the layer's datum and extent: G-1.10 in Poland, with the official projection of układ 1965; for UCS-2000, its defining link to ITRF2000 or ETRS89; elsewhere EPSG's most accurate ones for the country. The log states which.
Ellipsoidal heights are transformed. Heights above sea level are kept.</source>
      <translation>Вибирайте цей алгоритм для самої лише зміни датуму, точність якої — близько метра. Для справжньої карти чи реєстру в системі 1965 виберіть «Перенести шар». Той алгоритм застосовує й глобальну корекцію, яку тут типово вимкнено, тож результати різняться на дециметри.
Параметри добираються за датумом і охопленням шару: G-1.10 у Польщі, з офіційною проєкцією системи 1965; для УСК-2000 — її визначальний зв'язок з ITRF2000 або ETRS89; деінде — найточніший набір EPSG для країни. Журнал зазначає, який саме.
Еліпсоїдальні висоти перетворюються. Висоти над рівнем моря зберігаються.</translation>
    </message>
    <message>
      <source>datum,transform,reproject,pulkovo,etrs89,1965,1942,sk-42,ucs-2000,poland,ukraine</source>
      <translation>датум,перетворення,перерахунок,пулково,etrs89,1965,1942,ск-42,уск-2000,польща,україна</translation>
    </message>
    <message>
      <source>The layer ({crs}) is on {own}, not on {wanted}. If its CRS is wrong, correct it with 'Assign projection'. To go from GRS80 to Krasowski turn REVERSE on, and otherwise off. For other datums use 'Helmert transformation'.</source>
      <translation>Шар ({crs}) на еліпсоїді {own}, а не {wanted}. Якщо його СК хибна, виправте її через «Assign projection». Для переходу з GRS80 на еліпсоїд Красовського увімкніть REVERSE, інакше вимкніть. Для інших датумів скористайтеся алгоритмом «Перетворення Гельмерта».</translation>
    </message>
    <message>
      <source>TARGET_CRS ({crs}) is on {own}. Choose one on {wanted}, or leave it empty.</source>
      <translation>TARGET_CRS ({crs}) на еліпсоїді {own}. Виберіть СК на еліпсоїді {wanted} або залиште порожнім.</translation>
    </message>
    <message>
      <source>Any CRS on the new datum. By default, latitudes and longitudes on it.</source>
      <translation>Будь-яка СК у новому датумі. Типово — широти й довготи в ньому.</translation>
    </message>
    <message>
      <source>For points, in metres: d_x, d_y, d_z, d_3d, d_north, d_east and d_h.</source>
      <translation>Для точок, у метрах: d_x, d_y, d_z, d_3d, d_north, d_east і d_h.</translation>
    </message>
    <message>
      <source>Reverse</source>
      <translation>У зворотному напрямку</translation>
    </message>
    <message>
      <source>Go the other way, by the true inverse.</source>
      <translation>Перейти в інший бік за точним оберненим перетворенням.</translation>
    </message>
    <message>
      <source>Add the shift as fields</source>
      <translation>Додати зміщення як поля</translation>
    </message>
    <message>
      <source>ADD_SHIFT is for points, so no fields are added to this layer.</source>
      <translation>ADD_SHIFT стосується точок, тому до цього шару поля не додано.</translation>
    </message>
    <message>
      <source>geocentric residual</source>
      <translation>геоцентричне відхилення</translation>
    </message>
    <message>
      <source>residual upwards</source>
      <translation>відхилення вгору</translation>
    </message>
    <message>
      <source>'{layer}' has no heights, so its points are put at the default height. The scale, the tilts and the shifts then absorb the true heights: use the result for horizontal positions near these points only, and never for heights.</source>
      <translation>«{layer}» не має висот, тому його точки розміщено на типовій висоті. Масштаб, нахили та зсуви тоді поглинають справжні висоти: використовуйте результат лише для планового положення поблизу цих точок і ніколи для висот.</translation>
    </message>
    <message>
      <source>'{layer}' is taken as X, Y, Z.</source>
      <translation>«{layer}» прийнято як X, Y, Z.</translation>
    </message>
    <message>
      <source>'{layer}' is converted to X, Y, Z on {ellipsoid}. Its heights are {kind}.</source>
      <translation>«{layer}» перераховано в X, Y, Z на еліпсоїді {ellipsoid}. Висоти: {kind}.</translation>
    </message>
    <message>
      <source>its weight is not above 0</source>
      <translation>його вага не більша за 0</translation>
    </message>
    <message>
      <source>its Z is not a number</source>
      <translation>його Z не є числом</translation>
    </message>
    <message>
      <source>Estimate Helmert parameters</source>
      <translation>Визначити параметри Гельмерта</translation>
    </message>
    <message>
      <source>Fits a 3D transformation to common points, and looks for blunders.</source>
      <translation>Визначає просторове перетворення за спільними точками та шукає грубі помилки.</translation>
    </message>
    <message>
      <source>Points in a geocentric CRS, or in none, are taken as X, Y, Z. Rotations may be of any size. Feed the output OPERATION to 'Helmert transformation' to apply the fit.
A suspect point is flagged and never dropped: exclude it yourself, and run again.</source>
      <translation>Точки в геоцентричній СК або без СК вважаються X, Y, Z. Повороти можуть бути будь-якої величини. Щоб застосувати результат, передайте OPERATION у «Перетворення Гельмерта».
Підозрілу точку позначено, але ніколи не відкинуто: виключіть її самі й запустіть знову.</translation>
    </message>
    <message>
      <source>helmert,least squares,control points,seven parameters,datum,residuals</source>
      <translation>гельмерт,найменші квадрати,спільні точки,сім параметрів,датум,відхилення</translation>
    </message>
    <message>
      <source>Model</source>
      <translation>Модель</translation>
    </message>
    <message>
      <source>Seven parameters need three points. A translation alone needs one.</source>
      <translation>Для семи параметрів потрібні три точки. Для самого зсуву — одна.</translation>
    </message>
    <message>
      <source>Seven parameters</source>
      <translation>Сім параметрів</translation>
    </message>
    <message>
      <source>Three parameters</source>
      <translation>Три параметри</translation>
    </message>
    <message>
      <source>Weight field</source>
      <translation>Поле ваги</translation>
    </message>
    <message>
      <source>A weight such as 1/σ² for each point. A script may name a target field.</source>
      <translation>Вага кожної точки, наприклад 1/σ². Скрипт може вказати поле цільового шару.</translation>
    </message>
    <message>
      <source>Target height field</source>
      <translation>Поле висоти цільових точок</translation>
    </message>
    <message>
      <source>Standard deviation of {name}</source>
      <translation>Стандартне відхилення {name}</translation>
    </message>
    <message>
      <source>Fitted: {operation}</source>
      <translation>Визначено: {operation}</translation>
    </message>
    <message>
      <source>X′ = C′ + factor·R·(X − C), where C and C′ are the centroids.</source>
      <translation>X′ = C′ + коефіцієнт·R·(X − C), де C і C′ — центри ваги.</translation>
    </message>
    <message>
      <source>Report of an estimate of Helmert parameters</source>
      <translation>Звіт про визначення параметрів Гельмерта</translation>
    </message>
    <message>
      <source>The common points are nearly on a line, so the fit is weak away from it.</source>
      <translation>Спільні точки лежать майже на прямій, тому далі від неї розв'язок ненадійний.</translation>
    </message>
    <message>
      <source>The rotation or the scale is far too large for a change of datum. If that is what this is, check the ids, the CRSs, and that no axes are swapped.</source>
      <translation>Поворот або масштаб надто великі для зміни датуму. Якщо йдеться про неї, перевірте номери, СК і порядок осей.</translation>
    </message>
    <message>
      <source>A translation, by least squares.</source>
      <translation>Зсув, методом найменших квадратів.</translation>
    </message>
    <message>
      <source>Seven parameters, by least squares. Convention: {convention}. R is the exact matrix, as in PROJ.</source>
      <translation>Сім параметрів, методом найменших квадратів. Угода: {convention}. R — точна матриця, як у PROJ.</translation>
    </message>
    <message>
      <source>Weights: {field}.</source>
      <translation>Ваги: {field}.</translation>
    </message>
    <message>
      <source>Local fit to common points</source>
      <translation>Локальне припасування до спільних точок</translation>
    </message>
    <message>
      <source>Moves a layer by a plane Helmert fit, and spreads its residuals.</source>
      <translation>Переносить шар плоским перетворенням Гельмерта й розподіляє його відхилення.</translation>
    </message>
    <message>
      <source>The input is in the CRS of the source points, and the output in that of the target points. Z and M stay as they are. The fields below are those of the residual layer.
A suspect point is flagged and never dropped: exclude it yourself, and run again.</source>
      <translation>Вхідний шар — у СК вихідних точок, а результат — у СК цільових. Z і M не змінюються. Поля нижче належать шару відхилень.
Підозрілу точку позначено, але ніколи не відкинуто: виключіть її самі й запустіть знову.</translation>
    </message>
    <message>
      <source>helmert,hausbrandt,control points,similarity,1965,2000,cadastre,residuals</source>
      <translation>гельмерт,гаусбрандт,спільні точки,подібність,1965,2000,кадастр,відхилення</translation>
    </message>
    <message>
      <source>Decides between Hausbrandt's correction and none, if INTERPOLATION is empty.</source>
      <translation>Обирає між поправкою Гаусбрандта та її відсутністю, якщо INTERPOLATION порожнє.</translation>
    </message>
    <message>
      <source>Of a table's new coordinates. By default, a CRS that they fit.</source>
      <translation>Система нових координат таблиці. Типово та, якій вони відповідають.</translation>
    </message>
    <message>
      <source>Apply Hausbrandt's correction</source>
      <translation>Застосувати поправку Гаусбрандта</translation>
    </message>
    <message>
      <source>Fitted</source>
      <translation>Після припасування</translation>
    </message>
    <message>
      <source>Rotation, anticlockwise (°)</source>
      <translation>Поворот проти годинникової стрілки (°)</translation>
    </message>
    <message>
      <source>Report of a local fit</source>
      <translation>Звіт про локальне припасування</translation>
    </message>
    <message>
      <source>The result has no CRS. Set TARGET_CRS to give it one.</source>
      <translation>Результат не має системи координат. Задайте TARGET_CRS, щоб її призначити.</translation>
    </message>
    <message>
      <source>Add meridian and parallel arcs</source>
      <translation>Додати дуги меридіана й паралелі</translation>
    </message>
    <message>
      <source>Adds each point's distance along its meridian and along its parallel.</source>
      <translation>Додає відстань кожної точки вздовж її меридіана та паралелі.</translation>
    </message>
    <message>
      <source>The arcs lie on the ellipsoid. They start at the equator and at Greenwich, unless you give another latitude or longitude.</source>
      <translation>Дуги лежать на еліпсоїді. Вони починаються від екватора та Гринвіча, якщо не задано іншу широту чи довготу.</translation>
    </message>
    <message>
      <source>arc,length,meridian,parallel,degree,distance</source>
      <translation>дуга,довжина,меридіан,паралель,градус,відстань</translation>
    </message>
    <message>
      <source>Points with arcs</source>
      <translation>Точки з дугами</translation>
    </message>
    <message>
      <source>along the meridian, positive northwards</source>
      <translation>уздовж меридіана, додатна на північ</translation>
    </message>
    <message>
      <source>along the parallel the short way, positive eastwards</source>
      <translation>уздовж паралелі коротшим шляхом, додатна на схід</translation>
    </message>
    <message>
      <source>length of a degree of latitude here</source>
      <translation>довжина градуса широти в цьому місці</translation>
    </message>
    <message>
      <source>length of a degree of longitude here</source>
      <translation>довжина градуса довготи в цьому місці</translation>
    </message>
    <message>
      <source>From latitude (°)</source>
      <translation>Від широти (°)</translation>
    </message>
    <message>
      <source>Where the meridian arc starts.</source>
      <translation>Початок дуги меридіана.</translation>
    </message>
    <message>
      <source>From longitude (°)</source>
      <translation>Від довготи (°)</translation>
    </message>
    <message>
      <source>Where the parallel arc starts, counted from Greenwich.</source>
      <translation>Початок дуги паралелі, відлічений від Гринвіча.</translation>
    </message>
    <message>
      <source>FROM_LATITUDE is past 90°</source>
      <translation>FROM_LATITUDE перевищує 90°</translation>
    </message>
    <message>
      <source>its rings cross or overlap, so it has no one area. Run 'Fix geometries'</source>
      <translation>його кільця перетинаються або накладаються, тож площа неоднозначна. Запустіть «Fix geometries»</translation>
    </message>
    <message>
      <source>Add areas</source>
      <translation>Додати площі</translation>
    </message>
    <message>
      <source>Adds each polygon's area on the map and on the ellipsoid.</source>
      <translation>Додає площу кожного полігона на площині проєкції та на еліпсоїді.</translation>
    </message>
    <message>
      <source>Holes, parts and circular arcs count. On the ellipsoid an edge is the geodesic between its two vertices, so densify a long edge that should follow a parallel or a grid line. The project's own ellipsoid and units play no part.</source>
      <translation>Ураховуються отвори, частини та дуги кола. На еліпсоїді сторона є геодезичною лінією між двома вершинами, тому згустіть довгу сторону, яка має йти паралеллю або лінією сітки. Еліпсоїд та одиниці проєкту не впливають на результат.</translation>
    </message>
    <message>
      <source>area,parcel,cadastre,geodesic,ellipsoidal,reduction</source>
      <translation>площа,ділянка,кадастр,геодезична,еліпсоїд,редукція</translation>
    </message>
    <message>
      <source>Polygons with areas</source>
      <translation>Полігони з площами</translation>
    </message>
    <message>
      <source>on the projection's plane; NULL if there is none</source>
      <translation>на площині проєкції; NULL, якщо її немає</translation>
    </message>
    <message>
      <source>on the ellipsoid</source>
      <translation>на еліпсоїді</translation>
    </message>
    <message>
      <source>by Poland's cadastral formula; only in PL-2000</source>
      <translation>за польською кадастровою формулою; лише в PL-2000</translation>
    </message>
    <message>
      <source>Add normal gravity</source>
      <translation>Додати нормальну силу тяжіння</translation>
    </message>
    <message>
      <source>Adds the gravity and the potential of the level ellipsoid at each point.</source>
      <translation>Додає силу тяжіння та потенціал рівневого еліпсоїда в кожній точці.</translation>
    </message>
    <message>
      <source>The centrifugal part is included. Below the ellipsoid the outer field is continued, with no correction for the rock above. 1 m/s² is 100 000 mGal.</source>
      <translation>Відцентрову складову враховано. Нижче еліпсоїда зовнішнє поле продовжено без поправки за породи вгорі. 1 м/с² — це 100 000 мГал.</translation>
    </message>
    <message>
      <source>gravity,somigliana,potential,level ellipsoid,gravimetry</source>
      <translation>сила тяжіння,сомільяна,потенціал,рівневий еліпсоїд,гравіметрія</translation>
    </message>
    <message>
      <source>Points with gravity</source>
      <translation>Точки із силою тяжіння</translation>
    </message>
    <message>
      <source>on the ellipsoid (Somigliana)</source>
      <translation>на еліпсоїді (Сомільяна)</translation>
    </message>
    <message>
      <source>at the point's height, from both components</source>
      <translation>на висоті точки, з обох складових</translation>
    </message>
    <message>
      <source>normal potential at that height</source>
      <translation>нормальний потенціал на цій висоті</translation>
    </message>
    <message>
      <source>Add auxiliary latitudes</source>
      <translation>Додати допоміжні широти</translation>
    </message>
    <message>
      <source>Adds the reduced, geocentric and other latitudes of each point.</source>
      <translation>Додає приведену, геоцентричну та інші широти кожної точки.</translation>
    </message>
    <message>
      <source>They depend on the latitude alone. Heights play no part.</source>
      <translation>Вони залежать лише від широти. Висоти не впливають.</translation>
    </message>
    <message>
      <source>latitude,reduced,parametric,geocentric,authalic,conformal,rectifying,isometric</source>
      <translation>широта,приведена,параметрична,геоцентрична,авталічна,конформна,спрямлювальна,ізометрична</translation>
    </message>
    <message>
      <source>Points with latitudes</source>
      <translation>Точки з широтами</translation>
    </message>
    <message>
      <source>reduced latitude</source>
      <translation>приведена широта</translation>
    </message>
    <message>
      <source>geocentric latitude</source>
      <translation>геоцентрична широта</translation>
    </message>
    <message>
      <source>authalic latitude</source>
      <translation>рівновелика (авталічна) широта</translation>
    </message>
    <message>
      <source>conformal latitude</source>
      <translation>конформна широта</translation>
    </message>
    <message>
      <source>rectifying latitude</source>
      <translation>спрямлювальна широта</translation>
    </message>
    <message>
      <source>isometric latitude; NULL at the poles</source>
      <translation>ізометрична широта; NULL на полюсах</translation>
    </message>
    <message>
      <source>Add line metrics</source>
      <translation>Додати виміри ліній</translation>
    </message>
    <message>
      <source>Adds the chord, the line element and the geodesic length of each line.</source>
      <translation>Додає хорду, лінійний елемент і геодезичну довжину кожної лінії.</translation>
    </message>
    <message>
      <source>The chord runs in space from the first vertex to the last. The line element ds lies in the tangent plane at the first vertex, and stands for the distance on short lines only. The geodesic length follows every vertex, on the ellipsoid.</source>
      <translation>Хорда йде в просторі від першої вершини до останньої. Лінійний елемент ds лежить у дотичній площині в першій вершині й наближає відстань лише для коротких ліній. Геодезична довжина проходить через кожну вершину, по еліпсоїду.</translation>
    </message>
    <message>
      <source>chord,length,geodesic,azimuth,baseline,distance</source>
      <translation>хорда,довжина,геодезична лінія,азимут,базис,відстань</translation>
    </message>
    <message>
      <source>Lines with metrics</source>
      <translation>Лінії з вимірами</translation>
    </message>
    <message>
      <source>last vertex minus first</source>
      <translation>остання вершина мінус перша</translation>
    </message>
    <message>
      <source>length of the line element</source>
      <translation>довжина лінійного елемента</translation>
    </message>
    <message>
      <source>its azimuth; NULL for a closed line</source>
      <translation>його азимут; NULL для замкненої лінії</translation>
    </message>
    <message>
      <source>geodesic length of the whole line</source>
      <translation>геодезична довжина всієї лінії</translation>
    </message>
    <message>
      <source>line element</source>
      <translation>лінійний елемент</translation>
    </message>
    <message>
      <source>Add radii of curvature</source>
      <translation>Додати радіуси кривини</translation>
    </message>
    <message>
      <source>Adds the ellipsoid's radii and its Gaussian curvature at each point.</source>
      <translation>Додає радіуси еліпсоїда та його гауссову кривину в кожній точці.</translation>
    </message>
    <message>
      <source>radius,curvature,meridian,prime vertical,gauss,euler</source>
      <translation>радіус,кривина,меридіан,перший вертикал,гаусс,ейлер</translation>
    </message>
    <message>
      <source>Points with radii</source>
      <translation>Точки з радіусами</translation>
    </message>
    <message>
      <source>M, in the meridian</source>
      <translation>M, у меридіані</translation>
    </message>
    <message>
      <source>N, in the prime vertical</source>
      <translation>N, у першому вертикалі</translation>
    </message>
    <message>
      <source>√(MN), the mean radius of curvature</source>
      <translation>√(MN), середній радіус кривини</translation>
    </message>
    <message>
      <source>N cos φ, the radius of the parallel</source>
      <translation>N cos φ, радіус паралелі</translation>
    </message>
    <message>
      <source>radius vector, from the centre to the surface</source>
      <translation>радіус-вектор, від центра до поверхні</translation>
    </message>
    <message>
      <source>1/(MN), the Gaussian curvature</source>
      <translation>1/(MN), гауссова кривина</translation>
    </message>
    <message>
      <source>in the normal section, if an azimuth is given</source>
      <translation>у нормальному перерізі, якщо задано азимут</translation>
    </message>
    <message>
      <source>Clockwise from north. Adds the radius of the normal section in this direction.</source>
      <translation>Від півночі за годинниковою стрілкою. Додає радіус нормального перерізу в цьому напрямку.</translation>
    </message>
    <message>
      <source>Azimuth (°)</source>
      <translation>Азимут (°)</translation>
    </message>
    <message>
      <source>Add scale factor and convergence</source>
      <translation>Додати масштаб і зближення меридіанів</translation>
    </message>
    <message>
      <source>Adds how the layer's projection stretches and turns lengths at each point.</source>
      <translation>Додає спотворення довжин і поворот, які проєкція шару дає в кожній точці.</translation>
    </message>
    <message>
      <source>The layer must be in a projected CRS. Multiply a horizontal distance measured on the ground by scale_comb to get that on the grid. Subtract converge from an azimuth to get the grid bearing. Heights affect scale_comb alone.</source>
      <translation>Шар має бути в системі плоских координат. Помножте горизонтальну відстань, виміряну на місцевості, на scale_comb, щоб отримати відстань на площині. Відніміть converge від азимута, щоб отримати дирекційний кут. Висоти впливають лише на scale_comb.</translation>
    </message>
    <message>
      <source>scale,distortion,convergence,combined factor,grid,ground,reduction</source>
      <translation>масштаб,спотворення,зближення,проєкція,редукція</translation>
    </message>
    <message>
      <source>Points with scale</source>
      <translation>Точки з масштабом</translation>
    </message>
    <message>
      <source>scale along the meridian</source>
      <translation>масштаб уздовж меридіана</translation>
    </message>
    <message>
      <source>scale along the parallel</source>
      <translation>масштаб уздовж паралелі</translation>
    </message>
    <message>
      <source>their geometric mean less 1</source>
      <translation>їхнє середнє геометричне мінус 1</translation>
    </message>
    <message>
      <source>clockwise from true north to grid north; NULL at the poles</source>
      <translation>за годинниковою стрілкою від істинної півночі до півночі сітки; NULL на полюсах</translation>
    </message>
    <message>
      <source>grid length over ground length at that height</source>
      <translation>відношення довжини на площині до довжини на місцевості на цій висоті</translation>
    </message>
    <message>
      <source>it lies at the edge of the projection</source>
      <translation>він лежить на краю проєкції</translation>
    </message>
    <message>
      <source>Add normal and tangent vectors</source>
      <translation>Додати вектор нормалі й дотичні вектори</translation>
    </message>
    <message>
      <source>Adds the ellipsoid's normal, tangents and first fundamental form.</source>
      <translation>Додає нормаль, дотичні та першу квадратичну форму еліпсоїда.</translation>
    </message>
    <message>
      <source>They hold on the ellipsoid below each point. Components are geocentric.</source>
      <translation>Вони стосуються еліпсоїда під кожною точкою. Складові геоцентричні.</translation>
    </message>
    <message>
      <source>normal,tangent,vector,first fundamental form,metric</source>
      <translation>нормаль,дотична,вектор,перша квадратична форма,метрика</translation>
    </message>
    <message>
      <source>Points with vectors</source>
      <translation>Точки з векторами</translation>
    </message>
    <message>
      <source>outward unit normal</source>
      <translation>одинична зовнішня нормаль</translation>
    </message>
    <message>
      <source>tangent of the meridian</source>
      <translation>дотична до меридіана</translation>
    </message>
    <message>
      <source>tangent of the parallel</source>
      <translation>дотична до паралелі</translation>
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
      <translation>радіус-вектор точки на еліпсоїді</translation>
    </message>
    <message>
      <source>Create graticule cells</source>
      <translation>Створити комірки географічної сітки</translation>
    </message>
    <message>
      <source>Creates cells between parallels and meridians, with exact areas and sides.</source>
      <translation>Створює комірки між паралелями й меридіанами з точними площами та сторонами.</translation>
    </message>
    <message>
      <source>Cells start at the extent's south-west corner, and the last ones are cut to fit. For map sheets, snap them to whole steps. The sides have a vertex every 0.1°, so that they draw properly in any projection. The limit is 10 million cells.</source>
      <translation>Комірки починаються з південно-західного кута охоплення, а останні обрізаються. Для аркушів карт вирівняйте їх за цілими кроками. Сторони мають вершину через кожні 0,1°, тож правильно відображаються в будь-якій проєкції. Межа — 10 мільйонів комірок.</translation>
    </message>
    <message>
      <source>grid,graticule,map sheet,trapezoid,area</source>
      <translation>сітка,географічна сітка,аркуш карти,трапеція,площа</translation>
    </message>
    <message>
      <source>area on the ellipsoid</source>
      <translation>площа на еліпсоїді</translation>
    </message>
    <message>
      <source>length of the northern side</source>
      <translation>довжина північної сторони</translation>
    </message>
    <message>
      <source>length of the southern side</source>
      <translation>довжина південної сторони</translation>
    </message>
    <message>
      <source>length of the eastern and the western side</source>
      <translation>довжина східної та західної сторони</translation>
    </message>
    <message>
      <source>southern edge</source>
      <translation>південна межа</translation>
    </message>
    <message>
      <source>northern edge</source>
      <translation>північна межа</translation>
    </message>
    <message>
      <source>western edge</source>
      <translation>західна межа</translation>
    </message>
    <message>
      <source>eastern edge</source>
      <translation>східна межа</translation>
    </message>
    <message>
      <source>In degrees, or as DMS such as 0°20'.</source>
      <translation>У градусах або як ГМС, наприклад 0°20'.</translation>
    </message>
    <message>
      <source>For a projected CRS, the cells are in the geographic CRS of its datum.</source>
      <translation>Для СК у проєкції комірки будуть у географічній СК її датуму.</translation>
    </message>
    <message>
      <source>Extent</source>
      <translation>Охоплення</translation>
    </message>
    <message>
      <source>By default, the globe. East may exceed 180°.</source>
      <translation>Типово — уся земна куля. Схід може перевищувати 180°.</translation>
    </message>
    <message>
      <source>Latitude step</source>
      <translation>Крок широти</translation>
    </message>
    <message>
      <source>Longitude step</source>
      <translation>Крок довготи</translation>
    </message>
    <message>
      <source>Snap to whole steps</source>
      <translation>Вирівняти за цілими кроками</translation>
    </message>
    <message>
      <source>Count from the equator and the prime meridian, and keep the cells whole.</source>
      <translation>Відлічувати від екватора й нульового меридіана та не обрізати комірки.</translation>
    </message>
    <message>
      <source>Graticule</source>
      <translation>Географічна сітка</translation>
    </message>
    <message>
      <source>Ellipsoid parameters</source>
      <translation>Параметри еліпсоїда</translation>
    </message>
    <message>
      <source>Lists the geometric and physical constants of a level ellipsoid.</source>
      <translation>Подає геометричні та фізичні сталі рівневого еліпсоїда.</translation>
    </message>
    <message>
      <source>Choose an ellipsoid, or define one under Advanced by its semi-major axis and exactly one of 1/f, b, e² and J2. With neither, it is GRS80. Each value is also an output, for models.</source>
      <translation>Виберіть еліпсоїд або задайте його в додаткових параметрах великою піввіссю та рівно однією з величин 1/f, b, e² і J2. Інакше це GRS80. Кожне значення є також результатом для моделей.</translation>
    </message>
    <message>
      <source>level ellipsoid,constants,flattening,eccentricity,j2,normal gravity,paramet</source>
      <translation>рівневий еліпсоїд,сталі,стиснення,ексцентриситет,j2,нормальна сила тяжіння,paramet</translation>
    </message>
    <message>
      <source>also the name of the output</source>
      <translation>водночас назва результату</translation>
    </message>
    <message>
      <source>what it is</source>
      <translation>назва величини</translation>
    </message>
    <message>
      <source>NULL for the 1/f of a sphere</source>
      <translation>NULL для 1/f сфери</translation>
    </message>
    <message>
      <source>empty for a pure number</source>
      <translation>порожнє для безрозмірного числа</translation>
    </message>
    <message>
      <source>Give exactly one of the four, together with the semi-major axis.</source>
      <translation>Задайте рівно одну з чотирьох величин разом із великою піввіссю.</translation>
    </message>
    <message>
      <source>Ellipsoid</source>
      <translation>Еліпсоїд</translation>
    </message>
    <message>
      <source>Semi-major axis a (m)</source>
      <translation>Велика піввісь a (м)</translation>
    </message>
    <message>
      <source>For an ellipsoid of your own.</source>
      <translation>Для власного еліпсоїда.</translation>
    </message>
    <message>
      <source>Inverse flattening 1/f (0 is a sphere)</source>
      <translation>Обернене стиснення 1/f (0 — сфера)</translation>
    </message>
    <message>
      <source>Semi-minor axis b (m)</source>
      <translation>Мала піввісь b (м)</translation>
    </message>
    <message>
      <source>First eccentricity squared</source>
      <translation>Квадрат першого ексцентриситету</translation>
    </message>
    <message>
      <source>Dynamic form factor</source>
      <translation>Динамічний коефіцієнт форми</translation>
    </message>
    <message>
      <source>Symbol</source>
      <translation>Позначення</translation>
    </message>
    <message>
      <source>Quantity</source>
      <translation>Величина</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>Значення</translation>
    </message>
    <message>
      <source>Unit</source>
      <translation>Одиниця</translation>
    </message>
    <message>
      <source>Output</source>
      <translation>Результат</translation>
    </message>
    <message>
      <source>Ellipsoid: {name}.</source>
      <translation>Еліпсоїд: {name}.</translation>
    </message>
    <message>
      <source>Give either REF_ELLIPSOID, or A with exactly one of INVERSE_FLATTENING, B, E2 and J2. Given now: {names}.</source>
      <translation>Задайте або REF_ELLIPSOID, або A з рівно одним із INVERSE_FLATTENING, B, E2 і J2. Зараз задано: {names}.</translation>
    </message>
    <message>
      <source>By default the ellipsoid's own. One that has none borrows that of WGS84.</source>
      <translation>Типово — власне значення еліпсоїда. Якщо його немає, береться з WGS84.</translation>
    </message>
    <message>
      <source>Geocentric gravitational constant GM (m³/s²)</source>
      <translation>Геоцентрична гравітаційна стала GM (м³/с²)</translation>
    </message>
    <message>
      <source>Angular velocity ω (rad/s)</source>
      <translation>Кутова швидкість ω (рад/с)</translation>
    </message>
    <message>
      <source>The ellipsoid has no {name} of its own, so it borrows {value} from WGS84.</source>
      <translation>Еліпсоїд не має власного значення {name}, тому взято {value} з WGS84.</translation>
    </message>
    <message>
      <source>By default the national grid where the data lies: PL-2000, UCS-2000 or HTRS96/TM.</source>
      <translation>Типово державна система там, де лежать дані: PL-2000, УСК-2000 або HTRS96/TM.</translation>
    </message>
    <message>
      <source>A file from SAVE_TRANSFORMATION, such as transformation.json in a migrated project. No other setting is then needed.</source>
      <translation>Файл із SAVE_TRANSFORMATION, як-от transformation.json у перенесеному проєкті. Інші налаштування тоді не потрібні.</translation>
    </message>
    <message>
      <source>Go back to the old CRS, by the saved transformation. It also turns OPERATION or SHIFT_GRID round, where the two CRSs do not tell the direction.</source>
      <translation>Повернення до старої СК за збереженим перетворенням. Також обертає OPERATION чи SHIFT_GRID, коли системи не вказують напряму.</translation>
    </message>
    <message>
      <source>Saved transformation</source>
      <translation>Збережене перетворення</translation>
    </message>
    <message>
      <source>A small file that repeats or undoes this transformation later, in TRANSFORMATION.</source>
      <translation>Невеликий файл, що згодом повторить або скасує це перетворення, у TRANSFORMATION.</translation>
    </message>
    <message>
      <source>Save the transformation as</source>
      <translation>Зберегти перетворення як</translation>
    </message>
    <message>
      <source>An NTv2 file, or a GeoTIFF of PROJ's, to use in the place of OPERATION.</source>
      <translation>Файл NTv2 або GeoTIFF бібліотеки PROJ замість OPERATION.</translation>
    </message>
    <message>
      <source>Grids</source>
      <translation>Сітки</translation>
    </message>
    <message>
      <source>Grid of datum shifts</source>
      <translation>Сітка зсувів датуму</translation>
    </message>
    <message>
      <source>For data that has none, or a wrong one. The input itself is not changed.</source>
      <translation>Для даних, що її не мають або мають хибну. Самі вхідні дані не змінюються.</translation>
    </message>
    <message>
      <source>Source CRS</source>
      <translation>Вихідна система координат</translation>
    </message>
    <message>
      <source>By default the old CRS that most of the project's layers are in.</source>
      <translation>Типово стара СК, у якій найбільше шарів проєкту.</translation>
    </message>
    <message>
      <source>'{layer}' is taken as in {crs}.</source>
      <translation>Прийнято, що «{layer}» у {crs}.</translation>
    </message>
    <message>
      <source>For Poland's normal heights. It needs 'Set up national models'.</source>
      <translation>Для польських нормальних висот. Потребує «Установити національні моделі».</translation>
    </message>
    <message>
      <source>Keep</source>
      <translation>Без зміни</translation>
    </message>
    <message>
      <source>Polish height system</source>
      <translation>Польська система висот</translation>
    </message>
    <message>
      <source>Give a set in OPERATION or a grid in SHIFT_GRID, and not both.</source>
      <translation>Задайте набір в OPERATION або сітку в SHIFT_GRID, але не обидва.</translation>
    </message>
    <message>
      <source>Compare two layers</source>
      <translation>Порівняти два шари</translation>
    </message>
    <message>
      <source>Lists every feature, value and vertex that differs between two layers.</source>
      <translation>Перелічує всі об'єкти, значення та вершини, якими відрізняються два шари.</translation>
    </message>
    <message>
      <source>Use it to check a delivery against the data that you sent out. The layers may be in different formats.
Positions are compared if both layers are in one CRS, or if a saved transformation links their two. If not, only the attributes and the numbers of parts and vertices are.</source>
      <translation>Служить для звірення отриманих даних із тими, які ви передали. Шари можуть бути в різних форматах.
Положення порівнюються, якщо обидва шари в одній системі або їхні системи пов’язує збережене перетворення. Інакше порівнюються лише атрибути та кількість частин і вершин.</translation>
    </message>
    <message>
      <source>compare,difference,diff,check,verify,delivery,contractor,changes,audit</source>
      <translation>порівняти,відмінності,контроль,перевірити,приймання,виконавець,зміни</translation>
    </message>
    <message>
      <source>the feature's key, else its id</source>
      <translation>ключ об'єкта, а без нього його ідентифікатор</translation>
    </message>
    <message>
      <source>the field, $geometry, or NULL for a whole feature</source>
      <translation>поле, $geometry або NULL для цілого об'єкта</translation>
    </message>
    <message>
      <source>the value in the first layer</source>
      <translation>значення в першому шарі</translation>
    </message>
    <message>
      <source>the value in the second layer</source>
      <translation>значення в другому шарі</translation>
    </message>
    <message>
      <source>By default a key that both layers have, else the order of the features.</source>
      <translation>Типово ключ, який мають обидва шари, а без нього порядок об'єктів.</translation>
    </message>
    <message>
      <source>A vertex or a height that differs by no more counts as the same.</source>
      <translation>Вершина або висота, що відрізняється не більше, вважається тією самою.</translation>
    </message>
    <message>
      <source>A row for each difference.</source>
      <translation>Один рядок на кожну відмінність.</translation>
    </message>
    <message>
      <source>For layers in two CRSs. The first is moved by it, and then compared.</source>
      <translation>Для шарів у двох системах. Перший переноситься ним, а тоді порівнюється.</translation>
    </message>
    <message>
      <source>Layer before</source>
      <translation>Шар до</translation>
    </message>
    <message>
      <source>The original data.</source>
      <translation>Початкові дані.</translation>
    </message>
    <message>
      <source>Layer after</source>
      <translation>Шар після</translation>
    </message>
    <message>
      <source>The data to check.</source>
      <translation>Дані, які треба перевірити.</translation>
    </message>
    <message>
      <source>Field that pairs the features</source>
      <translation>Поле для зіставлення об'єктів</translation>
    </message>
    <message>
      <source>Tolerance (m)</source>
      <translation>Допуск (м)</translation>
    </message>
    <message>
      <source>Differences</source>
      <translation>Відмінності</translation>
    </message>
    <message>
      <source>MAX_ERROR is negative. Give 0 or more.</source>
      <translation>MAX_ERROR від'ємна. Задайте 0 або більше.</translation>
    </message>
    <message>
      <source>SHIFT_GRID is for the grid of TRANSFORMATION here. Give that too.</source>
      <translation>SHIFT_GRID тут призначено для сітки, якої потребує TRANSFORMATION. Задайте і цей файл.</translation>
    </message>
    <message>
      <source>{name} links {source} and {target}, and the layers are in {first} and {second}. Correct their CRSs, or clear TRANSFORMATION.</source>
      <translation>{name} пов’язує {source} і {target}, а шари — у {first} і {second}. Виправте їхні системи або очистьте TRANSFORMATION.</translation>
    </message>
    <message>
      <source>The project is migrated</source>
      <translation>Проєкт перенесено</translation>
    </message>
    <message>
      <source>Open the new project</source>
      <translation>Відкрити новий проєкт</translation>
    </message>
    <message>
      <source>The folder is migrated</source>
      <translation>Теку перенесено</translation>
    </message>
    <message>
      <source>Open the new folder</source>
      <translation>Відкрити нову теку</translation>
    </message>
    <message>
      <source>Migrated with warnings; read the report</source>
      <translation>Перенесено з попередженнями; прочитайте звіт</translation>
    </message>
    <message>
      <source>The migration is incomplete; read the report</source>
      <translation>Перенесення неповне; прочитайте звіт</translation>
    </message>
    <message>
      <source>Save migration as NTv2 grid</source>
      <translation>Створити сітку NTv2 для перенесення</translation>
    </message>
    <message>
      <source>Writes what 'Migrate layer' does as a grid that other programs can use.</source>
      <translation>Записує те, що робить «Перенести шар», як сітку для інших програм.</translation>
    </message>
    <message>
      <source>The grid holds the datum shift, the corrections and the fit. CAD programs, PostGIS, GDAL and field controllers get the same result with it, within the error that is reported.</source>
      <translation>Сітка містить зміну датуму, поправки й припасування. САПР, PostGIS, GDAL і польові контролери дають із нею той самий результат у межах указаної похибки.</translation>
    </message>
    <message>
      <source>ntv2,gsb,grid,export,proj,pipeline,cad,postgis,on the fly,1965,2000</source>
      <translation>ntv2,gsb,сітка,експорт,proj,сапр,postgis,на льоту</translation>
    </message>
    <message>
      <source>How far the grid may depart from the transformation. It decides the spacing.</source>
      <translation>Наскільки сітка може відхилятися від перетворення. Це визначає її крок.</translation>
    </message>
    <message>
      <source>What the grid must cover. By default, the project's layers in the source CRS.</source>
      <translation>Територія, яку має покрити сітка. Типово шари проєкту у вихідній СК.</translation>
    </message>
    <message>
      <source>The project then draws and reprojects the old layers through the grid.</source>
      <translation>Тоді проєкт малюватиме й перепроєктовуватиме старі шари через сітку.</translation>
    </message>
    <message>
      <source>Error of the grid (m)</source>
      <translation>Похибка сітки (м)</translation>
    </message>
    <message>
      <source>Use the grid in this project</source>
      <translation>Використати сітку в цьому проєкті</translation>
    </message>
    <message>
      <source>Grid</source>
      <translation>Сітка</translation>
    </message>
    <message>
      <source>An NTv2 file.</source>
      <translation>Файл NTv2.</translation>
    </message>
    <message>
      <source>Largest error of the grid (m)</source>
      <translation>Найбільша похибка сітки (м)</translation>
    </message>
    <message>
      <source>PROJ string</source>
      <translation>Рядок PROJ</translation>
    </message>
    <message>
      <source>There is no project, so USE_IN_PROJECT has no effect.</source>
      <translation>Проєкту немає, тому USE_IN_PROJECT не діє.</translation>
    </message>
    <message>
      <source>The grid has {nodes} nodes, {spacing} apart. It departs from the transformation by at most {mm} mm.</source>
      <translation>Сітка має {nodes} вузлів із кроком {spacing}. Вона відхиляється від перетворення щонайбільше на {mm} мм.</translation>
    </message>
    <message>
      <source>A grid shifts latitudes and longitudes, and {name} is for a local grid, which has none. Hand on that file itself, or the report of its fit.</source>
      <translation>Сітка зсуває широти й довготи, а {name} стосується місцевої системи, яка їх не має. Передайте сам цей файл або звіт про припасування.</translation>
    </message>
    <message>
      <source>The project has no layer on an old datum. Set SOURCE_CRS.</source>
      <translation>У проєкті немає шару зі старим датумом. Задайте SOURCE_CRS.</translation>
    </message>
    <message>
      <source>EXTENT is that of these layers: {names}.</source>
      <translation>За EXTENT узято межі цих шарів: {names}.</translation>
    </message>
    <message>
      <source>EXTENT takes in the proof points of {name}.</source>
      <translation>EXTENT охоплює пробні точки з {name}.</translation>
    </message>
    <message>
      <source>The project has no data in {crs}. Set EXTENT.</source>
      <translation>У проєкті немає даних у {crs}. Задайте EXTENT.</translation>
    </message>
    <message>
      <source>The grid is a temporary file, which the project will lose. Save it.</source>
      <translation>Сітка є тимчасовим файлом, який проєкт утратить. Збережіть її.</translation>
    </message>
    <message>
      <source>Set the project's CRS to {crs} to draw through the grid.</source>
      <translation>Задайте проєкту систему {crs}, щоб малювати через сітку.</translation>
    </message>
    <message>
      <source>QGIS cannot use a grid at {path}, so nothing was changed. Choose a folder and a name for OUTPUT with plain Latin letters and digits, and no spaces.</source>
      <translation>QGIS не може використати сітку {path}, тому нічого не змінено. Виберіть для OUTPUT теку й назву зі звичайних латинських літер і цифр, без пробілів.</translation>
    </message>
    <message>
      <source>Also move the data in other CRSs on the source's datum, such as both zones of HDKS. All of it goes to the one target, by one fit. Old control points may be in several zones.</source>
      <translation>Перенести також дані в інших СК на тому самому датумі, наприклад обидві зони HDKS. Усе потрапляє до однієї цільової СК, одним припасуванням. Старі опорні точки можуть бути в кількох зонах.</translation>
    </message>
    <message>
      <source>All zones of the datum</source>
      <translation>Усі зони датуму</translation>
    </message>
    <message>
      <source>Names of attributes with heights for VERTICAL to convert, in any layer, separated by commas. Each gets a new field, NAME_new.</source>
      <translation>Назви атрибутів з висотами, які має перерахувати параметр VERTICAL, у будь-якому шарі, через кому. Кожен отримує нове поле, NAME_new.</translation>
    </message>
    <message>
      <source>Another place for the report</source>
      <translation>Інше місце для звіту</translation>
    </message>
    <message>
      <source>Leave it empty to have the report in the new folder, as report.html.</source>
      <translation>Залиште порожнім, і звіт буде в новій теці як report.html.</translation>
    </message>
    <message>
      <source>Another copy of the transformation</source>
      <translation>Додаткова копія перетворення</translation>
    </message>
    <message>
      <source>The new folder always holds one, as transformation.json.</source>
      <translation>Нова тека завжди містить transformation.json.</translation>
    </message>
    <message>
      <source>Height fields to convert</source>
      <translation>Поля висот для перерахунку</translation>
    </message>
    <message>
      <source>Terrain models to convert</source>
      <translation>Моделі рельєфу для перерахунку</translation>
    </message>
    <message>
      <source>New folder</source>
      <translation>Нова тека</translation>
    </message>
    <message>
      <source>Choose a new or empty folder for the result, in “{label}”. A temporary one would be deleted when QGIS closes, and the whole migration with it.</source>
      <translation>Виберіть нову або порожню теку для результату в полі «{label}». Тимчасову теку буде видалено після закриття QGIS, а з нею й усю міграцію.</translation>
    </message>
    <message>
      <source>OUTPUT is temporary, and is deleted when QGIS closes. Copy it elsewhere.</source>
      <translation>Тека в OUTPUT є тимчасовою, і її буде видалено після закриття QGIS. Скопіюйте її в інше місце.</translation>
    </message>
    <message>
      <source>The new folder needs the name {name} itself. Choose another.</source>
      <translation>Назва {name} потрібна в новій теці. Виберіть іншу.</translation>
    </message>
    <message>
      <source>HEIGHT_FIELDS and TERRAINS have no effect unless VERTICAL is set.</source>
      <translation>HEIGHT_FIELDS і TERRAINS не діють, доки не задано VERTICAL.</translation>
    </message>
    <message>
      <source>These layers have unsaved edits: {names}. Save or discard them first.</source>
      <translation>Ці шари мають незбережені зміни: {names}. Спершу збережіть або відкиньте їх.</translation>
    </message>
    <message>
      <source>Recognise CRS</source>
      <translation>Визначити систему координат</translation>
    </message>
    <message>
      <source>Lists what CRS each dataset of a folder declares, and what its numbers fit. It changes nothing.</source>
      <translation>Показує, яку СК заявляє кожен набір даних у теці і до чого підходять його числа. Нічого не змінює.</translation>
    </message>
    <message>
      <source>Give a folder, or one layer. All the systems of Poland, Ukraine and Croatia are tried, also with swapped axes and without a zone's leading digit.
Numbers often fit several systems. The row then says so, and what would settle it. An extent in NEAR rules out most of them.
Correct the column crs, in QGIS or in a spreadsheet, and give the table to 'Migrate whole folder' (geodesy:migratefolder).</source>
      <translation>Вкажіть теку або один шар. Перевіряються всі системи Польщі, України та Хорватії, також із переставленими осями й без цифри зони.
Числа часто підходять до кількох систем. Тоді рядок повідомляє про це і про те, що допоможе вирішити. Межі в NEAR відкидають більшість із них.
Виправте стовпець crs у QGIS або в електронній таблиці й передайте таблицю алгоритму «Перенести всю теку» (geodesy:migratefolder).</translation>
    </message>
    <message>
      <source>identify,find,guess,unknown,missing,projection,crs,prj,inventory,archive,folder</source>
      <translation>визначити,невідома СК,без СК,опис,архів,тека</translation>
    </message>
    <message>
      <source>the file, relative to the folder</source>
      <translation>файл, відносно теки</translation>
    </message>
    <message>
      <source>the layer, if the file has several</source>
      <translation>шар, якщо файл має кілька</translation>
    </message>
    <message>
      <source>vector, raster, drawing or list</source>
      <translation>vector, raster, drawing або list</translation>
    </message>
    <message>
      <source>the CRS that the file states</source>
      <translation>СК, яку вказує файл</translation>
    </message>
    <message>
      <source>the CRS to take it in, for you to correct</source>
      <translation>СК, яку слід прийняти; її можна виправити</translation>
    </message>
    <message>
      <source>agrees, identified, contradicted, ambiguous, unknown or unreadable</source>
      <translation>agrees, identified, contradicted, ambiguous, unknown або unreadable</translation>
    </message>
    <message>
      <source>the codes that fit, the likeliest first</source>
      <translation>коди, що підходять, від найімовірнішого</translation>
    </message>
    <message>
      <source>why, and what would settle it</source>
      <translation>чому, і що допоможе вирішити</translation>
    </message>
    <message>
      <source>Where the data should lie, such as your county. Every EPSG CRS of that place is then tried too.</source>
      <translation>Де мають лежати дані, наприклад ваш район. Тоді перевіряється також кожна СК з EPSG для цього місця.</translation>
    </message>
    <message>
      <source>A table with a row for each layer, raster, drawing and coordinate list.</source>
      <translation>Таблиця з рядком для кожного шару, растра, креслення та списку координат.</translation>
    </message>
    <message>
      <source>Folder</source>
      <translation>Тека</translation>
    </message>
    <message>
      <source>It is searched with all its sub-folders.</source>
      <translation>Пошук іде в ній і в усіх її підтеках.</translation>
    </message>
    <message>
      <source>Or one layer</source>
      <translation>Або один шар</translation>
    </message>
    <message>
      <source>A vector layer or a raster.</source>
      <translation>Векторний шар або растр.</translation>
    </message>
    <message>
      <source>Where the data lies</source>
      <translation>Де лежать дані</translation>
    </message>
    <message>
      <source>Inventory</source>
      <translation>Опис архіву</translation>
    </message>
    <message>
      <source>Give either FOLDER or LAYER.</source>
      <translation>Вкажіть або FOLDER, або LAYER.</translation>
    </message>
    <message>
      <source>{name}: {problem}</source>
      <translation>{name}: {problem}</translation>
    </message>
    <message>
      <source>LAYER must be a vector layer or a raster.</source>
      <translation>LAYER має бути векторним шаром або растром.</translation>
    </message>
    <message>
      <source>'{layer}': {text}</source>
      <translation>«{layer}»: {text}</translation>
    </message>
    <message>
      <source>Datasets: {count}. By status: {counts}.</source>
      <translation>Наборів даних: {count}. За станом: {counts}.</translation>
    </message>
    <message>
      <source>The folder holds no layer, raster, drawing or coordinate list. Check FOLDER.</source>
      <translation>У теці немає жодного шару, растра, креслення чи списку координат. Перевірте FOLDER.</translation>
    </message>
    <message>
      <source>Set up national models</source>
      <translation>Установити національні моделі</translation>
    </message>
    <message>
      <source>Installs Poland's correction of układ 1965 and its quasigeoids, once.</source>
      <translation>Одноразово встановлює польську корекцію системи 1965 і квазігеоїди.</translation>
    </message>
    <message>
      <source>The files are R. J. Kadaj's kod_korekta65.txt and three quasigeoids of GUGiK (CC BY 4.0), some 3 MB in all. They are checked, and put unchanged into the folder proj of the QGIS profile.
This is the only algorithm that uses the network, and only if no folder is given.</source>
      <translation>Файли — це kod_korekta65.txt Р. Й. Кадая і три квазігеоїди GUGiK (CC BY 4.0), разом близько 3 МБ. Їх перевіряють і без змін кладуть у теку proj профілю QGIS.
Це єдиний алгоритм, що користується мережею, і лише тоді, коли теку не задано.</translation>
    </message>
    <message>
      <source>install,download,correction,1965,geoid,quasigeoid,kron86,evrf2007,poland</source>
      <translation>встановити,завантажити,корекція,1965,геоїд,квазігеоїд,kron86,evrf2007,польща</translation>
    </message>
    <message>
      <source>A folder that holds the published files. Leave it empty to download them.</source>
      <translation>Тека з опублікованими файлами. Залиште порожньою, щоб завантажити їх.</translation>
    </message>
    <message>
      <source>Take the files from</source>
      <translation>Узяти файли з теки</translation>
    </message>
    <message>
      <source>Folder of the models</source>
      <translation>Тека моделей</translation>
    </message>
    <message>
      <source>Migrate whole CAD drawing</source>
      <translation>Перенести як ціле креслення САПР</translation>
    </message>
    <message>
      <source>Moves a DXF drawing whole, with its symbols, text, colours and layouts.</source>
      <translation>Переносить креслення DXF цілком, з умовними знаками, текстом, кольорами й аркушами.</translation>
    </message>
    <message>
      <source>Each point lands where 'Migrate layer' puts it. Text, symbols, arcs and hatches are turned and scaled with the grid. All else in the file stays as it is.
What cannot be moved stays where it was, and the log names it.</source>
      <translation>Кожна точка потрапляє туди, куди її ставить «Перенести шар». Текст, умовні знаки, дуги й штрихування повертаються та масштабуються разом із сіткою. Решта файлу лишається без змін.
Те, що неможливо перенести, лишається на місці, і журнал його називає.</translation>
    </message>
    <message>
      <source>migrate,dxf,dwg,cad,drawing,base map,autocad,microstation,1965,2000</source>
      <translation>dxf,dwg,сапр,креслення,топоплан,трансформування</translation>
    </message>
    <message>
      <source>An ASCII DXF file, R12 to 2018. Save a DWG as DXF first.</source>
      <translation>Текстовий файл DXF, від R12 до 2018. Файл DWG спершу збережіть як DXF.</translation>
    </message>
    <message>
      <source>A drawing names none. Leave it empty for a local grid with control points.</source>
      <translation>Креслення її не вказує. Залиште порожнім для місцевої системи з опорними точками.</translation>
    </message>
    <message>
      <source>Drawing</source>
      <translation>Креслення</translation>
    </message>
    <message>
      <source>Migrated</source>
      <translation>Результат перенесення</translation>
    </message>
    <message>
      <source>A DXF file.</source>
      <translation>Файл DXF.</translation>
    </message>
    <message>
      <source>Number of entities left where they were</source>
      <translation>Кількість елементів, залишених на місці</translation>
    </message>
    <message>
      <source>OUTPUT must be a DXF file. End its name with .dxf.</source>
      <translation>OUTPUT має бути файлом DXF. Закінчіть його назву на .dxf.</translation>
    </message>
    <message>
      <source>A drawing names no CRS. Set SOURCE_CRS, or for a local grid give CONTROL and TARGET_CRS. {others}</source>
      <translation>Креслення не вказує СК. Задайте SOURCE_CRS, а для місцевої системи вкажіть CONTROL і TARGET_CRS. {others}</translation>
    </message>
    <message>
      <source>Entities moved: {count}. A DXF file names no CRS: assign {crs} when you open it.</source>
      <translation>Перенесено елементів: {count}. Файл DXF не вказує СК: відкриваючи його, призначте {crs}.</translation>
    </message>
    <message>
      <source>VERTICAL has nothing to convert: every Z in '{name}' is 0. Heights that are written as text or attributes are kept.</source>
      <translation>VERTICAL не має чого перераховувати: кожне Z у «{name}» дорівнює 0. Висоти, записані як текст або атрибути, лишаються без змін.</translation>
    </message>
    <message>
      <source>Migrate whole folder</source>
      <translation>Перенести всю теку</translation>
    </message>
    <message>
      <source>Copies an archive into a new folder, with the same tree and names, and its old data in the new CRS.</source>
      <translation>Копіює архів до нової теки з тим самим деревом і назвами, а його старі дані записує в новій СК.</translation>
    </message>
    <message>
      <source>Choose INPUT and OUTPUT, and run. The new folder also gets the report (report.html) and the saved transformation (transformation.json). If some files have no CRS or a wrong one, run 'Recognise CRS' first, and give its table in INVENTORY.
Shapefiles, GeoPackages, DXF drawings and coordinate lists keep their format. Other vector files become GeoPackages, and scans GeoTIFFs.
A dataset's CRS comes from INVENTORY; else from the file, if its numbers agree; else from SOURCE_CRS, if its numbers fit that and not the target too.
Modern data and all other files are copied unchanged. So is data that is in doubt or cannot be read, with a warning. The old folder is not changed.</source>
      <translation>Виберіть INPUT і OUTPUT та запустіть. У нову теку потрапляють також звіт (report.html) і збережене перетворення (transformation.json). Якщо деякі файли не мають СК або мають хибну, спершу запустіть «Визначити систему координат» і задайте отриману таблицю в INVENTORY.
Шейп-файли, GeoPackage, креслення DXF і списки координат зберігають формат. Інші векторні файли стають GeoPackage, а скани — GeoTIFF.
СК набору даних береться з INVENTORY; інакше з файлу, якщо його числа узгоджуються; інакше з SOURCE_CRS, якщо числа підходять до неї й не підходять також до цільової.
Сучасні дані та всі інші файли копіюються без змін. Сумнівні або нечитабельні дані також, але з попередженням. Стара тека не змінюється.</translation>
    </message>
    <message>
      <source>migrate,folder,archive,directory,batch,all files,1965,2000,sk-42,ucs-2000,hdks,htrs96</source>
      <translation>тека,каталог,архів,усі файли,трансформування</translation>
    </message>
    <message>
      <source>The table from 'Recognise CRS' (geodesy:identifycrs), with its column crs as you have corrected it: a layer, a CSV file or a workbook.</source>
      <translation>Таблиця з «Визначити систему координат» (geodesy:identifycrs) з виправленим вами стовпцем crs: шар, файл CSV або робоча книга.</translation>
    </message>
    <message>
      <source>The old CRS, which also stands for files that have none. By default the old CRS that most datasets are in, and then it stands for no other.</source>
      <translation>Стара СК, яка приймається й для файлів, що не мають жодної. Типово це стара СК більшості наборів даних; тоді для інших вона не приймається.</translation>
    </message>
    <message>
      <source>Files of rasters for VERTICAL to convert, separated by commas.</source>
      <translation>Файли растрів, які має перерахувати VERTICAL, через кому.</translation>
    </message>
    <message>
      <source>A new or empty folder, outside the old one.</source>
      <translation>Нова або порожня тека, поза старою.</translation>
    </message>
    <message>
      <source>Old folder</source>
      <translation>Стара тека</translation>
    </message>
    <message>
      <source>It is copied with all its sub-folders.</source>
      <translation>Копіюється з усіма підтеками.</translation>
    </message>
    <message>
      <source>Axis order of control points and lists</source>
      <translation>Порядок осей в опорних точках і списках</translation>
    </message>
    <message>
      <source>Datasets that have moved: {moved}. Left as they were, with a warning: {left}.</source>
      <translation>Перенесено наборів даних: {moved}. Залишено без змін, із попередженням: {left}.</translation>
    </message>
    <message>
      <source>No dataset of the folder is known to be on an old datum. Set SOURCE_CRS, or give INVENTORY, which 'Recognise CRS' (geodesy:identifycrs) writes. {cause}</source>
      <translation>Про жоден набір даних у теці не відомо, що він на старому датумі. Задайте SOURCE_CRS або вкажіть INVENTORY, який записує «Визначити систему координат» (geodesy:identifycrs). {cause}</translation>
    </message>
    <message>
      <source>The folder has no data in {crs}. Set SOURCE_CRS to that of its data: {others}.</source>
      <translation>У теці немає даних у {crs}. Задайте в SOURCE_CRS СК її даних: {others}.</translation>
    </message>
    <message>
      <source>{name} is inside the old folder, which must not change. Choose a place beside it.</source>
      <translation>{name} лежить у старій теці, яка не повинна змінюватися. Виберіть місце поруч із нею.</translation>
    </message>
    <message>
      <source>Migrate layer</source>
      <translation>Перенести шар</translation>
    </message>
    <message>
      <source>Moves an old layer into the national grid, or any other CRS, in one step.</source>
      <translation>За один крок переносить старий шар у державну систему координат або будь-яку іншу.</translation>
    </message>
    <message>
      <source>With only a layer, it goes to PL-2000, UCS-2000 or HTRS96/TM, by the best published parameters and, for układ 1965, the official correction. With control points it finishes with a fit, and the layer may be in a local grid with no CRS.
Take this for real maps and registers. 'Krasowski to GRS80' makes the change of datum alone: by default it leaves out the correction of układ 1965, so its result differs by decimetres.
The result keeps the layer's name and style. The log lists every step.</source>
      <translation>Сам шар переходить у PL-2000, УСК-2000 або HTRS96/TM за найкращими опублікованими параметрами, а для системи 1965 — з офіційною корекцією. З опорними точками робота завершується припасуванням, а шар може бути в місцевій системі без СК.
Вибирайте цей алгоритм для справжніх карт і реєстрів. «З еліпсоїда Красовського на GRS80» лише змінює датум: типово він оминає корекцію системи 1965, тож його результат різниться на дециметри.
Результат зберігає назву та стиль шару. Журнал перелічує всі кроки.</translation>
    </message>
    <message>
      <source>migrate,transform,reproject,1965,1992,2000,pl-2000,sk-42,sk-63,ucs-2000,hdks,htrs96,control points,kron86,evrf2007</source>
      <translation>міграція,трансформація,перерахунок,СК-42,СК-63,УСК-2000,МСК,опорні точки</translation>
    </message>
    <message>
      <source>Any attributes with heights for VERTICAL to convert, such as a manhole's cover and bottom. Each gets a new field, NAME_new. Unlike HEIGHT_FIELD, they play no part in the change of datum.</source>
      <translation>Будь-які атрибути з висотами, які має перерахувати параметр VERTICAL, наприклад відмітки люка й дна колодязя. Кожен отримує нове поле, NAME_new. На відміну від параметра HEIGHT_FIELD, вони не беруть участі у зміні датуму.</translation>
    </message>
    <message>
      <source>'{layer}' has a filter, so the features that it hides are not in the result. Clear the filter, or use 'Migrate a whole project'.</source>
      <translation>«{layer}» має фільтр, тому прихованих ним об'єктів немає в результаті. Зніміть фільтр або скористайтеся алгоритмом «Перенести весь проєкт».</translation>
    </message>
    <message>
      <source>The style takes angles or positions from these fields, which are not turned or moved: {names}. Use 'Migrate a whole project' for that.</source>
      <translation>Стиль бере кути або положення з цих полів, які не повернуто й не перенесено: {names}. Для цього скористайтеся алгоритмом «Перенести весь проєкт».</translation>
    </message>
    <message>
      <source>These fields look like the old coordinates, and are not changed: {names}. Compute them again if they should be the new ones.</source>
      <translation>Ці поля схожі на старі координати, і їх не змінено: {names}. Обчисліть їх знову, якщо там мають бути нові.</translation>
    </message>
    <message>
      <source>HEIGHT_FIELDS has no effect unless VERTICAL is set.</source>
      <translation>HEIGHT_FIELDS ні на що не впливає, доки не задано VERTICAL.</translation>
    </message>
    <message>
      <source>VERTICAL has nothing to convert: '{layer}' has no Z. If its attributes hold heights, name them in HEIGHT_FIELDS.</source>
      <translation>VERTICAL не має чого перераховувати: «{layer}» не має Z. Якщо висоти є в атрибутах, укажіть їх у HEIGHT_FIELDS.</translation>
    </message>
    <message>
      <source>Migrate a whole project</source>
      <translation>Перенести весь проєкт</translation>
    </message>
    <message>
      <source>Copies a project and its data into a new folder, in the new CRS, with one fit and one report.</source>
      <translation>Копіює проєкт і його дані в нову теку, у новій СК, з одним припасуванням і одним звітом.</translation>
    </message>
    <message>
      <source>Open the project, choose OUTPUT and run. For centimetres, give CONTROL too. The folder gets the new project, its data, the report (report.html) and the saved transformation (transformation.json).
Every layer, scan and drawing in the source CRS moves. Styles, joins, forms and layouts go on working, and labels turn with the grid.
Broken layers stay where they are. So do layers in other CRSs, unless ALL_ZONES takes them. Warnings name whatever is left of the old system. The old project and its data are not changed.</source>
      <translation>Відкрийте проєкт, виберіть OUTPUT і запустіть. Для сантиметрової точності задайте також CONTROL. У теку потрапляють новий проєкт, його дані, звіт (report.html) і збережене перетворення (transformation.json).
Переноситься кожен шар, скан і креслення у вихідній СК. Стилі, з’єднання, форми й макети працюють далі, а підписи повертаються разом із сіткою.
Шари в інших СК залишаються на місці, якщо їх не охоплює ALL_ZONES; пошкоджені також залишаються. Попередження називають усе, що лишилося від старої системи. Старий проєкт і його дані не змінюються.</translation>
    </message>
    <message>
      <source>migrate,project,all layers,batch,qgs,qgz,1965,2000,sk-42,ucs-2000,hdks,htrs96</source>
      <translation>проєкт,усі шари,трансформування</translation>
    </message>
    <message>
      <source>QGIS projects</source>
      <translation>Проєкти QGIS</translation>
    </message>
    <message>
      <source>By default the open project.</source>
      <translation>Типово відкритий проєкт.</translation>
    </message>
    <message>
      <source>Names of raster layers for VERTICAL to convert, separated by commas.</source>
      <translation>Назви растрових шарів, які має перерахувати параметр VERTICAL, через кому.</translation>
    </message>
    <message>
      <source>A new or empty folder, for the project, its data and the report.</source>
      <translation>Нова або порожня тека для проєкту, його даних і звіту.</translation>
    </message>
    <message>
      <source>Project</source>
      <translation>Проєкт</translation>
    </message>
    <message>
      <source>New project</source>
      <translation>Новий проєкт</translation>
    </message>
    <message>
      <source>The new project needs a CRS. Set TARGET_CRS.</source>
      <translation>Новому проєкту потрібна СК. Задайте TARGET_CRS.</translation>
    </message>
    <message>
      <source>No project with layers is open. Open one, or set INPUT.</source>
      <translation>Не відкрито жодного проєкту з шарами. Відкрийте його або задайте INPUT.</translation>
    </message>
    <message>
      <source>No layer of the project is on an old datum. Set SOURCE_CRS to the CRS of those that are to move; assign it first to any that have none. {others}</source>
      <translation>Жоден шар проєкту не має старого датуму. Задайте в SOURCE_CRS СК тих шарів, які треба перенести; спершу призначте її тим, що не мають СК. {others}</translation>
    </message>
    <message>
      <source>Migrate raster</source>
      <translation>Перенести шар растра</translation>
    </message>
    <message>
      <source>Moves a scanned map or a terrain model just as 'Migrate layer' moves a layer.</source>
      <translation>Переносить скановану карту або модель рельєфу так само, як «Перенести шар» переносить шар.</translation>
    </message>
    <message>
      <source>Give it the same target and control points as the layers that lie on it. The result is a GeoTIFF with the same bands, palette and pixel size, and transparent corners.</source>
      <translation>Задайте ту саму цільову систему й опорні точки, що й для шарів на ньому. Результат — GeoTIFF з тими самими каналами, палітрою й розміром пікселя та з прозорими кутами.</translation>
    </message>
    <message>
      <source>migrate,raster,warp,scan,sheet,orthophoto,dem,dtm,1965,2000,kron86,evrf2007</source>
      <translation>растр,скан,планшет,ортофото,цмр,трансформування</translation>
    </message>
    <message>
      <source>Nearest neighbour</source>
      <translation>Найближчий сусід</translation>
    </message>
    <message>
      <source>Bilinear</source>
      <translation>Білінійна</translation>
    </message>
    <message>
      <source>Cubic</source>
      <translation>Кубічна</translation>
    </message>
    <message>
      <source>Automatic is bilinear for heights and colour images, else nearest neighbour. A paletted or 1-bit scan always takes nearest neighbour.</source>
      <translation>Автоматично: білінійна для висот і кольорових зображень, інакше найближчий сусід. Скан із палітрою або 1-бітний завжди бере найближчого сусіда.</translation>
    </message>
    <message>
      <source>In the units of the target CRS. By default, the input's.</source>
      <translation>В одиницях цільової системи. Типово такий, як у вхідного растра.</translation>
    </message>
    <message>
      <source>A georeferenced raster file.</source>
      <translation>Прив'язаний растровий файл.</translation>
    </message>
    <message>
      <source>Resampling</source>
      <translation>Передискретизація</translation>
    </message>
    <message>
      <source>Pixel size</source>
      <translation>Розмір пікселя</translation>
    </message>
    <message>
      <source>A GeoTIFF.</source>
      <translation>Файл GeoTIFF.</translation>
    </message>
    <message>
      <source>OUTPUT must be a GeoTIFF. End its name with .tif.</source>
      <translation>OUTPUT має бути файлом GeoTIFF. Закінчіть його назву на .tif.</translation>
    </message>
    <message>
      <source>A paletted or 1-bit scan is resampled by nearest neighbour.</source>
      <translation>Скан із палітрою або 1-бітний передискретизується за найближчим сусідом.</translation>
    </message>
    <message>
      <source>REVERSE goes back by a saved transformation. Give its file in TRANSFORMATION, or turn REVERSE off and set TARGET_CRS to the old CRS.</source>
      <translation>REVERSE повертає за збереженим перетворенням. Задайте його файл у TRANSFORMATION або вимкніть REVERSE і задайте стару систему в TARGET_CRS.</translation>
    </message>
    <message>
      <source>It is in {crs}. Correct its CRS if that is wrong, or use another transformation.</source>
      <translation>Дані подано в {crs}. Виправте систему, якщо вона хибна, або візьміть інше перетворення.</translation>
    </message>
    <message>
      <source>Report of a coordinate transformation</source>
      <translation>Звіт про перетворення координат</translation>
    </message>
    <message>
      <source>The project was migrated by the saved transformation {path}, which cannot be read now. Without it, this result may not line up with the project's data. Find that file, and give it in TRANSFORMATION.</source>
      <translation>Проєкт перенесено збереженим перетворенням {path}, яке зараз не вдається прочитати. Без нього цей результат може не збігтися з даними проєкту. Знайдіть цей файл і задайте його в TRANSFORMATION.</translation>
    </message>
    <message>
      <source>The project was migrated by the saved transformation {path}, and this run does not use it. So this result may not line up with the project's data. Give that file in TRANSFORMATION.</source>
      <translation>Проєкт перенесено збереженим перетворенням {path}, а цей запуск його не використовує. Тож результат може не збігтися з даними проєкту. Задайте цей файл у TRANSFORMATION.</translation>
    </message>
    <message>
      <source>The project has a transformation of its own from {source} to {target}, and draws this data up to {metres} m from where this run puts it. If the project is right, give its grid in SHIFT_GRID, or its set in OPERATION. If not, remove it in Project Properties &gt; Transformations.</source>
      <translation>Проєкт має власне перетворення з {source} у {target} і малює ці дані на відстані до {metres} м від місця, куди їх ставить цей запуск. Якщо правий проєкт, задайте його сітку в SHIFT_GRID або його набір в OPERATION. Якщо ні, вилучіть його у вікні Властивості проєкту &gt; Перетворення.</translation>
    </message>
    <message>
      <source>Axis order of the control points</source>
      <translation>Порядок осей опорних точок</translation>
    </message>
    <message>
      <source>Such as utf-8, cp1250 or iso-8859-2. A layer's own encoding is set in Layer Properties &gt; Source.</source>
      <translation>Наприклад utf-8, cp1251 або koi8-u. Кодування самого шару задають у Властивостях шару &gt; Джерело.</translation>
    </message>
    <message>
      <source>Control points</source>
      <translation>Опорні точки</translation>
    </message>
    <message>
      <source>A text table or a workbook, with columns such as nr, x_old, y_old, x_new, y_new. With no headings, the old pair comes first.</source>
      <translation>Текстова таблиця або книга зі стовпцями на зразок: номер, X стара, Y стара, X нова, Y нова. Без заголовків першою йде стара пара.</translation>
    </message>
    <message>
      <source>Columns of the control points</source>
      <translation>Стовпці опорних точок</translation>
    </message>
    <message>
      <source>In their order. Choose from id, old_north, old_east, new_north, new_east, use (0 excludes the point), and - for any other.</source>
      <translation>По порядку. Виберіть з-поміж id, old_north, old_east, new_north, new_east, use (0 виключає точку), а решту позначте -.</translation>
    </message>
    <message>
      <source>Encoding of the control points</source>
      <translation>Кодування опорних точок</translation>
    </message>
    <message>
      <source>Axis order of the list</source>
      <translation>Порядок осей у списку</translation>
    </message>
    <message>
      <source>Automatic goes by the area of the CRS. In Poland and Ukraine, X is the northing.</source>
      <translation>Автоматично: за областю СК. У Польщі та Україні X — північна координата.</translation>
    </message>
    <message>
      <source>Northing or latitude first</source>
      <translation>Спершу північна або широта</translation>
    </message>
    <message>
      <source>Easting or longitude first</source>
      <translation>Спершу східна або довгота</translation>
    </message>
    <message>
      <source>Points with the same id are paired. The number 7 matches the text 7.</source>
      <translation>Точки з однаковим номером утворюють пару. Число 7 відповідає тексту 7.</translation>
    </message>
    <message>
      <source>Source points</source>
      <translation>Вихідні точки</translation>
    </message>
    <message>
      <source>Common points in the old system.</source>
      <translation>Спільні точки в старій системі.</translation>
    </message>
    <message>
      <source>Source id field</source>
      <translation>Поле номера вихідних точок</translation>
    </message>
    <message>
      <source>Target points</source>
      <translation>Цільові точки</translation>
    </message>
    <message>
      <source>The same points in the new one.</source>
      <translation>Ті самі точки в новій системі.</translation>
    </message>
    <message>
      <source>Target id field</source>
      <translation>Поле номера цільових точок</translation>
    </message>
    <message>
      <source>Points to exclude</source>
      <translation>Точки, які слід виключити</translation>
    </message>
    <message>
      <source>Ids separated by commas. They stay out of the fit, and show as check points or, if they are blunders, as rejected.</source>
      <translation>Номери через кому. Вони не входять у розв'язок і показані як контрольні точки або, якщо мають грубу помилку, як відбраковані.</translation>
    </message>
    <message>
      <source>The largest acceptable residual, for the report's verdict.</source>
      <translation>Найбільше допустиме відхилення, для висновку у звіті.</translation>
    </message>
    <message>
      <source>How the fit's residuals are spread over the data. The default is Hausbrandt's correction, from the Polish guidelines G-1.10 and G-2. The report says which is best for these points. If others will need a grid, choose the spline: over a county, no grid can follow Hausbrandt's correction to 1 mm.</source>
      <translation>Спосіб розподілу нев’язок припасування на дані. Типовою є поправка Гаусбрандта з польських настанов G-1.10 і G-2. Звіт указує, який метод найкращий для цих точок. Якщо іншим знадобиться сітка, виберіть сплайн: на площі району жодна сітка не відтворить поправку Гаусбрандта з точністю 1 мм.</translation>
    </message>
    <message>
      <source>Interpolation of the residuals</source>
      <translation>Інтерполяція відхилень</translation>
    </message>
    <message>
      <source>Give control points either in CONTROL, or in both SOURCE and TARGET.</source>
      <translation>Задайте опорні точки або в CONTROL, або в обох шарах SOURCE і TARGET.</translation>
    </message>
    <message>
      <source>Ellipsoid, if not that of the CRS</source>
      <translation>Еліпсоїд, якщо не той, що в СК</translation>
    </message>
    <message>
      <source>In a script or a model: a name such as GRS80 or Krasowski, EPSG:7024, or +a=… +rf=….</source>
      <translation>У скрипті чи моделі: назва, наприклад GRS80 або Krasowski, EPSG:7024 чи +a=… +rf=….</translation>
    </message>
    <message>
      <source>Ellipsoid: {name}, a = {a} m, 1/f = {rf}.</source>
      <translation>Еліпсоїд: {name}, a = {a} м, 1/f = {rf}.</translation>
    </message>
    <message>
      <source>The CRS is on {own}. Its latitudes and longitudes are used on {name} as they are, which is not a datum transformation.</source>
      <translation>СК на еліпсоїді {own}. Її широти й довготи використано на {name} без змін, що не є перетворенням датуму.</translation>
    </message>
    <message>
      <source>residual to the north: given minus fitted</source>
      <translation>відхилення на північ: задане мінус обчислене</translation>
    </message>
    <message>
      <source>residual to the east</source>
      <translation>відхилення на схід</translation>
    </message>
    <message>
      <source>fails the blunder test, but is still in the fit</source>
      <translation>не проходить перевірку на грубі помилки, але лишається в розв'язку</translation>
    </message>
    <message>
      <source>left out of the fit</source>
      <translation>вилучена з розв'язку</translation>
    </message>
    <message>
      <source>length of the residual</source>
      <translation>довжина відхилення</translation>
    </message>
    <message>
      <source>error when the point is left out of the fit</source>
      <translation>похибка, коли точку вилучено з припасування</translation>
    </message>
    <message>
      <source>error in the result, after any interpolation</source>
      <translation>похибка в результаті, після інтерполяції, якщо вона є</translation>
    </message>
    <message>
      <source>the value of the blunder test</source>
      <translation>значення тесту на грубі помилки</translation>
    </message>
    <message>
      <source>excluded, and a blunder; else it is a check point</source>
      <translation>вилучена і має грубу помилку; інакше це контрольна точка</translation>
    </message>
    <message>
      <source>The common points, with their residuals as arrows.</source>
      <translation>Опорні точки з відхиленнями у вигляді стрілок.</translation>
    </message>
    <message>
      <source>Residuals</source>
      <translation>Відхилення</translation>
    </message>
    <message>
      <source>Sigma0 (m)</source>
      <translation>СКП одиниці ваги (м)</translation>
    </message>
    <message>
      <source>Degrees of freedom</source>
      <translation>Ступені вільності</translation>
    </message>
    <message>
      <source>Suspect points</source>
      <translation>Підозрілі точки</translation>
    </message>
    <message>
      <source>RMS of the leave-one-out errors (m)</source>
      <translation>СКП перехресної перевірки (м)</translation>
    </message>
    <message>
      <source>Residuals: {name}</source>
      <translation>Відхилення: {name}</translation>
    </message>
    <message>
      <source>an arrow of 1 cm is {mm} mm</source>
      <translation>стрілка 1 см — це {mm} мм</translation>
    </message>
    <message>
      <source>Common point</source>
      <translation>Спільна точка</translation>
    </message>
    <message>
      <source>Check point</source>
      <translation>Контрольна точка</translation>
    </message>
    <message>
      <source>Suspect</source>
      <translation>Підозріла</translation>
    </message>
    <message>
      <source>Rejected</source>
      <translation>Відбракована</translation>
    </message>
    <message>
      <source>The one attribute that holds each feature's own height, in metres.</source>
      <translation>Один атрибут із власною висотою кожного об'єкта, у метрах.</translation>
    </message>
    <message>
      <source>Height field, instead of Z</source>
      <translation>Поле висоти, замість Z</translation>
    </message>
    <message>
      <source>Used where there is neither a height field nor Z.</source>
      <translation>Використовується, коли немає ні поля висоти, ні Z.</translation>
    </message>
    <message>
      <source>Default height (m)</source>
      <translation>Типова висота (м)</translation>
    </message>
    <message>
      <source>A raster of geoid heights N, or text with rows of latitude, longitude and N. A height above sea level H becomes h = H + N.</source>
      <translation>Растр висот геоїда N або текст із рядками широти, довготи й N. Висота над рівнем моря H стає h = H + N.</translation>
    </message>
    <message>
      <source>Geoid grid</source>
      <translation>Сітка геоїда</translation>
    </message>
    <message>
      <source>Height type</source>
      <translation>Тип висот</translation>
    </message>
    <message>
      <source>Automatic means the type that the layer records, else above sea level in a projected or compound CRS, else ellipsoidal.</source>
      <translation>Автоматично означає тип, записаний у шарі, а без нього — над рівнем моря у спроєктованій чи складеній СК та еліпсоїдальну в інших.</translation>
    </message>
    <message>
      <source>Ellipsoidal</source>
      <translation>Еліпсоїдальні</translation>
    </message>
    <message>
      <source>Above sea level</source>
      <translation>Над рівнем моря</translation>
    </message>
    <message>
      <source>'{layer}' has no heights in Z, so the result is that of a height of 0 m. These fields look like its heights: {names}. To use one, choose it in {parameter}.</source>
      <translation>«{layer}» не має висот у Z, тому результат відповідає висоті 0 м. Ці поля схожі на його висоти: {names}. Щоб використати одне з них, виберіть його в {parameter}.</translation>
    </message>
    <message>
      <source>A geocentric layer's X, Y and Z fix its heights. Leave HEIGHT_FIELD and HEIGHT_TYPE unset.</source>
      <translation>У геоцентричному шарі висоти визначено через X, Y і Z. Не задавайте HEIGHT_FIELD і HEIGHT_TYPE.</translation>
    </message>
    <message>
      <source>Heights are taken as above sea level.</source>
      <translation>Висоти прийнято як висоти над рівнем моря.</translation>
    </message>
    <message>
      <source>Heights are taken as ellipsoidal.</source>
      <translation>Висоти прийнято як еліпсоїдальні.</translation>
    </message>
    <message>
      <source>GEOID is not used, since the heights are taken as ellipsoidal. Set HEIGHT_TYPE if they are above sea level.</source>
      <translation>GEOID не використано, бо висоти прийнято як еліпсоїдальні. Задайте HEIGHT_TYPE, якщо вони над рівнем моря.</translation>
    </message>
    <message>
      <source>The CRS is not in metres and has no vertical unit. Z is read as metres.</source>
      <translation>СК не в метрах і не має вертикальної одиниці. Z прочитано як метри.</translation>
    </message>
    <message>
      <source>{name} is in an unknown CRS. Check the code in brackets.</source>
      <translation>{name} задано в невідомій СК. Перевірте код у дужках.</translation>
    </message>
    <message>
      <source>{name} is on another datum, so QGIS has transformed it, which may be good to a few metres only. For exact results give it in {crs}.</source>
      <translation>{name} задано в іншому датумі, тому QGIS його перетворив, можливо з точністю лише кілька метрів. Для точних результатів задайте його в {crs}.</translation>
    </message>
    <message>
      <source>{name} is not a valid position in {crs}. Give the easting or longitude first.</source>
      <translation>{name} не є дійсним положенням у {crs}. Спершу вкажіть східну координату або довготу.</translation>
    </message>
    <message>
      <source>Verdict: complete, remarks or incomplete</source>
      <translation>Висновок: complete, remarks або incomplete</translation>
    </message>
    <message>
      <source>Rotation convention</source>
      <translation>Угода про знаки поворотів</translation>
    </message>
    <message>
      <source>The two give the same rotations opposite signs. +towgs84 is position vector.</source>
      <translation>Вони дають тим самим поворотам протилежні знаки. +towgs84 — це поворот радіус-вектора.</translation>
    </message>
    <message>
      <source>Position vector</source>
      <translation>Радіус-вектор (position vector)</translation>
    </message>
    <message>
      <source>Coordinate frame</source>
      <translation>Поворот осей (coordinate frame)</translation>
    </message>
    <message>
      <source>When they were measured, as a decimal year such as 2024.5. It matters in a frame that drifts, such as ITRF2014.</source>
      <translation>Час вимірювання як десятковий рік, наприклад 2024.5. Має значення в системі, де координати дрейфують, як-от ITRF2014.</translation>
    </message>
    <message>
      <source>Epoch of the coordinates</source>
      <translation>Епоха координат</translation>
    </message>
    <message>
      <source>Global correction of układ 1965</source>
      <translation>Глобальна корекція системи 1965</translation>
    </message>
    <message>
      <source>Real maps and registers need it. 'Set up national models' installs it.</source>
      <translation>Справжні карти й реєстри її потребують. Її встановлює «Установити національні моделі».</translation>
    </message>
    <message>
      <source>Off</source>
      <translation>Вимкнено</translation>
    </message>
    <message>
      <source>On</source>
      <translation>Увімкнено</translation>
    </message>
    <message>
      <source>On, if it is installed</source>
      <translation>Увімкнено, якщо встановлено</translation>
    </message>
    <message>
      <source>The published Helmert parameters that link the old datum to the new. Leave it empty to have the best ones chosen. Or type G-1.10, an EPSG code such as EPSG:15865, or a PROJ string.</source>
      <translation>Опубліковані параметри Гельмерта, що пов’язують старий датум із новим. Залиште порожнім, і буде вибрано найкращі. Або введіть G-1.10, код EPSG, наприклад EPSG:15865, чи рядок PROJ.</translation>
    </message>
    <message>
      <source>Operation used</source>
      <translation>Використане перетворення</translation>
    </message>
    <message>
      <source>Accuracy: {accuracy}.</source>
      <translation>Точність: {accuracy}.</translation>
    </message>
    <message>
      <source>'{text}' has both a sign and a hemisphere. Keep one.</source>
      <translation>«{text}» має і знак, і півкулю. Залиште щось одне.</translation>
    </message>
    <message>
      <source>'{text}' is not a latitude from -90° to 90°.</source>
      <translation>«{text}» не є широтою від -90° до 90°.</translation>
    </message>
    <message>
      <source>'{text}' is not a longitude from -360° to 360°.</source>
      <translation>«{text}» не є довготою від -360° до 360°.</translation>
    </message>
    <message>
      <source>'{text}' has minutes or seconds of 60 or more.</source>
      <translation>«{text}» має 60 чи більше мінут або секунд.</translation>
    </message>
    <message>
      <source>'{text}' is not an angle.</source>
      <translation>«{text}» не є кутом.</translation>
    </message>
    <message>
      <source>'{text}' does not define an ellipsoid. Give +a with one of +rf, +b, +f and +es, or +R for a sphere.</source>
      <translation>«{text}» не визначає еліпсоїд. Задайте +a з одним із +rf, +b, +f і +es або +R для сфери.</translation>
    </message>
    <message>
      <source>Zonal harmonic of degree {degree}</source>
      <translation>Зональна гармоніка степеня {degree}</translation>
    </message>
    <message>
      <source>Semi-major axis</source>
      <translation>Велика піввісь</translation>
    </message>
    <message>
      <source>Semi-minor axis</source>
      <translation>Мала піввісь</translation>
    </message>
    <message>
      <source>Flattening</source>
      <translation>Полярне стиснення</translation>
    </message>
    <message>
      <source>Inverse flattening</source>
      <translation>Обернене стиснення</translation>
    </message>
    <message>
      <source>Linear eccentricity</source>
      <translation>Лінійний ексцентриситет</translation>
    </message>
    <message>
      <source>Polar radius of curvature</source>
      <translation>Полярний радіус кривини</translation>
    </message>
    <message>
      <source>First eccentricity</source>
      <translation>Перший ексцентриситет</translation>
    </message>
    <message>
      <source>Second eccentricity</source>
      <translation>Другий ексцентриситет</translation>
    </message>
    <message>
      <source>Second eccentricity squared</source>
      <translation>Квадрат другого ексцентриситету</translation>
    </message>
    <message>
      <source>Meridian quadrant</source>
      <translation>Чверть меридіана</translation>
    </message>
    <message>
      <source>Mean of the semi-axes</source>
      <translation>Середнє з півосей</translation>
    </message>
    <message>
      <source>Radius of the sphere of equal area</source>
      <translation>Радіус сфери з такою самою площею поверхні</translation>
    </message>
    <message>
      <source>Radius of the sphere of equal volume</source>
      <translation>Радіус сфери такого самого об'єму</translation>
    </message>
    <message>
      <source>Surface area</source>
      <translation>Площа поверхні</translation>
    </message>
    <message>
      <source>Volume</source>
      <translation>Об'єм</translation>
    </message>
    <message>
      <source>Geocentric gravitational constant</source>
      <translation>Геоцентрична гравітаційна стала</translation>
    </message>
    <message>
      <source>Angular velocity</source>
      <translation>Кутова швидкість</translation>
    </message>
    <message>
      <source>Normal potential on the ellipsoid</source>
      <translation>Нормальний потенціал на еліпсоїді</translation>
    </message>
    <message>
      <source>Ratio ω²a²b/GM</source>
      <translation>Відношення ω²a²b/GM</translation>
    </message>
    <message>
      <source>Normal gravity at the equator</source>
      <translation>Нормальна сила тяжіння на екваторі</translation>
    </message>
    <message>
      <source>Normal gravity at the poles</source>
      <translation>Нормальна сила тяжіння на полюсах</translation>
    </message>
    <message>
      <source>Gravity flattening</source>
      <translation>Гравіметричне стиснення</translation>
    </message>
    <message>
      <source>Somigliana's constant</source>
      <translation>Стала Сомільяни</translation>
    </message>
    <message>
      <source>Normal gravity at latitude 45°</source>
      <translation>Нормальна сила тяжіння на широті 45°</translation>
    </message>
    <message>
      <source>Mean normal gravity</source>
      <translation>Середня нормальна сила тяжіння</translation>
    </message>
    <message>
      <source>Normalised zonal coefficient</source>
      <translation>Нормований зональний коефіцієнт</translation>
    </message>
    <message>
      <source>Auxiliary quantity q₀</source>
      <translation>Допоміжна величина q₀</translation>
    </message>
    <message>
      <source>Auxiliary quantity q₀′</source>
      <translation>Допоміжна величина q₀′</translation>
    </message>
    <message>
      <source>Its numbers are not those that were published.</source>
      <translation>Його числа не збігаються з опублікованими.</translation>
    </message>
    <message>
      <source>Układ 1965 has the zones 1 to 5.</source>
      <translation>Система 1965 має зони від 1 до 5.</translation>
    </message>
    <message>
      <source>Some X and Y values look like degrees. Geocentric X, Y, Z are in metres.</source>
      <translation>Деякі значення X і Y схожі на градуси. Геоцентричні X, Y, Z подають у метрах.</translation>
    </message>
    <message>
      <source>Some X, Y, Z values look like kilometres. They must be in metres.</source>
      <translation>Деякі значення X, Y, Z схожі на кілометри. Вони мають бути в метрах.</translation>
    </message>
    <message>
      <source>Some points lie more than 100 km below the surface. Check that X, Y, Z are geocentric, and not map coordinates with a height.</source>
      <translation>Деякі точки лежать глибше ніж 100 км під поверхнею. Перевірте, чи X, Y, Z геоцентричні, а не плоскі координати з висотою.</translation>
    </message>
    <message>
      <source>The semi-major axis must be from 0.001 to 1e12 m, not {value}.</source>
      <translation>Велика піввісь має бути від 0.001 до 1e12 м, а не {value}.</translation>
    </message>
    <message>
      <source>The flattening must be from 0 (a sphere) to 0.9, not {value}.</source>
      <translation>Стиснення має бути від 0 (сфера) до 0.9, а не {value}.</translation>
    </message>
    <message>
      <source>GM must be above 0, not {value}.</source>
      <translation>GM має бути більшим за 0, а не {value}.</translation>
    </message>
    <message>
      <source>OMEGA must be from 0 to 1 rad/s, not {value}.</source>
      <translation>OMEGA має бути від 0 до 1 рад/с, а не {value}.</translation>
    </message>
    <message>
      <source>Too few common points: the fit needs {needed} and has {count}. Add points, or exclude fewer.</source>
      <translation>Замало спільних точок: потрібно {needed}, а є {count}. Додайте точки або виключіть менше.</translation>
    </message>
    <message>
      <source>Coordinates must be finite, and weights above 0.</source>
      <translation>Координати мають бути скінченними, а ваги більшими за 0.</translation>
    </message>
    <message>
      <source>The common points coincide. Use points at different places.</source>
      <translation>Спільні точки збігаються. Візьміть точки в різних місцях.</translation>
    </message>
    <message>
      <source>The common points are collinear, or some coincide, so the rotation about their line is unknown. Add a point off the line, or fit three parameters.</source>
      <translation>Спільні точки лежать на одній прямій або деякі збігаються, тому поворот навколо цієї прямої невідомий. Додайте точку поза прямою або визначте три параметри.</translation>
    </message>
    <message>
      <source>A mirror image fits far better than a rotation, so the axes of one layer are swapped. Run 'Swap X and Y coordinates' on it: in QGIS, x is the easting.</source>
      <translation>Дзеркальне відображення підходить значно краще за поворот, отже осі одного з шарів переставлено. Запустіть для нього «Swap X and Y coordinates»: у QGIS x — східна координата.</translation>
    </message>
    <message>
      <source>The spline takes at most {limit} points, and there are {count}. Choose the triangulation.</source>
      <translation>Сплайн приймає щонайбільше {limit} точок, а їх {count}. Оберіть тріангуляцію.</translation>
    </message>
    <message>
      <source>The spline needs three points or more that are not on one line. Add points, or choose Hausbrandt's correction.</source>
      <translation>Сплайн потребує щонайменше трьох точок не на одній прямій. Додайте точки або оберіть поправку Гаусбрандта.</translation>
    </message>
    <message>
      <source>{name} must be from 1e-9° to 360°.</source>
      <translation>{name} має бути від 1e-9° до 360°.</translation>
    </message>
    <message>
      <source>EXTENT covers no area. Give it as west,east,south,north.</source>
      <translation>EXTENT не охоплює жодної площі. Задайте його як захід,схід,південь,північ.</translation>
    </message>
    <message>
      <source>That makes {count} cells, and the limit is 10 million. Use a larger LAT_STEP or LON_STEP, or a smaller EXTENT.</source>
      <translation>Комірок було б {count}, а межа — 10 мільйонів. Збільште LAT_STEP чи LON_STEP або зменште EXTENT.</translation>
    </message>
    <message>
      <source>Helmert parameters must be finite and no larger than 1e12.</source>
      <translation>Параметри Гельмерта мають бути скінченними й не більшими за 1e12.</translation>
    </message>
    <message>
      <source>SCALE must be above -1000000 ppm, not {value}.</source>
      <translation>SCALE має бути більшим за -1000000 ppm, а не {value}.</translation>
    </message>
    <message>
      <source>Rotations need a convention. Position vector (EPSG method 9606, +towgs84) turns the point; coordinate frame (EPSG method 9607, G-1.10) turns the axes, so its angles have the opposite signs. The wrong one moves points by tens of metres. Look it up in the source of your parameters, and set CONVENTION, or +convention=position_vector or +convention=coordinate_frame in a PROJ string.</source>
      <translation>Для поворотів потрібна угода про знаки. Position vector (метод EPSG 9606, +towgs84) повертає точку; coordinate frame (метод EPSG 9607, G-1.10) повертає осі, тому кути мають протилежні знаки. Хибна угода зміщує точки на десятки метрів. Знайдіть її в джерелі параметрів і задайте CONVENTION або, в рядку PROJ, +convention=position_vector чи +convention=coordinate_frame.</translation>
    </message>
    <message>
      <source>Rates need the epoch that they count from. Add +t_epoch.</source>
      <translation>Для швидкостей потрібна епоха, від якої їх відлічують. Додайте +t_epoch.</translation>
    </message>
    <message>
      <source>This set changes with time. Set EPOCH to the date of the coordinates, as a decimal year such as 2024.5.</source>
      <translation>Цей набір змінюється з часом. Задайте в EPOCH дату координат як десятковий рік, наприклад 2024.5.</translation>
    </message>
    <message>
      <source>SCALE is {value} ppm, which looks like a scale factor. If it is one, give {ppm}.</source>
      <translation>SCALE дорівнює {value} ppm, що схоже на масштабний коефіцієнт. Якщо це так, задайте {ppm}.</translation>
    </message>
    <message>
      <source>SCALE is {value} ppm, which looks like a plain ratio. If it is one, give {ppm}.</source>
      <translation>SCALE дорівнює {value} ppm, що схоже на звичайне відношення. Якщо це так, задайте {ppm}.</translation>
    </message>
    <message>
      <source>The rotations are so small that they look like radians. RX, RY and RZ are in arc-seconds: multiply radians by 206264.806.</source>
      <translation>Повороти такі малі, що схожі на радіани. RX, RY і RZ задають у кутових секундах: помножте радіани на 206264.806.</translation>
    </message>
    <message>
      <source>With rotations this large, the small-angle matrix is {error} m from the exact one. Use the matrix that the parameters were estimated with: MATRIX, or +exact.</source>
      <translation>За таких поворотів матриця малих кутів відрізняється від точної на {error} м. Виберіть матрицю, з якою визначено параметри: MATRIX або +exact.</translation>
    </message>
    <message>
      <source>They would fit in the other direction: check REVERSE.</source>
      <translation>Вони підійшли б у зворотному напрямку: перевірте REVERSE.</translation>
    </message>
    <message>
      <source>They would fit in the other convention: check CONVENTION.</source>
      <translation>Вони підійшли б за іншої угоди про знаки: перевірте CONVENTION.</translation>
    </message>
    <message>
      <source>Check their units, and that they are for these two datums.</source>
      <translation>Перевірте їхні одиниці та чи вони для цих двох датумів.</translation>
    </message>
    <message>
      <source>These parameters put the data {miss} m from where EPSG's sets for the same datums do. {cause}</source>
      <translation>Ці параметри розміщують дані за {miss} м від результату наборів EPSG для тих самих датумів. {cause}</translation>
    </message>
    <message>
      <source>This names a grid, and not a Helmert transformation. Give the grid's file in SHIFT_GRID, as in 'Migrate layer'.</source>
      <translation>Тут названо сітку, а не перетворення Гельмерта. Задайте файл сітки в SHIFT_GRID, як-от у «Перенести шар».</translation>
    </message>
    <message>
      <source>Parameters given as {text}</source>
      <translation>Параметри, задані як {text}</translation>
    </message>
    <message>
      <source>'{text}' is not a Helmert transformation. Give G-1.10, an EPSG code, +proj=helmert …, +proj=molobadekas … or +towgs84=….</source>
      <translation>«{text}» не є перетворенням Гельмерта. Задайте G-1.10, код EPSG, +proj=helmert …, +proj=molobadekas … або +towgs84=….</translation>
    </message>
    <message>
      <source>+{key} is not a parameter of +proj={method} here. Remove or correct it.</source>
      <translation>+{key} тут не є параметром +proj={method}. Вилучіть або виправте його.</translation>
    </message>
    <message>
      <source>+towgs84 takes 3 or 7 numbers with decimal points, not {count}.</source>
      <translation>+towgs84 приймає 3 або 7 чисел із десятковою крапкою, а не {count}.</translation>
    </message>
    <message>
      <source>With this GM and OMEGA, the equator would fly apart. GM is in m³/s² (the Earth's is 3.986e14) and OMEGA in rad/s (7.292e-5).</source>
      <translation>За таких GM і OMEGA екватор розлетівся б. GM задають у м³/с² (для Землі 3.986e14), а OMEGA — у рад/с (7.292e-5).</translation>
    </message>
    <message>
      <source>No ellipsoid with a flattening from 0 to 0.9 has J2 = {value}. The Earth's is 0.00108263.</source>
      <translation>Жоден еліпсоїд зі стисненням від 0 до 0.9 не має J2 = {value}. Для Землі це 0.00108263.</translation>
    </message>
    <message>
      <source>0.5</source>
      <translation>0,5</translation>
    </message>
    <message>
      <source>km</source>
      <translation>км</translation>
    </message>
    <message>
      <source>m</source>
      <translation>м</translation>
    </message>
    <message>
      <source>cm</source>
      <translation>см</translation>
    </message>
    <message>
      <source>mm</source>
      <translation>мм</translation>
    </message>
    <message>
      <source>s</source>
      <translation>с</translation>
    </message>
    <message>
      <source>rad</source>
      <translation>рад</translation>
    </message>
    <message>
      <source>gon</source>
      <translation>гон</translation>
    </message>
    <message>
      <source>the result is not a finite number</source>
      <translation>результат не є скінченним числом</translation>
    </message>
    <message>
      <source>Could not read {path}: {reason}.</source>
      <translation>Не вдалося прочитати {path}: {reason}.</translation>
    </message>
    <message>
      <source>'{text}' is not a number.</source>
      <translation>«{text}» не є числом.</translation>
    </message>
    <message>
      <source>{origin}, {direction}. Translation {t} m, rotation {r} arc-seconds ({convention}, {matrix}), scale {scale} ppm{pivot}.</source>
      <translation>{origin}, {direction}. Зсув {t} м, поворот {r} кутових секунд ({convention}, {matrix}), масштаб {scale} ppm{pivot}.</translation>
    </message>
    <message>
      <source>no convention needed</source>
      <translation>угода про знаки не потрібна</translation>
    </message>
    <message>
      <source>official matrices</source>
      <translation>офіційні матриці</translation>
    </message>
    <message>
      <source>, pivot {p} m</source>
      <translation>, центр повороту {p} м</translation>
    </message>
    <message>
      <source>applied forwards</source>
      <translation>застосовано в прямому напрямку</translation>
    </message>
    <message>
      <source>applied as its true inverse</source>
      <translation>застосовано як точне обернене перетворення</translation>
    </message>
    <message>
      <source>applied as its true inverse, from {start} to {end}</source>
      <translation>застосовано як точне обернене перетворення, з {start} у {end}</translation>
    </message>
    <message>
      <source>position vector</source>
      <translation>радіус-вектор, position vector</translation>
    </message>
    <message>
      <source>coordinate frame</source>
      <translation>поворот осей, coordinate frame</translation>
    </message>
    <message>
      <source>small-angle matrix</source>
      <translation>матриця малих кутів</translation>
    </message>
    <message>
      <source>exact matrix, as in PROJ</source>
      <translation>точна матриця, як у PROJ</translation>
    </message>
    <message>
      <source>exact matrix Rx·Ry·Rz</source>
      <translation>точна матриця Rx·Ry·Rz</translation>
    </message>
    <message>
      <source>G-1.10 (GUGiK), published from GRS80 to Krasowski</source>
      <translation>G-1.10 (GUGiK), набір, опублікований для напрямку з GRS80 на еліпсоїд Красовського</translation>
    </message>
    <message>
      <source>UCS2000-ETRS89, Ukraine's published set from UCS-2000 to ETRS89</source>
      <translation>UCS2000-ETRS89, опублікований український набір з УСК-2000 в ETRS89</translation>
    </message>
    <message>
      <source>The text is longer than {limit} characters.</source>
      <translation>Текст довший за {limit} символів.</translation>
    </message>
    <message>
      <source>+{key} is given twice. Give it once.</source>
      <translation>+{key} задано двічі. Задайте один раз.</translation>
    </message>
    <message>
      <source>{crs} without the zone's leading digit</source>
      <translation>{crs} без цифри зони</translation>
    </message>
    <message>
      <source>{crs} with X and Y swapped</source>
      <translation>{crs} із переставленими X та Y</translation>
    </message>
    <message>
      <source>The numbers fit {others}.</source>
      <translation>Числа відповідають {others}.</translation>
    </message>
    <message>
      <source>The layer '{layer}' has no CRS. Assign the one that its coordinates are in, with 'Assign projection' or in Layer Properties &gt; Source, and run this again. {others}</source>
      <translation>Шар «{layer}» не має СК. Призначте ту, в якій подано його координати, через «Assign projection» або у Властивостях шару &gt; Джерело, і запустіть знову. {others}</translation>
    </message>
    <message>
      <source>NEAR is over {limit}° across. Give a smaller extent, or none.</source>
      <translation>NEAR охоплює понад {limit}°. Вкажіть менші межі або не вказуйте жодних.</translation>
    </message>
    <message>
      <source>The CRS {crs} is not tied to an ellipsoid. Use a geographic, projected or geocentric CRS.</source>
      <translation>СК {crs} не пов'язана з еліпсоїдом. Візьміть географічну, геоцентричну або СК у проєкції.</translation>
    </message>
    <message>
      <source>A fit works in the plane, and '{layer}' is in a geographic or geocentric CRS. Use a projected one, or 'Estimate Helmert parameters'.</source>
      <translation>Припасування працює на площині, а «{layer}» подано в географічній або геоцентричній СК. Скористайтеся спроєктованою СК або «Визначити параметри Гельмерта».</translation>
    </message>
    <message>
      <source>'{text}' is not a known ellipsoid. Give a name such as GRS80, WGS84, Krasowski or Bessel, a code such as EPSG:7024, or +a=… +rf=….</source>
      <translation>«{text}» не є відомим еліпсоїдом. Задайте назву, як-от GRS80, WGS84, Krasowski чи Bessel, код, як-от EPSG:7024, або +a=… +rf=….</translation>
    </message>
    <message>
      <source>PROJ's database proj.db was not found. Repair the QGIS installation.</source>
      <translation>Базу даних PROJ, proj.db, не знайдено. Відновіть інсталяцію QGIS.</translation>
    </message>
    <message>
      <source>EPSG:{code} is a grid, and not a Helmert transformation. Get its file, {file}, and give that in SHIFT_GRID, as in 'Migrate layer'.</source>
      <translation>EPSG:{code} — це сітка, а не перетворення Гельмерта. Отримайте її файл, {file}, і задайте його в SHIFT_GRID, як-от у «Перенести шар».</translation>
    </message>
    <message>
      <source>EPSG:{code} is '{name}' ({method}), which is not a Helmert transformation. Apply it with 'Reproject layer'.</source>
      <translation>EPSG:{code} — це «{name}» ({method}), що не є перетворенням Гельмерта. Застосуйте його через «Reproject layer».</translation>
    </message>
    <message>
      <source>a chain of operations</source>
      <translation>ланцюг операцій</translation>
    </message>
    <message>
      <source>There is no EPSG transformation {code}. Give the code of a transformation, such as EPSG:3963, not that of a CRS.</source>
      <translation>Перетворення EPSG {code} не існує. Задайте код перетворення, наприклад EPSG:3963, а не код СК.</translation>
    </message>
    <message>
      <source>EPSG has deprecated {code}, whose scale is in the wrong unit. Use its successor.</source>
      <translation>EPSG вилучив з ужитку {code}, масштаб якого подано в хибній одиниці. Візьміть його наступника.</translation>
    </message>
    <message>
      <source>{code} is '{name}', which does not lead from one geodetic datum to another. Apply it with 'Reproject layer'.</source>
      <translation>{code} — це «{name}», що не веде від одного геодезичного датуму до іншого. Застосуйте його через «Reproject layer».</translation>
    </message>
    <message>
      <source>{code}, {name}</source>
      <translation>{code}, {name}</translation>
    </message>
    <message>
      <source>it is outside the geoid grid, or on NoData</source>
      <translation>він лежить поза сіткою геоїда або на NoData</translation>
    </message>
    <message>
      <source>GEOID has values beyond ±250 m. Check that it holds geoid heights in metres, not terrain, and that its NoData value is set.</source>
      <translation>GEOID має значення поза ±250 м. Перевірте, чи він містить висоти геоїда в метрах, а не рельєф, і чи задано значення NoData.</translation>
    </message>
    <message>
      <source>GEOID: '{layer}' holds the differences between two height systems, and not geoid heights. Use it only if you mean to.</source>
      <translation>GEOID: «{layer}» містить різниці між двома системами висот, а не висоти геоїда. Використовуйте його лише свідомо.</translation>
    </message>
    <message>
      <source>GEOID: '{layer}' is a grid of horizontal shifts or velocities, not of geoid heights. Choose a geoid model.</source>
      <translation>GEOID: «{layer}» — це сітка горизонтальних зсувів або швидкостей, а не висот геоїда. Виберіть модель геоїда.</translation>
    </message>
    <message>
      <source>GEOID: '{layer}' has its values in '{unit}', which is not a known length. Set the band's unit to metre, centimetre, millimetre, foot or US survey foot.</source>
      <translation>GEOID: «{layer}» має значення в «{unit}», що не є відомою одиницею довжини. Задайте одиницю каналу metre, centimetre, millimetre, foot або US survey foot.</translation>
    </message>
    <message>
      <source>GEOID: GDAL cannot read '{layer}'. Use a raster file such as GeoTIFF or GTX.</source>
      <translation>GEOID: GDAL не може прочитати «{layer}». Візьміть растровий файл, як-от GeoTIFF або GTX.</translation>
    </message>
    <message>
      <source>its first two columns are not degrees</source>
      <translation>його перші два стовпці — не градуси</translation>
    </message>
    <message>
      <source>its points are not on a regular grid</source>
      <translation>його точки не лежать на регулярній сітці</translation>
    </message>
    <message>
      <source>it gives two values for one node</source>
      <translation>він подає два значення для одного вузла</translation>
    </message>
    <message>
      <source>GEOID is read as text, on GRS80: latitudes {south}° to {north}°, longitudes {west}° to {east}°.</source>
      <translation>GEOID прочитано як текст, на GRS80: широти від {south}° до {north}°, довготи від {west}° до {east}°.</translation>
    </message>
    <message>
      <source>it is larger than 500 MB</source>
      <translation>він більший за 500 МБ</translation>
    </message>
    <message>
      <source>line {line} is '{text}'</source>
      <translation>рядок {line} — це «{text}»</translation>
    </message>
    <message>
      <source>it has no rows of three numbers</source>
      <translation>у ньому немає рядків із трьох чисел</translation>
    </message>
    <message>
      <source>GEOID: '{file}' is neither a raster with a CRS nor a text grid: {cause}. Give a raster, or rows of latitude, longitude and N.</source>
      <translation>GEOID: «{file}» не є ні растром із СК, ні текстовою сіткою: {cause}. Задайте растр або рядки широти, довготи й N.</translation>
    </message>
    <message>
      <source>'{name}' is over 2 GB. Cut the grid down to the area of the data.</source>
      <translation>«{name}» перевищує 2 ГБ. Обріжте сітку до області даних.</translation>
    </message>
    <message>
      <source>'{name}' is damaged, or is no grid of shifts in latitude and longitude. Choose an NTv2 file (.gsb), or such a GeoTIFF of PROJ's.</source>
      <translation>«{name}» пошкоджено, або це не сітка зсувів широти й довготи. Виберіть файл NTv2 (.gsb) або такий GeoTIFF бібліотеки PROJ.</translation>
    </message>
    <message>
      <source>PROJ cannot open a grid whose path has a comma, a semicolon or #. Choose another folder or name for OUTPUT.</source>
      <translation>PROJ не відкриє сітку, шлях якої містить кому, крапку з комою або #. Оберіть іншу теку або назву для OUTPUT.</translation>
    </message>
    <message>
      <source>EPSG:2171 is a deprecated zone I of układ 1965, with a false northing that is wrong by 180 km. Zone I is EPSG:3120.</source>
      <translation>EPSG:2171 — застаріла зона I системи 1965, у якій північне зміщення хибне на 180 км. Зона I — це EPSG:3120.</translation>
    </message>
    <message>
      <source>The CRS has the numbers of układ 1965 with the projection Stereographic, where Double_Stereographic belongs. That is metres off. Use {code} instead.</source>
      <translation>СК має параметри системи 1965 із проєкцією Stereographic замість Double_Stereographic. Це дає похибку в метри. Використайте {code}.</translation>
    </message>
    <message>
      <source>{crs} has the numbers of a national grid on another datum, as a MapInfo file often has. That is over 100 m off. If the data is in {meant}, assign that CRS, or set SOURCE_CRS.</source>
      <translation>{crs} має параметри державної системи, але інший датум, як часто буває у файлах MapInfo. Це дає понад 100 м похибки. Якщо дані в {meant}, призначте цю СК або задайте SOURCE_CRS.</translation>
    </message>
    <message>
      <source>The CRS of '{layer}' has the numbers of {crs} on another datum, as a MapInfo file often has. The data is taken as in {crs}. Set SOURCE_CRS to confirm that, or to correct it.</source>
      <translation>СК шару «{layer}» має параметри {crs}, але інший датум, як часто буває у файлах MapInfo. Вважається, що дані в {crs}. Задайте SOURCE_CRS, щоб підтвердити або виправити це.</translation>
    </message>
    <message>
      <source>PROJ cannot convert between {crs} and latitude and longitude. Use another CRS.</source>
      <translation>PROJ не може перераховувати між {crs} і широтою та довготою. Візьміть іншу СК.</translation>
    </message>
    <message>
      <source>Scale and convergence belong to a map projection, and {crs} has none. Run 'Reproject layer' to the projected CRS that they are wanted for.</source>
      <translation>Масштаб і зближення стосуються картографічної проєкції, а {crs} її не має. Запустіть «Reproject layer» у систему плоских координат, для якої вони потрібні.</translation>
    </message>
    <message>
      <source>Some features lie outside the area of use of {crs}, where it distorts lengths. {remedy}</source>
      <translation>Деякі об'єкти лежать поза областю застосування {crs}, де вона спотворює довжини. {remedy}</translation>
    </message>
    <message>
      <source>Their zone is {others}.</source>
      <translation>Їхня зона — {others}.</translation>
    </message>
    <message>
      <source>Check TARGET_CRS.</source>
      <translation>Перевірте TARGET_CRS.</translation>
    </message>
    <message>
      <source>Some coordinates lie outside the area of use of {crs}, but they fit {others}. If that is their CRS, give it to the layer in Layer Properties &gt; Source, or with 'Assign projection'.</source>
      <translation>Деякі координати лежать поза областю застосування {crs}, але відповідають {others}. Якщо це їхня СК, призначте її шару у Властивостях шару &gt; Джерело або через «Assign projection».</translation>
    </message>
    <message>
      <source>Some features lie outside the area of use of {crs}. Check the CRS, and that easting and northing are not swapped.</source>
      <translation>Деякі об'єкти лежать поза областю застосування {crs}. Перевірте СК і чи не переставлено східну та північну координати.</translation>
    </message>
    <message>
      <source>The field {name} is too narrow for {value}. Widen it with 'Refactor fields'.</source>
      <translation>Поле {name} завузьке для {value}. Розширте його через «Refactor fields».</translation>
    </message>
    <message>
      <source>{type} on the layer '{layer}' (handle '{handle}', line {line})</source>
      <translation>Елемент {type} на шарі «{layer}» (дескриптор «{handle}», рядок {line})</translation>
    </message>
    <message>
      <source>'{name}' is cut short: it does not end with EOF. Copy or export the drawing again.</source>
      <translation>Файл «{name}» обірвано: він не закінчується позначкою EOF. Скопіюйте або експортуйте креслення ще раз.</translation>
    </message>
    <message>
      <source>'{name}' has an entity of over {limit} MB, which is past the limit. Split or remove it in a CAD program.</source>
      <translation>Файл «{name}» має елемент понад {limit} МБ, що перевищує межу. Розділіть або вилучіть його в САПР.</translation>
    </message>
    <message>
      <source>'{name}' is damaged: line {line} should be a group code, and is '{text}'. Recover the drawing in a CAD program, and save it again.</source>
      <translation>Файл «{name}» пошкоджено: рядок {line} має бути кодом групи, а містить «{text}». Відновіть креслення в САПР і збережіть його знову.</translation>
    </message>
    <message>
      <source>not a DXF drawing</source>
      <translation>не є кресленням DXF</translation>
    </message>
    <message>
      <source>a binary DXF</source>
      <translation>є двійковим DXF</translation>
    </message>
    <message>
      <source>a DWG drawing</source>
      <translation>є кресленням DWG</translation>
    </message>
    <message>
      <source>'{name}' is {form}. Save the drawing as an ASCII DXF from a CAD program, and give that as INPUT.</source>
      <translation>Файл «{name}» {form}. Збережіть креслення в САПР як текстовий DXF і вкажіть його як INPUT.</translation>
    </message>
    <message>
      <source>its plane is not level</source>
      <translation>його площина не горизонтальна</translation>
    </message>
    <message>
      <source>its type has no coordinates that can be rewritten</source>
      <translation>його тип не має координат, які можна переписати</translation>
    </message>
    <message>
      <source>one of its numbers is missing or damaged</source>
      <translation>одне з його чисел відсутнє або пошкоджене</translation>
    </message>
    <message>
      <source>COLUMNS: '{text}' is not a full list of columns. Name each once, in order, from {roles}, with - for any other.</source>
      <translation>COLUMNS: «{text}» не є повним переліком стовпців. Назвіть кожен один раз, по порядку, з-поміж {roles}, а решту позначте -.</translation>
    </message>
    <message>
      <source>COLUMNS names more columns than the table has. Correct it.</source>
      <translation>У COLUMNS названо більше стовпців, ніж є в таблиці. Виправте це.</translation>
    </message>
    <message>
      <source>Each line needs an id, two old coordinates and two new ones, as in: nr x_old y_old x_new y_new.</source>
      <translation>Кожен рядок потребує номера, двох старих координат і двох нових, наприклад: nr x_old y_old x_new y_new.</translation>
    </message>
    <message>
      <source>In a local grid, any two columns could be the new coordinates. Head them x_old, y_old, x_new and y_new, or set COLUMNS.</source>
      <translation>У місцевій системі новими координатами можуть бути будь-які два стовпці. Назвіть стовпці x_old, y_old, x_new і y_new або задайте COLUMNS.</translation>
    </message>
    <message>
      <source>The control points fit with either order of the axes. Set AXIS_ORDER. In Polish and Ukrainian lists, X is the northing.</source>
      <translation>Опорні точки підходять за обох порядків осей. Задайте AXIS_ORDER. У польських і українських списках X — північна координата.</translation>
    </message>
    <message>
      <source>The pairs look swapped: they fit the two CRSs only if the columns {old} are the old coordinates, those of the layer, and {new} the new ones. If so, say it in COLUMNS, such as id,new_north,new_east,old_north,old_east. With no headings, the old coordinates must come before the new ones.</source>
      <translation>Схоже, пари переставлено: вони відповідають обом СК, лише якщо стовпці {old} є старими координатами, тобто координатами шару, а {new} — новими. Якщо так, вкажіть це в COLUMNS, наприклад id,new_north,new_east,old_north,old_east. Без заголовків старі координати мають стояти перед новими.</translation>
    </message>
    <message>
      <source>The headings say the opposite, but the pairs fit the CRSs only this way.</source>
      <translation>Заголовки вказують на протилежне, але пари відповідають СК лише так.</translation>
    </message>
    <message>
      <source>Either pair fits either CRS, and no heading tells them apart, so the first is taken as the old one. If it is not, set COLUMNS.</source>
      <translation>Кожна пара відповідає обом СК, а заголовки їх не розрізняють, тож першу взято за стару. Якщо це не так, задайте COLUMNS.</translation>
    </message>
    <message>
      <source>The old coordinates do not lie in the area of {crs}, the CRS of the layer. Check the layer's CRS, AXIS_ORDER and COLUMNS. {others}</source>
      <translation>Старі координати не лежать в області {crs}, тобто СК шару. Перевірте СК шару, AXIS_ORDER і COLUMNS. {others}</translation>
    </message>
    <message>
      <source>The new coordinates do not lie in the area of {crs}. Check TARGET_CRS and AXIS_ORDER. {others}</source>
      <translation>Нові координати не лежать в області {crs}. Перевірте TARGET_CRS і AXIS_ORDER. {others}</translation>
    </message>
    <message>
      <source>The columns {names} are in degrees, and a fit works in the plane. Make a layer of each pair with 'Import coordinate list', where COLUMNS such as id,north,east,-,- and id,-,-,lat,lon choose the pair. Bring the one in degrees into a projected CRS with 'Migrate layer'. Then give the two as SOURCE and TARGET, in place of CONTROL.</source>
      <translation>Стовпці {names} подано в градусах, а припасування працює на площині. Створіть шар із кожної пари через «Імпортувати список координат», де пару вибирає COLUMNS, наприклад id,north,east,-,- та id,-,-,lat,lon. Шар у градусах переведіть у спроєктовану СК через «Перенести шар». Потім задайте обидва як SOURCE і TARGET замість CONTROL.</translation>
    </message>
    <message>
      <source>In the columns {names}, only some points lie in the area of {crs}. The rows that begin with {rows} do not. {others} Delete the rows of the other zones, or convert their coordinates. For a project or a folder, ALL_ZONES takes old points in several zones.</source>
      <translation>У стовпцях {names} лише частина точок лежить в області {crs}. Поза нею рядки, що починаються з {rows}. {others} Видаліть рядки інших зон або перерахуйте їхні координати. Для проєкту чи теки ALL_ZONES приймає старі точки в кількох зонах.</translation>
    </message>
    <message>
      <source>Line {line} of the control points has '{text}' in the column use, and is used. Write 0 to exclude it, or 1.</source>
      <translation>Рядок {line} опорних точок має «{text}» у стовпці use, і його використано. Напишіть 0, щоб виключити його, або 1.</translation>
    </message>
    <message>
      <source>The table has more than {limit} rows.</source>
      <translation>Таблиця має понад {limit} рядків.</translation>
    </message>
    <message>
      <source>Control points, in {encoding}: the old northing and easting are the columns {old}, and the new ones {new}. {ids} {remark}</source>
      <translation>Опорні точки, у кодуванні {encoding}: старі північна і східна координати — це стовпці {old}, а нові — {new}. {ids} {remark}</translation>
    </message>
    <message>
      <source>The points have no ids, and are numbered from 1.</source>
      <translation>Точки не мають номерів, і їх пронумеровано з 1.</translation>
    </message>
    <message>
      <source>The ids are in the column {column}.</source>
      <translation>Номери — у стовпці {column}.</translation>
    </message>
    <message>
      <source>The table has blocks with different headers. Give it just one.</source>
      <translation>Таблиця має блоки з різними заголовками. Залиште лише один.</translation>
    </message>
    <message>
      <source>Line {line}: the id '{id}' is empty or a duplicate. Give each point its own id.</source>
      <translation>Рядок {line}: номер «{id}» порожній або повторюється. Дайте кожній точці власний номер.</translation>
    </message>
    <message>
      <source>'{path}' is not a file. Check the path.</source>
      <translation>«{path}» не є файлом. Перевірте шлях.</translation>
    </message>
    <message>
      <source>This is an archive, or a workbook whose name does not end in .xlsx or .ods. Save the sheet as CSV.</source>
      <translation>Це архів або книга, назва якої не закінчується на .xlsx чи .ods. Збережіть аркуш як CSV.</translation>
    </message>
    <message>
      <source>ENCODING: '{name}' is unknown. Try utf-8, utf-16, cp1250 or cp1251.</source>
      <translation>ENCODING: «{name}» невідоме. Спробуйте utf-8, utf-16, cp1250 або cp1251.</translation>
    </message>
    <message>
      <source>Line {line} is longer than 64 KB. A list has one point on each line.</source>
      <translation>Рядок {line} довший за 64 КБ. У списку одна точка в кожному рядку.</translation>
    </message>
    <message>
      <source>The file is not UTF-8, and its code page is unclear. Set ENCODING, for instance to cp1250 (Polish, Croatian), cp1251 (Ukrainian), cp1252 or iso-8859-2.</source>
      <translation>Файл не в UTF-8, а його кодова сторінка незрозуміла. Задайте ENCODING, наприклад cp1250 (польська, хорватська), cp1251 (українська), cp1252 або iso-8859-2.</translation>
    </message>
    <message>
      <source>This is a binary file, not a text list. If it is a GIS layer, add it to QGIS instead.</source>
      <translation>Це двійковий файл, а не текстовий список. Якщо це шар ГІС, додайте його в QGIS.</translation>
    </message>
    <message>
      <source>The file is not valid {name}. Set ENCODING to its own.</source>
      <translation>Файл не є коректним {name}. Задайте в ENCODING його справжнє кодування.</translation>
    </message>
    <message>
      <source>The list states feet, so its heights are converted.</source>
      <translation>У списку вказано фути, тож висоти перераховано.</translation>
    </message>
    <message>
      <source>The list has latitudes and longitudes, which need a CRS. Set CRS to theirs, such as EPSG:4326 for WGS84 or EPSG:4258 for ETRS89.</source>
      <translation>Список містить широти й довготи, яким потрібна СК. Задайте її в CRS, наприклад EPSG:4326 для WGS84 або EPSG:4258 для ETRS89.</translation>
    </message>
    <message>
      <source>The list has latitudes and longitudes, but {crs} is projected. Set CRS to the geographic CRS of the list.</source>
      <translation>Список містить широти й довготи, але {crs} — СК у проєкції. Задайте в CRS географічну СК списку.</translation>
    </message>
    <message>
      <source>The header says that the angles are packed. Set ANGLE_FORMAT.</source>
      <translation>За заголовком кути записано без роздільників. Задайте ANGLE_FORMAT.</translation>
    </message>
    <message>
      <source>The decimal degrees all look like DD.MMSS: no minutes or seconds reach 60. If that is what they are, set ANGLE_FORMAT, or points will be up to 40 km off.</source>
      <translation>Усі десяткові градуси схожі на DD.MMSS: мінути й секунди не сягають 60. Якщо це так, задайте ANGLE_FORMAT, інакше точки будуть зміщені до 40 км.</translation>
    </message>
    <message>
      <source>COLUMNS: X and Y can be read in two ways. Write {first} if X is the northing, as in Polish and Ukrainian lists, or {second} if it is the easting.</source>
      <translation>COLUMNS: X і Y можна прочитати двояко. Напишіть {first}, якщо X спрямовано на північ, як у польських та українських списках, або {second}, якщо на схід.</translation>
    </message>
    <message>
      <source>COLUMNS: '{text}' is not a full list of columns. Name each once, in order, from {roles}, with - for any other: for instance id,north,east,h. x, y, z are geocentric.</source>
      <translation>COLUMNS: «{text}» не є повним переліком стовпців. Назвіть кожен один раз, по порядку, з-поміж {roles}, а решту позначте -: наприклад id,north,east,h. x, y, z — геоцентричні.</translation>
    </message>
    <message>
      <source>Its coordinates are not plain eastings and northings, or decimal degrees. Use 'Import coordinate list', 'Migrate layer' and 'Export coordinate list'.</source>
      <translation>Його координати не є звичайними плоскими координатами чи десятковими градусами. Скористайтеся «Імпортувати список координат», «Перенести шар» і «Експортувати список координат».</translation>
    </message>
    <message>
      <source>Its numbers are unlike the list's coordinates: observations or velocities?</source>
      <translation>Його числа не схожі на координати списку: виміри чи швидкості?</translation>
    </message>
    <message>
      <source>It stands before the header.</source>
      <translation>Він стоїть перед заголовком.</translation>
    </message>
    <message>
      <source>Encoding: {encoding}. Separator: {separator}. Columns, and so the axis order: {columns}. Data starts after line {line}.</source>
      <translation>Кодування: {encoding}. Роздільник: {separator}. Стовпці, а отже й порядок осей: {columns}. Дані починаються після рядка {line}.</translation>
    </message>
    <message>
      <source>The block under '{header}' does not hold coordinates.</source>
      <translation>Блок під «{header}» не містить координат.</translation>
    </message>
    <message>
      <source>The block has another kind of coordinates than the first. Import it by itself.</source>
      <translation>Блок має інший вид координат, ніж перший. Імпортуйте його окремо.</translation>
    </message>
    <message>
      <source>It lies outside the area of {crs}, and fits {others}.</source>
      <translation>Лежить поза областю {crs} і відповідає {others}.</translation>
    </message>
    <message>
      <source>Some points, the first on line {line}, lie outside the area of {crs}. Check the CRS and the order of the axes. {others}</source>
      <translation>Деякі точки, перша в рядку {line}, лежать поза областю {crs}. Перевірте систему координат і порядок осей. {others}</translation>
    </message>
    <message>
      <source>Some heights are over 20 km. Check their column and their unit.</source>
      <translation>Деякі висоти перевищують 20 км. Перевірте їхній стовпець та одиницю.</translation>
    </message>
    <message>
      <source>Line {line} looks like a point, but is a comment.</source>
      <translation>Рядок {line} схожий на точку, але є коментарем.</translation>
    </message>
    <message>
      <source>The heights are those of '{name}'.</source>
      <translation>Висоти взято з «{name}».</translation>
    </message>
    <message>
      <source>The columns {names} mean the same. Say which to use in COLUMNS.</source>
      <translation>Стовпці {names} означають те саме. Укажіть у COLUMNS, який використати.</translation>
    </message>
    <message>
      <source>The column {name} holds numbers, and is not read as the height. If it is, name it h in COLUMNS; if not, put - for it there.</source>
      <translation>Стовпець {name} містить числа й не читається як висота. Якщо це вона, назвіть його h у COLUMNS; якщо ні, поставте там для нього -.</translation>
    </message>
    <message>
      <source>The column {name} holds whole numbers, and is read as the height. If they are codes, put - for it in COLUMNS to keep them as a field; if not, name it h there.</source>
      <translation>Стовпець {name} містить цілі числа й читається як висота. Якщо це коди, поставте для нього - у COLUMNS, щоб зберегти їх як поле; якщо ні, назвіть його там h.</translation>
    </message>
    <message>
      <source>The coordinates are those of {names}.</source>
      <translation>Координати взято з {names}.</translation>
    </message>
    <message>
      <source>The header names the axes, so AXIS_ORDER is not used.</source>
      <translation>Заголовок називає осі, тому AXIS_ORDER не використовується.</translation>
    </message>
    <message>
      <source>The columns {names} hold metres, and are read as northing and easting. Check the result on a map.</source>
      <translation>Стовпці {names} містять метри й читаються як північна та східна координати. Перевірте результат на карті.</translation>
    </message>
    <message>
      <source>Either order of the axes puts the points in the area of {crs}. Set AXIS_ORDER, or COLUMNS. In Polish and Ukrainian lists, X is the northing.</source>
      <translation>За будь-якого порядку осей точки лежать в області {crs}. Задайте AXIS_ORDER або COLUMNS. У польських та українських списках X спрямовано на північ.</translation>
    </message>
    <message>
      <source>Two pairs of columns could be the coordinates: {first}; and {second}. Name one in COLUMNS, with - for the other, such as id,north,east,-,-.</source>
      <translation>Координатами можуть бути дві пари стовпців: {first}; і {second}. Назвіть одну в COLUMNS, з - для іншої, наприклад id,north,east,-,-.</translation>
    </message>
    <message>
      <source>It is unclear which columns are the coordinates. Set COLUMNS, such as id,north,east,h or id,lat,lon,h.</source>
      <translation>Незрозуміло, які стовпці є координатами. Задайте COLUMNS, наприклад id,north,east,h або id,lat,lon,h.</translation>
    </message>
    <message>
      <source>The coordinates lie outside the area of {crs}, in either order. {remedy}</source>
      <translation>Координати лежать поза областю {crs} за будь-якого порядку. {remedy}</translation>
    </message>
    <message>
      <source>The numbers fit {others}. Correct CRS, or set COLUMNS.</source>
      <translation>Числа відповідають {others}. Виправте CRS або задайте COLUMNS.</translation>
    </message>
    <message>
      <source>For a local grid, leave CRS empty and set AXIS_ORDER. Packed angles such as 510643.78 need ANGLE_FORMAT. Otherwise check CRS, or set COLUMNS.</source>
      <translation>Для місцевої системи залиште CRS порожнім і задайте AXIS_ORDER. Злиті кути на зразок 510643.78 потребують ANGLE_FORMAT. Інакше перевірте CRS або задайте COLUMNS.</translation>
    </message>
    <message>
      <source>This is a row of totals. If it is a point, give it another id.</source>
      <translation>Це підсумковий рядок. Якщо це точка, дайте їй інший номер.</translation>
    </message>
    <message>
      <source>'{text}' may have a thousands mark. Write it with the list's decimal mark.</source>
      <translation>«{text}» може містити роздільник тисяч. Запишіть число з десятковим знаком, ужитим у списку.</translation>
    </message>
    <message>
      <source>The row has too many or too few values. Check its separators and decimal marks, and put text with spaces in quotes.</source>
      <translation>У рядку забагато або замало значень. Перевірте роздільники й десяткові знаки, а текст із пробілами візьміть у лапки.</translation>
    </message>
    <message>
      <source>The height is missing. To do without heights, put - for h in COLUMNS.</source>
      <translation>Бракує висоти. Щоб обійтися без висот, поставте в COLUMNS - замість h.</translation>
    </message>
    <message>
      <source>The value of {role} is missing.</source>
      <translation>Бракує значення {role}.</translation>
    </message>
    <message>
      <source>The file has over {limit} different headers. Split it.</source>
      <translation>Файл має понад {limit} різних заголовків. Розділіть його.</translation>
    </message>
    <message>
      <source>This file is in the format {name}, which is not a plain list and is not read here. Export its points as text from the program that made it.</source>
      <translation>Цей файл має формат {name}, який не є простим списком і тут не читається. Експортуйте його точки як текст із програми, що його створила.</translation>
    </message>
    <message>
      <source>No usable row: none of the first lines has two numbers. A list has one point on each line, with its values separated by tabs, semicolons, commas, pipes or spaces.</source>
      <translation>Немає придатних рядків: жоден із перших не містить двох чисел. У списку одна точка в рядку, а значення розділено табуляцією, крапкою з комою, комою, вертикальною рискою чи пробілами.</translation>
    </message>
    <message>
      <source>The list has more than {limit} columns.</source>
      <translation>У списку понад {limit} стовпців.</translation>
    </message>
    <message>
      <source>The server sent nothing for {seconds} s. Check the connection, and the proxy and the timeout in Settings &gt; Options &gt; Network.</source>
      <translation>Сервер нічого не надсилав протягом {seconds} с. Перевірте з'єднання, а також проксі й час очікування в Налаштування &gt; Параметри &gt; Мережа.</translation>
    </message>
    <message>
      <source>The download failed: {reason}.</source>
      <translation>Не вдалося завантажити: {reason}.</translation>
    </message>
    <message>
      <source>{warning} The layers concerned ({count}): {names}.</source>
      <translation>{warning} Це стосується шарів ({count}): {names}.</translation>
    </message>
    <message>
      <source>'{layer}': {warning}</source>
      <translation>«{layer}»: {warning}</translation>
    </message>
    <message>
      <source>Further warnings, earlier in this log: {count}.</source>
      <translation>Інші попередження, вище в цьому журналі: {count}.</translation>
    </message>
    <message>
      <source>“{label}”</source>
      <translation>«{label}»</translation>
    </message>
    <message>
      <source>It declares no CRS.</source>
      <translation>СК не заявлено.</translation>
    </message>
    <message>
      <source>Give its CRS in INVENTORY, which 'Recognise CRS' (geodesy:identifycrs) writes.</source>
      <translation>Вкажіть його СК в INVENTORY, який записує «Визначити систему координат» (geodesy:identifycrs).</translation>
    </message>
    <message>
      <source>Its numbers fit both {source} and the target, {target}, so it may have been moved already. {remedy}</source>
      <translation>Його числа підходять і до {source}, і до цільової СК, {target}, тож його могли вже перенести. {remedy}</translation>
    </message>
    <message>
      <source>Its CRS is SOURCE_CRS, which its numbers fit.</source>
      <translation>Прийнято SOURCE_CRS, до якої підходять його числа.</translation>
    </message>
    <message>
      <source>It declares {crs}, which cannot be right, and is taken as in {source}. Check it on a map, or confirm that in INVENTORY.</source>
      <translation>Заявлено {crs}, що не може бути правильним, тож прийнято {source}. Перевірте на карті або підтвердьте це в INVENTORY.</translation>
    </message>
    <message>
      <source>It declares {crs}, but its numbers fit {source} too, in another region. {remedy}</source>
      <translation>Заявлено {crs}, але його числа підходять і до {source}, в іншому регіоні. {remedy}</translation>
    </message>
    <message>
      <source>Its CRS, {crs}, is the inventory's.</source>
      <translation>Його СК, {crs}, узято з опису архіву.</translation>
    </message>
    <message>
      <source>Correct the inventory.</source>
      <translation>Виправте опис архіву.</translation>
    </message>
    <message>
      <source>Exchange X and Y first, as with 'Swap X and Y coordinates'.</source>
      <translation>Спершу переставте X та Y, наприклад через «Swap X and Y coordinates».</translation>
    </message>
    <message>
      <source>The inventory gives it {crs}, which would put it in the wrong place. {others} {remedy}</source>
      <translation>Опис архіву дає йому {crs}, що помістило б його не на своє місце. {others} {remedy}</translation>
    </message>
    <message>
      <source>It is in a local grid. Move it with 'Migrate layer' and control points.</source>
      <translation>Він у місцевій системі. Скористайтеся «Перенести шар» з опорними точками.</translation>
    </message>
    <message>
      <source>It is in {crs}. To move it too, turn ALL_ZONES on.</source>
      <translation>Він у {crs}. Щоб перенести і його, увімкніть ALL_ZONES.</translation>
    </message>
    <message>
      <source>It is in {crs}, on another old datum. Run this on the new folder, with that SOURCE_CRS.</source>
      <translation>Він у {crs}, на іншому старому датумі. Запустіть це для нової теки з такою SOURCE_CRS.</translation>
    </message>
    <message>
      <source>It is a view that does not follow its tables. Save it as a table.</source>
      <translation>Це подання, яке не слідує за своїми таблицями. Збережіть його як таблицю.</translation>
    </message>
    <message>
      <source>QGIS cannot open a path that has a | in it. Rename it.</source>
      <translation>QGIS не відкриває шлях зі знаком |. Перейменуйте.</translation>
    </message>
    <message>
      <source>It is a raster that shares its file. Export it as a GeoTIFF.</source>
      <translation>Це растр, що ділить файл з іншими даними. Експортуйте його як GeoTIFF.</translation>
    </message>
    <message>
      <source>It cannot be read, so it may be damaged, or lack some of its files. Restore it from a backup. {reason}</source>
      <translation>Його не вдається прочитати: він може бути пошкоджений або не мати частини файлів. Відновіть його з резервної копії. {reason}</translation>
    </message>
    <message>
      <source>Its format is not read here. Export it from the program that made it.</source>
      <translation>Цей формат тут не читається. Експортуйте дані з програми, у якій їх створено.</translation>
    </message>
    <message>
      <source>A DWG drawing is not read here. Save it as DXF beside it.</source>
      <translation>Креслення DWG тут не читається. Збережіть його поруч як DXF.</translation>
    </message>
    <message>
      <source>It only refers to other files. Build it again from the moved ones.</source>
      <translation>Він лише посилається на інші файли. Побудуйте його знову з перенесених.</translation>
    </message>
    <message>
      <source>It is an archive with datasets in it. Unpack it into the folder.</source>
      <translation>Це стиснений архів із наборами даних. Розпакуйте його до теки.</translation>
    </message>
    <message>
      <source>It places a picture that is missing, or that GDAL does not find by its name.</source>
      <translation>Він прив’язує зображення, якого немає або якого GDAL не знаходить за назвою.</translation>
    </message>
    <message>
      <source>These project files are copied unchanged, and still have the old CRS: {names}. Move each old one with 'Migrate a whole project' (geodesy:migrateproject), and give it this run's transformation.json in TRANSFORMATION.</source>
      <translation>Ці файли проєктів скопійовано без змін, і вони досі мають стару СК: {names}. Перенесіть кожен старий через «Перенести весь проєкт» (geodesy:migrateproject), вказавши в TRANSFORMATION файл transformation.json цього запуску.</translation>
    </message>
    <message>
      <source>It is copied unchanged. {cause}</source>
      <translation>Скопійовано без змін. {cause}</translation>
    </message>
    <message>
      <source>It is in {crs}.</source>
      <translation>СК: {crs}.</translation>
    </message>
    <message>
      <source>It is not in the new folder. {cause}</source>
      <translation>Його немає в новій теці. {cause}</translation>
    </message>
    <message>
      <source>It is a link to {name}. Make it again.</source>
      <translation>Це посилання на {name}. Створіть його знову.</translation>
    </message>
    <message>
      <source>It is a link that leads out of the folder, or nowhere, and is not followed. If its data belongs here, put that in its place.</source>
      <translation>Це посилання веде за межі теки або в нікуди, тому його пропущено. Якщо його дані мають бути тут, покладіть їх на його місце.</translation>
    </message>
    <message>
      <source>It is neither a file nor a folder.</source>
      <translation>Це не файл і не тека.</translation>
    </message>
    <message>
      <source>'{path}' is not a folder. Check the path.</source>
      <translation>«{path}» не є текою. Перевірте шлях.</translation>
    </message>
    <message>
      <source>The folder holds over {limit} files. Take its sub-folders one at a time. A saved transformation keeps such runs alike.</source>
      <translation>Тека містить понад {limit} файлів. Обробіть її підтеки по черзі. Збережене трансформування забезпечить однаковість цих запусків.</translation>
    </message>
    <message>
      <source>Give NEAR, to rule out those that would put it elsewhere.</source>
      <translation>Вкажіть NEAR, щоб відкинути ті, що помістили б дані деінде.</translation>
    </message>
    <message>
      <source>A smaller NEAR may rule some out.</source>
      <translation>Менші межі в NEAR можуть відкинути деякі.</translation>
    </message>
    <message>
      <source>These have the same definition, so any of them will do.</source>
      <translation>Вони мають однакове визначення, тож підійде будь-яка з них.</translation>
    </message>
    <message>
      <source>Some differ only in their datum, by up to a few hundred metres, which numbers cannot tell. Look it up in the records, or lay the data over an orthophoto in each of them.</source>
      <translation>Деякі відрізняються лише датумом, щонайбільше на кількасот метрів, і за числами цього не визначити. Знайдіть це в документації або накладіть дані на ортофото в кожній із них.</translation>
    </message>
    <message>
      <source>It declares {crs}, which would put it in the wrong place. {others}</source>
      <translation>Заявлено {crs}, що помістило б його не на своє місце. {others}</translation>
    </message>
    <message>
      <source>The numbers fit the CRS that it declares.</source>
      <translation>Числа підходять до заявленої СК.</translation>
    </message>
    <message>
      <source>It has no coordinates to judge by.</source>
      <translation>Немає координат, за якими можна судити.</translation>
    </message>
    <message>
      <source>The numbers fit the CRS that it declares, but it lies outside NEAR.</source>
      <translation>Числа підходять до заявленої СК, але дані лежать поза NEAR.</translation>
    </message>
    <message>
      <source>It has several pairs of coordinates, as a table of control points does. They fit {others}. Only if one pair is to be replaced by new numbers, give its CRS.</source>
      <translation>Має кілька пар координат, як таблиця опорних точок. Вони підходять до {others}. Вказуйте СК лише тоді, коли одну пару треба замінити новими числами.</translation>
    </message>
    <message>
      <source>The numbers fit only {crs}.</source>
      <translation>Числа підходять лише до {crs}.</translation>
    </message>
    <message>
      <source>The numbers, around {x} and {y}, fit no CRS that was tried.</source>
      <translation>Числа, близько {x} і {y}, не підходять до жодної з перевірених СК.</translation>
    </message>
    <message>
      <source>If it is in another country, give NEAR.</source>
      <translation>Якщо дані в іншій країні, вкажіть NEAR.</translation>
    </message>
    <message>
      <source>Check NEAR, or leave it empty.</source>
      <translation>Перевірте NEAR або залиште порожнім.</translation>
    </message>
    <message>
      <source>If they are of a local grid, only control points can place them.</source>
      <translation>Якщо це місцева система, розмістити їх можуть лише опорні точки.</translation>
    </message>
    <message>
      <source>It cannot be read as a table: {reason}.</source>
      <translation>Його не вдається прочитати як таблицю: {reason}.</translation>
    </message>
    <message>
      <source>The lines {first} and {second} give '{layer}' two CRSs. Delete one of them.</source>
      <translation>Рядки {first} і {second} дають для «{layer}» дві СК. Видаліть один із них.</translation>
    </message>
    <message>
      <source>None of its rows names a dataset of this folder. They begin with {rows}. Give the inventory of this very folder.</source>
      <translation>Жоден його рядок не називає набору даних із цієї теки. Вони починаються з {rows}. Вкажіть опис саме цієї теки.</translation>
    </message>
    <message>
      <source>These lines of the inventory name no dataset of the folder, so their CRS is not used: {rows}. Correct their path and layer, or delete them.</source>
      <translation>Ці рядки опису не називають жодного набору даних у теці, тому їхню СК не використано: {rows}. Виправте в них path і layer або видаліть їх.</translation>
    </message>
    <message>
      <source>Line {line}: '{text}' is not one CRS. In the column crs, write one code such as EPSG:2174, or nothing.</source>
      <translation>Рядок {line}: «{text}» не є однією СК. У стовпці crs напишіть один код, наприклад EPSG:2174, або нічого.</translation>
    </message>
    <message>
      <source>It has no header with the columns path and crs. Give the table that 'Recognise CRS' (geodesy:identifycrs) has written, with its header.</source>
      <translation>Немає заголовка зі стовпцями path і crs. Вкажіть таблицю, яку записав алгоритм «Визначити систему координат» (geodesy:identifycrs), разом із заголовком.</translation>
    </message>
    <message>
      <source>{old} is copied as {new}, since the run needs its name.</source>
      <translation>{old} скопійовано як {new}, бо його назва потрібна цьому запуску.</translation>
    </message>
    <message>
      <source>Another file has its name there. Rename one of the two.</source>
      <translation>Там його назву має інший файл. Перейменуйте один із них.</translation>
    </message>
    <message>
      <source>it does not read back whole</source>
      <translation>не вдається прочитати повністю</translation>
    </message>
    <message>
      <source>The new folder needs at least {needed} MB, and its disk has {free} MB free. Make room there, or choose another place.</source>
      <translation>Новій теці потрібно щонайменше {needed} МБ, а на її диску вільно {free} МБ. Звільніть там місце або виберіть інше.</translation>
    </message>
    <message>
      <source>No difference was found in {count} features.</source>
      <translation>Відмінностей не знайдено. Порівняно об'єктів: {count}.</translation>
    </message>
    <message>
      <source>The layers differ. Features compared: {count}; changed: {changed}; missing: {missing}; extra: {extra}.</source>
      <translation>Шари відрізняються. Порівняно об'єктів: {count}; змінених: {changed}; відсутніх: {missing}; зайвих: {extra}.</translation>
    </message>
    <message>
      <source>The field {name} has the same value in several features, which may be paired wrongly. Set KEY to a field that tells them apart.</source>
      <translation>Поле {name} має однакове значення в кількох об'єктах, тож їх може бути зіставлено хибно. Задайте в KEY поле, яке їх розрізняє.</translation>
    </message>
    <message>
      <source>Features are paired by the field {name}.</source>
      <translation>Об'єкти зіставлено за полем {name}.</translation>
    </message>
    <message>
      <source>Features are paired by their order, since no key is in both layers.</source>
      <translation>Об'єкти зіставлено за порядком, бо шари не мають спільного ключа.</translation>
    </message>
    <message>
      <source>The row numbers in {name} are not compared.</source>
      <translation>Номери рядків у полі {name} не порівнюються.</translation>
    </message>
    <message>
      <source>'{layer}' lacks these fields, so their values count as lost: {names}.</source>
      <translation>У шарі '{layer}' немає цих полів, тож їхні значення вважаються втраченими: {names}.</translation>
    </message>
    <message>
      <source>Only '{layer}' has these fields, so they are not compared: {names}.</source>
      <translation>Ці поля має лише шар '{layer}', тож вони не порівнюються: {names}.</translation>
    </message>
    <message>
      <source>The layers are in {first} and in {second}, so positions were not compared. Parts, vertices and attributes were. To compare positions too, give TRANSFORMATION.</source>
      <translation>Шари подано в {first} і в {second}, тому положення не порівнювалися. Частини, вершини й атрибути порівняно. Щоб порівняти й положення, задайте TRANSFORMATION.</translation>
    </message>
    <message>
      <source>'{layer}' cannot be opened, so it is not in the copy. Keep the old file.</source>
      <translation>«{layer}» не вдалося відкрити, тож у копії цього немає. Збережіть старий файл.</translation>
    </message>
    <message>
      <source>'{layer}' has further geometries, which are not in the copy: {names}. Save each as a layer of its own, and add those to the project.</source>
      <translation>«{layer}» має додаткові геометрії, яких немає в копії: {names}. Збережіть кожну як окремий шар і додайте їх до проєкту.</translation>
    </message>
    <message>
      <source>Stored in a GeoPackage, in place of its own format.</source>
      <translation>Збережено в GeoPackage замість власного формату.</translation>
    </message>
    <message>
      <source>The filter of '{layer}' does not work alike in a GeoPackage, so the layer shows all its features. Write it again in SQLite's SQL: '{filter}'</source>
      <translation>Фільтр шару «{layer}» працює в GeoPackage інакше, тому шар показує всі об'єкти. Запишіть його знову мовою SQL для SQLite: «{filter}»</translation>
    </message>
    <message>
      <source>row {row} is not that of the source</source>
      <translation>рядок {row} не такий, як у джерелі</translation>
    </message>
    <message>
      <source>HEIGHT_FIELDS: no layer that moves has a field '{name}'. Check the spelling.</source>
      <translation>HEIGHT_FIELDS: жоден із шарів, що переносяться, не має поля «{name}». Перевірте написання.</translation>
    </message>
    <message>
      <source>TERRAINS: '{name}' is none of the raster layers that move: {names}.</source>
      <translation>TERRAINS: «{name}» не є жодним із растрових шарів, що переносяться: {names}.</translation>
    </message>
    <message>
      <source>These rasters may hold heights, which are not converted: {names}. If they do, name them in TERRAINS.</source>
      <translation>Ці растри можуть містити висоти, які не перераховано: {names}. Якщо так, назвіть їх у TERRAINS.</translation>
    </message>
    <message>
      <source>'{layer}' is left as it is. {cause}</source>
      <translation>«{layer}» лишається без змін. {cause}</translation>
    </message>
    <message>
      <source>These tables of {file} are on another old datum, or have no CRS, and are copied unchanged: {names}. To move one, add it to the project, in the source CRS.</source>
      <translation>Ці таблиці файлу {file} мають інший старий датум або не мають СК, і їх скопійовано без змін: {names}. Щоб перенести таблицю, додайте її до проєкту у вихідній СК.</translation>
    </message>
    <message>
      <source>The rasters and projects within {file} are copied unchanged: {names}. Do not use them with the moved tables.</source>
      <translation>Растри й проєкти всередині {file} скопійовано без змін: {names}. Не використовуйте їх із перенесеними таблицями.</translation>
    </message>
    <message>
      <source>it does not take the new CRS</source>
      <translation>він не приймає нову СК</translation>
    </message>
    <message>
      <source>A workbook cannot be rewritten. Save its sheet as CSV beside it.</source>
      <translation>Робочу книгу не можна переписати. Збережіть її аркуш поруч як CSV.</translation>
    </message>
    <message>
      <source>MapInfo's texts and styles are kept in fields.</source>
      <translation>Тексти та стилі MapInfo збережено в полях.</translation>
    </message>
    <message>
      <source>Something here is still of the old system: {signs}. Correct it in the new copy, unless it is meant to stay.</source>
      <translation>Тут дещо досі належить до старої системи: {signs}. Виправте це в новій копії, якщо воно не має так лишитися.</translation>
    </message>
    <message>
      <source>its fields are not those that were written</source>
      <translation>поля не такі, як записані</translation>
    </message>
    <message>
      <source>As many layers are in one of {crss} as in another. Choose one in SOURCE_CRS.</source>
      <translation>У кожній із СК {crss} однакова кількість шарів. Виберіть одну в SOURCE_CRS.</translation>
    </message>
    <message>
      <source>These layers are missing or cannot be opened, and stay as they are: {names}. Repair their data sources, or close any program that locks them, and run this again.</source>
      <translation>Цих шарів немає або їх не вдається відкрити, тож вони лишаються без змін: {names}. Виправте їхні джерела даних або закрийте програму, що їх блокує, і запустіть знову.</translation>
    </message>
    <message>
      <source>Angles turned: {names}.</source>
      <translation>Повернуто кути: {names}.</translation>
    </message>
    <message>
      <source>Positions moved: {names}.</source>
      <translation>Перенесено положення: {names}.</translation>
    </message>
    <message>
      <source>These fields of '{layer}' look like old coordinates or areas, and are not changed: {names}. Compute them again if they should be the new ones.</source>
      <translation>Ці поля шару «{layer}» схожі на старі координати або площі, і їх не змінено: {names}. Обчисліть їх знову, якщо там мають бути нові.</translation>
    </message>
    <message>
      <source>Its labels show the old heights, from {names}. Label it with the new fields.</source>
      <translation>Його підписи показують старі висоти, з {names}. Підпишіть його новими полями.</translation>
    </message>
    <message>
      <source>it does not end as its source does</source>
      <translation>файл закінчується не так, як джерело</translation>
    </message>
    <message>
      <source>line {line} of the source is not in it as it should be</source>
      <translation>рядок {line} джерела записано не так, як слід</translation>
    </message>
    <message>
      <source>'{name}' does not lie in {crs}: it is around X = {x}, Y = {y}. {remedy}</source>
      <translation>Креслення «{name}» не лежить у {crs}: воно поблизу X = {x}, Y = {y}. {remedy}</translation>
    </message>
    <message>
      <source>That fits {others}. Check SOURCE_CRS.</source>
      <translation>Це відповідає {others}. Перевірте SOURCE_CRS.</translation>
    </message>
    <message>
      <source>For a local grid, leave SOURCE_CRS empty and give CONTROL.</source>
      <translation>Для місцевої системи залиште SOURCE_CRS порожнім і вкажіть CONTROL.</translation>
    </message>
    <message>
      <source>the control points</source>
      <translation>опорним точкам</translation>
    </message>
    <message>
      <source>with X and Y swapped</source>
      <translation>після перестановки X і Y</translation>
    </message>
    <message>
      <source>Exchange them in a CAD program, so that X is the easting.</source>
      <translation>Поміняйте їх у САПР, щоб X було східною координатою.</translation>
    </message>
    <message>
      <source>if it is in millimetres</source>
      <translation>якщо воно в міліметрах</translation>
    </message>
    <message>
      <source>Scale it by 0.001 about 0,0 in a CAD program.</source>
      <translation>Масштабуйте його в САПР з коефіцієнтом 0.001 відносно 0,0.</translation>
    </message>
    <message>
      <source>if it is in centimetres</source>
      <translation>якщо воно в сантиметрах</translation>
    </message>
    <message>
      <source>Scale it by 0.01 about 0,0 in a CAD program.</source>
      <translation>Масштабуйте його в САПР з коефіцієнтом 0.01 відносно 0,0.</translation>
    </message>
    <message>
      <source>'{name}' fits {what} only {condition}. {remedy}</source>
      <translation>Креслення «{name}» відповідає {what} лише {condition}. {remedy}</translation>
    </message>
    <message>
      <source>it lies far from the rest of the map, where the transformation does not hold</source>
      <translation>він лежить далеко від решти карти, де перетворення не діє</translation>
    </message>
    <message>
      <source>A drawing lies in a plane, and {name} is {crs}, which is not projected. Choose a projected CRS, or use 'Migrate layer' for the bare geometry.</source>
      <translation>Креслення лежить у площині, а {name} — це {crs}, яка не є проєкційною. Виберіть проєкційну СК або перенесіть саму геометрію через «Перенести шар».</translation>
    </message>
    <message>
      <source>{target} was read back. Its {count} entities have their types and layers, and only the numbers that were moved differ from the source.</source>
      <translation>{target} прочитано знову. Елементи ({count}) мають свої типи й шари, а від джерела відрізняються лише перераховані числа.</translation>
    </message>
    <message>
      <source>The axes of the two CRSs are mirror images, so the drawing's text and symbols would be too. Choose CRSs whose axes point east and north.</source>
      <translation>Осі двох СК дзеркальні одна одній, тож дзеркальними стали б і текст та знаки креслення. Виберіть СК з осями на схід і на північ.</translation>
    </message>
    <message>
      <source>The drawing is scaled by {scale}. Its unit, and the sizes in its line types, styles and text formatting, are kept. Adjust them in a CAD program.</source>
      <translation>Креслення масштабовано з коефіцієнтом {scale}. Його одиниця та розміри в типах ліній, стилях і форматуванні тексту лишаються без змін. Виправте їх у САПР.</translation>
    </message>
    <message>
      <source>Entities that stay where they were: {count} ({types}). REPORT lists them.</source>
      <translation>Елементи, залишені на місці: {count} ({types}). Їх перелічує REPORT.</translation>
    </message>
    <message>
      <source>{entity} stays where it was: {cause}.</source>
      <translation>{entity} лишається на місці: {cause}.</translation>
    </message>
    <message>
      <source>'{name}' has nothing in its model space.</source>
      <translation>Креслення «{name}» не має нічого в просторі моделі.</translation>
    </message>
    <message>
      <source>{entity} is so large that moving it as one piece leaves parts of it {distance} off. {remedy}</source>
      <translation>{entity} такий великий, що після перенесення одним цілим його частини відхиляються на {distance}. {remedy}</translation>
    </message>
    <message>
      <source>far</source>
      <translation>велику відстань</translation>
    </message>
    <message>
      <source>Move its file with 'Migrate raster', and attach that instead.</source>
      <translation>Перенесіть його файл через «Перенести шар растра» і приєднайте результат замість нього.</translation>
    </message>
    <message>
      <source>Explode it in a CAD program first.</source>
      <translation>Спершу розчленуйте його в САПР.</translation>
    </message>
    <message>
      <source>The drawing's geographic location still names the old place and CRS. Set it again in the CAD program.</source>
      <translation>Географічне розташування креслення досі вказує старе місце й СК. Задайте його знову в САПР.</translation>
    </message>
    <message>
      <source>The drawing keeps places for its annotation scales, which are not moved. If annotative text or symbols show at the old place, run ANNORESET on them.</source>
      <translation>Креслення зберігає положення для масштабів анотацій, які не переносяться. Якщо анотативний текст або знаки з'являться на старому місці, застосуйте до них ANNORESET.</translation>
    </message>
    <message>
      <source>The drawing seems to have grid crosses at each round 50 m. They have moved with the map, and so do not mark the new grid. Delete them in a CAD program, and draw new ones.</source>
      <translation>Схоже, креслення має хрести сітки через кожні круглі 50 м. Вони перемістилися разом із картою, тож не позначають нової сітки. Видаліть їх у програмі CAD і накресліть нові.</translation>
    </message>
    <message>
      <source>{entity} stands at Z = 0, and the heights within its block are not converted. Explode it in a CAD program first.</source>
      <translation>{entity} стоїть на Z = 0, а висоти в його блоці не перераховуються. Спершу розчленуйте його в САПР.</translation>
    </message>
    <message>
      <source>Z values are converted. Heights that are written as text or attributes are not, and the file cannot record its height system.</source>
      <translation>Значення Z перераховано. Висоти, записані як текст або атрибути, не перераховано, а файл не може зберегти свою систему висот.</translation>
    </message>
    <message>
      <source>Hausbrandt's correction has a bump at each control point</source>
      <translation>поправка Гаусбрандта має горб біля кожної опорної точки</translation>
    </message>
    <message>
      <source>the triangulation has a crease along each edge</source>
      <translation>тріангуляція має злам уздовж кожного ребра</translation>
    </message>
    <message>
      <source>the spline bends sharply between these points</source>
      <translation>сплайн різко вигинається між цими точками</translation>
    </message>
    <message>
      <source>{refusal} The cause is the interpolation: {roughness}. The error can be met with INTERPOLATION set to {methods}. Migrate the layers with that too, or they will differ from the grid.</source>
      <translation>{refusal} Причина в інтерполяції: {roughness}. Цієї похибки можна досягти, якщо для INTERPOLATION вибрати {methods}. Перенесіть шари тим самим методом, інакше вони відрізнятимуться від сітки.</translation>
    </message>
    <message>
      <source>its nodes are not those that were computed</source>
      <translation>вузли не такі, як обчислені</translation>
    </message>
    <message>
      <source>{target} was read back, and all its {count} nodes were compared.</source>
      <translation>{target} прочитано знову, і порівняно всі вузли ({count}).</translation>
    </message>
    <message>
      <source>transformed value of a field of ellipsoidal heights</source>
      <translation>перетворене значення поля еліпсоїдальних висот</translation>
    </message>
    <message>
      <source>new X minus old X</source>
      <translation>нове X мінус старе X</translation>
    </message>
    <message>
      <source>new Y minus old Y</source>
      <translation>нове Y мінус старе Y</translation>
    </message>
    <message>
      <source>new Z minus old Z</source>
      <translation>нове Z мінус старе Z</translation>
    </message>
    <message>
      <source>length of the geocentric shift</source>
      <translation>довжина геоцентричного зміщення</translation>
    </message>
    <message>
      <source>change of latitude</source>
      <translation>зміна широти</translation>
    </message>
    <message>
      <source>change of longitude</source>
      <translation>зміна довготи</translation>
    </message>
    <message>
      <source>change of ellipsoidal height</source>
      <translation>зміна еліпсоїдальної висоти</translation>
    </message>
    <message>
      <source>A DXF drawing that is read or written as a layer may lose symbols, text and colours. To move one whole, use 'Migrate whole CAD drawing' (geodesy:migratedxf).</source>
      <translation>Креслення DXF, прочитане або записане як шар, може втратити знаки, текст і кольори. Щоб перенести його цілком, скористайтеся алгоритмом «Перенести як ціле креслення САПР» (geodesy:migratedxf).</translation>
    </message>
    <message>
      <source>a height field in the new system</source>
      <translation>поле висоти в новій системі</translation>
    </message>
    <message>
      <source>Only the selected features were taken.</source>
      <translation>Узято лише вибрані об'єкти.</translation>
    </message>
    <message>
      <source>Circular arcs are replaced by short segments, within 1 mm of them, since a circle on the map is not a circle in degrees. To keep arcs, stay in projected CRSs.</source>
      <translation>Колові дуги замінено короткими відрізками, що відходять від них не більш як на 1 мм, бо коло на карті не є колом у градусах. Щоб зберегти дуги, лишайтеся у СК у проєкції.</translation>
    </message>
    <message>
      <source>Heights of '{old}' converted into '{new}'.</source>
      <translation>Висоти з «{old}» перераховано в «{new}».</translation>
    </message>
    <message>
      <source>Every Z in '{layer}' is 0, so it seems to be flat, yet VERTICAL has converted the zeros. If they are not heights, turn it off, or run 'Drop M/Z values' first.</source>
      <translation>Усі Z у «{layer}» дорівнюють 0, тож шар, схоже, плоский, проте VERTICAL перерахував нулі. Якщо це не висоти, вимкніть це або спершу запустіть «Drop M/Z values».</translation>
    </message>
    <message>
      <source>The field {name} seems to be in {system} already, and is converted again. Check HEIGHT_FIELDS and VERTICAL.</source>
      <translation>Поле {name}, схоже, вже в системі {system}, а перераховується вдруге. Перевірте HEIGHT_FIELDS і VERTICAL.</translation>
    </message>
    <message>
      <source>Its columns would change between degrees and metres. Use 'Import coordinate list', 'Migrate layer' and 'Export coordinate list'.</source>
      <translation>Його стовпці змінилися б між градусами й метрами. Скористайтеся «Імпортувати список координат», «Перенести шар» і «Експортувати список координат».</translation>
    </message>
    <message>
      <source>None of its points can be moved. {cause}</source>
      <translation>Жодну з його точок не вдається перенести. {cause}</translation>
    </message>
    <message>
      <source>Lines that keep their old coordinates ({count}): {lines}. The first stays for this reason: {cause} Correct them, and run this again.</source>
      <translation>Рядки, що зберігають старі координати ({count}): {lines}. Перший залишається з такої причини: {cause} Виправте їх і запустіть знову.</translation>
    </message>
    <message>
      <source>Heights converted.</source>
      <translation>Висоти перераховано.</translation>
    </message>
    <message>
      <source>Its heights are ellipsoidal, and are kept.</source>
      <translation>Його висоти еліпсоїдальні й лишаються без змін.</translation>
    </message>
    <message>
      <source>It lies outside the area of {crs}.</source>
      <translation>Лежить поза областю {crs}.</translation>
    </message>
    <message>
      <source>The point failed: {cause}.</source>
      <translation>Точку не перераховано: {cause}.</translation>
    </message>
    <message>
      <source>line {line}</source>
      <translation>рядок {line}</translation>
    </message>
    <message>
      <source>Its columns are in doubt. Give it a header such as nr, north, east, h. 'Import coordinate list' says of it: {cause}</source>
      <translation>Його стовпці під сумнівом. Додайте заголовок, наприклад nr, north, east, h. «Імпортувати список координат» повідомляє про нього: {cause}</translation>
    </message>
    <message>
      <source>Moved.</source>
      <translation>Перенесено.</translation>
    </message>
    <message>
      <source>Copied unchanged.</source>
      <translation>Скопійовано без змін.</translation>
    </message>
    <message>
      <source>A view: it follows its tables.</source>
      <translation>Подання: воно йде за своїми таблицями.</translation>
    </message>
    <message>
      <source>Z converted.</source>
      <translation>Z перераховано.</translation>
    </message>
    <message>
      <source>Features that lost their geometry: {count}, since {cause}.</source>
      <translation>Об'єктів, що втратили геометрію: {count}; причина: {cause}.</translation>
    </message>
    <message>
      <source>It was in {crs}.</source>
      <translation>Вихідна СК: {crs}.</translation>
    </message>
    <message>
      <source>The project's auxiliary storage cannot be read: {reason}. Restore it from a backup, or delete it in Layer Properties &gt; Auxiliary Storage.</source>
      <translation>Не вдалося прочитати допоміжне сховище проєкту: {reason}. Відновіть його з копії або видаліть у Властивостях шару &gt; Допоміжне сховище.</translation>
    </message>
    <message>
      <source>Its extent comes from values that could not be moved. Give it new ones, and then the project's CRS.</source>
      <translation>Охоплення береться зі значень, які не вдалося перенести. Задайте нові, а потім СК проєкту.</translation>
    </message>
    <message>
      <source>Its rotation comes from fields that could not be turned with the grid. Check it.</source>
      <translation>Поворот береться з полів, які не вдалося повернути разом із сіткою. Перевірте його.</translation>
    </message>
    <message>
      <source>It keeps its width, and so no longer shows some data at its top or bottom, since a map in degrees is squeezed from north to south. Make it taller, or change its scale.</source>
      <translation>Карта зберігає ширину, тож угорі або внизу вже не показує частини даних, бо карта в градусах стиснута з півночі на південь. Збільште її висоту або змініть масштаб.</translation>
    </message>
    <message>
      <source>The name of the layer '{layer}'</source>
      <translation>Назва шару «{layer}»</translation>
    </message>
    <message>
      <source>The filter or query of the layer '{layer}'</source>
      <translation>Фільтр або запит шару «{layer}»</translation>
    </message>
    <message>
      <source>The labels of the layer '{layer}'</source>
      <translation>Підписи шару «{layer}»</translation>
    </message>
    <message>
      <source>The symbols of the layer '{layer}'</source>
      <translation>Символи шару «{layer}»</translation>
    </message>
    <message>
      <source>The metadata of the layer '{layer}'</source>
      <translation>Метадані шару «{layer}»</translation>
    </message>
    <message>
      <source>The properties of the layer '{layer}'</source>
      <translation>Властивості шару «{layer}»</translation>
    </message>
    <message>
      <source>The 3D view '{name}'</source>
      <translation>3D-вид «{name}»</translation>
    </message>
    <message>
      <source>The bookmark '{name}'</source>
      <translation>Закладка «{name}»</translation>
    </message>
    <message>
      <source>The group '{name}'</source>
      <translation>Група «{name}»</translation>
    </message>
    <message>
      <source>An annotation</source>
      <translation>Анотація</translation>
    </message>
    <message>
      <source>The project's title or metadata</source>
      <translation>Заголовок або метадані проєкту</translation>
    </message>
    <message>
      <source>The project's properties ({name})</source>
      <translation>Властивості проєкту ({name})</translation>
    </message>
    <message>
      <source>The field {field} of the layer '{layer}'</source>
      <translation>Поле {field} шару «{layer}»</translation>
    </message>
    <message>
      <source>The layout '{layout}'</source>
      <translation>Макет «{layout}»</translation>
    </message>
    <message>
      <source>The item '{item}' of the layout '{layout}'</source>
      <translation>Елемент «{item}» макета «{layout}»</translation>
    </message>
    <message>
      <source>An item of the layout '{layout}'</source>
      <translation>Один з елементів макета «{layout}»</translation>
    </message>
    <message>
      <source>Map {number} of the layout '{layout}'</source>
      <translation>Карта {number} макета «{layout}»</translation>
    </message>
    <message>
      <source>Layers</source>
      <translation>Шари</translation>
    </message>
    <message>
      <source>Relations</source>
      <translation>Відношення</translation>
    </message>
    <message>
      <source>Joins</source>
      <translation>Об'єднання</translation>
    </message>
    <message>
      <source>Layouts</source>
      <translation>Макети</translation>
    </message>
    <message>
      <source>'{name}' is not a QGIS project, or is damaged. Choose a .qgs or .qgz file.</source>
      <translation>«{name}» не є проєктом QGIS або пошкоджений. Виберіть файл .qgs чи .qgz.</translation>
    </message>
    <message>
      <source>'{name}' and its attachments are over 1 GB. Take the attachments out of it.</source>
      <translation>«{name}» разом із вкладеннями перевищує 1 ГБ. Вилучіть із нього вкладення.</translation>
    </message>
    <message>
      <source>The metadata of {file}</source>
      <translation>Метадані файлу {file}</translation>
    </message>
    <message>
      <source>The project has no data in {crs} that can be moved. Set SOURCE_CRS to that of its layers: {others}.</source>
      <translation>У проєкті немає даних у {crs}, які можна перенести. Задайте в SOURCE_CRS СК його шарів: {others}.</translation>
    </message>
    <message>
      <source>it lacks some of its layers, relations, joins or layouts</source>
      <translation>бракує деяких шарів, відношень, об'єднань або макетів</translation>
    </message>
    <message>
      <source>A project's file holds no features of temporary layers, so these are empty: {names}. To keep what they show, run this on the open project.</source>
      <translation>Файл проєкту не містить об'єктів тимчасових шарів, тому ці шари порожні: {names}. Щоб зберегти їхній вміст, запустіть це для відкритого проєкту.</translation>
    </message>
    <message>
      <source>Layers that are embedded from another project stay as they are. If they are in the source CRS, migrate that project, and embed them again.</source>
      <translation>Шари, вбудовані з іншого проєкту, лишаються без змін. Якщо вони у вихідній СК, перенесіть той проєкт і вбудуйте їх знову.</translation>
    </message>
    <message>
      <source>A form or an expression finds files by the project's folder, as for photos. Copy those files into the new folder.</source>
      <translation>Форма або вираз шукає файли, наприклад фото, за текою проєкту. Скопіюйте ці файли в нову теку.</translation>
    </message>
    <message>
      <source>These layers have Z and stay, so their heights are not converted: {names}. If they should be, use 'Migrate layer'.</source>
      <translation>Ці шари мають Z і лишаються, тому їхні висоти не перераховано: {names}. Якщо це потрібно, скористайтеся алгоритмом «Перенести шар».</translation>
    </message>
    <message>
      <source>The style of '{layer}' takes angles or positions from fields that are joined, virtual, or in a formula that cannot be followed: {names}. They are not changed, so check its labels and symbols.</source>
      <translation>Стиль шару «{layer}» бере кути або положення з полів, які приєднані, віртуальні або стоять у формулі, яку не можна простежити: {names}. Їх не змінено, тож перевірте його підписи й знаки.</translation>
    </message>
    <message>
      <source>Some views, bookmarks, layout maps or annotations lie where the transformation does not hold, and keep their old coordinates. Set them again.</source>
      <translation>Деякі види, закладки, карти макетів або анотації лежать там, де перетворення не діє, і зберігають старі координати. Задайте їх знову.</translation>
    </message>
    <message>
      <source>It is missing, or cannot be opened.</source>
      <translation>Його немає або його не вдається відкрити.</translation>
    </message>
    <message>
      <source>They are virtual layers that may not follow the moved ones. Check their queries and their CRS.</source>
      <translation>Це віртуальні шари, які можуть не піти за перенесеними. Перевірте їхні запити й СК.</translation>
    </message>
    <message>
      <source>They are services, meshes or the like, which cannot be copied. QGIS draws them by its own transformation, which may be a metre or more off.</source>
      <translation>Це служби, сітки чи подібні дані, які не можна скопіювати. QGIS малює їх власним перетворенням, похибка якого може сягати метра й більше.</translation>
    </message>
    <message>
      <source>They have no CRS, or a local one. If they are in the source CRS, assign it to them and run this again.</source>
      <translation>Вони не мають СК або мають місцеву. Якщо вони у вихідній СК, призначте її їм і запустіть знову.</translation>
    </message>
    <message>
      <source>They are on an old datum, in another zone or CRS than the source. To move them too, turn ALL_ZONES on and run this again.</source>
      <translation>Вони на старому датумі, в іншій зоні чи СК, ніж вихідна. Щоб перенести і їх, увімкніть ALL_ZONES і запустіть знову.</translation>
    </message>
    <message>
      <source>They are on an old datum, in another CRS. Run this on the new project, with that SOURCE_CRS.</source>
      <translation>Вони на старому датумі, але в іншій СК. Запустіть це для нового проєкту, задавши ту СК у SOURCE_CRS.</translation>
    </message>
    <message>
      <source>Nothing in the project can be moved. {cause}</source>
      <translation>У проєкті немає чого переносити. {cause}</translation>
    </message>
    <message>
      <source>These layers stay: {names}. {why}</source>
      <translation>Ці шари лишаються: {names}. {why}</translation>
    </message>
    <message>
      <source>Stays where it is, in {crs}.</source>
      <translation>Лишається на місці, у {crs}.</translation>
    </message>
    <message>
      <source>Stays where it is.</source>
      <translation>Лишається на місці.</translation>
    </message>
    <message>
      <source>The control points of '{layer}' fold it over. Correct them in the Georeferencer.</source>
      <translation>Точки прив'язки растра «{layer}» загинають його. Виправте їх в інструменті прив'язки растрів.</translation>
    </message>
    <message>
      <source>Moved, as a GeoTIFF of {width} × {height} pixels.</source>
      <translation>Перенесено як GeoTIFF розміром {width} × {height} пікселів.</translation>
    </message>
    <message>
      <source>{crs} declares ellipsoidal heights, and the raster's values are not converted. If they are heights above sea level, choose a TARGET_CRS without heights.</source>
      <translation>{crs} передбачає еліпсоїдальні висоти, а значення растра не перетворюються. Якщо це висоти над рівнем моря, виберіть TARGET_CRS без висот.</translation>
    </message>
    <message>
      <source>In places the transformation bends so sharply that pixels are over 0.1 pixel off. Check control points that are close together, or choose the spline.</source>
      <translation>Місцями перетворення змінюється так різко, що пікселі відхиляються на понад 0,1 пікселя. Перевірте близькі опорні точки або оберіть сплайн.</translation>
    </message>
    <message>
      <source>The result would have {width} × {height} pixels, which is past the limit. Set a larger RESOLUTION, in the units of the target CRS.</source>
      <translation>Результат мав би {width} × {height} пікселів, що перевищує межу. Задайте більше RESOLUTION, в одиницях цільової системи.</translation>
    </message>
    <message>
      <source>VERTICAL has nothing to convert: '{layer}' is a picture, and not one band of heights. Its values are kept.</source>
      <translation>VERTICAL не має чого перераховувати: «{layer}» є зображенням, а не одним каналом висот. Його значення збережено.</translation>
    </message>
    <message>
      <source>VERTICAL is for one band of heights in metres, which '{layer}' is not. Turn it off.</source>
      <translation>VERTICAL призначено для одного каналу висот у метрах, а «{layer}» не такий. Вимкніть це.</translation>
    </message>
    <message>
      <source>Complete: everything has moved, and reads back as it should.</source>
      <translation>Повне: усе перенесено, і результат читається правильно.</translation>
    </message>
    <message>
      <source>Complete, with remarks: everything has moved, but there are warnings.</source>
      <translation>Повне, із зауваженнями: усе перенесено, але є попередження.</translation>
    </message>
    <message>
      <source>Incomplete: do not use the result in place of the old data yet.</source>
      <translation>Неповне: поки що не замінюйте старі дані результатом.</translation>
    </message>
    <message>
      <source>Read the warnings, and do what each of them advises.</source>
      <translation>Прочитайте попередження й виконайте пораду кожного з них.</translation>
    </message>
    <message>
      <source>The run was cancelled. Run it again.</source>
      <translation>Виконання скасовано. Запустіть його знову.</translation>
    </message>
    <message>
      <source>The fit is outside its tolerance. Check the control points, exclude any that are wrong, and run this again.</source>
      <translation>Припасування виходить за допуск. Перевірте опорні точки, вилучіть хибні й запустіть знову.</translation>
    </message>
    <message>
      <source>Some or all of this data is not in the result as it should be: {names}. Remove the cause and run this again, or keep the old data for what stayed behind.</source>
      <translation>Усі ці дані або їх частина не потрапили в результат як слід: {names}. Усуньте причину й запустіть знову або збережіть старі дані для того, що не перенесено.</translation>
    </message>
    <message>
      <source>Some old data stayed behind. Move it separately, or keep the old files.</source>
      <translation>Частину старих даних не перенесено. Перенесіть їх окремо або збережіть старі файли.</translation>
    </message>
    <message>
      <source>This data could not be read back, so check it yourself: {names}.</source>
      <translation>Ці дані не вдалося прочитати знову, тож перевірте їх самі: {names}.</translation>
    </message>
    <message>
      <source>it has no geometry</source>
      <translation>він не має геометрії</translation>
    </message>
    <message>
      <source>{name} is NULL or not a number</source>
      <translation>{name} дорівнює NULL або не є числом</translation>
    </message>
    <message>
      <source>Feature {id} failed: {cause}.</source>
      <translation>Об'єкт {id} не обчислено: {cause}.</translation>
    </message>
    <message>
      <source>Features that could not be computed: {count}. They stay in the output, without a result.</source>
      <translation>Об'єктів, які не вдалося обчислити: {count}. Вони лишаються у новому шарі без результату.</translation>
    </message>
    <message>
      <source>it has no id</source>
      <translation>він не має номера</translation>
    </message>
    <message>
      <source>The id '{id}' is a duplicate in '{layer}'. Give each point its own id.</source>
      <translation>Номер «{id}» повторюється в «{layer}». Дайте кожній точці власний номер.</translation>
    </message>
    <message>
      <source>'{layer}' has more than {limit} points. Select the common points only.</source>
      <translation>«{layer}» має понад {limit} точок. Виберіть лише спільні точки.</translation>
    </message>
    <message>
      <source>The layers have no ids in common. SOURCE has [{source}] and TARGET has [{target}]. Check SOURCE_ID and TARGET_ID.</source>
      <translation>Шари не мають спільних номерів. У SOURCE є [{source}], а в TARGET — [{target}]. Перевірте SOURCE_ID і TARGET_ID.</translation>
    </message>
    <message>
      <source>Only in '{layer}', so not used: {ids}.</source>
      <translation>Лише в «{layer}», тому не використано: {ids}.</translation>
    </message>
    <message>
      <source>EXCLUDE: no usable point has the id {ids}. Check the spelling.</source>
      <translation>EXCLUDE: жодна придатна точка не має номера {ids}. Перевірте написання.</translation>
    </message>
    <message>
      <source>it cannot be opened, or read to its end</source>
      <translation>його не вдається відкрити або прочитати до кінця</translation>
    </message>
    <message>
      <source>Could not write to {target}: it does not read back as it was written, so the run is taken back. What differs: {what}. Try another format or another place, and tell the plugin's authors.</source>
      <translation>Не вдалося записати в {target}: прочитане не збігається із записаним, тож виконання відкликано. Відмінність: {what}. Спробуйте інший формат або місце й повідомте авторів плагіна.</translation>
    </message>
    <message>
      <source>it has {stored} rows for {count} features</source>
      <translation>рядків {stored}, а об'єктів {count}</translation>
    </message>
    <message>
      <source>{first}; {second}</source>
      <translation>{first}; {second}</translation>
    </message>
    <message>
      <source>it cannot be read: {reason}</source>
      <translation>його не вдається прочитати: {reason}</translation>
    </message>
    <message>
      <source>{target} cannot be read back, so it was not compared with its source. Check it yourself, or write a GeoPackage.</source>
      <translation>{target} не вдається прочитати знову, тож результат не порівняно з джерелом. Перевірте його самі або запишіть GeoPackage.</translation>
    </message>
    <message>
      <source>{target} has no features.</source>
      <translation>{target} не має об’єктів.</translation>
    </message>
    <message>
      <source>{target} was read back, and all its {count} features were compared.</source>
      <translation>{target} прочитано знову, і порівняно всі об'єкти ({count}).</translation>
    </message>
    <message>
      <source>{target} was read back, and an even sample of {compared} of its {count} features, with the first and the last, was compared.</source>
      <translation>{target} прочитано знову, і порівняно рівномірну вибірку об'єктів ({compared} з {count}), із першим та останнім.</translation>
    </message>
    <message>
      <source>feature {id} is missing</source>
      <translation>бракує об'єкта {id}</translation>
    </message>
    <message>
      <source>in feature {id}, {name} should be {before} and is {after}</source>
      <translation>в об'єкті {id} поле {name} повинно мати значення {before}, а має {after}</translation>
    </message>
    <message>
      <source>in feature {id}, the geometry should have {before} and has {after}</source>
      <translation>в об'єкті {id} геометрія повинна мати {before}, а має {after}</translation>
    </message>
    <message>
      <source>Points written: {count}. Columns: {axes}.</source>
      <translation>Записано точок: {count}. Стовпці: {axes}.</translation>
    </message>
    <message>
      <source>Some points have no height, so their last coordinate is empty.</source>
      <translation>Деякі точки не мають висоти, тому їхня остання координата порожня.</translation>
    </message>
    <message>
      <source>The layer has over {limit} vertices. Export a selection.</source>
      <translation>Шар має понад {limit} вершин. Експортуйте вибірку.</translation>
    </message>
    <message>
      <source>The list is geocentric. Set CRS to say on which datum.</source>
      <translation>Список геоцентричний. Задайте CRS, щоб указати датум.</translation>
    </message>
    <message>
      <source>{crs} is not in degrees. Set ANGLE_FORMAT.</source>
      <translation>{crs} не в градусах. Задайте ANGLE_FORMAT.</translation>
    </message>
    <message>
      <source>Points read: {read}. Rows rejected: {failed}.</source>
      <translation>Прочитано точок: {read}. Відхилено рядків: {failed}.</translation>
    </message>
    <message>
      <source>Line {line}: {reason}</source>
      <translation>Рядок {line}: {reason}</translation>
    </message>
    <message>
      <source>No usable row. {first} Check CRS, COLUMNS and ANGLE_FORMAT.</source>
      <translation>Немає придатних рядків. {first} Перевірте CRS, COLUMNS і ANGLE_FORMAT.</translation>
    </message>
    <message>
      <source>A block of the list has no heights, so its points have no Z.</source>
      <translation>Один із блоків списку не має висот, тому його точки не мають Z.</translation>
    </message>
    <message>
      <source>SHEET has no effect: the list is not a workbook.</source>
      <translation>SHEET не діє: список не є книгою.</translation>
    </message>
    <message>
      <source>The workbook cannot be read. Save the sheet as CSV.</source>
      <translation>Не вдається прочитати книгу. Збережіть аркуш як CSV.</translation>
    </message>
    <message>
      <source>SHEET: there is no '{name}'. The sheets are {names}.</source>
      <translation>SHEET: аркуша «{name}» немає. Аркуші: {names}.</translation>
    </message>
    <message>
      <source>Only the sheet '{name}' is read.</source>
      <translation>Читається лише аркуш «{name}».</translation>
    </message>
    <message>
      <source>Only the sheet '{name}' is read. Set SHEET for {others}.</source>
      <translation>Читається лише аркуш «{name}». Задайте SHEET для {others}.</translation>
    </message>
    <message>
      <source>{vector}: {axis}</source>
      <translation>{vector}: {axis}</translation>
    </message>
    <message>
      <source>The field name {wanted} is taken or too long, so the new field is {name}.</source>
      <translation>Назва поля {wanted} зайнята або задовга, тому нове поле — {name}.</translation>
    </message>
    <message>
      <source>EPSG has withdrawn {crs}. Use its successor, {others}.</source>
      <translation>{crs} вилучено з реєстру EPSG. Скористайтеся її наступницею, {others}.</translation>
    </message>
    <message>
      <source>The layer has no coordinates that {crs} can place.</source>
      <translation>Шар не має координат, які {crs} може розмістити.</translation>
    </message>
    <message>
      <source>It lies at latitude {lat}°, longitude {lon}°. If it should not, check its CRS.</source>
      <translation>Дані лежать на широті {lat}° і довготі {lon}°. Якщо так не має бути, перевірте їхню СК.</translation>
    </message>
    <message>
      <source>Polygons that became invalid: {count}, with the input's feature ids {ids}. Only vertices move, so one that lay on an edge can end up across it. Give the input a vertex wherever its rings touch, or run 'Fix geometries' on the result.</source>
      <translation>Полігони, що стали некоректними: {count}; ідентифікатори вхідних об'єктів: {ids}. Переміщуються лише вершини, тож та, що лежала на ребрі, може опинитися по інший його бік. Додайте у вхідних даних вершини там, де торкаються кільця, або запустіть для результату «Fix geometries».</translation>
    </message>
    <message>
      <source>A geometry has the unknown WKB type {code}. Convert the layer with 'Convert geometry type'.</source>
      <translation>Геометрія має невідомий тип WKB {code}. Перетворіть шар через «Convert geometry type».</translation>
    </message>
    <message>
      <source>A geometry is damaged, and cannot be read. Repair or delete it.</source>
      <translation>Одна з геометрій пошкоджена, і її не можна прочитати. Виправте або видаліть її.</translation>
    </message>
    <message>
      <source>The field {name} loses its domain {domain}, which a GeoPackage cannot hold. Its values are kept. Set its limits in the layer's form.</source>
      <translation>Поле {name} втрачає домен {domain}, якого GeoPackage не може зберегти. Значення збережено. Задайте обмеження поля у формі шару.</translation>
    </message>
    <message>
      <source>'{layer}' cannot be read: {reason}. Repair it, or close the program that uses it.</source>
      <translation>Не вдалося прочитати «{layer}»: {reason}. Відновіть дані або закрийте програму, яка їх використовує.</translation>
    </message>
    <message>
      <source>above sea level</source>
      <translation>над рівнем моря</translation>
    </message>
    <message>
      <source>ellipsoidal</source>
      <translation>еліпсоїдальні</translation>
    </message>
    <message>
      <source>The layer '{layer}' has no geometry. Make points of it with 'Import coordinate list' or 'Create points layer from table'.</source>
      <translation>Шар «{layer}» не має геометрії. Створіть із нього точки через «Імпортувати список координат» або «Create points layer from table».</translation>
    </message>
    <message>
      <source>Feature {id} has more than one point. Run 'Multipart to singleparts' first.</source>
      <translation>Об'єкт {id} має більше однієї точки. Спершу запустіть «Multipart to singleparts».</translation>
    </message>
    <message>
      <source>This algorithm takes points, and '{layer}' has other geometry. Run 'Extract vertices' or 'Centroids' first.</source>
      <translation>Цей алгоритм приймає точки, а «{layer}» має іншу геометрію. Спершу запустіть «Extract vertices» або «Centroids».</translation>
    </message>
    <message>
      <source>This algorithm takes lines, and '{layer}' has other geometry. Run 'Points to path' or 'Polygons to lines' first.</source>
      <translation>Цей алгоритм приймає лінії, а «{layer}» має іншу геометрію. Спершу запустіть «Points to path» або «Polygons to lines».</translation>
    </message>
    <message>
      <source>This algorithm takes polygons, and '{layer}' has other geometry. Run 'Lines to polygons' first, and for points 'Points to path' before that.</source>
      <translation>Цей алгоритм приймає полігони, а «{layer}» має іншу геометрію. Спершу запустіть «Lines to polygons», а для точок перед тим «Points to path».</translation>
    </message>
    <message>
      <source>The CRS of '{layer}' has an Affine clause, which QGIS ignores, so its coordinates are not in the CRS that QGIS shows, and can be kilometres off. Save it from MapInfo in a plain CRS, or clear its CRS and fit it to control points.</source>
      <translation>СК шару «{layer}» має вираз Affine, який QGIS ігнорує, тож його координати не в тій СК, яку показує QGIS, і можуть відхилятися на кілометри. Збережіть його з MapInfo у звичайній СК або приберіть його СК і припасуйте до опорних точок.</translation>
    </message>
    <message>
      <source>Make room on the disk, or choose another place.</source>
      <translation>Звільніть місце на диску або виберіть інше розташування.</translation>
    </message>
    <message>
      <source>Choose a place where you may write.</source>
      <translation>Виберіть розташування, де ви маєте право запису.</translation>
    </message>
    <message>
      <source>A folder has that name. Choose another.</source>
      <translation>Таку назву має тека. Виберіть іншу.</translation>
    </message>
    <message>
      <source>Create its folder or schema first, or correct the name.</source>
      <translation>Спершу створіть його теку чи схему або виправте назву.</translation>
    </message>
    <message>
      <source>That format or table does not take this data. Write to a new GeoPackage.</source>
      <translation>Цей формат або таблиця не приймає таких даних. Запишіть у новий GeoPackage.</translation>
    </message>
    <message>
      <source>Try another format, or another place.</source>
      <translation>Спробуйте інший формат або інше розташування.</translation>
    </message>
    <message>
      <source>Could not write to {target}: {reason}. {remedy}</source>
      <translation>Не вдалося записати в {target}: {reason}. {remedy}</translation>
    </message>
    <message>
      <source>Could not write to {target}: another run or program is using it. Wait until that has finished, or choose another name.</source>
      <translation>Не вдалося записати в {target}: цим користується інше завдання або програма. Дочекайтеся завершення або виберіть іншу назву.</translation>
    </message>
    <message>
      <source>'{name}' changed during the run. Run it again.</source>
      <translation>«{name}» змінився під час виконання. Запустіть знову.</translation>
    </message>
    <message>
      <source>Could not replace {target}: it is open in QGIS or in another program, or is protected. Remove its layer from the project, or choose another name.</source>
      <translation>Не вдалося замінити {target}: файл відкрито в QGIS чи в іншій програмі або він захищений. Вилучіть його шар із проєкту або виберіть іншу назву.</translation>
    </message>
    <message>
      <source>Some text in the field {name} is too long for {target}, which cuts it short.</source>
      <translation>Деякі тексти в полі {name} задовгі для {target}, тож їх обрізано.</translation>
    </message>
    <message>
      <source>Some letters in the field {name} do not exist in the encoding {encoding}, and are lost.</source>
      <translation>Деяких літер із поля {name} немає в кодуванні {encoding}, тож їх втрачено.</translation>
    </message>
    <message>
      <source>{target} has put a value in the place of NULL in the field {name}.</source>
      <translation>{target} має значення замість NULL у полі {name}.</translation>
    </message>
    <message>
      <source>{target} does not keep all the digits in the field {name}.</source>
      <translation>{target} зберігає не всі цифри в полі {name}.</translation>
    </message>
    <message>
      <source>{target} does not keep the exact time, or its zone, in the field {name}.</source>
      <translation>{target} не зберігає точного часу або його поясу в полі {name}.</translation>
    </message>
    <message>
      <source>{target} cannot hold some values of the field {name}.</source>
      <translation>{target} не може зберегти деяких значень поля {name}.</translation>
    </message>
    <message>
      <source>{target} has no place for these fields, so they are left out: {name}.</source>
      <translation>{target} не має місця для цих полів, тож їх пропущено: {name}.</translation>
    </message>
    <message>
      <source>Features without geometry are left out of {target}.</source>
      <translation>У {target} об'єкти без геометрії пропущено.</translation>
    </message>
    <message>
      <source>{target} cannot hold some geometries, so those features have a missing geometry there.</source>
      <translation>{target} не може зберегти деяких геометрій, тож ці об'єкти там без геометрії.</translation>
    </message>
    <message>
      <source>{target} puts points with a missing geometry at (0, 0).</source>
      <translation>{target} розміщує точки без геометрії в (0, 0).</translation>
    </message>
    <message>
      <source>{target} does not keep these parts of the geometry: {name}.</source>
      <translation>{target} не зберігає цих складників геометрії: {name}.</translation>
    </message>
    <message>
      <source>{target} changes the kind of geometry, its parts or its number of vertices.</source>
      <translation>{target} змінює вид геометрії, її частини або кількість вершин.</translation>
    </message>
    <message>
      <source>{target} has gained rows, since it keeps each part in a row of its own.</source>
      <translation>У {target} побільшало рядків, бо кожна частина потрапляє в окремий рядок.</translation>
    </message>
    <message>
      <source>{target} rounds the coordinates: some have moved by {mm} mm.</source>
      <translation>{target} округлює координати: деякі зсунулися на {mm} мм.</translation>
    </message>
    <message>
      <source>Write to a new GeoPackage file.</source>
      <translation>Запишіть у новий файл GeoPackage.</translation>
    </message>
    <message>
      <source>Write to a new GeoPackage file, or choose UTF-8.</source>
      <translation>Запишіть у новий файл GeoPackage або виберіть UTF-8.</translation>
    </message>
    <message>
      <source>Check those features, and correct them in the input if that matters.</source>
      <translation>Перевірте ці об'єкти і, якщо це важливо, виправте їх у вхідних даних.</translation>
    </message>
    <message>
      <source>{target} is sorted for its spatial index, so the features are in another order. Write a GeoPackage if the order matters.</source>
      <translation>{target} відсортовано за просторовим індексом, тому об'єкти йдуть в іншому порядку. Якщо порядок важливий, запишіть GeoPackage.</translation>
    </message>
    <message>
      <source>{loss} This affects {count} of the {total} features compared: for example, {example}. {remedy}</source>
      <translation>{loss} Це стосується {count} з {total} порівняних об'єктів, наприклад: {example}. {remedy}</translation>
    </message>
    <message>
      <source>The result is in {own}, and the layer that it is appended to is not. QGIS reprojects it by its own transformation, if that layer has a CRS. Append to a layer in the same CRS to keep the accuracy.</source>
      <translation>Результат подано в {own}, а шар, до якого його додають, — ні. Якщо той шар має СК, QGIS перепроєктує результат власним перетворенням. Щоб зберегти точність, додавайте до шару в тій самій СК.</translation>
    </message>
    <message>
      <source>{target} can hold only WGS84, so QGIS has reprojected it from {own} by its own transformation. Write a GeoPackage to keep the result.</source>
      <translation>{target} вміщує лише WGS84, тому QGIS перепроєктував дані з {own} власним перетворенням. Щоб зберегти результат, запишіть GeoPackage.</translation>
    </message>
    <message>
      <source>{target} does not keep its CRS: it is in {own}, but reads back in {read}. Assign the right CRS whenever you open it, or write a GeoPackage.</source>
      <translation>{target} не зберігає своєї СК: дані подано в {own}, а читання дає {read}. Призначайте правильну СК під час кожного відкриття або запишіть GeoPackage.</translation>
    </message>
    <message>
      <source>no CRS</source>
      <translation>відсутність СК</translation>
    </message>
    <message>
      <source>{path} holds the hidden folder {name}, from a run that was stopped or is still at work. If none is, delete that folder. Or choose another place.</source>
      <translation>{path} містить приховану теку {name} від запуску, який було зупинено або який ще триває. Якщо жоден не триває, видаліть цю теку. Або виберіть інше місце.</translation>
    </message>
    <message>
      <source>{path} is not an empty folder. Choose a new or an empty one.</source>
      <translation>{path} не є порожньою текою. Виберіть нову або порожню.</translation>
    </message>
    <message>
      <source>there is no layer to append to</source>
      <translation>немає шару, до якого можна додати</translation>
    </message>
    <message>
      <source>the file is locked or read-only</source>
      <translation>файл заблоковано або він лише для читання</translation>
    </message>
    <message>
      <source>Could not replace {target}: {reason}. Drop what depends on it, or choose another name.</source>
      <translation>Не вдалося замінити {target}: {reason}. Видаліть залежні об'єкти або виберіть іншу назву.</translation>
    </message>
    <message>
      <source>QGIS cannot open a file with | in its name. For a table of a GeoPackage, write ogr:dbname='file.gpkg' table="name" (geom).</source>
      <translation>QGIS не відкриє файл зі знаком | у назві. Для таблиці в GeoPackage пишіть ogr:dbname='file.gpkg' table="name" (geom).</translation>
    </message>
    <message>
      <source>the geometry</source>
      <translation>геометрія</translation>
    </message>
    <message>
      <source>This format needs the field name {name} for itself, or has it already. The values are kept in the field {new}.</source>
      <translation>Цей формат сам потребує назви поля {name} або вже має її. Значення збережено в полі {new}.</translation>
    </message>
    <message>
      <source>This format lists features in the order of {name}.</source>
      <translation>Цей формат подає об'єкти в порядку поля {name}.</translation>
    </message>
    <message>
      <source>This format has no geometry, so it is written as fields, in {crs}.</source>
      <translation>Цей формат не має геометрії, тому її записано в поля, у {crs}.</translation>
    </message>
    <message>
      <source>These fields look like the old coordinates, and are not transformed: {names}. Use the new coordinate fields at the end of the table.</source>
      <translation>Ці поля схожі на старі координати, і їх не перетворено: {names}. Користуйтеся новими полями координат у кінці таблиці.</translation>
    </message>
    <message>
      <source>its spatial index is missing</source>
      <translation>бракує просторового індексу</translation>
    </message>
    <message>
      <source>The heights in {target} are in {system}, which it cannot record. Do not convert them to that system again.</source>
      <translation>Висоти в {target} — у системі {system}, чого там не можна записати. Не перераховуйте їх у цю систему вдруге.</translation>
    </message>
    <message>
      <source>The heights in {target} are {kind}, which its CRS does not suggest and its format cannot record. Set HEIGHT_TYPE when you work on it, or write a GeoPackage.</source>
      <translation>Висоти в {target} — {kind}, на що не вказує СК і чого формат не може записати. Працюючи з цим шаром, задавайте HEIGHT_TYPE або запишіть GeoPackage.</translation>
    </message>
    <message>
      <source>the format cannot hold features without geometry</source>
      <translation>формат не вміщує об'єктів без геометрії</translation>
    </message>
    <message>
      <source>This format cannot hold the field name {name}. The values are kept in the field {new}. Write a GeoPackage to keep the name.</source>
      <translation>Цей формат не може зберегти назву поля {name}. Значення збережено в полі {new}. Щоб зберегти назву, запишіть GeoPackage.</translation>
    </message>
    <message>
      <source>it cannot be read back</source>
      <translation>його не вдається прочитати знову</translation>
    </message>
    <message>
      <source>QGIS will draw the result with the older style {path}. Delete that file if it does not suit.</source>
      <translation>QGIS покаже результат у старішому стилі {path}. Видаліть цей файл, якщо стиль не підходить.</translation>
    </message>
    <message>
      <source>'{layer}' has cells of {values}, which it does not declare as NoData. They are taken as NoData. If that is right, say so in Layer Properties &gt; Transparency.</source>
      <translation>«{layer}» має комірки зі значенням {values}, яке не оголошено як відсутність даних. Їх узято за відсутність даних. Якщо це так, вкажіть це у Властивостях шару &gt; Прозорість.</translation>
    </message>
    <message>
      <source>{target} was read back, and an even sample of {count} pixels was compared.</source>
      <translation>{target} прочитано знову, і порівняно рівномірну вибірку пікселів ({count}).</translation>
    </message>
    <message>
      <source>its size, place, bands or NoData are not those that were written</source>
      <translation>розмір, положення, канали або NoData не такі, як записані</translation>
    </message>
    <message>
      <source>the pixel in column {column}, row {row} should show {before} and has {after}</source>
      <translation>піксель у стовпці {column}, рядку {row} повинен мати {before}, а має {after}</translation>
    </message>
    <message>
      <source>'{layer}' is not a raster file. Export it as a GeoTIFF first.</source>
      <translation>«{layer}» не є растровим файлом. Спершу експортуйте його як GeoTIFF.</translation>
    </message>
    <message>
      <source>'{layer}' is not georeferenced. Put its world file beside it, or use the Georeferencer first.</source>
      <translation>«{layer}» не прив'язано. Покладіть поруч файл прив'язки або спершу прив'яжіть растр.</translation>
    </message>
    <message>
      <source>The bands of '{layer}' differ in their type or NoData value, which a GeoTIFF cannot keep. Migrate them one at a time.</source>
      <translation>Канали «{layer}» різняться типом або значенням NoData, чого GeoTIFF не збереже. Перенесіть їх по одному.</translation>
    </message>
    <message>
      <source>'{layer}' could not be read: {reason}. Check that the file is whole.</source>
      <translation>Не вдалося прочитати «{layer}»: {reason}. Перевірте, чи файл цілий.</translation>
    </message>
    <message>
      <source>{parameter}: the layer has no field '{name}'. Its fields are: {names}.</source>
      <translation>{parameter}: шар не має поля «{name}». Його поля: {names}.</translation>
    </message>
    <message>
      <source>The field {name} holds letters that could not be read (U+FFFD). {remedy}</source>
      <translation>Поле {name} містить літери, які не вдалося прочитати (U+FFFD). {remedy}</translation>
    </message>
    <message>
      <source>Set the encoding of the original layer, such as windows-1250, in Layer Properties &gt; Source or in a .cpg file, and run this again.</source>
      <translation>Задайте кодування початкового шару, наприклад windows-1251, у Властивостях шару &gt; Джерело або у файлі .cpg, і запустіть знову.</translation>
    </message>
    <message>
      <source>They read as words in the code page {encoding}. Choose that encoding in Layer Properties &gt; Source, or write {encoding} into the file {file}, and run this again.</source>
      <translation>У кодовій сторінці {encoding} вони складаються в слова. Виберіть це кодування у Властивостях шару &gt; Джерело або запишіть {encoding} у файл {file}, і запустіть знову.</translation>
    </message>
    <message>
      <source>'{layer}' reports {count} features, but only {done} could be read. It may be damaged. Repair it, or export what can be read and use that.</source>
      <translation>«{layer}» повідомляє кількість об'єктів {count}, але вдалося прочитати лише {done}. Шар може бути пошкоджений. Відновіть його або експортуйте те, що читається, і працюйте з експортом.</translation>
    </message>
    <message>
      <source>The field {name} holds values that are not of its type. They become NULL. Correct them in the input.</source>
      <translation>Поле {name} містить значення, що не відповідають його типу. Вони стають NULL. Виправте їх у вхідних даних.</translation>
    </message>
    <message>
      <source>{name} is damaged or cut short: {count} of its shapes cannot be read. Restore it from a backup.</source>
      <translation>Файл {name} пошкоджено або обрізано; фігур, які не вдається прочитати: {count}. Відновіть його з резервної копії.</translation>
    </message>
    <message>
      <source>QGIS does not write {asked} under that name, so the result is {path}. Choose another ending, or export the result.</source>
      <translation>QGIS не записує {asked} під такою назвою, тому результатом є {path}. Виберіть інше розширення або експортуйте результат.</translation>
    </message>
    <message>
      <source>The file was copied into the GeoPackage, with its attributes as they are stored.</source>
      <translation>Файл скопійовано до GeoPackage з атрибутами в тому вигляді, в якому їх збережено.</translation>
    </message>
    <message>
      <source>Geocentric {axis} in metres, for an ellipsoidal height h.</source>
      <translation>Геоцентричне {axis} у метрах для еліпсоїдальної висоти h.</translation>
    </message>
    <message>
      <source>A radius in metres: {meaning}.</source>
      <translation>Радіус у метрах: {meaning}.</translation>
    </message>
    <message>
      <source>At a point or a centroid: {meaning}.</source>
      <translation>У точці або центроїді: {meaning}.</translation>
    </message>
    <message>
      <source>A polygon's area in m², {meaning}.</source>
      <translation>Площа полігона в м², {meaning}.</translation>
    </message>
    <message>
      <source>The radius of the normal section in an azimuth, in metres.</source>
      <translation>Радіус нормального перерізу в заданому азимуті, у метрах.</translation>
    </message>
    <message>
      <source>Metres along the meridian, positive northwards.</source>
      <translation>Метри вздовж меридіана, додатні на північ.</translation>
    </message>
    <message>
      <source>Metres along the parallel the short way, positive eastwards.</source>
      <translation>Метри вздовж паралелі коротшим шляхом, додатні на схід.</translation>
    </message>
    <message>
      <source>Normal gravity in m/s², at an ellipsoidal height h.</source>
      <translation>Нормальна сила тяжіння в м/с² на еліпсоїдальній висоті h.</translation>
    </message>
    <message>
      <source>The degrees in a text. Formats: 0 automatic (decimal degrees or DMS), 1 decimal degrees, 2 DDMMSS.s, 3 DD.MMSS, 4 gon, 5 radians.</source>
      <translation>Градуси, записані в тексті. Формати: 0 автоматичний (десяткові градуси або ГМС), 1 десяткові градуси, 2 DDMMSS.s, 3 DD.MMSS, 4 гони, 5 радіани.</translation>
    </message>
    <message>
      <source>The latitude of a point, or of a centroid, on the datum of its own CRS: by default, the layer's.</source>
      <translation>Широта точки або центроїда в датумі її власної системи координат: типово системи шару.</translation>
    </message>
    <message>
      <source>The longitude, from Greenwich, to go with geodesy_latitude.</source>
      <translation>Довгота від Гринвіча, у пару до geodesy_latitude.</translation>
    </message>
    <message>
      <source>the geometric mean of the projection's two scales</source>
      <translation>середнє геометричне двох масштабів проєкції</translation>
    </message>
    <message>
      <source>the scale factor less 1, in cm/km</source>
      <translation>масштаб мінус 1, у см/км</translation>
    </message>
    <message>
      <source>degrees clockwise from true north to grid north</source>
      <translation>градуси за годинниковою стрілкою від істинної півночі до півночі сітки</translation>
    </message>
    <message>
      <source>Grid length over ground length, at an ellipsoidal height h.</source>
      <translation>Відношення довжини на площині до довжини на місцевості, на еліпсоїдальній висоті h.</translation>
    </message>
    <message>
      <source>Angles are in degrees, or DMS text. The ellipsoid is a name or an EPSG code; by default, that of the layer's CRS.</source>
      <translation>Кути задають у градусах або текстом ГМС. Еліпсоїд — назва або код EPSG; типово той, що в СК шару.</translation>
    </message>
    <message>
      <source>The CRS is a code such as 'EPSG:2177'; by default, the layer's.</source>
      <translation>Систему координат задають кодом, як-от 'EPSG:2177'; типово це система шару.</translation>
    </message>
    <message>
      <source>Syntax</source>
      <translation>Синтаксис</translation>
    </message>
    <message>
      <source>Example</source>
      <translation>Приклад</translation>
    </message>
    <message>
      <source>Geodesy</source>
      <translation>Геодезія</translation>
    </message>
    <message>
      <source>The first argument must be a geometry, such as $geometry.</source>
      <translation>Перший аргумент має бути геометрією, наприклад $geometry.</translation>
    </message>
    <message>
      <source>There is no layer with a CRS here, so name the ellipsoid.</source>
      <translation>Тут немає шару із СК, тому вкажіть еліпсоїд.</translation>
    </message>
    <message>
      <source>There is no layer with a CRS here, so name the CRS.</source>
      <translation>Тут немає шару із системою координат, тож укажіть її.</translation>
    </message>
    <message>
      <source>Only a polygon has an area. For a closed line, use make_polygon().</source>
      <translation>Площу має лише полігон. Для замкненої лінії скористайтеся make_polygon().</translation>
    </message>
    <message>
      <source>Geodesy Toolbox: example models</source>
      <translation>Geodesy Toolbox: приклади моделей</translation>
    </message>
    <message>
      <source>not compared</source>
      <translation>не порівняно</translation>
    </message>
    <message>
      <source>Features are paired by</source>
      <translation>Об'єкти зіставлено за</translation>
    </message>
    <message>
      <source>their order</source>
      <translation>порядком</translation>
    </message>
    <message>
      <source>Tolerance of positions</source>
      <translation>Допуск положення</translation>
    </message>
    <message>
      <source>Features before</source>
      <translation>Об'єктів до</translation>
    </message>
    <message>
      <source>Features after</source>
      <translation>Об'єктів після</translation>
    </message>
    <message>
      <source>Missing features</source>
      <translation>Відсутні об'єкти</translation>
    </message>
    <message>
      <source>Extra features</source>
      <translation>Зайві об'єкти</translation>
    </message>
    <message>
      <source>Values compared</source>
      <translation>Порівняно значень</translation>
    </message>
    <message>
      <source>Values changed</source>
      <translation>Змінено значень</translation>
    </message>
    <message>
      <source>Report of a comparison of two layers</source>
      <translation>Звіт про порівняння двох шарів</translation>
    </message>
    <message>
      <source>Results</source>
      <translation>Результати</translation>
    </message>
    <message>
      <source>The first {limit} are listed; the output table has them all.</source>
      <translation>Наведено перші {limit}; вихідна таблиця містить усі.</translation>
    </message>
    <message>
      <source>Feature</source>
      <translation>Об'єкт</translation>
    </message>
    <message>
      <source>Field</source>
      <translation>Поле</translation>
    </message>
    <message>
      <source>Before</source>
      <translation>До</translation>
    </message>
    <message>
      <source>After</source>
      <translation>Після</translation>
    </message>
    <message>
      <source>There is nothing more to do.</source>
      <translation>Більше нічого робити не треба.</translation>
    </message>
    <message>
      <source>What to do next:</source>
      <translation>Що робити далі:</translation>
    </message>
    <message>
      <source>Input</source>
      <translation>Вхід</translation>
    </message>
    <message>
      <source>Features</source>
      <translation>Об'єкти</translation>
    </message>
    <message>
      <source>Failed</source>
      <translation>Невдалі</translation>
    </message>
    <message>
      <source>What was done</source>
      <translation>Що зроблено</translation>
    </message>
    <message>
      <source>Each result was opened afresh, and compared with its source and with what was computed. A geometry counts as one value, and so does a raster's sample pixel in each band. The changes that were asked for are listed under Results, and do not count as changed.</source>
      <translation>Кожен результат відкрито заново й порівняно з джерелом і з обчисленим. Геометрія вважається одним значенням, як і піксель вибірки растра в кожному каналі. Замовлені зміни наведено в результатах, і вони не вважаються зміненими значеннями.</translation>
    </message>
    <message>
      <source>Had no geometry</source>
      <translation>Були без геометрії</translation>
    </message>
    <message>
      <source>Compared</source>
      <translation>Порівняно</translation>
    </message>
    <message>
      <source>Changed</source>
      <translation>Змінено</translation>
    </message>
    <message>
      <source>Values</source>
      <translation>Значення</translation>
    </message>
    <message>
      <source>Comparison with the source</source>
      <translation>Порівняння з джерелом</translation>
    </message>
    <message>
      <source>Cause</source>
      <translation>Причина</translation>
    </message>
    <message>
      <source>What stayed behind</source>
      <translation>Що не перенесено</translation>
    </message>
    <message>
      <source>Nothing.</source>
      <translation>Усе перенесено.</translation>
    </message>
    <message>
      <source>Least</source>
      <translation>Найменше</translation>
    </message>
    <message>
      <source>Mean</source>
      <translation>У середньому</translation>
    </message>
    <message>
      <source>Most</source>
      <translation>Найбільше</translation>
    </message>
    <message>
      <source>One vertex before</source>
      <translation>Одна вершина до</translation>
    </message>
    <message>
      <source>The same vertex after</source>
      <translation>Та сама вершина після</translation>
    </message>
    <message>
      <source>Moved by the fit (m)</source>
      <translation>Зсув через припасування (м)</translation>
    </message>
    <message>
      <source>Movement</source>
      <translation>Зсуви</translation>
    </message>
    <message>
      <source>Areas change, though the ground does not, because each projection has its own scale at each place, and a fit corrects the scale of the old network. These are areas on the map; in a geographic CRS they are on the ellipsoid.</source>
      <translation>Площі змінюються, хоча місцевість та сама, бо кожна проєкція має в кожному місці власний масштаб, а припасування виправляє масштаб старої мережі. Це площі на карті; у географічній СК це площі на еліпсоїді.</translation>
    </message>
    <message>
      <source>Polygons</source>
      <translation>Полігони</translation>
    </message>
    <message>
      <source>Before (m²)</source>
      <translation>До (м²)</translation>
    </message>
    <message>
      <source>After (m²)</source>
      <translation>Після (м²)</translation>
    </message>
    <message>
      <source>Difference (m²)</source>
      <translation>Різниця (м²)</translation>
    </message>
    <message>
      <source>Polygons that change in whole m²</source>
      <translation>Полігони зі зміною в цілих м²</translation>
    </message>
    <message>
      <source>Areas</source>
      <translation>Площі</translation>
    </message>
    <message>
      <source>Source</source>
      <translation>Джерело</translation>
    </message>
    <message>
      <source>Result</source>
      <translation>Результат</translation>
    </message>
    <message>
      <source>A checksum is that of the file at the end of this run. QGIS may change a few bytes of a GeoPackage whenever it opens or closes one, so archive a copy before you open the result.</source>
      <translation>Контрольна сума стосується файлу наприкінці цього виконання. QGIS може змінити кілька байтів GeoPackage під час кожного відкриття чи закриття, тож заархівуйте копію, перш ніж відкривати результат.</translation>
    </message>
    <message>
      <source>Files</source>
      <translation>Файли</translation>
    </message>
    <message>
      <source>mx, to the north (m)</source>
      <translation>mx, на північ (м)</translation>
    </message>
    <message>
      <source>my, to the east (m)</source>
      <translation>my, на схід (м)</translation>
    </message>
    <message>
      <source>mh, upwards (m)</source>
      <translation>mh, угору (м)</translation>
    </message>
    <message>
      <source>Points in the fit</source>
      <translation>Точки в розв'язку</translation>
    </message>
    <message>
      <source>Check points</source>
      <translation>Контрольні точки</translation>
    </message>
    <message>
      <source>Rejected points</source>
      <translation>Відбраковані точки</translation>
    </message>
    <message>
      <source>Mean position error mp = √(mx² + my²) (m)</source>
      <translation>Середня похибка положення mp = √(mx² + my²) (м)</translation>
    </message>
    <message>
      <source>Largest residual, at {id} (m)</source>
      <translation>Найбільше відхилення, у точці {id} (м)</translation>
    </message>
    <message>
      <source>RMS of the errors at check points (m)</source>
      <translation>СКП в контрольних точках (м)</translation>
    </message>
    <message>
      <source>There are too few points to test for blunders.</source>
      <translation>Точок замало для перевірки на грубі помилки.</translation>
    </message>
    <message>
      <source>Blunder test: a robust fit, then Pope's τ on whole points, repeated, at a level of {level} % for the fit as a whole. Critical value in the first round: {tau}. Suspect points: {count}.</source>
      <translation>Тест на грубі помилки: робастне припасування, потім τ Поупа для цілих точок, повторюваний, на рівні {level} % для всього припасування. Критичне значення на першому кроці: {tau}. Підозрілих точок: {count}.</translation>
    </message>
    <message>
      <source>Accuracy of the fit</source>
      <translation>Точність розв'язку</translation>
    </message>
    <message>
      <source>mx and my are the root mean squares of the residuals.</source>
      <translation>mx і my — середні квадратичні значення відхилень.</translation>
    </message>
    <message>
      <source>No tolerance was set, so the fit is not judged.</source>
      <translation>Допуск не задано, тому припасування не оцінюється.</translation>
    </message>
    <message>
      <source>The fit is not judged: nothing checks these points.</source>
      <translation>Припасування не оцінюється: ці точки ніщо не контролює.</translation>
    </message>
    <message>
      <source>The fit is accepted: the largest residual, {largest} m, is within {tolerance} m.</source>
      <translation>Припасування прийнято: найбільше відхилення, {largest} м, не перевищує {tolerance} м.</translation>
    </message>
    <message>
      <source>The fit is not accepted: the largest residual, {largest} m, is over {tolerance} m.</source>
      <translation>Припасування не прийнято: найбільше відхилення, {largest} м, перевищує {tolerance} м.</translation>
    </message>
    <message>
      <source>Rejected as blunders, and in none of these figures: {ids}.</source>
      <translation>Відбраковані через грубі помилки й не враховані в цих числах: {ids}.</translation>
    </message>
    <message>
      <source>Check points over the tolerance: {ids}.</source>
      <translation>Контрольні точки поза допуском: {ids}.</translation>
    </message>
    <message>
      <source>used</source>
      <translation>застосовано</translation>
    </message>
    <message>
      <source>Each point is left out in turn, and found from the others. The best here: {method}.</source>
      <translation>Кожну точку по черзі вилучають і визначають за рештою. Найкраще тут: {method}.</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Метод</translation>
    </message>
    <message>
      <source>Methods compared</source>
      <translation>Порівняння методів</translation>
    </message>
    <message>
      <source>Standard deviation</source>
      <translation>Стандартне відхилення</translation>
    </message>
    <message>
      <source>The fit, about its centroids</source>
      <translation>Параметри припасування відносно центрів ваги</translation>
    </message>
    <message>
      <source>Length (m)</source>
      <translation>Довжина (м)</translation>
    </message>
    <message>
      <source>Left out (m)</source>
      <translation>Перевірка (м)</translation>
    </message>
    <message>
      <source>Residuals are those of the fit, before any interpolation. 'Left out' is the error of a point when it is found from the other points alone.</source>
      <translation>Відхилення взято з припасування, до інтерполяції. «Перевірка» — похибка точки, визначеної лише за рештою точок.</translation>
    </message>
    <message>
      <source>Error in the result (m)</source>
      <translation>Похибка в результаті (м)</translation>
    </message>
    <message>
      <source>Each point of the fit lands exactly on its given place, so its error in the result is 0. That says nothing of the accuracy between the points.</source>
      <translation>Кожна точка припасування потрапляє точно в задане місце, тож її похибка в результаті дорівнює 0. Це нічого не каже про точність між точками.</translation>
    </message>
    <message>
      <source>North (m)</source>
      <translation>Північ (м)</translation>
    </message>
    <message>
      <source>East (m)</source>
      <translation>Схід (м)</translation>
    </message>
    <message>
      <source>Up (m)</source>
      <translation>Угору (м)</translation>
    </message>
    <message>
      <source>Point</source>
      <translation>Точка</translation>
    </message>
    <message>
      <source>Only in '{layer}'</source>
      <translation>Лише в «{layer}»</translation>
    </message>
    <message>
      <source>Residuals, given minus fitted</source>
      <translation>Відхилення: задані мінус обчислені</translation>
    </message>
    <message>
      <source>Centroid before the fit, north</source>
      <translation>Центр ваги до припасування, північ</translation>
    </message>
    <message>
      <source>Centroid before the fit, east</source>
      <translation>Центр ваги до припасування, схід</translation>
    </message>
    <message>
      <source>Centroid after the fit, north</source>
      <translation>Центр ваги після припасування, північ</translation>
    </message>
    <message>
      <source>Centroid after the fit, east</source>
      <translation>Центр ваги після припасування, схід</translation>
    </message>
    <message>
      <source>Scale factor</source>
      <translation>Масштабний коефіцієнт</translation>
    </message>
    <message>
      <source>Scale change</source>
      <translation>Зміна масштабу</translation>
    </message>
    <message>
      <source>Rotation, anticlockwise</source>
      <translation>Поворот, проти годинникової стрілки</translation>
    </message>
    <message>
      <source>A point, as any earlier steps leave it, is counted from the first centroid, turned, scaled, and added to the second.</source>
      <translation>Точку, після попередніх етапів, якщо вони є, відлічують від першого центра ваги, повертають, масштабують і додають до другого.</translation>
    </message>
    <message>
      <source>Over a county, no NTv2 grid can follow Hausbrandt's correction to 1 mm. If others will need a grid of this transformation, choose the spline before you move any data.</source>
      <translation>На площі району жодна сітка NTv2 не відтворить поправку Гаусбрандта з точністю 1 мм. Якщо іншим знадобиться сітка цього перетворення, виберіть сплайн, перш ніж переносити дані.</translation>
    </message>
    <message>
      <source>The PROJ pipeline below does the same, from the old points to the new, with the easting first.</source>
      <translation>Наведений нижче конвеєр PROJ робить те саме, від старих точок до нових, зі східною координатою спочатку.</translation>
    </message>
    <message>
      <source>Centroid C, {axis}</source>
      <translation>Центр ваги C, {axis}</translation>
    </message>
    <message>
      <source>Shift C′ − C, {axis}</source>
      <translation>Зсув C′ − C, {axis}</translation>
    </message>
    <message>
      <source>Rotation about {axis}</source>
      <translation>Поворот навколо осі {axis}</translation>
    </message>
    <message>
      <source>First rename the grid to {name}: its own name is not safe in a command.</source>
      <translation>Спершу перейменуйте сітку на {name}: її власна назва небезпечна в команді.</translation>
    </message>
    <message>
      <source>The PROJ pipeline takes and gives the easting or the longitude first:</source>
      <translation>Конвеєр PROJ приймає й повертає спочатку східну координату або довготу:</translation>
    </message>
    <message>
      <source>For a text file with those two columns:</source>
      <translation>Для текстового файлу з цими двома стовпцями:</translation>
    </message>
    <message>
      <source>For a layer:</source>
      <translation>Для шару:</translation>
    </message>
    <message>
      <source>For a raster:</source>
      <translation>Для растра:</translation>
    </message>
    <message>
      <source>In PostGIS, with the grid in the server's data directory:</source>
      <translation>У PostGIS, із сіткою в каталозі даних сервера:</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Назва</translation>
    </message>
    <message>
      <source>The grid in other programs</source>
      <translation>Сітка в інших програмах</translation>
    </message>
    <message>
      <source>Run these in the grid's folder, with the names of your own data.</source>
      <translation>Запускайте їх у теці із сіткою, підставивши назви власних даних.</translation>
    </message>
    <message>
      <source>Latitude</source>
      <translation>Широта</translation>
    </message>
    <message>
      <source>Longitude</source>
      <translation>Довгота</translation>
    </message>
    <message>
      <source>Northing</source>
      <translation>X (північ)</translation>
    </message>
    <message>
      <source>Easting</source>
      <translation>Y (схід)</translation>
    </message>
    <message>
      <source>Source system</source>
      <translation>Вихідна система</translation>
    </message>
    <message>
      <source>Target system</source>
      <translation>Цільова система</translation>
    </message>
    <message>
      <source>The first {limit} points are listed; the layer has them all.</source>
      <translation>Наведено перші точки ({limit}); шар містить усі.</translation>
    </message>
    <message>
      <source>Transformed points</source>
      <translation>Перетворені точки</translation>
    </message>
    <message>
      <source>Positions</source>
      <translation>Положення</translation>
    </message>
    <message>
      <source>Models used</source>
      <translation>Використані моделі</translation>
    </message>
    <message>
      <source>none</source>
      <translation>немає</translation>
    </message>
    <message>
      <source>Accuracy of the result</source>
      <translation>Точність результату</translation>
    </message>
    <message>
      <source>Steps</source>
      <translation>Етапи</translation>
    </message>
    <message>
      <source>Job number</source>
      <translation>Номер роботи</translation>
    </message>
    <message>
      <source>Site</source>
      <translation>Об'єкт</translation>
    </message>
    <message>
      <source>Date</source>
      <translation>Дата</translation>
    </message>
    <message>
      <source>Software</source>
      <translation>Програми</translation>
    </message>
    <message>
      <source>Inputs</source>
      <translation>Вхідні дані</translation>
    </message>
    <message>
      <source>Prepared by</source>
      <translation>Виконавець</translation>
    </message>
    <message>
      <source>Date and signature</source>
      <translation>Дата й підпис</translation>
    </message>
    <message>
      <source>Data in {crs}</source>
      <translation>Дані в {crs}</translation>
    </message>
    <message>
      <source>Control points in {crs}</source>
      <translation>Опорні точки в {crs}</translation>
    </message>
    <message>
      <source>Entities</source>
      <translation>Елементи</translation>
    </message>
    <message>
      <source>Type</source>
      <translation>Тип</translation>
    </message>
    <message>
      <source>Moved</source>
      <translation>Перенесено</translation>
    </message>
    <message>
      <source>Left where they were</source>
      <translation>Залишено на місці</translation>
    </message>
    <message>
      <source>Entities in both files, by layer</source>
      <translation>Елементи в обох файлах, за шарами</translation>
    </message>
    <message>
      <source>Layer</source>
      <translation>Шар</translation>
    </message>
    <message>
      <source>Handle</source>
      <translation>Дескриптор</translation>
    </message>
    <message>
      <source>Line of the input</source>
      <translation>Рядок вхідного файлу</translation>
    </message>
    <message>
      <source>The first {limit} are listed for each cause.</source>
      <translation>Для кожної причини наведено перші {limit}.</translation>
    </message>
    <message>
      <source>as published for the global correction</source>
      <translation>за публікацією глобальної корекції</translation>
    </message>
    <message>
      <source>that of the input: the datum does not change</source>
      <translation>як у вхідних даних: датум не змінюється</translation>
    </message>
    <message>
      <source>not stated</source>
      <translation>не зазначено</translation>
    </message>
    <message>
      <source>as published for {code}</source>
      <translation>за публікацією {code}</translation>
    </message>
    <message>
      <source>unknown: nothing checks the control points</source>
      <translation>невідома: опорні точки нічим не перевірено</translation>
    </message>
    <message>
      <source>the RMS of the leave-one-out errors</source>
      <translation>СКП перехресної перевірки</translation>
    </message>
    <message>
      <source>{accuracy}, {basis}</source>
      <translation>{accuracy}, {basis}</translation>
    </message>
    <message>
      <source>Accuracy of the result: {accuracy}.</source>
      <translation>Точність результату: {accuracy}.</translation>
    </message>
    <message>
      <source>{metres} m</source>
      <translation>{metres} м</translation>
    </message>
    <message>
      <source>The true inverse of this step: {step}</source>
      <translation>Точне обернення цього кроку: {step}</translation>
    </message>
    <message>
      <source>The grid was saved by this plugin. It holds the official projection of układ 1965 and any correction, so those are not applied again.</source>
      <translation>Сітку зберіг цей плагін. Вона містить офіційну проєкцію системи 1965 і можливу поправку, тому їх не застосовано вдруге.</translation>
    </message>
    <message>
      <source>The global correction of układ 1965 is applied as well as the grid. If the grid holds it already, the result is up to 1 m off. Set CORRECTION to Off or to On.</source>
      <translation>Окрім сітки застосовано глобальну поправку системи 1965. Якщо сітка вже її містить, результат відхиляється до 1 м. Явно вимкніть або ввімкніть CORRECTION.</translation>
    </message>
    <message>
      <source>There are no more coordinates than parameters, so the points fit exactly and nothing checks them. Sigma0 and the standard deviations are unknown. Add common points.</source>
      <translation>Координат не більше, ніж параметрів, тож точки збігаються точно й ніщо їх не контролює. СКП одиниці ваги і стандартні відхилення невідомі. Додайте спільні точки.</translation>
    </message>
    <message>
      <source>There are too few points to test for blunders, so a wrong one can pass unseen. Add common points.</source>
      <translation>Точок замало для тесту на грубі помилки, тож хибна може лишитися непоміченою. Додайте спільні точки.</translation>
    </message>
    <message>
      <source>The residual at '{id}', {largest} m, is over TOLERANCE. Check the points.</source>
      <translation>Відхилення в точці «{id}», {largest} м, перевищує TOLERANCE. Перевірте точки.</translation>
    </message>
    <message>
      <source>Suspected blunders: {ids}. They are still in the fit. Check them, and list those that are wrong in EXCLUDE.</source>
      <translation>Підозра на грубі помилки: {ids}. Ці точки лишаються в розв'язку. Перевірте їх і вкажіть хибні в EXCLUDE.</translation>
    </message>
    <message>
      <source>The fit is far worse than sound points give: sigma0 is {sigma0} m and the largest residual {largest} m, where a sigma0 of up to {limit} m is plausible. Check the points' digits, their ids, and both CRSs. If the points are that rough, set TOLERANCE.</source>
      <translation>Припасування значно гірше, ніж дають правильні точки: СКП одиниці ваги становить {sigma0} м, а найбільше відхилення — {largest} м, тоді як правдоподібною є СКП до {limit} м. Перевірте цифри координат, номери точок і обидві СК. Якщо точки справді такі неточні, задайте TOLERANCE.</translation>
    </message>
    <message>
      <source>The interpolation folds the plane over between the points {ids}, so shapes there will cross. Check those points, or choose the spline.</source>
      <translation>Інтерполяція загортає площину між точками {ids}, тож фігури там перетинатимуться. Перевірте ці точки або оберіть сплайн.</translation>
    </message>
    <message>
      <source>The projections of the two CRSs differ by up to {mm} mm more than a plane fit can absorb. Use 'Migrate layer' (geodesy:migrate), which converts them first.</source>
      <translation>Проєкції двох СК різняться до {mm} мм понад те, що може поглинути припасування на площині. Скористайтеся алгоритмом «Перенести шар» (geodesy:migrate), що спершу їх перераховує.</translation>
    </message>
    <message>
      <source>The pairs look swapped: the control points lie {metres} m from where the two CRSs put them, and agree if the old and the new coordinates change places. The result is then that far off. Head the columns x_old, y_old, x_new and y_new, or set COLUMNS, such as id,new_north,new_east,old_north,old_east.</source>
      <translation>Схоже, пари переставлено: опорні точки лежать за {metres} м від місця, що випливає з обох СК, і збігаються, якщо поміняти місцями старі й нові координати. Результат тоді зміщено на стільки ж. Дайте стовпцям заголовки x_old, y_old, x_new і y_new або задайте COLUMNS, наприклад id,new_north,new_east,old_north,old_east.</translation>
    </message>
    <message>
      <source>The control points lie {metres} m from where the two CRSs put them. Check both CRSs, and the order of the axes.</source>
      <translation>Опорні точки лежать за {metres} м від місця, що випливає з обох СК. Перевірте обидві СК і порядок осей.</translation>
    </message>
    <message>
      <source>The control point '{id}' failed: {cause}. Correct it, or list it in EXCLUDE.</source>
      <translation>Опорну точку «{id}» не вдалося перерахувати: {cause}. Виправте її або додайте до EXCLUDE.</translation>
    </message>
    <message>
      <source>The points '{first}' and '{second}' coincide in SOURCE but not in TARGET. List one of them in EXCLUDE.</source>
      <translation>Точки «{first}» і «{second}» збігаються в SOURCE, але не в TARGET. Укажіть одну з них в EXCLUDE.</translation>
    </message>
    <message>
      <source>Line {line} of the control points is not used: {reason}</source>
      <translation>Рядок {line} опорних точок не використано: {reason}</translation>
    </message>
    <message>
      <source>INPUT and SOURCE are in different CRSs: {first} and {second}. Bring them into the same.</source>
      <translation>INPUT і SOURCE подано в різних СК: {first} і {second}. Зведіть їх до однієї.</translation>
    </message>
    <message>
      <source>A fit works in the plane, and the points of '{layer}' are in {crs}, which is geographic, in degrees, or geocentric. Bring them into the projected CRS of the result with 'Migrate layer', and give that layer as TARGET.</source>
      <translation>Припасування працює на площині, а точки «{layer}» подано в {crs}, у градусах або геоцентрично. Переведіть їх у спроєктовану СК результату через «Перенести шар» і задайте цей шар як TARGET.</translation>
    </message>
    <message>
      <source>TARGET is in {first}, and TARGET_CRS is {second}. Leave TARGET_CRS empty.</source>
      <translation>TARGET подано в {first}, а TARGET_CRS — це {second}. Залиште TARGET_CRS порожнім.</translation>
    </message>
    <message>
      <source>The new coordinates are not in the national grid that is the default target. {remedy}</source>
      <translation>Нові координати подано не в державній СК, що є типовою ціллю. {remedy}</translation>
    </message>
    <message>
      <source>They fit {others}. Set TARGET_CRS to their CRS.</source>
      <translation>Вони відповідають {others}. Задайте в TARGET_CRS їхню СК.</translation>
    </message>
    <message>
      <source>Set TARGET_CRS to their CRS. If they are in a local grid that has none, use 'Local fit to common points'.</source>
      <translation>Задайте в TARGET_CRS їхню СК. Якщо вони в місцевій системі без СК, скористайтеся «Локальне припасування до спільних точок».</translation>
    </message>
    <message>
      <source>Control points with old coordinates in {crs}: {count}.</source>
      <translation>Опорних точок зі старими координатами в {crs}: {count}.</translation>
    </message>
    <message>
      <source>'{layer}' would land far outside the area of {crs}, around {east}, {north}. So it is not in the system of the old control points. {remedy}</source>
      <translation>«{layer}» опинився б далеко поза областю {crs}, біля {east}, {north}. Отже, він не в системі старих опорних точок. {remedy}</translation>
    </message>
    <message>
      <source>Its numbers fit {others}. If that is its CRS, assign it, and leave out these control points.</source>
      <translation>Його числа відповідають {others}. Якщо це його СК, призначте її й не задавайте цих опорних точок.</translation>
    </message>
    <message>
      <source>Give it control points of its own system.</source>
      <translation>Задайте опорні точки з його власної системи.</translation>
    </message>
    <message>
      <source>Hausbrandt's correction</source>
      <translation>Поправка Гаусбрандта</translation>
    </message>
    <message>
      <source>Triangulation</source>
      <translation>Тріангуляція</translation>
    </message>
    <message>
      <source>Thin-plate spline</source>
      <translation>Сплайн тонкої пластини</translation>
    </message>
    <message>
      <source>No interpolation</source>
      <translation>Без інтерполяції</translation>
    </message>
    <message>
      <source>A plane Helmert fit to {count} control points: scale factor {factor}, rotation {angle}° anticlockwise. Then: {method}.</source>
      <translation>Плоске перетворення Гельмерта за опорними точками ({count}): масштабний коефіцієнт {factor}, поворот {angle}° проти годинникової стрілки. Далі: {method}.</translation>
    </message>
    <message>
      <source>Some data lies well outside the hull of the common points, where the fit is an extrapolation. Add common points around it.</source>
      <translation>Частина даних лежить далеко поза оболонкою спільних точок, де перетворення є екстраполяцією. Додайте спільні точки навколо них.</translation>
    </message>
    <message>
      <source>Z stays a height above sea level, although {crs} declares ellipsoidal heights, which differ by up to 100 m. Choose a TARGET_CRS without heights, or convert Z by giving 'Migrate layer' a GEOID and no HEIGHT_FIELD.</source>
      <translation>Z лишається висотою над рівнем моря, хоча {crs} передбачає еліпсоїдальні висоти, які відрізняються до 100 м. Виберіть TARGET_CRS без висот або перетворіть Z, задавши в «Перенести шар» GEOID, без HEIGHT_FIELD.</translation>
    </message>
    <message>
      <source>The input records that its heights are in {recorded}, but its CRS says {named}, and is followed. Check which is right.</source>
      <translation>У вхідних даних записано, що висоти в системі {recorded}, але їхня СК вказує {named}, і взято саме це. Перевірте, що правильно.</translation>
    </message>
    <message>
      <source>The heights in the result are in {system}, although {crs} declares ellipsoidal heights. Choose a TARGET_CRS without heights.</source>
      <translation>Висоти в результаті — у системі {system}, хоча {crs} передбачає еліпсоїдальні висоти. Виберіть TARGET_CRS без висот.</translation>
    </message>
    <message>
      <source>The heights would be in {system}, but TARGET_CRS declares {declared}. {remedy}</source>
      <translation>Висоти були б у системі {system}, а TARGET_CRS передбачає {declared}. {remedy}</translation>
    </message>
    <message>
      <source>Convert them with VERTICAL, in 'Migrate layer' or 'Migrate raster', or choose a CRS without heights.</source>
      <translation>Перерахуйте їх параметром VERTICAL у «Перенести шар» чи «Перенести шар растра» або виберіть СК без висот.</translation>
    </message>
    <message>
      <source>Choose a CRS without heights, or one with that system.</source>
      <translation>Виберіть СК без висот або з цією системою висот.</translation>
    </message>
    <message>
      <source>TARGET_CRS declares heights in {declared}, and the input does not say what its own are in. They are not converted. If they are in another system, set VERTICAL.</source>
      <translation>TARGET_CRS передбачає висоти в системі {declared}, а вхідні дані своєї не вказують. Висоти не перераховуються. Якщо вони в іншій системі, задайте VERTICAL.</translation>
    </message>
    <message>
      <source>Its heights were in {system} already.</source>
      <translation>Його висоти вже були в {system}.</translation>
    </message>
    <message>
      <source>VERTICAL is for heights above sea level, and these are ellipsoidal. Use 'Convert heights' for them. If they are not, set HEIGHT_TYPE for a layer, or SOURCE_CRS for a raster.</source>
      <translation>VERTICAL стосується висот над рівнем моря, а ці — еліпсоїдальні. Скористайтеся для них алгоритмом «Перерахувати висоти». Якщо це не так, задайте HEIGHT_TYPE для шару або SOURCE_CRS для растра.</translation>
    </message>
    <message>
      <source>The heights are in {system} already, and VERTICAL would shift them again. Turn it off. If they are not, give the input a CRS that names their system.</source>
      <translation>Висоти вже в системі {system}, і VERTICAL змістив би їх удруге. Вимкніть це. Якщо це не так, призначте даним СК, що називає їхню систему висот.</translation>
    </message>
    <message>
      <source>VERTICAL converts from {old}, and the input says that its heights are in {system}. Turn it off, or correct the input's CRS.</source>
      <translation>VERTICAL перераховує із системи {old}, а за вхідними даними висоти в {system}. Вимкніть це або виправте СК даних.</translation>
    </message>
    <message>
      <source>There is no Z and no height field, so the default height of {height} m is used.</source>
      <translation>Немає ні Z, ні поля висоти, тому використано типову висоту {height} м.</translation>
    </message>
    <message>
      <source>Some heights are {value}, which is taken to mean unknown. That value is not converted, and such points are placed at the default height. Give them their true heights if you can.</source>
      <translation>Деякі висоти дорівнюють {value}, що взято за невідоме значення. Воно не перераховується, а такі точки розміщено на типовій висоті. Якщо можете, задайте їм справжні висоти.</translation>
    </message>
    <message>
      <source>Heights above sea level are used as ellipsoidal heights, which can be up to 100 m off. Give a GEOID, or set HEIGHT_TYPE if they are ellipsoidal.</source>
      <translation>Висоти над рівнем моря використано як еліпсоїдальні, що може дати похибку до 100 м. Задайте GEOID або HEIGHT_TYPE, якщо вони еліпсоїдальні.</translation>
    </message>
    <message>
      <source>The geoid grid is on {grid} and the layer is on {layer}, so ellipsoidal heights can be tens of metres off. Transform the layer to the grid's datum first.</source>
      <translation>Сітка геоїда на еліпсоїді {grid}, а шар — на {layer}, тому еліпсоїдальні висоти можуть бути хибними на десятки метрів. Спершу переведіть шар у датум сітки.</translation>
    </message>
    <message>
      <source>The heights in the result are ellipsoidal, although {crs} declares heights above sea level.</source>
      <translation>Висоти в результаті еліпсоїдальні, хоча {crs} передбачає висоти над рівнем моря.</translation>
    </message>
    <message>
      <source>Heights come from the field, so Z values stay as they are.</source>
      <translation>Висоти беруться з поля, тому значення Z не змінюються.</translation>
    </message>
    <message>
      <source>The target has ellipsoidal heights, so GEOID converts those above sea level.</source>
      <translation>Цільова СК має еліпсоїдальні висоти, тому GEOID перетворює висоти над рівнем моря.</translation>
    </message>
    <message>
      <source>Heights above sea level do not change with the datum, and are kept.</source>
      <translation>Висоти над рівнем моря не залежать від датуму й зберігаються.</translation>
    </message>
    <message>
      <source>Without a GEOID, heights above sea level stand in for ellipsoidal ones. For a usual datum that moves positions by a few millimetres at most.</source>
      <translation>Без GEOID висоти над рівнем моря заміняють еліпсоїдальні. Для звичайного датуму це зміщує положення щонайбільше на кілька міліметрів.</translation>
    </message>
    <message>
      <source>The grid {name} was saved for one zone, and does not hold for {crs}, since each zone of układ 1965 has its own correction. Turn ALL_ZONES off, and move each zone with its own grid.</source>
      <translation>Сітку {name} збережено для однієї зони, і вона не діє для {crs}, бо кожна зона системи 1965 має власну поправку. Вимкніть ALL_ZONES і перенесіть кожну зону її власною сіткою.</translation>
    </message>
    <message>
      <source>{crs} is geocentric. Choose a projected or geographic CRS.</source>
      <translation>{crs} — геоцентрична система. Оберіть проєкційну або географічну.</translation>
    </message>
    <message>
      <source>The old and the new coordinates of the control points are the same. Give each point in both systems.</source>
      <translation>Старі й нові координати опорних точок однакові. Подайте кожну точку в обох системах.</translation>
    </message>
    <message>
      <source>a local grid</source>
      <translation>місцевої системи</translation>
    </message>
    <message>
      <source>{problem} (TARGET_CRS is empty, so the target was the national grid, {crs}.)</source>
      <translation>{problem} (TARGET_CRS не задано, тому ціллю була державна СК, {crs}.)</translation>
    </message>
    <message>
      <source>The source and the target are both {crs}, so there is nothing to do. Set TARGET_CRS to another CRS.</source>
      <translation>Вихідна й цільова СК — та сама {crs}, тож робити нічого. Задайте в TARGET_CRS іншу СК.</translation>
    </message>
    <message>
      <source>SHIFT_GRID shifts latitudes and longitudes, which a local grid does not have. Leave it empty, or set the CRSs.</source>
      <translation>SHIFT_GRID зсуває широти й довготи, яких місцева система не має. Залиште його порожнім або задайте системи.</translation>
    </message>
    <message>
      <source>From {source} to {target}.</source>
      <translation>З {source} до {target}.</translation>
    </message>
    <message>
      <source>The global correction is off, so układ 1965 is taken as the mathematical system. Maps and registers hold catalogue coordinates, which are up to 1 m from it.</source>
      <translation>Глобальну корекцію вимкнено, тому систему 1965 прийнято за математичну. Карти й реєстри містять каталожні координати, що відходять від неї до 1 м.</translation>
    </message>
    <message>
      <source>The global correction of układ 1965 is not installed. Without it or control points, catalogue coordinates land up to 1 m off. Run 'Set up national models' (geodesy:installmodels) once.</source>
      <translation>Глобальну корекцію системи 1965 не встановлено. Без неї й без опорних точок каталожні координати відхиляються до 1 м. Запустіть один раз «Установити національні моделі» (geodesy:installmodels).</translation>
    </message>
    <message>
      <source>The author of the correction advises checking zone V on control points.</source>
      <translation>Автор корекції радить перевіряти зону V на контрольних точках.</translation>
    </message>
    <message>
      <source>VERTICAL is for Poland's heights, which {crs} cannot hold. Choose another TARGET_CRS.</source>
      <translation>VERTICAL стосується польських висот, яких {crs} не вміщує. Виберіть іншу TARGET_CRS.</translation>
    </message>
    <message>
      <source>It is larger than 4 MB.</source>
      <translation>Він більший за 4 МБ.</translation>
    </message>
    <message>
      <source>Its checksum is not that of the published file.</source>
      <translation>Його контрольна сума не відповідає опублікованому файлу.</translation>
    </message>
    <message>
      <source>{path} is damaged. {cause} Run 'Set up national models' again.</source>
      <translation>{path} пошкоджено. {cause} Запустіть ще раз «Установити національні моделі».</translation>
    </message>
    <message>
      <source>The model {name} is not installed. Run 'Set up national models' (geodesy:installmodels) once.</source>
      <translation>Модель {name} не встановлено. Запустіть один раз «Установити національні моделі» (geodesy:installmodels).</translation>
    </message>
    <message>
      <source>{folder} holds none of these files: {names}. Check the folder.</source>
      <translation>{folder} не містить жодного з файлів: {names}. Перевірте теку.</translation>
    </message>
    <message>
      <source>{name} is installed already.</source>
      <translation>{name} уже встановлено.</translation>
    </message>
    <message>
      <source>{name} is not in the folder. It is at {address}</source>
      <translation>Файлу {name} немає в теці. Він є за адресою {address}</translation>
    </message>
    <message>
      <source>{earlier}{name} was not installed. {cause} Fetch it by hand from {address}
</source>
      <translation>{earlier}{name} не встановлено. {cause} Завантажте його вручну з {address}
</translation>
    </message>
    <message>
      <source>{name} is installed.</source>
      <translation>{name} встановлено.</translation>
    </message>
    <message>
      <source>{failures}Then give its folder in SOURCE.</source>
      <translation>{failures}Потім задайте його теку в SOURCE.</translation>
    </message>
    <message>
      <source>Set TARGET_CRS: data with no CRS does not say where it lies.</source>
      <translation>Задайте TARGET_CRS: дані без СК не вказують, де вони лежать.</translation>
    </message>
    <message>
      <source>Set TARGET_CRS: there is a default only in Poland, Ukraine and Croatia. {cause}</source>
      <translation>Задайте TARGET_CRS: типова СК є лише в Польщі, Україні та Хорватії. {cause}</translation>
    </message>
    <message>
      <source>{crs} was chosen by the meridians, but the zones of PL-2000 follow county borders, and the data is near {meridian}°E. If its county is in {other}, set TARGET_CRS.</source>
      <translation>{crs} вибрано за меридіанами, але зони PL-2000 проходять межами повітів, а дані лежать поблизу {meridian}° сх. д. Якщо їхній повіт належить до {other}, задайте TARGET_CRS.</translation>
    </message>
    <message>
      <source>{crs} was chosen by the meridians, and the data is near {meridian}°E, so its neighbours may go to {other}. Set TARGET_CRS to keep them in one zone.</source>
      <translation>{crs} вибрано за меридіанами, а дані лежать поблизу {meridian}° сх. д., тож сусідні можуть потрапити до {other}. Задайте TARGET_CRS, щоб вони лишилися в одній зоні.</translation>
    </message>
    <message>
      <source>it has no Z</source>
      <translation>він не має Z</translation>
    </message>
    <message>
      <source>Part of '{layer}' cannot be moved: {cause}.</source>
      <translation>Частину «{layer}» не можна перенести: {cause}.</translation>
    </message>
    <message>
      <source>{setting} contradicts the saved transformation {name}, which needs no other setting. Leave it at its default, or clear TRANSFORMATION.</source>
      <translation>{setting} суперечить збереженому перетворенню {name}, якому інші налаштування не потрібні. Залиште типове значення або очистьте TRANSFORMATION.</translation>
    </message>
    <message>
      <source>It is damaged: the entry {place} is missing or wrong. Restore it from a copy.</source>
      <translation>Файл пошкоджено: запис {place} відсутній або хибний. Відновіть його з копії.</translation>
    </message>
    <message>
      <source>It is over 32 MB, which no saved transformation is. Choose a file that SAVE_TRANSFORMATION has written.</source>
      <translation>Файл перевищує 32 МБ, а жодне збережене перетворення не буває таким. Виберіть файл, записаний через SAVE_TRANSFORMATION.</translation>
    </message>
    <message>
      <source>It is in version {number} of the format, and this Geodesy Toolbox reads up to version {own}. Update the plugin.</source>
      <translation>Файл має версію формату {number}, а цей Geodesy Toolbox читає до версії {own}. Оновіть плагін.</translation>
    </message>
    <message>
      <source>It has been edited or damaged since it was saved. Restore it from a copy. To change a transformation, run it with the new settings, and save it again.</source>
      <translation>Файл змінено або пошкоджено після збереження. Відновіть його з копії. Щоб змінити перетворення, запустіть його з новими налаштуваннями та збережіть знову.</translation>
    </message>
    <message>
      <source>It is damaged, or is no saved transformation. Choose a file that SAVE_TRANSFORMATION has written, or restore it from a copy.</source>
      <translation>Файл пошкоджено, або це не збережене перетворення. Виберіть файл, записаний через SAVE_TRANSFORMATION, або відновіть його з копії.</translation>
    </message>
    <message>
      <source>This QGIS cannot read its CRS {crs}. Use the QGIS that saved it, or a later one.</source>
      <translation>Ця версія QGIS не може прочитати його систему {crs}. Скористайтеся версією QGIS, яка його зберегла, або новішою.</translation>
    </message>
    <message>
      <source>The transformation cannot be saved, since it holds nowhere around this data. Check the CRSs and VERTICAL, and run it on data that it can move.</source>
      <translation>Перетворення не можна зберегти, бо воно ніде не чинне навколо цих даних. Перевірте системи та VERTICAL і запустіть його на даних, які воно може перенести.</translation>
    </message>
    <message>
      <source>It cannot be repeated here: its proof points land up to {mm} mm from where they did. Use the QGIS and the Geodesy Toolbox that the file names under 'software', or restore it from a copy.</source>
      <translation>Тут його не вдається повторити: його пробні точки лягають до {mm} мм від колишніх місць. Скористайтеся версіями QGIS і Geodesy Toolbox, указаними у файлі під «software», або відновіть файл із копії.</translation>
    </message>
    <message>
      <source>From {source} to {target}, by the saved transformation {name} (SHA-256 {sha256}).</source>
      <translation>З {source} у {target}, збереженим перетворенням {name} (SHA-256 {sha256}).</translation>
    </message>
    <message>
      <source>Its {count} proof points were computed again, and agree within 0.1 mm.</source>
      <translation>Його пробні точки ({count}) обчислено знову, і вони збігаються в межах 0,1 мм.</translation>
    </message>
    <message>
      <source>'{layer}' is not in {crs}, where {name} starts. {cause}</source>
      <translation>«{layer}» не в {crs}, звідки починає {name}. {cause}</translation>
    </message>
    <message>
      <source>To take it back by {name}, turn REVERSE on.</source>
      <translation>Щоб повернути ці дані за {name}, увімкніть REVERSE.</translation>
    </message>
    <message>
      <source>To move it by {name}, turn REVERSE off.</source>
      <translation>Щоб перенести ці дані за {name}, вимкніть REVERSE.</translation>
    </message>
    <message>
      <source>'{layer}' is in {crs} already. {remedy}</source>
      <translation>«{layer}» уже в {crs}. {remedy}</translation>
    </message>
    <message>
      <source>The transformation cannot be saved, since its file would not repeat it. Give both CRSs by their EPSG codes, if they have any. The file was refused so: {cause}</source>
      <translation>Перетворення не можна зберегти, бо його файл не повторив би його. Задайте обидві системи кодами EPSG, якщо вони їх мають. Файл відхилено так: {cause}</translation>
    </message>
    <message>
      <source>{name} does not hold the grid {grid}. Keep the two in one folder.</source>
      <translation>{name} не містить сітки {grid}. Зберігайте обидва файли в одній теці.</translation>
    </message>
    <message>
      <source>The installed model {name} is not the one that it was saved with. Run 'Set up national models' (geodesy:installmodels) again.</source>
      <translation>Установлена модель {name} не та, з якою його збережено. Запустіть знову «Установити національні моделі» (geodesy:installmodels).</translation>
    </message>
    <message>
      <source>It needs the grid {name} (SHA-256 {sha256}). {cause} Put that file into the same folder, or give it in SHIFT_GRID.</source>
      <translation>Потрібна сітка {name} (SHA-256 {sha256}). {cause} Покладіть цей файл у ту саму теку або задайте його в SHIFT_GRID.</translation>
    </message>
    <message>
      <source>The grid that is here has another checksum.</source>
      <translation>Наявна сітка має іншу контрольну суму.</translation>
    </message>
    <message>
      <source>That grid is missing.</source>
      <translation>Цієї сітки немає.</translation>
    </message>
    <message>
      <source>{crs} names no datum, and is taken to be on WGS84, to a metre or two. Use a CRS that names its datum.</source>
      <translation>{crs} не називає датуму, тому прийнято WGS84, з точністю до метра-двох. Використайте СК, що називає свій датум.</translation>
    </message>
    <message>
      <source>The CRS names no datum, but its +towgs84 is that of {datum}.</source>
      <translation>СК не називає датуму, але її +towgs84 належить датуму {datum}.</translation>
    </message>
    <message>
      <source>{crs} names no datum that is known, so no set can be chosen for it. Use a CRS that names its datum, or {remedy}</source>
      <translation>{crs} не називає відомого датуму, тож набір вибрати неможливо. Скористайтеся СК, що називає свій датум, або {remedy}</translation>
    </message>
    <message>
      <source>EPSG has no Helmert set from the datum {old} to {new} where the data lies. {cause} Or give a set in OPERATION. {detour}</source>
      <translation>EPSG не має набору Гельмерта з датуму {old} у {new} там, де лежать дані. {cause} Або задайте набір в OPERATION. {detour}</translation>
    </message>
    <message>
      <source>Or go by way of WGS84 in two runs.</source>
      <translation>Або пройдіть через WGS84 за два запуски.</translation>
    </message>
    <message>
      <source>apply its own shift by setting OPERATION to {text}</source>
      <translation>застосуйте її власні параметри, вписавши в OPERATION {text}</translation>
    </message>
    <message>
      <source>give the set for its datum in OPERATION: {choices}.</source>
      <translation>задайте в OPERATION набір для її датуму: {choices}.</translation>
    </message>
    <message>
      <source>go to WGS84 first, with TARGET_CRS set to EPSG:4326 and OPERATION to {text}</source>
      <translation>спершу перейдіть до WGS84, задавши в TARGET_CRS EPSG:4326, а в OPERATION {text}</translation>
    </message>
    <message>
      <source>give a set in OPERATION.</source>
      <translation>задайте набір в OPERATION.</translation>
    </message>
    <message>
      <source>The data is too near a border for the map to tell its country, and {code} is for {area}. If the data is in {country}, set OPERATION to {other}.</source>
      <translation>Дані лежать надто близько до кордону, щоб визначити за картою їхню країну, а {code} призначено для області: {area}. Якщо країна даних — {country}, впишіть в OPERATION {other}.</translation>
    </message>
    <message>
      <source>EPSG has a more accurate grid here: {grid}, {quality}. To use it, get its file, {file}, and give that in SHIFT_GRID.</source>
      <translation>EPSG має тут точнішу сітку: {grid}, {quality}. Щоб скористатися нею, отримайте її файл, {file}, і задайте його в SHIFT_GRID.</translation>
    </message>
    <message>
      <source>good to {metres} m</source>
      <translation>з точністю {metres} м</translation>
    </message>
    <message>
      <source>which defines the link between the datums</source>
      <translation>яка визначає зв'язок між цими датумами</translation>
    </message>
    <message>
      <source>{code} leads from {source} to {target}, but the layer is on {layer} and the target on {other}. Choose one for these ellipsoids, or correct the CRSs.</source>
      <translation>{code} веде з {source} у {target}, але шар — на {layer}, а ціль — на {other}. Виберіть перетворення для цих еліпсоїдів або виправте системи.</translation>
    </message>
    <message>
      <source>The CRSs call for {code} in its forward direction, from {source} to {target}. Turn REVERSE off.</source>
      <translation>Для цих СК потрібен {code} у прямому напрямку, з {source} до {target}. Вимкніть REVERSE.</translation>
    </message>
    <message>
      <source>The CRSs call for the reverse direction, so that is used.</source>
      <translation>Для цих СК потрібен зворотний напрямок, тому його й використано.</translation>
    </message>
    <message>
      <source>Set TARGET_CRS: these parameters do not say where they lead.</source>
      <translation>Задайте TARGET_CRS: ці параметри не вказують, куди вони ведуть.</translation>
    </message>
    <message>
      <source>From {source}, on the datum {old}, to {target}, on the datum {new}.</source>
      <translation>З {source}, у датумі {old}, у {target}, у датумі {new}.</translation>
    </message>
    <message>
      <source>any datum</source>
      <translation>будь-який датум</translation>
    </message>
    <message>
      <source>unknown, on {ellipsoid}</source>
      <translation>невідомому, на еліпсоїді {ellipsoid}</translation>
    </message>
    <message>
      <source>{code} is defined for the datum {own}. {crs} is on {datum}, which is taken as the same, with no further shift. {cost}</source>
      <translation>{code} визначено для датуму {own}. {crs} подано в датумі {datum}, який прийнято за той самий, без додаткового зсуву. {cost}</translation>
    </message>
    <message>
      <source>How far apart they are here is not known.</source>
      <translation>Невідомо, наскільки вони тут розходяться.</translation>
    </message>
    <message>
      <source>The stated accuracy includes {gap} m for that.</source>
      <translation>Зазначена точність враховує на це {gap} м.</translation>
    </message>
    <message>
      <source>A grid holds no heights, and {crs} is geocentric. Use a parameter set.</source>
      <translation>Сітка не містить висот, а {crs} — геоцентрична система. Скористайтеся набором параметрів.</translation>
    </message>
    <message>
      <source>The grid {name} was saved for {own}, and would put {crs} up to 1 m off, since each zone of układ 1965 has its own correction. Save a grid for that CRS.</source>
      <translation>Сітку {name} збережено для {own}, а для {crs} вона дала б похибку до 1 м, бо кожна зона системи 1965 має власну поправку. Збережіть сітку для цієї системи.</translation>
    </message>
    <message>
      <source>The grid {name} does not say which datum it starts from, and is applied forwards. If it was made for the way from {target} to {source}, turn REVERSE on.</source>
      <translation>Сітка {name} не вказує, з якого датуму починає, і застосовується в прямому напрямі. Якщо її створено для шляху з {target} у {source}, увімкніть REVERSE.</translation>
    </message>
    <message>
      <source>{code} holds only for coordinates at the epoch {epoch}.</source>
      <translation>{code} чинний лише для координат на епоху {epoch}.</translation>
    </message>
    <message>
      <source>This set does not change with time, so EPOCH has no effect.</source>
      <translation>Цей набір не змінюється з часом, тому EPOCH не впливає.</translation>
    </message>
    <message>
      <source>EPOCH must be a decimal year from 1900 to 2200, such as 2024.5.</source>
      <translation>EPOCH має бути десятковим роком від 1900 до 2200, наприклад 2024.5.</translation>
    </message>
    <message>
      <source>{origin}, at epoch {epoch}</source>
      <translation>{origin}, на епоху {epoch}</translation>
    </message>
    <message>
      <source>Coordinates in {crs} drift with the plates, and {code} ignores that. In Europe it is about 1 m off. Set EPOCH to the date of the coordinates, in 'Migrate layer'. If that is set, no one set links these frames: go by way of ITRF2014 or ETRF2000, with EPOCH.</source>
      <translation>Координати в {crs} змінюються з рухом плит, а {code} цього не враховує. У Європі це дає близько 1 м похибки. Задайте в EPOCH дату координат, у «Перенести шар». Якщо її задано, ці системи не пов'язує жоден окремий набір: пройдіть через ITRF2014 або ETRF2000, задавши EPOCH.</translation>
    </message>
    <message>
      <source>EPSG has deprecated {code}. Look for its successor.</source>
      <translation>EPSG вилучив з ужитку {code}. Пошукайте його наступника.</translation>
    </message>
    <message>
      <source>No known parameter set for this datum covers the data. {cause} Or name a set in OPERATION.</source>
      <translation>Жоден відомий набір параметрів для цього датуму не охоплює даних. {cause} Або задайте набір в OPERATION.</translation>
    </message>
    <message>
      <source>The CRS on Krasowski names no datum that is known, and the data is not clearly in Poland. The datums lie metres apart, so find out which it is. Then assign a CRS that names it, or give its set in OPERATION: {choices}.</source>
      <translation>СК на еліпсоїді Красовського не називає відомого датуму, а певності, що дані лежать у Польщі, немає. Датуми розходяться на метри, тож з'ясуйте, який саме це датум. Потім призначте СК, що його називає, або задайте його набір в OPERATION: {choices}.</translation>
    </message>
    <message>
      <source>With no TARGET_CRS, the datum {datum} was chosen, as the one with the most accurate set here. Set TARGET_CRS if you need another.</source>
      <translation>Без TARGET_CRS вибрано датум {datum}, бо для нього тут найточніший набір. Задайте TARGET_CRS, якщо потрібен інший.</translation>
    </message>
    <message>
      <source>The same +towgs84 is in use for {datum}. If the data is on that datum, assign a CRS that names it, or set OPERATION to {code}.</source>
      <translation>Той самий +towgs84 уживають для {datum}. Якщо дані подано в цьому датумі, призначте СК, що його називає, або задайте в OPERATION {code}.</translation>
    </message>
    <message>
      <source>In Ukraine the published sets for the datum of SK-42 and SK-63 disagree by several metres. For better than that, fit to control points.</source>
      <translation>В Україні опубліковані набори для датуму СК-42 і СК-63 розходяться на кілька метрів. Для кращого результату припасуйте дані до опорних точок.</translation>
    </message>
    <message>
      <source>{code} is defined for {area}, and the data is in {country}, so it can be metres off. Check the layer's CRS, or fit to control points.</source>
      <translation>{code} визначено для області {area}, а дані лежать у країні {country}, тож похибка може сягати метрів. Перевірте СК шару або припасуйте дані до опорних точок.</translation>
    </message>
    <message>
      <source>0.03 m, at most 0.20 m</source>
      <translation>0,03 м, щонайбільше 0,20 м</translation>
    </message>
    <message>
      <source>The global correction of układ 1965, zone {zone} (R. J. Kadaj, 2003), {direction}.</source>
      <translation>Глобальна корекція системи 1965, зона {zone} (Р. Й. Кадай, 2003), {direction}.</translation>
    </message>
    <message>
      <source>from mathematical to catalogue coordinates</source>
      <translation>з математичних координат у каталожні</translation>
    </message>
    <message>
      <source>from catalogue to mathematical coordinates</source>
      <translation>з каталожних координат у математичні</translation>
    </message>
    <message>
      <source>Global correction</source>
      <translation>Глобальна корекція</translation>
    </message>
    <message>
      <source>it lies outside the domain of the global correction of zone {zone}; check the CRS, or turn CORRECTION off</source>
      <translation>лежить поза областю глобальної корекції зони {zone}; перевірте СК або вимкніть CORRECTION</translation>
    </message>
    <message>
      <source>Both CRSs are on one datum.</source>
      <translation>Обидві СК мають один датум.</translation>
    </message>
    <message>
      <source>Some features lie outside the area of use of {code} ({area}). Their coordinates can be far less accurate than stated.</source>
      <translation>Деякі об'єкти лежать поза областю застосування {code} ({area}). Їхні координати можуть бути значно менш точними, ніж зазначено.</translation>
    </message>
    <message>
      <source>The grid {name} (SHA-256 {sha256})</source>
      <translation>Сітка {name} (SHA-256 {sha256})</translation>
    </message>
    <message>
      <source>{origin}, {direction}.</source>
      <translation>{origin}, {direction}.</translation>
    </message>
    <message>
      <source>it lies outside the grid {name}, or the geoid's</source>
      <translation>лежить поза сіткою {name} або сіткою геоїда</translation>
    </message>
    <message>
      <source>it lies outside the grid {name}</source>
      <translation>лежить поза сіткою {name}</translation>
    </message>
    <message>
      <source>A grid holds no heights, so ellipsoidal heights stay those of the old datum, which can be tens of metres off. Use a parameter set for them. If they are above sea level, set HEIGHT_TYPE.</source>
      <translation>Сітка не містить висот, тож еліпсоїдальні висоти лишаються у старому датумі, що може дати десятки метрів похибки. Для них скористайтеся набором параметрів. Якщо вони над рівнем моря, задайте HEIGHT_TYPE.</translation>
    </message>
    <message>
      <source>Heights from {old} to {new}, by the difference of GUGiK's quasigeoids of 2011.</source>
      <translation>Висоти з {old} у {new}, за різницею квазігеоїдів GUGiK 2011 року.</translation>
    </message>
    <message>
      <source>it has a height, and lies outside Poland's quasigeoids</source>
      <translation>має висоту, а лежить поза польськими квазігеоїдами</translation>
    </message>
    <message>
      <source>{step} Układ 1965 is projected with the official formula of G-1.10.</source>
      <translation>{step} Систему 1965 спроєктовано за офіційною формулою G-1.10.</translation>
    </message>
    <message>
      <source>it lies where {crs} has no latitude and longitude</source>
      <translation>він лежить там, де {crs} не має широти й довготи</translation>
    </message>
    <message>
      <source>its latitude is past 90° or its longitude past 360°</source>
      <translation>його широта перевищує 90° або довгота 360°</translation>
    </message>
    <message>
      <source>From {crs} to latitude and longitude on its datum.</source>
      <translation>З {crs} у широту й довготу в тому самому датумі.</translation>
    </message>
    <message>
      <source>From latitude and longitude to {crs}.</source>
      <translation>Із широти й довготи в {crs}.</translation>
    </message>
  </context>
</TS>
