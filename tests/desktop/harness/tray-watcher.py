"""The D-Bus side of a panel's tray. Prints a line when it is ready, and then the bus name of each icon that registers."""
from gi.repository import Gio, GLib

NAME = 'org.kde.StatusNotifierWatcher'
INTERFACE = Gio.DBusNodeInfo.new_for_xml(f'''<node><interface name="{NAME}">
  <method name="RegisterStatusNotifierItem"><arg type="s" direction="in"/></method>
  <property name="IsStatusNotifierHostRegistered" type="b" access="read"/>
</interface></node>''').interfaces[0]


def register(_bus, sender, _path, _interface, _method, _arguments, call):
    print(sender, flush=True)
    call.return_value(None)


bus = Gio.bus_get_sync(Gio.BusType.SESSION)
bus.register_object('/StatusNotifierWatcher', INTERFACE, register, lambda *_: GLib.Variant('b', True))
Gio.bus_own_name_on_connection(bus, NAME, Gio.BusNameOwnerFlags.NONE, lambda *_: print('ready', flush=True))
GLib.MainLoop().run()
