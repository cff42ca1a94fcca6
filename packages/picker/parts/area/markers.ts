const markerOf = ({ target, currentTarget }: Event) => {
  const button = (target as Element).closest('button')
  return (currentTarget as Element).contains(button) ? button : null
}

/** A button in an area's slot is a marker: a press clicks it at once, so that the drag is of its color. */
export function useMarkers() {
  let hasClicked = false
  return {
    isOnMarker: (event: Event) => !!markerOf(event),
    grip(press: PointerEvent) {
      const marker = markerOf(press)
      marker?.click()
      hasClicked = !!marker
      return marker
    },
    /** Some browsers click the marker again on release. A click by keyboard has no `detail`. */
    onClickCapture(event: MouseEvent) {
      if (hasClicked && event.detail) {
        event.preventDefault()
        event.stopPropagation()
      }
      hasClicked = false
    },
  }
}
