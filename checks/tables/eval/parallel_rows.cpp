#include "checks/tables/eval/parallel_rows.hpp"

#include <exception>

namespace ellcheck {

void for_each_row(std::size_t count, const std::function<void(std::size_t)>& work) {
  constexpr std::size_t rows_at_a_time = 32;  // neighbours often share a parameter or a lattice
  std::exception_ptr failure;
#pragma omp parallel if (count > rows_at_a_time)
  {
#pragma omp for schedule(dynamic, rows_at_a_time)
    for (std::size_t row = 0; row < count; ++row) {
      try {
        work(row);
      } catch (...) {
#pragma omp critical(row_failure)
        failure = std::current_exception();
      }
    }
  }
  if (failure) std::rethrow_exception(failure);
}

}  // namespace ellcheck
