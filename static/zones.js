// Offers the browser's own time zone to a class that has not chosen one.
const here = Intl.DateTimeFormat().resolvedOptions().timeZone;
for (const select of document.querySelectorAll("[data-offer-zone]")) {
  if (select.value === "UTC" && [...select.options].some((option) => option.value === here))
    select.value = here;
}
