package org.groverscope.hardware;

/** A constant with its value on some platform, in the dimension's base unit. */
public record Setting(Constant constant, double value) {}
