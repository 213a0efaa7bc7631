# What a reviewer may write under Approved, in lower case and Simplified.
approves: ["yes", "y", ok, okay, x, ✓, ✔, √, "true", "1", approve, approved, 是, 对, 可, 批准, 核准, 通过, oui, ja, sí]
overrules: [anyway, 照用]
withholds: ["", "no", "n", "false", "0", "-", 否, 不, non, nein]
