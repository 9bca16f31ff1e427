package org.groverscope.io.export.film;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.WritableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.groverscope.io.export.page.Page;
import org.groverscope.io.export.page.Preset;
import org.groverscope.support.Job;
import org.jcodec.common.Codec;
import org.jcodec.common.MuxerTrack;
import org.jcodec.common.VideoCodecMeta;
import org.jcodec.common.io.NIOUtils;
import org.jcodec.common.io.SeekableByteChannel;
import org.jcodec.common.model.ColorSpace;
import org.jcodec.common.model.Packet;
import org.jcodec.common.model.Picture;
import org.jcodec.containers.mp4.Brand;
import org.jcodec.containers.mp4.MP4Util;
import org.jcodec.containers.mp4.boxes.MovieBox;
import org.jcodec.containers.mp4.muxer.MP4Muxer;

/** An animation as H.264 video in an MP4 file, at a constant rate. */
public final class Mp4 {
  static final int FRAMES_A_SECOND = 25;

  /** A player can jump only to a key frame. */
  private static final int KEY_INTERVAL = 2 * FRAMES_A_SECOND;

  private static final int TICKS_A_FRAME = 512;

  /** Its limits are those of Windows' decoder. */
  public static final FilmCodec CODEC =
      new FilmCodec(
          "A video", 1.0 / FRAMES_A_SECOND, 9_000_000, 4096, 2304, Preset.SLIDE, Mp4::write);

  private Mp4() {}

  static void write(Animation animation, Page page, OutputStream out, Job job) throws IOException {
    // The muxer goes back to fill in lengths, which a stream does not allow.
    Path draft = Files.createTempFile("groverscope-", ".mp4");
    draft.toFile().deleteOnExit();
    try {
      try (SeekableByteChannel channel = NIOUtils.writableChannel(draft.toFile())) {
        encode(animation, page, MP4Muxer.createMP4Muxer(channel, Brand.MP4), job);
      }
      copyWithIndexFirst(draft, out);
      job.checkCancelled();
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /**
   * The muxer puts the index last, and a player could then not start until the whole file had come.
   */
  private static void copyWithIndexFirst(Path draft, OutputStream out) throws IOException {
    try (SeekableByteChannel channel = NIOUtils.readableChannel(draft.toFile())) {
      MovieBox movie = MP4Util.parseMovieChannel(channel);
      int size = MP4Util.writeBox(movie, MP4Util.estimateMoovBoxSize(movie)).remaining();
      long[] offsets = movie.getVideoTrack().getCo64().getChunkOffsets();
      Arrays.setAll(offsets, i -> offsets[i] + size);
      WritableByteChannel target = Channels.newChannel(out);
      for (MP4Util.Atom atom : MP4Util.getRootAtoms(channel)) {
        String kind = atom.getHeader().getFourcc();
        if (!kind.equals("moov")) {
          atom.copy(channel, target);
        }
        if (kind.equals("ftyp")) {
          target.write(MP4Util.writeBox(movie, size));
        }
      }
    }
  }

  private static void encode(Animation animation, Page page, MP4Muxer muxer, Job job)
      throws IOException {
    // Colour is kept for squares of four pixels, so an odd side gains one.
    org.jcodec.common.model.Size size =
        new org.jcodec.common.model.Size(
            (page.pixelWidth() + 1) & ~1, (page.pixelHeight() + 1) & ~1);
    MuxerTrack track =
        muxer.addVideoTrack(
            Codec.H264, VideoCodecMeta.createSimpleVideoCodecMeta(size, ColorSpace.YUV420));
    VideoCoder coder = new VideoCoder(size);
    long number = 0;
    for (int index = 0; index < animation.frames(); index++) {
      Picture picture = VideoColours.of(page.render(animation.frame(index, job)));
      for (int left = animation.ticks(index, FRAMES_A_SECOND); left > 0; left--) {
        boolean key = number % KEY_INTERVAL == 0;
        track.addFrame(
            Packet.createPacket(
                coder.encode(picture, key),
                number * TICKS_A_FRAME,
                FRAMES_A_SECOND * TICKS_A_FRAME,
                TICKS_A_FRAME,
                number,
                key ? Packet.FrameType.KEY : Packet.FrameType.INTER,
                null));
        number++;
      }
      job.progress((index + 1.0) / animation.frames());
    }
    muxer.finish();
  }
}
