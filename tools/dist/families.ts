// The compilers. One image serves all the CPUs of a family, so each has the flags of its oldest.

export interface Family {
  /** Of the programs' names. */
  prefix: string;
  flags: string[];
  /** A hosted player loads a shared object. */
  isHosted: boolean;
  /** Only ARM's libgcc runs on the players' CPUs, and only ARM needs one: it divides. */
  libraries: string[];
  /** The group in tools/setup.sh that installs it. */
  tools: string;
}

const BARE = "-ffreestanding -fno-pic -fno-delete-null-pointer-checks";
const SHARED = "-fPIC -fvisibility=hidden";

function family(prefix: string, flags: string, tools: string): Family {
  const libraries = prefix.startsWith("arm") ? ["-lgcc"] : [];
  return { prefix, flags: flags.split(" "), isHosted: flags.includes(SHARED), libraries, tools };
}

export const FAMILIES: Record<string, Family> = {
  arm: family("arm-none-eabi-", `${BARE} -mcpu=arm7tdmi -marm`, "arm"),
  "cortex-m": family("arm-none-eabi-", `${BARE} -mcpu=cortex-m7 -mthumb`, "arm"),
  coldfire: family("m68k-linux-gnu-", `${BARE} -mcpu=5249 -malign-int -mstrict-align`, "coldfire"),
  // With no floats in the program, this keeps off the FPU as -msoft-float would, for which Debian has no headers.
  mips: family("mipsel-linux-gnu-", `${BARE} -march=mips32 -G0 -mno-abicalls -mfp32`, "mips"),
  "arm-linux": family("arm-linux-gnueabi-", `${SHARED} -march=armv5te -marm`, "arm-linux"),
  "mips-linux": family("mipsel-linux-gnu-", `${SHARED} -march=mips32r2 -mfp32`, "mips"),
};
