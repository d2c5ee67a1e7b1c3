// The module elliptic._ufuncs: one NumPy ufunc for each function of the library, or three where it
// has a parameter: NAME_m, NAME_k and NAME_m1.

#define NPY_NO_DEPRECATED_API NPY_1_20_API_VERSION
#include <Python.h>
#include <numpy/ndarraytypes.h>
#include <numpy/ufuncobject.h>

#include <array>
#include <list>
#include <string>
#include <vector>

#include "loops.hpp"

namespace elliptic::python {
namespace {

/// Which loops a function has beside that of complex numbers throughout, which a gradient lacks.
enum class Numbers { real, complex, periods, gradient };

/// NumPy keeps pointers into it.
struct Ufunc {
  std::string name;
  std::string doc;
  int inputs;
  int outputs;
  std::vector<PyUFuncGenericFunction> loops;  ///< NumPy takes the first that the inputs fit.
  std::vector<char> types;
  Form form = Form::parameter;
  std::array<void*, 3> data{};

  void add_loop(PyUFuncGenericFunction loop, int complex_inputs) {
    loops.push_back(loop);
    for (int i = 0; i < inputs + outputs; ++i) {
      const bool is_complex = i < inputs ? i < complex_inputs : complex_inputs > 0;
      types.push_back(is_complex ? NPY_CDOUBLE : NPY_DOUBLE);
    }
  }
};

template <Signature Shape, Numbers Kind, std::size_t Outputs = 1, class Call>
void define(std::list<Ufunc>& ufuncs, const std::string& name, const char* doc, Call /*call*/) {
  Ufunc ufunc{name, doc, input_count<Shape>, Outputs};
  if constexpr (Kind != Numbers::periods)
    ufunc.add_loop(array_loop<double, Call, Shape, Outputs, Kind == Numbers::gradient>, 0);
  if constexpr (Kind == Numbers::complex)
    ufunc.add_loop(complex_loop<Call, Shape, Outputs, false>, 1);
  if constexpr (Kind != Numbers::gradient && Outputs == 1) {
    ufunc.add_loop(array_loop<Complex, Call, Shape, Outputs>, ufunc.inputs);
  } else if constexpr (Kind != Numbers::gradient) {
    ufunc.add_loop(complex_loop<Call, Shape, Outputs, true>, ufunc.inputs);
  }
  if (!Shape.has_parameter) return ufuncs.push_back(ufunc);
  for (const auto& [suffix, form] :
       {std::pair{"_m", Form::parameter}, {"_k", Form::modulus}, {"_m1", Form::complement}}) {
    ufunc.name = name + suffix;
    ufunc.form = form;
    ufuncs.push_back(ufunc);
  }
}

std::list<Ufunc> every_ufunc() {
  std::list<Ufunc> ufuncs;
  define<Signature{"u, m"}, Numbers::complex, 3>(
      ufuncs, "sncndn", "sncndn(u, m): sn, cn and dn, for the price of one.",
      ELLIPTIC_CALL(sncndn));
#define FUNCTION(name, arguments, numbers, method, summary)                                        \
  define<Signature{arguments}, Numbers::numbers>(ufuncs, #name, #name "(" arguments "): " summary, \
                                                 ELLIPTIC_CALL(name));
#include "bindings/functions.inc"
#undef FUNCTION
#define FUNCTION(name, arguments, numbers, method, summary)                                        \
  define<Signature{arguments}, Numbers::periods>(ufuncs, #name, #name "(" arguments "): " summary, \
                                                 ELLIPTIC_CALL(name));
#include "bindings/period_functions.inc"
#undef FUNCTION
#define FUNCTION(name, arguments)                                                        \
  define<Signature{arguments}, Numbers::gradient, input_count<Signature{arguments}>>(    \
      ufuncs, "gradient_" #name, "The partial derivatives of " #name "(" arguments ").", \
      ELLIPTIC_CALL(gradient::name));
#include "bindings/gradients.inc"
#undef FUNCTION
  return ufuncs;
}

bool add(PyObject* module, Ufunc& ufunc) {
  ufunc.data.fill(&ufunc.form);
  PyObject* object =
      PyUFunc_FromFuncAndData(ufunc.loops.data(), ufunc.data.data(), ufunc.types.data(),
                              static_cast<int>(ufunc.loops.size()), ufunc.inputs, ufunc.outputs,
                              PyUFunc_None, ufunc.name.c_str(), ufunc.doc.c_str(), 0);
  const bool added = PyModule_AddObjectRef(module, ufunc.name.c_str(), object) == 0;
  Py_XDECREF(object);
  return added;
}

}  // namespace
}  // namespace elliptic::python

PyMODINIT_FUNC PyInit__ufuncs() {
  static PyModuleDef definition{PyModuleDef_HEAD_INIT, "_ufuncs", nullptr, -1};
  static auto ufuncs = elliptic::python::every_ufunc();
  if (_import_umath() < 0) return nullptr;
  PyObject* object = PyModule_Create(&definition);
  if (object == nullptr) return nullptr;
  bool whole = PyModule_AddStringConstant(object, "__version__", ELLCHECK_VERSION) == 0;
  for (auto& ufunc : ufuncs) whole = whole && elliptic::python::add(object, ufunc);
  if (whole) return object;
  Py_DECREF(object);
  return nullptr;
}
