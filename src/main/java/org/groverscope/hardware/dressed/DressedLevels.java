package org.groverscope.hardware.dressed;

/**
 * The lowest level of the dressed atoms in each basis state, which the state follows when the light
 * is ramped slowly.
 *
 * @param ground E_g, with the ancilla in |g⟩
 * @param shift E_R − E_g: how far the atoms move the ancilla's line
 * @param excitation the mean number of atoms in |R⟩, with the ancilla in |g⟩
 * @param exact whether they come from the full Hamiltonian, and not from clusters or the next order
 */
public record DressedLevels(
    SpinFunction ground, SpinFunction shift, SpinFunction excitation, boolean exact) {}
