#!/bin/sh
# Installs the plugin's zip in a throwaway QGIS profile under the folder $1, and writes
# $1/bin/qgis_process, which runs headless in that profile. PYTHON names QGIS's Python.
set -eu

python=$(command -v "${PYTHON:-/usr/bin/python3}")
programs=$(dirname "$python")
mkdir -p "$1/bin" "$1/profiles/default/QGIS"
folder=$(cd "$1" && pwd)
zip=$("$python" "$(dirname "$0")/build_zip.py" "$folder" 2>/dev/null)
"$python" -m zipfile --extract "$zip" "$folder/profiles/default/python/plugins"
printf '[PythonPlugins]\ngeodesy_toolbox=true\n' >"$folder/profiles/default/QGIS/QGIS3.ini"

program=$(PATH="$programs:$PATH" command -v qgis_process)
# Debian 12's own wrapper passes an option that its qgis_process does not know.
[ ! -x "$program.bin" ] || program=$program.bin
cat >"$folder/bin/qgis_process" <<WRAPPER
#!/bin/sh
export QGIS_CUSTOM_CONFIG_PATH="$folder" XDG_RUNTIME_DIR="$folder/bin" QT_QPA_PLATFORM=offscreen
export XDG_CONFIG_HOME="$folder/config"
export PATH="$programs:\$PATH"
exec "$program" "\$@"
WRAPPER
chmod 700 "$folder/bin" "$folder/bin/qgis_process"
