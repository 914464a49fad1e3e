"""Prints lines about dates with what datetime and zoneinfo make of them. Reads a seed and a count as JSON."""
import calendar
import json
import random
import sys
from datetime import date, datetime, timedelta, timezone
from zoneinfo import ZoneInfo

# Zones and years whose rules have long been settled, so that two copies of the database agree.
ZONES = 'America/New_York America/Los_Angeles Europe/London Europe/Berlin Asia/Kolkata Asia/Kathmandu Australia/Sydney Australia/Lord_Howe'.split()
UTC = timezone.utc


def some_date():
    return date(1900, 1, 1) + timedelta(days=random.randrange(73_000))


def some_instant():
    return datetime.fromtimestamp(random.randrange(631_152_000, 1_700_000_000), UTC)


def iso(moment):
    return moment.isoformat().replace('+00:00', 'Z') if moment.tzinfo is UTC else moment.isoformat()


def plus_months(start, months):
    year, month = divmod(start.year * 12 + start.month - 1 + months, 12)
    return date(year, month + 1, min(start.day, calendar.monthrange(year, month + 1)[1]))


def near_a_change(zone):
    """A time of day within two hours of when the clocks change, in a zone where they do."""
    moment = some_instant().replace(minute=0, second=0)
    offset = moment.astimezone(zone).utcoffset()
    for step in (timedelta(days=1), timedelta(minutes=30)):
        for _ in range(370):
            if (moment + step).astimezone(zone).utcoffset() != offset:
                break
            moment += step
    return moment.astimezone(zone).replace(tzinfo=None) + timedelta(minutes=15 * random.randrange(-6, 9))


def cases():
    a, b, n = some_date(), some_date(), random.randrange(1, 900)
    yield f'{a} - {b}', f'{(a - b).days} d'
    yield f'{a} + {n} days', str(a + timedelta(days=n))
    yield f'{a} - {n} weeks', str(a - timedelta(weeks=n))
    yield f'{a} + {n} months', str(plus_months(a, n))
    yield f'{a} - {n % 90} years', str(plus_months(a, -12 * (n % 90)))
    yield f'{a} + 1 year {n % 12} months 3 days', str(plus_months(a, 12 + n % 12) + timedelta(days=3))
    yield f'{a} to weekday', calendar.day_name[a.weekday()]
    yield f'{a} < {b}', str(a < b).lower()
    first, last = sorted([a, b])
    months = max(m for m in range(2401) if plus_months(first, m) <= last)
    yield f'{last} - {first} to yr mo d', f'{months // 12} yr {months % 12} mo {(last - plus_months(first, months)).days} d'
    day = random.randrange(28, 32)
    exists = day <= calendar.monthrange(a.year, a.month)[1]
    yield f'{a:%Y-%m}-{day}', f'{a:%Y-%m}-{day}' if exists else 'does not exist'

    instant, other, name = some_instant(), some_instant(), random.choice(ZONES)
    zone, seconds = ZoneInfo(name), int(instant.timestamp())
    yield f'{iso(instant.astimezone(zone))} to unix', str(seconds)
    yield f'{seconds}{random.choice(["", "000", "000000", "000000000"])} to date', iso(instant)
    yield f'{iso(instant)} to {name}', iso(instant.astimezone(zone))
    yield f'{iso(instant.astimezone(zone))} - {iso(other)} to s', f'{int((instant - other).total_seconds())} s'
    yield f'({iso(instant)} to {name}) + {n}h{n % 60}m', iso((instant + timedelta(hours=n, minutes=n % 60)).astimezone(zone))
    yield f'{instant:%a, %d %b %Y %H:%M:%S} GMT to UTC-3:30', iso(instant.astimezone(timezone(-timedelta(hours=3.5))))

    wall = near_a_change(zone)
    earlier, later = (wall.replace(tzinfo=zone, fold=fold).astimezone(UTC) for fold in (0, 1))
    line = f'{wall:%Y-%m-%d %H:%M} {name} to UTC'
    yield (line, 'does not exist') if earlier > later else (line, iso(earlier), *([iso(later)] if later > earlier else []))
    yield f'{wall - timedelta(days=3):%Y-%m-%d %H:%M} {name} + 3 days to UTC', iso(earlier)


request = json.load(sys.stdin)
random.seed(request['seed'])
json.dump([case for _ in range(request['count']) for case in cases()], sys.stdout)
