#!/usr/bin/env bash
# Every way to get ellcheck (docs/install.md), tried outside the checkout on the committed tree.
set -euo pipefail
checkout=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
CMAKE_BUILD_PARALLEL_LEVEL=$(nproc)
export CMAKE_BUILD_PARALLEL_LEVEL CMAKE_GENERATOR=Ninja

quietly() { "$@" >"$scratch/log" 2>&1 || { tail -n 40 "$scratch/log" && echo "failed: $*" && exit 1; }; }
refuse() { if grep "$@"; then echo "did not expect that: grep $*" && exit 1; fi; }
stage() { echo "package, at $SECONDS s: $1"; }

# The users' programs are the C++ blocks of the manual, by their position.
example() {
  awk -v n="$1" '/^```/ { inside = /cpp/ && ++seen == n; next } inside' \
    "$checkout/docs/install.md" "$checkout/docs/cpp-checks.md"
}

# user_project FOLDER HOW_TO_GET_IT BLOCK LIBRARIES [CMAKE_OPTION...]
user_project() {
  mkdir "$1"
  example "$3" >"$1/user.cpp"
  printf '%s\n' "cmake_minimum_required(VERSION 3.25)" "project(user CXX)" "$2" \
    "add_executable(user user.cpp)" "target_link_libraries(user $4)" >"$1/CMakeLists.txt"
  quietly cmake -S "$1" -B "$1/build" -DCMAKE_EXPORT_COMPILE_COMMANDS=ON "${@:5}"
  quietly cmake --build "$1/build"
  quietly env -C "$1" build/user
  refuse -E -m1 -e '-W(all|extra|error)' "$1/build/compile_commands.json"
}

# use_program PREFIX ARGUMENT...: runs the program in an empty folder, which $folder then names.
use_program() {
  folder=$(mktemp -d -p "$scratch")
  quietly env -C "$folder" "$1/bin/ellcheck" "${@:2}"
}

without=()
for name in Boost GTest fmt tomlplusplus OpenMP CLI11 nlohmann_json; do
  without+=("-DCMAKE_DISABLE_FIND_PACKAGE_$name=ON")
done

stage "clone, build, install and pack"
quietly git clone "file://$checkout" source
(
  cd source
  export CCACHE_BASEDIR=$PWD # so that what the checkout has compiled counts here too
  quietly cmake --preset default
  quietly cmake --build --preset default
  quietly cmake --install build --prefix "$scratch/installed"
  quietly cpack --config build/CPackConfig.cmake -B "$scratch/packages"
)
rm -rf source packages/_CPack_Packages

stage "the program, with the source tree gone"
mkdir "from tar"
tar -xzf packages/*.tar.gz -C "from tar" --strip-components=1
dpkg-deb --extract packages/*.deb from-deb
dpkg-deb --field packages/*.deb Depends | grep -q libmpfr
# All three hold one program, with the baseline, the ledger and the templates built in.
use_program "$scratch/from tar" gate
use_program "$scratch/installed" gate --only wp
use_program "$scratch/installed" audit
use_program "$scratch/from-deb/usr" gate --only sn
use_program "$scratch/from-deb/usr" report --level quick
test -s "$folder/ellcheck-report/figures/sn-cn-dn.svg"

stage "find_package and pkg-config"
user_project library "find_package(ellcheck 0.1 REQUIRED)" 1 ellcheck::elliptic \
  "-DCMAKE_PREFIX_PATH=$scratch/from tar" "${without[@]}"
refuse -E -e 'mpfr|libmpc|gmp' library/build/build.ninja
user_project checks "find_package(ellcheck REQUIRED COMPONENTS checks)" 2 ellcheck::checks \
  "-DCMAKE_PREFIX_PATH=$scratch/installed"
user_project matcher $'find_package(ellcheck REQUIRED)\nfind_package(GTest REQUIRED)' 4 \
  "ellcheck::checks GTest::gmock_main" "-DCMAKE_PREFIX_PATH=$scratch/from-deb/usr"
pc_folder=$(dirname "$(find "$scratch/installed" -name elliptic.pc)")
read -ra flags < <(PKG_CONFIG_PATH=$pc_folder pkg-config --cflags --libs elliptic)
quietly c++ -std=c++20 library/user.cpp "${flags[@]}" -o by-pkg-config
quietly ./by-pkg-config
awk '/^```/ { inside = /^```c$/; next } inside' "$checkout/docs/bindings.md" >user.c
read -ra flags < <(PKG_CONFIG_PATH=$pc_folder pkg-config --cflags --libs --static elliptic)
quietly cc -std=c99 -Wall -Wextra -Wpedantic -Werror user.c "${flags[@]}" -o from-c
quietly ./from-c

stage "FetchContent, without Highway or anything that the checks need"
user_project fetched "include(FetchContent)
FetchContent_Declare(ellcheck GIT_REPOSITORY \"file://$checkout\"
                     GIT_TAG $(git -C "$checkout" rev-parse HEAD))
FetchContent_MakeAvailable(ellcheck)" 1 ellcheck::elliptic \
  "${without[@]}" -DCMAKE_DISABLE_FIND_PACKAGE_hwy=ON
refuse -E -e 'mpfr|libhwy|_tests' fetched/build/build.ninja
cmp <(fetched/build/user) <(library/build/user)
stage "all work"
