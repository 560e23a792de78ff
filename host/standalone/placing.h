/* Declares a record of the firmware's by only the members that we use. They share a union, in which each lies behind a
 * gap as long as its offset. numbers.h defines MEMBER_record_name, as AT or as ABSENT. */
#pragma once

#define FIELD(record, name, declaration) MEMBER_##record##_##name(declaration)
/* For a record whose size matters. */
#define WHOLE(record) char whole[SIZE_##record]
#define ABSENT _Static_assert(1, "")

#ifdef UNPLACED
/* The tests' stand-in for the firmware has wider pointers, and shares these declarations. */
#define PLACED struct
#define AT(offset, ...) __VA_ARGS__
#else
#define JOINED(first, second) first##second
#define GAP(number) JOINED(gap_, number)
#define PLACED union
#define AT(offset, ...) \
  struct { \
    char GAP(__COUNTER__)[offset]; \
    __VA_ARGS__; \
  }
#endif
