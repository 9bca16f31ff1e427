# shellcheck shell=bash disable=SC2154
# How each system's packages are made, from the program and the runtime that installer/package has put
# in $work. They go to $out.

# Takes jpackage's type, the program's name, its icon, and any more of jpackage's options.
run_jpackage() {
  local type=$1 name=$2 icon=$3
  shift 3
  if [[ $type != app-image ]]; then
    printf '%s\n' extension=grover mime-type=application/x-groverscope-scenario \
      'description=GroverScope scenario' "icon=$icon" >"$work/scenario.properties"
    set -- --file-associations "$work/scenario.properties" "$@"
  fi
  "$JAVA_HOME/bin/jpackage" --type "$type" --name "$name" --icon "$icon" --app-version "$version" \
    --vendor GroverScope --description "See, and play with, Grover's search for number partitioning" "$@"
}

# The same, with the program and its runtime.
bundle() {
  local option contents=(--input "$work/program" --main-jar groverscope.jar --runtime-image "$work/runtime")
  for option in "${options[@]}"; do
    contents+=(--java-options "$option")
  done
  run_jpackage "${@:1:3}" "${contents[@]}" "${@:4}"
}

# jpackage would name every library that ours need in turn, at this release's exact names.
write_debian_control() {
  local libraries needs
  mkdir -p "$work/debian"
  touch "$work/debian/control"
  libraries=$(cd "$work" && dpkg-shlibdeps -O --warnings=0 --ignore-missing-info \
    -lruntime/lib -lruntime/lib/server groverscope/bin/groverscope runtime/lib/*.so \
    runtime/lib/server/libjvm.so 2>shlibdeps.log) || fail "See $work/shlibdeps.log."
  # The runtime has its own libjpeg.
  libraries=$(tr , '\n' <<<"$libraries" | grep -v libjpeg | paste -sd,)
  needs="${libraries#shlibs:Depends=}, fontconfig, fonts-dejavu-core, xdg-utils, shared-mime-info"
  cp -R installer/linux "$work/linux"
  echo "Depends: $needs" >>"$work/linux/control"
}

make_linux_packages() {
  tar -C "$work" --owner=0 --group=0 -czf "$out/groverscope-$version-linux-$(uname -m).tar.gz" groverscope
  if has dpkg; then
    write_debian_control
    bundle deb groverscope "$icon" --dest "$out" --resource-dir "$work/linux" --linux-shortcut \
      --license-file resources/licences/README.md
  fi
}

# JDK 17's jpackage gives every launcher that it knows of a menu entry. So the one for the console is
# made in an image of its own, and copied into the other.
add_console_launcher() {
  bundle app-image GroverScope "$icon" --dest "$work/console" \
    --add-launcher groverscope-cli=installer/windows/console.properties
  cp "$work/console/GroverScope/groverscope-cli.exe" "$work/GroverScope"
  cp "$work/console/GroverScope/app/groverscope-cli.cfg" "$work/GroverScope/app"
}

# Makes the program as it will be installed, in $work/$image. Its command is $launcher in there.
# shellcheck disable=SC2034
make_image() {
  if on_linux; then
    image=groverscope launcher=bin/groverscope icon=resources/icons/groverscope-256.png
  elif on_windows; then
    image=GroverScope launcher=groverscope-cli.exe icon=installer/windows/groverscope.ico
  elif [[ $OSTYPE == darwin* ]]; then
    image=GroverScope.app launcher=Contents/MacOS/GroverScope icon=installer/macos/groverscope.icns
  else
    fail "There is no package for $OSTYPE."
  fi
  bundle app-image "${image%.app}" "$icon" --dest "$work"
  if on_windows; then add_console_launcher; fi
}

make_packages() {
  if on_linux; then
    make_linux_packages
  elif on_windows; then
    run_jpackage msi GroverScope "$icon" --app-image "$work/$image" --dest "$out" --win-menu \
      --win-menu-group GroverScope --win-per-user-install
  else
    bundle dmg GroverScope "$icon" --dest "$out" --mac-package-identifier org.groverscope
  fi
}
