// A box that is thrown and tumbles, in Open Dynamics Engine. It logs the engine's own state, for
// ellcheck to judge (docs/trajectories.md):
//
//   cc tumble.c -o tumble -lode
//   ./tumble 0.001 | ellcheck grade - --system rigid-body Ixx=2 Iyy=3 Izz=4 g=9.81 --spin-frame
//   space
//
// The first argument is the step. A second one turns the engine's gyroscopic term off.

#include <ode/ode.h>
#include <stdio.h>
#include <stdlib.h>

static void print_values(const dReal* values, int count) {
  for (int i = 0; i < count; ++i) printf(",%.17g", values[i]);
}

int main(int argc, char** argv) {
  const double step = argc > 1 ? atof(argv[1]) : 0.001;
  if (!(step > 0)) return EXIT_FAILURE;
  dInitODE2(0);
  dWorldID world = dWorldCreate();
  dWorldSetGravity(world, 0, 0, -9.81);
  dBodyID box = dBodyCreate(world);
  dMass mass;
  dMassSetParameters(&mass, 1, 0, 0, 0, 2, 3, 4, 0, 0, 0);
  dBodySetMass(box, &mass);
  dBodySetGyroscopicMode(box, argc < 3);
  dBodySetLinearVel(box, 1, 0, 20);
  dBodySetAngularVel(box, 1, 5, 0.5);  // near the middle axis, so it flips over

  puts("time,x,y,z,qw,qx,qy,qz,vx,vy,vz,wx,wy,wz");
  double time = 0;
  while (time < 4 + step / 2) {
    printf("%.17g", time);
    print_values(dBodyGetPosition(box), 3);
    print_values(dBodyGetQuaternion(box), 4);
    print_values(dBodyGetLinearVel(box), 3);
    print_values(dBodyGetAngularVel(box), 3);
    putchar('\n');
    dWorldStep(world, step);
    time += step;
  }
  dWorldDestroy(world);
  dCloseODE();
}
