# Orca runs this as it starts. It puts a transcript in the place of the synthesizer, so no sound
# card is needed. What Orca chooses to say is left as it is.
import json
import os

from orca import settings, speech, speechserver

transcript = os.fdopen(3, "w", buffering=1)


class Transcript(speechserver.SpeechServer):
    def speak(self, text=None, acss=None, interrupt=True):
        print(json.dumps(text), file=transcript)

    def getInfo(self):
        return ["Transcript", "transcript"]


def use_transcript():
    speech._speechserver = Transcript()


speech.init = use_transcript

settings.enableKeyEcho = False
settings.enableBraille = False
settings.enableSound = False
settings.sayAllOnLoad = False
# Orca quits when one event takes it ten seconds, which a busy machine can cause.
settings.timeoutTime = 0
