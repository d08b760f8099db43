#!/bin/sh
# Installs the plugin's zip in a throwaway QGIS profile under the folder $1, and writes
# $1/bin/qgis_process, which runs headless in that profile.
set -eu

mkdir -p "$1/bin" "$1/profiles/default/QGIS"
folder=$(cd "$1" && pwd)
zip=$(/usr/bin/python3 "$(dirname "$0")/build_zip.py" "$folder" 2>/dev/null)
/usr/bin/python3 -m zipfile --extract "$zip" "$folder/profiles/default/python/plugins"
printf '[PythonPlugins]\ngeodesy_toolbox=true\n' >"$folder/profiles/default/QGIS/QGIS3.ini"

# Debian 12's own wrapper passes an option that its qgis_process does not know.
program=$(command -v qgis_process.bin || command -v qgis_process)
cat >"$folder/bin/qgis_process" <<WRAPPER
#!/bin/sh
export QGIS_CUSTOM_CONFIG_PATH="$folder" XDG_RUNTIME_DIR="$folder/bin" QT_QPA_PLATFORM=offscreen
export XDG_CONFIG_HOME="$folder/config"
export PATH="/usr/bin:\$PATH"
exec "$program" "\$@"
WRAPPER
chmod 700 "$folder/bin" "$folder/bin/qgis_process"
