# Sentences that Whisper learned from subtitles and says where it hears only noise. They are left out of
# transcripts. Each pattern must match a whole sentence, in lower case and without punctuation.
- you
- (thanks|thank you)( (so|very) much)?( all)? for (watching|listening)( (this|my|the) video)?
- (please |don't forget to )?(like (and )?)?subscribe( to (my|our|the) channel)?
- (and )?(i'll |we'll )?see you (guys )?(in the next (video|one|episode)|next time)
- (subtitles|subtitled|captions|captioning|transcribed|transcription|translated|translation) by .*
- .*\bamara org\b.*
- (music|applause|laughter|silence|blank_audio|static|beep( beep)*)
- the end
