import { expectAssignable, expectError } from "tsd";
import { type IPlayable, MediaFile, playAll, RadioStream } from "../src/index";

declare const text: string;
declare const playables: IPlayable[];
declare const texts: string[];
declare const objects: object[];

// check: MediaFile's state has the right type
expectAssignable<boolean>(new MediaFile(text).isPlaying);
expectAssignable<boolean>(new MediaFile(text).isRecording);

// check: RadioStream's state has the right type
expectAssignable<boolean>(new RadioStream(text).isPlaying);

// check: playAll accepts nothing but playables
expectAssignable<void>(playAll(playables));
expectError(playAll(texts));
expectError(playAll(objects));
