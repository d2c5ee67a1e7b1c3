#!/usr/bin/env bash
# The Python module, outside the checkout: from a wheel and from a git URL, without Boost or MPFR.
set -euo pipefail
# shellcheck source=.ci/conda.sh
source .ci/conda.sh
checkout=$PWD
need_conda_environment "$PWD/build-python" python pip numpy scipy scikit-build-core mypy
python=$checkout/build-python/bin/python
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

offline=(--quiet --no-index --no-deps --no-build-isolation --no-cache-dir)
# With the main build's compiler, flags and depth of folders, the library comes from the cache.
export CXX=${CXX:-c++}
options=(--config-settings build-dir=build-wheel
  --config-settings "cmake.define.CMAKE_CXX_FLAGS_RELEASE=-O2 -DNDEBUG"
  --config-settings "cmake.define.ELLCHECK_STRICT=${ELLCHECK_STRICT:-OFF}"
  --config-settings cmake.define.CMAKE_DISABLE_FIND_PACKAGE_Boost=ON)
export CCACHE_BASEDIR=$scratch TMPDIR=$scratch PIP_ROOT_USER_ACTION=ignore
git clone --quiet "file://$checkout" source
"$python" -m pip wheel "${offline[@]}" "${options[@]}" ./source --wheel-dir wheels
rm -rf source
"$python" -m pip install "${offline[@]}" --target from-wheel wheels/*.whl
"$python" -m pip install "${offline[@]}" "${options[@]}" --target from-git \
  "git+file://$checkout@$(git -C "$checkout" rev-parse HEAD)"
if ldd from-wheel/elliptic/*.so | grep -E 'mpfr|gmp|boost'; then exit 1; fi

for folder in from-wheel from-git; do
  PYTHONPATH=$folder "$python" "$checkout/python/tests/module_test.py" "$checkout/build/ellcheck"
done
export PYTHONPATH=$scratch/from-wheel
awk '/^```/ { inside = /python/; next } inside' "$checkout/docs/bindings.md" >example.py
"$python" example.py
"$python" -m mypy --strict example.py
"$python" "$checkout/bench/against_scipy.py"
