// The one list of the library's functions of one value. The array forms, the C functions, the Python
// module, its stubs and their tests all come from it: by defining FUNCTION and including this file,
// or from a template (cmake/Generate.cmake). The columns are:
//
//   name       of the single call: a function in `elliptic`
//   arguments  in order; a last `m` is the parameter, in any of its forms
//   numbers    `complex` if the real headers take a complex first argument too; complex.hpp has
//              every function with all arguments complex
//   method     of the array form, from arrays/forms.cpp; `loop` suits any function
//   summary    for the C header and the docstring

FUNCTION(sn, "u, m", complex, quotient(s, n), "Jacobi's sn (DLMF 22.2).")
FUNCTION(cn, "u, m", complex, quotient(c, n), "Jacobi's cn (DLMF 22.2).")
FUNCTION(dn, "u, m", complex, quotient(d, n), "Jacobi's dn (DLMF 22.2).")
FUNCTION(cd, "u, m", complex, quotient(c, d), "Jacobi's cd = cn / dn.")
FUNCTION(sd, "u, m", complex, quotient(s, d), "Jacobi's sd = sn / dn.")
FUNCTION(nd, "u, m", complex, quotient(n, d), "Jacobi's nd = 1 / dn.")
FUNCTION(dc, "u, m", complex, quotient(d, c), "Jacobi's dc = dn / cn.")
FUNCTION(nc, "u, m", complex, quotient(n, c), "Jacobi's nc = 1 / cn.")
FUNCTION(sc, "u, m", complex, quotient(s, c), "Jacobi's sc = sn / cn.")
FUNCTION(ns, "u, m", complex, quotient(n, s), "Jacobi's ns = 1 / sn.")
FUNCTION(ds, "u, m", complex, quotient(d, s), "Jacobi's ds = dn / sn.")
FUNCTION(cs, "u, m", complex, quotient(c, s), "Jacobi's cs = cn / sn.")
FUNCTION(am, "u, m", complex, quick(Routine::am), "The amplitude: am' = dn, with am(0) = 0.")
FUNCTION(jacobi_epsilon, "u, m", real, quick(Routine::jacobi_epsilon), "Jacobi's epsilon function E(am u).")
FUNCTION(jacobi_zeta, "u, m", real, quick(Routine::jacobi_zeta), "Jacobi's zeta function E(am u) - u E/K.")

FUNCTION(arcsn, "x, m", real, inverse(s, n), "The inverse of sn (DLMF 22.15).")
FUNCTION(arccn, "x, m", real, inverse(c, n), "The inverse of cn (DLMF 22.15).")
FUNCTION(arcdn, "x, m", real, inverse(d, n), "The inverse of dn (DLMF 22.15).")
FUNCTION(arccd, "x, m", real, inverse(c, d), "The inverse of cd (DLMF 22.15).")
FUNCTION(arcsd, "x, m", real, inverse(s, d), "The inverse of sd (DLMF 22.15).")
FUNCTION(arcnd, "x, m", real, inverse(n, d), "The inverse of nd (DLMF 22.15).")
FUNCTION(arcdc, "x, m", real, inverse(d, c), "The inverse of dc (DLMF 22.15).")
FUNCTION(arcnc, "x, m", real, inverse(n, c), "The inverse of nc (DLMF 22.15).")
FUNCTION(arcsc, "x, m", real, inverse(s, c), "The inverse of sc (DLMF 22.15).")
FUNCTION(arcns, "x, m", real, inverse(n, s), "The inverse of ns (DLMF 22.15).")
FUNCTION(arcds, "x, m", real, inverse(d, s), "The inverse of ds (DLMF 22.15).")
FUNCTION(arccs, "x, m", real, inverse(c, s), "The inverse of cs (DLMF 22.15).")

FUNCTION(complete_k, "m", real, quick(Routine::complete_k), "K(m), of the first kind.")
FUNCTION(complete_kprime, "m", real, quick(Routine::complete_kprime), "K'(m) = K(1 - m).")
FUNCTION(complete_e, "m", real, quick(Routine::complete_e), "E(m), of the second kind.")
FUNCTION(complete_d, "m", real, quick(Routine::complete_d), "D(m) = (K - E) / m.")
FUNCTION(complete_pi, "n, m", real, quick(Routine::complete_pi),
         "Pi(n | m), of the third kind, with the factor 1 - n sin^2.")
FUNCTION(cel, "kc, p, a, b", real, quick(Routine::cel), "Bulirsch's general complete integral (DLMF 19.2.11).")
FUNCTION(agm, "x, y", real, quick(Routine::agm), "The arithmetic-geometric mean.")
FUNCTION(nome, "m", real, quick(Routine::nome), "The nome q = exp(-pi K'/K).")

FUNCTION(incomplete_f, "phi, m", real, quick(Routine::incomplete_f),
         "F(phi | m), of the first kind.")
FUNCTION(incomplete_e, "phi, m", real, quick(Routine::incomplete_e),
         "E(phi | m), of the second kind.")
FUNCTION(incomplete_d, "phi, m", real, quick(Routine::incomplete_d), "D(phi | m) = (F - E) / m.")
FUNCTION(incomplete_pi, "n, phi, m", real, quick(Routine::incomplete_pi),
         "Pi(n; phi | m), of the third kind, with the factor 1 - n sin^2.")
FUNCTION(jacobi_zeta_phi, "phi, m", real, quick(Routine::jacobi_zeta_phi), "Jacobi's zeta function of the amplitude.")
FUNCTION(heuman_lambda, "phi, m", real, quick(Routine::heuman_lambda), "Heuman's Lambda0(phi | m).")

FUNCTION(carlson_rf, "x, y, z", real, quick(Routine::carlson_rf), "Carlson's RF.")
FUNCTION(carlson_rd, "x, y, z", real, quick(Routine::carlson_rd), "Carlson's RD.")
FUNCTION(carlson_rg, "x, y, z", real, quick(Routine::carlson_rg), "Carlson's RG.")
FUNCTION(carlson_rj, "x, y, z, p", real, quick(Routine::carlson_rj), "Carlson's RJ.")
FUNCTION(carlson_rc, "x, y", real, quick(Routine::carlson_rc), "Carlson's RC.")

FUNCTION(theta1, "z, q", real, quick(Routine::theta1), "Jacobi's theta1 of the nome q (DLMF 20.2).")
FUNCTION(theta2, "z, q", real, quick(Routine::theta2), "Jacobi's theta2 of the nome q (DLMF 20.2).")
FUNCTION(theta3, "z, q", real, quick(Routine::theta3), "Jacobi's theta3 of the nome q (DLMF 20.2).")
FUNCTION(theta4, "z, q", real, quick(Routine::theta4), "Jacobi's theta4 of the nome q (DLMF 20.2).")
FUNCTION(theta3m1, "z, q", real, loop, "theta3 - 1.")
FUNCTION(theta4m1, "z, q", real, loop, "theta4 - 1.")
FUNCTION(inverse_nome, "q", real, loop, "The parameter m whose nome is q.")

FUNCTION(wp, "z, g2, g3", complex, by_lattices(Function::wp), "Weierstrass's wp (DLMF 23.2).")
FUNCTION(wpprime, "z, g2, g3", complex, by_lattices(Function::wpprime), "The derivative of wp.")
FUNCTION(zeta, "z, g2, g3", complex, by_lattices(Function::zeta), "Weierstrass's zeta function.")
FUNCTION(sigma, "z, g2, g3", complex, by_lattices(Function::sigma), "Weierstrass's sigma function.")
FUNCTION(wpinv, "w, g2, g3", complex, loop, "The inverse of wp.")
