"""Poland's models in their published form, made from the reference data."""

import shutil

from support.paths import reference, reference_file

CORRECTION = "kod_korekta65.txt"
GEOIDS = [
    f"pl_gugik_geoid{name}-NH.tif"
    for name in ("2011-PL-KRON86", "2011-PL-EVRF2007", "2021-PL-EVRF2007")
]


def correction_text():
    """A Pascal listing: prose, then ten blocks among other statements, with comments in braces."""
    terms = reference("poland/korekta65_coefficients.csv")
    lines = ["Objaśnienia: IT = 1 przekształcenie", "var a, b: array[0..16,0..16] of extended;"]
    lines += ["begin decimalseparator:='.';"]
    for zone in reference("poland/korekta65_zones.csv"):
        lines += [
            f"if(iss={zone['zone']}) then begin N:={zone['degree']};",
            f"  s :=  {zone['s']};  {{skala; s := 1;}}",
            " xs1:= {xs1};  ys1:= {ys1};  {{układ pierwotny}}".format(**zone),
            " xs2:= {xs2};  ys2:= {ys2};".format(**zone),
        ]
        own = [t for t in terms if (t["direction"], t["zone"]) == (zone["direction"], zone["zone"])]
        lines += [
            f"  {c}[{t['i']},{t['j']}]:= {t[c]:>22}; {{ m= 1.0; => 0 }}" for c in "ab" for t in own
        ]
        lines += ["end;"]
    lines += ["x:=(X1-XS1)*S; X2:=XS2; p:=1; n1:=n+1; nn:=n-i+1; q:=1; X2:=X2+p*q*a[i,j];"]
    return "\r\n".join(lines)


def published_files(folder):
    folder.mkdir(exist_ok=True)
    (folder / CORRECTION).write_bytes(correction_text().encode("cp1250"))
    for name in GEOIDS:
        shutil.copyfile(reference_file(f"poland/{name}"), folder / name)
    return folder
