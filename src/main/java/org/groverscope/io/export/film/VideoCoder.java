package org.groverscope.io.export.film;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jcodec.codecs.h264.H264Encoder;
import org.jcodec.codecs.h264.H264Utils;
import org.jcodec.codecs.h264.encode.EncodedMB;
import org.jcodec.codecs.h264.encode.MBEncoderI16x16;
import org.jcodec.codecs.h264.io.CAVLC;
import org.jcodec.codecs.h264.io.model.NALUnit;
import org.jcodec.codecs.h264.io.model.NALUnitType;
import org.jcodec.codecs.h264.io.model.PictureParameterSet;
import org.jcodec.codecs.h264.io.model.RefPicMarkingIDR;
import org.jcodec.codecs.h264.io.model.SeqParameterSet;
import org.jcodec.codecs.h264.io.model.SliceHeader;
import org.jcodec.codecs.h264.io.model.SliceType;
import org.jcodec.codecs.h264.io.model.VUIParameters;
import org.jcodec.codecs.h264.io.write.CAVLCWriter;
import org.jcodec.codecs.h264.io.write.SliceHeaderWriter;
import org.jcodec.common.io.BitWriter;
import org.jcodec.common.model.Picture;
import org.jspecify.annotations.Nullable;

/**
 * H.264 for drawings, from JCodec's parts: a macroblock that changed is coded afresh, and the rest
 * are skipped. JCodec's own encoder skips none, so it is slow, and what should hold still shimmers.
 */
final class VideoCoder {
  /**
   * Fine enough to keep flat colours true. Below 16, too, JCodec's deblocking does nothing, as the
   * stream declares.
   */
  private static final int QUANTISER = 10;

  /** Intra 16×16, predicted by the mean, with all coefficients (H.264, table 7-11). */
  private static final int INTRA = 23;

  /** In a predicted slice, the intra types follow five others. */
  private static final int PREDICTED_TYPES = 5;

  private static final int PLANES = 3;
  private static final int BT_709 = 1;

  private final SeqParameterSet sequence;
  private final PictureParameterSet parameters;
  private final int columns;

  /** Each macroblock as a player has it. */
  private final EncodedMB[] shown;

  private final byte[][] left = {new byte[16], new byte[8], new byte[8]};
  private final byte[][] above;
  private final ByteBuffer slice;
  private @Nullable Picture previous;
  private int sinceKey;

  VideoCoder(org.jcodec.common.model.Size size) {
    H264Encoder usual = H264Encoder.createH264Encoder();
    sequence = usual.initSPS(size);
    parameters = usual.initPPS();
    columns = sequence.picWidthInMbsMinus1 + 1;
    shown = new EncodedMB[columns * (sequence.picHeightInMapUnitsMinus1 + 1)];
    Arrays.setAll(shown, i -> new EncodedMB());
    above = new byte[][] {new byte[16 * columns], new byte[8 * columns], new byte[8 * columns]};
    slice = ByteBuffer.allocate(1024 * (shown.length + 1));

    // Constrained baseline, which everything plays, at level 4.2 up to full HD and 5.1 beyond.
    sequence.constraintSet0Flag = true;
    sequence.constraintSet1Flag = true;
    sequence.levelIdc = shown.length <= 8704 ? 42 : 51;
    sequence.picOrderCntType = 2;
    sequence.log2MaxFrameNumMinus4 = 4;
    sequence.direct8x8InferenceFlag = true;
    sequence.vuiParams = colours();
    parameters.deblockingFilterControlPresentFlag = true;
    parameters.picInitQpMinus26 = QUANTISER - 26;
  }

  /**
   * One frame, in the byte stream of annex B. The first must be a key frame, and so must one in
   * every 256.
   */
  ByteBuffer encode(Picture picture, boolean key) {
    sinceKey = key ? 0 : sinceKey + 1;
    slice.clear();
    BitWriter bits = new BitWriter(slice);
    SliceHeaderWriter.write(header(key), key, 3, bits);
    writeBlocks(picture, key ? null : previous, bits);
    bits.write1Bit(1);
    bits.flush();
    previous = picture;

    ByteBuffer frame = ByteBuffer.allocate(slice.position() * 3 / 2 + 256);
    if (key) {
      start(NALUnitType.SPS, frame).put(H264Utils.writeSPS(sequence, 128));
      start(NALUnitType.PPS, frame).put(H264Utils.writePPS(parameters, 128));
    }
    H264Utils.escapeNAL(
        slice.flip(), start(key ? NALUnitType.IDR_SLICE : NALUnitType.NON_IDR_SLICE, frame));
    return frame.flip();
  }

