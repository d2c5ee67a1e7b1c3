#pragma once

#include "elliptic/arrays.hpp"
#include "elliptic/complex.hpp"
#include "elliptic/conventions.hpp"
#include "elliptic/gradient.hpp"
#include "elliptic/integrals.hpp"
#include "elliptic/jacobi.hpp"
#include "elliptic/motions.hpp"
#include "elliptic/parameter.hpp"
#include "elliptic/theta.hpp"
#include "elliptic/weierstrass.hpp"
