/* A native plugin is an image that runs where it is loaded. The build defines plugin_start_addr. */
SECTIONS {
  . = plugin_start_addr;
  .image : { KEEP(*(.header)) *(.text*) *(.glue_7*) *(.rodata*) *(.data*) *(.sdata*) }
  .zeros (NOLOAD) : ALIGN(4) {
    plugin_zeros_addr = .;
    *(.sbss*) *(.bss*) *(COMMON)
    . = ALIGN(4);
    plugin_end_addr = .;
  }
  /DISCARD/ : { *(.ARM.ex*) *(.eh_frame*) *(.note*) *(.MIPS*) *(.reginfo) }
}
