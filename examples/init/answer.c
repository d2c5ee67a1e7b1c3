/* Lets ellcheck ask your functions. It names some functions, sends a CSV table of inputs, and reads
 * a column for each function. The program says that it stays alive, so that one process answers
 * many tables.
 *
 * Replace the two samples by calls of your library, in `answer`, and list the same functions in
 * ellcheck.toml. `ellcheck list functions` gives the names and the order of the arguments. */

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* K(m) = pi / (2 AGM(1, sqrt(1 - m))), DLMF 19.8.5. */
static double sample_k(double m) {
  if (m == 1) return INFINITY;
  double a = 1, b = sqrt(1 - m);
  for (int step = 0; step < 16; ++step) {
    const double mean = (a + b) / 2;
    b = sqrt(a) * sqrt(b);
    a = mean;
  }
  return acos(-1) / (2 * a);
}

/* RC(x, y) for x >= 0, by duplication until x and y agree (DLMF 19.26.25). */
static double sample_rc(double x, double y) {
  if (y == 0 && x >= 0) return INFINITY;
  if (y < 0 && x >= 0) return sqrt(x) / sqrt(x - y) * sample_rc(x - y, -y); /* DLMF 19.2.20 */
  for (int step = 0; step < 40; ++step) {
    const double lambda = 2 * sqrt(x) * sqrt(y) + y;
    x = (x + lambda) / 4;
    y = (y + lambda) / 4;
  }
  return 1 / sqrt(y);
}

/* `a` holds one row, in the order of `columns`. Pass each number on unchanged. */
static double answer(const char* name, const char* columns, const double* a) {
  if (strcmp(name, "K") == 0 && strcmp(columns, "m") == 0) return sample_k(a[0]);
  if (strcmp(name, "RC") == 0 && strcmp(columns, "x,y") == 0) return sample_rc(a[0], a[1]);
  fprintf(stderr, "no %s of %s\n", name, columns);
  exit(2);
}

/* Up to the end of the input, or to a line that starts with "end", which it repeats. */
static void answer_table(char* const* names, int count) {
  char columns[256], row[512];
  if (!fgets(columns, sizeof columns, stdin)) exit(2);
  columns[strcspn(columns, "\n")] = '\0';
  for (int f = 0; f < count; ++f) printf("%s%c", names[f], f + 1 < count ? ',' : '\n');
  while (fgets(row, sizeof row, stdin)) {
    if (strncmp(row, "end", 3) == 0) {
      fputs(row, stdout);
      break;
    }
    double a[4] = {0};
    sscanf(row, "%lf,%lf,%lf,%lf", &a[0], &a[1], &a[2], &a[3]);
    for (int f = 0; f < count; ++f) {
      printf("%.17g%c", answer(names[f], columns, a), f + 1 < count ? ',' : '\n');
    }
  }
  fflush(stdout);
}

int main(int count, char** arguments) {
  puts("# ellcheck: stays alive");
  if (count > 1) answer_table(arguments + 1, count - 1);
  for (char line[512]; fgets(line, sizeof line, stdin);) {
    char* names[sizeof line];
    count = 0;
    for (char* name = strtok(line, " \n"); name; name = strtok(NULL, " \n")) names[count++] = name;
    answer_table(names, count);
  }
  return 0;
}
