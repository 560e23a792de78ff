/* The net's forward and backward passes, as a Node addon. All else of the trainer is TypeScript. */
#include <node_api.h>

#include "net.h"

enum job { USE_PARAMETERS, EVALUATE, FORWARD, BACKWARD, ORTHOGONALISE, READ_ACTIVATIONS };

/* run(job, array, array, number), as tools/train/kernels.ts calls it. */
static napi_value run(napi_env env, napi_callback_info info) {
  napi_value arguments[4], result;
  size_t given = 4;
  void *arrays[2];
  int32_t job;
  double number, density = 0;
  napi_get_cb_info(env, info, &given, arguments, NULL, NULL);
  napi_get_value_int32(env, arguments[0], &job);
  for (int index = 0; index < 2; index++)
    napi_get_typedarray_info(env, arguments[1 + index], NULL, NULL, &arrays[index], NULL, NULL);
  napi_get_value_double(env, arguments[3], &number);
  if (job == USE_PARAMETERS) use_parameters(arrays[0]);
  else if (job == BACKWARD) backward(arrays[0], arrays[1], (float)number);
  else if (job == ORTHOGONALISE) orthogonalise(arrays[0], (int)number);
  else if (job == READ_ACTIVATIONS) read_activations((int)number, arrays[0]);
  else density = forward((int)number, arrays[0], arrays[1], job == FORWARD);
  napi_create_double(env, density, &result);
  return result;
}

NAPI_MODULE_INIT() {
  napi_value function, lanes;
  napi_create_function(env, "run", NAPI_AUTO_LENGTH, run, NULL, &function);
  napi_set_named_property(env, exports, "run", function);
  napi_create_int32(env, LANES, &lanes);
  napi_set_named_property(env, exports, "lanes", lanes);
  return exports;
}