  private void writeBlocks(Picture picture, @Nullable Picture before, BitWriter bits) {
    CAVLC[] codes = {
      new CAVLC(sequence, parameters, 2, 2),
      new CAVLC(sequence, parameters, 1, 1),
      new CAVLC(sequence, parameters, 1, 1)
    };
    MBEncoderI16x16 intra = new MBEncoderI16x16(codes, left, above);
    int skipped = 0;
    for (int block = 0; block < shown.length; block++) {
      int x = block % columns;
      int y = block / columns;
      if (before != null && isSame(picture, before, x, y)) {
        skipped++;
        noteEmpty(codes, x);
        continue;
      }
      if (before != null) {
        CAVLCWriter.writeUE(bits, skipped);
        skipped = 0;
      }
      CAVLCWriter.writeUE(bits, before == null ? INTRA : INTRA + PREDICTED_TYPES);
      takeNeighbours(block);
      intra.encodeMacroblock(picture, x, y, bits, shown[block], null, null, QUANTISER, 0);
    }
    if (skipped > 0) {
      CAVLCWriter.writeUE(bits, skipped);
    }
  }

  /** A block is predicted from the column to its left and the row above it. */
  private void takeNeighbours(int block) {
    int x = block % columns;
    for (int plane = 0; plane < PLANES; plane++) {
      int side = side(plane);
      for (int i = 0; i < side; i++) {
        left[plane][i] =
            x == 0 ? 0 : shown[block - 1].getPixels().getPlaneData(plane)[i * side + side - 1];
        above[plane][x * side + i] =
            block < columns
                ? 0
                : shown[block - columns].getPixels().getPlaneData(plane)[(side - 1) * side + i];
      }
    }
  }

  /** The code of a block depends on how many coefficients its neighbours have. */
  private static void noteEmpty(CAVLC[] codes, int x) {
    for (int plane = 0; plane < PLANES; plane++) {
      int across = side(plane) / 4;
      for (int i = 0; i < across; i++) {
        codes[plane].setZeroCoeff(x * across + i, i);
      }
    }
  }

  private static boolean isSame(Picture one, Picture other, int x, int y) {
    for (int plane = 0; plane < PLANES; plane++) {
      int side = side(plane);
      for (int row = y * side; row < (y + 1) * side; row++) {
        int from = row * one.getPlaneWidth(plane) + x * side;
        if (!Arrays.equals(
            one.getPlaneData(plane),
            from,
            from + side,
            other.getPlaneData(plane),
            from,
            from + side)) {
          return false;
        }
      }
    }
    return true;
  }

  private SliceHeader header(boolean key) {
    SliceHeader header = new SliceHeader();
    header.sps = sequence;
    header.pps = parameters;
    header.sliceType = key ? SliceType.I : SliceType.P;
    header.frameNum = sinceKey;
    header.disableDeblockingFilterIdc = 1;
    if (key) {
      header.refPicMarkingIDR = new RefPicMarkingIDR(false, false);
    }
    return header;
  }

  private static VUIParameters colours() {
    VUIParameters colours = new VUIParameters();
    colours.videoSignalTypePresentFlag = true;
    colours.videoFormat = 5;
    colours.colourDescriptionPresentFlag = true;
    colours.colourPrimaries = BT_709;
    colours.transferCharacteristics = BT_709;
    colours.matrixCoefficients = BT_709;
    return colours;
  }

  private static ByteBuffer start(NALUnitType type, ByteBuffer frame) {
    new NALUnit(type, 3).write(frame.putInt(1));
    return frame;
  }

  private static int side(int plane) {
    return plane == 0 ? 16 : 8;
  }
}
