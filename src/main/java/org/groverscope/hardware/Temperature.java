package org.groverscope.hardware;

/** The temperature of the black-body radiation round the atoms. */
public record Temperature(double kelvin) {}
