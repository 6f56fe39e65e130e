"""What the members have done before the crash, each under its id."""

from member import Story

from . import dnslu, domains, launch, names, objects, transfers

STORIES: dict[str, Story] = {
    id: story
    for module in (objects, domains, transfers, names, launch, dnslu)
    for id, story in module.STORIES.items()
}
