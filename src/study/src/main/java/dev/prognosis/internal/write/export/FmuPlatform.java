package dev.prognosis.internal.write.export;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;

/** The platforms for which FMI 2.0 has a folder of binaries. All have x86 processors. */
enum FmuPlatform {
    LINUX_32("linux32", ".so"),
    LINUX_64("linux64", ".so"),
    DARWIN_64("darwin64", ".dylib"),
    WINDOWS_32("win32", ".dll"),
    WINDOWS_64("win64", ".dll");

    /** The first bytes of ELF, of 64-bit Mach-O and of a Windows library, read as little-endian numbers. */
    private static final int ELF = 0x464c457f;

    private static final int MACH_O = 0xfeedfacf;
    private static final short MZ = 0x5a4d;

    /** Where each format names its processor. A Windows library does so in a header whose offset is at 0x3c. */
    private static final int ELF_MACHINE = 18;

    private static final int MACH_O_CPU = 4;
    private static final int PE_OFFSET = 0x3c;
    private static final int PE_MACHINE = 4;

    private final String folder;
    private final String ending;

    FmuPlatform(String folder, String ending) {
        this.folder = folder;
        this.ending = ending;
    }

    /** By the library's own header, since a compiler need not build for the processor that Java reports. */
    static Optional<FmuPlatform> of(byte[] library) {
        ByteBuffer header = ByteBuffer.wrap(library).order(ByteOrder.LITTLE_ENDIAN);
        try {
            if (header.getInt(0) == ELF) {
                return switch (header.getShort(ELF_MACHINE)) {
                    case 3 -> Optional.of(LINUX_32); // EM_386
                    case 62 -> Optional.of(LINUX_64); // EM_X86_64
                    default -> Optional.empty();
                };
            } else if (header.getInt(0) == MACH_O) {
                // CPU_TYPE_X86_64
                return header.getInt(MACH_O_CPU) == 0x01000007 ? Optional.of(DARWIN_64) : Optional.empty();
            } else if (header.getShort(0) == MZ) {
                return switch (header.getChar(header.getInt(PE_OFFSET) + PE_MACHINE)) {
                    case 0x014c -> Optional.of(WINDOWS_32); // IMAGE_FILE_MACHINE_I386
                    case 0x8664 -> Optional.of(WINDOWS_64); // IMAGE_FILE_MACHINE_AMD64
                    default -> Optional.empty();
                };
            }
            return Optional.empty();
        } catch (IndexOutOfBoundsException tooShort) {
            return Optional.empty();
        }
    }

    /** Of the library within the archive. */
    String path(String identifier) {
        return "binaries/" + folder + "/" + identifier + ending;
    }
}
