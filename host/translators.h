/* Our own translators for two kinds of operation. Only wasm3_tuned.h includes this. */
#pragma once

/* A function's constants are all words, and fill their slots in turn. */
static M3Result Compile_Const_i32(IM3Compilation o, m3opcode_t opcode) {
  i32 value;
  M3Result failure = read_signed(&value, &o->wasm, o->wasmEnd);
  if (failure) return failure;
  u32 used = o->slotMaxConstIndex - o->slotFirstConstIndex, index = 0;
  while (index < used && o->constants[index] != (m3slot_t)value) index++;
  if (index == used && o->slotMaxConstIndex == o->slotFirstDynamicIndex) {
    if ((failure = EmitOp(o, op_Const32))) return failure;
    EmitWord32(o->page, (u32)value);
    return PushAllocatedSlotAndEmit(o, c_m3Type_i32);
  }
  o->slotMaxConstIndex += index == used;
  o->constants[index] = (m3slot_t)value;
  return (void)opcode, Push(o, c_m3Type_i32, o->slotFirstConstIndex + index);
}

/* In place of wasm3's table, which takes eight times the room. */
static i32 *global_values;

static M3Result Compile_GetSetGlobal(IM3Compilation o, m3opcode_t opcode) {
  u32 index;
  bool gets = opcode == c_waOp_getGlobal, is_in_slot = !gets && !IsStackTopInRegister(o);
  M3Result failure = ReadLEB_u32(&index, &o->wasm, o->wasmEnd);
  if (!failure && index >= o->module->numGlobals) failure = m3Err_globaIndexOutOfBounds;
  if (!failure) failure = EmitOp(o, gets ? op_GetGlobal_s32 : is_in_slot ? op_SetGlobal_s32 : op_SetGlobal_i32);
  if (failure) return failure;
  EmitPointer(o, global_values + index);
  if (is_in_slot) EmitSlotOffset(o, GetStackTopSlotNumber(o));
  return gets ? PushAllocatedSlotAndEmit(o, c_m3Type_i32) : Pop(o);
}
