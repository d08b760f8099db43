"""CRSs as other programs write them."""

CS2000_ESRI = (
    'PROJCS["NAME",GEOGCS["GCS_ETRS_1989",DATUM["D_ETRS_1989",SPHEROID["GRS_1980",6378137.0,'
    '298.257222101]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],'
    'PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",6500000.0],'
    'PARAMETER["False_Northing",0.0],PARAMETER["Central_Meridian",18.0],'
    'PARAMETER["Scale_Factor",0.999923],PARAMETER["Latitude_Of_Origin",0.0],UNIT["Meter",1.0]]'
)
