# shellcheck shell=bash
# What run, test and package share: finding the tools, installing missing ones, and building.
# Everything here talks on stderr, since stdout belongs to the program's results.

# Git Bash's "pwd -W" gives C:/…, which Java understands wherever it stands in an argument.
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && { pwd -W 2>/dev/null || pwd -P; })
app=$root/target/app
missing=()

say() { echo "groverscope: $*" >&2; }
fail() { say "$@"; exit 1; }
has() { command -v "$1" >/dev/null; }
on_linux() { [[ $OSTYPE == linux* ]]; }
on_windows() { [[ $OSTYPE == msys* || $OSTYPE == cygwin* ]]; }

# In the C locale Java 17 cannot read a file name or an argument that is not ASCII.
if on_linux && [[ ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} =~ ^(C|POSIX)$ ]]; then
  export LC_ALL=C.UTF-8
fi

# Prints where a file really is. macOS has "readlink -f" only from 12.3 on.
real_path() {
  local path=$1 link
  while link=$(readlink "$path"); do
    [[ $link == /* ]] && path=$link || path=$(dirname "$path")/$link
  done
  echo "$(cd -P "$(dirname "$path")" && pwd)/$(basename "$path")"
}

# Takes a compiler, and makes its JDK ours if that is of version 17 or later. Homebrew's folders and
# those on the path hold only links into a JDK.
use_jdk_of() {
  local home version
  [[ -x $1 ]] || return 1
  home=$(dirname "$(dirname "$(real_path "$1")")")
  [[ -r $home/release ]] || return 1
  version=$(sed -n 's/^JAVA_VERSION="\([0-9]*\).*/\1/p' "$home/release")
  ((${version:-0} >= 17)) && export JAVA_HOME=$home JDK_VERSION=$version
}

# Sets JAVA_HOME and JDK_VERSION: to the JDK named, the one on the path, or any in the usual places.
# Tests put those places under $system_root.
find_jdk() {
  local javac top=${system_root:-}
  for javac in "${JAVA_HOME:-/nowhere}"{,/Contents/Home}/bin/javac "$(command -v javac)"; do
    use_jdk_of "$javac" && return 0
  done
  use_jdk_of "$("$top/usr/libexec/java_home" -v 17+ 2>/dev/null || echo /nowhere)/bin/javac" && return 0
  for javac in "$top"/{usr/lib/jvm/*,{opt/homebrew,usr/local}/opt/openjdk*}/bin/javac \
    "$top/c/Program Files"/*/*jdk*/bin/javac "${HOME:-}"/{.sdkman/candidates/java,.jdks}/*/bin/javac; do
    use_jdk_of "$javac" && return 0
  done
  return 1
}

# Takes a scratch file and a java command. Where a JDK lacks the archive of its own classes, or the
# options turn that off, asking for an archive of ours is fatal.
can_archive_classes() {
  local status=0
  "${@:2}" "-XX:ArchiveClassesAtExit=$1" -version >/dev/null 2>&1 || status=1
  rm -f "$1"
  return $status
}

# Each of these notes a Debian package as missing unless what it provides is there.
need_command() { has "$1" || missing+=("$2"); }
need_library() {
  on_linux || return 0
  libraries=${libraries:-$(PATH=$PATH:/sbin:/usr/sbin ldconfig -p 2>/dev/null || true)}
  # A system without a list of its libraries cannot be checked.
  [[ -z $libraries || $libraries == *"$1"* ]] || missing+=("$2")
}

need_java() {
  find_jdk || missing+=(openjdk-17-jdk)
  need_command mvn maven
  need_library libharfbuzz.so.0 libharfbuzz0b
  if on_linux && [[ -z $(fc-list 2>/dev/null) ]]; then
    missing+=(fontconfig fonts-dejavu-core)
  fi
}

need_window_libraries() {
  need_library libgtk-3.so.0 libgtk-3-0
  need_library libXtst.so.6 libxtst6
  need_library libXxf86vm.so.1 libxxf86vm1
  need_library libGL.so.1 libgl1
}

need_virtual_display() {
  on_linux || return 0
  need_window_libraries
  need_command xvfb-run xvfb
  need_command xauth xauth
  need_command openbox openbox
  need_command xdotool xdotool
  if has dpkg && ! dpkg -s libgl1-mesa-dri >/dev/null 2>&1; then
    missing+=(libgl1-mesa-dri)
  fi
}

# The tests have other programs open what is exported.
need_export_checkers() {
  on_linux || return 0
  need_command chromium chromium
  need_command chromedriver chromium-driver
  need_command ffmpeg ffmpeg
  need_command pdftotext poppler-utils
  need_command rsvg-convert librsvg2-bin
}

install_missing() {
  ((${#missing[@]} > 0)) || return 0
  local as_root=(env DEBIAN_FRONTEND=noninteractive)
  has apt-get || fail "Install these first (their Debian names are given): ${missing[*]}"
  if ((EUID != 0)); then
    has sudo || fail "Ask an administrator to run: apt-get install ${missing[*]}"
    as_root=(sudo "${as_root[@]}")
  fi
  say "Installing missing system packages with apt-get: ${missing[*]}"
  "${as_root[@]}" apt-get update -qq >&2 || say "Going on with the package lists at hand."
  # Later releases have dropped JDK 17, and their default is newer.
  if [[ $(LC_ALL=C apt-cache policy openjdk-17-jdk) != *"Candidate: 17"* ]]; then
    missing=("${missing[@]/#openjdk-17-jdk/default-jdk}")
  fi
  "${as_root[@]}" apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2 </dev/null ||
    fail "Could not install ${missing[*]}. Install them, and run this again."
  missing=()
  find_jdk || fail "Install a JDK of version 17 or later, or point JAVA_HOME at one."
}

# Folders count too: a deleted source shows only in the time of its folder.
is_built() {
  [[ -f $root/target/built && -f $app/groverscope.jar ]] &&
    [[ -z $(cd "$root" && find pom.xml src/main resources -newer target/built -print -quit) ]]
}

# Builds target/app, the program with its libraries, unless it is newer than every source.
build() (
  cd "$root" && mkdir -p target || exit
  if has flock; then
    exec 9>target/build.lock
    flock 9
  fi
  is_built && exit
  say "Building. The first build also fetches the libraries."
  rm -rf target/built target/classes target/app target/*.jsa
  touch target/building
  mvn --batch-mode --quiet -Dmaven.test.skip package >&2 </dev/null || fail "The build failed."
  mv target/building target/built
)

# Becomes a command. On Linux its windows open on a virtual display, of the size in $virtual_screen,
# and under a window manager, without which sizes, focus and full screen differ from a desktop's.
# Keys do not repeat there (-r), or a busy machine would make several presses of a robot's one.
on_virtual_display() {
  if on_linux; then
    exec env -u WAYLAND_DISPLAY xvfb-run -a -s "-screen 0 ${virtual_screen:-1920x1080}x24 -noreset -r" \
      bash "$root/installer/with-window-manager" "$@"
  fi
  exec "$@"
}
