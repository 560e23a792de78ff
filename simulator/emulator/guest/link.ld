ENTRY(guest_start)
SECTIONS {
  . = 0x10000;
  .text : { KEEP(*(.start)) *(.text*) *(.rodata*) *(.data*) *(.sdata*) *(.got*) }
  guest_image_end = .;
  .bss : { *(.sbss*) *(.bss*) *(COMMON) }
  /DISCARD/ : { *(.ARM.exidx*) *(.eh_frame*) *(.note*) *(.MIPS*) *(.reginfo) }
}
