/** The descriptors of an object's properties and those of its classes, by name. The nearest of each name wins. */
export function DescriptorsOf(object: object): Record<PropertyKey, PropertyDescriptor | undefined> {
  const parent: object | null = Object.getPrototypeOf(object);
  // The last prototype is `Object`'s, of whichever window.
  const inherited = parent && Object.getPrototypeOf(parent) ? DescriptorsOf(parent) : Object.create(null);
  return Object.assign(inherited, Object.getOwnPropertyDescriptors(object));
}

/** How an object or its class defines a property, if either does. */
export function DescriptorOf(object: object | null, key: PropertyKey): PropertyDescriptor | undefined {
  if (object) return Object.getOwnPropertyDescriptor(object, key) ?? DescriptorOf(Object.getPrototypeOf(object), key);
}

export function IsAssignable(object: object, key: PropertyKey): boolean {
  const descriptor = DescriptorOf(object, key);
  return descriptor ? !!(descriptor.writable || descriptor.set) : Object.isExtensible(object);
}

export const IsObject = (value: unknown): value is Record<PropertyKey, unknown> => Object(value) === value;

/** What an action returns, or `undefined` if it throws, as a getter of private state does on a copy. */
export function Attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
