# The host on the players' CPUs, inside the headless runner. The first flags of each are Rockbox's for that CPU.

GUEST_FLAGS := -std=gnu11 $(WARNINGS) -ffreestanding -nostdlib -fomit-frame-pointer -fno-delete-null-pointer-checks \
  -fno-pic -U_FORTIFY_SOURCE $(INCLUDES) -Ibuild/desktop $(GOBAN_WASM_CFLAGS) -fno-tree-loop-distribute-patterns
GUEST_SOURCES := $(HOST_SOURCES) $(wildcard simulator/emulator/guest/*.c)

PREFIX_arm := arm-none-eabi-
PREFIX_mips := mipsel-linux-gnu-
PREFIX_m68k := m68k-linux-gnu-
FLAGS_arm := -mcpu=arm7tdmi -marm
FLAGS_mips := -march=mips32 -G 0 -mno-abicalls
FLAGS_m68k := -mcpu=5249 -malign-int -mstrict-align

build/guest-mips.bin build/guest-m68k.bin: | need-cross

build/guest-%.bin: $(GUEST_SOURCES) $(wildcard host/*.h host/*.mk simulator/emulator/*.h) simulator/emulator/guest/link.ld $(GENERATED) | need-emulator
	$(PREFIX_$*)gcc $(FLAGS_$*) $(GUEST_FLAGS) $(GUEST_SOURCES) -static -T simulator/emulator/guest/link.ld \
	  -Wl,--gc-sections,--build-id=none,--no-warn-rwx-segments -lgcc -o build/guest-$*.elf
	$(PREFIX_$*)objcopy -O binary build/guest-$*.elf $@

EMULATOR_SOURCES := host/keymap.c host/text_box.c $(SIMULATOR_SOURCES) simulator/headless.c $(wildcard simulator/emulator/*.c)

$(patsubst %.c,build/native/%.o,$(wildcard simulator/emulator/*.c)): | need-emulator

build/native/simulator/emulator/cpu.o: EXTRA_FLAGS += -DGUEST_FOLDER='"$(CURDIR)/build"'

build/goban-emulated: $(EMULATOR_SOURCES:%.c=build/native/%.o)
	$(CC) $(LDFLAGS) $^ $(LDLIBS) -lunicorn -o $@
