export const HELP = `Usage: cuelight frames <video> <folder> [options]

Turns a video into numbered images and a frames.json, for the imageSequence effect. Needs ffmpeg.

Options:
  --frames <count>    This many frames, evenly spread from first to last. Default: 120
  --fps <rate>        This many frames a second, instead of a count
  --widths <list>     Up to three widths in px, such as 1920,1280,640. The widest goes into
                      <folder>, the others into medium/ and small/. Default: 1920
  --format <type>     webp, jpg or png. Default: webp
  --quality <1-100>   For webp and jpg. Default: 80
  --start <time>      Leave out what comes before: 1.5, 1500ms or 0:01.5
  --end <time>        Leave out what comes after
  -f, --force         Write into a folder that is not empty, replacing its earlier frames
  -h, --help          Show this
  -v, --version       Show the version

You get no more frames than the video has, and none wider than it is.

Example:
  npx cuelight frames spin.mov public/spin --frames 90 --widths 1600,800`;
