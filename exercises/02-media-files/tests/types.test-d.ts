import { expectAssignable, expectError, expectType } from "tsd";
import {
  type IPlayable,
  type IRecordable,
  isRecordable,
  MediaFile,
  playAll,
  RadioStream,
} from "../src/index";

declare const playable: IPlayable;
declare const recordable: IRecordable;
declare const playables: IPlayable[];
declare const readonlyPlayables: readonly IPlayable[];
declare const mystery: unknown;

// check: IPlayable's members have the right types
expectType<boolean>(playable.isPlaying);
expectType<void>(playable.play());
expectType<void>(playable.stop());

// check: IPlayable's property is readonly
expectAssignable<boolean>(playable.isPlaying);
expectError((playable.isPlaying = true));

// check: IRecordable's members have the right types
expectType<boolean>(recordable.isRecording);
expectType<void>(recordable.record());
expectType<void>(recordable.stop());

// check: IRecordable's property is readonly
expectAssignable<boolean>(recordable.isRecording);
expectError((recordable.isRecording = true));

// check: MediaFile is made from a string only
expectAssignable<object>(new MediaFile("demo.mp3"));
expectError(new MediaFile(7));

// check: RadioStream is made from a string only
expectAssignable<object>(new RadioStream("https://radio.example/jazz"));
expectError(new RadioStream(7));

// check: MediaFile's name is a readonly string
expectAssignable<string>(new MediaFile("demo.mp3").name);
expectError((new MediaFile("demo.mp3").name = "other.mp3"));

// check: isRecordable accepts a value of unknown type
expectAssignable<boolean>(isRecordable(mystery));

// check: playAll takes playables and gives nothing back
expectAssignable<void>(playAll(playables));

// check: playAll accepts a readonly array
expectAssignable<void>(playAll(readonlyPlayables));
